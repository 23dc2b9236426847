//! The tables, each over all machines.

use cavaco_chatter::cutting_test::{CuttingTest, Limit, USUAL_SCATTER};
use cavaco_report::{Cell, Table, row};

use super::factors::Role;
use super::machine::Machine;
use super::ranking::{RATIO, ratio_cells};
use super::sheet::{MACHINE, Sheet};
use super::trends::Series;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::words;

pub(super) const LIMIT: [&str; 4] = ["b_lim [mm]", "lower", "upper", "at least [mm]"];

pub(super) fn limit_cells(limit: Limit) -> Vec<Cell> {
    let [lower, upper] = interval_cells(limit.estimate());
    row![limit.estimate().map(|estimate| estimate.value), lower, upper, limit.bound()]
}

/// A column of empty texts is dropped.
fn text(text: &str) -> Cell {
    Some(text).filter(|text| !text.is_empty()).into()
}

pub(super) fn show(context: &mut Unsplit, sheet: &Sheet, machines: &[Machine]) {
    let table = |id: &str, title: &str, columns: &[&[&str]]| Table::new(id, title, columns.concat());
    let by = [sheet.factors[MACHINE].name.as_str()];
    let place = [by[0], "workpiece", "plan"];
    let mut scatter =
        table("scatter", "Scatter between repeats", &[&by, &["scatter [%]", "lower", "upper", "usual [%]"]]);
    let mut workpieces = table("workpieces", "Ratios of b_lim between workpieces", &[&by, &RATIO]);
    let mut plans = table("plans", "The plans found in the sheet", &[&place, &["varied", "held", "tests"]]);
    let mut anova = table(
        "anova",
        "Analysis of variance of ln b_lim, plan by plan",
        &[&place, &["term", "df", "residual df", "F", "p"]],
    );
    let mut trends = table("levels", "Mean b_lim at each level", &[&place, &["level"], &LIMIT]);
    for machine in machines {
        let name = text(&sheet.machine(machine.level).key);
        if let Some(found) = machine.conditions.scatter().map(|found| found.scaled(100.0)) {
            let [lower, upper] = interval_cells(found);
            scatter.push(row![name.clone(), found.value, lower, upper, 100.0 * USUAL_SCATTER]);
        }
        for ((pair, comparison), factor) in machine.workpieces.iter().zip(sheet.find(Role::Workpiece).iter().cycle()) {
            workpieces.push([vec![name.clone()], ratio_cells(&sheet.factors[*factor], comparison, *pair)].concat());
        }
        for series in &machine.series {
            let workpiece = series.workpiece.map(|(factor, level)| sheet.factors[factor].labels[level].as_str());
            let placed = |cells: Vec<Cell>| [row![name.clone(), workpiece, text(&series.place)], cells].concat();
            plans.push(placed(plan_cells(sheet, series)));
            for (term, test) in &series.anova {
                let term = term.map_or("interactions", |factor| sheet.factors[factor].name.as_str());
                anova.push(placed(row![term, test.df, test.residual_df, test.f, Cell::probability(Some(test.p))]));
            }
            for (factor, trend) in &series.trends {
                for &(level, limit) in trend.limits() {
                    trends.push(placed([row![sheet.factors[*factor].describe(level)], limit_cells(limit)].concat()));
                }
            }
        }
    }
    let note =
        "Each factor is tested by dropping it from the additive model, and the interactions against the repeats.";
    context.show(scatter, Prominence::Summary);
    context.show(workpieces, Prominence::Summary);
    context.show(plans, Prominence::Page);
    context.show(anova.with_note(note), Prominence::Summary);
    context.show(trends, Prominence::Folded);
    let conditions = conditions(sheet, machines);
    let prominence = if conditions.rows().len() <= 24 { Prominence::Summary } else { Prominence::Folded };
    context.show(conditions, prominence);
}

fn plan_cells(sheet: &Sheet, series: &Series) -> Vec<Cell> {
    let (tests, varied) = (series.plan.tests(), series.plan.varied());
    let is_held = |factor: &usize| !varied.contains(factor) && sheet.factors[*factor].role != Role::Workpiece;
    let held =
        (1..sheet.factors.len()).filter(is_held).map(|factor| sheet.factors[factor].describe(tests[0].level(factor)));
    let varied = varied.iter().map(|&factor| &sheet.factors[factor].name);
    row![text(&words::list(varied)), text(&words::list(held)), tests.len()]
}

fn conditions(sheet: &Sheet, machines: &[Machine]) -> Table {
    let results = ["tests", "never chattered"].into_iter().chain(LIMIT);
    let results = results.chain(["arithmetic mean [mm]", "scatter [%]", "chatter [Hz]"]).map(str::to_owned);
    let columns = sheet.factors.iter().map(|factor| factor.heading()).chain(results);
    let rows = machines.iter().flat_map(|machine| machine.conditions.each()).map(|condition| {
        let levels = sheet.factors.iter().zip(&condition.levels).map(|(factor, &level)| {
            factor.values.get(level).map_or_else(|| text(&factor.labels[level]), |&value| value.into())
        });
        let is_own =
            |test: &CuttingTest| (0..).zip(&condition.levels).all(|(factor, &level)| test.level(factor) == level);
        let counts = row![condition.tests, Some(condition.lower_bounds).filter(|count| *count > 0)];
        let repeats = row![condition.mean, condition.scatter.map(|scatter| 100.0 * scatter), sheet.frequency(is_own)];
        [levels.collect(), counts, limit_cells(condition.limit), repeats].concat()
    });
    let note = "b_lim is the geometric mean; its interval uses the scatter of all the machine's repeats.";
    Table::new("conditions", "b_lim at each condition", columns).with_rows(rows).with_note(note)
}
