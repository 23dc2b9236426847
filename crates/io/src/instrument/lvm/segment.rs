//! Splitting a LabVIEW measurement file into its segments.

use std::collections::BTreeMap;

use crate::error::excerpt;
use crate::grid::MAX_COLUMNS;
use crate::instrument::parts::{damaged, number};
use crate::{LeftOut, ReadError};

/// The rows of a header, by their first cell.
pub(super) type Tags<'a> = BTreeMap<&'a str, Vec<&'a str>>;

/// The rows under one header.
pub(super) struct Segment<'a> {
    pub(super) tags: Tags<'a>,
    /// The heading row, without `Comment`.
    pub(super) names: Vec<&'a str>,
    /// A blank cell is NaN.
    pub(super) columns: Vec<Vec<f64>>,
    pub(super) lines: Vec<u32>,
    pub(super) comments: Vec<Option<String>>,
}

impl<'a> Segment<'a> {
    /// What the header says under `name` about the channel in `column`.
    pub(super) fn tag(&self, name: &str, column: usize) -> Option<&'a str> {
        cell(&self.tags, name, column)
    }

    /// Adds a row of data, or tells that it holds no value.
    fn push(&mut self, cells: &[&str], row: u32) -> Result<bool, ReadError> {
        let (values, notes) = cells.split_at(cells.len().min(self.names.len()));
        if values.iter().all(|cell| cell.is_empty()) {
            return Ok(false);
        }
        for (position, column) in self.columns.iter_mut().enumerate() {
            column.push(match values.get(position) {
                None | Some(&"") => f64::NAN,
                Some(text) => number(text).ok_or_else(|| {
                    damaged(format!(
                        "row {row}, column `{}`: `{}` is not a number",
                        self.names[position],
                        excerpt(text)
                    ))
                })?,
            });
        }
        self.lines.push(row);
        self.comments.push(Some(unescape(notes.join(" ").trim())).filter(|comment| !comment.is_empty()));
        Ok(true)
    }
}

pub(super) fn cell<'a>(tags: &Tags<'a>, name: &str, column: usize) -> Option<&'a str> {
    tags.get(name)?.get(column).copied().filter(|text| !text.is_empty())
}

/// LabVIEW writes a separator or a line break inside a text as a backslash and two hexadecimal digits.
pub(super) fn unescape(text: &str) -> String {
    let escapes = [("\\2C", ","), ("\\2c", ","), ("\\09", " "), ("\\0A", " "), ("\\0D", ""), ("\\5C", "\\")];
    escapes.iter().fold(text.to_owned(), |text, (escape, plain)| text.replace(escape, plain))
}

#[derive(Default)]
pub(super) struct File<'a> {
    pub(super) tags: Tags<'a>,
    pub(super) segments: Vec<Segment<'a>>,
    pub(super) skipped: Vec<LeftOut>,
}

pub(super) fn split(text: &str) -> Result<File<'_>, ReadError> {
    let separator = text.lines().take(20).find_map(|line| line.strip_prefix("Separator")?.chars().next());
    let separator = separator.unwrap_or('\t');
    let (mut file, mut pending) = (File::default(), Tags::new());
    let (mut in_special_block, mut values, mut header_start) = (false, 0, 0);
    for (line, row) in text.lines().zip(1..) {
        let mut cells: Vec<&str> = line.split(separator).map(str::trim).collect();
        match cells[0] {
            "***Start_Special***" => in_special_block = true,
            "***End_Special***" => in_special_block = false,
            _ if in_special_block || cells.iter().all(|cell| cell.is_empty()) => {}
            "***End_of_Header***" if file.tags.is_empty() => file.tags = std::mem::take(&mut pending),
            "X_Value" => {
                while matches!(cells.last(), Some(&("" | "Comment"))) {
                    cells.pop();
                }
                if cells.len() > MAX_COLUMNS {
                    return Err(damaged(format!("row {row} names more than {MAX_COLUMNS} columns")));
                }
                let (tags, columns) = (std::mem::take(&mut pending), vec![Vec::new(); cells.len()]);
                file.segments.push(Segment { tags, names: cells, columns, lines: Vec::new(), comments: Vec::new() });
            }
            first if first.is_empty() || number(first).is_some() => {
                let Some(segment) = file.segments.last_mut().filter(|_| pending.is_empty()) else {
                    let cause = format!("the header from row {header_start} has no X_Value row before row {row}");
                    return Err(damaged(cause));
                };
                // Even a blank cell takes a byte, so memory stays in proportion to the file.
                values += segment.names.len();
                if values > 4 * text.len() {
                    return Err(damaged("most rows have far fewer cells than the header names"));
                }
                if !segment.push(&cells, row)? {
                    file.skipped.push(LeftOut { row, reason: format!("a comment: {}", excerpt(line.trim())) });
                }
            }
            tag => {
                header_start = if pending.is_empty() { row } else { header_start };
                pending.insert(tag, cells);
            }
        }
    }
    if !pending.is_empty() || in_special_block {
        return Err(damaged(format!("the file ends inside the header that starts in row {header_start}")));
    }
    file.segments.retain(|segment| !segment.lines.is_empty());
    Ok(file)
}
