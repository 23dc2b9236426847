//! A plain reader of tidy CSV files, so that no expected value comes through the product's own.

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_report::figure::Point;

/// A row's cells, by the names of their columns without the units.
#[derive(Clone)]
pub(super) struct Row(BTreeMap<String, String>);

impl Row {
    #[track_caller]
    pub(super) fn text(&self, column: &str) -> &str {
        &self.0[column]
    }

    /// The number in a cell, or the bound that it gives.
    #[track_caller]
    pub(super) fn number(&self, column: &str) -> f64 {
        self.text(column).trim_start_matches('>').parse().expect("a number")
    }

    /// The mean of the columns `name1`, `name2` and `name3`.
    pub(super) fn mean_reading(&self, name: &str) -> f64 {
        (1..=3).map(|reading| self.number(&format!("{name}{reading}"))).sum::<f64>() / 3.0
    }

    pub(super) fn point(&self, x: &str, y: &str) -> Point {
        (self.number(x), self.number(y))
    }
}

/// The rows of a file under `data/`.
pub(super) fn read(name: &str) -> Vec<Row> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("data").join(name);
    parse(&std::fs::read_to_string(path).expect("a bundled file"))
}

pub(super) fn parse(text: &str) -> Vec<Row> {
    let mut lines = text.lines().filter(|line| !line.starts_with('#'));
    let headings = lines.next().expect("a header").split(',');
    let names: Vec<&str> = headings.map(|heading| heading.split_once(" [").map_or(heading, |(name, _)| name)).collect();
    let row = |line: &str| {
        let cells = names.iter().zip(line.split(','));
        Row(cells.map(|(name, cell)| ((*name).to_owned(), cell.to_owned())).collect())
    };
    lines.map(row).collect()
}
