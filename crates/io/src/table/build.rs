//! Typing a grid's columns.

use std::collections::BTreeSet;
use std::sync::Arc;

use cavaco_units::Unit;
use polars::prelude::{Column as Series, DataFrame, Float64Chunked, IntoColumn, NewChunkedArray, StringChunked};

use super::decimal::{self, Evidence};
use super::{Column, ColumnKind, RECORD, ROW, Source, Table, lookup, numbers_key, texts_key};
use crate::grid::{Cell, Grid};
use crate::layout::Layout;
use crate::number::Numeral;
use crate::{Caution, ReadError, ReadOptions, Reading, cells};

impl Table {
    pub(crate) fn from_layout(
        grid: &Grid,
        layout: Layout,
        mut reading: Reading,
        cautions: Vec<Caution>,
        options: &ReadOptions,
    ) -> Result<Self, ReadError> {
        let Layout { columns: mut headings, data, header_rows, unit_row, skipped, .. } = layout;
        for (name, unit) in &options.units {
            for position in lookup::readings(&headings.iter().map(|(_, heading)| heading).collect::<Vec<_>>(), name)?.1
            {
                headings[position].1.unit = Some(Unit::or_label(unit));
            }
        }
        let cells_of = |place: usize| data.iter().map(move |&row| grid.rows[row].cell(place));
        let evidence: Vec<Evidence> = headings.iter().map(|(place, _)| weigh(cells_of(*place))).collect();
        let file_mark = decimal::of_file(&evidence);
        let mut series = vec![
            Series::new(ROW.into(), data.iter().map(|&row| grid.rows[row].number).collect::<Vec<u32>>()),
            Series::new(RECORD.into(), (1..=data.len() as u32).collect::<Vec<u32>>()),
        ];
        let (mut columns, mut marks) = (Vec::new(), BTreeSet::new());
        for (index, ((place, heading), evidence)) in headings.into_iter().zip(&evidence).enumerate() {
            let decided = || decimal::decide(&heading.name, evidence, file_mark, grid.separator);
            let (decimal, caution) = options.decimal.map_or_else(decided, |mark| (mark, None));
            let mut column = Column {
                heading,
                place,
                kind: ColumnKind::Empty,
                decimal,
                missing: options.missing.clone(),
                dash_is_level: cells_of(place).any(|cell| matches!(cell, Cell::Text(text) if text == "+")),
                cautions: caution.into_iter().collect(),
            };
            let numbers = column.read_numbers(cells_of(place), evidence, options.decimal.is_none());
            column.kind = column.kind_of(cells_of(place).zip(numbers.iter().copied()));
            marks.extend(evidence.shows_mark().then(|| decimal.to_string()));
            let texts =
                cells_of(place).map(|cell| if let Cell::Text(text) = cell { Some(text.as_str()) } else { None });
            series
                .push(Float64Chunked::from_iter_options(numbers_key(index).into(), numbers.into_iter()).into_column());
            series.push(StringChunked::from_iter_options(texts_key(index).into(), texts).into_column());
            columns.push(column);
        }
        reading.decimal_mark = Some(Vec::from_iter(marks).join(" and ")).filter(|marks| !marks.is_empty());
        reading = Reading { header_rows, unit_row, data_rows: data.len(), skipped_rows: skipped, ..reading };
        Ok(Self { frame: DataFrame::new(data.len(), series)?, source: Arc::new(Source { reading, cautions, columns }) })
    }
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
