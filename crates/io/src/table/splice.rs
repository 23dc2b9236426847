//! Joining the rows that polars read to the ends of their file.

use std::sync::Arc;

use polars::prelude::{Column as Series, DataFrame, DataType, IntoColumn, UInt32Chunked};

use super::{ColumnKind, RECORD, ROW, Source, Table, numbers_key, texts_key};
use crate::{DecimalMark, ReadError};

/// Columns that need nothing but a plain parse.
pub(crate) struct Plain {
    /// Each column's place in the file, and whether it holds numbers.
    pub(crate) columns: Vec<(usize, bool)>,
    pub(crate) decimal: DecimalMark,
}

impl Table {
    /// The columns, if lines `line` and `line + 1` are both data and no column rests on a guess.
    pub(crate) fn plain_around(&self, line: u32) -> Option<Plain> {
        let rows = self.counters(ROW).ok()?;
        let columns = &self.source.columns;
        let numeric = || columns.iter().filter(|column| column.kind == ColumnKind::Number);
        let decimal = numeric().next()?.decimal;
        let is_plain = rows.windows(2).any(|pair| pair == [line, line + 1])
            && numeric().all(|column| column.decimal == decimal)
            && columns
                .iter()
                .all(|column| column.cautions.is_empty() && !column.dash_is_level && column.kind != ColumnKind::Empty);
        let columns = columns.iter().map(|column| (column.place, column.kind == ColumnKind::Number)).collect();
        is_plain.then_some(Plain { columns, decimal })
    }

    /// Puts the rows of `blocks`, one for each line of the file, after line `line`.
    pub(crate) fn with_rows_inserted(
        self,
        line: u32,
        blocks: Vec<DataFrame>,
        sha256: String,
    ) -> Result<Self, ReadError> {
        let added: usize = blocks.iter().map(DataFrame::height).sum();
        let (mut rows, total) = (self.counters(ROW)?, self.len() + added);
        let before = rows.partition_point(|row| *row <= line);
        let after: Vec<u32> = rows.drain(before..).map(|row| row + added as u32).collect();
        rows.reserve_exact(added + after.len());
        rows.extend(line + 1..line + 1 + added as u32);
        rows.extend(after);
        let counter = |key: &str, values| UInt32Chunked::from_vec(key.into(), values).into_column();
        let mut series = vec![counter(ROW, rows), counter(RECORD, (1..total as u32 + 1).collect())];
        let around = |key: String, middle: &mut dyn Iterator<Item = Series>| -> Result<Series, ReadError> {
            let ends = self.frame.column(&key)?;
            let mut whole = ends.slice(0, before);
            for part in middle.chain([ends.slice(before as i64, ends.len())]) {
                whole.append(&part)?;
            }
            Ok(whole)
        };
        for (index, column) in self.source.columns.iter().enumerate() {
            let mut read = blocks.iter().map(|block| block.columns()[index].clone());
            let nothing = |kind| std::iter::once(Series::full_null("".into(), added, &kind));
            if column.kind != ColumnKind::Number {
                series.push(around(numbers_key(index), &mut nothing(DataType::Float64))?);
                series.push(around(texts_key(index), &mut read)?);
                continue;
            }
            series.push(around(numbers_key(index), &mut read)?);
            // Texts take twice the room of numbers, so they are kept only to name bad cells.
            if self
                .entries(index)?
                .any(|(number, text)| number.is_none() && text.is_some_and(|text| !column.is_missing(text)))
            {
                series.push(around(texts_key(index), &mut nothing(DataType::String))?);
            }
        }
        let mut source: Source = Arc::unwrap_or_clone(self.source);
        source.reading.sha256 = sha256;
        source.reading.data_rows = total;
        source.reading.skipped_rows.iter_mut().filter(|left| left.row > line).for_each(|left| left.row += added as u32);
        Ok(Self { source: Arc::new(source), frame: DataFrame::new(total, series)? })
    }
}
