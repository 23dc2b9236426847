//! The lobes and the oriented receptance.

use cavaco_chatter::turning::Lobes;
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel};
use cavaco_units::{Frequency, Length, SpindleSpeed};

use super::chart::Chart;
use super::draws::width;
use super::source::Source;
use cavaco_analysis::Unsplit;
use cavaco_analysis::handover::TestedLimit;
use cavaco_regression::spacing;

const SPEED: &str = "spindle speed [rpm]";

pub(super) fn lobes(
    context: &mut Unsplit,
    chart: &Chart,
    lobes: &Lobes,
    tests: &[TestedLimit],
    cut: Option<(SpindleSpeed, Length)>,
) {
    let Some((low, high)) = chart.span().filter(|(low, high)| low < high) else { return };
    let floor = lobes.absolute().width.mm();
    let place = |(speed, width): (SpindleSpeed, Length)| (speed.rpm(), width.mm());
    let tested = |bounds: bool| -> Vec<(f64, f64)> {
        let chosen = tests.iter().filter(|test| test.is_lower_bound == bounds);
        chosen.filter_map(|test| Some(place((test.spindle_speed?, test.width)))).collect()
    };
    let best: Vec<(f64, f64)> = chart.best.iter().copied().map(place).collect();
    let line: Vec<(f64, f64)> = chart.drawn.iter().map(|point| (point.speed.rpm(), width(point.limit))).collect();
    // Process damping sends the limit to infinity, which would flatten all the rest.
    let mut heights: Vec<f64> = line.iter().map(|point| point.1).filter(|height| height.is_finite()).collect();
    heights.sort_by(f64::total_cmp);
    let tallest = heights.last().map_or(floor, |tallest| tallest.min(5.0 * heights[heights.len() / 2]));
    let marked = [tested(false), tested(true), cut.into_iter().map(place).collect()];
    let top = 1.15 * marked.iter().flatten().map(|point| point.1).fold(tallest, f64::max);

    let band: Vec<_> = chart.drawn.iter().filter_map(|point| Some((point.speed.rpm(), point.band?))).collect();
    let band = band.iter().map(|(rpm, band)| (*rpm, band.lower.min(top), band.upper.min(top))).collect::<Vec<_>>();
    let band = (!band.is_empty()).then(|| Layer::band(band).label(format!("{} band", context.level())));
    let labels = best.iter().filter(|point| point.1 < top).map(|&point| (point, format!("{:.0}", point.0)));
    let [chattered, bounds, cut] = marked;
    let shown = |points: Vec<(f64, f64)>| (!points.is_empty()).then(|| Layer::points(points));
    let marks = [
        shown(best.clone()).map(|layer| layer.series(2).marker(Marker::Diamond).label("best speeds")),
        shown(chattered).map(|layer| layer.series(1).marker(Marker::Circle).label("test: limit")),
        shown(bounds).map(|layer| layer.series(1).marker(Marker::Triangle).hollow().label("test: lower bound")),
        shown(cut).map(|layer| layer.ink().marker(Marker::Star).large().label("the cut")),
    ];
    let speeds = || Axis::linear(SPEED).range(low.rpm(), high.rpm());
    let limits = Panel::new(speeds(), Axis::linear("width of cut [mm]").range(0.0, top))
        .layers(band)
        .layer(Layer::horizontal_rule(floor).alert().dashed().label("absolute limit"))
        .layer(Layer::line(line).label("limit"))
        .layers(marks.into_iter().flatten())
        .layer(Layer::labels(labels).small());
    // The frequency jumps from lobe to lobe, so points are not joined.
    let chatter = chart.drawn.iter().filter_map(|point| Some((point.speed.rpm(), point.limit?.frequency.hz())));
    let heard = tests.iter().filter_map(|test| Some((test.spindle_speed?.rpm(), test.frequency?.hz()))).collect();
    let frequencies = Panel::new(speeds(), Axis::linear("chatter frequency [Hz]"))
        .layer(Layer::points(chatter).small())
        .layers(shown(heard).map(|layer| layer.series(1).marker(Marker::Circle)));
    let caption = "Cuts below the line are stable, and those below the dashed line are so at every speed. \
                   The lower panel gives the frequency at which chatter starts.";
    context.figure(Figure::new("lobes", caption).columns(1).shared_x().height(1300).panel(limits).panel(frequencies));
}

pub(super) fn receptance(context: &mut Unsplit, source: &Source, lobes: &Lobes) {
    let chatter = lobes.absolute().frequency;
    let natural = || source.modes.iter().map(|typed| typed.mode.frequency().hz()).chain([chatter.hz()]);
    let around = (0.5 * natural().fold(f64::INFINITY, f64::min), 1.5 * natural().fold(0.0, f64::max));
    let (low, high) = source.structure.band().map_or(around, |(low, high)| (low.hz(), high.hz()));
    let at = |hz: f64| (hz, source.structure.receptance(Frequency::from_hz(hz)) * 1e6);
    let curve: Vec<_> = spacing::linear(low, high, 2000).map(|hz| at(hz.min(high))).collect();
    let panel = Panel::new(Axis::linear("frequency [Hz]").range(low, high), Axis::linear("oriented receptance [µm/N]"))
        .layer(Layer::horizontal_rule(0.0).thin())
        .layer(Layer::line(curve.iter().map(|(hz, value)| (*hz, value.re))).label("real part, G"))
        .layer(
            Layer::line(curve.iter().map(|(hz, value)| (*hz, value.im))).series(1).dashed().label("imaginary part, H"),
        )
        .layer(Layer::points([(chatter.hz(), at(chatter.hz()).1.re)]).ink().large().label("sets the absolute limit"));
    let caption = "Movement along the surface normal for a unit cutting force. The deeper the real part dips, the \
                   narrower the stable cut; a force phase mixes in the imaginary part.";
    context.figure(Figure::new("receptance", caption).panel(panel));
}
