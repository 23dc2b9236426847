//! What factors and their levels are called in sentences, headings and the names of quantities.

use cavaco_analysis::words;

use crate::chatter::blim::compute::factor::{Factor, Role};
use crate::chatter::blim::compute::machine::Workpiece;
use crate::chatter::blim::compute::sheet::Sheet;
use crate::chatter::blim::compute::trends::Series;

pub(super) fn heading(factor: &Factor) -> String {
    words::heading(&factor.name, &factor.unit)
}

/// `75 m/min`, or `position 2`.
pub(super) fn describe(factor: &Factor, level: usize) -> String {
    describe_all(factor, &[level])
}

/// `60 and 75 m/min`, or `position 1, 2 and 3`.
pub(super) fn describe_all(factor: &Factor, levels: &[usize]) -> String {
    let labels = words::list(levels.iter().map(|&level| &factor.labels[level]));
    if factor.unit.is_empty() { format!("{} {labels}", factor.name) } else { format!("{labels} {}", factor.unit) }
}

/// What follows a quantity's name: `.speed=75`.
pub(super) fn suffix(factor: &Factor, level: usize) -> String {
    format!(".{}={}", factor.name, factor.labels[level])
}

/// The factor of the workpieces and this one's level, unless the sheet names none.
pub(super) fn of_workpiece<'a>(workpiece: &Workpiece, sheet: &'a Sheet) -> Option<(&'a Factor, usize)> {
    Some((&sheet.factors[sheet.find(Role::Workpiece)?], workpiece.level?))
}

/// A plan by its positions, such as `position 1, 2 and 3`. A workpiece's only plan needs no name.
pub(super) fn plan_name(series: &Series, workpiece: &Workpiece, sheet: &Sheet) -> String {
    let Some(position) = sheet.find(Role::Position).filter(|_| workpiece.series.len() > 1) else {
        return String::new();
    };
    // A plan's tests come position by position.
    let mut levels: Vec<usize> = series.plan.tests().iter().map(|test| test.level(position)).collect();
    levels.dedup();
    describe_all(&sheet.factors[position], &levels)
}

/// A term of the analysis of variance.
pub(super) fn term_name(term: Option<usize>, sheet: &Sheet) -> &str {
    term.map_or("interactions", |factor| &sheet.factors[factor].name)
}
