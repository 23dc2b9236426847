//! What the models expect at given settings.

use cavaco_analysis::model::setting_cell;
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, words};
use cavaco_regression::{Estimate, Prediction};
use cavaco_report::{Cell, Table, row};
use cavaco_units::significant;

use super::wording;
use crate::experiments::advise::compute::forecast::Forecast;
use crate::experiments::advise::compute::question::Question;

/// A table of the responses at several points.
pub(super) struct Predictions<'a> {
    question: &'a Question,
    table: Table,
}

impl<'a> Predictions<'a> {
    pub(super) fn new(record: &Record, question: &'a Question, id: &str, title: &str) -> Self {
        let results = ["response", "predicted", "mean from", "mean to", "single run from", "single run to", "breaks"];
        let mut columns = vec!["preset".to_owned()];
        columns.extend(question.space.factors().iter().map(wording::factor_heading));
        columns.extend(results.map(str::to_owned));
        let table = Table::new(id, format!("{title}, with {} intervals", record.level()), columns);
        Self { question, table }
    }

    /// A row for each response, and its quantities, whose names start with `key`.
    pub(super) fn add(&mut self, record: &mut Record, key: &str, preset: Option<&str>, forecast: &Forecast) {
        let breaks = (!forecast.broken.is_empty()).then(|| wording::limits(self.question, &forecast.broken));
        for (response, prediction) in self.question.space.responses().iter().zip(&forecast.predictions) {
            let name = response.name();
            let mean = prediction.mean;
            let single_run = single_run(prediction);
            record.quantity(format!("{key}predicted.{name}"), response.unit(), mean);
            record.quantity(format!("{key}single.{name}"), response.unit(), single_run);

            let mut cells = vec![Cell::from(preset)];
            cells.extend(forecast.point.iter().map(setting_cell));
            cells.extend(row![wording::response_heading(response), mean.value]);
            cells.extend(interval_cells(mean));
            cells.extend(interval_cells(single_run));
            cells.push(breaks.clone().into());
            self.table.push(cells);
        }
    }

    pub(super) fn show(self, record: &mut Record) {
        record.show(self.table, Prominence::Page);
    }
}

/// The predicted value with the interval of one run, if there is one.
fn single_run(prediction: &Prediction) -> Option<Estimate> {
    Some(Estimate { interval: Some(prediction.single?), ..Estimate::exact(prediction.mean.value) })
}

/// A clause for each response.
pub(super) fn in_words(question: &Question, forecast: &Forecast) -> String {
    let mut clauses = Vec::new();
    for (response, prediction) in question.space.responses().iter().zip(&forecast.predictions) {
        let mut clause = format!("{} is {}", response.name(), words::estimate(prediction.mean, response.unit()));
        if let Some(run) = prediction.single {
            clause += &format!(", a single run {} to {}", significant(run.lower, 3), significant(run.upper, 3));
        }
        clauses.push(clause);
    }
    clauses.join("; ")
}

/// A sentence on the limits that a point breaks, to follow another.
pub(super) fn caveat(record: &Record, question: &Question, forecast: &Forecast) -> String {
    if forecast.broken.is_empty() {
        return String::new();
    }
    let broken = wording::limits(question, &forecast.broken);
    format!(" This does not meet {broken}{}.", wording::assurance(record, question))
}

pub(super) fn report(record: &mut Record, question: &Question, forecasts: &[Forecast]) {
    let mut table = Predictions::new(record, question, "predictions", "Predictions");
    for (case, forecast) in question.cases.iter().zip(forecasts) {
        table.add(record, &wording::key(case), case.preset.as_deref(), forecast);
        let opening = wording::opening(question, case, &[]);
        let caveat = caveat(record, question, forecast);
        record.finding(format!("{opening}{}.{caveat}", in_words(question, forecast)));
    }
    table.show(record);
}
