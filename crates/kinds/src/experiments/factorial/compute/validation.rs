//! An equation against each run, and against the scatter between replicates.

use std::collections::BTreeMap;

use cavaco_analysis::{Error, Result};
use cavaco_regression::factorial::Run;
use cavaco_regression::{EquationTerm, Validation, ratio_excess};

use super::experiment::FittedDesign;

/// Errors and variabilities are max/min − 1, as fractions. A sum or a mean needs one for every run.
pub(crate) struct Validated {
    /// Whether the coefficients are the user's, and not the fitted ones.
    pub(crate) is_given: bool,
    pub(crate) runs: Vec<ValidatedRun>,
    pub(crate) measures: Validation,
    pub(crate) mean_error: Option<f64>,
    pub(crate) error_sum: Option<f64>,
    pub(crate) variability_sum: Option<f64>,
    /// By how much the sum of the errors exceeds that of the variabilities.
    pub(crate) excess: Option<f64>,
}

pub(crate) struct ValidatedRun {
    pub(crate) measured: f64,
    pub(crate) predicted: f64,
    /// Over its replicates.
    pub(crate) variability: Option<f64>,
    /// Over its measured and predicted values.
    pub(crate) error: Option<f64>,
}

impl Validated {
    /// `given` are coded coefficients to use in place of the fitted ones. `None` if there are no runs.
    pub(super) fn new(design: &FittedDesign, given: &[f64]) -> Result<Option<Self>> {
        let terms = equation(design, given)?;
        let pair = |run: &Run| (run.response, predict(design, &terms, run));
        let pairs: Vec<(f64, f64)> = design.fit.runs().iter().map(pair).collect();
        let Some(measures) = Validation::new(&pairs) else { return Ok(None) };

        let variabilities = variabilities(design.fit.runs());
        let mut runs = Vec::new();
        for (run, &(measured, predicted)) in pairs.iter().enumerate() {
            let error = measures.ratio_errors[run];
            runs.push(ValidatedRun { measured, predicted, variability: variabilities[run], error });
        }
        let error_sum: Option<f64> = runs.iter().map(|run| run.error).sum();
        let variability_sum: Option<f64> = runs.iter().map(|run| run.variability).sum();
        Ok(Some(Self {
            is_given: !given.is_empty(),
            mean_error: error_sum.map(|sum| sum / runs.len() as f64),
            excess: error_sum.zip(variability_sum).map(|(error, variability)| error / variability - 1.0),
            error_sum,
            variability_sum,
            runs,
            measures,
        }))
    }
}

/// The coded equation, with the given coefficients if there are any.
fn equation(design: &FittedDesign, given: &[f64]) -> Result<Vec<EquationTerm>> {
    let mut terms = design.fit.coded_equation();
    if !given.is_empty() && given.len() != terms.len() {
        let effects: Vec<&str> = design.fit.effects().iter().map(|effect| effect.term.as_str()).collect();
        let cause = format!("--validate-with has {} numbers, and the model {} coefficients", given.len(), terms.len());
        return Err(Error::new(cause, format!("give the intercept, then {}", effects.join(", "))));
    }
    for (term, &coefficient) in terms.iter_mut().zip(given) {
        term.coefficient = coefficient;
    }
    Ok(terms)
}

fn predict(design: &FittedDesign, terms: &[EquationTerm], run: &Run) -> f64 {
    let value = |term: &EquationTerm| {
        let levels = term.factors.iter().map(|factor| f64::from(run.coded[design.position(&factor.variable)]));
        term.coefficient * levels.product::<f64>()
    };
    terms.iter().map(value).sum()
}

/// For each run, that of all the runs at its setting.
fn variabilities(runs: &[Run]) -> Vec<Option<f64>> {
    let mut replicates = BTreeMap::<&[i8], Vec<f64>>::new();
    for run in runs {
        replicates.entry(&run.coded).or_default().push(run.response);
    }
    runs.iter().map(|run| ratio_excess(&replicates[&run.coded[..]])).collect()
}
