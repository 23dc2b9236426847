//! The regular rows of a big table, read in blocks on all cores.

use std::io::{Cursor, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use polars::prelude::{
    CsvParseOptions, CsvReadOptions, DataFrame, DataType, Field, Float64Chunked, IntoColumn, NullValues, Schema,
    SerReader, StringChunked,
};
use rayon::prelude::*;
use sha2::{Digest, Sha256};

use crate::grid::Cell;
use crate::table::Plain;
use crate::{DecimalMark, ReadOptions, Separator, Table, cells};

/// Small enough to stay in the processor's cache from the read to the parse.
const BLOCK: u64 = 2 << 20;

/// What every row must look like.
pub(super) struct Body {
    separator: u8,
    width: usize,
    decimal_comma: bool,
    is_utf8: bool,
    /// Each column's place among the cells, and whether it holds numbers.
    columns: Vec<(usize, bool)>,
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
        if columns.iter().any(|(place, _)| *place >= width)
            || options.missing.iter().any(|text| text.contains(char::is_numeric))
        {
            return None;
        }
        let kind = |place| if columns.contains(&(place, true)) { DataType::Float64 } else { DataType::String };
        let schema = Arc::new((0..width).map(|place| Field::new(place.to_string().into(), kind(place))).collect());
        let markers = cells::MISSING_MARKERS.iter().copied().chain(options.missing.iter().map(String::as_str));
        let missing = NullValues::AllColumns(markers.map(Into::into).collect());
        Some(Self { separator, width, decimal_comma: decimal == DecimalMark::Comma, is_utf8, columns, schema, missing })
    }

    /// A frame for each block, with the columns in order. The bytes also go through `hasher`.
    pub(super) fn read(
        &self,
        mut source: impl Read + Send,
        hasher: &mut Sha256,
        report: impl Fn(u64) + Send + Sync,
    ) -> Result<Vec<DataFrame>, Irregular> {
        let (mut carried, mut done) = (Vec::new(), 0);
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
        let parsed = blocks.enumerate().par_bridge().map(|(position, block)| {
            let frame = block.and_then(|block| self.parse(&block));
            failed.fetch_or(frame.is_none(), Ordering::Relaxed);
            (position, frame)
        });
        let mut parsed: Vec<(usize, Option<DataFrame>)> = parsed.collect();
        parsed.sort_by_key(|(position, _)| *position);
        let frames: Vec<DataFrame> = parsed.into_iter().map_while(|(_, frame)| frame).collect();
        if failed.into_inner() {
            return Err(Irregular { after_lines: frames.iter().map(|frame| frame.height() as u32).sum() });
        }
        Ok(frames)
    }

    fn parse(&self, block: &[u8]) -> Option<DataFrame> {
        let lines = count(block, b'\n');
        // polars pads short rows, and takes a point for a decimal mark even when told of the comma.
        let regular = count(block, self.separator) == lines * (self.width - 1)
            && !(self.decimal_comma && block.contains(&b'.'))
            && (self.is_utf8 || block.is_ascii());
        let with = |missing: Option<NullValues>| {
            let dialect =
                CsvParseOptions::default().with_separator(self.separator).with_decimal_comma(self.decimal_comma);
            let options = CsvReadOptions::default()
                .with_has_header(false)
                .with_schema(Some(self.schema.clone()))
                .with_n_threads(Some(1))
                .with_parse_options(dialect.with_null_values(missing));
            options.into_reader_with_file_handle(Cursor::new(block)).finish().ok()
        };
        // Looking for markers of missing values slows every cell, so it is the second try.
        let frame = regular.then(|| with(None).or_else(|| with(Some(self.missing.clone()))))??;
        let unused = (0..self.width).filter(|place| !self.columns.iter().any(|(used, _)| used == place));
        if frame.height() != lines || unused.into_iter().any(|place| frame.columns()[place].null_count() != lines) {
            return None;
        }
        let tidied = self.columns.iter().map(|&(place, is_number)| {
            let column = &frame.columns()[place];
            if !is_number {
                let tidy = |text: Option<&str>| {
                    text.map(Cell::from_text).filter(|cell| !cell.is_blank()).map(|cell| cell.text().into_owned())
                };
                return Some(IntoColumn::into_column(
                    column.str().ok()?.iter().map(tidy).collect::<StringChunked>().with_name(column.name().clone()),
                ));
            }
            let numbers = column.f64().ok()?;
            let all = |test: fn(&f64) -> bool| {
                numbers.downcast_iter().all(|chunk| chunk.values().iter().fold(true, |all, value| all & test(value)))
            };
            if all(|value| value.is_finite()) {
                return Some(column.clone());
            }
            let without_nan: Float64Chunked =
                numbers.iter().map(|value| value.filter(|value| !value.is_nan())).collect();
            all(|value| !value.is_infinite())
                .then(|| IntoColumn::into_column(without_nan.with_name(column.name().clone())))
        });
        DataFrame::new(lines, tidied.collect::<Option<_>>()?).ok()
    }
}

fn count(bytes: &[u8], wanted: u8) -> usize {
    // Byte-wide sums over short runs compile to vector instructions.
    bytes
        .chunks(255)
        .map(|run| usize::from(run.iter().fold(0u8, |sum, byte| sum.wrapping_add(u8::from(*byte == wanted)))))
        .sum()
}
