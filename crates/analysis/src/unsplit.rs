//! Runs a kind whose computing and presenting are still one step.

use std::ops::{Deref, DerefMut};
use std::path::Path;

use cavaco_io::{Caution, Extract, Need, ReadOptions, Reading, Table};
use clap::Args;

use crate::handover::{Handed, Handover, Sort};
use crate::kind::Job;
use crate::model::{Linear, Model};
use crate::{Context, Data, Entry, Error, GroupName, Outcome, Record, Result, WarningKind};

pub trait UnsplitKind: Args + Send + Sync + 'static {
    const NAME: &'static str;
    const ABOUT: &'static str;
    const EXAMPLE: &'static str;
    const DATA: Data = Data::Required;
    const FIGURES: &'static [&'static str];
    const DECIDES: bool = false;

    fn title(&self) -> String;

    fn run(&self, context: &mut Unsplit) -> Result<()>;
}

struct Wrapped<K>(K);

impl<K: UnsplitKind> Job for Wrapped<K> {
    fn title(&self) -> String {
        self.0.title()
    }

    fn run(&self, context: Context) -> Result<Outcome> {
        let record = Record::new(context.request(), Default::default());
        let mut both = Unsplit { context, record, handover: Handover::default(), seen: 0 };
        self.0.run(&mut both)?;
        both.record.outcome.inputs = both.context.consulted.inputs;
        Ok(both.record.finish(both.handover))
    }
}

impl Entry {
    pub const fn unsplit<K: UnsplitKind>() -> Self {
        Self {
            name: K::NAME,
            about: K::ABOUT,
            example: K::EXAMPLE,
            data: K::DATA,
            figures: K::FIGURES,
            decides: K::DECIDES,
            add_options: K::augment_args,
            job: |matches| Ok(Box::new(Wrapped(K::from_arg_matches(matches)?))),
        }
    }
}

pub struct Unsplit<'a> {
    context: Context<'a>,
    record: Record<'a>,
    handover: Handover,
    seen: usize,
}

impl<'a> Deref for Unsplit<'a> {
    type Target = Record<'a>;

    fn deref(&self) -> &Record<'a> {
        &self.record
    }
}

impl DerefMut for Unsplit<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.record
    }
}

macro_rules! through_context {
    ($($name:ident($($argument:ident: $type:ty),*) -> $result:ty;)*) => {$(
        pub fn $name(&mut self, $($argument: $type),*) -> $result {
            self.read(|context| context.$name($($argument),*))
        }
    )*};
}

impl Unsplit<'_> {
    /// Calls code that takes a [`Context`].
    pub fn read<T>(&mut self, read: impl FnOnce(&mut Context) -> T) -> T {
        let value = read(&mut self.context);
        let consulted = &mut self.context.consulted;
        self.record.outcome.warnings.extend_from_slice(&consulted.warnings[self.seen..]);
        self.seen = consulted.warnings.len();
        self.record.outcome.synthetic |= consulted.synthetic;
        consulted.saved_models.drain(..).for_each(|origin| self.record.name_origin(&origin));
        value
    }

    through_context! {
        table() -> Result<Table>;
        listing(column: &str) -> Result<(Table, ReadOptions)>;
        further_table(path: &Path) -> Result<Table>;
        listed_table(file: &str, options: &ReadOptions) -> Result<Table>;
        extract(table: &Table, needs: &[Need]) -> Result<Extract>;
        saved_linear(path: &Path) -> Result<Linear>;
    }

    pub fn record_input(&mut self, reading: &Reading, cautions: &[Caution]) -> &mut crate::outcome::Input {
        self.read(|context| _ = context.record_input(reading, cautions));
        self.context.record_input(reading, &[])
    }

    pub fn figure(&mut self, figure: cavaco_report::figure::Figure) {
        self.record.figure(figure);
    }

    pub fn finding(&mut self, sentence: impl Into<String>) {
        self.record.finding(sentence);
    }

    pub fn has_data(&self) -> bool {
        self.context.has_data()
    }

    pub fn take<T: Sort>(&mut self, reference: &str) -> Result<Vec<(GroupName, T)>> {
        self.read(|context| context.take(reference))
    }

    pub fn take_one<T: Sort>(&mut self, reference: &str) -> Result<T> {
        self.read(|context| context.take_one(reference))
    }

    pub fn offer(&mut self, value: impl Into<Handed>) {
        self.handover.offer_as(&self.record.group.clone().unwrap_or_default(), value);
    }

    pub fn save(&mut self, model: Model) {
        match model {
            Model::Linear(linear) => self.offer(linear),
            Model::Life(life) => self.offer(life),
        }
    }

    pub fn for_each_group<T>(
        &mut self,
        table: &Table,
        by: &[String],
        needs: &[Need],
        mut analyse: impl FnMut(&mut Self, &Extract) -> Result<T>,
    ) -> Result<Vec<(GroupName, T)>> {
        let whole = self.extract(table, needs)?;
        if by.is_empty() {
            let value = analyse(self, &whole).map_err(|error| error.within(&table.reading().place()))?;
            return Ok(vec![(GroupName::default(), value)]);
        }
        let named = self.read(|context| context.split(table, by))?;
        self.for_each_named(named, |context, table| analyse(context, &table.extract(needs)?))
    }

    pub fn for_each_named<I, T>(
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

    pub fn within_group<T>(&mut self, name: &GroupName, record: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outcome = &self.record.outcome;
        let before = [outcome.findings.len(), outcome.warnings.len(), outcome.quantities.len()];
        let offers = self.handover.offers.len();
        let first_item = self.record.enter(name);
        let result = record(self);
        if result.is_err() {
            let outcome = &mut self.record.outcome;
            outcome.findings.truncate(before[0]);
            outcome.warnings.truncate(before[1]);
            outcome.quantities.truncate(before[2]);
            outcome.items.truncate(first_item);
            self.handover.offers.truncate(offers);
        }
        self.record.leave(first_item);
        result
    }
}
