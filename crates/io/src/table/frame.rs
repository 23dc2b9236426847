//! The cells of a table, by column.

use rayon::prelude::*;

use super::piece::{Entry, Extremes, Piece};

/// Columns of equal length, and where each row came from.
#[derive(Debug)]
pub(super) struct Frame {
    /// Each row's number in the file, rising.
    pub(super) rows: Vec<u32>,
    /// Each row's position among the file's data rows, from 1; nothing while all of them are here.
    records: Option<Vec<u32>>,
    pub(super) columns: Vec<Cells>,
}

impl Frame {
    /// All the data rows of a file.
    pub(super) fn new(rows: Vec<u32>, columns: Vec<Cells>) -> Self {
        Self { rows, records: None, columns }
    }

    /// The same rows with other cells.
    pub(super) fn with_columns(&self, columns: Vec<Cells>) -> Self {
        Self { rows: self.rows.clone(), records: self.records.clone(), columns }
    }

    /// A row's position among the file's data rows, which titles and blank rows do not shift.
    pub(super) fn record(&self, position: usize) -> u32 {
        self.records.as_ref().map_or(position as u32 + 1, |records| records[position])
    }

    /// The rows at `positions`, which rise.
    pub(super) fn take(&self, positions: &[u32]) -> Self {
        // Threads pay only on a long record.
        const LONG: usize = 100_000;
        let take = |cells: &Cells| cells.take(positions);
        let columns = match positions.len() {
            ..LONG => self.columns.iter().map(take).collect(),
            _ => self.columns.par_iter().map(take).collect(),
        };
        Self {
            rows: positions.iter().map(|&position| self.rows[position as usize]).collect(),
            records: Some(positions.iter().map(|&position| self.record(position as usize)).collect()),
            columns,
        }
    }
}

/// One column, in the pieces in which it was read, so that a long one is never copied to join them.
#[derive(Debug)]
pub(super) struct Cells {
    pub(super) pieces: Vec<Piece>,
}

impl From<Piece> for Cells {
    fn from(piece: Piece) -> Self {
        Self { pieces: vec![piece] }
    }
}

impl Cells {
    pub(super) fn len(&self) -> usize {
        self.pieces.iter().map(Piece::len).sum()
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.pieces.iter().flat_map(|piece| (0..piece.len()).map(|position| piece.entry(position)))
    }

    pub(super) fn text(&self, mut position: usize) -> Option<&str> {
        for piece in &self.pieces {
            if position < piece.len() {
                return piece.entry(position).text;
            }
            position -= piece.len();
        }
        None
    }

    /// How many cells have no number.
    pub(super) fn gaps(&self) -> usize {
        self.pieces.iter().map(Piece::gaps).sum()
    }

    pub(super) fn extremes(&self) -> Option<Extremes> {
        self.pieces.iter().filter_map(Piece::extremes).reduce(Extremes::joined)
    }

    /// The numbers where they lie, unless a cell has none.
    pub(super) fn whole(&self) -> Option<Vec<&[f64]>> {
        self.pieces.iter().map(Piece::whole).collect()
    }

    /// The cells at `positions`, which rise.
    pub(super) fn take(&self, mut positions: &[u32]) -> Self {
        let mut pieces = Vec::new();
        let mut start = 0;
        for piece in &self.pieces {
            let end = start + piece.len();
            let (inside, later) = positions.split_at(positions.partition_point(|&position| (position as usize) < end));
            if !inside.is_empty() {
                pieces.push(piece.take(inside.iter().map(|&position| position as usize - start)));
            }
            positions = later;
            start = end;
        }
        Self { pieces }
    }
}
