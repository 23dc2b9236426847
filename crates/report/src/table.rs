//! A table of results, and its exports.

use cavaco_units::significant;
use serde::{Serialize, Serializer};

/// How a status cell is coloured.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tone {
    /// As it should be.
    Good,
    /// Worth a look.
    Caution,
    /// Wrong.
    Bad,
}

/// One cell. Numbers keep full precision and are rounded only when shown.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// Nothing, or a value that is not defined.
    Empty,
    /// Text, shown as it is.
    Text(String),
    /// A measured or computed value.
    Number(f64),
    /// A p value.
    Probability(f64),
    /// A verdict.
    Status(Tone, String),
}

impl Cell {
    /// A p value that may be undefined.
    pub fn probability(p: Option<f64>) -> Self {
        p.map_or(Self::Empty, Self::Probability)
    }

    /// The cell as a reader sees it.
    pub fn display(&self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) | Self::Status(_, text) => text.clone(),
            Self::Number(value) if value.fract() == 0.0 && value.abs() < 1e9 => format!("{}", *value as i64),
            Self::Number(value) => significant(*value, 4),
            Self::Probability(p) if *p < 1e-4 => "<0.0001".to_owned(),
            Self::Probability(p) => format!("{p:.4}"),
        }
    }

    fn number(&self) -> Option<f64> {
        match self {
            Self::Number(value) | Self::Probability(value) => Some(*value),
            _ => None,
        }
    }
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        if value.is_finite() { Self::Number(value) } else { Self::Empty }
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Empty => serializer.serialize_none(),
            Self::Text(text) | Self::Status(_, text) => serializer.serialize_str(text),
            Self::Number(value) | Self::Probability(value) => serializer.serialize_f64(*value),
        }
    }
}

/// A row of cells from values of mixed types.
#[macro_export]
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($crate::Cell::from($cell)),*] };
}

/// Named columns over rows of cells.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Table {
    id: String,
    title: String,
    columns: Vec<String>,
    rows: Vec<Vec<Cell>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

impl Table {
    /// An empty table. A column's heading carries its unit, as in `effect [µm]`.
    pub fn new(
        id: impl Into<String>,
        title: impl Into<String>,
        columns: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        let columns = columns.into_iter().map(Into::into).collect();
        Self { id: id.into(), title: title.into(), columns, rows: Vec::new(), note: None }
    }

    /// Adds a row; a short one is filled with empty cells.
    pub fn push(&mut self, mut row: Vec<Cell>) {
        row.resize(self.columns.len(), Cell::Empty);
        self.rows.push(row);
    }

    /// Adds rows.
    pub fn with_rows(mut self, rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        rows.into_iter().for_each(|row| self.push(row));
        self
    }

    /// Sets the note under the table.
    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.note = Some(note.into());
        self
    }

    /// The same table under another id.
    pub fn with_id(mut self, id: impl Into<String>) -> Self {
        self.id = id.into();
        self
    }

    /// Drops the columns in which every cell is empty.
    pub fn without_empty_columns(mut self) -> Self {
        for column in (0..self.columns.len()).rev() {
            if !self.rows.is_empty() && self.rows.iter().all(|row| row[column].display().is_empty()) {
                self.columns.remove(column);
                self.rows.iter_mut().for_each(|row| drop(row.remove(column)));
            }
        }
        self
    }

    /// The name that its exported files take.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The caption.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The headings.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// The cells, row by row.
    pub fn rows(&self) -> &[Vec<Cell>] {
        &self.rows
    }

    /// The note under the table.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// Whether a column holds numbers, and so aligns to the right.
    pub(crate) fn is_numeric(&self, column: usize) -> bool {
        let cells = || self.rows.iter().map(|row| &row[column]);
        cells().any(|cell| cell.number().is_some())
            || cells().all(|cell| *cell == Cell::Empty || cell.display().parse::<f64>().is_ok())
    }

    /// Comma-separated values at full precision, in UTF-8.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        let exported = |cell: &Cell| match cell.number() {
            Some(value) if value != 0.0 && !(1e-5..1e15).contains(&value.abs()) => format!("{value:e}"),
            Some(value) => value.to_string(),
            None => defused(&cell.display()),
        };
        // Writing rows of equal length to memory cannot fail.
        let _ = writer.write_record(self.columns.iter().map(|heading| defused(heading)));
        for row in &self.rows {
            let _ = writer.write_record(row.iter().map(exported));
        }
        writer.into_inner().unwrap_or_default()
    }

    /// Aligned columns for a terminal.
    pub fn to_text(&self) -> String {
        let shown = |row: &Vec<Cell>| row.iter().map(|cell| cell.display().replace(char::is_control, " ")).collect();
        let lines: Vec<Vec<String>> =
            std::iter::once(self.columns.clone()).chain(self.rows.iter().map(shown)).collect();
        let layout: Vec<(usize, bool)> = (0..self.columns.len())
            .map(|column| {
                let widest = lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
                (widest.min(80), self.is_numeric(column))
            })
            .collect();
        let aligned = |line: &Vec<String>| {
            let cells = line.iter().zip(&layout).map(|(text, &(width, numeric))| {
                if numeric { format!("  {text:>width$}") } else { format!("  {text:<width$}") }
            });
            format!("{}\n", cells.collect::<String>().trim_end())
        };
        lines.iter().map(aligned).collect()
    }
}

/// A spreadsheet runs text that starts like a formula; a leading apostrophe keeps it text.
fn defused(text: &str) -> String {
    let formula = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    if formula && text.parse::<f64>().is_err() { format!("'{text}") } else { text.to_owned() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_keeps_every_digit_and_defuses_formulas() {
        let table = Table::new("t", "T", ["=name", "value"]).with_rows([
            row!["=1+1", -0.1 - 0.2],
            row!["@x, y", f64::NAN],
            row!["-1.5", 1e-20],
        ]);
        let expected = "'=name,value\n'=1+1,-0.30000000000000004\n\"'@x, y\",\n-1.5,1e-20\n";
        assert_eq!(String::from_utf8(table.to_csv()).unwrap(), expected);
    }

    #[test]
    fn text_aligns_numbers_right_and_drops_empty_columns() {
        let table = Table::new("t", "T", ["term", "gap", "p"])
            .with_rows([row!["vf", Cell::Empty, Cell::Probability(0.003427)], row!["µ", "", Cell::Probability(1e-9)]]);
        assert_eq!(table.without_empty_columns().to_text(), "  term        p\n  vf     0.0034\n  µ     <0.0001\n");
    }
}
