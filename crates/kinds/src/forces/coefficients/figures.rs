//! The figures of milling coefficients, and the fitted curve that turning shares.

use cavaco_forces::identify::{Identification, Overlay, OverlayPoint};
use cavaco_regression::Estimate;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_units::Length;

use super::columns::FORCES;
use super::milling::Mean;
use super::traces::Record;
use cavaco_regression::spacing;

/// A figure shows at most this many traces, spread over the table.
const MOST_TRACES: usize = 8;

/// The band and the line of `estimate`, from `from` to `to`.
pub(super) fn curve((from, to): (f64, f64), estimate: impl Fn(f64) -> Option<(f64, Estimate)>) -> [Layer; 2] {
    let points: Vec<(f64, Estimate)> = spacing::linear(from, to, 60).filter_map(estimate).collect();
    let band = points.iter().filter_map(|(x, y)| y.interval.map(|ends| (*x, ends.lower, ends.upper)));
    [Layer::band(band), Layer::line(points.iter().map(|(x, y)| (*x, y.value)))]
}

pub(super) fn means(fit: &Identification, means: &[Mean], level: &str) -> Figure {
    let greatest = means.iter().map(|mean| mean.0.mm()).fold(0.0, f64::max);
    let layers = FORCES.into_iter().enumerate().flat_map(|(axis, force)| {
        let [band, line] = curve((0.0, greatest), |feed| Some((feed, fit.mean_force(Length::from_mm(feed))[axis]?)));
        let points = Layer::points(means.iter().map(|mean| (mean.0.mm(), mean.1[axis])));
        [band, line, points].map(|layer| layer.series(axis).label(force))
    });
    let panel = Panel::new(Axis::linear("Feed per tooth [mm]").including(0.0), Axis::linear("Mean force [N]"));
    let caption = format!(
        "Mean force against feed, with fitted lines and their {level} bands. The slopes give the cutting coefficients, and \
         the heights at zero feed the edge coefficients. Points that bend away from a line show the model's limit."
    );
    Figure::new("means", caption).panel(panel.layer(Layer::horizontal_rule(0.0).thin()).layers(layers))
}

/// One panel for each trace, titled by its feed.
fn gallery<T>(id: &str, caption: &str, items: &[T], panel: impl Fn(&T) -> (Length, Panel)) -> Figure {
    let shown = items.len().min(MOST_TRACES);
    let note =
        if shown < items.len() { format!(" {shown} of the {} traces are shown.", items.len()) } else { String::new() };
    let panels = (0..shown).map(|i| panel(&items[i * (items.len() - 1) / (shown - 1).max(1)]));
    let figure = Figure::new(id, format!("{caption}{note}")).columns(2);
    panels.fold(figure, |figure, (feed, panel)| figure.panel(panel.title(format!("fz = {feed}"))))
}

pub(super) fn traces(records: &[Record]) -> Figure {
    let caption = "Each trace as recorded, in the model's axes. The window between the dashed lines was averaged, and should \
        hold only steady cutting. Grey stretches, if any, were taken as idle and set the zero.";
    gallery("traces", caption, records, |Record { feed, trace, steady, .. }| {
        let idle =
            steady.idle.iter().map(|&(from, to)| Layer::vertical_span(from.seconds(), to.seconds()).label("idle"));
        let ends = [steady.window.0, steady.window.1].map(|end| end.seconds());
        let forces = FORCES.into_iter().enumerate().map(|(axis, force)| {
            Layer::line(trace.samples().map(|(time, forces)| (time.seconds(), forces[axis])))
                .thin()
                .series(axis)
                .label(force)
        });
        let panel = Panel::new(Axis::linear("Time [s]"), Axis::linear("Force [N]")).layers(idle);
        let panel = panel.layer(Layer::vertical_span(ends[0], ends[1]).series(4).label("window")).layers(forces);
        (*feed, panel.layers(ends.map(|end| Layer::vertical_rule(end).ink().dashed())))
    })
}

/// Three measured curves and their predictions, broken where there is no value.
fn against_angle(
    overlay: &Overlay,
    (title, names): (&str, [&str; 3]),
    values: fn(&OverlayPoint) -> [Option<[f64; 3]>; 2],
) -> Panel {
    let line = |which: usize, axis: usize| {
        let point =
            |point: &OverlayPoint| (point.angle.degrees(), values(point)[which].map_or(f64::NAN, |value| value[axis]));
        Layer::line(overlay.points.iter().map(point))
    };
    let angle = Axis::linear("Angle of tooth 1 [deg]").range(0.0, 360.0);
    let angle = angle.ticks([0, 90, 180, 270, 360].map(|tick| (f64::from(tick), tick.to_string())));
    let measured = (0..3).map(|axis| line(0, axis).series(axis).label(format!("{} measured", names[axis])));
    let predicted =
        (0..3).map(|axis| line(1, axis).series(axis).dashed().thin().label(format!("{} predicted", names[axis])));
    Panel::new(angle, Axis::linear(title).including(0.0)).layers(measured).layers(predicted)
}

pub(super) fn overlay(overlays: &[(&Record, Overlay)]) -> Figure {
    let caption = "The mean measured revolution, turned to the phase that fits best, and the one predicted from the mean \
        forces alone. Teeth of unequal height show runout; fast waves are the dynamometer's vibration.";
    gallery("overlay", caption, overlays, |(record, overlay)| {
        (
            record.feed,
            against_angle(overlay, ("Force [N]", FORCES), |point| [Some(point.measured), Some(point.predicted)]),
        )
    })
}

pub(super) fn specific(overlays: &[(&Record, Overlay)]) -> Figure {
    let caption = "The specific force K(θ): the force over the chip area, in the tooth's directions. A force proportional to \
        the area would give level lines; edge forces raise them where the chip is thin. They are blank where the area vanishes.";
    gallery("specific", caption, overlays, |(record, overlay)| {
        let names = ("K(θ) [N/mm²]", ["Kt", "Kr", "Ka"]);
        (record.feed, against_angle(overlay, names, |point| [point.specific, point.predicted_specific]))
    })
}
