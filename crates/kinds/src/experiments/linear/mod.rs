//! What every kind that fits a linear model reports of it.

mod anova;
mod coefficients;
mod diagnostics;
mod equation;
mod reduction;

use cavaco_io::{Extract, Field, Need, Table};
use cavaco_regression::{
    Confidence, Dataset, FitError, FitOptions, Formula, LinearFit, Setting, Variable, VariableKind,
};

pub(crate) use coefficients::report_coefficients;
pub(crate) use equation::{coefficient_unit, equation, units_clause};

use cavaco_analysis::Unsplit;
use cavaco_analysis::model::{Linear, Model};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

/// A fit beside the rows that it was made from. The first field is the response.
#[derive(Clone, Copy)]
pub(crate) struct Fitted<'a> {
    pub(crate) fit: &'a LinearFit,
    pub(crate) data: &'a Extract,
}

/// The columns that a formula asks for, the response first.
pub(crate) fn needs(formula: &Formula) -> Vec<Need> {
    let predictor = |name: &str| match name {
        _ if formula.is_forced_categorical(name) => Need::labels(name),
        _ if formula.needs_numbers(name) => Need::readings(name),
        _ => Need::numbers_or_labels(name),
    };
    std::iter::once(Need::readings(formula.response())).chain(formula.predictors().into_iter().map(predictor)).collect()
}

/// The columns of a designed experiment: the response, the factors, then the block.
pub(crate) fn design_needs(
    response: &str,
    factors: &[String],
    need: fn(&str) -> Need,
    block: Option<&str>,
) -> Vec<Need> {
    let factors = factors.iter().map(|name| need(name));
    [Need::readings(response)].into_iter().chain(factors).chain(block.map(Need::labels)).collect()
}

/// Reads a formula, with its names spelt as the table spells them.
pub(crate) fn formula(text: &str, table: &Table) -> Result<Formula> {
    let parsed: Formula = text.parse().map_err(|error: cavaco_regression::FormulaError| {
        let pointer = format!("{}^", " ".repeat(error.position()));
        Error::from(error).with_details([text.to_owned(), pointer].into_iter())
    })?;
    Ok(parsed.rename(|name| table.spelling(name).unwrap_or_else(|| name.to_owned())))
}

/// Fits `formula` to the fields of its [`needs`], naming the cells at which it is undefined.
pub(crate) fn fit(formula: &Formula, data: &Extract, confidence: Confidence) -> Result<LinearFit> {
    let options = FitOptions::default().with_confidence(confidence);
    LinearFit::with_options(formula, &dataset(&data.fields, 0..data.rows.len()), &options)
        .map_err(|error| with_cells(error, data))
}

/// The fields at the given positions, which may repeat.
pub(crate) fn dataset(fields: &[Field], rows: impl Iterator<Item = usize> + Clone) -> Dataset {
    fields.iter().fold(Dataset::new(), |dataset, field| match field.is_numeric() {
        true => dataset.with_numbers(field.name(), rows.clone().map(|row| field.numbers()[row]).collect()),
        false => dataset.with_labels(field.name(), rows.clone().map(|row| field.labels()[row].clone()).collect()),
    })
}

/// The error, with the cells at which a term is undefined.
pub(crate) fn with_cells(error: FitError, data: &Extract) -> Error {
    let FitError::OutsideDomain { variable, rows, .. } = error.clone() else { return error.into() };
    let value = |row| data.fields.iter().find(|field| field.name() == variable).and_then(|field| field.number(row));
    let cell = |row: usize| {
        format!("row {}, column `{variable}`: {}", data.rows[row], value(row).map(words::number).unwrap_or_default())
    };
    Error::from(error).with_details(rows.into_iter().map(cell))
}

/// Each number at its mean, and each label at its first level.
pub(crate) fn centre(variables: &[Variable]) -> Vec<Setting> {
    let centre = |variable: &Variable| match &variable.kind {
        VariableKind::Numeric { mean, .. } => Setting::Number(*mean),
        VariableKind::Categorical { levels } => Setting::Level(levels[0].clone()),
    };
    variables.iter().map(centre).collect()
}

impl Fitted<'_> {
    pub(crate) fn response(&self) -> &Field {
        &self.data.fields[0]
    }

    /// The response as the model sees it, such as `log(Ra)`, and its unit, which a transform removes.
    pub(crate) fn scale(&self) -> (String, &str) {
        match self.fit.model().response_transform() {
            Some(transform) => (transform.label(self.response().name()), ""),
            None => (self.response().name().to_owned(), self.response().unit()),
        }
    }

    pub(crate) fn save(&self, context: &mut Unsplit, model: &cavaco_regression::LinearModel) {
        context.save(Model::Linear(Linear::new(model, &self.data.fields)));
    }

    /// Says which variables are means of repeated readings.
    pub(crate) fn describe_readings(&self, context: &mut Unsplit) {
        for field in self.data.fields.iter().filter(|field| !field.reading_names().is_empty()) {
            let (name, readings) = (field.name(), words::list(field.reading_names()));
            context.paragraph(format!(
                "{name} is the mean of {readings}: repeated readings of one run, which are not replicates."
            ));
        }
    }

    /// R² and its kin, as quantities and as a finding.
    pub(crate) fn report_summary(&self, context: &mut Unsplit) {
        let (summary, (name, unit)) = (self.fit.summary(), self.scale());
        context.headline("observations", "", summary.observations);
        context.headline("r_squared", "", summary.r_squared);
        context.headline("adjusted_r_squared", "", summary.adjusted_r_squared);
        context.headline("predicted_r_squared", "", summary.predicted_r_squared);
        context.headline("residual_sd", unit, summary.residual_sd);
        let Some(scatter) = summary.residual_sd else { return };
        let about = if summary.centred { "" } else { ", measured about zero since it has no intercept" };
        context.finding(format!(
            "The model explains {} of the variation in {name}{about}; runs scatter about it with a standard deviation of {}.",
            words::percent(summary.r_squared),
            words::amount(scatter, unit)
        ));
        if let Some(predicted) = summary.predicted_r_squared.filter(|predicted| summary.r_squared - predicted > 0.4) {
            context.warn(
                WarningKind::PoorPrediction,
                format!("R² is {:.2}, but only {predicted:.2} for runs left out of the fit", summary.r_squared),
                "the model has many terms for so few runs, and partly follows their noise",
                "drop the terms that are not significant, or add runs, before predicting with it",
            );
        }
    }
}

/// The unit of a sum of squares.
fn squared(unit: &str) -> String {
    match unit {
        "" => String::new(),
        _ if unit.chars().all(char::is_alphabetic) => format!("{unit}²"),
        _ => format!("({unit})²"),
    }
}
