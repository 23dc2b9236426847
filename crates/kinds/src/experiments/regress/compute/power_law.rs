//! A model of logarithms on logarithms, as the power law that it is.

use std::f64::consts::LN_10;

use cavaco_regression::{EquationTerm, Estimate, Transform, Validation};

use crate::experiments::linear::compute::Fitted;

/// y = C·x₁^a·x₂^b…, times a multiplier for each label but the first. It gives the median of y.
pub(crate) struct PowerLaw {
    pub(crate) constant: Estimate,
    /// By variable.
    pub(crate) exponents: Vec<(String, Estimate)>,
    pub(crate) multipliers: Vec<Multiplier>,
    /// `None` if it has no finite value at some run.
    pub(crate) errors: Option<Errors>,
}

pub(crate) struct Multiplier {
    pub(crate) variable: String,
    pub(crate) level: String,
    pub(crate) estimate: Estimate,
}

/// The law against the runs, in the response's own unit.
pub(crate) struct Errors {
    /// Each run's measured value and predicted median.
    pub(crate) runs: Vec<(f64, f64)>,
    pub(crate) measures: Validation,
    /// Duan, "Smearing estimate: a nonparametric retransformation method" (1983).
    pub(crate) mean_over_median: f64,
}

/// The natural logarithm of a logarithm's base.
fn log_of_base(transform: Option<Transform>) -> Option<f64> {
    match transform? {
        Transform::Log => Some(1.0),
        Transform::Log10 => Some(LN_10),
        _ => None,
    }
}

impl PowerLaw {
    /// `None` unless the model is one.
    pub(super) fn of(fitted: Fitted, terms: &[EquationTerm]) -> Option<Self> {
        let to_natural = log_of_base(fitted.fit.model().response_transform())?;
        let mut constant = Estimate::exact(1.0);
        let mut exponents = Vec::new();
        let mut multipliers = Vec::new();
        for (term, coefficient) in terms.iter().zip(fitted.fit.coefficients()) {
            // The coefficient that it would have in a model of ln y.
            let natural = coefficient.estimate.scaled(to_natural);
            match &term.factors[..] {
                [] => constant = natural.map_monotone(f64::exp),
                [factor] if factor.power == 1.0 => {
                    let variable = factor.variable.clone();
                    match factor.level.clone() {
                        Some(level) => {
                            multipliers.push(Multiplier { variable, level, estimate: natural.map_monotone(f64::exp) });
                        }
                        None => exponents.push((variable, natural.scaled(log_of_base(factor.function)?.recip()))),
                    }
                }
                _ => return None,
            }
        }
        // A factor that overflows, or underflows to zero, cannot be printed.
        let mut factors = multipliers.iter().map(|multiplier| multiplier.estimate).chain([constant]);
        if exponents.is_empty() || !factors.all(|factor| factor.value.is_normal()) {
            return None;
        }
        Some(Self { constant, exponents, multipliers, errors: Errors::of(fitted) })
    }
}

impl Errors {
    fn of(fitted: Fitted) -> Option<Self> {
        let mut runs = Vec::new();
        for (&measured, observation) in fitted.response().numbers().iter().zip(fitted.fit.diagnostics()) {
            let median = fitted.fit.model().to_original(observation.fitted)?;
            runs.push((measured, median));
        }
        let measures = Validation::new(&runs)?;
        let ratios = runs.iter().map(|(measured, median)| measured / median);
        let mean_over_median = ratios.sum::<f64>() / runs.len() as f64;
        Some(Self { runs, measures, mean_over_median })
    }
}
