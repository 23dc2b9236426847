//! The record of how a file was read.

use serde::Serialize;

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
}

impl Reading {
    /// The file's name, with the sheet if it has one.
    pub fn place(&self) -> String {
        self.sheet.as_ref().map_or_else(|| self.file.clone(), |sheet| format!("{}, sheet `{sheet}`", self.file))
    }

    /// The decisions as names and values, for people to read.
    pub fn facts(&self) -> Vec<(String, String)> {
        let rows: Vec<String> = self.header_rows.iter().map(u32::to_string).collect();
        let facts = [
            ("format", Some(self.format.clone())),
            ("encoding", self.encoding.clone()),
            ("separator", self.separator.clone()),
            ("decimal mark", self.decimal_mark.clone()),
            ("sheet", self.sheet.clone()),
            ("range", self.range.clone()),
            ("header row", Some(if rows.is_empty() { "none".to_owned() } else { rows.join(" and ") })),
            ("unit row", self.unit_row.map(|row| row.to_string())),
            ("data rows", Some(self.data_rows.to_string())),
            ("SHA-256", Some(self.sha256.clone())),
        ];
        facts.into_iter().filter_map(|(name, value)| Some((name.to_owned(), value?))).collect()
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
}
