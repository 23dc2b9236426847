//! Finding a test sheet's columns, and asking for them.

use cavaco_analysis::roles::{Match, Role};
use cavaco_io::{Need, Table, find_name};

/// The columns that are asked of a table, in the order that their fields will have.
pub(super) struct Columns<'a> {
    pub(super) table: &'a Table,
    needs: Vec<Need>,
}

impl<'a> Columns<'a> {
    pub(super) fn new(table: &'a Table) -> Self {
        Self { table, needs: Vec::new() }
    }

    pub(super) fn needs(&self) -> &[Need] {
        &self.needs
    }

    /// Adds a need, and gives the place that its field will have.
    pub(super) fn ask(&mut self, need: Need) -> usize {
        self.needs.push(need);
        self.needs.len() - 1
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.table.spelling(name).is_some()
    }

    /// The column that was named, or else the one whose name gives it the role.
    pub(super) fn named_or_usual(&self, named: Option<&String>, role: Role) -> Option<String> {
        named.cloned().or_else(|| role.column(self.table, Match::Name))
    }

    /// Asks for a measurement that a sheet, or any of its rows, may lack.
    pub(super) fn ask_if_there(&mut self, named: Option<&String>, role: Role) -> Option<usize> {
        let name = self.named_or_usual(named, role)?;
        Some(self.ask(Need::readings(&name).in_unit(role.unit()).positive().optional()))
    }

    /// The column `name`, or its numbered readings.
    pub(super) fn readings_of(&self, name: &str) -> Vec<String> {
        let names = self.table.names();
        // A spelling that is no column's name is the stem of several.
        let Some(stem) = self.table.spelling(name).filter(|stem| !names.contains(&stem.as_str())) else {
            return vec![name.to_owned()];
        };
        names.into_iter().filter(|name| is_same_name(without_number(name), &stem)).map(str::to_owned).collect()
    }
}

/// As loosely as a table matches its columns' names.
pub(super) fn is_same_name(name: &str, other: &str) -> bool {
    find_name(name, &[other]).is_some()
}

/// `depth` of `depth_2`.
fn without_number(name: &str) -> &str {
    name.trim_end_matches(|letter: char| letter.is_ascii_digit()).trim_end_matches([' ', '_', '-', '.', '#'])
}
