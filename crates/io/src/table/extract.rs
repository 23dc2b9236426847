//! Taking an analysis's variables out of a table: in one pass, with every bad cell reported.

use std::collections::BTreeMap;

use cavaco_units::{Conversion, Unit};

use super::field::retain;
use super::need::{Form, Need};
use super::{Column, ColumnKind, Entry, Field, Table};
use crate::error::excerpt;
use crate::number::Numeral;
use crate::options::column_letters;
use crate::{Caution, CautionKind, DecimalMark, LeftOut, Life, ReadError, cells};

/// The rows in which every needed variable has a value.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Extract {
    /// One field for each need, in their order.
    pub fields: Vec<Field>,
    /// Each kept row's number in the file.
    pub rows: Vec<u32>,
    /// Each kept row's position among the file's data rows, from 1.
    pub records: Vec<u32>,
    /// The rows that lack a value.
    pub left_out: Vec<LeftOut>,
    /// Doubts about the columns used.
    pub cautions: Vec<Caution>,
}

/// The state of one pass over the needed columns.
struct Pass<'a> {
    table: &'a Table,
    rows: Vec<u32>,
    /// By position of the row and of the column: the cell's text and what is wrong with it.
    bad: BTreeMap<(usize, usize), (String, &'static str)>,
    cautions: Vec<Caution>,
}

impl Table {
    /// The variables asked for, over the rows that have them all.
    pub fn extract(&self, needs: &[Need]) -> Result<Extract, ReadError> {
        let mut pass = Pass { table: self, rows: self.frame.rows.clone(), bad: BTreeMap::new(), cautions: Vec::new() };
        let mut fields = needs.iter().map(|need| pass.field(need)).collect::<Result<Vec<_>, _>>()?;
        pass.refuse_bad_cells()?;
        let Pass { mut rows, mut cautions, .. } = pass;
        let required = || fields.iter().zip(needs).filter(|(_, need)| !need.optional).map(|(field, _)| field);
        let keep: Vec<bool> = (0..rows.len()).map(|row| !required().any(|field| field.is_gap(row))).collect();
        let left_out = (0..rows.len()).filter(|&row| !keep[row]).map(|row| {
            let gaps: Vec<String> =
                required().filter(|field| field.is_gap(row)).map(|field| self.gap(field, row)).collect();
            LeftOut { row: rows[row], reason: gaps.join("; ") }
        });
        let left_out: Vec<LeftOut> = left_out.collect();
        if let Some(first) = left_out.first().filter(|_| left_out.len() == rows.len()) {
            let cause = format!("no row has all the values needed; in row {}, {}", first.row, first.reason);
            return Err(self.error(cause, "fill in the column, or leave it out of the analysis"));
        }
        let mut records: Vec<u32> = (0..self.len()).map(|position| self.frame.record(position)).collect();
        retain(&mut rows, &keep);
        retain(&mut records, &keep);
        for field in &mut fields {
            field.retain(&keep);
            cautions.extend(missing_readings(field, &rows));
        }
        Ok(Extract { fields, rows, records, left_out, cautions })
    }

    fn gap(&self, field: &Field, row: usize) -> String {
        let written = self.column(&field.name).ok().and_then(|column| self.cells(column).text(row));
        match written {
            Some(text) => format!("{} is `{}`", field.name, excerpt(text)),
            None => format!("{} is missing", field.name),
        }
    }
}

fn missing_readings(field: &Field, rows: &[u32]) -> Option<Caution> {
    let is_partial =
        |row: &usize| field.number(*row).is_some() && field.readings.iter().any(|(_, all)| all[*row].is_nan());
    let partial: Vec<String> = (0..rows.len()).filter(is_partial).map(|row| rows[row].to_string()).collect();
    (!partial.is_empty()).then(|| {
        Caution::new(
            CautionKind::MissingReadings,
            format!("some readings of `{}` are missing, in row {}", field.name, excerpt(&partial.join(", "))),
            "each such row counts with the mean of the readings that it has",
            "fill them in if they were measured",
        )
    })
}

