//! One table of every group's optima.

use cavaco_analysis::{GroupName, Groups, Prominence, Record, words};
use cavaco_report::{Cell, Table, row};
use cavaco_tool_life::economics::Optimum;
use cavaco_units::SpindleSpeed;

use super::names::aim;
use crate::life::economics::compute::{Solution, Solved};

const COLUMNS: [&str; 12] = [
    "group",
    "goal",
    "speed [m/min]",
    "lower",
    "upper",
    "spindle [rpm]",
    "life [min]",
    "pieces per edge",
    "time [min]",
    "cost",
    "profit per hour",
    "note",
];

pub(super) fn show(record: &mut Record, groups: &Groups<Solved>) {
    let mut table = Table::new("speeds", "The best speeds", COLUMNS);
    for (name, Solved { solution, .. }) in groups.iter() {
        for optimum in solution.optima.all() {
            table.push(cells(name, solution, optimum));
        }
    }
    if let [only] = groups.values().collect::<Vec<_>>()[..]
        && let Some(note) = ratios(&only.solution)
    {
        table = table.with_note(note);
    }
    record.show(table, Prominence::Summary);
}

fn cells(name: &GroupName, solution: &Solution, optimum: &Optimum) -> Vec<Cell> {
    let piece = solution.piece(optimum);
    let end = |end: f64| if end.is_finite() { Cell::from(end) } else { Cell::from("unbounded") };
    let mut notes = Vec::new();
    if solution.is_extrapolated(optimum) {
        notes.push("untested");
    }
    if optimum.unlimited.is_some() {
        notes.push("at a limit");
    }
    row![
        Some(name.key.as_str()).filter(|key| !key.is_empty()),
        aim(optimum.goal).name,
        optimum.speed.m_per_min(),
        optimum.interval.map(|interval| end(interval.lower)),
        optimum.interval.map(|interval| end(interval.upper)),
        solution.spindle_speed(optimum).map(SpindleSpeed::rpm),
        optimum.life.minutes(),
        piece.map(|piece| piece.pieces_per_edge),
        piece.map(|piece| piece.time.minutes()),
        piece.and_then(|piece| piece.cost),
        piece.and_then(|piece| piece.profit_rate),
        Some(words::list(notes)).filter(|notes| !notes.is_empty())
    ]
}

fn ratios(solution: &Solution) -> Option<String> {
    let speeds = words::number(solution.optima.speed_ratio()?);
    let costs = words::number(solution.optima.cost_ratio()?);
    Some(format!("Maximum production over minimum cost: D = {speeds} in speed, {costs} in cost."))
}
