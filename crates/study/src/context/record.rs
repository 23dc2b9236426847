//! Recording an analysis's results.

use cavaco_report::figure::Figure;
use cavaco_report::{Block, Equation, Table};

use super::Context;
use crate::model::{Model, SavedModel};
use crate::outcome::{Amount, Item, Prominence, Quantity, Value};
use crate::results::calculator::Offered;
use crate::{Warning, WarningKind};

impl Context<'_> {
    /// The analysis's id and, inside a group, the group's key.
    fn scope(&self) -> String {
        self.group
            .as_ref()
            .map_or_else(|| self.outcome.id.clone(), |group| format!("{}.{}", self.outcome.id, group.key))
    }

    fn in_group(&self, text: String) -> String {
        self.group.as_ref().map_or_else(|| text.clone(), |group| format!("{}: {text}", group.label))
    }

    pub(super) fn push(&mut self, block: Block, prominence: Prominence) {
        self.outcome.items.push(Item { block, prominence });
    }

    /// A result in a plain sentence, for the top of the report.
    pub(crate) fn finding(&mut self, sentence: impl Into<String>) {
        self.outcome.findings.push(self.in_group(sentence.into()));
    }

    pub(crate) fn warn(
        &mut self,
        kind: WarningKind,
        symptom: impl Into<String>,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) {
        self.outcome.warnings.push(Warning::new(kind, self.in_group(symptom.into()), cause, remedy));
    }

    /// A named result. One that is undefined is left out.
    pub(crate) fn quantity(&mut self, name: impl AsRef<str>, unit: &str, amount: impl Amount) {
        self.record(name.as_ref(), unit, amount, false);
    }

    /// A named result that the terminal's summary shows too.
    pub(crate) fn headline(&mut self, name: impl AsRef<str>, unit: &str, amount: impl Amount) {
        self.record(name.as_ref(), unit, amount, true);
    }

    fn record(&mut self, name: &str, unit: &str, amount: impl Amount, is_headline: bool) {
        let Some(estimate) = amount.estimate() else { return };
        self.outcome.quantities.push(Quantity {
            name: format!("{}.{name}", self.scope()),
            // Adding zero turns −0 into 0.
            value: Value::Number(estimate.value + 0.0),
            unit: unit.to_owned(),
            standard_error: estimate.standard_error,
            interval: estimate.interval,
            is_headline,
        });
    }

    /// A named result that is a word, such as a verdict.
    pub(crate) fn verdict(&mut self, name: impl AsRef<str>, text: impl Into<String>) {
        self.outcome.quantities.push(Quantity {
            name: format!("{}.{}", self.scope(), name.as_ref()),
            value: Value::Text(text.into()),
            unit: String::new(),
            standard_error: None,
            interval: None,
            is_headline: false,
        });
    }

    pub(crate) fn paragraph(&mut self, text: impl Into<String>) {
        self.push(Block::Paragraph(text.into()), Prominence::Page);
    }

    pub(crate) fn equation(&mut self, equation: Equation) {
        self.push(Block::Equation(equation), Prominence::Summary);
    }

    /// A figure, whose id is one of the kind's `FIGURES`, perhaps followed by a dot and more.
    pub(crate) fn figure(&mut self, figure: Figure) {
        let name = figure.id().split('.').next().unwrap_or_default();
        if self.analysis.report.figures.as_ref().is_none_or(|wanted| wanted.iter().any(|wanted| wanted == name)) {
            let id = format!("{}.{}", self.scope(), figure.id());
            let figure = if self.outcome.synthetic { figure.stamp("Synthetic data") } else { figure };
            self.push(Block::Figure(figure.with_id(id)), Prominence::Page);
        }
    }

    /// A table, less its empty columns. One without rows is left out.
    pub(crate) fn show(&mut self, table: Table, prominence: Prominence) {
        if !table.rows().is_empty() {
            let id = format!("{}.{}", self.scope(), table.id());
            self.push(Block::Table(table.with_id(id).without_empty_columns()), prominence);
        }
    }

    /// The short note on the method that closes the section.
    pub(crate) fn method(&mut self, note: impl Into<String>) {
        self.outcome.method = Some(note.into());
    }

    /// A model to write under `models/`, and for later analyses to take by id. A linear one gets a calculator.
    pub(crate) fn save(&mut self, model: Model) {
        if let Model::Linear(linear) = &model {
            self.offer(linear.clone());
            if let Some(calculator) = Offered::predicting(linear, self.confidence()) {
                self.offer(calculator);
            }
        }
        let title = self.in_group(self.outcome.title.clone());
        self.outcome.models.push((self.scope(), SavedModel::new(title, self.outcome.synthetic, model)));
    }
}
