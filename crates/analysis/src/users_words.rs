//! The user's own words, which messages quote and which must come through unchanged.

use std::collections::BTreeSet;

use cavaco_io::Table;

/// What a flag starts with.
pub(crate) const DASHES: &str = "--";
/// What a command's help calls its data.
pub(crate) const FILE: &str = "FILE";

#[derive(Debug, Clone, Default)]
pub struct UsersWords {
    /// Names of columns and typed values. After a flag, such a word is its value and not prose.
    names: BTreeSet<String>,
    /// Texts with something in them that looks like a flag.
    lookalikes: BTreeSet<String>,
}

impl UsersWords {
    pub(crate) fn add_name(&mut self, name: &str) {
        if !name.is_empty() {
            self.names.insert(name.to_owned());
        }
        if name.contains(DASHES) || name.contains(FILE) {
            self.lookalikes.insert(name.to_owned());
        }
    }

    pub(crate) fn add_table(&mut self, table: &Table) {
        for name in table.names() {
            self.add_name(name);
        }
        let cells: BTreeSet<&str> = table.texts_containing(DASHES).chain(table.texts_containing(FILE)).collect();
        self.lookalikes.extend(cells.into_iter().map(str::to_owned));
    }

    pub(crate) fn add_all(&mut self, other: &Self) {
        self.names.extend(other.names.iter().cloned());
        self.lookalikes.extend(other.lookalikes.iter().cloned());
    }

    /// The length of the longest name that `text` opens with, as whole words.
    pub(crate) fn name_opening(&self, text: &str) -> Option<usize> {
        let opens =
            |name: &&String| text.strip_prefix(*name).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
        self.names.iter().filter(opens).map(String::len).max()
    }

    /// Whether the `word` at `start` of a message lies within something that the user wrote.
    pub(crate) fn cover(&self, message: &str, start: usize, word: &str) -> bool {
        let covers = |own: &String| {
            let lies_around = |offset: usize| {
                let from = start.checked_sub(offset).and_then(|from| message.get(from..));
                from.is_some_and(|from| from.starts_with(own))
            };
            own.match_indices(word).any(|(offset, _)| lies_around(offset))
        };
        self.lookalikes.iter().any(covers)
    }
}
