//! A table at a glance.

use std::collections::BTreeSet;

use polars::prelude::ChunkAgg;
use serde::Serialize;

use super::{ColumnKind, Entry, Table};
use crate::{Caution, ReadError, Reading};

const FIRST_ROWS: usize = 5;

/// How a file was read and what it holds.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Overview {
    /// The decisions made.
    #[serde(flatten)]
    pub reading: Reading,
    /// Each column's type, unit and range.
    pub columns: Vec<ColumnOverview>,
    /// The first rows as understood, with nothing for a missing cell.
    pub first_rows: Vec<Vec<Option<String>>>,
    /// Every doubt, about the file and about its columns.
    pub warnings: Vec<Caution>,
}

/// One column at a glance, in the file's own unit.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct ColumnOverview {
    /// The name, without the unit.
    pub name: String,
    /// What most cells are.
    #[serde(rename = "type")]
    pub kind: ColumnKind,
    /// The unit, if one is stated.
    pub unit: Option<String>,
    /// The smallest number.
    pub min: Option<f64>,
    /// The largest number.
    pub max: Option<f64>,
    /// How many different values there are, counted up to 100.
    pub levels: usize,
    /// How many cells are missing.
    pub missing: usize,
    /// How many cells of a number column cannot be read as numbers.
    pub unreadable: usize,
}

impl Table {
    /// The decisions made in reading, each column's type and range, and the first rows.
    pub fn overview(&self) -> Result<Overview, ReadError> {
        let head = Self { source: self.source.clone(), frame: self.frame.head(Some(FIRST_ROWS)) };
        let mut first_rows = vec![Vec::new(); head.len()];
        let mut warnings = self.cautions().to_vec();
        let mut columns = Vec::new();
        for (index, column) in self.source.columns.iter().enumerate() {
            first_rows.iter_mut().zip(head.labels(index)?).for_each(|(row, cell)| row.push(cell));
            warnings.extend(column.cautions.iter().cloned());
            let is_missing =
                |(number, text): &Entry| number.is_none() && text.is_none_or(|text| column.is_missing(text));
            let gaps = self.numbers(index)?.null_count();
            let missing = if gaps == 0 { 0 } else { self.entries(index)?.filter(is_missing).count() };
            let unreadable = if column.kind == ColumnKind::Number { gaps - missing } else { 0 };
            let mut levels = BTreeSet::new();
            for (number, text) in self.entries(index)?.filter(|entry| !is_missing(entry)) {
                if levels.insert((number.map(f64::to_bits), text.filter(|_| number.is_none()))) && levels.len() == 100 {
                    break;
                }
            }
            let numbers = Some(self.numbers(index)?).filter(|_| column.kind == ColumnKind::Number);
            columns.push(ColumnOverview {
                name: column.heading.name.clone(),
                kind: column.kind,
                unit: column.unit().map(ToString::to_string),
                min: numbers.and_then(ChunkAgg::min),
                max: numbers.and_then(ChunkAgg::max),
                levels: levels.len(),
                missing,
                unreadable,
            });
        }
        Ok(Overview { reading: self.reading().clone(), columns, first_rows, warnings })
    }
}
