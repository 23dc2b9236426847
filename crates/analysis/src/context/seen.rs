//! The conditions that a sheet shows beside the columns that an analysis uses.

use std::collections::BTreeMap;

use cavaco_io::{Extract, Field, Need, Table};
use cavaco_process::{Hold, Parameter, Range, Scope};
use cavaco_units::{Length, SpindleSpeed, Unit};

use crate::roles::{self, Candidate};

/// For each row of `data`, the parameters of the cut that `table` shows beside its fields.
pub fn conditions_by_row<'a>(table: &Table, data: &'a Extract) -> impl Iterator<Item = Scope> + use<'a> {
    let mut sheet = Sheet::new(table.clone());
    let used: Vec<&Field> = data.fields.iter().collect();
    data.rows.iter().map(move |&row| sheet.conditions(&[row], &used))
}

/// Their ranges over all its rows.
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
        let candidate = |name: &str| Candidate::of(name, self.table.unit_of(name).map_or("", Unit::symbol));
        let candidates: Vec<_> =
            self.table.names().into_iter().filter_map(|name| Some((name, candidate(name)?))).collect();
        let is_of_milling = candidates.iter().any(|(_, candidate)| candidate.is_of_milling());
        // In turning, the diameter matters only through the cutting speed, which a model in rpm does not know.
        let is_in_rpm = used.iter().any(|field| field.unit() == Parameter::SpindleSpeed.unit());

        let has_cutting_speed = used.iter().any(|field| field.unit() == Parameter::CuttingSpeed.unit());

        let mut scope = Scope::new();
        let mut spindle_column = None;
        let mut diameter_column = None;
        for &(name, candidate) in &candidates {
            if used.iter().any(|field| field.name() == name) {
                continue;
            }
            let column = self.columns.entry(name.to_owned()).or_insert_with(|| numbers(&self.table, name, candidate));
            let Some(column) = column else { continue };
            let Some(range) = Range::of(rows.iter().filter_map(|&row| value(column, row))) else { continue };
            let others = candidates.iter().filter(|(other, _)| *other != name).map(|(_, other)| *other);
            let Some(parameter) = roles::settle(candidate, range, others) else { continue };
            if parameter == Parameter::Diameter && !is_in_rpm && !is_of_milling {
                diameter_column = Some(name);
                continue;
            }
            if parameter == Parameter::SpindleSpeed && !has_cutting_speed {
                spindle_column = Some(name);
            }
            scope = scope.with(parameter, range, Hold::Noted);
        }
        let speeds =
            spindle_column.zip(diameter_column).and_then(|(spindle, diameter)| self.speeds(spindle, diameter, rows));
        scope.with(Parameter::CuttingSpeed, speeds, Hold::Noted)
    }

    /// The cutting speeds that two columns give together.
    fn speeds(&self, spindle: &str, diameter: &str, rows: &[u32]) -> Option<Range> {
        let spindle = self.columns.get(spindle)?.as_ref()?;
        let diameter = self.columns.get(diameter)?.as_ref()?;
        let speed = |&row: &u32| {
            let diameter = Length::from_mm(value(diameter, row)?);
            Some(SpindleSpeed::from_rpm(value(spindle, row)?).cutting_speed(diameter).m_per_min())
        };
        Range::of(rows.iter().filter_map(speed))
    }
}

/// The number in a row of the file.
fn value(column: &Extract, row: u32) -> Option<f64> {
    column.fields[0].number(column.rows.binary_search(&row).ok()?)
}

/// The analysis does not use the column, so a bad cell in it must not stop the analysis.
fn numbers(table: &Table, name: &str, candidate: Candidate) -> Option<Extract> {
    let need = match candidate.unit() {
        "" => Need::numbers(name),
        unit => Need::numbers(name).in_unit(unit),
    };
    table.extract(&[need.optional()]).ok()
}
