//! The stability chart.

use cavaco_analysis::Record;
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel, Point as Place};
use cavaco_units::{Length, SpindleSpeed};

use crate::chatter::turning_lobes::compute::TurningStability;
use crate::chatter::turning_lobes::compute::chart::Point;
use crate::chatter::turning_lobes::compute::tested::ComparedTest;

/// The cuts that are marked on the chart.
struct Marks {
    chattered: Vec<Place>,
    lower_bounds: Vec<Place>,
    judged: Vec<Place>,
}

pub(super) fn draw(record: &mut Record, stability: &TurningStability, cut: Option<(SpindleSpeed, Length)>) {
    let Some((low, high)) = stability.chart.span().filter(|(low, high)| low < high) else { return };
    let speeds = || Axis::linear("spindle speed [rpm]").range(low.rpm(), high.rpm());
    let marks = Marks::new(&stability.comparison.tests, cut);
    let widths = width_panel(stability, marks, speeds(), &record.level());
    let frequencies = frequency_panel(stability, speeds());
    let caption = "Cuts below the line are stable, and those below the dashed line are so at every speed. \
                   The lower panel gives the frequency at which chatter starts.";
    record.figure(Figure::new("lobes", caption).columns(1).shared_x().height(1300).panel(widths).panel(frequencies));
}

impl Marks {
    fn new(tests: &[ComparedTest], cut: Option<(SpindleSpeed, Length)>) -> Self {
        let mut chattered = Vec::new();
        let mut lower_bounds = Vec::new();
        for ComparedTest { test, .. } in tests {
            let Some(speed) = test.spindle_speed else { continue };
            let places = if test.is_lower_bound { &mut lower_bounds } else { &mut chattered };
            places.push((speed.rpm(), test.width.mm()));
        }
        let judged = cut.iter().map(|(speed, width)| (speed.rpm(), width.mm())).collect();
        Self { chattered, lower_bounds, judged }
    }

    fn widths(&self) -> impl Iterator<Item = f64> {
        self.chattered.iter().chain(&self.lower_bounds).chain(&self.judged).map(|&(_, width)| width)
    }
}

fn width_panel(stability: &TurningStability, marks: Marks, speeds: Axis, level: &str) -> Panel {
    let chart = &stability.chart;
    let floor = stability.lobes.absolute().width.mm();
    let place = |point: &Point| (point.speed.rpm(), point.estimate().value);
    let line: Vec<Place> = chart.drawn.iter().map(place).collect();
    let best: Vec<Place> = chart.best.iter().map(place).collect();
    let top = 1.15 * marks.widths().fold(tallest_shown(&line).unwrap_or(floor), f64::max);

    let clipped = |point: &Point| point.band.map(|band| (point.speed.rpm(), band.lower.min(top), band.upper.min(top)));
    let spans: Vec<_> = chart.drawn.iter().filter_map(clipped).collect();
    let band = (!spans.is_empty()).then(|| Layer::band(spans).label(format!("{level} band")));
    let in_view = best.iter().filter(|&&(_, width)| width < top);
    let labels = in_view.map(|&(rpm, width)| ((rpm, width), format!("{rpm:.0}")));
    let marked = [
        points(best.clone()).map(|layer| layer.series(2).marker(Marker::Diamond).label("best speeds")),
        points(marks.chattered).map(|layer| layer.series(1).marker(Marker::Circle).label("test: limit")),
        points(marks.lower_bounds)
            .map(|layer| layer.series(1).marker(Marker::Triangle).hollow().label("test: lower bound")),
        points(marks.judged).map(|layer| layer.ink().marker(Marker::Star).large().label("the cut")),
    ];
    Panel::new(speeds, Axis::linear("width of cut [mm]").range(0.0, top))
        .layers(band)
        .layer(Layer::horizontal_rule(floor).alert().dashed().label("absolute limit"))
        .layer(Layer::line(line).label("limit"))
        .layers(marked.into_iter().flatten())
        .layer(Layer::labels(labels).small())
}

/// Process damping sends the limit to infinity, which would flatten all the rest, so the axis ends at five times the
/// middle height at most.
fn tallest_shown(line: &[Place]) -> Option<f64> {
    let mut heights: Vec<f64> = line.iter().map(|&(_, height)| height).filter(|height| height.is_finite()).collect();
    heights.sort_by(f64::total_cmp);
    let tallest = heights.last()?;
    Some(tallest.min(5.0 * heights[heights.len() / 2]))
}

fn frequency_panel(stability: &TurningStability, speeds: Axis) -> Panel {
    let drawn = stability.chart.drawn.iter();
    let predicted = drawn.filter_map(|point| Some((point.speed.rpm(), point.limit?.frequency.hz())));
    let tests = stability.comparison.tests.iter().map(|compared| &compared.test);
    let heard = tests.filter_map(|test| Some((test.spindle_speed?.rpm(), test.frequency?.hz()))).collect();
    // The frequency jumps from lobe to lobe, so points are not joined.
    Panel::new(speeds, Axis::linear("chatter frequency [Hz]"))
        .layer(Layer::points(predicted).small())
        .layers(points(heard).map(|layer| layer.series(1).marker(Marker::Circle)))
}

/// A layer, unless it would only add a key to the legend.
fn points(places: Vec<Place>) -> Option<Layer> {
    (!places.is_empty()).then(|| Layer::points(places))
}
