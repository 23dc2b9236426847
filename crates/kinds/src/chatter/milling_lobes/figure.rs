//! The stability chart.

use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel, Point as Place};
use cavaco_units::{Length, SpindleSpeed};

use super::best::Best;
use super::chart::{Chart, Point};
use super::cuts::Cut;
use super::solver::Edge;
use super::{Method, MillingLobes, outline};

const KINDS: [&str; 2] = ["Hopf", "flip (period doubling)"];

fn place(speed: SpindleSpeed, depth: Length) -> Place {
    (speed.rpm(), depth.mm())
}

/// A layer, unless it would only add a key to the legend.
fn some(layer: fn(Vec<Place>) -> Layer, places: impl IntoIterator<Item = Place>) -> Option<Layer> {
    let places: Vec<Place> = places.into_iter().collect();
    places.iter().any(|place| place.1.is_finite()).then(|| layer(places))
}

/// Of the points whose limit is of one kind.
fn limits(points: &[Point], kind: usize, value: fn(Edge) -> f64) -> Option<Layer> {
    let of_kind = |point: &Point| point.limit().filter(|limit| usize::from(limit.is_flip) == kind);
    let places = points.iter().filter_map(|point| Some((point.speed.rpm(), value(of_kind(point)?))));
    Some(some(Layer::points, places)?.series(kind))
}

fn boundaries(chart: &Chart, options: &MillingLobes, level: &str) -> Vec<Option<Layer>> {
    let (line, top, is_sparse) = (chart.line(), options.max_depth.mm(), chart.line().len() != chart.asked.len());
    let mut layers = vec![some(Layer::polygon, outline::region(line, top)).map(|it| it.neutral().label("chatter"))];
    let band = chart.asked.iter().filter_map(|point| Some((point.speed.rpm(), point.band?)));
    let band: Vec<_> = band.map(|(rpm, band)| (rpm, band.lower.min(top), band.upper.min(top))).collect();
    let shape = if is_sparse { Layer::error_bars } else { Layer::band };
    layers.push((!band.is_empty()).then(|| shape(band).label(format!("{level} band of the limit"))));
    for (kind, boundary) in outline::boundaries(line, top).into_iter().enumerate() {
        let name = if options.method == Method::ZeroOrder { "zero-order limit" } else { KINDS[kind] };
        let weight = if kind == 1 { Layer::large } else { std::convert::identity };
        layers.push(some(Layer::line, boundary).map(|layer| weight(layer.series(kind).label(name))));
        layers.push(limits(&chart.asked, kind, |it| it.depth.mm()).filter(|_| is_sparse).map(|it| it.label(name)));
    }
    let averaged = line.iter().map(|point| (point.speed.rpm(), point.averaged.map_or(f64::NAN, |it| it.depth.mm())));
    layers.push(some(Layer::line, averaged).map(|layer| layer.ink().dashed().thin().label("zero-order limit")));
    layers
}

pub(super) fn lobes(
    chart: &Chart,
    options: &MillingLobes,
    (best, cuts, predicted): (&[Best], &[Cut], &[bool]),
    level: &str,
) -> Option<Figure> {
    let [low, .., high] = &chart.asked[..] else { return None };
    let tried = |is_chosen: fn(bool, bool) -> bool| {
        let chosen = cuts.iter().zip(predicted).filter(|(cut, predicted)| is_chosen(cut.is_stable, **predicted));
        some(Layer::points, chosen.map(|(cut, _)| place(cut.speed, cut.depth)))
    };
    let best = best.iter().filter(|_| options.speeds.is_range()).map(|best| place(best.point.speed, best.depth));
    let cut = options.speed.zip(options.depth).map(|(speed, depth)| place(speed, depth));
    let marks = [
        some(Layer::points, best.clone()).map(|it| it.series(2).marker(Marker::Diamond).label("best speeds")),
        tried(|a, b| a != b).map(|it| it.alert().marker(Marker::Square).hollow().large().label("mispredicted")),
        tried(|is_stable, _| is_stable).map(|it| it.ink().marker(Marker::Circle).hollow().label("measured: stable")),
        tried(|is_stable, _| !is_stable).map(|it| it.ink().marker(Marker::Cross).label("measured: chatter")),
        some(Layer::points, cut).map(|it| it.ink().marker(Marker::Star).large().label("the cut")),
    ];
    let marked = || cuts.iter().map(|cut| place(cut.speed, cut.depth)).chain(cut);
    let from = marked().map(|place| 0.98 * place.0).fold(low.speed.rpm(), f64::min);
    let to = marked().map(|place| 1.02 * place.0).fold(high.speed.rpm(), f64::max);
    let top = marked().map(|place| 1.05 * place.1).fold(options.max_depth.mm(), f64::max);
    let unsearched = (top > options.max_depth.mm())
        .then(|| Layer::horizontal_rule(options.max_depth.mm()).dotted().label("end of the search"));
    let speeds = || Axis::linear("spindle speed [rpm]").range(from, to);
    let depths = Panel::new(speeds(), Axis::linear("axial depth of cut [mm]").range(0.0, top))
        .layers(boundaries(chart, options, level).into_iter().chain(marks).chain([unsearched]).flatten())
        .layer(Layer::labels(best.map(|place| (place, format!("{:.0}", place.0)))).small());
    // The frequency jumps from lobe to lobe, so points are not joined.
    let heard = if chart.line().is_empty() { &chart.asked } else { chart.line() };
    let heard: Vec<Layer> =
        (0..2).filter_map(|kind| Some(limits(heard, kind, |it| it.frequency.hz())?.small())).collect();
    let mut caption = "Cuts above the boundary chatter.".to_owned();
    if options.method != Method::ZeroOrder {
        caption += " Across a flip boundary, the vibration repeats every second tooth.";
    }
    if heard.is_empty() {
        return Some(Figure::new("lobes", "No cut on this chart was found to chatter.").panel(depths));
    }
    caption += " The lower panel gives the frequency at which chatter starts.";
    let frequencies = Panel::new(speeds(), Axis::linear("chatter frequency [Hz]")).layers(heard);
    Some(Figure::new("lobes", caption).columns(1).shared_x().height(1300).panel(depths).panel(frequencies))
}
