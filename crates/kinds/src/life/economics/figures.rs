//! Cost, time and life against the cutting speed.

use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_tool_life::economics::{Goal, Piece};
use cavaco_units::CuttingSpeed;

use super::solution::Solution;
use super::source::Source;
use cavaco_analysis::{GroupName, Unsplit};
use cavaco_regression::spacing;

const SPEED: &str = "cutting speed [m/min]";
/// More rows of panels than this cannot be read.
const MOST_GROUPS: usize = 6;

type Measure = fn(&Piece) -> Option<f64>;

pub(super) fn draw(context: &mut Unsplit, solutions: &[(GroupName, (Source, Solution))]) {
    let solved: Vec<_> = solutions.iter().filter(|(_, (_, solution))| !solution.optima.is_empty()).collect();
    for (page, groups) in solved.chunks(MOST_GROUPS).enumerate() {
        let caption = "Each curve is best at its marker, and bars are the intervals of those speeds, where there are any. \
                       Work in the shaded interval of maximum efficiency, where a faster cut trades cost for time.";
        let id = if page == 0 { "cost".to_owned() } else { format!("cost.{}", page + 1) };
        let rows: Vec<_> = groups.iter().map(|(name, (source, it))| panels(&name.label, source, it)).collect();
        let figure = Figure::new(id, caption).columns(rows.iter().map(Vec::len).max().unwrap_or(1));
        context.figure(rows.into_iter().flatten().fold(figure, Figure::panel));
    }
    if let [(_, (source, solution))] = solved[..] {
        context.figure(life_curve(source, solution));
    }
}

/// Speeds evenly spaced in logarithm around `marks`, with the curve's own corners among them.
fn speeds_around(marks: impl Iterator<Item = f64>, source: &Source, solution: &Solution) -> Vec<CuttingSpeed> {
    let marks = marks.chain(solution.optima.iter().map(|optimum| optimum.speed.value));
    let marks = marks.chain(source.tested.into_iter().flat_map(<[f64; 2]>::from));
    let (low, high) = spacing::extent(marks);
    let (low, high) = (0.7 * low, 1.2 * high);
    let corners = solution.curve.crossings().map(CuttingSpeed::m_per_min).filter(|speed| (low..high).contains(speed));
    let even = spacing::geometric(low, high, 200);
    let mut speeds: Vec<f64> = even.chain(corners).collect();
    speeds.sort_by(f64::total_cmp);
    speeds.into_iter().map(CuttingSpeed::from_m_per_min).collect()
}

/// The efficient interval, the tested range and the limits.
fn backdrop(source: &Source, solution: &Solution, speeds: &[CuttingSpeed]) -> Vec<Layer> {
    let efficient = solution.efficient().map(|(cheapest, quickest)| {
        Layer::vertical_span(cheapest.speed.value, quickest.speed.value).label("interval of maximum efficiency")
    });
    let tested = source.tested.into_iter().flat_map(<[f64; 2]>::from);
    let tested = tested.map(|speed| Layer::vertical_rule(speed).ink().dotted().label("ends of the tested range"));
    let is_shown = |limit: &CuttingSpeed| speeds.first() <= Some(limit) && Some(limit) <= speeds.last();
    let limits = solution.setup.operation.limits().into_iter().flatten().filter(is_shown);
    let limits = limits.map(|speed| Layer::vertical_rule(speed.m_per_min()).alert().dashed().label("limit"));
    efficient.into_iter().chain(tested).chain(limits).collect()
}

fn panels(title: &str, source: &Source, solution: &Solution) -> Vec<Panel> {
    let speeds = speeds_around(std::iter::empty(), source, solution);
    let [low, high] = [speeds.first(), speeds.last()].map(|speed| speed.map_or(f64::NAN, |speed| speed.m_per_min()));
    let per = if solution.setup.has_part { "per piece" } else { "per km of cut" };
    let measures: [(Goal, String, Measure); 3] = [
        (Goal::MinimumCost, format!("cost {per}"), |piece| piece.cost),
        (Goal::MaximumProduction, format!("time {per} [min]"), |piece| Some(piece.time.minutes())),
        (Goal::MaximumProfit, "profit per hour".to_owned(), |piece| piece.profit_rate),
    ];
    let panel = |(goal, name, measure): (Goal, String, Measure)| {
        let at = |speed: &CuttingSpeed| {
            Some((speed.m_per_min(), measure(&solution.setup.operation.piece(&solution.curve, *speed))?))
        };
        let line: Vec<_> = speeds.iter().map(at).collect::<Option<_>>()?;
        let marks = solution.of(goal).and_then(|optimum| {
            let (speed, height) = at(&optimum.cutting_speed())?;
            let bar = optimum.speed.interval.map(|ends| (height, ends.lower, ends.upper.min(2.0 * high)));
            let layers =
                [Layer::horizontal_error_bars(bar), Layer::points([(speed, height)]).large().label(optimum.aim.name)];
            Some(layers.map(|layer| layer.series(optimum.aim.series)))
        });
        let axis = if high > 10.0 * low { Axis::log(SPEED) } else { Axis::linear(SPEED) };
        let panel = Panel::new(axis.range(low, high), Axis::linear(name)).title(title);
        Some(
            panel
                .layers(backdrop(source, solution, &speeds))
                .layer(Layer::line(line).ink())
                .layers(marks.into_iter().flatten()),
        )
    };
    measures.into_iter().filter_map(panel).collect()
}

fn life_curve(source: &Source, solution: &Solution) -> Figure {
    let curve = &solution.curve;
    let speeds = speeds_around(curve.crossings().map(CuttingSpeed::m_per_min), source, solution);
    let point = |speed: CuttingSpeed| (speed.m_per_min(), curve.life(speed).minutes());
    let laws = curve.laws().iter().enumerate().filter(|_| curve.laws().len() > 1).map(|(position, law)| {
        let line = speeds.iter().map(|speed| (speed.m_per_min(), law.life(*speed).minutes()));
        Layer::line(line).series(position + 3).dashed().label(source.name(position))
    });
    let optima = solution.optima.iter().map(|optimum| {
        Layer::points([point(optimum.cutting_speed())]).large().series(optimum.aim.series).label(optimum.aim.name)
    });
    let panel = Panel::new(Axis::log(SPEED), Axis::log("tool life [min]"))
        .layers(backdrop(source, solution, &speeds))
        .layers(laws)
        .layer(Layer::line(speeds.iter().copied().map(point)).ink().label("tool life"))
        .layer(Layer::labels(curve.crossings().map(|speed| (point(speed), speed.to_string()))))
        .layers(optima);
    let caption = "Tool life and the best speeds, on logarithmic axes. Of several laws, the shortest life holds.";
    Figure::new("life", caption).panel(panel)
}
