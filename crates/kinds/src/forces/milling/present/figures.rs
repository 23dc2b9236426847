//! The figures of `forces`.

use cavaco_forces::milling::{Component, Load};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use crate::forces::milling::compute::Prediction;

pub(super) fn forces(prediction: &Prediction) -> Figure {
    let mean = prediction.summary.mean_load();
    let axes = [(Component::Fx, "Fx"), (Component::Fy, "Fy"), (Component::Fz, "Fz")];
    let mut panel = against_angle("force [N]");
    for (series, (component, label)) in axes.into_iter().enumerate() {
        panel = panel
            .layer(Layer::horizontal_rule(mean.component(component)).series(series).dotted().thin())
            .layer(curve(prediction, component).series(series).label(label));
    }
    panel = panel.layer(curve(prediction, Component::Resultant).ink().label("resultant"));
    let caption = "The forces on the cutter over one revolution: x is along the feed, y across it and z along the \
                   axis. Dotted lines are the means.";
    stamped_if_illustrative(Figure::new("forces", caption).panel(panel), prediction)
}

pub(super) fn polar(prediction: &Prediction) -> Figure {
    let path = prediction.outline.iter().map(|(_, load)| direction_and_size(load));
    let mean = direction_and_size(&prediction.summary.mean_load());
    let panel = Panel::polar("direction from the feed [deg]", Axis::linear("force in the xy plane [N]"))
        .layer(Layer::line(path).label("over a revolution"))
        .layer(Layer::points([mean]).series(1).label("mean"));
    let caption = "The size and direction of the force that bends the cutter; the feed points to 0° and y to 90°. \
                   The smaller the loop, the steadier the cut.";
    stamped_if_illustrative(Figure::new("polar", caption).panel(panel), prediction)
}

/// The area follows from geometry alone, so illustrative coefficients do not taint it.
pub(super) fn chip_area(prediction: &Prediction) -> Figure {
    let mean = prediction.summary.mean_load().chip_area;
    let panel = against_angle("chip area [mm²]")
        .layer(Layer::horizontal_rule(mean).neutral().dashed().label("mean"))
        .layer(curve(prediction, Component::ChipArea).label("all teeth"));
    let caption = "The section of the uncut chip, summed over the teeth. Torque and power rise and fall with it.";
    Figure::new("chip-area", caption).panel(panel)
}

fn against_angle(title: &str) -> Panel {
    let ticks = (0..=360).step_by(45).map(|degrees: u32| (f64::from(degrees), degrees.to_string()));
    let angle = Axis::linear("angle of the first tooth's tip [deg]").range(0.0, 360.0).ticks(ticks);
    Panel::new(angle, Axis::linear(title).including(0.0))
}

fn curve(prediction: &Prediction, component: Component) -> Layer {
    Layer::line(prediction.outline.iter().map(|(angle, load)| (angle.degrees(), load.component(component))))
}

/// In degrees from the feed, and in N. An idle cutter's force is at the origin, where any direction will do.
fn direction_and_size(load: &Load) -> (f64, f64) {
    let direction = load.fy.atan2(load.fx).to_degrees().rem_euclid(360.0);
    (direction, load.in_plane())
}

fn stamped_if_illustrative(figure: Figure, prediction: &Prediction) -> Figure {
    if prediction.material.is_illustrative() { figure.stamp("Illustrative coefficients") } else { figure }
}
