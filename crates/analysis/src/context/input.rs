//! Reading an analysis's data, with every decision and every row left out on record.

use std::path::Path;

use cavaco_io::{Caution, Condition, Extract, Need, ReadOptions, Reading, Table};

use super::Context;
use super::seen::Sheet;
use crate::error::{Error, Result};
use crate::groups::{GroupName, Groups};
use crate::outcome::Input;
use crate::roles::{Match, Role};
use crate::warning::{Warning, WarningKind};
use crate::words;

/// More groups than this are surely a measurement mistaken for a label.
const MOST_GROUPS: usize = 1000;

impl Context<'_> {
    pub fn has_data(&self) -> bool {
        self.request.data.data.is_some()
    }

    /// Options that choose or convert rows do nothing to a result that is taken from an earlier analysis.
    pub(super) fn warn_of_idle_options(&mut self) {
        let flags = &self.request.data;
        let is_where_idle = !self.has_data() && !flags.conditions.is_empty();
        let is_unit_idle = self.consulted.inputs.is_empty() && !flags.reading.options().units.is_empty();
        for (flag, _) in [("--where", is_where_idle), ("--unit", is_unit_idle)].into_iter().filter(|(_, idle)| *idle) {
            self.consulted.warnings.push(Warning::new(
                WarningKind::Assumption,
                format!("{flag} was not applied"),
                "it acts on a data file, and this analysis reads none, so it takes earlier results whole",
                "move it to the analysis that reads the file",
            ));
        }
    }

    /// The analysis's data file, less the rows that `--where` rules out.
    pub fn table(&mut self) -> Result<Table> {
        self.table_read_with(&self.request.data.reading.options())
    }

    /// The same, of a file whose `column` may list further files, and the options to read those with.
    ///
    /// They share its encoding, separator and decimal mark, and take the units of the columns that it lacks.
    pub fn listing(&mut self, column: &str) -> Result<(Table, ReadOptions)> {
        let mut own = self.request.data.reading.options();
        let mut listed = ReadOptions::default();
        listed.separator = own.separator;
        listed.decimal = own.decimal;
        listed.progress = own.progress;
        listed.encoding.clone_from(&own.encoding);
        if !own.units.is_empty() {
            // Only the listing's own columns tell which units are meant for it.
            let units = std::mem::take(&mut own.units);
            let bare = self.files.table(self.data_path()?, &own)?;
            // `Fz` of a trace is not the listing's `fz`.
            let is_feed = |name: &str| Role::FeedPerTooth.matches(name, Match::Symbol);
            let is_own = |name: &String| {
                bare.spelling(column).is_none()
                    || bare.spelling(name).is_some_and(|found| !is_feed(&found) || is_feed(name))
            };
            (own.units, listed.units) = units.into_iter().partition(|(name, _)| is_own(name));
        }
        Ok((self.table_read_with(&own)?, listed))
    }

    /// Another file of the same form as the data file, read with the same options.
    pub fn further_table(&mut self, path: &Path) -> Result<Table> {
        self.open(path, &self.request.data.reading.options())
    }

    /// A file that the data file names, by a path from its own folder.
    pub fn listed_table(&mut self, file: &str, options: &ReadOptions) -> Result<Table> {
        let folder = self.data_path()?.parent().unwrap_or(Path::new(""));
        self.open(&folder.join(file.replace('\\', "/")), options)
    }

    fn open(&mut self, path: &Path, options: &ReadOptions) -> Result<Table> {
        let table = self.files.table(path, options)?;
        self.record_input(table.reading(), table.cautions());
        Ok(table)
    }

    fn data_path(&self) -> Result<&Path> {
        self.request.data.data.as_deref().ok_or_else(|| Error::new("no data file is given", "name the file to read"))
    }

    fn table_read_with(&mut self, options: &ReadOptions) -> Result<Table> {
        let flags = &self.request.data;
        let whole = self.files.table(self.data_path()?, options)?;
        let chosen = whole.filter(&flags.conditions)?;
        let conditions = words::list(flags.conditions.iter().map(Condition::to_string));
        let selection = format!("{conditions} ({} of {} rows)", chosen.len(), whole.len());
        self.record_input(whole.reading(), whole.cautions()).selection = (!conditions.is_empty()).then_some(selection);
        self.sheet = Some(Sheet::new(chosen.clone()));
        Ok(chosen)
    }

    /// Notes that a file was read, and the doubts about it.
    pub fn record_input(&mut self, reading: &Reading, cautions: &[Caution]) -> &mut Input {
        for warning in cautions.iter().map(Warning::from) {
            if !self.consulted.warnings.contains(&warning) {
                self.consulted.warnings.push(warning);
            }
        }
        let inputs = &mut self.consulted.inputs;
        let position = inputs.iter().position(|input| input.reading == *reading).unwrap_or_else(|| {
            inputs.push(Input { reading: reading.clone(), selection: None, left_out: Vec::new() });
            inputs.len() - 1
        });
        &mut inputs[position]
    }

    /// The needed variables, over the rows that have them all.
    pub fn extract(&mut self, table: &Table, needs: &[Need]) -> Result<Extract> {
        let extract = table.extract(needs)?;
        self.record_input(table.reading(), &extract.cautions).left_out.extend_from_slice(&extract.left_out);
        Ok(extract)
    }

    /// Computes a result for each group of `by`, or one for all rows if `by` is empty.
    ///
    /// Bad cells stop everything. A group that cannot be analysed does not, unless none can.
    pub fn each_group<T>(
        &mut self,
        table: &Table,
        by: &[String],
        needs: &[Need],
        mut compute: impl FnMut(&mut Self, Extract) -> Result<T>,
    ) -> Result<Groups<T>> {
        let whole = self.extract(table, needs)?;
        if by.is_empty() {
            let computed = compute(self, whole).map_err(|error| error.within(&table.reading().place()))?;
            return Ok(Groups::single(computed));
        }
        let parts = Groups::from(self.split(table, by)?);
        parts.and_then(|rows| compute(self, rows.extract(needs)?))
    }

    /// The rows of each group of `by`.
    fn split(&mut self, table: &Table, by: &[String]) -> Result<Vec<(GroupName, Table)>> {
        let (groups, keys) = table.group_by(by)?;
        if groups.len() > MOST_GROUPS {
            let cause = format!("--by {} makes {} groups, and the limit is {MOST_GROUPS}", by.join(","), groups.len());
            return Err(Error::new(cause, "group by a column of labels, or choose rows with --where"));
        }
        self.record_input(table.reading(), &keys.cautions).left_out.extend_from_slice(&keys.left_out);
        let name_of = |labels: &[String]| {
            let parts = keys.fields.iter().zip(labels).map(|(field, label)| format!("{} {label}", field.name()));
            GroupName { key: labels.join("."), label: parts.collect::<Vec<_>>().join(", ") }
        };
        Ok(groups.into_iter().map(|group| (name_of(&group.labels), group.table)).collect())
    }
}
