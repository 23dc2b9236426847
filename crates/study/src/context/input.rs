//! Reading an analysis's data, with every decision and every row left out on record.

use std::path::{Path, PathBuf};

use cavaco_io::{Caution, Condition, Extract, Need, ReadOptions, Reading, Table};
use cavaco_report::Block;

use super::{Context, GroupName};
use crate::error::{Error, Result};
use crate::flags::file_name;
use crate::outcome::{Input, Prominence};
use crate::{Warning, WarningKind, words};

/// More groups than this are surely a measurement mistaken for a label.
const MOST_GROUPS: usize = 1000;

impl Context<'_> {
    /// Where a path given in the options leads, and what reports call the file.
    pub(crate) fn locate(&self, path: &Path) -> (PathBuf, String) {
        match self.folder {
            Some(folder) if path.is_relative() => (folder.join(path), path.to_string_lossy().replace('\\', "/")),
            _ => (path.to_owned(), file_name(path)),
        }
    }

    pub(crate) fn has_data(&self) -> bool {
        self.analysis.data.data.is_some()
    }

    /// The analysis's data file, less the rows that `--where` rules out.
    pub(crate) fn table(&mut self) -> Result<Table> {
        self.table_read_with(&self.analysis.data.reading.options())
    }

    /// The same, of a file whose `column` may list further files, and the options to read those with.
    ///
    /// They share its encoding, separator and decimal mark, and take the units of the columns that it lacks.
    pub(crate) fn listing(&mut self, column: &str) -> Result<(Table, ReadOptions)> {
        let (mut own, mut listed) = (self.analysis.data.reading.options(), ReadOptions::default());
        (listed.separator, listed.decimal, listed.progress) = (own.separator, own.decimal, own.progress);
        listed.encoding.clone_from(&own.encoding);
        if !own.units.is_empty() {
            let ((path, name), units) = (self.locate(self.data_path()?), std::mem::take(&mut own.units));
            let bare = Table::open(&path, &name, &own)?;
            // `Fz` of a trace is not the listing's `fz`.
            let is_own = |name: &String| {
                bare.spelling(column).is_none()
                    || bare.spelling(name).is_some_and(|found| found != "fz" || name == "fz")
            };
            (own.units, listed.units) = units.into_iter().partition(|(name, _)| is_own(name));
        }
        Ok((self.table_read_with(&own)?, listed))
    }

    /// Another file of the same form as the data file, read with the same options.
    pub(crate) fn further_table(&mut self, path: &Path) -> Result<Table> {
        self.open(path, &self.analysis.data.reading.options())
    }

    /// A file that the data file names, by a path from its own folder.
    pub(crate) fn listed_table(&mut self, file: &str, options: &ReadOptions) -> Result<Table> {
        let folder = self.data_path()?.parent().unwrap_or(Path::new(""));
        self.open(&folder.join(file.replace('\\', "/")), options)
    }

    fn open(&mut self, path: &Path, options: &ReadOptions) -> Result<Table> {
        let (path, name) = self.locate(path);
        let table = Table::open(&path, &name, options)?;
        self.record_input(table.reading(), table.cautions());
        Ok(table)
    }

    fn data_path(&self) -> Result<&Path> {
        self.analysis.data.data.as_deref().ok_or_else(|| Error::new("no data file is given", "name the file to read"))
    }

    fn table_read_with(&mut self, options: &ReadOptions) -> Result<Table> {
        let flags = &self.analysis.data;
        let (path, name) = self.locate(self.data_path()?);
        let whole = Table::open(&path, &name, options)?;
        let chosen = whole.filter(&flags.conditions)?;
        let conditions = words::list(flags.conditions.iter().map(Condition::to_string));
        let selection = format!("{conditions} ({} of {} rows)", chosen.len(), whole.len());
        self.record_input(whole.reading(), whole.cautions()).selection = (!conditions.is_empty()).then_some(selection);
        Ok(chosen)
    }

    /// Notes that a file was read, and the doubts about it.
    pub(crate) fn record_input(&mut self, reading: &Reading, cautions: &[Caution]) -> &mut Input {
        for warning in cautions.iter().map(Warning::from) {
            if !self.outcome.warnings.contains(&warning) {
                self.outcome.warnings.push(warning);
            }
        }
        let inputs = &mut self.outcome.inputs;
        let position = inputs.iter().position(|input| input.reading == *reading).unwrap_or_else(|| {
            inputs.push(Input { reading: reading.clone(), selection: None, left_out: Vec::new() });
            inputs.len() - 1
        });
        &mut inputs[position]
    }

    /// The needed variables, over the rows that have them all.
    pub(crate) fn extract(&mut self, table: &Table, needs: &[Need]) -> Result<Extract> {
        let extract = table.extract(needs)?;
        self.record_input(table.reading(), &extract.cautions).left_out.extend_from_slice(&extract.left_out);
        Ok(extract)
    }

    /// Runs `analyse` on each group of `by`, or once on all rows if `by` is empty.
    ///
    /// Bad cells stop everything. A group that cannot be analysed becomes a warning, unless none can.
    pub(crate) fn for_each_group<T>(
        &mut self,
        table: &Table,
        by: &[String],
        needs: &[Need],
        mut analyse: impl FnMut(&mut Self, &Extract) -> Result<T>,
    ) -> Result<Vec<(GroupName, T)>> {
        let whole = self.extract(table, needs)?;
        if by.is_empty() {
            return Ok(vec![(
                GroupName::default(),
                analyse(self, &whole).map_err(|error| error.within(&table.reading().place()))?,
            )]);
        }
        let (groups, keys) = table.group_by(by)?;
        if groups.len() > MOST_GROUPS {
            let cause = format!("--by {} makes {} groups, and the limit is {MOST_GROUPS}", by.join(","), groups.len());
            return Err(Error::new(cause, "group by a column of labels, or choose rows with --where"));
        }
        self.record_input(table.reading(), &keys.cautions).left_out.extend_from_slice(&keys.left_out);
        let named = groups.into_iter().map(|group| {
            let parts = keys.fields.iter().zip(&group.labels).map(|(field, label)| format!("{} {label}", field.name()));
            (GroupName { key: group.labels.join("."), label: parts.collect::<Vec<_>>().join(", ") }, group.table)
        });
        self.for_each_named(named, |context, table| analyse(context, &table.extract(needs)?))
    }

    /// Runs `analyse` on each item under its name. One that fails becomes a warning, unless all do.
    pub(crate) fn for_each_named<I, T>(
        &mut self,
        items: impl IntoIterator<Item = (GroupName, I)>,
        mut analyse: impl FnMut(&mut Self, I) -> Result<T>,
    ) -> Result<Vec<(GroupName, T)>> {
        let (mut done, mut failures) = (Vec::new(), Vec::new());
        for (name, item) in items {
            match self.within_group(&name, |context| analyse(context, item)) {
                Ok(value) => done.push((name, value)),
                Err(error) => {
                    let (cause, remedy) = error.cause_and_remedy();
                    self.warn(WarningKind::GroupFailed, format!("{} could not be analysed", name.label), cause, remedy);
                    failures.push(Err(error.within(&name.label)));
                }
            }
        }
        if done.is_empty() { Error::collect(failures) } else { Ok(done) }
    }

    /// Runs `record` under a group's name, and takes back what it recorded if it fails.
    pub(crate) fn within_group<T>(
        &mut self,
        name: &GroupName,
        record: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outcome = &self.outcome;
        let before = [outcome.findings.len(), outcome.warnings.len(), outcome.quantities.len(), outcome.models.len()];
        let (items, offers) = (outcome.items.len(), outcome.offers.len());
        self.group = Some(name.clone()).filter(|name| !name.key.is_empty());
        let result = record(self);
        if result.is_err() {
            self.outcome.findings.truncate(before[0]);
            self.outcome.warnings.truncate(before[1]);
            self.outcome.quantities.truncate(before[2]);
            self.outcome.models.truncate(before[3]);
            self.outcome.items.truncate(items);
            self.outcome.offers.truncate(offers);
        }
        if let Some(group) = self.group.take().filter(|_| self.outcome.items.len() > items) {
            let shown = self.outcome.items[items..].iter().any(|item| item.prominence == Prominence::Summary);
            let prominence = if shown { Prominence::Summary } else { Prominence::Page };
            self.outcome.items.insert(items, crate::outcome::Item { block: Block::Heading(group.label), prominence });
        }
        result
    }
}
