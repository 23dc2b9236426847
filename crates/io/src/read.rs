//! From a file to a table.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use sha2::{Digest, Sha256};

use crate::grid::Grid;
use crate::instrument::{self, Format, gzip};
use crate::large::{self, Declined};
use crate::layout::Layout;
use crate::{ReadError, ReadOptions, Reading, Table, text, workbook};

/// The limit for a file that is held in memory as cells, which takes about ten times its size.
const MAX_BYTES: u64 = 256 << 20;
/// The limit for a table that polars reads, which takes little more than its size.
const MAX_REGULAR_BYTES: u64 = 4 << 30;

fn read_bytes(path: &Path) -> Result<Vec<u8>, ReadError> {
    let mut bytes = Vec::new();
    // A pipe or a device has no size to check beforehand.
    File::open(path).and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes)).map_err(|error| {
        ReadError::new(format!("cannot read {}: {error}", path.display()), "check the file's name and folder")
    })?;
    if bytes.len() as u64 > MAX_BYTES {
        Err(too_large(Declined::Unsuited).in_file(&path.display().to_string()))
    } else {
        Ok(bytes)
    }
}

fn too_large(reason: Declined) -> ReadError {
    let (any, regular) = (MAX_BYTES >> 20, MAX_REGULAR_BYTES >> 30);
    let limits = format!(
        "the limit is {any} MiB, or {regular} GiB for a table of regular rows separated by commas, semicolons or tabs"
    );
    match reason {
        Declined::Unsuited => {
            ReadError::new(format!("the file is too large: {limits}"), "split it, or export a shorter record")
        }
        Declined::IrregularFrom(row) => ReadError::new(
            format!(
                "a row at or soon after row {row} is blank, has other cells than the rest, or has text among numbers; {limits}"
            ),
            "mend that row, or split the file so that the cell can be named",
        ),
    }
}

pub(crate) fn hexadecimal(digest: &[u8]) -> String {
    digest.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A text file's content, in whatever encoding an editor saved it, with `\n` at each line's end, and how it was read.
pub fn read_text(path: &Path) -> Result<(String, Reading), ReadError> {
    let (bytes, file) = (read_bytes(path)?, path.display().to_string());
    let decoded = text::decode(&bytes, None).map_err(|error| error.in_file(&file))?;
    let (sha256, encoding) = (hexadecimal(&Sha256::digest(&bytes)), Some(decoded.encoding));
    Ok((decoded.text.into_owned(), Reading { file, sha256, format: "text".to_owned(), encoding, ..Reading::default() }))
}

impl Table {
    /// Reads the file at `path`. Messages and reports call it `name`.
    pub fn open(path: &Path, name: &str, options: &ReadOptions) -> Result<Self, ReadError> {
        let size = std::fs::metadata(path).map_or(0, |metadata| metadata.len());
        let fast = match size {
            large::WORTHWHILE..=MAX_REGULAR_BYTES => large::read(path, size, name, options),
            _ => Err(Declined::Unsuited),
        };
        match fast {
            Ok(table) => Ok(table.with_signal_facts()),
            Err(reason) if size > MAX_BYTES => Err(too_large(reason).in_file(name)),
            Err(_) => Self::from_bytes(name, &read_bytes(path)?, options),
        }
    }

    /// Reads a file's content. Messages and reports call it `name`.
    pub fn from_bytes(name: &str, bytes: &[u8], options: &ReadOptions) -> Result<Self, ReadError> {
        let sha256 = hexadecimal(&Sha256::digest(bytes));
        let reading = Reading { file: name.to_owned(), sha256, ..Reading::default() };
        any_table(bytes, reading, options).map(Self::with_signal_facts).map_err(|error| error.in_file(name))
    }
}

fn any_table(bytes: &[u8], reading: Reading, options: &ReadOptions) -> Result<Table, ReadError> {
    if gzip::is_gzip(bytes) {
        let instrument = vec![("compression".to_owned(), "gzip".to_owned())];
        return any_table(&gzip::unpack(bytes, MAX_BYTES)?, Reading { instrument, ..reading }, options);
    }
    if let Some(format) = Format::of(bytes) {
        return format.read(bytes, reading, options);
    }
    if let Some(container) = workbook::Container::of(bytes) {
        return workbook::table(container, bytes, reading, options);
    }
    text_table(bytes, reading, options)
}

pub(crate) fn text_table(bytes: &[u8], mut reading: Reading, options: &ReadOptions) -> Result<Table, ReadError> {
    if options.sheet.is_some() {
        return Err(ReadError::new("a text file has no sheets", "leave out --sheet"));
    }
    let text::Decoded { text, encoding, caution } = text::decode(bytes, options.encoding.as_deref())?;
    let grid = text::to_grid(&text, options.separator)?;
    reading.format = "text table".to_owned();
    instrument::annotate(&text, &mut reading);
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