impl Pass<'_> {
    fn field(&mut self, need: &Need) -> Result<Field, ReadError> {
        let table = self.table;
        let (name, columns) = match need.form {
            Form::Readings | Form::Either => table.readings(&need.name)?,
            _ => table.column(&need.name).map(|column| (table.names()[column].to_owned(), vec![column]))?,
        };
        let column = columns[0];
        let info = &table.source.columns[column];
        let mut field = Field { name, ..Field::default() };
        match need.form {
            Form::Text => {
                field.labels = table.entries(column).map(|entry| written(entry).unwrap_or_default()).collect();
            }
            Form::Labels => field.labels = self.labels(column),
            Form::Either if info.kind == ColumnKind::Text && columns.len() == 1 => {
                field.labels = self.labels(column);
                self.cautions.extend(table.numbers_among_labels(column));
            }
            _ => {
                let own = columns.iter().find_map(|&column| table.source.columns[column].unit());
                field.written_unit = own.cloned();
                field.unit = need.unit.clone().or(own.map(Unit::metric));
                if let (Some(unit), None) = (&need.unit, own) {
                    self.cautions.push(assumed_unit(&field.name, unit));
                }
                if need.form == Form::Lives {
                    field.lives = self.lives(column, self.conversion(info, own, &field)?, need.positive);
                    return Ok(field);
                }
                for &column in &columns {
                    let info = &table.source.columns[column];
                    let numbers = self.numbers(column, self.conversion(info, own, &field)?, need.positive);
                    field.readings.push((info.heading.name.clone(), numbers));
                }
                field.is_numeric = true;
                field.numbers = match columns.len() {
                    1 => field.readings.remove(0).1,
                    _ => (0..self.rows.len()).map(|row| mean(&field.readings(row))).collect(),
                };
            }
        }
        Ok(field)
    }

    /// A reading without a unit takes `shared`, that of its siblings.
    fn conversion(
        &self,
        column: &Column,
        shared: Option<&Unit>,
        field: &Field,
    ) -> Result<Option<Conversion>, ReadError> {
        let Some((from, to)) = column.unit().or(shared).zip(field.unit.as_ref()) else { return Ok(None) };
        let name = &column.heading.name;
        let refused = |error| self.table.error(format!("column `{name}`: {error}"), other_unit_remedy(name, to));
        from.conversion_to(to).map(Some).map_err(refused)
    }

    fn numbers(&mut self, column: usize, conversion: Option<Conversion>, positive: bool) -> Vec<f64> {
        let info = &self.table.source.columns[column];
        self.cautions.extend(info.cautions.iter().cloned());
        let mut numbers = Vec::with_capacity(self.rows.len());
        for (row, entry) in self.table.entries(column).enumerate() {
            let value = entry.number.map(|value| conversion.map_or(value, |conversion| conversion.apply(value)));
            let fault = match (value, entry.text) {
                (Some(value), _) if !value.is_finite() => Some("is too large"),
                (Some(value), _) => (positive && value <= 0.0).then_some(NOT_POSITIVE),
                (None, Some(text)) if !info.is_missing(text) => Some(fault_of(text)),
                (None, _) => None,
            };
            self.note(row, column, entry, fault);
            numbers.push(value.unwrap_or(f64::NAN));
        }
        numbers
    }

    fn lives(&mut self, column: usize, conversion: Option<Conversion>, positive: bool) -> Vec<Vec<Life>> {
        let info = &self.table.source.columns[column];
        self.cautions.extend(info.cautions.iter().cloned());
        let mut rows = Vec::with_capacity(self.rows.len());
        for (row, entry) in self.table.entries(column).enumerate() {
            let read = match (entry.number, entry.text) {
                (Some(value), _) => Ok(vec![Life { value, censored: false }]),
                (None, Some(text)) if !info.is_missing(text) => {
                    cells::lives(text, info.decimal).filter(|_| Numeral::parse(text).is_none()).ok_or(fault_of(text))
                }
                (None, _) => Ok(Vec::new()),
            };
            let mut lives = read.clone().unwrap_or_default();
            let not_positive = positive && lives.iter().any(|life| life.value <= 0.0);
            self.note(row, column, entry, read.err().or(not_positive.then_some(NOT_POSITIVE)));
            for life in &mut lives {
                life.value = conversion.map_or(life.value, |conversion| conversion.apply(life.value));
            }
            rows.push(lives);
        }
        rows
    }

    fn labels(&mut self, column: usize) -> Vec<String> {
        for (row, entry) in self.table.entries(column).enumerate() {
            self.note(row, column, entry, entry.text.filter(|text| cells::is_spreadsheet_error(text)).map(fault_of));
        }
        self.cautions.extend(self.table.doubtful_labels(column));
        self.table.labels(column).into_iter().map(Option::unwrap_or_default).collect()
    }

    fn note(&mut self, row: usize, column: usize, Entry { number, text }: Entry, fault: Option<&'static str>) {
        if let Some(fault) = fault {
            let written = text.map(excerpt).or(number.map(|number| number.to_string())).unwrap_or_default();
            self.bad.insert((row, column), (written, fault));
        }
    }

    fn refuse_bad_cells(&self) -> Result<(), ReadError> {
        let Some((example, _)) = self.bad.values().next() else { return Ok(()) };
        let details = self.bad.iter().map(|(&(row, column), (text, fault))| {
            let info = &self.table.source.columns[column];
            let row = self.rows[row];
            format!(
                "row {row}, column `{}` (cell {}{row}): `{text}` {fault}",
                info.heading.name,
                column_letters(info.place)
            )
        });
        let cause = format!("{} {} cannot be used", self.bad.len(), if self.bad.len() == 1 { "cell" } else { "cells" });
        let remedy =
            format!("correct or empty the cell; if it marks a run without a result, pass --missing \"{example}\"");
        Err(self.table.error(cause, remedy).with_details(details))
    }
}

