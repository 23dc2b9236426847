//! The best speeds as one input varies.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Table, row};
use cavaco_tool_life::economics::Goal;

use super::names::{GOALS, aim};
use super::quantities;
use crate::life::economics::compute::{Point, Solution, Swept};
use crate::life::economics::options::{Sweep, USUAL_VALUES, value_name};

pub(super) fn present(record: &mut Record, sweep: &Sweep, Swept { points }: &Swept) {
    for Point { value, solution } in points {
        quantities::of_solution(record, solution, &format!("{}.{}.", id(sweep), value_name(*value)));
    }
    let mut warn_of_range = |values: Option<String>, cause: &str, remedy: &str| {
        if let Some(values) = values {
            let symptom = format!("with {} at {values}, a result lies outside the tested range", sweep.input);
            record.warn(WarningKind::Extrapolation, symptom, cause, remedy);
        }
    };
    warn_of_range(
        values_where(points, Solution::is_untested_cut),
        "the law holds over its tested feeds and depths only",
        "check the values, which are in mm unless they have a unit, or test those cuts",
    );
    warn_of_range(
        values_where(points, |solution| solution.is_untested() && !solution.is_untested_cut()),
        "Taylor's law holds over the tested speeds only",
        "test at those speeds before using them",
    );
    if let Some(values) = values_where(points, |solution| !solution.has_optimum()) {
        let symptom = format!("with {} at {values}, no speed is given", sweep.input);
        record.warn(WarningKind::NoOptimum, symptom, "x ≤ 1 has no optimum", "sweep where x is above 1");
    }
    if points.iter().any(|point| point.solution.has_optimum()) {
        record.figure(figure(sweep, points));
        let prominence = if points.len() > USUAL_VALUES { Prominence::Folded } else { Prominence::Summary };
        record.show(table(sweep, points), prominence);
    }
}

fn id(sweep: &Sweep) -> String {
    format!("sweep.{}", sweep.input.replace('-', "_"))
}

fn heading(sweep: &Sweep) -> String {
    words::heading(&sweep.input.replace('-', " "), sweep.unit)
}

/// The values at which something holds, if there are any.
fn values_where(points: &[Point], holds: fn(&Solution) -> bool) -> Option<String> {
    let chosen = points.iter().filter(|point| holds(&point.solution));
    Some(words::list(chosen.map(|point| words::number(point.value)))).filter(|values| !values.is_empty())
}

fn speed(solution: &Solution, goal: Goal) -> Option<f64> {
    Some(solution.optima.of(goal)?.speed.m_per_min())
}

fn cost(solution: &Solution, goal: Goal) -> Option<f64> {
    solution.piece(solution.optima.of(goal)?)?.cost
}

fn table(sweep: &Sweep, points: &[Point]) -> Table {
    let mut columns = vec![heading(sweep)];
    for goal in GOALS {
        columns.extend([format!("{} [m/min]", aim(goal).name), "cost there".to_owned()]);
    }
    columns.extend(["D", "cost ratio", "note"].map(String::from));
    let mut table = Table::new(id(sweep), format!("The best speeds as {} varies", sweep.input), columns);
    for Point { value, solution } in points {
        let mut cells = row![*value];
        for goal in GOALS {
            cells.extend(row![speed(solution, goal), cost(solution, goal)]);
        }
        let note = solution.is_untested().then_some("untested");
        cells.extend(row![solution.optima.speed_ratio(), solution.optima.cost_ratio(), note]);
        table.push(cells);
    }
    table
}

fn figure(sweep: &Sweep, points: &[Point]) -> Figure {
    let panel = |title: &str| Panel::new(Axis::linear(heading(sweep)), Axis::linear(title));
    // No sweep changes the tests.
    let tested = points.first().and_then(|point| point.solution.tested_speeds());
    let tested = tested.map(|(low, high)| Layer::horizontal_span(low, high).label("tested speeds"));
    let speeds = panel("cutting speed [m/min]").layers(tested).layers(curves(points, speed));
    let caption =
        format!("The best speeds as {} varies and every other input stays. Work between the curves.", sweep.input);
    let figure = Figure::new(id(sweep), caption).panel(speeds);
    let costs = curves(points, cost);
    if costs.is_empty() { figure } else { figure.panel(panel("cost per piece").layers(costs)).columns(2) }
}

/// A line and its points for each goal that has any. The line breaks where its goal has no optimum.
fn curves(points: &[Point], measure: fn(&Solution, Goal) -> Option<f64>) -> Vec<Layer> {
    let mut layers = Vec::new();
    for goal in GOALS {
        let place = |point: &Point| (point.value, measure(&point.solution, goal).unwrap_or(f64::NAN));
        let line: Vec<(f64, f64)> = points.iter().map(place).collect();
        if line.iter().any(|(_, height)| height.is_finite()) {
            let aim = aim(goal);
            layers.push(Layer::line(line.clone()).series(aim.series).label(aim.name));
            layers.push(Layer::points(line).small().series(aim.series).label(aim.name));
        }
    }
    layers
}
