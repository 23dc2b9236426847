//! Recording an analysis's results.

use cavaco_regression::Confidence;
use cavaco_report::figure::Figure;
use cavaco_report::{Block, Equation, Table};

use crate::calculator::{self, Offered};
use crate::groups::{GroupName, Groups};
use crate::handover::{Handed, Handover};
use crate::model::{Model, SavedModel};
use crate::outcome::{Amount, Consulted, Item, Outcome, Prominence, Quantity, SavedOrigin, Value};
use crate::request::Request;
use crate::warning::{Warning, WarningKind};
use crate::words;

/// What a kind presents its result to. The terminal, the JSON and the page are all made from it.
pub struct Record<'a> {
    request: &'a Request,
    /// The group being presented, which goes in front of every name and sentence.
    group: Option<GroupName>,
    calculators: Vec<(GroupName, Offered)>,
    outcome: Outcome,
}

impl<'a> Record<'a> {
    pub(crate) fn new(request: &'a Request, consulted: Consulted) -> Self {
        let outcome = Outcome {
            id: request.id.clone(),
            kind: request.kind,
            title: request.title.clone(),
            decides: request.decides,
            synthetic: request.report.synthetic || consulted.synthetic,
            warnings: consulted.warnings,
            inputs: consulted.inputs,
            ..Outcome::default()
        };
        let mut record = Self { request, group: None, calculators: Vec::new(), outcome };
        if let Some(note) = &request.report.note {
            record.paragraph(note);
        }
        for origin in &consulted.saved_models {
            record.name_origin(origin);
        }
        record
    }

    fn name_origin(&mut self, SavedOrigin { response, title, file }: &SavedOrigin) {
        self.paragraph(format!("The model of {response} is “{title}”, from {file}."));
    }

    pub fn confidence(&self) -> Confidence {
        self.request.report.confidence
    }

    /// The level of the intervals in words: `95%`.
    pub fn level(&self) -> String {
        words::percent(self.confidence().level())
    }

    /// The p below which a test counts.
    pub fn significance(&self) -> f64 {
        1.0 - self.confidence().level()
    }

    /// Presents each group under its name, and warns of each that failed.
    pub fn each_group<T>(&mut self, groups: &Groups<T>, mut present: impl FnMut(&mut Self, &T)) {
        for (name, result) in groups.all() {
            match result {
                Ok(computed) => self.within_group(name, |record| present(record, computed)),
                Err(error) => {
                    let (cause, remedy) = error.cause_and_remedy();
                    self.warn(WarningKind::GroupFailed, format!("{} could not be analysed", name.label), cause, remedy);
                }
            }
        }
    }

    /// Puts all that `present` records under a group's name.
    pub fn within_group(&mut self, name: &GroupName, present: impl FnOnce(&mut Self)) {
        let first_item = self.outcome.items.len();
        self.group = Some(name.clone()).filter(|name| !name.key.is_empty());
        present(self);

        // The group's items get a heading, if it has any.
        let items = &self.outcome.items[first_item..];
        let Some(group) = self.group.take().filter(|_| !items.is_empty()) else { return };
        let is_in_summary = items.iter().any(|item| item.prominence == Prominence::Summary);
        let prominence = if is_in_summary { Prominence::Summary } else { Prominence::Page };
        self.outcome.items.insert(first_item, Item { block: Block::Heading(group.label), prominence });
    }

    /// The analysis's id and, inside a group, the group's key.
    fn prefix(&self) -> String {
        self.group
            .as_ref()
            .map_or_else(|| self.outcome.id.clone(), |group| format!("{}.{}", self.outcome.id, group.key))
    }

    fn in_group(&self, text: String) -> String {
        self.group.as_ref().map_or_else(|| text.clone(), |group| format!("{}: {text}", group.label))
    }

    fn push(&mut self, block: Block, prominence: Prominence) {
        self.outcome.items.push(Item { block, prominence });
    }

    /// A result in a plain sentence, for the top of the report.
    pub fn finding(&mut self, sentence: impl Into<String>) {
        self.outcome.findings.push(self.in_group(sentence.into()));
    }

