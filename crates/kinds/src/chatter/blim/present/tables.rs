//! The tables, each over all machines.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, words};
use cavaco_chatter::cutting_test::{Condition, USUAL_SCATTER};
use cavaco_report::{Cell, Table, row};
use cavaco_units::Frequency;

use super::levels::{self, describe};
use super::{limit, pair};
use crate::chatter::blim::compute::Limits;
use crate::chatter::blim::compute::factor::{Factor, Role};
use crate::chatter::blim::compute::sheet::Sheet;
use crate::chatter::blim::compute::trends::Series;

/// A table of more conditions than this is folded.
const MOST_CONDITIONS_SHOWN: usize = 24;

pub(super) fn show(limits: &Limits, record: &mut Record) {
    record.show(scatter(limits), Prominence::Summary);
    record.show(workpieces(limits), Prominence::Summary);
    record.show(plans(limits), Prominence::Page);
    record.show(anova(limits), Prominence::Summary);
    record.show(means(limits), Prominence::Folded);
    let conditions = conditions(limits);
    let is_short = conditions.rows().len() <= MOST_CONDITIONS_SHOWN;
    record.show(conditions, if is_short { Prominence::Summary } else { Prominence::Folded });
}

/// An empty text is an empty cell, so that a column of them is dropped.
fn text(text: &str) -> Cell {
    Some(text).filter(|text| !text.is_empty()).into()
}

fn scatter(limits: &Limits) -> Table {
    let columns = [limits.sheet.machines().name.as_str(), "scatter [%]", "lower", "upper", "usual [%]"];
    let mut table = Table::new("scatter", "Scatter between repeats", columns);
    for (name, machine) in limits.machines.iter() {
        let Some(scatter) = machine.conditions.scatter() else { continue };
        let percent = scatter.scaled(100.0);
        let [lower, upper] = interval_cells(percent);
        table.push(row![text(&name.key), percent.value, lower, upper, 100.0 * USUAL_SCATTER]);
    }
    table
}

fn workpieces(limits: &Limits) -> Table {
    let sheet = &limits.sheet;
    let columns = [sheet.machines().name.as_str()].into_iter().chain(pair::COLUMNS);
    let mut table = Table::new("workpieces", "Ratios of b_lim between workpieces", columns);
    let Some(factor) = sheet.find(Role::Workpiece) else { return table };
    for (name, machine) in limits.machines.iter() {
        for two in &machine.workpiece_pairs {
            let Some(contrast) = &two.contrast else { continue };
            table.push([vec![text(&name.key)], pair::cells(two, contrast, &sheet.factors[factor])].concat());
        }
    }
    table
}

/// A table whose rows start with the machine, the workpiece and the plan; `rows` gives the rest for each series.
fn by_series(
    limits: &Limits,
    id: &str,
    title: &str,
    columns: &[&str],
    rows: impl Fn(&Series) -> Vec<Vec<Cell>>,
) -> Table {
    let sheet = &limits.sheet;
    let place = [sheet.machines().name.as_str(), "workpiece", "plan"];
    let mut table = Table::new(id, title, [&place, columns].concat());
    for (name, machine) in limits.machines.iter() {
        for workpiece in &machine.workpieces {
            let label = levels::of_workpiece(workpiece, sheet).map(|(factor, level)| factor.labels[level].as_str());
            for series in &workpiece.series {
                let place = row![text(&name.key), label, text(&levels::plan_name(series, workpiece, sheet))];
                for cells in rows(series) {
                    table.push([place.clone(), cells].concat());
                }
            }
        }
    }
    table
}

fn plans(limits: &Limits) -> Table {
    let row = |series: &Series| vec![plan_cells(series, &limits.sheet)];
    by_series(limits, "plans", "The plans found in the sheet", &["varied", "held", "tests"], row)
}

fn plan_cells(series: &Series, sheet: &Sheet) -> Vec<Cell> {
    let tests = series.plan.tests();
    let mut varied = Vec::new();
    let mut held = Vec::new();
    for (position, factor) in sheet.factors.iter().enumerate() {
        if series.plan.varied().contains(&position) {
            varied.push(&factor.name);
        } else if !matches!(factor.role, Role::Machine | Role::Workpiece) {
            // Every test of the plan has the same level, so the first speaks for all.
            held.push(describe(factor, tests[0].level(position)));
        }
    }
    row![text(&words::list(varied)), text(&words::list(held)), tests.len()]
}

fn anova(limits: &Limits) -> Table {
    let rows = |series: &Series| {
        let rows = series.anova.iter().map(|&(term, test)| {
            let term = levels::term_name(term, &limits.sheet);
            row![term, test.df, test.residual_df, test.f, Cell::probability(Some(test.p))]
        });
        rows.collect()
    };
    let title = "Analysis of variance of ln b_lim, plan by plan";
    let note =
        "Each factor is tested by dropping it from the additive model, and the interactions against the repeats.";
    by_series(limits, "anova", title, &["term", "df", "residual df", "F", "p"], rows).with_note(note)
}

fn means(limits: &Limits) -> Table {
    let rows = |series: &Series| {
        let mut rows = Vec::new();
        for trend in &series.trends {
            let Some(comparison) = &trend.comparison else { continue };
            let factor = &limits.sheet.factors[trend.factor];
            for &(level, width) in comparison.limits() {
                rows.push([row![describe(factor, level)], limit::cells(width)].concat());
            }
        }
        rows
    };
    let columns: Vec<&str> = ["level"].into_iter().chain(limit::COLUMNS).collect();
    by_series(limits, "levels", "Mean b_lim at each level", &columns, rows)
}

fn conditions(limits: &Limits) -> Table {
    let factors = &limits.sheet.factors;
    let counts = ["tests", "never chattered"];
    let repeats = ["arithmetic mean [mm]", "scatter [%]", "chatter [Hz]"];
    let results = counts.into_iter().chain(limit::COLUMNS).chain(repeats).map(str::to_owned);
    let columns = factors.iter().map(levels::heading).chain(results);
    let mut table = Table::new("conditions", "b_lim at each condition", columns);
    for machine in limits.machines.values() {
        for (condition, &frequency) in machine.conditions.each().iter().zip(&machine.frequencies) {
            table.push(condition_cells(condition, frequency, factors));
        }
    }
    table.with_note("b_lim is the geometric mean; its interval uses the scatter of all the machine's repeats.")
}

fn condition_cells(condition: &Condition, frequency: Option<Frequency>, factors: &[Factor]) -> Vec<Cell> {
    let settings = factors.iter().zip(&condition.levels).map(|(factor, &level)| match factor.values.get(level) {
        Some(&value) => value.into(),
        None => text(&factor.labels[level]),
    });
    let never_chattered = Some(condition.lower_bounds).filter(|count| *count > 0);
    let counts = row![condition.tests, never_chattered];
    let scatter = condition.scatter.map(|scatter| 100.0 * scatter);
    let repeats = row![condition.mean, scatter, frequency.map(Frequency::hz)];
    [settings.collect(), counts, limit::cells(condition.limit), repeats].concat()
}
