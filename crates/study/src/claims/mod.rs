//! Claims: printed numbers, held against the results.

mod judge;
mod printed;

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_analysis::{Error, Result};
use cavaco_io::{Need, ReadOptions, Source, Table};

pub(crate) use judge::{Judged, Status};
use printed::Printed;

use crate::keys::refuse_unknown;

const KEYS: [&str; 7] = ["quantity", "printed", "unit", "where", "tolerance", "recomputed", "explanation"];

#[derive(Debug, Clone)]
pub(crate) struct Claim {
    quantity: String,
    printed: Printed,
    /// The unit of the claim's numbers, if it is not the quantity's.
    unit: Option<String>,
    place: Option<String>,
    tolerance: Option<f64>,
    /// What the data gives instead, pinned so that the claim still fails if that moves.
    recomputed: Option<Printed>,
    explanation: Option<String>,
}

/// A claim's keys, with their values as typed.
type Written = BTreeMap<String, String>;

/// The claim that a `[[claim]]` states, or those of the table that it names by `file`. Its other
/// keys then fill the table's empty cells.
pub(crate) fn read(written: &Written, source: &dyn Source, folder: &Path) -> Result<Vec<Claim>> {
    refuse_unknown(written.keys(), &[&KEYS[..], &["file"]].concat())?;
    let Some(file) = written.get("file") else { return Ok(vec![Claim::new(written)?]) };
    let mut options = ReadOptions::default();
    options.header_row = Some(1);
    let table = Table::read(source, &folder.join(file), file, &options)?;
    let names: Vec<String> = table.names().iter().map(|name| name.to_lowercase()).collect();
    refuse_unknown(names.iter(), &KEYS).map_err(|error| error.within(file))?;
    let extract = table.extract(&names.iter().map(|name| Need::text(name).optional()).collect::<Vec<_>>())?;
    if let Some(skipped) = table.reading().skipped_rows.first() {
        let cause = format!("{file}: row {} is not read as a claim but as {}", skipped.row, skipped.reason);
        return Err(Error::new(cause, "give it a quantity and a printed value, or remove it"));
    }
    Error::collect(extract.rows.iter().enumerate().map(|(position, row)| {
        let cells = names.iter().cloned().zip(extract.fields.iter().map(|field| field.labels()[position].clone()));
        let mut written = written.clone();
        written.extend(cells.filter(|(_, cell)| !cell.is_empty()));
        Claim::new(&written).map_err(|error| error.within(&format!("{file}, row {row}")))
    }))
}

impl Claim {
    fn new(written: &Written) -> Result<Self> {
        let text = |key: &str| written.get(key).cloned().filter(|text| !text.trim().is_empty());
        let required = |key: &str| {
            text(key).ok_or_else(|| Error::new(format!("it has no `{key}`"), "a claim needs `quantity` and `printed`"))
        };
        let tolerance = text("tolerance").map(|text| {
            let size = Printed::new(&text).value().filter(|size| *size >= 0.0);
            size.ok_or_else(|| {
                Error::new(format!("`{text}` is not a tolerance"), "give a number, zero or more, in the claim's unit")
            })
        });
        let claim = Self {
            quantity: required("quantity")?,
            printed: Printed::new(&required("printed")?),
            unit: text("unit"),
            place: text("where"),
            tolerance: tolerance.transpose()?,
            recomputed: text("recomputed").as_deref().map(Printed::new),
            explanation: text("explanation"),
        };
        if claim.recomputed.is_some() && claim.explanation.is_none() {
            return Err(Error::new("it has `recomputed` but no `explanation`", "say why the printed value differs"));
        }
        Ok(claim)
    }
}
