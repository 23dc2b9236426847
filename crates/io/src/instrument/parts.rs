//! What the readers of several instruments share.

use cavaco_units::Unit;

use crate::ReadError;
use crate::heading::Heading;

pub(super) fn heading(name: &str, unit: Option<&str>) -> Heading {
    Heading { name: name.to_owned(), unit: unit.map(Unit::or_label), aliases: Vec::new() }
}

/// A number as programs print it: with either decimal mark, never with thousands marks, and with
/// Fortran's `D` for an exponent.
pub(super) fn number(text: &str) -> Option<f64> {
    let text = text.trim();
    text.parse().or_else(|_| text.replace(',', ".").replace(['D', 'd'], "e").parse()).ok()
}

/// `count` values from `start`, `step` apart.
pub(super) fn evenly(start: f64, step: f64, count: usize) -> Vec<f64> {
    (0..count).map(|position| start + position as f64 * step).collect()
}

pub(super) fn damaged(cause: impl Into<String>) -> ReadError {
    ReadError::new(cause, "the file is damaged or cut short; export or copy it again")
}
