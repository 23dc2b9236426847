//! A column's cells as labels, and the doubts that they raise.

use std::collections::BTreeMap;

use super::{ColumnKind, Entry, Table};
use crate::error::excerpt;
use crate::names::fold;
use crate::{Caution, CautionKind};

impl Table {
    /// Each cell as a label. Numbers are spelt one way, so that `1,50` and `1.5` are one level.
    pub(super) fn labels(&self, column: usize) -> Vec<Option<String>> {
        let info = &self.source.columns[column];
        let label = |Entry { number, text }: Entry| match (number, text) {
            (_, Some(text)) if info.is_missing(text) => None,
            (Some(number), _) if info.kind == ColumnKind::Number || text.is_none() => Some(number_as_label(number)),
            _ => text.map(str::to_owned),
        };
        self.entries(column).map(label).collect()
    }

    /// Warns of labels kept apart that look alike, and of numbers spelt apart that are one level.
    pub(super) fn doubtful_labels(&self, column: usize) -> Option<Caution> {
        let info = &self.source.columns[column];
        let mut seen = BTreeMap::new();
        for (label, entry) in self.labels(column).into_iter().zip(self.entries(column)) {
            let Some((label, text)) = label.zip(entry.text) else { continue };
            let earlier = *seen.entry(fold(label.trim_end_matches('.'))).or_insert(text);
            if earlier != text && (info.kind != ColumnKind::Number || label.contains('.')) {
                let outcome = if info.kind == ColumnKind::Number { "one level" } else { "different levels" };
                return Some(Caution::new(
                    CautionKind::DoubtfulLabels,
                    format!("column `{}` has both `{}` and `{}`", info.heading.name, excerpt(earlier), excerpt(text)),
                    format!("they were taken as {outcome}"),
                    "spell each level one way, and put a letter in labels that are not numbers",
                ));
            }
        }
        None
    }

    pub(super) fn numbers_among_labels(&self, column: usize) -> Option<Caution> {
        let caution = |number: f64| {
            Caution::new(
                CautionKind::DoubtfulLabels,
                format!("column `{}` is mostly text, but holds numbers such as {number}", self.names()[column]),
                "all its cells were taken as labels",
                "if it is a number column, give it a unit and pass its texts to --missing",
            )
        };
        self.entries(column).find_map(|entry| entry.number).map(caution)
    }
}

fn number_as_label(number: f64) -> String {
    if number != 0.0 && !(1e-6..1e16).contains(&number.abs()) {
        return format!("{number:e}");
    }
    // Adding zero turns −0 into 0.
    (number + 0.0).to_string()
}
