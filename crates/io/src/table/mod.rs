//! A typed table, held in a polars data frame.

mod build;
mod decimal;
mod extract;
mod field;
mod from_numbers;
mod labels;
mod lookup;
mod need;
mod overview;
mod samples;
mod select;
mod splice;
mod stray;

use std::sync::Arc;

use cavaco_units::Unit;
use polars::prelude::{DataFrame, Float64Chunked, StringChunked};
use serde::Serialize;

pub use extract::Extract;
pub(crate) use extract::assumed_unit;
pub use field::{Field, Life};
pub(crate) use from_numbers::Numbers;
pub use need::Need;
pub use overview::{ColumnOverview, Overview};
pub(crate) use samples::Samples;
pub use select::{Condition, Group};
pub(crate) use splice::Plain;

use crate::heading::Heading;
use crate::{Caution, DecimalMark, ReadError, Reading, cells};

/// The frame's column of rows in the file.
const ROW: &str = "row";
/// The frame's column of positions among the data rows, which titles and blank rows do not shift.
const RECORD: &str = "record";

/// The rows of a file, or some of them, under named columns. Values stay in the file's units
/// until they are [extracted](Self::extract).
#[derive(Debug, Clone)]
pub struct Table {
    source: Arc<Source>,
    /// Beside [`ROW`] and [`RECORD`], each column's numbers and, where it has any, its texts.
    frame: DataFrame,
}

/// What all selections of one file share.
#[derive(Debug, Clone)]
struct Source {
    reading: Reading,
    cautions: Vec<Caution>,
    columns: Vec<Column>,
}

#[derive(Debug, Clone)]
struct Column {
    heading: Heading,
    /// The column in the file, counted from 0.
    place: usize,
    kind: ColumnKind,
    decimal: DecimalMark,
    /// Texts beyond the usual ones that mean "no value".
    missing: Vec<String>,
    /// In a column of `+` and `-`, the dash is a level and not a gap.
    dash_is_level: bool,
    /// Raised only if the column's numbers are used.
    cautions: Vec<Caution>,
}

impl Column {
    fn is_missing(&self, text: &str) -> bool {
        cells::is_missing(text, &self.missing) && !(self.dash_is_level && matches!(text, "-" | "–"))
    }

    fn unit(&self) -> Option<&Unit> {
        self.heading.unit.as_ref()
    }
}

/// What most of a column's cells are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ColumnKind {
    /// Numbers.
    Number,
    /// Lists of tool lives such as `10-9-7`, or lives cut short such as `40+`.
    Lives,
    /// Dates or times of day.
    Date,
    /// Labels.
    Text,
    /// No value at all.
    Empty,
}

/// One cell: its number if it is one, and its text if that was kept.
type Entry<'a> = (Option<f64>, Option<&'a str>);

fn numbers_key(column: usize) -> String {
    format!("number {column}")
}

fn texts_key(column: usize) -> String {
    format!("text {column}")
}

impl Table {
    /// How the file was read.
    pub fn reading(&self) -> &Reading {
        &self.source.reading
    }

    /// Doubts about the file as a whole. Those about a column come with its [`Extract`].
    pub fn cautions(&self) -> &[Caution] {
        &self.source.cautions
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.frame.height()
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The names of the columns, without their units.
    pub fn names(&self) -> Vec<&str> {
        self.source.columns.iter().map(|column| column.heading.name.as_str()).collect()
    }

    fn numbers(&self, column: usize) -> Result<&Float64Chunked, ReadError> {
        Ok(self.frame.column(&numbers_key(column))?.f64()?)
    }

    fn texts(&self, column: usize) -> Option<&StringChunked> {
        self.frame.column(&texts_key(column)).ok()?.str().ok()
    }

    fn entries(&self, column: usize) -> Result<impl Iterator<Item = Entry<'_>>, ReadError> {
        let texts = self.texts(column).into_iter().flat_map(|texts| texts.iter()).chain(std::iter::repeat(None));
        Ok(self.numbers(column)?.iter().zip(texts))
    }

    fn counters(&self, key: &str) -> Result<Vec<u32>, ReadError> {
        Ok(self.frame.column(key)?.u32()?.into_no_null_iter().collect())
    }

    pub(crate) fn error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> ReadError {
        ReadError::new(cause, remedy).in_file(&self.reading().place())
    }
}
