//! Which sheet to read.

use super::book::{Book, Tab};
use super::in_sheet;
use crate::error::excerpt;
use crate::grid::{Cell, Grid};
use crate::number::Numeral;
use crate::{Caution, CautionKind, ReadError, ReadOptions, find_name, suggest};

pub(super) struct Chosen {
    pub(super) name: String,
    pub(super) grid: Grid,
    pub(super) cautions: Vec<Caution>,
}

pub(super) fn choose(book: &mut Book, options: &ReadOptions) -> Result<Chosen, ReadError> {
    let tabs = book.tabs();
    let mut load = |position: usize| {
        let tab = &tabs[position];
        let chosen = book.sheet(position, tab).and_then(|sheet| {
            let cautions = sheet.cautions();
            Ok(Chosen { name: tab.name.clone(), cautions, grid: sheet.into_grid(options.range.as_ref())? })
        });
        chosen.map_err(|error| in_sheet(error, &tab.name))
    };
    let place = if options.range.is_some() { "the range is empty in" } else { "there is nothing in" };
    let Some(wanted) = &options.sheet else {
        return likeliest(&tabs, load)?.ok_or_else(|| {
            let remedy = "check that it is the right file; a hidden sheet is read only if --sheet names it";
            ReadError::new(format!("{place} any visible sheet"), remedy)
        });
    };
    let names: Vec<&str> = tabs.iter().map(|tab| tab.name.as_str()).collect();
    let by_position = || wanted.trim().parse::<usize>().ok()?.checked_sub(1).filter(|position| *position < tabs.len());
    let position = find_name(wanted, &names)
        .or_else(by_position)
        .ok_or_else(|| ReadError::new(format!("there is no sheet `{wanted}`"), suggest(wanted, &names)))?;
    Some(load(position)?).filter(|chosen| !chosen.grid.rows.is_empty()).ok_or_else(|| {
        let cause = format!("{place} sheet `{}`", excerpt(names[position]));
        ReadError::new(cause, format!("choose another with --sheet; {}", suggest("", &names)))
    })
}

/// The visible table with the most numbers; among equals, the first.
fn likeliest(
    tabs: &[Tab],
    mut load: impl FnMut(usize) -> Result<Chosen, ReadError>,
) -> Result<Option<Chosen>, ReadError> {
    let (mut best, mut tables) = (None::<((bool, usize), Chosen)>, Vec::new());
    for position in (0..tabs.len()).filter(|&position| tabs[position].is_visible) {
        let sheet = load(position).map_err(|mut error| {
            error.remedy += if tabs.len() > 1 { "; if the table is on another sheet, pass --sheet" } else { "" };
            error
        })?;
        let merit = merit(&sheet.grid);
        tables.extend(merit.0.then(|| sheet.name.clone()));
        if !sheet.grid.rows.is_empty() && best.as_ref().is_none_or(|(most, _)| merit > *most) {
            best = Some((merit, sheet));
        }
    }
    let Some((_, mut chosen)) = best else { return Ok(None) };
    tables.retain(|name| *name != chosen.name);
    if let Some(other) = tables.first() {
        let listed: Vec<String> = tables.iter().take(20).map(|name| format!("`{}`", excerpt(name))).collect();
        let more = if tables.len() > listed.len() { ", …" } else { "" };
        chosen.cautions.push(Caution::new(
            CautionKind::AssumedLayout,
            format!(
                "sheet `{}` was read, but there is also data in {}{more}",
                excerpt(&chosen.name),
                listed.join(", ")
            ),
            "only one sheet is read: the first of those with the most numbers",
            format!("name the sheet with --sheet, as in --sheet \"{}\"", excerpt(other)),
        ));
    }
    Ok(Some(chosen))
}

/// Whether the sheet may hold a table rather than only notes, and how many numbers it has.
fn merit(grid: &Grid) -> (bool, usize) {
    let is_number = |cell: &&Cell| match cell {
        Cell::Text(text) => Numeral::parse(text).is_some(),
        other => !other.is_blank(),
    };
    let numbers = grid.rows.iter().flat_map(|row| &row.cells).filter(is_number).count();
    let wide_rows = grid.rows.iter().filter(|row| row.filled().count() > 1).count();
    (grid.rows.len() > 1 && (numbers > 1 || wide_rows > 1), numbers)
}
