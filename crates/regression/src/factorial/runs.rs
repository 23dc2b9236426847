//! The columns of an experiment, and the same runs checked and coded.

use std::collections::BTreeSet;

use super::error::FactorialError;
use super::factor::{Factor, Level, Levels};
use super::word::{MAX_FACTORS, Word};
use crate::{FitError, Formula};

#[derive(Clone, Debug)]
enum Column {
    Numbers(Vec<f64>),
    Labels(Vec<String>),
}

/// The columns of a two-level experiment, one value a run. They are checked when fitted.
#[derive(Clone, Debug)]
pub struct Experiment {
    response: String,
    values: Vec<f64>,
    factors: Vec<(String, Column)>,
    blocks: Option<(String, Vec<String>)>,
}

impl Experiment {
    /// Starts from the response's name and values.
    pub fn new(response: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let values = values.into_iter().collect();
        Self { response: response.into(), values, factors: Vec::new(), blocks: None }
    }

    /// Adds a factor that has a low value, a high value and perhaps their midpoint.
    #[must_use]
    pub fn with_numbers(mut self, name: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        self.factors.push((name.into(), Column::Numbers(values.into_iter().collect())));
        self
    }

    /// Adds a factor that has two labels. Of −/+, low/high, no/yes, baixo/alto and the like the
    /// first is the low level; of other labels, the first in natural order (T2 before T10).
    #[must_use]
    pub fn with_labels(mut self, name: impl Into<String>, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let labels = labels.into_iter().map(Into::into).collect();
        self.factors.push((name.into(), Column::Labels(labels)));
        self
    }

    /// Says which block each run belongs to. A single block is the same as none.
    #[must_use]
    pub fn with_blocks(mut self, name: impl Into<String>, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.blocks = Some((name.into(), labels.into_iter().map(Into::into).collect()));
        self
    }

    fn check_columns(&self) -> Result<(), FactorialError> {
        let expected = self.values.len();
        if expected == 0 {
            return Err(FactorialError::NoRuns);
        }
        if !(1..=MAX_FACTORS).contains(&self.factors.len()) {
            return Err(FactorialError::FactorCount { count: self.factors.len() });
        }
        let mut columns = vec![(&self.response, expected, self.values.as_slice())];
        columns.extend(self.factors.iter().map(|(name, column)| match column {
            Column::Numbers(values) => (name, values.len(), values.as_slice()),
            Column::Labels(labels) => (name, labels.len(), &[][..]),
        }));
        columns.extend(self.blocks.iter().map(|(name, labels)| (name, labels.len(), &[][..])));
        for (index, &(name, found, numbers)) in columns.iter().enumerate() {
            let column = name.clone();
            if columns[..index].iter().any(|earlier| earlier.0 == name) {
                return Err(FactorialError::RepeatedColumn { column });
            }
            if found != expected {
                return Err(FitError::UnequalLengths { variable: column, found, expected }.into());
            }
            if let Some(row) = numbers.iter().position(|value| !value.is_finite()) {
                return Err(FactorialError::NotFinite { column, row });
            }
        }
        Ok(())
    }
}

/// One row of the experiment, coded.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Run {
    /// The measured response.
    pub response: f64,
    /// −1, 0 or +1 for each factor, in the factors' order.
    pub coded: Vec<i8>,
    /// Whether it is a centre point.
    pub is_centre: bool,
    /// Its block's place in [`Design::blocks`](super::Design::blocks); 0 without blocks.
    pub block: usize,
}

impl Run {
    /// The value of an effect's column in this row.
    pub(super) fn product(&self, word: Word) -> f64 {
        word.factors().map(|factor| f64::from(self.coded[factor])).product()
    }
}

#[derive(Clone, Debug)]
pub(super) struct Blocks {
    pub(super) name: String,
    pub(super) labels: Vec<String>,
}

/// An experiment in which every row is a corner or a centre point.
#[derive(Clone, Debug)]
pub(super) struct Runs {
    pub(super) response: String,
    pub(super) factors: Vec<Factor>,
    pub(super) blocks: Option<Blocks>,
    pub(super) rows: Vec<Run>,
}