/// A cell as it was typed, or else its number.
fn written(entry: Entry) -> Option<String> {
    entry.text.map(str::to_owned).or_else(|| entry.number.map(|number| number.to_string()))
}

const NOT_POSITIVE: &str = "must be above zero";

pub(super) fn fault_of(text: &str) -> &'static str {
    match Numeral::parse(text) {
        Some(numeral) if numeral.unit.is_some() => "has a unit or decimal mark that does not fit the column",
        Some(_) => "does not fit the decimal mark or the units of the other cells (--decimal settles the mark)",
        None if cells::is_date(text) => {
            "is a date or a time; spreadsheets turn entries such as 8-9-7 into dates, so format the column as text and type it again"
        }
        None if text.contains("NOT_CALCULATED") => "is a formula without a stored value; open the workbook and save it",
        None if cells::is_spreadsheet_error(text) => "is a spreadsheet error; mend the formula",
        None if cells::lives(text, DecimalMark::Point).is_some() => "is a list or a bound, where one number is needed",
        None => "is not a number",
    }
}

/// `--unit` converts nothing: it says what the numbers already are.
pub(super) fn other_unit_remedy(name: &str, wanted: &Unit) -> String {
    format!("use a column in {wanted}; only if these numbers already are in {wanted}, pass --unit \"{name}={wanted}\"")
}

pub(crate) fn assumed_unit(name: &str, unit: &Unit) -> Caution {
    Caution::new(
        CautionKind::AssumedUnit,
        format!("column `{name}` has no unit"),
        format!("it was taken to be in {unit}"),
        format!("head it `{name} [{unit}]`, or pass --unit \"{name}={unit}\""),
    )
}

fn mean(values: &[f64]) -> f64 {
    values.iter().map(|value| value / values.len() as f64).reduce(|a, b| a + b).unwrap_or(f64::NAN)
}
