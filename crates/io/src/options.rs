//! Overrides for each guess that reading makes.

use std::fmt;
use std::str::FromStr;

/// How to read a file. Whatever is left at its default is worked out from the file.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// A WHATWG encoding label, such as `windows-1252`.
    pub encoding: Option<String>,
    /// What stands between the cells of a text table.
    pub separator: Option<Separator>,
    /// The decimal mark of every column.
    pub decimal: Option<DecimalMark>,
    /// The row of the column names, counted from 1; 0 says that there is none.
    pub header_row: Option<u32>,
    /// A workbook's sheet, by name or by position from 1.
    pub sheet: Option<String>,
    /// The cells that hold the table.
    pub range: Option<CellRange>,
    /// Units of columns, by name. They replace what the file says.
    pub units: Vec<(String, String)>,
    /// Further texts that mean "no value", such as `Falha`.
    pub missing: Vec<String>,
    /// Told, while a big file is read, its name and how many of how many bytes are done.
    pub progress: Option<fn(&str, u64, u64)>,
}

impl ReadOptions {
    /// The texts declared missing that are numbers, such as `-999`, for columns that were never text.
    pub(crate) fn missing_numbers(&self) -> Vec<f64> {
        self.missing.iter().filter_map(|text| text.replace(',', ".").parse().ok()).collect()
    }
}

/// What stands between the cells of a row.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// A tab.
    Tab,
    /// `|`
    Pipe,
    /// Runs of spaces or tabs.
    Spaces,
    /// Nothing: the file has one column.
    None,
}

impl Separator {
    pub(crate) fn byte(self) -> Option<u8> {
        match self {
            Self::Comma => Some(b','),
            Self::Semicolon => Some(b';'),
            Self::Tab => Some(b'\t'),
            Self::Pipe => Some(b'|'),
            Self::Spaces | Self::None => None,
        }
    }
}

impl FromStr for Separator {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Ok(match text.to_lowercase().as_str() {
            "," | "comma" => Self::Comma,
            ";" | "semicolon" => Self::Semicolon,
            "\t" | "\\t" | "tab" => Self::Tab,
            "|" | "pipe" => Self::Pipe,
            " " | "space" | "spaces" => Self::Spaces,
            "none" => Self::None,
            _ => return Err(format!("`{text}` is not a separator; use comma, semicolon, tab, pipe, spaces or none")),
        })
    }
}

impl fmt::Display for Separator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// What stands before a number's decimals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1,299.99`
    Point,
    /// `1.299,99`
    Comma,
}

impl DecimalMark {
    pub(crate) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

impl FromStr for DecimalMark {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text.to_lowercase().as_str() {
            "." | "point" | "dot" => Ok(Self::Point),
            "," | "comma" => Ok(Self::Comma),
            _ => Err(format!("`{text}` is not a decimal mark; use point or comma")),
        }
    }
}

impl fmt::Display for DecimalMark {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if *self == Self::Point { "point" } else { "comma" })
    }
}

/// A block of cells as a spreadsheet names it: `B3:F20`, `B3:F` (to the last row) or `B3` (to the end).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct CellRange {
    /// Counted from 0.
    pub(crate) columns: std::ops::RangeInclusive<usize>,
    /// Counted from 1.
    pub(crate) rows: std::ops::RangeInclusive<u32>,
    text: String,
}

impl FromStr for CellRange {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim().replace('$', "").to_uppercase();
        let corner = |corner: &str| -> Option<(Option<usize>, Option<u32>)> {
            let digits = corner.trim_start_matches(|c: char| c.is_ascii_uppercase());
            let letters = Some(&corner[..corner.len() - digits.len()]).filter(|letters| letters.len() <= 3)?;
            let column = letters.bytes().fold(0, |sum, letter| sum * 26 + usize::from(letter - b'A') + 1);
            let row = if digits.is_empty() { None } else { Some(digits.parse().ok().filter(|row| *row > 0)?) };
            Some((column.checked_sub(1), row))
        };
        let (first, last) = text.split_once(':').unwrap_or((&text, ""));
        let range = corner(first).zip(corner(last)).map(|((left, top), (right, bottom))| Self {
            columns: left.unwrap_or(0)..=right.unwrap_or(usize::MAX),
            rows: top.unwrap_or(1)..=bottom.unwrap_or(u32::MAX),
            text: text.clone(),
        });
        range
            .filter(|range| !first.is_empty() && !range.columns.is_empty() && !range.rows.is_empty())
            .ok_or_else(|| format!("`{text}` is not a cell range; write it as B3:F20, top left corner first"))
    }
}

impl fmt::Display for CellRange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// A column's letters in a spreadsheet: 0 is `A`, 26 is `AA`.
pub(crate) fn column_letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", column_letters(index / 26 - 1)) }
}
