//! A ready table in the place of a file.

use std::sync::Arc;

use super::frame::Cells;
use super::{Table, lookup};
use crate::{ReadError, ReadOptions};

impl Table {
    /// The table under `name`, with the units and the missing values of `options`.
    pub(crate) fn adopted(mut self, name: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        refuse_layout(options)?;
        let source = Arc::make_mut(&mut self.source);
        name.clone_into(&mut source.reading.file);
        lookup::set_units(source.columns.iter_mut().map(|column| &mut column.heading), &options.units)?;
        for column in &mut source.columns {
            column.missing.extend_from_slice(&options.missing);
        }
        let markers = options.missing_numbers();
        if !markers.is_empty() {
            let cleared = |cells: &Cells| Cells {
                pieces: cells.pieces.iter().map(|piece| piece.without_numbers(&markers)).collect(),
            };
            let columns = self.frame.columns.iter().map(cleared).collect();
            self.frame = Arc::new(self.frame.with_columns(columns));
        }
        Ok(self)
    }
}

/// Whoever gives one of these expects it to change what is read, and it cannot.
fn refuse_layout(options: &ReadOptions) -> Result<(), ReadError> {
    let layout = [
        ("--sheet", options.sheet.is_some()),
        ("--range", options.range.is_some()),
        // A ready table has its names on top.
        ("--header-row", options.header_row.is_some_and(|row| row != 1)),
        ("--separator", options.separator.is_some()),
        ("--decimal", options.decimal.is_some()),
        ("--encoding", options.encoding.is_some()),
    ];
    match layout.iter().find(|(_, is_given)| *is_given) {
        Some((flag, _)) => {
            Err(ReadError::new(format!("{flag} is for files, and this is a ready table"), format!("leave out {flag}")))
        }
        None => Ok(()),
    }
}
