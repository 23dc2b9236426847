//! A file's cells before anything is known of their meaning.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use crate::options::CellRange;
use crate::{ReadError, Separator};

/// Far above any lab sheet, and the limit of Excel itself.
pub(crate) const MAX_COLUMNS: usize = 16_384;

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cell {
    Blank,
    Text(String),
    /// A number that a workbook stores as one, and that no decimal mark can change.
    Number(f64),
}

impl Cell {
    /// Trims the text and composes its accents, so that equal-looking labels are equal.
    pub(crate) fn from_text(text: &str) -> Self {
        let invisible = |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}');
        match text.trim_matches(invisible) {
            "" => Self::Blank,
            text if text.is_ascii() => Self::Text(text.to_owned()),
            text => Self::Text(text.nfc().collect()),
        }
    }

    pub(crate) fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Blank => "".into(),
            Self::Text(text) => text.as_str().into(),
            Self::Number(value) => value.to_string().into(),
        }
    }

    pub(crate) fn is_blank(&self) -> bool {
        *self == Self::Blank
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Row {
    /// The line of the file or the row of the sheet, counted from 1.
    pub(crate) number: u32,
    pub(crate) after_blank: bool,
    pub(crate) cells: Vec<Cell>,
}

impl Row {
    pub(crate) fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Blank)
    }

    /// One past the last cell that holds something.
    pub(crate) fn extent(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_blank()).map_or(0, |last| last + 1)
    }

    pub(crate) fn filled(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.cells.iter().enumerate().filter(|(_, cell)| !cell.is_blank())
    }

    pub(crate) fn excerpt(&self) -> String {
        crate::error::excerpt(&self.filled().take(30).map(|(_, cell)| cell.text()).collect::<Vec<_>>().join(" | "))
    }
}

/// The rows that hold something.
#[derive(Debug, Default)]
pub(crate) struct Grid {
    pub(crate) rows: Vec<Row>,
    /// What split the rows of a text file; a sheet has none.
    pub(crate) separator: Option<Separator>,
    /// The line after the last one pushed; a cell with line breaks spans several.
    next_line: u32,
}

impl Grid {
    pub(crate) fn new(separator: Option<Separator>) -> Self {
        Self { separator, ..Self::default() }
    }

    /// Adds the row that spans `lines`, unless it is blank or a ruled line.
    pub(crate) fn push(&mut self, lines: std::ops::RangeInclusive<u32>, mut cells: Vec<Cell>) -> Result<(), ReadError> {
        let Some(last) = cells.iter().rposition(|cell| !cell.is_blank()) else { return Ok(()) };
        if last >= MAX_COLUMNS {
            return Err(ReadError::new(
                format!("row {} has {} columns, and the limit is {MAX_COLUMNS}", lines.start(), last + 1),
                "put each variable in a column and each observation in a row",
            ));
        }
        cells.truncate(MAX_COLUMNS);
        let is_rule = |cell: &Cell| matches!(cell, Cell::Text(text) if text.len() > 2 && text.bytes().all(|byte| b"-=:+_".contains(&byte)));
        if cells.iter().all(|cell| cell.is_blank() || is_rule(cell)) {
            return Ok(());
        }
        let after_blank = !self.rows.is_empty() && *lines.start() > self.next_line;
        self.rows.push(Row { number: *lines.start(), after_blank, cells });
        self.next_line = lines.end().saturating_add(1);
        Ok(())
    }

    /// Blanks what lies outside `range`, so that the rest keep their places.
    pub(crate) fn restrict(&mut self, range: &CellRange) {
        for row in &mut self.rows {
            row.cells.truncate(range.columns.end().saturating_add(1));
            row.cells.iter_mut().take(*range.columns.start()).for_each(|cell| *cell = Cell::Blank);
        }
        self.rows.retain(|row| range.rows.contains(&row.number) && row.extent() > 0);
    }
}
