//! Big text tables, through polars.
//!
//! The first and last lines go the usual way, which settles the dialect, the header and the notes
//! below. polars reads the regular rows between them. If any of those is irregular, the whole file
//! goes the usual way instead, so the result does not depend on the route.

mod body;

use std::io::{self, Read, Seek, SeekFrom};

use sha2::{Digest, Sha256};

use crate::instrument::Format;
use crate::limits::{self, MAX_BYTES, MAX_REGULAR_BYTES};
use crate::{ReadError, ReadOptions, Reading, Table, digest, text, text_table};
use body::{Body, Irregular};

/// Smaller files are read quickly enough the usual way.
const WORTHWHILE: u64 = 1 << 20;
/// How much of each end goes the usual way.
const SAMPLE: usize = 64 << 10;

/// Why a file is left to the usual way.
enum Declined {
    /// It is not a plain delimited table.
    Unsuited,
    /// It is one, up to about this row.
    IrregularFrom(u32),
}

// The usual way meets the same fault, and reports it with its place in the whole file.
impl From<io::Error> for Declined {
    fn from(_: io::Error) -> Self {
        Self::Unsuited
    }
}

impl From<ReadError> for Declined {
    fn from(_: ReadError) -> Self {
        Self::Unsuited
    }
}

/// The table, or nothing if the file is left to the usual way. It is then back at its start.
pub(crate) fn read(
    mut file: impl Read + Seek + Send,
    size: u64,
    name: &str,
    options: &ReadOptions,
) -> Result<Option<Table>, ReadError> {
    if !(WORTHWHILE..=MAX_REGULAR_BYTES).contains(&size) {
        return Ok(None);
    }
    match stream(&mut file, size, name, options) {
        Ok(table) => Ok(Some(table)),
        Err(Declined::IrregularFrom(row)) if size > MAX_BYTES => Err(too_large_to_name_the_cell(row).in_file(name)),
        Err(_) => {
            let stuck = |error| ReadError::new(format!("cannot read {name}: {error}"), "copy it to an ordinary file");
            file.rewind().map_err(stuck)?;
            Ok(None)
        }
    }
}

fn too_large_to_name_the_cell(row: u32) -> ReadError {
    let fault = "is blank, has other cells than the rest, or has text among numbers";
    ReadError::new(
        format!("a row at or soon after row {row} {fault}; {}", limits::in_words()),
        "mend that row, or split the file so that the cell can be named",
    )
}

fn stream(
    file: &mut (impl Read + Seek + Send),
    size: u64,
    name: &str,
    options: &ReadOptions,
) -> Result<Table, Declined> {
    let head = first_lines(file)?;
    let tail = last_lines(file, size)?;
    let sample = [&head[..], &tail[..]].concat();
    let decoded = text::decode(&sample, options.encoding.as_deref())?;
    let has_own_format = Format::of(&head).is_some();
    let is_partly_wanted = options.range.is_some() || options.sheet.is_some();
    if has_own_format || is_partly_wanted || decoded.encoding.starts_with("UTF-16") {
        return Err(Declined::Unsuited);
    }

    // The two ends, read as one small file, show what the rows between them must look like.
    let reading = Reading { file: name.to_owned(), ..Reading::default() };
    let ends = text_table::read(&sample, reading, options)?;
    let head_lines = head.iter().filter(|byte| **byte == b'\n').count() as u32;
    let is_utf8 = decoded.encoding.starts_with("UTF-8") && decoded.caution.is_none();
    let last_line = head[..head.len() - 1].rsplit(|byte| *byte == b'\n').next().unwrap_or_default();
    let body = Body::like(&ends, head_lines, last_line, is_utf8, options).ok_or(Declined::Unsuited)?;

    let mut hasher = Sha256::new_with_prefix(&head);
    file.seek(SeekFrom::Start(head.len() as u64))?;
    let length = size - sample.len() as u64;
    let report = |done| {
        if let Some(progress) = options.progress {
            progress(name, done, length);
        }
    };
    let blocks = body.read(file.take(length), &mut hasher, report);
    report(length);
    let blocks = blocks.map_err(|Irregular { after_lines }| Declined::IrregularFrom(head_lines + after_lines + 1))?;
    hasher.update(&tail);
    Ok(ends.with_rows_inserted(head_lines, blocks, digest::finish(hasher)))
}

/// The whole lines among the first [`SAMPLE`] bytes.
fn first_lines(file: &mut impl Read) -> Result<Vec<u8>, Declined> {
    let mut head = vec![0; SAMPLE];
    file.read_exact(&mut head)?;
    let last_break = head.iter().rposition(|byte| *byte == b'\n').ok_or(Declined::Unsuited)?;
    head.truncate(last_break + 1);
    Ok(head)
}

/// The whole lines among the last [`SAMPLE`] bytes.
fn last_lines(file: &mut (impl Read + Seek), size: u64) -> Result<Vec<u8>, Declined> {
    let mut tail = vec![0; SAMPLE];
    file.seek(SeekFrom::Start(size - SAMPLE as u64))?;
    file.read_exact(&mut tail)?;
    let first_break = tail.iter().position(|byte| *byte == b'\n').ok_or(Declined::Unsuited)?;
    Ok(tail.split_off(first_break + 1))
}
