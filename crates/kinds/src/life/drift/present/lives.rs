//! The life at each limit.

use cavaco_analysis::{Groups, Prominence, Record, words};
use cavaco_report::{Cell, Table, row};
use cavaco_tool_life::wear::{Bounds, Crossing, Direction};

use super::wording::tool_name;
use crate::life::drift::compute::{AtLimit, Scales, Tool, limit_name};

fn status(crossing: Crossing) -> &'static str {
    match crossing {
        Crossing::FromTheStart => "beyond the limit from the start",
        Crossing::At(life) if life.is_extrapolated => "extrapolated",
        Crossing::At(_) => "reached",
        Crossing::NotReached => "not reached",
    }
}

pub(super) fn finding(tool: &Tool, scales: &Scales) -> String {
    let response = &scales.response;
    let (first, last) = tool.fit.readings().range();
    if !tool.at_limits.is_empty() {
        return format!("{response} {}.", words::list(tool.at_limits.iter().map(|at| clause(at, last, scales))));
    }
    let change = words::amount(tool.change.abs(), &scales.unit);
    let course = match tool.fit.trend() {
        Some(Direction::Rising) => format!("rises by {change}"),
        Some(Direction::Falling) => format!("falls by {change}"),
        None => "shows no clear trend".to_owned(),
    };
    format!("{response} {course} from {} to {}.", words::number(first), scales.life(last))
}

fn clause(at: &AtLimit, last_reading: f64, scales: &Scales) -> String {
    let limit = scales.limit(at.limit);
    match at.crossing {
        Crossing::FromTheStart => format!("is beyond {limit} from the start"),
        Crossing::NotReached => format!("is still within {limit} after {}", scales.life(last_reading)),
        Crossing::At(life) => {
            let verb = if life.is_extrapolated { "would reach" } else { "reaches" };
            let doubt = if at.is_unbounded() { " (with no upper bound)" } else { "" };
            format!("{verb} {limit} after {}{doubt}", words::estimate(life.estimate(), &scales.life_unit))
        }
    }
}

pub(super) fn quantities(record: &mut Record, tool: &Tool, scales: &Scales) {
    let unit = &scales.life_unit;
    for at in &tool.at_limits {
        let limit = limit_name(at.limit);
        record.verdict(format!("status.{limit}"), status(at.crossing));
        let Some(life) = at.life() else { continue };
        record.quantity(format!("life.{limit}"), unit, life.estimate());
        record.quantity(format!("earliest_life.{limit}"), unit, life.mean.map(|bounds| bounds.lower));
        if life.reading.is_some() {
            record.quantity(format!("single_reading.{limit}"), unit, life.reading_estimate());
        }
    }
    if let Some(service) = tool.service {
        record.quantity("observed_life", unit, service.life);
        record.verdict("censored", if service.censored { "yes" } else { "no" });
    }
}

pub(super) fn tabulate(record: &mut Record, tools: &Groups<Tool>, scales: &Scales) {
    let limit = words::heading("limit", &scales.unit);
    let life = words::heading("life", &scales.life_unit);
    let columns = ["tool", &limit, &life, "lower", "upper", "one reading, lower", "one reading, upper", "status"];
    let mut table = Table::new("lives", format!("Life at each limit, with {} intervals", record.level()), columns);
    for (name, tool) in tools.iter() {
        for at in &tool.at_limits {
            let life = at.life();
            let mut cells = row![tool_name(name), limit_name(at.limit), life.map(|life| life.value)];
            cells.extend(bound_cells(life.and_then(|life| life.mean)));
            cells.extend(bound_cells(life.and_then(|life| life.reading)));
            cells.push(status(at.crossing).into());
            table.push(cells);
        }
    }
    if tools.values().any(|tool| tool.fit.scatter().is_some()) {
        table = table.with_note(
            "The first interval is for the mean curve. The second is where one reading may equal the limit: to keep \
             single pieces within the limit, change the tool by its lower end. A lower end alone means no upper bound.",
        );
    }
    record.show(table, Prominence::Summary);
}

fn bound_cells(bounds: Option<Bounds>) -> Vec<Cell> {
    row![bounds.map(|bounds| bounds.lower), bounds.and_then(|bounds| bounds.upper)]
}
