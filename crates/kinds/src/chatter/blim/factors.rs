//! The settings that tests differ in, and their levels.

use std::collections::BTreeMap;

use cavaco_io::{Need, Table, find_name};
use cavaco_units::significant;

use super::columns::{Columns, Measurements, ask, named_or_usual};
use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Machine,
    Workpiece,
    Position,
    Feed,
    Speed,
    Other,
}

pub(super) struct Factor {
    pub(super) name: String,
    pub(super) role: Role,
    pub(super) unit: String,
    /// Its place among the fields; a speed that is derived has none.
    pub(super) field: Option<usize>,
    pub(super) labels: Vec<String>,
    /// One for each label, or none if the levels are not amounts.
    pub(super) values: Vec<f64>,
}

impl Factor {
    pub(super) fn new(name: &str, role: Role, unit: &str, field: Option<usize>) -> Self {
        Self { name: name.to_owned(), role, unit: unit.to_owned(), field, labels: Vec::new(), values: Vec::new() }
    }

    /// Takes its levels from the tests' amounts, in rising order, and gives each test's level.
    pub(super) fn set_amounts(&mut self, amounts: &[f64]) -> Vec<usize> {
        self.values = amounts.to_vec();
        self.values.sort_by(f64::total_cmp);
        self.values.dedup();
        self.labels = self.values.iter().map(|&value| significant(value, 6)).collect();
        amounts.iter().map(|amount| self.values.partition_point(|value| value < amount)).collect()
    }

    /// The same from labels: in rising order if they are numbers, and otherwise as they first appear.
    pub(super) fn set_labels(&mut self, labels: &[String]) -> Vec<usize> {
        let mut levels = BTreeMap::new();
        self.labels = labels.iter().filter(|&label| levels.insert(label.clone(), 0).is_none()).cloned().collect();
        let number = |label: &String| label.parse().unwrap_or(f64::INFINITY);
        self.labels.sort_by(|a, b| number(a).total_cmp(&number(b)));
        levels.extend(self.labels.iter().cloned().zip(0..));
        labels.iter().map(|label| levels[label]).collect()
    }

    pub(super) fn heading(&self) -> String {
        words::heading(&self.name, &self.unit)
    }

    /// `75 m/min`, or `position 2`.
    pub(super) fn describe(&self, level: usize) -> String {
        self.describe_all(&[level])
    }

    pub(super) fn describe_all(&self, levels: &[usize]) -> String {
        let labels = words::list(levels.iter().map(|&level| &self.labels[level]));
        if self.unit.is_empty() { format!("{} {labels}", self.name) } else { format!("{labels} {}", self.unit) }
    }

    /// What follows a quantity's name: `.speed=75`.
    pub(super) fn suffix(&self, level: usize) -> String {
        format!(".{}={}", self.name, self.labels[level])
    }
}

/// The workpiece, if there is one, and then the factors, all without levels yet.
pub(super) fn choose(
    columns: &Columns,
    table: &Table,
    measurements: &Measurements,
    needs: &mut Vec<Need>,
) -> Result<Vec<Factor>> {
    let is = |name: &str, other: &str| find_name(name, &[other]).is_some();
    let mut names = columns.factors.clone();
    if names.is_empty() {
        let is_there =
            |name: &&String| table.spelling(name).is_some() || (**name == columns.speed && measurements.has_spindle());
        names = [&columns.position, &columns.feed, &columns.speed].into_iter().filter(is_there).cloned().collect();
    }
    let is_machine = |name: &String| columns.by.iter().any(|by| is(by, name));
    let workpiece = named_or_usual(table, columns.workpiece.as_ref(), &["workpiece"]).filter(|name| !is_machine(name));
    names.retain(|name| !workpiece.as_ref().is_some_and(|workpiece| is(name, workpiece)));
    let mut factors: Vec<Factor> = Vec::new();
    factors
        .extend(workpiece.map(|name| Factor::new(&name, Role::Workpiece, "", Some(ask(needs, Need::labels(&name))))));
    for name in &names {
        if is_machine(name) || factors.iter().any(|factor| *name == factor.name) {
            return Err(Error::new(format!("`{name}` is named twice"), "name each column once in --by and --factors"));
        }
        let is_derived = table.spelling(name).is_none() || (columns.names_spindle() && measurements.has_diameter());
        if is(name, &columns.speed) && is_derived && measurements.has_spindle() {
            factors.push(Factor::new(
                name,
                Role::Speed,
                if measurements.has_diameter() { "m/min" } else { "rpm" },
                None,
            ));
            continue;
        }
        if is(name, &columns.position) {
            factors.push(Factor::new(name, Role::Position, "", Some(ask(needs, Need::labels(name)))));
            continue;
        }
        if is(name, &columns.speed) && table.spelling(name).is_none() {
            let remedy =
                "name its column with --speed, or derive it with --spindle-speed or --tachometer, and --diameter";
            return Err(Error::new(format!("there is no column `{name}`"), remedy));
        }
        let found = table.extract(&[Need::numbers_or_labels(name).optional()])?;
        let own = found.fields[0].unit();
        let is_free = |role, option: &str| {
            !names.iter().any(|name| is(name, option)) && factors.iter().all(|factor| factor.role != role)
        };
        let (role, unit) = if is(name, &columns.speed) || (own == "m/min" && is_free(Role::Speed, &columns.speed)) {
            (Role::Speed, if own == "rpm" { own } else { "m/min" })
        } else if is(name, &columns.feed) || (own == "mm/rev" && is_free(Role::Feed, &columns.feed)) {
            (Role::Feed, if own == "mm/min" { own } else { "mm/rev" })
        } else {
            (Role::Other, own)
        };
        let need = match role {
            Role::Other => Need::numbers_or_labels(name),
            _ => Need::readings(name).in_unit(unit).positive(),
        };
        factors.push(Factor::new(name, role, unit, Some(ask(needs, need))));
    }
    Ok(factors)
}
