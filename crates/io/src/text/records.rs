//! Splitting text into rows and cells.

use crate::grid::{Cell, Grid};
use crate::{ReadError, Separator};

pub(super) fn split(text: &str, separator: Separator) -> Result<Grid, ReadError> {
    let mut grid = Grid::new(Some(separator));
    match separator.byte() {
        Some(byte) => split_delimited(text, byte, &mut grid)?,
        None => {
            for (line, number) in text.lines().zip(1..) {
                let cells = if separator == Separator::Spaces { split_on_spaces(line) } else { vec![cell(line)] };
                grid.push(number..=number, cells)?;
            }
        }
    }
    Ok(grid)
}

/// Removes the quotes that stay on a cell when a space comes before them.
fn cell(text: &str) -> Cell {
    let text = text.trim();
    let unquoted = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).filter(|inner| !inner.contains('"'));
    Cell::from_text(unquoted.unwrap_or(text))
}

fn split_delimited(text: &str, separator: u8, grid: &mut Grid) -> Result<(), ReadError> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let (mut offset, mut line) = (0, 1);
    let unreadable = |error| ReadError::new(format!("the text cannot be split: {error}"), "save it again as CSV");
    while reader.read_record(&mut record).map_err(unreadable)? {
        let end = reader.position().byte() as usize;
        let consumed = text.get(offset..end).unwrap_or_default();
        let written = consumed.trim_start_matches('\n');
        let first = line + (consumed.len() - written.len()) as u32;
        let last = first + written.trim_end_matches('\n').matches('\n').count() as u32;
        // A stray quote would swallow the rows after it without a sign.
        if record.iter().any(|field| field.contains('\n') && !written.contains(&quoted(field))) {
            return Err(ReadError::new(
                format!("a quotation mark in row {first} is not closed where its cell ends"),
                "close or remove the quotation mark; inside a quoted cell, write it twice",
            ));
        }
        grid.push(first..=last, record.iter().map(cell).collect())?;
        (offset, line) = (end, last + 1);
    }
    Ok(())
}

fn quoted(field: &str) -> String {
    format!("\"{}\"", field.replace('"', "\"\""))
}

/// Splits at runs of spaces, keeping together `"tool A"`, `Ra [µm]` and `# name`.
fn split_on_spaces(line: &str) -> Vec<Cell> {
    let mut words: Vec<String> = Vec::new();
    let mut in_quotes = false;
    for word in line.split_ascii_whitespace() {
        let is_unit = |word: &str| word.starts_with(['[', '(']);
        match words.last_mut() {
            Some(last) if in_quotes || last == "#" || is_unit(word) && !last.ends_with([']', ')']) && last != "-" => {
                last.push(' ');
                last.push_str(word);
            }
            _ => words.push(word.to_owned()),
        }
        in_quotes = words.last().is_some_and(|last| last.starts_with('"') && (last.len() == 1 || !last.ends_with('"')));
    }
    words.iter().map(|word| cell(word)).collect()
}
