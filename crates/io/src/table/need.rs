//! What an analysis asks of a table.

use cavaco_units::Unit;

/// A variable that an analysis asks of a table.
#[derive(Debug, Clone)]
pub struct Need {
    pub(super) name: String,
    pub(super) form: Form,
    pub(super) unit: Option<Unit>,
    pub(super) optional: bool,
    pub(super) positive: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Numbers,
    Readings,
    Labels,
    Text,
    Either,
    Lives,
}

impl Need {
    fn new(name: &str, form: Form) -> Self {
        Self { name: name.to_owned(), form, unit: None, optional: false, positive: false }
    }

    /// A column of numbers.
    pub fn numbers(name: &str) -> Self {
        Self::new(name, Form::Numbers)
    }

    /// A column of numbers, or the mean of the numbered columns `name1`, `name2`, ….
    pub fn readings(name: &str) -> Self {
        Self::new(name, Form::Readings)
    }

    /// A column as labels.
    pub fn labels(name: &str) -> Self {
        Self::new(name, Form::Labels)
    }

    /// A column's cells as written, trailing zeros and all.
    pub fn text(name: &str) -> Self {
        Self::new(name, Form::Text)
    }

    /// Numbers or labels, whichever the column holds.
    pub fn numbers_or_labels(name: &str) -> Self {
        Self::new(name, Form::Either)
    }

    /// A column whose cells hold one or more tool lives.
    pub fn lives(name: &str) -> Self {
        Self::new(name, Form::Lives)
    }

    /// Converts to `unit`, which a column without one is assumed to have. Without this, inch
    /// units become metric and the rest stay.
    pub fn in_unit(self, unit: &str) -> Self {
        Self { unit: Some(Unit::or_label(unit)), ..self }
    }

    /// Keeps the rows in which it is missing.
    pub fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    /// Reports zero and negative values as bad cells.
    pub fn positive(self) -> Self {
        Self { positive: true, ..self }
    }
}
