//! From the bytes of a text file to a table, cell by cell.

use crate::{ReadError, ReadOptions, Reading, Table, instrument, text};

pub(crate) fn read(bytes: &[u8], mut reading: Reading, options: &ReadOptions) -> Result<Table, ReadError> {
    if options.sheet.is_some() {
        return Err(ReadError::new("a text file has no sheets", "leave out --sheet"));
    }
    let text::Decoded { text, encoding, caution } = text::decode(bytes, options.encoding.as_deref())?;
    let grid = text::to_grid(&text, options.separator)?;
    reading.format = "text table".to_owned();
    instrument::annotate(&text, &mut reading);
    reading.encoding = Some(encoding);
    reading.separator = grid.separator.map(|separator| separator.to_string());
    Table::from_grid(grid, reading, caution.into_iter().collect(), options)
}
