//! The options that several kinds share. Each is a flag and a study key of the same name.

use std::cmp::Ordering;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use cavaco_io::{CellRange, Condition, DecimalMark, ReadOptions, Separator};
use cavaco_regression::Confidence;
use cavaco_units::{Measure, Time, Unit};
use clap::Args;

/// Overrides for each guess made in reading a file.
#[derive(Debug, Clone, Default, Args)]
#[command(next_help_heading = "Reading the file")]
pub struct ReadFlags {
    /// Sheet of a workbook or record of an instrument's file, by name or by position from 1
    #[arg(long, visible_alias = "record", value_name = "NAME")]
    sheet: Option<String>,
    /// Cells that hold the table, as in B3:F20
    #[arg(long, value_name = "CELLS")]
    range: Option<CellRange>,
    /// Row of the column names, from 1; 0 if there is none
    #[arg(long, value_name = "ROW")]
    header_row: Option<u32>,
    /// comma, semicolon, tab, pipe, spaces or none
    #[arg(long, value_name = "NAME")]
    separator: Option<Separator>,
    /// Decimal mark: point or comma
    #[arg(long, value_name = "MARK")]
    decimal: Option<DecimalMark>,
    /// Text encoding, as in windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Units of columns, in place of what the file says, as in Ra=uin,v=sfm
    #[arg(long, value_name = "COLUMN=UNIT", value_delimiter = ',', value_parser = assignment)]
    unit: Vec<(String, String)>,
    /// Texts that mark a cell without a value, as in Falha
    #[arg(long, value_name = "TEXT")]
    missing: Vec<String>,
}

impl ReadFlags {
    #[doc(hidden)]
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.sheet.clone_from(&self.sheet);
        options.range.clone_from(&self.range);
        options.header_row = self.header_row;
        options.separator = self.separator;
        options.decimal = self.decimal;
        options.encoding.clone_from(&self.encoding);
        options.units.clone_from(&self.unit);
        options.missing.clone_from(&self.missing);
        options.progress = Some(crate::progress::report);
        options
    }
}

/// Which file an analysis reads, and which of its rows.
#[derive(Debug, Clone, Default, Args)]
pub struct DataFlags {
    /// The data: a text table or a workbook
    #[arg(value_name = "FILE")]
    pub data: Option<PathBuf>,
    /// Use only the rows that meet these conditions, as in tool=A,v>=150
    #[arg(long = "where", value_name = "CONDITION", value_delimiter = ',', help_heading = "Reading the file")]
    pub conditions: Vec<Condition>,
    #[command(flatten)]
    pub reading: ReadFlags,
}

/// How an analysis is reported.
#[derive(Debug, Clone, Args)]
#[command(next_help_heading = "Reporting")]
pub struct ReportFlags {
    /// Heading of the analysis
    #[arg(long, value_name = "TEXT")]
    pub title: Option<String>,
    /// Paragraph under the heading
    #[arg(long, value_name = "TEXT")]
    pub note: Option<String>,
    /// Level of every interval, as a fraction or with %
    #[arg(long, value_name = "LEVEL", default_value = "0.95", value_parser = confidence)]
    pub confidence: Confidence,
    /// Draw only these figures, by name, or none
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub figures: Option<Vec<String>>,
    /// Say, in the report and on every figure, that the data is synthetic
    #[arg(long)]
    pub synthetic: bool,
}

/// `low..high`, as in `120..400` or `0.1mm..0.3mm`. A unit on the high end alone holds for both.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Span<T> {
    pub low: T,
    pub high: T,
}

impl<T: FromStr<Err: ToString> + PartialOrd> FromStr for Span<T> {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (low, high) = text.split_once("..").ok_or("write it as low..high")?;
        let shared = high.parse::<Measure>().ok().and_then(|high| high.unit().cloned()).filter(|_| finite(low).is_ok());
        let low = shared.map_or_else(|| low.to_owned(), |unit| format!("{low} {unit}"));
        let span = Self { low: parse(&low)?, high: parse(high)? };
        match span.low.partial_cmp(&span.high) {
            Some(Ordering::Less) => Ok(span),
            Some(_) => Err("the low end must come first, and be below the high one".to_owned()),
            None => Err("write both ends in the same unit".to_owned()),
        }
    }
}

/// A time in a record, where a bare number is in seconds and not in the minutes of tool life.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct RecordTime(pub Time);

impl FromStr for RecordTime {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        record_time(text).map(Self)
    }
}

/// Reads a [`RecordTime`].
pub fn record_time(text: &str) -> Result<Time, String> {
    finite(text).map(Time::from_seconds).or_else(|_| parse(text))
}

/// A span of [`RecordTime`], in seconds.
pub fn seconds_span(text: &str) -> Result<Span<f64>, String> {
    let Span::<RecordTime> { low, high } = text.parse()?;
    Ok(Span { low: low.0.seconds(), high: high.0.seconds() })
}

/// Any value that reads itself, with its error as clap shows it.
pub fn parse<T: FromStr<Err: ToString>>(text: &str) -> Result<T, String> {
    text.trim().parse().map_err(|error: T::Err| error.to_string())
}

/// A value in `unit`, which is also that of a bare number.
pub fn value_in(text: &str, unit: &str) -> Result<f64, String> {
    parse::<Measure>(text)?.value_in(&Unit::or_label(unit)).map_err(|error| error.to_string())
}

/// `name=value`.
pub fn assignment(text: &str) -> Result<(String, String), String> {
    let parts = text.split_once('=').map(|(name, value)| (name.trim().to_owned(), value.trim().to_owned()));
    parts
        .filter(|(name, value)| !name.is_empty() && !value.is_empty())
        .ok_or_else(|| "write it as name=value".to_owned())
}

/// A finite number.
pub fn finite(text: &str) -> Result<f64, String> {
    let number = text.trim().replace('−', "-").parse::<f64>().ok().filter(|number| number.is_finite());
    number.ok_or_else(|| "write a number, with a decimal point".to_owned())
}

/// `0.95` or `95%`.
pub fn fraction(text: &str) -> Result<f64, String> {
    text.trim().strip_suffix('%').map_or_else(|| finite(text), |percent| Ok(finite(percent)? / 100.0))
}

pub fn confidence(text: &str) -> Result<Confidence, String> {
    Confidence::new(fraction(text)?).map_err(|error| format!("{error}; write 0.95 or 95%"))
}

/// A path's last part, since reports hold no folder of the machine that made them.
pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}
