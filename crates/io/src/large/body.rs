//! The regular rows of a big table, read in blocks on all cores.

use std::io::{Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use polars::prelude::{
    Column, CsvParseOptions, CsvReadOptions, DataFrame, DataType, Field, NullValues, Schema, SerReader,
};
use rayon::prelude::*;
use sha2::{Digest, Sha256};

use crate::grid::Cell;
use crate::table::{Block, Piece, Plain, PlainColumn, Texts};
use crate::{DecimalMark, ReadOptions, Separator, Table, cells};

/// Small enough to stay in the processor's cache from the read to the parse.
const BLOCK: u64 = 2 << 20;

/// What every row must look like.
pub(super) struct Body {
    separator: u8,
    width: usize,
    decimal_comma: bool,
    is_utf8: bool,
    columns: Vec<PlainColumn>,
    schema: Arc<Schema>,
    missing: NullValues,
}

/// A block held a row that polars might read differently from the usual way.
pub(super) struct Irregular {
    pub(super) after_lines: u32,
}

impl Body {
    /// The rows that continue `ends` after line `head_lines`, which is `last_line`.
    pub(super) fn like(
        ends: &Table,
        head_lines: u32,
        last_line: &[u8],
        is_utf8: bool,
        options: &ReadOptions,
    ) -> Option<Self> {
        let separator = ends.reading().separator.as_ref()?.parse::<Separator>().ok()?.byte()?;
        let width = count(last_line, separator) + 1;
        let Plain { columns, decimal } = ends.plain_around(head_lines)?;
        // A number declared missing would need each spelling of it listed.
        let has_missing_number = options.missing.iter().any(|text| text.contains(char::is_numeric));
        if has_missing_number || columns.iter().any(|column| column.place >= width) {
            return None;
        }
        let holds_numbers = |place| columns.iter().any(|column| column.place == place && column.holds_numbers);
        let kind = |place| if holds_numbers(place) { DataType::Float64 } else { DataType::String };
        let schema = Arc::new((0..width).map(|place| Field::new(place.to_string().into(), kind(place))).collect());
        let markers = cells::MISSING_MARKERS.iter().copied().chain(options.missing.iter().map(String::as_str));
        let missing = NullValues::AllColumns(markers.map(Into::into).collect());
        Some(Self { separator, width, decimal_comma: decimal == DecimalMark::Comma, is_utf8, columns, schema, missing })
    }

    /// The rows of each block. The bytes also go through `hasher`.
    pub(super) fn read(
        &self,
        mut source: impl Read + Send,
        hasher: &mut Sha256,
        report: impl Fn(u64) + Send + Sync,
    ) -> Result<Vec<Block>, Irregular> {
        // The unfinished line at the end of a block opens the next.
        let mut carried = Vec::new();
        let mut done = 0;
        let failed = AtomicBool::new(false);
        let blocks = std::iter::from_fn(|| {
            let mut block = Vec::with_capacity(carried.len() + BLOCK as usize);
            block.append(&mut carried);
            let read = source.by_ref().take(BLOCK).read_to_end(&mut block);
            if failed.load(Ordering::Relaxed) || read.is_ok() && block.is_empty() {
                return None;
            }
            let Some(end) = block.iter().rposition(|byte| *byte == b'\n').filter(|_| read.is_ok()) else {
                failed.store(true, Ordering::Relaxed);
                return Some(None);
            };
            carried = block.split_off(end + 1);
            hasher.update(&block);
            done += block.len() as u64;
            report(done);
            Some(Some(block))
        });
        let parsed = blocks.enumerate().par_bridge().map(|(position, bytes)| {
            let block = bytes.and_then(|bytes| self.parse(&bytes));
            failed.fetch_or(block.is_none(), Ordering::Relaxed);
            (position, block)
        });
        let mut parsed: Vec<(usize, Option<Block>)> = parsed.collect();
        parsed.sort_by_key(|(position, _)| *position);
        let regular: Vec<Block> = parsed.into_iter().map_while(|(_, block)| block).collect();
        if failed.into_inner() {
            return Err(Irregular { after_lines: regular.iter().map(|block| block.lines as u32).sum() });
        }
        Ok(regular)
    }

    fn parse(&self, bytes: &[u8]) -> Option<Block> {
        let lines = count(bytes, b'\n');
        // polars pads short rows, and takes a point for a decimal mark even when told of the comma.
        let is_regular = count(bytes, self.separator) == lines * (self.width - 1)
            && !(self.decimal_comma && bytes.contains(&b'.'))
            && (self.is_utf8 || bytes.is_ascii());
        if !is_regular {
            return None;
        }
        // Looking for markers of missing values slows every cell, so it is the second try.
        let frame = self.frame(bytes, None).or_else(|| self.frame(bytes, Some(self.missing.clone())))?;
        let is_used = |place| self.columns.iter().any(|column| column.place == place);
        let is_blank = |place: usize| frame.columns()[place].null_count() == lines;
        if frame.height() != lines || !(0..self.width).all(|place| is_used(place) || is_blank(place)) {
            return None;
        }
        let pieces = self.columns.iter().map(|column| {
            let cells = &frame.columns()[column.place];
            if column.holds_numbers { numbers(cells) } else { texts(cells) }
        });
        Some(Block { lines, pieces: pieces.collect::<Option<_>>()? })
    }

    fn frame(&self, bytes: &[u8], missing: Option<NullValues>) -> Option<DataFrame> {
        let dialect = CsvParseOptions::default()
            .with_separator(self.separator)
            .with_decimal_comma(self.decimal_comma)
            .with_null_values(missing);
        let options = CsvReadOptions::default()
            .with_has_header(false)
            .with_schema(Some(self.schema.clone()))
            .with_n_threads(Some(1))
            .with_parse_options(dialect);
        options.into_reader_with_file_handle(Cursor::new(bytes)).finish().ok()
    }
}

/// Nothing if one is infinite: polars reads `inf` as a number, and the usual way as a bad cell.
fn numbers(cells: &Column) -> Option<Piece> {
    let parsed = cells.f64().ok()?;
    let mut values = Vec::with_capacity(parsed.len());
    if parsed.null_count() == 0 {
        for chunk in parsed.data_views() {
            values.extend_from_slice(chunk);
        }
    } else {
        values.extend(parsed.iter().map(|value| value.unwrap_or(f64::NAN)));
    }
    let piece = Piece::new(values, Texts::default());
    let is_finite = piece.extremes().is_none_or(|extremes| extremes.least.is_finite() && extremes.greatest.is_finite());
    is_finite.then_some(piece)
}

/// Tidied as the usual way tidies a cell.
fn texts(cells: &Column) -> Option<Piece> {
    let mut texts = Texts::default();
    for text in cells.str().ok()?.iter() {
        texts.push(&Cell::from_text(text.unwrap_or_default()).text());
    }
    Some(Piece::new(Vec::new(), texts))
}

fn count(bytes: &[u8], wanted: u8) -> usize {
    // Byte-wide sums over short runs compile to vector instructions.
    bytes
        .chunks(255)
        .map(|run| usize::from(run.iter().fold(0u8, |sum, byte| sum.wrapping_add(u8::from(*byte == wanted)))))
        .sum()
}
