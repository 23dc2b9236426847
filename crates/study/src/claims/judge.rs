//! The verdict on a claim.

use std::collections::BTreeMap;

use cavaco_analysis::outcome::{Quantity, Value};
use cavaco_analysis::{Error, Result};
use cavaco_io::suggest;
use cavaco_report::{Cell, Table, Tone, row};
use cavaco_units::{Unit, significant};
use serde::Serialize;

use super::{Claim, Printed};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) enum Status {
    #[serde(rename = "failed")]
    Failed,
    #[serde(rename = "differs, explained")]
    Explained,
    #[serde(rename = "reproduced")]
    Reproduced,
}

/// A claim beside what the data gives.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Judged {
    pub(crate) quantity: String,
    pub(crate) status: Status,
    pub(crate) printed: String,
    value: Value,
    unit: String,
    tolerance: Option<f64>,
    #[serde(rename = "where")]
    pub(crate) place: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    recomputed: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) explanation: Option<String>,
}

impl Claim {
    pub(crate) fn judge(&self, quantities: &BTreeMap<&str, &Quantity>) -> Result<Judged> {
        let (quantity, value) = self.find(quantities)?;
        let unit = self.unit.clone().unwrap_or_else(|| quantity.unit.clone());
        let fault = |cause: String, remedy| Error::new(format!("claim on `{}`: {cause}", self.quantity), remedy);
        let value = match value {
            Value::Number(number) => {
                // A plain number converts to a percentage as a count does.
                let own = Unit::or_label(if quantity.unit.is_empty() && unit == "%" { "rev" } else { &quantity.unit });
                let converted = own.convert(number, &Unit::or_label(&unit));
                Value::Number(converted.map_err(|error| fault(error.to_string(), "correct the claim's `unit`"))?)
            }
            text => text,
        };
        let tolerance = self.tolerance.unwrap_or(self.printed.rounding());
        let meets = |printed: &Printed, tolerance| match &value {
            Value::Number(number) => printed.is_met_by(*number, tolerance),
            Value::Text(text) => text.eq_ignore_ascii_case(&printed.text),
        };
        let status = match &self.recomputed {
            Some(pinned) if !meets(pinned, pinned.rounding()) => Status::Failed,
            _ if meets(&self.printed, tolerance) => Status::Reproduced,
            Some(_) => Status::Explained,
            None => Status::Failed,
        };
        Ok(Judged {
            quantity: self.quantity.clone(),
            status,
            printed: self.printed.text.clone(),
            tolerance: matches!(value, Value::Number(_)).then_some(tolerance),
            value,
            unit,
            place: self.place.clone(),
            recomputed: self.recomputed.as_ref().map(|pinned| pinned.text.clone()),
            explanation: self.explanation.clone(),
        })
    }

    /// The quantity, and its value or the part of it that the name's ending picks.
    fn find<'a>(&self, quantities: &BTreeMap<&str, &'a Quantity>) -> Result<(&'a Quantity, Value)> {
        let whole = quantities.get(self.quantity.as_str()).map(|quantity| (*quantity, quantity.value.clone()));
        let part = || {
            let (name, part) = self.quantity.rsplit_once('.')?;
            let quantity = *quantities.get(name)?;
            let value = match part {
                "lower" => quantity.interval?.lower,
                "upper" => quantity.interval?.upper,
                "standard_error" => quantity.standard_error?,
                _ => return None,
            };
            Some((quantity, Value::Number(value)))
        };
        whole.or_else(part).ok_or_else(|| {
            let names: Vec<&str> = quantities.keys().copied().collect();
            Error::new(
                format!("a claim names `{}`, which is not among the results", self.quantity),
                suggest(&self.quantity, &names),
            )
        })
    }
}

impl Judged {
    /// The value with two digits more than were printed, so that a difference shows.
    pub(crate) fn shown_value(&self) -> String {
        let typed = self.recomputed.as_ref().filter(|_| self.status == Status::Failed).unwrap_or(&self.printed);
        let mantissa = typed.split(['e', 'E']).next().unwrap_or_default();
        let digits = mantissa.trim_start_matches(['-', '0', '.']).bytes().filter(u8::is_ascii_digit).count();
        match &self.value {
            Value::Number(value) => significant(*value, (digits + 2).clamp(4, 15)),
            Value::Text(text) => text.clone(),
        }
    }

    /// One line on a claim that is not reproduced.
    pub(crate) fn describe(&self) -> String {
        let place = self.place.as_ref().map_or(String::new(), |place| format!(" ({place})"));
        let limit = match (&self.recomputed, self.tolerance) {
            _ if self.status != Status::Failed => String::new(),
            (Some(pinned), _) => format!(", not the pinned {pinned}"),
            (None, Some(tolerance)) => format!(", beyond the tolerance of {}", significant(tolerance, 3)),
            (None, None) => String::new(),
        };
        let value = format!("{} {}", self.shown_value(), self.unit);
        format!("{}{place}: printed {}, the data give {}{limit}", self.quantity, self.printed, value.trim())
    }

    pub(crate) fn table<'a>(id: &str, title: &str, claims: impl Iterator<Item = &'a Self>) -> Table {
        let row = |claim: &Self| {
            let status = match claim.status {
                Status::Reproduced => Cell::Status(Tone::Good, "reproduced".into()),
                Status::Explained => Cell::Status(Tone::Caution, "differs, explained".into()),
                Status::Failed => Cell::Status(Tone::Bad, "failed".into()),
            };
            let Self { quantity, printed, unit, tolerance, place, .. } = claim.clone();
            row![quantity, status, printed, claim.shown_value(), tolerance.map(|it| significant(it, 4)), unit, place]
        };
        let columns = ["quantity", "status", "printed", "from the data", "tolerance", "unit", "where"];
        Table::new(id, title, columns).with_rows(claims.map(row)).without_empty_columns()
    }
}
