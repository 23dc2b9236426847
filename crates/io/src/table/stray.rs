//! Words among a column's numbers.

use std::collections::BTreeSet;

use super::{ColumnKind, Table};
use crate::{ReadError, cells};

impl Table {
    /// The words, such as `Falha`, that stand in place of numbers in the column or readings `name`.
    ///
    /// They are what [`ReadOptions::missing`](crate::ReadOptions::missing) is for. A text with a digit in it
    /// or a spreadsheet error is not among them, since it stands for a value that needs mending.
    pub fn stray_words(&self, name: &str) -> Result<Vec<String>, ReadError> {
        let mut words = BTreeSet::new();
        let (_, columns) = self.readings(name)?;
        for column in columns {
            let info = &self.source.columns[column];
            let is_word = |text: &&str| {
                !text.contains(char::is_numeric) && !info.is_missing(text) && !cells::is_spreadsheet_error(text)
            };
            if info.kind == ColumnKind::Number {
                words.extend(self.entries(column).filter_map(|entry| entry.text).filter(is_word));
            }
        }
        Ok(words.into_iter().map(str::to_owned).collect())
    }
}
