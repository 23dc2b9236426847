//! Holding results against those stored earlier.

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_units::significant;
use serde_json::Value;

use super::Results;
use crate::error::{Error, Result, check_format};
use crate::output;

impl Results {
    /// A line for each quantity or table that differs from the `results.json` in `folder`.
    ///
    /// Numbers may differ by `tolerance` times their size. Near zero, where only rounding is left,
    /// the size is taken as a thousandth of the standard error, or of the column's largest value.
    pub fn differences_from(&self, folder: &Path, tolerance: f64) -> Result<Vec<String>> {
        let path = folder.join(output::RESULTS);
        if !path.exists() {
            return Ok(vec![format!("there are no stored results at {}", path.display())]);
        }
        let stored = read(&path).map_err(|error| error.within(&path.display().to_string()))?;
        let fresh = self.to_value();
        let mut differences = Vec::new();
        let mut compare = |parts: fn(&Value) -> BTreeMap<&str, &Value>,
                           change: fn(&Value, &Value, f64) -> Option<String>| {
            let (old, new) = (parts(&stored), parts(&fresh));
            for (name, part) in &old {
                let moved =
                    new.get(name).map_or(Some("is no longer a result".to_owned()), |now| change(part, now, tolerance));
                differences.extend(moved.map(|moved| format!("{name} {moved}")));
            }
            let added = new.keys().filter(|name| !old.contains_key(*name));
            differences.extend(added.map(|name| format!("{name} is not among the stored results")));
        };
        compare(quantities, quantity_change);
        compare(tables, table_change);
        Ok(differences)
    }
}

fn read(path: &Path) -> Result<Value> {
    let damaged =
        |why: String| Error::new(format!("it does not hold results: {why}"), "write them again with `cavaco run`");
    let stored: Value =
        serde_json::from_str(&cavaco_io::read_text(path)?.0).map_err(|error| damaged(error.to_string()))?;
    check_format(stored["format"].as_i64())?;
    if stored["analyses"].is_array() { Ok(stored) } else { Err(damaged("it lists no analyses".to_owned())) }
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn quantities(results: &Value) -> BTreeMap<&str, &Value> {
    let maps = items(&results["analyses"]).iter().filter_map(|analysis| analysis["quantities"].as_object());
    maps.flatten().map(|(name, quantity)| (name.as_str(), quantity)).collect()
}

fn tables(results: &Value) -> BTreeMap<&str, &Value> {
    let tables = items(&results["analyses"]).iter().flat_map(|analysis| items(&analysis["tables"]));
    tables.filter_map(|table| Some((table["id"].as_str()?, table))).collect()
}

fn quantity_change(old: &Value, new: &Value, tolerance: f64) -> Option<String> {
    let scale = old["standard_error"].as_f64().unwrap_or(0.0);
    let parts = [
        ("/unit", "has a unit that "),
        ("/value", ""),
        ("/standard_error", "has a standard error that "),
        ("/interval/lower", "has a lower end that "),
        ("/interval/upper", "has an upper end that "),
    ];
    parts.into_iter().find_map(|(pointer, label)| {
        let part = |quantity: &Value| quantity.pointer(pointer).cloned().unwrap_or_default();
        Some(format!("{label}{}", change(&part(old), &part(new), scale, tolerance)?))
    })
}

fn table_change(old: &Value, new: &Value, tolerance: f64) -> Option<String> {
    let (old_rows, new_rows) = (items(&old["rows"]), items(&new["rows"]));
    if old["columns"] != new["columns"] || old_rows.len() != new_rows.len() {
        return Some(format!(
            "(a table) has other columns or rows: {} rows, and {} were stored",
            new_rows.len(),
            old_rows.len()
        ));
    }
    items(&old["columns"]).iter().enumerate().find_map(|(column, heading)| {
        let scale =
            old_rows.iter().filter_map(|row| row[column].as_f64()).fold(0.0, |most, value| value.abs().max(most));
        old_rows.iter().zip(new_rows).zip(1..).find_map(|((old, new), row)| {
            Some(format!("(a table): row {row} of {heading} {}", change(&old[column], &new[column], scale, tolerance)?))
        })
    })
}

fn change(old: &Value, new: &Value, scale: f64, tolerance: f64) -> Option<String> {
    let Some((was, is)) = old.as_f64().zip(new.as_f64()) else {
        return (old != new).then(|| format!("changed from {old} to {new}"));
    };
    ((is - was).abs() > tolerance * was.abs().max(1e-3 * scale).max(1e-9)).then(|| {
        let share = if was == 0.0 {
            String::new()
        } else {
            format!(", or {}%", significant(100.0 * (is - was) / was.abs(), 2))
        };
        format!("moved from {} to {}, by {}{share}", significant(was, 8), significant(is, 8), significant(is - was, 3))
    })
}
