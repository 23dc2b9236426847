//! Working out which character separates the cells.

use std::collections::BTreeMap;

use super::records;
use crate::grid::Grid;
use crate::number::Numeral;
use crate::{ReadError, Separator};

/// In order of preference: a comma or a space may be part of a number, the others may not.
const CANDIDATES: [Separator; 5] =
    [Separator::Tab, Separator::Semicolon, Separator::Pipe, Separator::Comma, Separator::Spaces];
const SAMPLE_LINES: usize = 300;

/// The separator that splits the most rows alike and leaves the fewest other separators inside cells.
pub(super) fn detect(text: &str) -> Result<Separator, ReadError> {
    let sample = sample(text);
    let (mut best, mut best_score) = (Separator::None, 0.0);
    for candidate in CANDIDATES {
        let score = records::split(&sample, candidate).map_or(0.0, |grid| score(&grid, candidate));
        if score > best_score {
            (best, best_score) = (candidate, score);
        }
    }
    if !matches!(best, Separator::Comma | Separator::Spaces) {
        return Ok(best);
    }
    // `1,5` and `1 299` are two cells or one number; a name above them settles which.
    let lines: Vec<&str> = sample.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let is_number = |line: &&str| Numeral::parse(line).is_some();
    let numbers = lines.iter().filter(|line| is_number(line)).count();
    let Some(first) = lines.iter().position(is_number).filter(|_| numbers as f64 >= best_score - 1.0) else {
        return Ok(best);
    };
    let width = |line: &str| records::split(line, best).ok().and_then(|grid| Some(grid.rows.first()?.cells.len()));
    match first.checked_sub(1).and_then(|above| width(lines[above])) {
        Some(names) if names > 1 && Some(names) == width(lines[first]) => Ok(best),
        Some(_) => Ok(Separator::None),
        None if lines.iter().any(|line| is_number(line) && width(line) == Some(1)) => Ok(Separator::None),
        None => Err(ReadError::new(
            format!("`{}` may be one number or two cells, and there is no header to tell", lines[first]),
            format!("pass --separator none for one column, or --separator {best} for two"),
        )),
    }
}

/// The first lines, with what stands inside quotes blanked out, since no separator counts there.
fn sample(text: &str) -> String {
    let end = text.match_indices('\n').nth(SAMPLE_LINES).map_or(text.len(), |(position, _)| position);
    let mut rest = &text[..text.floor_char_boundary(end.min(1 << 20))];
    let mut sample = String::new();
    while let Some((before, after)) = rest.split_once('"') {
        sample.push_str(before);
        let opens_cell = sample.is_empty() || sample.ends_with(['\n', ',', ';', '\t', '|', ' ', '\u{1f}']);
        let (inside, after) = after.split_once('"').filter(|_| opens_cell).unwrap_or(("", after));
        sample.push(if Numeral::parse(inside).is_some() { '0' } else { 'q' });
        // The mark lets a doubled quotation mark open the cell's next part; cells are trimmed of it.
        sample.extend(opens_cell.then_some('\u{1f}'));
        rest = after;
    }
    sample + rest
}

fn score(grid: &Grid, separator: Separator) -> f64 {
    let mut by_width = BTreeMap::<usize, f64>::new();
    for row in &grid.rows {
        let clean = row.cells.iter().filter(|cell| !hides_separator(&cell.text())).count();
        // Words and a value with its unit have spaces too, so only rows of bare numbers speak for them.
        let is_number = |text: &str| Numeral::parse(text).is_some();
        let speaks = separator != Separator::Spaces || row.cells.iter().any(|cell| is_number(&cell.text()));
        if row.cells.len() > 1 && speaks {
            *by_width.entry(row.cells.len()).or_default() += (clean as f64 + 0.1) / (row.cells.len() as f64 + 0.1);
        }
    }
    let best = by_width.into_values().fold(0.0, f64::max);
    // One title with a comma in it does not make a column of numbers a table.
    if best * 10.0 < grid.rows.len().min(30) as f64 { 0.0 } else { best }
}

fn hides_separator(cell: &str) -> bool {
    let numbers = cell.split(' ').filter(|word| Numeral::parse(word).is_some()).count();
    Numeral::parse(cell).is_none() && (cell.contains(['\t', ';', '|', ',']) || numbers > 1)
}
