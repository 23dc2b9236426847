//! What one analysis produces.

use std::any::Any;
use std::sync::Arc;

use cavaco_io::{LeftOut, Reading};
use cavaco_regression::{Estimate, Interval};
use cavaco_report::{Block, Cell, Table, row};
use serde::Serialize;

use crate::Warning;
use crate::context::GroupName;
use crate::model::SavedModel;

#[derive(Debug, Clone, Default)]
pub(crate) struct Outcome {
    pub(crate) id: String,
    pub(crate) kind: &'static str,
    pub(crate) title: String,
    pub(crate) synthetic: bool,
    pub(crate) findings: Vec<String>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) quantities: Vec<Quantity>,
    pub(crate) items: Vec<Item>,
    pub(crate) method: Option<String>,
    /// By the id of the analysis, followed by the group's name if it has groups.
    pub(crate) models: Vec<(String, SavedModel)>,
    /// What later analyses may take, each with its group.
    pub(crate) offers: Vec<(GroupName, Arc<dyn Any + Send + Sync>)>,
    pub(crate) inputs: Vec<Input>,
}

/// A part of the analysis's section.
#[derive(Debug, Clone)]
pub(crate) struct Item {
    pub(crate) block: Block,
    pub(crate) prominence: Prominence,
}

/// Where something is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Prominence {
    /// On the page and in the terminal's summary.
    Summary,
    /// On the page.
    Page,
    /// On the page, closed until opened.
    Folded,
}

/// A file that was read, and the rows of it that the analysis could not use.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Input {
    #[serde(flatten)]
    pub(crate) reading: Reading,
    /// The conditions that chose its rows, and how many rows met them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) selection: Option<String>,
    pub(crate) left_out: Vec<LeftOut>,
}

/// A named result. Claims, the JSON, the terminal and the page all use its name.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub(crate) struct Quantity {
    /// With the analysis's id in front.
    #[serde(skip)]
    pub(crate) name: String,
    pub(crate) value: Value,
    pub(crate) unit: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) standard_error: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) interval: Option<Interval>,
    /// Whether the terminal's summary shows it.
    #[serde(skip)]
    pub(crate) is_headline: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Number(f64),
    Text(String),
}

impl Quantity {
    pub(crate) fn number(&self) -> Option<f64> {
        if let Value::Number(value) = self.value { Some(value) } else { None }
    }

    pub(crate) fn table<'a>(id: String, title: &str, quantities: impl Iterator<Item = &'a Self>) -> Table {
        let row = |quantity: &Self| {
            let value = match &quantity.value {
                Value::Number(value) => Cell::from(*value),
                Value::Text(text) => Cell::from(text.as_str()),
            };
            let ends = |end: fn(Interval) -> f64| quantity.interval.map(end);
            row![&*quantity.name, value, &*quantity.unit, quantity.standard_error, ends(|i| i.lower), ends(|i| i.upper)]
        };
        let columns = ["quantity", "value", "unit", "standard error", "lower", "upper"];
        Table::new(id, title, columns).with_rows(quantities.map(row)).without_empty_columns()
    }
}

/// A number that may be undefined, and may have an interval.
pub(crate) trait Amount {
    fn estimate(self) -> Option<Estimate>;
}

impl Amount for Estimate {
    fn estimate(self) -> Option<Estimate> {
        self.value.is_finite().then(|| Estimate {
            standard_error: self.standard_error.filter(|error| error.is_finite()),
            interval: self.interval.filter(|interval| interval.lower.is_finite() && interval.upper.is_finite()),
            ..self
        })
    }
}

impl Amount for f64 {
    fn estimate(self) -> Option<Estimate> {
        Estimate::exact(self).estimate()
    }
}

impl Amount for usize {
    fn estimate(self) -> Option<Estimate> {
        (self as f64).estimate()
    }
}

impl<T: Amount> Amount for Option<T> {
    fn estimate(self) -> Option<Estimate> {
        self?.estimate()
    }
}

/// The lower and the upper end of an estimate's interval, as cells.
pub(crate) fn interval_cells(estimate: impl Amount) -> [Cell; 2] {
    let interval = estimate.estimate().and_then(|estimate| estimate.interval);
    [interval.map(|interval| interval.lower).into(), interval.map(|interval| interval.upper).into()]
}
