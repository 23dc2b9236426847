//! What the models expect at given settings.

use cavaco_regression::{Estimate, Setting};
use cavaco_report::{Cell, Table, row};

use super::{Mark, Question};
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::model::setting_cell;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::words;

impl Mark {
    /// The start of the names of its quantities.
    pub(super) fn key(&self) -> String {
        if self.name.is_empty() { String::new() } else { format!("preset.{}.", self.name) }
    }

    /// `roughing (N = 500 rpm): ` or `At N = 500 rpm: `, to open a sentence.
    pub(super) fn opening(&self, question: &Question, except: &[usize]) -> String {
        match (self.name.as_str(), question.space.describe(&self.point, except).as_str()) {
            ("", "") => String::new(),
            ("", settings) => format!("At {settings}: "),
            (name, "") => format!("{name}: "),
            (name, settings) => format!("{name} ({settings}): "),
        }
    }
}

/// The responses at several points.
pub(super) struct Predictions(Table);

impl Predictions {
    pub(super) fn new(context: &Unsplit, question: &Question, id: &str, title: &str) -> Self {
        let factors = question.space.factors.iter().map(|factor| factor.heading());
        let results = ["response", "predicted", "mean from", "mean to", "single run from", "single run to", "breaks"];
        let columns = std::iter::once("preset".to_owned()).chain(factors).chain(results.map(str::to_owned));
        Self(Table::new(id, format!("{title}, with {} intervals", context.level()), columns))
    }

    /// Records every response at `point` under `key`, and gives them in words.
    pub(super) fn add(
        &mut self,
        context: &mut Unsplit,
        question: &Question,
        (key, preset): (&str, &str),
        point: &[Setting],
    ) -> Result<String> {
        let mut clauses = Vec::new();
        for response in &question.space.responses {
            let (name, unit) = (response.name(), response.unit());
            let found = response.linear.model.predict(&response.settings(point), context.confidence())?;
            let single = Estimate { interval: found.single, ..Estimate::exact(found.mean.value) };
            context.quantity(format!("{key}predicted.{name}"), unit, found.mean);
            context.quantity(format!("{key}single.{name}"), unit, found.single.map(|_| single));
            let mut cells = vec![Cell::from(Some(preset).filter(|name| !name.is_empty()))];
            cells.extend(point.iter().map(setting_cell));
            cells.extend(row![words::heading(name, unit), found.mean.value]);
            cells.extend([found.mean, single].into_iter().flat_map(interval_cells));
            cells.push(broken(question, point).filter(|_| key != "optimum.").into());
            self.0.push(cells);
            let run = found.single.map(|it| {
                let [lower, upper] = [it.lower, it.upper].map(|end| cavaco_units::significant(end, 3));
                format!(", a single run {lower} to {upper}")
            });
            clauses.push(format!("{name} is {}{}", words::estimate(found.mean, unit), run.unwrap_or_default()));
        }
        Ok(clauses.join("; "))
    }

    pub(super) fn show(self, context: &mut Unsplit) {
        context.show(self.0, Prominence::Page);
    }
}

/// The limits that a point breaks, if any.
pub(super) fn broken(question: &Question, point: &[Setting]) -> Option<String> {
    let broken = question.limits.iter().filter(|limit| !limit.is_met(&question.space, point));
    Some(words::list(broken.map(|limit| limit.text()))).filter(|list| !list.is_empty())
}

/// A sentence on the limits that a point breaks, to follow another.
pub(super) fn caveat(question: &Question, point: &[Setting]) -> String {
    broken(question, point).map(|it| format!(" This does not meet {it}{}.", question.assurance)).unwrap_or_default()
}

pub(super) fn report(context: &mut Unsplit, question: &Question, cases: Vec<Mark>) -> Result<Vec<Mark>> {
    let mut table = Predictions::new(context, question, "predictions", "Predictions");
    for case in &cases {
        let said = table.add(context, question, (&case.key(), &case.name), &case.point)?;
        context.finding(format!("{}{said}.{}", case.opening(question, &[]), caveat(question, &case.point)));
    }
    table.show(context);
    Ok(cases)
}
