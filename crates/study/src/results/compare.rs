//! Holding results against those stored earlier.

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_analysis::{Error, Result, check_format};
use cavaco_units::significant;
use serde_json::Value;

use super::Results;
use crate::output;

/// The share of the largest value in a unit below which a value is what rounding left of zero.
const ROUNDING: f64 = 1e-11;
/// The most that is allowed as a share of a table column's largest value, or of a hundred standard errors.
const LAST_DIGITS: f64 = 1e-6;

/// How results differ from stored ones, with a line for each difference.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Differences {
    /// Quantities, tables and claims that changed, went or came.
    pub stale: Vec<String>,
    /// What this release gives and the other release that stored the results did not.
    pub added: Vec<String>,
}

impl Results {
    /// How the results differ from the `results.json` in `folder`.
    ///
    /// Numbers may differ by `tolerance` times their size. What differs between machines is passed
    /// over too: the last digits of an optimiser, and values that are zero but for rounding.
    pub fn differences_from(&self, folder: &Path, tolerance: f64) -> Result<Differences> {
        let path = folder.join(output::RESULTS);
        if !path.exists() {
            let stale = vec![format!("there are no stored results at {}", path.display())];
            return Ok(Differences { stale, added: Vec::new() });
        }
        let stored = read(&path).map_err(|error| error.within(&path.display().to_string()))?;
        let fresh = self.to_value();
        let is_of_this_release = stored["cavaco"].as_str().is_none_or(|version| version == cavaco_analysis::VERSION);
        let mut found = Differences::default();
        let (old, new) = (analyses(&stored), analyses(&fresh));
        found.compare(&old, &new, |found, _, old, new| {
            let limits = Limits::of(old, tolerance);
            found.compare(&quantities(old), &quantities(new), |found, name, old, new| {
                let gains_interval = old["interval"].is_null() && !new["interval"].is_null();
                let mut new = (*new).clone();
                if gains_interval && !is_of_this_release {
                    found.added.push(format!("{name} has an interval that is not among the stored results"));
                    new["interval"] = Value::Null;
                    new["standard_error"] = old["standard_error"].clone();
                }
                found.stale.extend(limits.quantity_change(old, &new).map(|change| format!("{name} {change}")));
            });
            found.compare(&tables(old), &tables(new), |found, name, old, new| {
                // Another release may list more, as when it checks one more limit.
                let kept = if is_of_this_release { None } else { without_added_rows(old, new) };
                found
                    .added
                    .extend(kept.as_ref().map(|_| format!("{name} has rows that are not among the stored results")));
                found.compare(
                    &columns(name, old),
                    &columns(name, kept.as_ref().unwrap_or(new)),
                    |found, name, old, new| {
                        found.stale.extend(limits.column_change(old, new).map(|change| format!("{name} {change}")));
                    },
                );
            });
        });
        found.compare(&claims(&stored), &claims(&fresh), |found, name, old, new| {
            found.stale.extend((old != new).then(|| format!("{name} changed from {old} to {new}")));
        });
        if is_of_this_release {
            found.stale.append(&mut found.added);
        }
        Ok(found)
    }
}

type Named<T> = BTreeMap<String, T>;

impl Differences {
    fn compare<T>(&mut self, old: &Named<T>, new: &Named<T>, both: impl Fn(&mut Self, &str, &T, &T)) {
        for (name, was) in old {
            match new.get(name) {
                Some(is) => both(self, name, was, is),
                None => self.stale.push(format!("{name} is no longer a result")),
            }
        }
        let added = new.keys().filter(|name| !old.contains_key(*name));
        self.added.extend(added.map(|name| format!("{name} is not among the stored results")));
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

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Repeats of a name are numbered, so that none hides another.
fn named<T>(parts: impl Iterator<Item = (String, T)>) -> Named<T> {
    let mut seen = Named::<usize>::new();
    let numbered =
        |(name, part): (String, T)| match *seen.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1) {
            1 => (name, part),
            count => (format!("{name} ({count})"), part),
        };
    parts.map(numbered).collect()
}

fn analyses(results: &Value) -> Named<&Value> {
    named(items(&results["analyses"]).iter().map(|it| (format!("analysis `{}`", text(&it["id"])), it)))
}

fn claims(results: &Value) -> Named<&Value> {
    named(items(&results["claims"]).iter().map(|it| (format!("the claim on {}", text(&it["quantity"])), &it["status"])))
}

fn quantities(analysis: &Value) -> Named<&Value> {
    analysis["quantities"].as_object().into_iter().flatten().map(|(name, it)| (name.clone(), it)).collect()
}

fn tables(analysis: &Value) -> Named<&Value> {
    named(items(&analysis["tables"]).iter().map(|it| (format!("table {}", text(&it["id"])), it)))
}

/// The new table less the rows whose label the old one lacks, if it has any. Rows without labels all stay.
fn without_added_rows(old: &Value, new: &Value) -> Option<Value> {
    let labels: Vec<&Value> = items(&old["rows"]).iter().map(|row| &row[0]).collect();
    let is_added = |row: &Value| row[0].is_string() && !labels.contains(&&row[0]);
    let rows = items(&new["rows"]);
    let kept: Vec<Value> = rows.iter().filter(|row| !is_added(row)).cloned().collect();
    // A row that took the place of another is a change, and no addition.
    (kept.len() < rows.len() && kept.len() == labels.len()).then(|| {
        let mut table = new.clone();
        table["rows"] = kept.into();
        table
    })
}

struct Column<'a> {
    unit: &'a str,
    cells: Vec<&'a Value>,
}

