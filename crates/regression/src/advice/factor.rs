//! A factor that one or more models share.

use super::error::AdviceError;
use crate::{Setting, Variable, VariableKind};

/// A change of unit rounds, so a value this near to a tested range, relative to its size, is inside it.
const ROUNDING: f64 = 1e-12;

/// Something that is set, with what all the models that have it know of it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Factor {
    /// As the formulas spell it.
    pub name: String,
    /// Empty if it has none.
    pub unit: String,
    /// The low and the high end of what every model that has it was tested over. Both are zero for labels.
    pub tested: (f64, f64),
    /// What is searched: the tested range, unless [`Space::set_range`](super::Space::set_range) gave another.
    pub range: (f64, f64),
    /// The levels that every model that has it knows. Empty for a number.
    pub levels: Vec<String>,
}

impl Factor {
    pub(super) fn new(variable: &Variable, unit: String) -> Self {
        let tested = match variable.kind {
            VariableKind::Numeric { min, max, .. } => (min, max),
            VariableKind::Categorical { .. } => (0.0, 0.0),
        };
        Self { name: variable.name.clone(), unit, tested, range: tested, levels: variable.levels().to_vec() }
    }

    /// Whether it holds numbers, and not labels.
    pub fn is_numeric(&self) -> bool {
        self.levels.is_empty()
    }

    /// Whether a value lies in the tested range.
    pub fn was_tested_at(&self, value: f64) -> bool {
        let (low, high) = self.tested;
        let slack = ROUNDING * low.abs().max(high.abs());
        (low - slack..=high + slack).contains(&value)
    }

    /// The middle of its range, or its first level.
    pub(super) fn centre(&self) -> Setting {
        let (low, high) = self.range;
        match self.levels.first() {
            Some(level) => Setting::Level(level.clone()),
            None => Setting::Number(low.midpoint(high)),
        }
    }

    /// Keeps only what the same factor of another model was tested over too.
    pub(super) fn narrow(&mut self, other: Self) -> Result<(), AdviceError> {
        if self.is_numeric() != other.is_numeric() {
            return Err(AdviceError::DifferentKinds(other.name));
        }
        // One number goes to both models, so it must mean the same to both.
        if self.unit != other.unit {
            let first = self.unit.clone();
            return Err(AdviceError::DifferentUnits { factor: other.name, first, second: other.unit });
        }
        let overlaps = if self.is_numeric() {
            let (own_low, own_high) = self.tested;
            let (other_low, other_high) = other.tested;
            let low = own_low.max(other_low);
            let high = own_high.min(other_high);
            self.tested = (low, high);
            self.range = self.tested;
            low <= high
        } else {
            self.levels.retain(|level| other.levels.contains(level));
            !self.levels.is_empty()
        };
        if overlaps { Ok(()) } else { Err(AdviceError::NoOverlap(other.name)) }
    }
}
