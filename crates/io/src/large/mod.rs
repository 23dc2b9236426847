//! Big text tables, through polars.
//!
//! The first and last lines go the usual way, which settles the dialect, the header and the notes
//! below. polars reads the regular rows between them. If any of those is irregular, the whole file
//! goes the usual way instead, so the result does not depend on the route.

mod body;

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use sha2::{Digest, Sha256};

use crate::{ReadOptions, Reading, Table, read, text};
use body::{Body, Irregular};

/// Smaller files are read quickly enough the usual way.
pub(crate) const WORTHWHILE: u64 = 1 << 20;
const SAMPLE: usize = 64 << 10;

/// Why a file is left to the usual way.
pub(crate) enum Declined {
    /// It is not a plain delimited table.
    Unsuited,
    /// It is one, up to about this row.
    IrregularFrom(u32),
}

impl From<io::Error> for Declined {
    fn from(_: io::Error) -> Self {
        Self::Unsuited
    }
}

impl From<crate::ReadError> for Declined {
    fn from(_: crate::ReadError) -> Self {
        Self::Unsuited
    }
}

pub(crate) fn read(path: &Path, size: u64, name: &str, options: &ReadOptions) -> Result<Table, Declined> {
    let mut file = File::open(path)?;
    let (head, tail) = ends(&mut file, size)?;
    let sample = [&head[..], &tail[..]].concat();
    let decoded = text::decode(&sample, options.encoding.as_deref())?;
    let has_own_format = crate::instrument::Format::of(&head).is_some();
    if has_own_format || decoded.encoding.starts_with("UTF-16") || options.range.is_some() || options.sheet.is_some() {
        return Err(Declined::Unsuited);
    }
    let reading = Reading { file: name.to_owned(), ..Reading::default() };
    let ends = read::text_table(&sample, reading, options)?;
    let head_lines = head.iter().filter(|byte| **byte == b'\n').count() as u32;
    let is_utf8 = decoded.encoding.starts_with("UTF-8") && decoded.caution.is_none();
    let last_line = head[..head.len() - 1].rsplit(|byte| *byte == b'\n').next().unwrap_or_default();
    let body = Body::like(&ends, head_lines, last_line, is_utf8, options).ok_or(Declined::Unsuited)?;

    let mut hasher = Sha256::new_with_prefix(&head);
    file.seek(SeekFrom::Start(head.len() as u64))?;
    let length = size - sample.len() as u64;
    let report = |done| options.progress.into_iter().for_each(|progress| progress(name, done, length));
    let frames = body.read(file.take(length), &mut hasher, report);
    report(length);
    let frames = frames.map_err(|Irregular { after_lines }| Declined::IrregularFrom(head_lines + after_lines + 1))?;
    hasher.update(&tail);
    Ok(ends.with_rows_inserted(head_lines, frames, read::hexadecimal(&hasher.finalize()))?)
}

/// The first and the last whole lines.
fn ends(file: &mut File, size: u64) -> Result<(Vec<u8>, Vec<u8>), Declined> {
    let (mut head, mut tail) = (vec![0; SAMPLE], vec![0; SAMPLE]);
    file.read_exact(&mut head)?;
    file.seek(SeekFrom::Start(size - SAMPLE as u64))?;
    file.read_exact(&mut tail)?;
    head.truncate(head.iter().rposition(|byte| *byte == b'\n').ok_or(Declined::Unsuited)? + 1);
    tail.drain(..=tail.iter().position(|byte| *byte == b'\n').ok_or(Declined::Unsuited)?);
    Ok((head, tail))
}
