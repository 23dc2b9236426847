//! The tables that all groups share.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Groups, Prominence, Record};
use cavaco_regression::Estimate;
use cavaco_report::{Cell, Table, row};
use cavaco_units::{CuttingSpeed, Time};

use super::steps::{next_step, speed_name};
use crate::life::taylor::compute::{Law, Level, LifeTests, Step};
use crate::life::taylor::options::Taylor;

const LAW_COLUMNS: [&str; 11] =
    ["edges", "x", "lower", "upper", "k", "n", "C [m/min]", "v15 [m/min]", "v15 lower", "v15 upper", "x from counts"];
const MEAN_COLUMNS: [&str; 6] =
    ["v [m/min]", "edges", "censored", "mean pieces", "cutting time [min]", "mean life [min]"];
const STEP_COLUMNS: [&str; 10] = [
    "speeds [m/min]",
    "x",
    "lower",
    "upper",
    "k",
    "best speed [m/min]",
    "next step",
    "tool change [min]",
    "x, measured times",
    "best speed, measured times [m/min]",
];

type Row = Vec<Cell>;

pub(super) fn show(options: &Taylor, groups: &Groups<LifeTests>, record: &mut Record) {
    let level = record.level();
    let by = options.by.join(", ");
    let table = |id: &str, title: &str, columns: &[&str]| Table::new(id, title, [&[by.as_str()], columns].concat());

    let title = format!("Taylor's law over all edges, T = k·v^−x or v·T^n = C, with {level} intervals");
    let rows = keyed_rows(groups, |tests| law_row(tests).into_iter().collect());
    record.show(table("law", &title, &LAW_COLUMNS).with_rows(rows), Prominence::Summary);

    let title = format!("From each speed to the next, with {level} intervals of x");
    let rows = keyed_rows(groups, |tests| tests.steps.iter().map(step_row).collect());
    let steps = table("intervals", &title, &STEP_COLUMNS).with_rows(rows).with_note(steps_note(options));
    record.show(steps, if options.tool_change.is_some() { Prominence::Summary } else { Prominence::Page });

    let rows = keyed_rows(groups, |tests| tests.levels.iter().map(mean_row).collect());
    let means = table("means", "Mean life at each speed", &MEAN_COLUMNS).with_rows(rows);
    // For a group without a law, the means are all that there is.
    let all_have_laws = groups.values().all(|tests| tests.overall.as_ref().is_some_and(|law| law.has_exponent()));
    record.show(means, if all_have_laws { Prominence::Folded } else { Prominence::Summary });
}

/// Every group's rows, each with the group's key in front.
fn keyed_rows(groups: &Groups<LifeTests>, rows_of: impl Fn(&LifeTests) -> Vec<Row>) -> Vec<Row> {
    let mut rows = Vec::new();
    for (name, tests) in groups.iter() {
        let key = Some(name.key.as_str()).filter(|key| !key.is_empty());
        for mut row in rows_of(tests) {
            row.insert(0, key.into());
            rows.push(row);
        }
    }
    rows
}

fn steps_note(options: &Taylor) -> String {
    let mut note = match options.tool_change {
        Some(_) => {
            "The best speed is that of maximum production. Adopt it if it lies in the interval; otherwise test 20% beyond."
        }
        None => "--tool-change adds the best speeds.",
    }
    .to_owned();
    if options.life.is_none() {
        note += " From piece counts, x and k take the cutting time as proportional to 1/v.";
    }
    note
}

fn law_row(tests: &LifeTests) -> Option<Row> {
    let overall = tests.overall.as_ref()?;
    let value = |estimate: Option<Estimate>| estimate.map(|estimate| estimate.value);
    let mut cells = row![overall.lasted];
    match &overall.law {
        Law::Fitted(law) => {
            cells.push(law.x.value.into());
            cells.extend(interval_cells(law.x));
            cells.extend(row![value(law.k), value(law.n), value(law.c), value(law.v15)]);
            cells.extend(interval_cells(law.v15));
        }
        Law::ExponentOnly(_) => cells.resize(LAW_COLUMNS.len() - 1, None::<f64>.into()),
        Law::NotFitted(_) => return None,
    }
    cells.push(value(overall.x_from_counts).into());
    Some(cells)
}

fn step_row(step: &Step) -> Row {
    let [lower, upper] = interval_cells(step.law.x);
    let next = step.next.map(|next| match next_step(next) {
        (verdict, Some(speed)) => format!("{verdict}: {speed:.0}"),
        (verdict, None) => verdict.to_owned(),
    });
    let measured = step.measured.as_ref();
    row![
        format!("{} to {}", speed_name(step.low), speed_name(step.high)),
        step.law.x.value,
        lower,
        upper,
        step.law.k,
        step.law.best_speed.map(CuttingSpeed::m_per_min),
        next,
        step.tool_change.map(Time::minutes),
        measured.map(|law| law.x.value),
        measured.and_then(|law| law.best_speed).map(CuttingSpeed::m_per_min)
    ]
}

fn mean_row(level: &Level) -> Row {
    row![
        level.speed.m_per_min(),
        level.edges,
        Some(level.censored).filter(|count| *count > 0),
        level.mean_pieces,
        level.cutting_time.map(Time::minutes),
        level.mean_life.map(Time::minutes)
    ]
}
