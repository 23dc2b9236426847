//! A table from a file that names and types its own columns.

use std::sync::Arc;

use cavaco_units::Unit;
use polars::prelude::{Column as Series, DataFrame, Float64Chunked, IntoColumn, NewChunkedArray, StringChunked};

use super::{Column, ColumnKind, RECORD, ROW, Source, Table, lookup, numbers_key, texts_key};
use crate::heading::Heading;
use crate::{Caution, DecimalMark, ReadError, ReadOptions, Reading};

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
        let mut taken = std::collections::BTreeSet::new();
        for (position, (heading, _)) in given.iter_mut().enumerate() {
            while !taken.insert(heading.name.clone()) {
                heading.name = format!("{}_{}", heading.name, position + 1);
            }
        }
        for (name, unit) in &options.units {
            for position in lookup::readings(&given.iter().map(|(heading, _)| heading).collect::<Vec<_>>(), name)?.1 {
                given[position].0.unit = Some(Unit::or_label(unit));
            }
        }
        let column = |heading, place, kind| Column {
            heading,
            place,
            kind,
            decimal: DecimalMark::Point,
            missing: options.missing.clone(),
            dash_is_level: false,
            cautions: Vec::new(),
        };
        let markers: Vec<f64> = options.missing.iter().filter_map(|text| text.replace(',', ".").parse().ok()).collect();
        let positions: Vec<u32> = (1..=height as u32).collect();
        let lines = lines.unwrap_or_else(|| positions.clone());
        let mut series = vec![Series::new(ROW.into(), lines), Series::new(RECORD.into(), positions)];
        let mut columns = Vec::new();
        for (index, (heading, values)) in given.into_iter().enumerate() {
            let is_present = |value: &f64| value.is_finite() && !markers.contains(value);
            let kind = if values.iter().any(is_present) { ColumnKind::Number } else { ColumnKind::Empty };
            let key = numbers_key(index).into();
            let values = if values.iter().all(is_present) {
                Float64Chunked::from_vec(key, values)
            } else {
                Float64Chunked::from_iter_options(key, values.into_iter().map(|value| Some(value).filter(is_present)))
            };
            series.push(values.into_column());
            columns.push(column(heading, index, kind));
        }
        if comments.iter().any(Option::is_some) {
            let index = columns.len();
            let no_numbers = std::iter::repeat_n(None, height);
            series.push(Float64Chunked::from_iter_options(numbers_key(index).into(), no_numbers).into_column());
            series.push(StringChunked::from_iter_options(texts_key(index).into(), comments.into_iter()).into_column());
            columns.push(column(Heading::parse("Comment"), index, ColumnKind::Text));
        }
        reading.data_rows = height;
        reading.names_its_columns = true;
        Ok(Self { frame: DataFrame::new(height, series)?, source: Arc::new(Source { reading, cautions, columns }) })
    }
}
