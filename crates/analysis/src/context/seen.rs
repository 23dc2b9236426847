//! The conditions that a sheet shows beside the columns that an analysis uses.

use std::collections::BTreeMap;

use cavaco_io::{Extract, Field, Need, Table};
use cavaco_process::{Hold, Parameter, Range, Scope};

use crate::roles;

/// The range, over the rows of `data`, of each parameter of the cut that `table` shows beside its fields.
pub fn conditions_in(table: &Table, data: &Extract) -> Scope {
    Sheet::new(table.clone()).conditions(&data.rows, &data.fields.iter().collect::<Vec<_>>())
}

/// The analysis's table, and those of its columns that have been looked at so far.
pub(super) struct Sheet {
    table: Table,
    /// By name. A column that holds anything but numbers is `None`, and shows no condition.
    columns: BTreeMap<String, Option<Extract>>,
}

impl Sheet {
    pub(super) fn new(table: Table) -> Self {
        Self { table, columns: BTreeMap::new() }
    }

    /// The range, over some rows of the file, of each parameter of the cut that is not among the `used` fields.
    pub(super) fn conditions(&mut self, rows: &[u32], used: &[&Field]) -> Scope {
        let mut scope = Scope::new();
        // The diameter matters through the cutting speed, which a model in rpm does not know.
        let is_in_rpm = used.iter().any(|field| field.unit() == Parameter::SpindleSpeed.unit());
        for name in self.table.names() {
            let is_used = used.iter().any(|field| field.name() == name);
            let parameter = self.table.unit_of(name).and_then(|unit| roles::parameter(name, unit.symbol()));
            let Some(parameter) = parameter.filter(|_| !is_used) else { continue };
            if parameter == Parameter::Diameter && !is_in_rpm {
                continue;
            }
            let column = self.columns.entry(name.to_owned()).or_insert_with(|| numbers(&self.table, name, parameter));
            let Some(column) = column else { continue };
            let value = |row: &u32| column.fields[0].number(column.rows.binary_search(row).ok()?);
            scope = scope.with(parameter, Range::of(rows.iter().filter_map(value)), Hold::Noted);
        }
        scope
    }
}

/// The analysis does not use the column, so a bad cell in it must not stop the analysis.
fn numbers(table: &Table, name: &str, parameter: Parameter) -> Option<Extract> {
    table.extract(&[Need::numbers(name).in_unit(parameter.unit()).optional()]).ok()
}
