//! Finding columns by name.

use cavaco_units::Unit;

use super::Table;
use crate::ReadError;
use crate::heading::Heading;
use crate::names::{matches, suggest};

/// The one column that `name` means.
fn column(headings: &[&Heading], name: &str) -> Result<usize, ReadError> {
    let mut found = matches(name, headings.iter().map(|heading| heading.name.as_str()));
    if found.is_empty() {
        let answers =
            |position: &usize| !matches(name, headings[*position].aliases.iter().map(String::as_str)).is_empty();
        found = (0..headings.len()).filter(answers).collect();
    }
    let names: Vec<&str> = headings.iter().map(|heading| heading.name.as_str()).collect();
    match found[..] {
        [position] => Ok(position),
        [] => Err(ReadError::new(format!("there is no column `{name}`"), suggest(name, &names))),
        _ => {
            let candidates: Vec<&str> = found.iter().map(|&position| names[position]).collect();
            Err(ReadError::new(format!("`{name}` may mean {}", candidates.join(" or ")), "write the name exactly"))
        }
    }
}

/// The column `name`, or else its numbered readings (`Ra1`, `Ra 2`, `Ra_3`), with the name as the file spells it.
fn readings(headings: &[&Heading], name: &str) -> Result<(String, Vec<usize>), ReadError> {
    column(headings, name).map(|position| (headings[position].name.clone(), vec![position])).or_else(|error| {
        let stems = headings.iter().map(|heading| {
            let stem = heading.name.trim_end_matches(|c: char| c.is_ascii_digit());
            if stem.len() == heading.name.len() { "" } else { stem.trim_end_matches([' ', '_', '-', '.', '#']) }
        });
        let found = matches(name, stems.clone());
        let stem = found.first().and_then(|&first| stems.clone().nth(first)).filter(|stem| !stem.is_empty());
        stem.filter(|_| found.len() > 1).map(|stem| (stem.to_owned(), found.clone())).ok_or(error)
    })
}

/// Gives each column, or set of readings, that `units` names its unit, in place of the one that it has.
pub(super) fn set_units<'a>(
    headings: impl Iterator<Item = &'a mut Heading>,
    units: &[(String, String)],
) -> Result<(), ReadError> {
    let mut headings: Vec<&mut Heading> = headings.collect();
    for (name, unit) in units {
        let known: Vec<&Heading> = headings.iter().map(|heading| &**heading).collect();
        let (_, positions) = readings(&known, name)?;
        for position in positions {
            headings[position].unit = Some(Unit::or_label(unit));
        }
    }
    Ok(())
}

impl Table {
    fn headings(&self) -> Vec<&Heading> {
        self.source.columns.iter().map(|column| &column.heading).collect()
    }

    pub(super) fn column(&self, name: &str) -> Result<usize, ReadError> {
        column(&self.headings(), name).map_err(|error| self.with_layout_hint(error))
    }

    pub(super) fn readings(&self, name: &str) -> Result<(String, Vec<usize>), ReadError> {
        readings(&self.headings(), name).map_err(|error| self.with_layout_hint(error))
    }

    /// How the file spells the column, or the numbered readings, that `name` means.
    pub fn spelling(&self, name: &str) -> Option<String> {
        self.readings(name).ok().map(|(spelling, _)| spelling)
    }

    /// The unit of the column, or of the numbered readings, that `name` means, before any conversion.
    pub fn unit_of(&self, name: &str) -> Option<&Unit> {
        let (_, columns) = self.readings(name).ok()?;
        columns.into_iter().find_map(|column| self.source.columns[column].unit())
    }

    /// A missing column is often a misjudged header.
    fn with_layout_hint(&self, mut error: ReadError) -> ReadError {
        let reading = self.reading();
        if reading.header_rows != [1] || self.source.columns.len() == 1 {
            error.remedy += ". If the header was misjudged, see `cavaco inspect` and pass --header-row or --separator";
        }
        error.in_file(&reading.place())
    }
}
