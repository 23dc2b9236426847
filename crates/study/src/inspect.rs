//! Showing how a file is read.

use std::path::Path;

use cavaco_analysis::flags::ReadFlags;
use cavaco_analysis::{Files, KeyWording, Result, Warning, words};
use cavaco_io::{Disk, Overview, Source};
use cavaco_report::{Cell, Table, row};

use crate::keys::{self, Keys};
use crate::results::pretty;

/// Every decision made in reading a file, and what its columns hold.
pub struct Inspection {
    overview: Overview,
}

impl Inspection {
    /// Reads the file as an analysis would.
    pub fn of(path: &Path, flags: &ReadFlags) -> Result<Self> {
        Self::read(Files::new(&Disk), path, flags)
    }

    /// The same for a file of `source`. `reading` holds the keys that say how to read it, such as `sheet`.
    pub fn from_source(source: &dyn Source, path: &Path, reading: &Keys) -> Result<Self> {
        let (flags, wording) = keys::reading(reading)?;
        wording.apply(Files::new(source), |files| Self::read(files, path, &flags), Self::reword)
    }

    fn reword(wording: &KeyWording, inspection: &mut Self) {
        for caution in &mut inspection.overview.warnings {
            caution.cause = wording.text(&caution.cause);
            caution.remedy = wording.text(&caution.remedy);
        }
    }

    fn read(files: Files, path: &Path, flags: &ReadFlags) -> Result<Self> {
        let table = files.table(path, &flags.options())?;
        Ok(Self { overview: table.overview()? })
    }

    /// The doubts about the reading.
    pub fn warnings(&self) -> Vec<Warning> {
        self.overview.warnings.iter().map(Warning::from).collect()
    }

    /// The full record.
    pub fn to_json(&self) -> String {
        pretty(&self.overview)
    }

    /// The decisions, the columns, the first rows and the rows skipped, for a terminal.
    pub fn to_text(&self) -> String {
        let Overview { reading, columns, first_rows, .. } = &self.overview;
        let facts: String = reading.facts().iter().map(|(name, value)| format!("  {name:<14}{value}\n")).collect();
        let described = columns.iter().map(|column| {
            let kind = format!("{:?}", column.kind).to_lowercase();
            let unreadable = Some(column.unreadable).filter(|count| *count > 0);
            row![&*column.name, kind, column.unit.clone(), column.min, column.max, column.missing, unreadable]
        });
        let described =
            Table::new("", "", ["name", "type", "unit", "min", "max", "missing", "not numbers"]).with_rows(described);
        let head = Table::new("", "", columns.iter().map(|column| column.name.as_str()))
            .with_rows(first_rows.iter().map(|row| row.iter().cloned().map(Cell::from).collect()));
        let described = described.without_empty_columns().to_text();
        let head = head.to_text();
        let mut text = format!("{}\n{facts}\nColumns\n{described}\nFirst rows\n{head}", reading.file);
        if !reading.skipped_rows.is_empty() {
            text += &format!("\n{} skipped\n", words::count(reading.skipped_rows.len(), "row"));
            text.extend(
                reading.skipped_rows.iter().take(40).map(|left| format!("  row {}, {}\n", left.row, left.reason)),
            );
        }
        text
    }
}
