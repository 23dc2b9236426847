//! The record of how a file was read.

use cavaco_units::significant;
use serde::Serialize;

use crate::ResponseType;
use crate::error::excerpt;

/// Every decision made in reading a file.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Reading {
    /// The name that messages and reports use.
    pub file: String,
    /// The SHA-256 of the file's bytes, in hexadecimal.
    pub sha256: String,
    /// The kind of file, such as `text table`.
    pub format: String,
    /// The encoding of a text file.
    pub encoding: Option<String>,
    /// The separator of a text table.
    pub separator: Option<String>,
    /// `point`, `comma`, or both where columns differ.
    pub decimal_mark: Option<String>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// The cells read, where a range was given.
    pub range: Option<String>,
    /// The rows that name the columns.
    pub header_rows: Vec<u32>,
    /// The row of units under the names.
    pub unit_row: Option<u32>,
    /// How many rows of data there are.
    pub data_rows: usize,
    /// Rows that hold something other than data: titles, notes, summaries.
    pub skipped_rows: Vec<LeftOut>,
    /// The names of a workbook's sheets or of an instrument's records, where the file holds several.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub records: Vec<String>,
    /// Which of them were read, counted from 1.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub records_read: Vec<usize>,
    /// Samples per second, from an evenly spaced time column or else from the instrument's header.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sample_rate: Option<f64>,
    /// What a frequency response measures, where its unit tells.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response_type: Option<ResponseType>,
    /// What the instrument noted about the measurement, as names and values.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub instrument: Vec<(String, String)>,
    /// The format itself names the columns, so there is no header row to find.
    #[serde(skip)]
    pub(crate) names_its_columns: bool,
    /// What the instrument calls a record that is not a frequency response.
    #[serde(skip)]
    pub(crate) other_function: Option<&'static str>,
}

impl Reading {
    /// The file's name, with the sheet if it has one.
    pub fn place(&self) -> String {
        self.sheet.as_ref().map_or_else(|| self.file.clone(), |sheet| format!("{}, sheet `{sheet}`", self.file))
    }

    /// Keeps an instrument's note, unless it is empty.
    pub(crate) fn note(&mut self, name: &str, value: &str) {
        self.instrument.extend((!value.is_empty()).then(|| (name.to_owned(), excerpt(value))));
    }

    fn record_facts(&self) -> impl Iterator<Item = (String, String)> {
        const LISTED: usize = 100;
        self.records.iter().zip(1..).filter_map(|(name, position)| {
            let is_read = self.records_read.contains(&position);
            let noun = if self.sheet.is_some() { "sheet" } else { "record" };
            let state = if is_read { " (read)" } else { "" };
            (is_read || position <= LISTED).then(|| (format!("{noun} {position}"), format!("{name}{state}")))
        })
    }

    /// The decisions as names and values, for people to read.
    pub fn facts(&self) -> Vec<(String, String)> {
        let rows: Vec<String> = self.header_rows.iter().map(u32::to_string).collect();
        let header = if rows.is_empty() { "none".to_owned() } else { rows.join(" and ") };
        let is_table = self.data_rows > 0;
        let facts = [
            ("format", Some(self.format.clone())),
            ("encoding", self.encoding.clone()),
            ("separator", self.separator.clone()),
            ("decimal mark", self.decimal_mark.clone()),
            ("sheet", self.sheet.clone()),
            ("range", self.range.clone()),
            ("header row", Some(header).filter(|_| !self.names_its_columns).filter(|_| is_table)),
            ("unit row", self.unit_row.map(|row| row.to_string())),
            ("data rows", is_table.then(|| self.data_rows.to_string())),
            ("sample rate", self.sample_rate.map(|rate| format!("{} Hz", significant(rate, 7)))),
            ("response type", self.response_type.map(|kind| kind.to_string())),
            ("SHA-256", Some(self.sha256.clone())),
        ];
        let facts = facts.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?)));
        facts.chain(self.instrument.iter().cloned()).chain(self.record_facts()).collect()
    }
}

/// A row that takes no part in a result.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct LeftOut {
    /// The row in the file or sheet, counted from 1.
    pub row: u32,
    /// Why it is left out.
    pub reason: String,
}

impl LeftOut {
    /// For a row that its reader, rather than the table, finds unusable.
    pub fn new(row: u32, reason: impl Into<String>) -> Self {
        Self { row, reason: reason.into() }
    }
}

/// A doubt about how a file was read.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Caution {
    /// What the doubt is about.
    pub kind: CautionKind,
    /// What was seen.
    pub symptom: String,
    /// Why it matters, or what was assumed.
    pub cause: String,
    /// How to settle it.
    pub remedy: String,
}

impl Caution {
    pub(crate) fn new(
        kind: CautionKind,
        symptom: impl Into<String>,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Self {
        Self { kind, symptom: symptom.into(), cause: cause.into(), remedy: remedy.into() }
    }
}

/// What a [`Caution`] is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CautionKind {
    /// The encoding had to be assumed.
    AssumedEncoding,
    /// A number could be read in two ways.
    AssumedDecimalMark,
    /// A column has no unit where one is needed.
    AssumedUnit,
    /// Where the table lies, or what its rows and columns are, is not certain.
    AssumedLayout,
    /// Labels that may or may not mean the same.
    DoubtfulLabels,
    /// Some of a run's repeated readings are missing.
    MissingReadings,
    /// A workbook's formula has no stored result, or one that may be a placeholder.
    UncalculatedFormula,
}