impl Runs {
    pub(super) fn code(experiment: &Experiment) -> Result<Self, FactorialError> {
        experiment.check_columns()?;
        let mut rows: Vec<Run> = (experiment.values.iter())
            .map(|&response| Run { response, coded: Vec::new(), is_centre: false, block: 0 })
            .collect();
        let mut factors = Vec::new();
        for (name, column) in &experiment.factors {
            let (factor, coded) = match column {
                Column::Numbers(values) => Factor::from_numbers(name, values)?,
                Column::Labels(labels) => Factor::from_labels(name, labels)?,
            };
            for (row, code) in rows.iter_mut().zip(coded) {
                row.coded.push(code);
                row.is_centre |= code == 0;
            }
            factors.push(factor);
        }
        let blocks = experiment.blocks.as_ref().and_then(|(name, column)| {
            let mut labels: Vec<String> = Vec::new();
            for (row, label) in rows.iter_mut().zip(column) {
                row.block = labels.iter().position(|seen| seen == label).unwrap_or(labels.len());
                if row.block == labels.len() {
                    labels.push(label.clone());
                }
            }
            (labels.len() > 1).then(|| Blocks { name: name.clone(), labels })
        });
        let runs = Self { response: experiment.response.clone(), factors, blocks, rows };
        runs.check_centre_points()?;
        runs.check_corners_vary()?;
        Ok(runs)
    }

    /// At the centre points a numeric factor is at its midpoint. One that has none, such as a
    /// count of 1 or 2, may take each of its levels instead, as a text factor does.
    fn check_centre_points(&self) -> Result<(), FactorialError> {
        let centre_rows = || self.rows.iter().enumerate().filter(|(_, run)| run.is_centre);
        for (index, other) in self.factors.iter().enumerate() {
            let Levels::Numbers { centre, .. } = other.levels else { continue };
            let takes = |code| centre_rows().any(|(_, run)| run.coded[index] == code);
            if centre.is_none() && takes(-1) && takes(1) {
                continue;
            }
            let Some((row, run)) = centre_rows().find(|(_, run)| run.coded[index] != 0) else {
                continue;
            };
            for (factor, &code) in self.factors.iter().zip(&run.coded) {
                if let (Levels::Numbers { low, high, centre: Some(centre) }, 0) = (&factor.levels, code) {
                    return Err(FactorialError::NeitherCornerNorCentre {
                        factor: factor.name.clone(),
                        levels: [low, centre, high].map(f64::to_string).into(),
                        other: other.name.clone(),
                        row,
                    });
                }
            }
        }
        Ok(())
    }

    /// A factor that changes only at the centre points has no effect to estimate.
    fn check_corners_vary(&self) -> Result<(), FactorialError> {
        for (index, factor) in self.factors.iter().enumerate() {
            for level in Level::BOTH {
                if self.corners().all(|(run, _)| f64::from(run.coded[index]) == level.coded()) {
                    return Err(FactorialError::ConstantFactor {
                        factor: factor.name.clone(),
                        level: factor.label(level),
                    });
                }
            }
        }
        Ok(())
    }

    /// The rows that are corners, each with the set of its low factors.
    pub(super) fn corners(&self) -> impl Iterator<Item = (&Run, Word)> {
        self.rows
            .iter()
            .filter(|run| !run.is_centre)
            .map(|run| (run, Word::of((0..run.coded.len()).filter(|&factor| run.coded[factor] < 0))))
    }

    pub(super) fn block_count(&self) -> usize {
        self.blocks.as_ref().map_or(1, |blocks| blocks.labels.len())
    }

    pub(super) fn blocks_with_corners(&self) -> BTreeSet<usize> {
        self.corners().map(|(run, _)| run.block).collect()
    }

    pub(super) fn position(&self, name: &str) -> Result<usize, FactorialError> {
        self.factors.iter().position(|factor| factor.name == name).ok_or_else(|| {
            let available = self.factors.iter().map(|factor| factor.name.clone()).collect();
            FactorialError::UnknownFactor { factor: name.to_owned(), available }
        })
    }

    pub(super) fn names(&self, word: Word) -> Vec<String> {
        word.factors().map(|factor| self.factors[factor].name.clone()).collect()
    }

    pub(super) fn name(&self, word: Word) -> String {
        self.names(word).join(":")
    }

    /// The effect as a formula spells it.
    pub(super) fn quoted(&self, word: Word) -> String {
        self.names(word).iter().map(|name| Formula::quote(name)).collect::<Vec<_>>().join(":")
    }

    /// The response against quoted terms.
    pub(super) fn formula(&self, terms: &[String]) -> Result<Formula, FactorialError> {
        Ok(format!("{} ~ {}", Formula::quote(&self.response), terms.join(" + ")).parse()?)
    }
}
