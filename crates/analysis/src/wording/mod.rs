//! Messages for someone who wrote keys.
//!
//! Every message, in whatever crate, names options as flags: `give --tool-change 2min`. For a study they are
//! reworded here, and nowhere else, into what can be pasted into it: `tool-change = "2min"`.

mod mention;
mod message;

use std::sync::{Mutex, PoisonError};

use cavaco_report::{Block, Table};
use clap::{Arg, ArgMatches, Command};

use crate::error::{Error, Result};
use crate::files::Files;
use crate::outcome::Outcome;
use crate::users_words::UsersWords;
use crate::warning::Warning;

/// Puts keys in place of the flags of one command.
#[derive(Clone)]
pub struct KeyWording {
    arguments: Vec<Arg>,
    users_words: UsersWords,
}

impl KeyWording {
    pub fn new(command: &Command) -> Self {
        Self { arguments: command.get_arguments().cloned().collect(), users_words: UsersWords::default() }
    }

    /// Leaves alone the values in `matches`: titles, notes, names of files.
    pub fn sparing(mut self, matches: &ArgMatches) -> Self {
        for argument in &self.arguments {
            for value in matches.get_raw(argument.get_id().as_str()).into_iter().flatten() {
                self.users_words.add_name(&value.to_string_lossy());
            }
        }
        self
    }

    /// Does `work`, and rewords its error or, by `reword`, its result. What it reads is left alone too.
    pub fn apply<T>(
        mut self,
        files: Files,
        work: impl FnOnce(Files) -> Result<T>,
        reword: impl FnOnce(&Self, &mut T),
    ) -> Result<T> {
        let noted = Mutex::new(self.users_words);
        let result = work(files.noting(&noted));
        self.users_words = noted.into_inner().unwrap_or_else(PoisonError::into_inner);
        let mut value = result.map_err(|error| self.error(error))?;
        reword(&self, &mut value);
        Ok(value)
    }

    pub fn text(&self, text: &str) -> String {
        message::with_keys(text, &self.arguments, &self.users_words)
    }

    pub fn error(&self, error: Error) -> Error {
        error.reworded(|text| self.text(text))
    }

    pub fn warnings(&self, warnings: &mut [Warning]) {
        for warning in warnings {
            self.each([&mut warning.symptom, &mut warning.cause, &mut warning.remedy]);
        }
    }

    /// A later analysis quotes the labels and names of those that it builds on.
    pub(crate) fn after(mut self, earlier: &[Outcome]) -> Self {
        for outcome in earlier {
            self.users_words.add_all(&outcome.users_words);
        }
        self
    }

    pub(crate) fn outcome(&self, outcome: &mut Outcome) {
        self.each(&mut outcome.findings);
        self.each(&mut outcome.method);
        self.warnings(&mut outcome.warnings);
        for item in &mut outcome.items {
            self.block(&mut item.block);
        }
        outcome.users_words = self.users_words.clone();
    }

    /// A table's cells and a group's heading are data, and stay.
    fn block(&self, block: &mut Block) {
        match block {
            Block::Paragraph(text) => *text = self.text(text),
            Block::Table(table) => self.table(table),
            Block::Figure(figure) => {
                debug_assert_eq!(self.text(figure.caption()), figure.caption(), "a figure's caption must name no flag");
            }
            _ => {}
        }
    }

    fn table(&self, table: &mut Table) {
        let title = self.text(table.title());
        let note = table.note().map(|note| self.text(note));
        if title == table.title() && note.as_deref() == table.note() {
            return;
        }
        let retitled = Table::new(table.id(), title, table.columns().to_vec()).with_rows(table.rows().to_vec());
        *table = match note {
            Some(note) => retitled.with_note(note),
            None => retitled,
        };
    }

    fn each<'a>(&self, texts: impl IntoIterator<Item = &'a mut String>) {
        for text in texts {
            *text = self.text(text);
        }
    }
}
