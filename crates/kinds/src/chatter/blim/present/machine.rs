//! One machine: its conditions, its scatter and its workpieces.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_chatter::cutting_test::{Condition, Conditions, Limit, USUAL_SCATTER};

use super::{levels, limit, pair, trends};
use crate::chatter::blim::compute::factor::Role;
use crate::chatter::blim::compute::machine::Machine;
use crate::chatter::blim::compute::sheet::Sheet;

pub(super) fn machine(machine: &Machine, sheet: &Sheet, record: &mut Record) {
    record.quantity("tests", "", machine.tested.len());
    record.quantity("lower_bounds", "", machine.tested.iter().filter(|test| test.is_lower_bound).count());
    for condition in machine.conditions.each() {
        limit::quantity("b_lim", &condition_suffix(condition, sheet), condition.limit, record);
    }
    let opening = lowest_and_scatter(&machine.conditions, record);
    tell(&opening, sheet, record);
    workpiece_ratios(machine, sheet, record);
    for workpiece in &machine.workpieces {
        if let Some(clause) = trends::workpiece(workpiece, sheet, record) {
            tell(&clause, sheet, record);
        }
    }
}

/// A finding about one machine. It follows the machine's name if there is one, and else starts a sentence.
fn tell(clause: &str, sheet: &Sheet, record: &mut Record) {
    if sheet.machines().name.is_empty() {
        let (first, rest) = clause.split_at_checked(1).unwrap_or(("", clause));
        record.finding(format!("{}{rest}.", first.to_uppercase()));
    } else {
        record.finding(format!("{clause}."));
    }
}

/// The machine is left out, since its name goes in front of every quantity.
fn condition_suffix(condition: &Condition, sheet: &Sheet) -> String {
    let settings = sheet.factors.iter().zip(&condition.levels).filter(|(factor, _)| factor.role != Role::Machine);
    settings.map(|(factor, &level)| levels::suffix(factor, level)).collect()
}

/// Records both, and gives the clause that tells of them.
fn lowest_and_scatter(conditions: &Conditions, record: &mut Record) -> String {
    let lowest = conditions.lowest();
    record.quantity("lowest_b_lim", "mm", lowest.and_then(Limit::estimate));
    record.quantity("scatter", "", conditions.scatter());

    let count = words::count(conditions.each().len(), "condition");
    let width = lowest.map(limit::in_words).unwrap_or_default();
    if lowest.and_then(Limit::estimate).is_none() {
        return format!("no test chattered, so b_lim is {width} in {count}");
    }
    let opening = format!("the lowest b_lim measured in {count} is {width}");
    let usual = words::percent(USUAL_SCATTER);
    let Some(scatter) = conditions.scatter() else {
        record.warn(
            WarningKind::FewData,
            "the scatter is unknown, so single conditions have no interval",
            format!("no condition has repeats that differ; {usual} is usual"),
            "repeat some tests three times",
        );
        return opening;
    };
    let found = words::estimate(scatter.scaled(100.0), "%");
    if conditions.scatters_more_than_usual() {
        record.warn(
            WarningKind::HighScatter,
            format!("repeats scatter by {found}, more than the usual {usual}"),
            "tool wear, clamping, a cold machine or a setting that is not among the factors may differ between repeats",
            "check these, and name every setting that was varied in --factors",
        );
    }
    format!("{opening}; repeats scatter by {found}, beside the usual {usual}")
}

fn workpiece_ratios(machine: &Machine, sheet: &Sheet, record: &mut Record) {
    let Some(factor) = sheet.find(Role::Workpiece) else { return };
    let workpieces = &sheet.factors[factor];
    for two in &machine.workpiece_pairs {
        let Some(contrast) = pair::contrast_or_warn(two, workpieces, record) else { continue };
        record.quantity(format!("workpiece_ratio{}", levels::suffix(workpieces, two.level)), "", contrast.ratio);
        tell(&pair::in_words(two, contrast, workpieces), sheet, record);
    }
}
