//! A factor's levels in words.

use cavaco_regression::factorial::Level;
use cavaco_units::significant;

use crate::experiments::factorial::compute::experiment::FittedDesign;

/// `78`, or a label.
pub(super) fn bare(design: &FittedDesign, factor: usize, level: Level) -> String {
    match design.value(factor, level) {
        Some(value) => significant(value, 6),
        None => design.factor(factor).label(level),
    }
}

/// `78 mm/min`.
fn with_unit(design: &FittedDesign, factor: usize, level: Level) -> String {
    format!("{} {}", bare(design, factor, level), design.field(factor).unit()).trim_end().to_owned()
}

/// `25 to 78 mm/min`.
pub(super) fn low_to_high(design: &FittedDesign, factor: usize) -> String {
    format!("{} to {}", bare(design, factor, Level::Low), with_unit(design, factor, Level::High))
}

/// `vf = 78 mm/min`.
pub(super) fn held_at(design: &FittedDesign, factor: usize, level: Level) -> String {
    format!("{} = {}", design.field(factor).name(), with_unit(design, factor, level))
}
