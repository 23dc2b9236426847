//! Whole columns of numbers without a gap, as signals and frequency responses need them.

use cavaco_units::Unit;

use super::extract::{assumed_unit, fault_of};
use super::{ColumnKind, Table};
use crate::error::excerpt;
use crate::options::column_letters;
use crate::{Caution, ReadError};

/// One column of a table.
#[derive(Clone, Copy)]
pub(crate) struct Samples<'a> {
    table: &'a Table,
    pub(crate) position: usize,
}

impl Table {
    pub(crate) fn all_samples(&self) -> impl Iterator<Item = Samples<'_>> + Clone {
        (0..self.source.columns.len()).map(|position| Samples { table: self, position })
    }

    pub(crate) fn samples(&self, name: &str) -> Result<Samples<'_>, ReadError> {
        Ok(Samples { table: self, position: self.column(name)? })
    }

    pub(crate) fn is_headerless(&self) -> bool {
        self.reading().header_rows.is_empty() && !self.reading().names_its_columns
    }

    /// Each row's number in the file.
    pub(crate) fn file_rows(&self) -> &[u32] {
        &self.frame.rows
    }

    /// The number in the file of the row at `position`.
    pub(crate) fn file_row(&self, position: usize) -> u32 {
        self.frame.rows.get(position).copied().unwrap_or_default()
    }
}

impl<'a> Samples<'a> {
    fn info(self) -> &'a super::Column {
        &self.table.source.columns[self.position]
    }

    pub(crate) fn name(self) -> &'a str {
        &self.info().heading.name
    }

    pub(crate) fn unit(self) -> Option<&'a Unit> {
        self.info().unit()
    }

    pub(crate) fn is_numeric(self) -> bool {
        self.info().kind == ColumnKind::Number
    }

    /// Whether the column's unit converts to `unit`.
    pub(crate) fn measures(self, unit: &str) -> bool {
        self.unit().is_some_and(|own| own.conversion_to(&Unit::or_label(unit)).is_ok())
    }

    pub(crate) fn cautions(self) -> impl Iterator<Item = Caution> {
        self.info().cautions.iter().cloned()
    }

    /// The numbers where they lie, in the file's unit, unless one is missing.
    pub(crate) fn pieces(self) -> Option<Vec<&'a [f64]>> {
        self.table.cells(self.position).whole()
    }

    /// As [`Self::pieces`], with an error that names each cell without a number.
    pub(crate) fn whole(self) -> Result<Vec<&'a [f64]>, ReadError> {
        if let Some(pieces) = self.pieces() {
            return Ok(pieces);
        }
        let table = self.table;
        let info = self.info();
        let gaps: Vec<_> =
            table.entries(self.position).enumerate().filter(|(_, entry)| entry.number.is_none()).collect();
        let details = gaps.iter().map(|&(position, entry)| {
            let row = table.file_row(position);
            let cell = format!(" (cell {}{row})", column_letters(info.place));
            let fault = match entry.text.filter(|text| !info.is_missing(text)) {
                Some(text) => format!("`{}` {}", excerpt(text), fault_of(text)),
                None => "the value is missing".to_owned(),
            };
            let cell = if table.reading().names_its_columns { "" } else { &cell };
            format!("row {row}, column `{}`{cell}: {fault}", self.name())
        });
        let cause = format!("column `{}` lacks {} of its {} samples", self.name(), gaps.len(), table.len());
        let remedy = "correct the cells, or keep a stretch without gaps with --where";
        Err(table.error(cause, remedy).with_details(details))
    }

    /// The numbers in `wanted`, taking them to be in `own`. Where there is no `own`, they stay, with a caution.
    pub(crate) fn converted(
        self,
        own: Option<&Unit>,
        wanted: Option<&Unit>,
        cautions: &mut Vec<Caution>,
    ) -> Result<Vec<f64>, ReadError> {
        let mut values = self.whole()?.concat();
        cautions.extend(self.cautions());
        match (own, wanted) {
            (_, None) => {}
            (None, Some(wanted)) => cautions.push(assumed_unit(self.name(), wanted)),
            (Some(own), Some(wanted)) => {
                let conversion = own.conversion_to(wanted).map_err(|error| self.wrong_unit(&error, wanted))?;
                if !conversion.is_identity() {
                    values.iter_mut().for_each(|value| *value = conversion.apply(*value));
                }
            }
        }
        match values.iter().position(|value| !value.is_finite()) {
            Some(position) => Err(self.error_at(position, "is too large", "check the value and its unit")),
            None => Ok(values),
        }
    }

    pub(crate) fn wrong_unit(self, fault: &dyn std::fmt::Display, wanted: &Unit) -> ReadError {
        let name = self.name();
        self.table.error(format!("column `{name}`: {fault}"), super::extract::other_unit_remedy(name, wanted))
    }

    pub(crate) fn error_at(self, position: usize, fault: &str, remedy: &str) -> ReadError {
        self.table.error(format!("in row {}, `{}` {fault}", self.table.file_row(position), self.name()), remedy)
    }
}
