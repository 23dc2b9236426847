//! A guessed analysis, as the keys that a study file is to have.

use toml::Value;

use super::columns::{Columns, Variable};

/// An analysis that may suit the table.
pub(super) struct Guess {
    pub(super) kind: &'static str,
    /// Why this kind, as a sentence.
    pub(super) reason: &'static str,
    pub(super) keys: Vec<Key>,
    /// The columns that it reads.
    pub(super) columns: Vec<String>,
    /// How the name of a result that is worth a claim starts, after the analysis's id; with groups, how it ends.
    pub(super) headline: &'static str,
}

impl Guess {
    pub(super) fn new(kind: &'static str, reason: &'static str, headline: &'static str) -> Self {
        Self { kind, reason, keys: Vec::new(), columns: Vec::new(), headline }
    }

    /// Adds a key that names one column, under a comment.
    pub(super) fn choose(&mut self, key: &'static str, variable: &Variable, comment: &str) {
        self.keys.push(Key::new(key, variable.name.as_str(), comment));
        self.columns.push(variable.name.clone());
    }

    /// Adds a key that lists columns, under a comment.
    pub(super) fn choose_several(&mut self, key: &'static str, variables: &[&Variable], comment: &str) {
        let names: Vec<String> = variables.iter().map(|variable| variable.name.clone()).collect();
        self.keys.push(Key::new(key, names.clone(), comment));
        self.columns.extend(names);
    }

    /// Groups the rows by the unused columns that pass `test`, since pooling unlike runs gives a wrong law.
    pub(super) fn group_by(&mut self, columns: &Columns, test: impl Fn(&Variable) -> bool, comment: &str) {
        let unused = columns.variables.iter().filter(|variable| !self.columns.contains(&variable.name));
        let by: Vec<&Variable> = unused.filter(|variable| test(variable)).collect();
        if !by.is_empty() {
            self.choose_several("by", &by, comment);
        }
    }
}

/// A line of a study file, under its comment.
pub(super) struct Key {
    pub(super) name: &'static str,
    pub(super) value: Value,
    pub(super) comment: String,
    /// Written as a comment, since its value is only a sample of what the user knows.
    pub(super) is_offered: bool,
}

impl Key {
    pub(super) fn new(name: &'static str, value: impl Into<Value>, comment: impl Into<String>) -> Self {
        Self { name, value: value.into(), comment: comment.into(), is_offered: false }
    }

    pub(super) fn offered(name: &'static str, sample: &str, comment: &str) -> Self {
        Self { is_offered: true, ..Self::new(name, sample, comment) }
    }
}
