//! A typed table.

mod adopt;
mod build;
mod builder;
mod decimal;
mod extract;
mod field;
mod frame;
mod from_numbers;
mod labels;
mod lookup;
mod need;
mod overview;
mod piece;
mod samples;
mod select;
#[cfg(feature = "polars")]
mod splice;
mod stray;

use std::sync::Arc;

use cavaco_units::Unit;
use serde::Serialize;

pub use builder::TableBuilder;
pub use extract::Extract;
pub(crate) use extract::assumed_unit;
pub use field::Field;
pub(crate) use from_numbers::Numbers;
pub use need::Need;
pub use overview::{ColumnOverview, Overview};
pub(crate) use samples::Samples;
pub use select::{Condition, Group};
#[cfg(feature = "polars")]
pub(crate) use {
    piece::{Piece, Texts},
    splice::{Block, Plain, PlainColumn},
};

use crate::heading::Heading;
use crate::{Caution, DecimalMark, ReadError, Reading, cells};
use frame::{Cells, Frame};
use piece::Entry;

/// The rows of a file, or some of them, under named columns. Values stay in the file's units
/// until they are [extracted](Self::extract).
#[derive(Debug, Clone)]
pub struct Table {
    source: Arc<Source>,
    frame: Arc<Frame>,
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
    /// A column whose type is known, and whose numbers were never text.
    fn typed(heading: Heading, place: usize, kind: ColumnKind) -> Self {
        let decimal = DecimalMark::Point;
        Self { heading, place, kind, decimal, missing: Vec::new(), dash_is_level: false, cautions: Vec::new() }
    }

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
        self.frame.rows.len()
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The names of the columns, without their units.
    pub fn names(&self) -> Vec<&str> {
        self.source.columns.iter().map(|column| column.heading.name.as_str()).collect()
    }

    /// The texts of the cells in which `part` occurs. For cavaco's own crates, and no part of the public promise.
    #[doc(hidden)]
    pub fn texts_containing(&self, part: &str) -> impl Iterator<Item = &str> {
        let pieces = self.frame.columns.iter().flat_map(|cells| &cells.pieces);
        pieces.flat_map(move |piece| piece.texts_containing(part))
    }

    pub(crate) fn reading_mut(&mut self) -> &mut Reading {
        &mut Arc::make_mut(&mut self.source).reading
    }

    fn new(source: Source, frame: Frame) -> Self {
        Self { source: Arc::new(source), frame: Arc::new(frame) }
    }

    /// The rows at `positions`, which rise.
    fn take(&self, positions: &[u32]) -> Self {
        if positions.len() == self.len() {
            return self.clone();
        }
        Self { source: self.source.clone(), frame: Arc::new(self.frame.take(positions)) }
    }

    fn cells(&self, column: usize) -> &Cells {
        &self.frame.columns[column]
    }

    fn entries(&self, column: usize) -> impl Iterator<Item = Entry<'_>> {
        self.cells(column).entries()
    }

    pub(crate) fn error(&self, cause: impl Into<String>, remedy: impl Into<String>) -> ReadError {
        ReadError::new(cause, remedy).in_file(&self.reading().place())
    }
}
