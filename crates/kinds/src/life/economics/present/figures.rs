//! Cost, time and life against the cutting speed.

use cavaco_analysis::{Groups, Record};
use cavaco_regression::spacing;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_tool_life::economics::{Goal, Piece};
use cavaco_units::{CuttingSpeed, Time};

use super::names::{GOALS, aim, law_name, per_piece};
use crate::life::economics::compute::{Charts, LifeChart, Solution, Solved};
use crate::life::economics::options::NamedLaw;
use crate::life::pages::page_id;

const SPEED: &str = "cutting speed [m/min]";
/// More rows of panels than this cannot be read.
const MOST_GROUPS: usize = 6;

/// A group that has something to draw.
struct Charted<'a> {
    label: &'a str,
    solution: &'a Solution,
    charts: &'a Charts,
}

pub(super) fn draw(record: &mut Record, groups: &Groups<Solved>, laws: &[NamedLaw]) {
    let mut charted = Vec::new();
    for (name, group) in groups.iter() {
        if let Some(charts) = &group.charts {
            charted.push(Charted { label: &name.label, solution: &group.solution, charts });
        }
    }
    for (page, groups) in charted.chunks(MOST_GROUPS).enumerate() {
        let caption = "Each curve is best at its marker, and bars are the intervals of those speeds, where there are any. \
                       Work in the shaded interval of maximum efficiency, where a faster cut trades cost for time.";
        let rows: Vec<Vec<Panel>> = groups.iter().map(goal_panels).collect();
        let columns = rows.iter().map(Vec::len).max().unwrap_or(1);
        let figure = Figure::new(page_id("cost", page), caption).columns(columns);
        record.figure(rows.into_iter().flatten().fold(figure, Figure::panel));
    }
    if let [only] = &charted[..] {
        record.figure(life_curve(only.solution, &only.charts.life, laws));
    }
}

/// The efficient interval, the tested range and the limits between the speeds `low` and `high`.
fn backdrop(solution: &Solution, low: f64, high: f64) -> Vec<Layer> {
    let mut layers = Vec::new();
    if let Some((cheapest, quickest)) = solution.optima.efficient() {
        let span = Layer::vertical_span(cheapest.speed.m_per_min(), quickest.speed.m_per_min());
        layers.push(span.label("interval of maximum efficiency"));
    }
    if let Some((slowest, fastest)) = solution.tested_speeds() {
        let end = |speed| Layer::vertical_rule(speed).ink().dotted().label("ends of the tested range");
        layers.extend([end(slowest), end(fastest)]);
    }
    for limit in solution.setup.operation.limits().into_iter().flatten().map(CuttingSpeed::m_per_min) {
        if (low..=high).contains(&limit) {
            layers.push(Layer::vertical_rule(limit).alert().dashed().label("limit"));
        }
    }
    layers
}

fn goal_panels(group: &Charted) -> Vec<Panel> {
    let goals = [Goal::MinimumCost, Goal::MaximumProduction, Goal::MaximumProfit];
    goals.into_iter().filter_map(|goal| goal_panel(group, goal)).collect()
}

/// What a goal makes least or greatest, if the inputs give it.
fn measure(goal: Goal, piece: &Piece) -> Option<f64> {
    match goal {
        Goal::MinimumCost => piece.cost,
        Goal::MaximumProduction => Some(piece.time.minutes()),
        Goal::MaximumProfit => piece.profit_rate,
    }
}

fn goal_panel(Charted { label, solution, charts }: &Charted, goal: Goal) -> Option<Panel> {
    let points = charts.pieces.iter().map(|(speed, piece)| Some((speed.m_per_min(), measure(goal, piece)?)));
    let line: Vec<(f64, f64)> = points.collect::<Option<_>>()?;
    let (low, high) = spacing::extent(line.iter().map(|(speed, _)| *speed));
    let speeds = if high > 10.0 * low { Axis::log(SPEED) } else { Axis::linear(SPEED) };
    let per = per_piece(&solution.setup);
    let heading = match goal {
        Goal::MinimumCost => format!("cost {per}"),
        Goal::MaximumProduction => format!("time {per} [min]"),
        Goal::MaximumProfit => "profit per hour".to_owned(),
    };
    let panel = Panel::new(speeds.range(low, high), Axis::linear(heading))
        .title(*label)
        .layers(backdrop(solution, low, high))
        .layer(Layer::line(line).ink());
    let Some(optimum) = solution.optima.of(goal) else { return Some(panel) };
    let height = measure(goal, &optimum.piece)?;
    // A bar without an upper end runs off the panel.
    let bar = optimum.interval.map(|ends| (height, ends.lower, ends.upper.min(2.0 * high)));
    let marker = Layer::points([(optimum.speed.m_per_min(), height)]).large().label(aim(goal).name);
    Some(panel.layers([Layer::horizontal_error_bars(bar), marker].map(|layer| layer.series(aim(goal).series))))
}

fn life_curve(solution: &Solution, chart: &LifeChart, laws: &[NamedLaw]) -> Figure {
    let place = |&(speed, life): &(CuttingSpeed, Time)| (speed.m_per_min(), life.minutes());
    let (low, high) = spacing::extent(chart.envelope.iter().map(|(speed, _)| speed.m_per_min()));
    let mut layers = backdrop(solution, low, high);
    for (position, lives) in chart.laws.iter().enumerate() {
        // The goals have the first colours.
        let line = Layer::line(lives.iter().map(place)).series(GOALS.len() + position);
        layers.push(line.dashed().label(law_name(laws, position)));
    }
    layers.push(Layer::line(chart.envelope.iter().map(place)).ink().label("tool life"));
    layers.push(Layer::labels(chart.corners.iter().map(|corner @ (speed, _)| (place(corner), speed.to_string()))));
    for optimum in solution.optima.all() {
        let aim = aim(optimum.goal);
        layers.push(Layer::points([place(&(optimum.speed, optimum.life))]).large().series(aim.series).label(aim.name));
    }
    let caption = "Tool life and the best speeds, on logarithmic axes. Of several laws, the shortest life holds.";
    Figure::new("life", caption).panel(Panel::new(Axis::log(SPEED), Axis::log("tool life [min]")).layers(layers))
}
