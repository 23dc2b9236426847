//! The settings that tests differ in, and their levels.

use std::collections::{BTreeMap, BTreeSet};

use cavaco_units::significant;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Machine,
    Workpiece,
    Position,
    Feed,
    Speed,
    Other,
}

pub(crate) struct Factor {
    pub(crate) name: String,
    pub(crate) role: Role,
    pub(crate) unit: String,
    /// One for each level.
    pub(crate) labels: Vec<String>,
    /// One for each level, or none if the levels are not amounts.
    pub(crate) values: Vec<f64>,
    /// The tolerance within which different measured speeds were taken as one level, if any were.
    pub(crate) gathered_within: Option<f64>,
}

impl Factor {
    /// Without levels yet.
    pub(super) fn new(name: &str, role: Role, unit: &str) -> Self {
        Self {
            name: name.to_owned(),
            role,
            unit: unit.to_owned(),
            labels: Vec::new(),
            values: Vec::new(),
            gathered_within: None,
        }
    }

    /// Takes its levels from the tests' amounts, in rising order, and gives each test's level.
    pub(super) fn set_amounts(&mut self, amounts: &[f64]) -> Vec<usize> {
        self.values = amounts.to_vec();
        self.values.sort_by(f64::total_cmp);
        self.values.dedup();
        self.labels = self.values.iter().map(|&value| significant(value, 6)).collect();
        amounts.iter().map(|amount| self.values.partition_point(|value| value < amount)).collect()
    }

    /// The same from labels: in rising order if they are numbers, and otherwise as they first appear.
    pub(super) fn set_labels(&mut self, labels: &[String]) -> Vec<usize> {
        let mut seen = BTreeSet::new();
        self.labels = labels.iter().filter(|&label| seen.insert(label)).cloned().collect();
        // The sort is stable, so words keep their order, after the numbers.
        let number = |label: &String| label.parse().unwrap_or(f64::INFINITY);
        self.labels.sort_by(|a, b| number(a).total_cmp(&number(b)));
        let levels: BTreeMap<&String, usize> = self.labels.iter().zip(0..).collect();
        labels.iter().map(|label| levels[label]).collect()
    }
}