impl Column<'_> {
    fn largest(&self) -> f64 {
        self.cells.iter().filter_map(|cell| cell.as_f64()).fold(0.0, |most, value| value.abs().max(most))
    }
}

fn columns<'a>(name: &str, table: &'a Value) -> Named<Column<'a>> {
    named(items(&table["columns"]).iter().enumerate().map(|(position, heading)| {
        let unit = text(heading).strip_suffix(']').and_then(|it| it.rsplit_once('[')).map_or("", |(_, unit)| unit);
        let cells = items(&table["rows"]).iter().map(|row| &row[position]).collect();
        (format!("{name}, column {heading},"), Column { unit, cells })
    }))
}

/// How far the numbers of one analysis may move.
struct Limits<'a> {
    tolerance: f64,
    /// By unit.
    largest: BTreeMap<&'a str, f64>,
}

impl<'a> Limits<'a> {
    fn of(analysis: &'a Value, tolerance: f64) -> Self {
        let size = |it: &'a Value| (text(&it["unit"]), it["value"].as_f64().unwrap_or(0.0).abs());
        let columns = items(&analysis["tables"]).iter().flat_map(|table| columns("", table).into_values());
        let mut largest = BTreeMap::new();
        for (unit, size) in
            quantities(analysis).into_values().map(size).chain(columns.map(|it| (it.unit, it.largest())))
        {
            largest.entry(unit).and_modify(|most: &mut f64| *most = most.max(size)).or_insert(size);
        }
        Self { tolerance, largest }
    }

    fn quantity_change(&self, old: &Value, new: &Value) -> Option<String> {
        let scale = 100.0 * old["standard_error"].as_f64().unwrap_or(0.0);
        let parts = [
            ("/unit", "has a unit that "),
            ("/value", ""),
            ("/standard_error", "has a standard error that "),
            ("/interval/lower", "has a lower end that "),
            ("/interval/upper", "has an upper end that "),
        ];
        parts.into_iter().find_map(|(pointer, label)| {
            let part = |quantity: &Value| quantity.pointer(pointer).cloned().unwrap_or_default();
            Some(format!("{label}{}", self.change(&part(old), &part(new), text(&old["unit"]), scale)?))
        })
    }

    fn column_change(&self, old: &Column, new: &Column) -> Option<String> {
        if old.cells.len() != new.cells.len() {
            return Some(format!("has {} rows, and {} were stored", new.cells.len(), old.cells.len()));
        }
        let scale = old.largest();
        let mut rows = old.cells.iter().zip(&new.cells).zip(1..);
        rows.find_map(|((was, is), row)| Some(format!("row {row} {}", self.change(was, is, old.unit, scale)?)))
    }

    fn change(&self, old: &Value, new: &Value, unit: &str, scale: f64) -> Option<String> {
        let Some((was, is)) = old.as_f64().zip(new.as_f64()) else {
            return (old != new).then(|| format!("changed from {old} to {new}"));
        };
        let zero = (ROUNDING * self.largest.get(unit).unwrap_or(&0.0)).max(1e-14);
        let allowed = (self.tolerance * was.abs()).max(self.tolerance.min(LAST_DIGITS) * scale);
        ((is - was).abs() > allowed && was.abs().max(is.abs()) > zero).then(|| {
            let share = if was == 0.0 {
                String::new()
            } else {
                format!(", or {}%", significant(100.0 * (is - was) / was.abs(), 2))
            };
            format!(
                "moved from {} to {}, by {}{share}",
                significant(was, 8),
                significant(is, 8),
                significant(is - was, 3)
            )
        })
    }
}
