//! The stability chart.

use cavaco_chatter::milling::{Boundary, Kind};
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel, Point as Place};

use super::outline::{self, Column};
use crate::chatter::milling_lobes::compute::MillingStability;
use crate::chatter::milling_lobes::compute::chart::{Chart, Point};
use crate::chatter::milling_lobes::compute::cuts::Prediction;
use crate::chatter::milling_lobes::compute::verdict::Cut;
use crate::chatter::milling_lobes::options::{Method, MillingLobes};

/// In the order of their colours.
const KINDS: [Kind; 2] = [Kind::Hopf, Kind::Flip];

pub(super) fn lobes(stability: &MillingStability, options: &MillingLobes, level: &str) -> Option<Figure> {
    let chart = &stability.chart;
    let [slowest, .., fastest] = &chart.asked[..] else { return None };
    let max_depth = options.max_depth.mm();

    // The axes grow to hold every marked cut, with a little room around it.
    let tried = stability.predictions.all.iter().map(|prediction| prediction.cut);
    let marked: Vec<Cut> = tried.chain(judged_cut(stability)).collect();
    let from = marked.iter().map(|cut| 0.98 * cut.speed.rpm()).fold(slowest.speed.rpm(), f64::min);
    let to = marked.iter().map(|cut| 1.02 * cut.speed.rpm()).fold(fastest.speed.rpm(), f64::max);
    let top = marked.iter().map(|cut| 1.05 * cut.depth.mm()).fold(max_depth, f64::max);
    let speeds = || Axis::linear("spindle speed [rpm]").range(from, to);

    // Of a list, every speed is marked already.
    let best = if options.speeds.is_range() { &stability.best[..] } else { &[] };
    let best: Vec<Place> = best.iter().map(|best| (best.point.speed.rpm(), best.depth.mm())).collect();
    let labels = best.iter().map(|&(rpm, depth)| ((rpm, depth), format!("{rpm:.0}")));
    let end_of_search =
        (top > max_depth).then(|| Layer::horizontal_rule(max_depth).dotted().label("end of the search"));
    let depths = Panel::new(speeds(), Axis::linear("axial depth of cut [mm]").range(0.0, top))
        .layers(boundaries(chart, options, level))
        .layers(marks(stability, &best))
        .layers(end_of_search)
        .layer(Layer::labels(labels).small());

    let heard = chatter_frequencies(chart);
    if heard.is_empty() {
        return Some(Figure::new("lobes", "No cut on this chart was found to chatter.").panel(depths));
    }
    let mut caption = "Cuts above the boundary chatter.".to_owned();
    if options.method != Method::ZeroOrder {
        caption += " Across a flip boundary, the vibration repeats every second tooth.";
    }
    caption += " The lower panel gives the frequency at which chatter starts.";
    let frequencies = Panel::new(speeds(), Axis::linear("chatter frequency [Hz]")).layers(heard);
    Some(Figure::new("lobes", caption).columns(1).shared_x().height(1300).panel(depths).panel(frequencies))
}

fn judged_cut(stability: &MillingStability) -> Option<Cut> {
    stability.judgement.as_ref().map(|judgement| judgement.cut)
}