    pub fn warn(
        &mut self,
        kind: WarningKind,
        symptom: impl Into<String>,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) {
        self.outcome.warnings.push(Warning::new(kind, self.in_group(symptom.into()), cause, remedy));
    }

    /// A named result. One that is undefined is left out.
    pub fn quantity(&mut self, name: impl AsRef<str>, unit: &str, amount: impl Amount) {
        self.record(name.as_ref(), unit, amount, false);
    }

    /// A named result that the terminal's summary shows too.
    pub fn headline(&mut self, name: impl AsRef<str>, unit: &str, amount: impl Amount) {
        self.record(name.as_ref(), unit, amount, true);
    }

    fn record(&mut self, name: &str, unit: &str, amount: impl Amount, is_headline: bool) {
        let Some(estimate) = amount.estimate() else { return };
        self.outcome.quantities.push(Quantity {
            name: format!("{}.{name}", self.prefix()),
            // Adding zero turns −0 into 0.
            value: Value::Number(estimate.value + 0.0),
            unit: unit.to_owned(),
            standard_error: estimate.standard_error,
            interval: estimate.interval,
            is_headline,
        });
    }

    /// A named result that is a word, such as a verdict.
    pub fn verdict(&mut self, name: impl AsRef<str>, text: impl Into<String>) {
        self.outcome.quantities.push(Quantity {
            name: format!("{}.{}", self.prefix(), name.as_ref()),
            value: Value::Text(text.into()),
            unit: String::new(),
            standard_error: None,
            interval: None,
            is_headline: false,
        });
    }

    pub fn paragraph(&mut self, text: impl Into<String>) {
        self.push(Block::Paragraph(text.into()), Prominence::Page);
    }

    pub fn equation(&mut self, equation: Equation) {
        self.push(Block::Equation(equation), Prominence::Summary);
    }

    /// A figure, whose id is one of the kind's `FIGURES`, perhaps followed by a dot and more.
    pub fn figure(&mut self, figure: Figure) {
        let name = figure.id().split('.').next().unwrap_or_default();
        if self.request.report.figures.as_ref().is_none_or(|wanted| wanted.iter().any(|wanted| wanted == name)) {
            let id = format!("{}.{}", self.prefix(), figure.id());
            let figure = if self.outcome.synthetic { figure.stamp("Synthetic data") } else { figure };
            self.push(Block::Figure(figure.with_id(id)), Prominence::Page);
        }
    }

    /// A table, less its empty columns. One without rows is left out.
    pub fn show(&mut self, table: Table, prominence: Prominence) {
        if !table.rows().is_empty() {
            let id = format!("{}.{}", self.prefix(), table.id());
            self.push(Block::Table(table.with_id(id).without_empty_columns()), prominence);
        }
    }

    /// The short note on the method that closes the section.
    pub fn method(&mut self, note: impl Into<String>) {
        self.outcome.method = Some(note.into());
    }

    /// A calculator for the section. Every linear model that is handed on gets one unasked.
    pub fn calculator(&mut self, calculator: Offered) {
        self.calculators.push((self.group.clone().unwrap_or_default(), calculator));
    }

    /// Keeps a model for `models/`, if it is of a sort that is saved.
    fn save(&mut self, handed: &Handed) {
        let model = match handed {
            Handed::Linear(linear) => Model::Linear(*linear.clone()),
            Handed::Life(life) => Model::Life(*life.clone()),
            _ => return,
        };
        if let Model::Linear(linear) = &model
            && let Some(calculator) = Offered::predicting(linear, self.confidence())
        {
            self.calculator(calculator);
        }
        let title = self.in_group(self.outcome.title.clone());
        self.outcome.models.push((self.prefix(), SavedModel::new(title, self.outcome.synthetic, model)));
    }

    pub(crate) fn finish(mut self, handover: Handover) -> Outcome {
        for (group, handed) in &handover.offers {
            self.within_group(group, |record| record.save(handed));
        }
        for input in &mut self.outcome.inputs {
            input.left_out.sort();
            input.left_out.dedup_by_key(|left| left.row);
            self.outcome.warnings.extend(Warning::rows_left_out(&input.reading.file, &input.left_out));
        }
        Outcome { calculators: calculator::block(&self.calculators), handover, ..self.outcome }
    }
}
