//! A table from a file that names and types its own columns.

use std::collections::BTreeSet;

use super::frame::{Cells, Frame};
use super::piece::{Piece, Texts};
use super::{Column, ColumnKind, Source, Table, lookup};
use crate::heading::Heading;
use crate::{Caution, ReadError, ReadOptions, Reading};

/// Columns of equal length, as an instrument wrote them.
#[derive(Debug, Default)]
pub(crate) struct Numbers {
    /// What is not finite is missing.
    pub(crate) columns: Vec<(Heading, Vec<f64>)>,
    /// The line of each sample, where each has its own; otherwise samples are counted from 1.
    pub(crate) lines: Option<Vec<u32>>,
    /// A note on each sample, or nothing.
    pub(crate) comments: Vec<Option<String>>,
    pub(crate) cautions: Vec<Caution>,
}

impl Table {
    pub(crate) fn from_numbers(
        numbers: Numbers,
        mut reading: Reading,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        let Numbers { columns: mut given, lines, comments, cautions } = numbers;
        let height = given.first().map_or(0, |(_, values)| values.len());
        if height == 0 {
            return Err(ReadError::new("the file holds no samples", "check that the export worked"));
        }
        let mut taken = BTreeSet::new();
        for (position, (heading, _)) in given.iter_mut().enumerate() {
            while !taken.insert(heading.name.clone()) {
                heading.name = format!("{}_{}", heading.name, position + 1);
            }
        }
        lookup::set_units(given.iter_mut().map(|(heading, _)| heading), &options.units)?;

        let column =
            |heading, place, kind| Column { missing: options.missing.clone(), ..Column::typed(heading, place, kind) };
        let markers = options.missing_numbers();
        let mut columns = Vec::new();
        let mut stored = Vec::new();
        for (place, (heading, mut values)) in given.into_iter().enumerate() {
            for value in values.iter_mut().filter(|value| value.is_infinite() || markers.contains(value)) {
                *value = f64::NAN;
            }
            let piece = Piece::new(values, Texts::default());
            let kind = if piece.gaps() < piece.len() { ColumnKind::Number } else { ColumnKind::Empty };
            columns.push(column(heading, place, kind));
            stored.push(Cells::from(piece));
        }
        if comments.iter().any(Option::is_some) {
            let texts = comments.into_iter().map(Option::unwrap_or_default).collect();
            columns.push(column(Heading::parse("Comment"), columns.len(), ColumnKind::Text));
            stored.push(Cells::from(Piece::new(Vec::new(), texts)));
        }
        let rows = lines.unwrap_or_else(|| (1..=height as u32).collect());
        // Whatever reads a table counts on its columns being equally long.
        if rows.len() != height || stored.iter().any(|cells| cells.len() != height) {
            return Err(ReadError::new("the file's columns differ in length", "export or copy it again"));
        }
        reading.data_rows = height;
        reading.names_its_columns = true;
        Ok(Self::new(Source { reading, cautions, columns }, Frame::new(rows, stored)))
    }
}
