//! Asking a table for columns, and finding each of them again in its answer.

use cavaco_analysis::{Error, Result};
use cavaco_io::{Extract, Field, Need};
use cavaco_units::{Measure, Unit};

/// The columns asked for so far. Doubts and faults are reported in this order.
#[derive(Default)]
pub(crate) struct Needs(Vec<Need>);

/// One of the [`Needs`].
#[derive(Clone, Copy)]
pub(crate) struct Column(usize);

impl Needs {
    pub(crate) fn add(&mut self, need: Need) -> Column {
        self.0.push(need);
        Column(self.0.len() - 1)
    }

    /// A column that the user is free not to name.
    pub(crate) fn add_named(&mut self, name: Option<&str>, need: impl FnOnce(&str) -> Need) -> Option<Column> {
        name.map(|name| self.add(need(name)))
    }

    pub(crate) fn all(&self) -> &[Need] {
        &self.0
    }
}

impl Column {
    /// `data` is the answer to the needs that this column was added to.
    pub(crate) fn of(self, data: &Extract) -> &Field {
        &data.fields[self.0]
    }
}

/// The value of `option` in the unit of a column, which may have none.
pub(crate) fn value_in(value: &Measure, unit: &str, option: &str) -> Result<f64> {
    if let Some(own) = value.unit().filter(|_| unit.is_empty()) {
        let cause = format!("{option} is in {own}, and the column has no unit");
        return Err(Error::new(cause, "give the column its unit with --unit COLUMN=UNIT, or write a bare number"));
    }
    let remedy = format!("give it in {unit}, or in a unit of the same kind");
    value.value_in(&Unit::or_label(unit)).map_err(|error| Error::new(format!("{option}: {error}"), remedy))
}
