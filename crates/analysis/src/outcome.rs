//! What one analysis produces.

use cavaco_io::{LeftOut, Reading};
use cavaco_regression::{Estimate, Interval};
use cavaco_report::{Block, Cell, Table, row};
use serde::Serialize;

use crate::handover::Handover;
use crate::model::SavedModel;
use crate::users_words::UsersWords;
use crate::warning::Warning;

#[derive(Clone, Default)]
pub struct Outcome {
    pub id: String,
    pub kind: &'static str,
    pub title: String,
    /// Whether it ends in a decision, which a report then opens with.
    pub decides: bool,
    pub synthetic: bool,
    pub findings: Vec<String>,
    pub warnings: Vec<Warning>,
    pub quantities: Vec<Quantity>,
    pub items: Vec<Item>,
    pub method: Option<String>,
    /// By the id of the analysis, followed by the group's name if it has groups.
    pub models: Vec<(String, SavedModel)>,
    /// All of its calculators, as one block.
    pub calculators: Option<Block>,
    /// What later analyses may take.
    pub handover: Handover,
    pub inputs: Vec<Input>,
    /// What the user wrote for it, and later analyses may quote.
    pub users_words: UsersWords,
}

/// All that an analysis read in computing its result.
#[derive(Default)]
pub(crate) struct Consulted {
    pub(crate) inputs: Vec<Input>,
    /// The doubts about how they were read.
    pub(crate) warnings: Vec<Warning>,
    pub(crate) saved_models: Vec<SavedOrigin>,
    /// Whether any of it was synthetic.
    pub(crate) synthetic: bool,
}

/// Where a saved model came from.
pub(crate) struct SavedOrigin {
    pub(crate) response: String,
    pub(crate) title: String,
    pub(crate) file: String,
}

/// A part of the analysis's section.
#[derive(Debug, Clone)]
pub struct Item {
    pub block: Block,
    pub prominence: Prominence,
}

/// Where something is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Prominence {
    /// On the page and in the terminal's summary.
    Summary,
    /// On the page.
    Page,
    /// On the page, closed until opened.
    Folded,
}

/// A file that was read, and the rows of it that the analysis could not use.
#[derive(Debug, Clone, Serialize)]
pub struct Input {
    #[serde(flatten)]
    pub reading: Reading,
    /// The conditions that chose its rows, and how many rows met them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub selection: Option<String>,
    pub left_out: Vec<LeftOut>,
}

/// A named result. Claims, the JSON, the terminal and the page all use its name.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Quantity {
    /// With the analysis's id in front.
    #[serde(skip)]
    pub name: String,
    pub value: Value,
    pub unit: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub standard_error: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub interval: Option<Interval>,
    /// Whether the terminal's summary shows it.
    #[serde(skip)]
    pub is_headline: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Value {
    Number(f64),
    Text(String),
}

impl Quantity {
    pub fn number(&self) -> Option<f64> {
        if let Value::Number(value) = self.value { Some(value) } else { None }
    }

    pub fn table<'a>(id: String, title: &str, quantities: impl Iterator<Item = &'a Self>) -> Table {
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
pub trait Amount {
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
pub fn interval_cells(estimate: impl Amount) -> [Cell; 2] {
    let interval = estimate.estimate().and_then(|estimate| estimate.interval);
    [interval.map(|interval| interval.lower).into(), interval.map(|interval| interval.upper).into()]
}
