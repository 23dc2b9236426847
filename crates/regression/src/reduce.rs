//! Backward elimination that keeps a model hierarchical.

use crate::formula::{Factor, Term};
use crate::{Dataset, FitError, FitOptions, Formula, LinearFit};

/// One term taken out of a model.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The name of the term.
    pub term: String,
    /// Its p value when it was dropped; `None` if it was aliased, and so explained nothing.
    pub p: Option<f64>,
    /// The R² of what was left.
    pub r_squared: f64,
    /// The residual standard deviation of what was left, on the model's scale.
    pub residual_sd: Option<f64>,
}

/// Drops, one at a time, the term with the largest p value above 1 − confidence, among those that no
/// other term contains (Peixoto, "Hierarchical variable selection in polynomial regression models", 1987).
///
/// The terms named in `kept` stay. Pure error remains that of the whole formula. A fit without
/// scatter has no p values, and loses only its aliased terms.
pub fn backward(
    formula: &Formula,
    data: &Dataset,
    options: &FitOptions,
    kept: &[&str],
) -> Result<(LinearFit, Vec<Step>), FitError> {
    let mut options = options.clone();
    options.replicate_variables.extend(formula.predictors().into_iter().map(String::from));
    let (mut fit, mut steps) = (LinearFit::with_options(formula, data, &options)?, Vec::new());
    while let Some((position, p)) = weakest(&fit, kept, 1.0 - options.confidence.level()) {
        let formula = fit.model().formula();
        let term = formula.terms[position].name();
        fit = LinearFit::with_options(&formula.without(position), data, &options)?;
        steps.push(Step { term, p, r_squared: fit.summary().r_squared, residual_sd: fit.summary().residual_sd });
    }
    Ok((fit, steps))
}

fn weakest(fit: &LinearFit, kept: &[&str], significance: f64) -> Option<(usize, Option<f64>)> {
    let formula = fit.model().formula();
    if formula.terms.len() == 1 && !formula.has_intercept() {
        return None;
    }
    let candidates = formula.terms.iter().enumerate().filter_map(|(position, term)| {
        let name = term.name();
        if kept.contains(&name.as_str()) || formula.terms.iter().any(|other| other != term && contains(other, term)) {
            return None;
        }
        match fit.anova().terms.iter().find(|line| line.name == name) {
            Some(line) => line.adjusted?.p.filter(|&p| p > significance).map(|p| (position, Some(p))),
            None => Some((position, None)),
        }
    });
    candidates.max_by(|a, b| a.1.unwrap_or(f64::INFINITY).total_cmp(&b.1.unwrap_or(f64::INFINITY)))
}

/// `a:b` contains `a`, and `a^3` contains `a^2`.
fn contains(outer: &Term, inner: &Term) -> bool {
    let is_whole = |factor: &Factor| factor.power >= 1.0 && factor.power.fract() == 0.0;
    let covers = |high: &Factor, low: &Factor| {
        (&high.variable, high.function) == (&low.variable, low.function)
            && (high.power == low.power || is_whole(high) && is_whole(low) && high.power > low.power)
    };
    inner.0.iter().all(|low| outer.0.iter().any(|high| covers(high, low)))
}
