//! The figures of `forces`.

use cavaco_forces::milling::{Component, Load, Profile};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::MillingCase;
use cavaco_analysis::Unsplit;

pub(super) fn draw(context: &mut Unsplit, case: &MillingCase, profile: &Profile) {
    let (outline, mean) = (profile.outline(), case.cut.mean(&case.coefficients));
    let curve =
        |component| Layer::line(outline.iter().map(|(angle, load)| (angle.degrees(), load.component(component))));
    let against_angle = |title: &str| {
        let ticks = (0..=8).map(|step| (f64::from(45 * step), (45 * step).to_string()));
        let angle = Axis::linear("angle of the first tooth's tip [deg]").range(0.0, 360.0).ticks(ticks);
        Panel::new(angle, Axis::linear(title).including(0.0))
    };
    let stamped = |figure: Figure| if case.illustrative { figure.stamp("Illustrative coefficients") } else { figure };

    let axes = [(Component::Fx, "Fx"), (Component::Fy, "Fy"), (Component::Fz, "Fz")];
    let layers = axes.into_iter().enumerate().flat_map(|(series, (component, label))| {
        let level = Layer::horizontal_rule(mean.component(component)).series(series).dotted().thin();
        [level, curve(component).series(series).label(label)]
    });
    let panel = against_angle("force [N]").layers(layers).layer(curve(Component::Resultant).ink().label("resultant"));
    let caption = "The forces on the cutter over one revolution: x is along the feed, y across it and z along the \
                   axis. Dotted lines are the means.";
    context.figure(stamped(Figure::new("forces", caption).panel(panel)));

    // Through the origin an idle cutter's force has no direction, and needs none.
    let polar = |load: &Load| (load.fy.atan2(load.fx).to_degrees().rem_euclid(360.0), load.in_plane());
    let panel = Panel::polar("direction from the feed [deg]", Axis::linear("force in the xy plane [N]"))
        .layer(Layer::line(outline.iter().map(|(_, load)| polar(load))).label("over a revolution"))
        .layer(Layer::points([polar(&mean)]).series(1).label("mean"));
    let caption = "The size and direction of the force that bends the cutter; the feed points to 0° and y to 90°. \
                   The smaller the loop, the steadier the cut.";
    context.figure(stamped(Figure::new("polar", caption).panel(panel)));

    let panel = against_angle("chip area [mm²]")
        .layer(Layer::horizontal_rule(mean.chip_area).neutral().dashed().label("mean"))
        .layer(curve(Component::ChipArea).label("all teeth"));
    let caption = "The section of the uncut chip, summed over the teeth. Torque and power rise and fall with it.";
    context.figure(Figure::new("chip-area", caption).panel(panel));
}