/// The unstable region, the band, and the line of each kind of boundary.
fn boundaries(chart: &Chart, options: &MillingLobes, level: &str) -> Vec<Layer> {
    let top = options.max_depth.mm();
    let line = chart.line();
    let columns: Vec<Column> = line.iter().map(Column::from).collect();
    // The speeds asked for are then too few to join, and get marks of their own.
    let is_sparse = line.len() != chart.asked.len();

    let region = unless_empty(Layer::polygon, outline::region(&columns, top));
    let mut layers = vec![region.map(|layer| layer.neutral().label("chatter"))];

    let clipped = |point: &Point| point.band.map(|band| (point.speed.rpm(), band.lower.min(top), band.upper.min(top)));
    let spans: Vec<_> = chart.asked.iter().filter_map(clipped).collect();
    if !spans.is_empty() {
        let band = if is_sparse { Layer::error_bars(spans) } else { Layer::band(spans) };
        layers.push(Some(band.label(format!("{level} band of the limit"))));
    }

    let lines = outline::lines(&columns, top);
    for (series, kind) in KINDS.into_iter().enumerate() {
        let name = match kind {
            _ if options.method == Method::ZeroOrder => "zero-order limit",
            Kind::Hopf => "Hopf",
            Kind::Flip => "flip (period doubling)",
        };
        let boundary = unless_empty(Layer::line, lines.of(kind)).map(|layer| layer.series(series).label(name));
        layers.push(if kind == Kind::Flip { boundary.map(Layer::large) } else { boundary });
        if is_sparse {
            let limits = limits_of_kind(&chart.asked, kind, |limit| limit.depth.mm());
            layers.push(limits.map(|layer| layer.series(series).label(name)));
        }
    }

    // NaN breaks the line where there is no zero-order limit.
    let averaged =
        line.iter().map(|point| (point.speed.rpm(), point.averaged.map_or(f64::NAN, |limit| limit.depth.mm())));
    layers.push(unless_empty(Layer::line, averaged).map(|layer| layer.ink().dashed().thin().label("zero-order limit")));
    layers.into_iter().flatten().collect()
}

fn marks(stability: &MillingStability, best: &[Place]) -> Vec<Layer> {
    let place = |cut: Cut| (cut.speed.rpm(), cut.depth.mm());
    let tried = |is_chosen: fn(&Prediction) -> bool| {
        let chosen = stability.predictions.all.iter().filter(|prediction| is_chosen(prediction));
        unless_empty(Layer::points, chosen.map(|prediction| place(prediction.cut)))
    };
    let best = unless_empty(Layer::points, best.iter().copied());
    let mispredicted = tried(|prediction| !prediction.is_right());
    let stable = tried(|prediction| prediction.was_stable);
    let chattered = tried(|prediction| !prediction.was_stable);
    let judged = unless_empty(Layer::points, judged_cut(stability).map(place));
    let layers = [
        best.map(|layer| layer.series(2).marker(Marker::Diamond).label("best speeds")),
        mispredicted.map(|layer| layer.alert().marker(Marker::Square).hollow().large().label("mispredicted")),
        stable.map(|layer| layer.ink().marker(Marker::Circle).hollow().label("measured: stable")),
        chattered.map(|layer| layer.ink().marker(Marker::Cross).label("measured: chatter")),
        judged.map(|layer| layer.ink().marker(Marker::Star).large().label("the cut")),
    ];
    layers.into_iter().flatten().collect()
}

/// The frequency jumps from lobe to lobe, so points are not joined.
fn chatter_frequencies(chart: &Chart) -> Vec<Layer> {
    let points = if chart.line().is_empty() { &chart.asked } else { chart.line() };
    let layers = KINDS.into_iter().enumerate().filter_map(|(series, kind)| {
        let layer = limits_of_kind(points, kind, |limit| limit.frequency.hz())?;
        Some(layer.series(series).small())
    });
    layers.collect()
}

fn limits_of_kind(points: &[Point], kind: Kind, value: fn(Boundary) -> f64) -> Option<Layer> {
    let places = points.iter().filter_map(|point| {
        let limit = point.limit().filter(|limit| limit.kind == kind)?;
        Some((point.speed.rpm(), value(limit)))
    });
    unless_empty(Layer::points, places)
}

/// A layer, unless it would only add a key to the legend.
fn unless_empty(layer: fn(Vec<Place>) -> Layer, places: impl IntoIterator<Item = Place>) -> Option<Layer> {
    let places: Vec<Place> = places.into_iter().collect();
    places.iter().any(|(_, height)| height.is_finite()).then(|| layer(places))
}
