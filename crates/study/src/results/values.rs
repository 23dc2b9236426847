//! The quantities and findings of a study, for a program to read.

use cavaco_analysis::outcome::{self, Value};
use cavaco_regression::Interval;

use super::Results;

/// One named result: a number with its unit and uncertainty, or a word such as a verdict.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Quantity<'a> {
    recorded: &'a outcome::Quantity,
}

impl<'a> Quantity<'a> {
    /// Its full name, which starts with the id of its analysis: `roughness.effect.vf`.
    pub fn name(self) -> &'a str {
        &self.recorded.name
    }

    /// The number, unless it is a word.
    pub fn value(self) -> Option<f64> {
        self.recorded.number()
    }

    /// The word, unless it is a number.
    pub fn word(self) -> Option<&'a str> {
        match &self.recorded.value {
            Value::Text(word) => Some(word),
            Value::Number(_) => None,
        }
    }

    /// The unit of the value, its standard error and its interval; empty if there is none.
    pub fn unit(self) -> &'a str {
        &self.recorded.unit
    }

    /// The standard error, where the method gives one.
    pub fn standard_error(self) -> Option<f64> {
        self.recorded.standard_error
    }

    /// The interval and its level, where the method gives one.
    pub fn interval(self) -> Option<Interval> {
        self.recorded.interval
    }
}

/// A result in a plain sentence, as a report opens with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding<'a> {
    /// The id of the analysis that found it.
    pub analysis: &'a str,
    /// What was found.
    pub sentence: &'a str,
}

impl Results {
    /// Every quantity, in the order of the analyses.
    pub fn quantities(&self) -> impl Iterator<Item = Quantity<'_>> {
        self.outcomes.iter().flat_map(|outcome| &outcome.quantities).map(|recorded| Quantity { recorded })
    }

    /// A quantity by its full name: `roughness.effect.vf`.
    pub fn quantity(&self, name: &str) -> Option<Quantity<'_>> {
        self.quantities().find(|quantity| quantity.name() == name)
    }

    /// The value of a quantity, by its full name: `roughness.effect.vf`.
    pub fn value(&self, name: &str) -> Option<f64> {
        self.quantity(name)?.value()
    }

    /// Every finding, in the order of the analyses.
    pub fn findings(&self) -> impl Iterator<Item = Finding<'_>> {
        self.outcomes
            .iter()
            .flat_map(|outcome| outcome.findings.iter().map(|sentence| Finding { analysis: &outcome.id, sentence }))
    }
}
