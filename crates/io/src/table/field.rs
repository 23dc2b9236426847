//! One variable taken out of a table.

use cavaco_units::Unit;

use crate::cells::Life;

/// The values of one [`Need`](super::Need), a value for each row kept.
#[derive(Debug, Clone, Default)]
pub struct Field {
    pub(super) name: String,
    pub(super) unit: Option<Unit>,
    pub(super) written_unit: Option<Unit>,
    /// NaN stands for a gap, which only an optional field has.
    pub(super) numbers: Vec<f64>,
    pub(super) labels: Vec<String>,
    pub(super) lives: Vec<Vec<Life>>,
    /// The columns that were averaged, with their own values.
    pub(super) readings: Vec<(String, Vec<f64>)>,
    pub(super) is_numeric: bool,
}

impl Field {
    /// The name as the file spells it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The unit of the numbers, or nothing.
    pub fn unit(&self) -> &str {
        self.unit.as_ref().map_or("", Unit::symbol)
    }

    /// The unit that the numbers had before any conversion: the file's, or the one given in its place.
    pub fn written_unit(&self) -> Option<&Unit> {
        self.written_unit.as_ref()
    }

    /// The name with its unit, for an axis or a table.
    pub fn heading(&self) -> String {
        self.unit.as_ref().map_or_else(|| self.name.clone(), |unit| format!("{} [{unit}]", self.name))
    }

    /// Whether it holds numbers rather than labels or lives.
    pub fn is_numeric(&self) -> bool {
        self.is_numeric
    }

    /// The numbers; of repeated readings, their means. Read an optional field with [`Self::number`].
    pub fn numbers(&self) -> &[f64] {
        &self.numbers
    }

    /// The number in a row, if there is one.
    pub fn number(&self, row: usize) -> Option<f64> {
        self.numbers.get(row).copied().filter(|value| !value.is_nan())
    }

    /// The labels; an optional field's gaps are empty.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// Each row's tool lives.
    pub fn lives(&self) -> &[Vec<Life>] {
        &self.lives
    }

    /// The names of the columns that were averaged, if it is a mean of repeated readings.
    pub fn reading_names(&self) -> Vec<&str> {
        self.readings.iter().map(|(name, _)| name.as_str()).collect()
    }

    /// The values behind a row's mean.
    pub fn readings(&self, row: usize) -> Vec<f64> {
        if self.readings.is_empty() {
            return self.number(row).into_iter().collect();
        }
        self.readings
            .iter()
            .filter_map(|(_, values)| values.get(row).copied())
            .filter(|value| !value.is_nan())
            .collect()
    }

    pub(super) fn is_gap(&self, row: usize) -> bool {
        self.number(row).is_none()
            && self.labels.get(row).is_none_or(String::is_empty)
            && self.lives.get(row).is_none_or(Vec::is_empty)
    }

    pub(super) fn retain(&mut self, keep: &[bool]) {
        retain(&mut self.numbers, keep);
        retain(&mut self.labels, keep);
        retain(&mut self.lives, keep);
        self.readings.iter_mut().for_each(|(_, values)| retain(values, keep));
    }
}

pub(super) fn retain<T>(values: &mut Vec<T>, keep: &[bool]) {
    let mut keep = keep.iter();
    values.retain(|_| keep.next() == Some(&true));
}
