//! A table at a glance.

use std::collections::BTreeSet;

use serde::Serialize;

use super::{ColumnKind, Entry, Table};
use crate::{Caution, ReadError, Reading};

const FIRST_ROWS: usize = 5;
const MOST_LEVELS: usize = 100;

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
        let first_positions: Vec<u32> = (0..self.len().min(FIRST_ROWS) as u32).collect();
        let head = self.take(&first_positions);
        let mut first_rows = vec![Vec::new(); head.len()];
        let mut warnings = self.cautions().to_vec();
        let mut columns = Vec::new();
        for (index, column) in self.source.columns.iter().enumerate() {
            for (row, cell) in first_rows.iter_mut().zip(head.labels(index)) {
                row.push(cell);
            }
            warnings.extend_from_slice(&column.cautions);
            columns.push(self.column_overview(index));
        }
        Ok(Overview { reading: self.reading().clone(), columns, first_rows, warnings })
    }

    fn column_overview(&self, index: usize) -> ColumnOverview {
        let column = &self.source.columns[index];
        let cells = self.cells(index);
        let is_missing =
            |entry: &Entry| entry.number.is_none() && entry.text.is_none_or(|text| column.is_missing(text));
        // A long record without gaps is not walked through.
        let missing = if cells.gaps() == 0 { 0 } else { cells.entries().filter(is_missing).count() };
        let mut levels = BTreeSet::new();
        for Entry { number, text } in cells.entries().filter(|entry| !is_missing(entry)) {
            // A number is one level however it is spelt.
            levels.insert((number.map(f64::to_bits), text.filter(|_| number.is_none())));
            if levels.len() == MOST_LEVELS {
                break;
            }
        }
        let holds_numbers = column.kind == ColumnKind::Number;
        let extremes = cells.extremes().filter(|_| holds_numbers);
        ColumnOverview {
            name: column.heading.name.clone(),
            kind: column.kind,
            unit: column.unit().map(ToString::to_string),
            min: extremes.map(|extremes| extremes.least),
            max: extremes.map(|extremes| extremes.greatest),
            levels: levels.len(),
            missing,
            unreadable: if holds_numbers { cells.gaps() - missing } else { 0 },
        }
    }
}
