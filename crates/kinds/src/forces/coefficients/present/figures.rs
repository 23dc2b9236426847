//! The figures of milling coefficients.

use cavaco_forces::identify::OverlayPoint;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_units::Length;

use super::line::band_and_line;
use crate::forces::coefficients::axes::FORCES;
use crate::forces::coefficients::compute::milling::MillingFit;
use crate::forces::coefficients::compute::overlay::OverlaidCut;
use crate::forces::coefficients::compute::traces::RecordedCut;

/// A figure shows at most this many traces, spread over the table.
const MOST_TRACES: usize = 8;
/// A colour apart from those of the three forces.
const WINDOW_SERIES: usize = 4;

pub(super) fn means(fit: &MillingFit, level: &str) -> Figure {
    let mut panel = Panel::new(Axis::linear("Feed per tooth [mm]").including(0.0), Axis::linear("Mean force [N]"))
        .layer(Layer::horizontal_rule(0.0).thin());
    for (axis, force) in FORCES.into_iter().enumerate() {
        let [band, line] = band_and_line(&fit.lines[axis].curve);
        let points = Layer::points(fit.means.iter().map(|(feed, forces)| (feed.mm(), forces[axis])));
        panel = panel.layers([band, line, points].map(|layer| layer.series(axis).label(force)));
    }
    let caption = format!(
        "Mean force against feed, with fitted lines and their {level} bands. The slopes give the cutting coefficients, and \
         the heights at zero feed the edge coefficients. Points that bend away from a line show the model's limit."
    );
    Figure::new("means", caption).panel(panel)
}

pub(super) fn traces(cuts: &[RecordedCut]) -> Figure {
    let caption = "Each trace as recorded, in the model's axes. The window between the dashed lines was averaged, and should \
        hold only steady cutting. Grey stretches, if any, were taken as idle and set the zero.";
    gallery("traces", caption, cuts, |cut| titled(against_time(cut), cut.feed))
}

pub(super) fn overlay(cuts: &[OverlaidCut]) -> Figure {
    let caption = "The mean measured revolution, turned to the phase that fits best, and the one predicted from the mean \
        forces alone. Teeth of unequal height show runout; fast waves are the dynamometer's vibration.";
    let forces = Comparison {
        title: "Force [N]",
        names: FORCES,
        measured: |point| Some(point.measured),
        predicted: |point| Some(point.predicted),
    };
    gallery("overlay", caption, cuts, |cut| forces.against_angle(cut))
}

pub(super) fn specific(cuts: &[OverlaidCut]) -> Figure {
    let caption = "The specific force K(θ): the force over the chip area, in the tooth's directions. A force proportional to \
        the area would give level lines; edge forces raise them where the chip is thin. They are blank where the area vanishes.";
    let specific_forces = Comparison {
        title: "K(θ) [N/mm²]",
        names: ["Kt", "Kr", "Ka"],
        measured: |point| point.specific,
        predicted: |point| point.predicted_specific,
    };
    gallery("specific", caption, cuts, |cut| specific_forces.against_angle(cut))
}

/// One panel for each cut, or for a few from the first to the last.
fn gallery<T>(id: &str, caption: &str, cuts: &[T], panel: impl Fn(&T) -> Panel) -> Figure {
    let shown = cuts.len().min(MOST_TRACES);
    let mut caption = caption.to_owned();
    if shown < cuts.len() {
        caption += &format!(" {shown} of the {} traces are shown.", cuts.len());
    }
    let mut figure = Figure::new(id, caption).columns(2);
    for place in 0..shown {
        let position = place * (cuts.len() - 1) / (shown - 1).max(1);
        figure = figure.panel(panel(&cuts[position]));
    }
    figure
}

fn titled(panel: Panel, feed: Length) -> Panel {
    panel.title(format!("fz = {feed}"))
}

fn against_time(cut: &RecordedCut) -> Panel {
    let mut panel = Panel::new(Axis::linear("Time [s]"), Axis::linear("Force [N]"));
    for (from, to) in &cut.steady.idle {
        panel = panel.layer(Layer::vertical_span(from.seconds(), to.seconds()).label("idle"));
    }
    let (from, to) = cut.steady.window;
    panel = panel.layer(Layer::vertical_span(from.seconds(), to.seconds()).series(WINDOW_SERIES).label("window"));
    for (axis, force) in FORCES.into_iter().enumerate() {
        let samples = cut.trace.samples().map(|(time, forces)| (time.seconds(), forces[axis]));
        panel = panel.layer(Layer::line(samples).thin().series(axis).label(force));
    }
    // The ends come last, since a dense trace hides whatever lies under it.
    panel.layers([from, to].map(|end| Layer::vertical_rule(end.seconds()).ink().dashed()))
}

/// Picks three values, if there are any, at one angle.
type Pick = fn(&OverlayPoint) -> Option<[f64; 3]>;

/// Three measured curves and their predictions.
struct Comparison {
    title: &'static str,
    names: [&'static str; 3],
    measured: Pick,
    predicted: Pick,
}

impl Comparison {
    fn against_angle(&self, cut: &OverlaidCut) -> Panel {
        let line = |pick: Pick, axis: usize| {
            // A value that is not a number breaks the line.
            let value = |point| pick(point).map_or(f64::NAN, |values| values[axis]);
            Layer::line(cut.overlay.points.iter().map(|point| (point.angle.degrees(), value(point)))).series(axis)
        };
        let ticks = [0, 90, 180, 270, 360].map(|tick| (f64::from(tick), tick.to_string()));
        let angle = Axis::linear("Angle of tooth 1 [deg]").range(0.0, 360.0).ticks(ticks);
        let mut panel = Panel::new(angle, Axis::linear(self.title).including(0.0));
        for (axis, name) in self.names.into_iter().enumerate() {
            panel = panel.layer(line(self.measured, axis).label(format!("{name} measured")));
        }
        for (axis, name) in self.names.into_iter().enumerate() {
            panel = panel.layer(line(self.predicted, axis).dashed().thin().label(format!("{name} predicted")));
        }
        titled(panel, cut.feed)
    }
}
