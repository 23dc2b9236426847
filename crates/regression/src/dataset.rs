//! The columns that a model is fitted to.

use std::cmp::Ordering;
use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;

use serde::{Deserialize, Serialize};

use crate::FitError;

/// Coded units: the model sees (x − centre)/half_range in place of x.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Coding {
    /// The natural value that is coded 0.
    pub centre: f64,
    /// The natural distance from the centre to the value coded +1.
    pub half_range: f64,
}

impl Coding {
    /// The coded value. One that misses a whole number by rounding alone is that whole number, so
    /// that 0.1, 0.2 and 0.3 become exactly −1, 0 and 1.
    pub fn code(self, natural: f64) -> f64 {
        let coded = (natural - self.centre) / self.half_range;
        let rounding = f64::EPSILON * (natural.abs() + self.centre.abs()) / self.half_range.abs();
        if (coded - coded.round()).abs() <= 2.0 * rounding { coded.round() + 0.0 } else { coded }
    }

    pub(crate) fn is_valid(self) -> bool {
        self.centre.is_finite() && self.half_range.is_normal()
    }
}

/// Named columns of equal length, with no missing values. A name given twice keeps its last column.
#[derive(Debug, Clone, Default)]
pub struct Dataset {
    columns: BTreeMap<String, Values>,
}

#[derive(Debug, Clone)]
pub(crate) enum Values {
    Numbers(Vec<f64>, Option<Coding>),
    Labels(Vec<String>),
}

impl Dataset {
    /// A data set with no columns.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a numeric column.
    #[must_use]
    pub fn with_numbers(self, name: impl Into<String>, values: Vec<f64>) -> Self {
        self.with(name.into(), Values::Numbers(values, None))
    }

    /// Adds a categorical column.
    #[must_use]
    pub fn with_labels(self, name: impl Into<String>, labels: Vec<String>) -> Self {
        self.with(name.into(), Values::Labels(labels))
    }

    /// Adds a numeric column, in natural units, that the model sees in coded units when it is a
    /// predictor. Ranges and the settings of a prediction stay in natural units.
    #[must_use]
    pub fn with_coded_numbers(self, name: impl Into<String>, values: Vec<f64>, coding: Coding) -> Self {
        self.with(name.into(), Values::Numbers(values, Some(coding)))
    }

    fn with(mut self, name: String, values: Values) -> Self {
        self.columns.insert(name, values);
        self
    }

    pub(crate) fn column(&self, name: &str) -> Result<&Values, FitError> {
        self.columns.get(name).ok_or_else(|| FitError::UnknownVariable {
            variable: name.into(),
            available: self.columns.keys().cloned().collect(),
        })
    }

    pub(crate) fn column_of_length(&self, name: &str, expected: usize) -> Result<&Values, FitError> {
        let values = self.column(name)?;
        let found = match values {
            Values::Numbers(numbers, _) => numbers.len(),
            Values::Labels(labels) => labels.len(),
        };
        if found == expected {
            Ok(values)
        } else {
            Err(FitError::UnequalLengths { variable: name.into(), found, expected })
        }
    }
}

/// Rows sorted into groups, which are numbered in order of first appearance.
pub(crate) struct Groups {
    pub(crate) of_row: Vec<usize>,
    pub(crate) first_rows: Vec<usize>,
}

impl Groups {
    pub(crate) fn by<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> Self {
        let mut numbers = HashMap::new();
        let mut first_rows = Vec::new();
        let of_row = keys.enumerate().map(|(row, key)| {
            *numbers.entry(key).or_insert_with(|| {
                first_rows.push(row);
                first_rows.len() - 1
            })
        });
        Self { of_row: of_row.collect(), first_rows }
    }
}

impl Values {
    /// Splits `within`, a group number for each row, wherever this column differs.
    pub(crate) fn split(&self, within: impl Iterator<Item = usize>) -> Groups {
        match self {
            // Adding zero turns −0 into 0.
            Self::Numbers(numbers, _) => Groups::by(within.zip(numbers.iter().map(|number| (number + 0.0).to_bits()))),
            Self::Labels(labels) => Groups::by(within.zip(labels)),
        }
    }

    /// The distinct values as labels in natural order, and each row's index into them; or
    /// just their number, if that is above `limit`.
    pub(crate) fn levels(&self, limit: usize) -> Result<(Vec<String>, Vec<usize>), usize> {
        let groups = self.split(std::iter::repeat(0));
        if groups.first_rows.len() > limit {
            return Err(groups.first_rows.len());
        }
        let label = |&row: &usize| match self {
            Self::Numbers(numbers, _) => (numbers[row] + 0.0).to_string(),
            Self::Labels(labels) => labels[row].clone(),
        };
        let mut levels: Vec<(usize, String)> = groups.first_rows.iter().map(label).enumerate().collect();
        levels.sort_by_cached_key(|(_, label)| (natural_key(label), label.clone()));
        if levels.iter().all(|(_, label)| label_number(label).is_some()) {
            levels.sort_by(|(_, a), (_, b)| label_number(a).partial_cmp(&label_number(b)).unwrap_or(Ordering::Equal));
        }
        let mut rank = vec![0; levels.len()];
        for (position, (group, _)) in levels.iter().enumerate() {
            rank[*group] = position;
        }
        let of_row = groups.of_row.into_iter().map(|group| rank[group]).collect();
        Ok((levels.into_iter().map(|(_, label)| label).collect(), of_row))
    }
}

/// The number that a label spells, if it spells one.
pub(crate) fn label_number(label: &str) -> Option<f64> {
    label.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

/// Orders without regard to case, and runs of digits by their value: T2 comes before T10.
fn natural_key(label: &str) -> Vec<(usize, String)> {
    let characters: Vec<char> = label.to_lowercase().chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| {
        if run.iter().all(char::is_ascii_digit) {
            let digits: String = run.iter().skip_while(|&&digit| digit == '0').collect();
            (digits.len(), digits)
        } else {
            (usize::MAX, run.iter().collect())
        }
    })
    .collect()
}
