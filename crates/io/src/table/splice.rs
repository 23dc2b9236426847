//! Joining the rows that polars read to the ends of their file.

use std::sync::Arc;

use super::frame::{Cells, Frame};
use super::piece::{Entry, Piece};
use super::{Column, ColumnKind, Table};
use crate::DecimalMark;

/// Columns that need nothing but a plain parse.
pub(crate) struct Plain {
    pub(crate) columns: Vec<PlainColumn>,
    pub(crate) decimal: DecimalMark,
}

pub(crate) struct PlainColumn {
    /// Among the cells of a row, from 0.
    pub(crate) place: usize,
    pub(crate) holds_numbers: bool,
}

/// Consecutive lines of a file, each of which is a row.
pub(crate) struct Block {
    pub(crate) lines: usize,
    /// One for each column of the table.
    pub(crate) pieces: Vec<Piece>,
}

impl Table {
    /// The columns, if lines `line` and `line + 1` are both data and no column rests on a guess.
    pub(crate) fn plain_around(&self, line: u32) -> Option<Plain> {
        let columns = &self.source.columns;
        let holds_numbers = |column: &Column| column.kind == ColumnKind::Number;
        let is_certain =
            |column: &Column| column.cautions.is_empty() && !column.dash_is_level && column.kind != ColumnKind::Empty;
        let mut marks = columns.iter().filter(|column| holds_numbers(column)).map(|column| column.decimal);
        let decimal = marks.next()?;
        let is_plain = self.frame.rows.windows(2).any(|pair| pair == [line, line + 1])
            && marks.all(|mark| mark == decimal)
            && columns.iter().all(is_certain);
        let plain = |column: &Column| PlainColumn { place: column.place, holds_numbers: holds_numbers(column) };
        is_plain.then(|| Plain { columns: columns.iter().map(plain).collect(), decimal })
    }

    /// Puts the rows of `blocks` after line `line`.
    pub(crate) fn with_rows_inserted(self, line: u32, blocks: Vec<Block>, sha256: String) -> Self {
        let added: u32 = blocks.iter().map(|block| block.lines as u32).sum();
        let (above, below) = self.frame.rows.split_at(self.frame.rows.partition_point(|row| *row <= line));
        let mut rows = Vec::with_capacity(self.len() + added as usize);
        rows.extend(above);
        rows.extend(line + 1..line + 1 + added);
        rows.extend(below.iter().map(|row| row + added));

        let positions: Vec<u32> = (0..self.len() as u32).collect();
        let (head, tail) = positions.split_at(above.len());
        let mut columns: Vec<Cells> = (0..self.source.columns.len()).map(|column| self.end(column, head)).collect();
        for block in blocks {
            for (cells, piece) in columns.iter_mut().zip(block.pieces) {
                cells.pieces.push(piece);
            }
        }
        for (column, cells) in columns.iter_mut().enumerate() {
            cells.pieces.extend(self.end(column, tail).pieces);
        }

        let mut source = Arc::unwrap_or_clone(self.source);
        source.reading.sha256 = sha256;
        source.reading.data_rows = rows.len();
        for skipped in source.reading.skipped_rows.iter_mut().filter(|skipped| skipped.row > line) {
            skipped.row += added;
        }
        Self::new(source, Frame::new(rows, columns))
    }

    /// A column's cells at one end of the file.
    fn end(&self, column: usize, positions: &[u32]) -> Cells {
        let info = &self.source.columns[column];
        let cells = self.cells(column).take(positions);
        // The numbers between the ends have no texts, so those at the ends keep theirs only to name bad cells.
        let is_bad = |entry: Entry| entry.number.is_none() && entry.text.is_some_and(|text| !info.is_missing(text));
        if info.kind != ColumnKind::Number || self.entries(column).any(is_bad) {
            return cells;
        }
        Cells { pieces: cells.pieces.into_iter().map(Piece::without_texts).collect() }
    }
}
