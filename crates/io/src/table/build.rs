//! Typing a grid's columns.

use std::collections::BTreeSet;

use super::decimal::{self, Evidence};
use super::frame::{Cells, Frame};
use super::piece::Piece;
use super::{Column, ColumnKind, Source, Table, lookup};
use crate::grid::{Cell, Grid};
use crate::layout::Layout;
use crate::number::Numeral;
use crate::{Caution, ReadError, ReadOptions, Reading, cells};

impl Table {
    /// Finds the table among a file's cells, and types its columns.
    pub(crate) fn from_grid(
        mut grid: Grid,
        mut reading: Reading,
        mut cautions: Vec<Caution>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        if let Some(range) = &options.range {
            grid.restrict(range);
            reading.range = Some(range.to_string());
        }
        let mut layout = Layout::find(&grid, options)?;
        cautions.append(&mut layout.cautions);
        Self::from_layout(&grid, layout, reading, cautions, options)
    }

    fn from_layout(
        grid: &Grid,
        layout: Layout,
        mut reading: Reading,
        cautions: Vec<Caution>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        let Layout { columns: mut headings, data, header_rows, unit_row, skipped, .. } = layout;
        lookup::set_units(headings.iter_mut().map(|(_, heading)| heading), &options.units)?;
        let cells_of = |place: usize| data.iter().map(move |&row| grid.rows[row].cell(place));

        // A column that does not show its decimal mark takes that of the others.
        let evidence: Vec<Evidence> = headings.iter().map(|(place, _)| weigh(cells_of(*place))).collect();
        let file_mark = decimal::of_file(&evidence);

        let mut columns = Vec::new();
        let mut stored = Vec::new();
        let mut marks = BTreeSet::new();
        for ((place, heading), evidence) in headings.into_iter().zip(&evidence) {
            let (decimal, caution) = match options.decimal {
                Some(mark) => (mark, None),
                None => decimal::decide(&heading.name, evidence, file_mark, grid.separator),
            };
            let mut column = Column {
                heading,
                place,
                kind: ColumnKind::Empty,
                decimal,
                missing: options.missing.clone(),
                dash_is_level: cells_of(place).any(|cell| written(cell) == "+"),
                cautions: caution.into_iter().collect(),
            };
            let numbers = column.read_numbers(cells_of(place), evidence, options.decimal.is_none());
            column.kind = column.kind_of(cells_of(place).zip(numbers.iter().copied()));
            if evidence.shows_mark() {
                marks.insert(decimal.to_string());
            }
            let numbers = numbers.iter().map(|number| number.unwrap_or(f64::NAN)).collect();
            stored.push(Cells::from(Piece::new(numbers, cells_of(place).map(written).collect())));
            columns.push(column);
        }
        reading.decimal_mark = Some(Vec::from_iter(marks).join(" and ")).filter(|marks| !marks.is_empty());
        reading = Reading { header_rows, unit_row, data_rows: data.len(), skipped_rows: skipped, ..reading };
        let rows = data.iter().map(|&row| grid.rows[row].number).collect();
        Ok(Self::new(Source { reading, cautions, columns }, Frame::new(rows, stored)))
    }
}

/// A cell's text. A number that a workbook stores as one has none.
fn written(cell: &Cell) -> &str {
    if let Cell::Text(text) = cell { text } else { "" }
}

fn weigh<'a>(cells: impl Iterator<Item = &'a Cell>) -> Evidence {
    let mut evidence = Evidence::default();
    for cell in cells {
        match cell {
            Cell::Number(value) => evidence.add_plain(*value),
            Cell::Text(text) => Numeral::parse(text).iter().for_each(|numeral| evidence.add(numeral, text)),
            Cell::Blank => {}
        }
    }
    evidence
}

impl Column {
    /// Each cell's number in the column's unit. A column without one takes the first that a cell gives.
    fn read_numbers<'a>(
        &mut self,
        cells: impl Iterator<Item = &'a Cell> + Clone,
        evidence: &Evidence,
        refuse_slips: bool,
    ) -> Vec<Option<f64>> {
        let mut bare_is_unclear = false;
        if self.heading.unit.is_none() {
            let typed = cells.clone().filter(|cell| cell.text().contains(|c: char| !c.is_ascii_digit() && c != '.'));
            let mut units = typed.filter_map(|cell| Numeral::parse(&cell.text())?.unit);
            self.heading.unit = units.next().map(|unit| *unit);
            bare_is_unclear = units.any(|unit| Some(&*unit) != self.unit());
        }
        let number = |cell: &Cell| match cell {
            Cell::Blank => None,
            _ if !self.missing.is_empty() && self.is_missing(&cell.text()) => None,
            Cell::Number(value) => Some(*value).filter(|_| !bare_is_unclear),
            Cell::Text(text) => {
                let numeral =
                    Numeral::parse(text).filter(|found| !(refuse_slips && evidence.is_slip(found, self.decimal)))?;
                let value = numeral.value(self.decimal)?;
                match numeral.unit.zip(self.unit()) {
                    Some((typed, unit)) => typed.convert(value, unit).ok(),
                    None => Some(value).filter(|_| !bare_is_unclear),
                }
            }
        };
        cells.map(|cell| number(cell).filter(|value| value.is_finite())).collect()
    }

    fn kind_of<'a>(&self, cells: impl Iterator<Item = (&'a Cell, Option<f64>)>) -> ColumnKind {
        let (mut numbers, mut lists, mut dates, mut labels) = (0, 0, 0, 0);
        for (cell, number) in cells {
            match cell {
                _ if number.is_some() => numbers += 1,
                Cell::Text(text) if self.is_missing(text) => {}
                Cell::Text(text) if Numeral::parse(text).is_some() || cells::is_spreadsheet_error(text) => numbers += 1,
                Cell::Text(text) if cells::is_date(text) => dates += 1,
                Cell::Text(text) if cells::lives(text, self.decimal).is_some() => lists += 1,
                Cell::Text(_) => labels += 1,
                _ => {}
            }
        }
        let values = numbers + lists;
        match () {
            () if values + dates + labels == 0 => ColumnKind::Empty,
            // A unit says that numbers are meant, however many runs failed.
            () if labels > values + dates && (values == 0 || self.unit().is_none()) => ColumnKind::Text,
            () if dates > values => ColumnKind::Date,
            () if lists > 0 => ColumnKind::Lives,
            () => ColumnKind::Number,
        }
    }
}
