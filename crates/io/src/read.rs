//! From a file to a table.

use std::path::Path;

use sha2::{Digest, Sha256};

use crate::grid::Grid;
use crate::layout::Layout;
use crate::{ReadError, ReadOptions, Reading, Table, text};

fn read_bytes(path: &Path) -> Result<Vec<u8>, ReadError> {
    std::fs::read(path).map_err(|error| {
        ReadError::new(format!("cannot read {}: {error}", path.display()), "check the file's name and folder")
    })
}

/// A text file's content, in whatever encoding an editor saved it, with `\n` at each line's end.
pub fn read_text(path: &Path) -> Result<String, ReadError> {
    let bytes = read_bytes(path)?;
    Ok(text::decode(&bytes, None).map_err(|error| error.in_file(&path.display().to_string()))?.text.into_owned())
}

impl Table {
    /// Reads the file at `path`. Messages and reports call it `name`.
    pub fn open(path: &Path, name: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        Self::from_bytes(name, &read_bytes(path)?, options)
    }

    /// Reads a file's content. Messages and reports call it `name`.
    pub fn from_bytes(name: &str, bytes: &[u8], options: &ReadOptions) -> Result<Self, ReadError> {
        let sha256 = Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
        let reading = Reading { file: name.to_owned(), sha256, ..Reading::default() };
        text_table(bytes, reading, options).map_err(|error| error.in_file(name))
    }
}

fn text_table(bytes: &[u8], mut reading: Reading, options: &ReadOptions) -> Result<Table, ReadError> {
    if options.sheet.is_some() {
        return Err(ReadError::new("a text file has no sheets", "leave out --sheet"));
    }
    let text::Decoded { text, encoding, caution } = text::decode(bytes, options.encoding.as_deref())?;
    let grid = text::to_grid(&text, options.separator)?;
    reading.format = "text table".to_owned();
    reading.encoding = Some(encoding);
    reading.separator = grid.separator.map(|separator| separator.to_string());
    from_grid(grid, reading, caution.into_iter().collect(), options)
}

pub(crate) fn from_grid(
    mut grid: Grid,
    mut reading: Reading,
    mut cautions: Vec<crate::Caution>,
    options: &ReadOptions,
) -> Result<Table, ReadError> {
    if let Some(range) = &options.range {
        grid.restrict(range);
        reading.range = Some(range.to_string());
    }
    let mut layout = Layout::find(&grid, options)?;
    cautions.append(&mut layout.cautions);
    Table::from_layout(&grid, layout, reading, cautions, options)
}
