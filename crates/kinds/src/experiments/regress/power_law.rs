//! A model of logarithms on logarithms, as the power law that it is.

use cavaco_regression::{EquationTerm, Estimate, Transform, Validation};
use cavaco_report::{Equation, Math, Table, row};

use crate::experiments::linear::{self, Fitted};
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;

/// The natural logarithm of a logarithm's base.
fn base(transform: Option<Transform>) -> Option<f64> {
    match transform? {
        Transform::Log => Some(1.0),
        Transform::Log10 => Some(std::f64::consts::LN_10),
        _ => None,
    }
}

/// y = C·x₁^a·x₂^b…, times a multiplier for each label but the first.
struct PowerLaw<'a> {
    constant: Estimate,
    exponents: Vec<(&'a str, Estimate)>,
    multipliers: Vec<(&'a str, &'a str, Estimate)>,
}

impl<'a> PowerLaw<'a> {
    fn of(fitted: Fitted, terms: &'a [EquationTerm]) -> Option<Self> {
        let scale = base(fitted.fit.model().response_transform())?;
        let mut law = Self { constant: Estimate::exact(1.0), exponents: Vec::new(), multipliers: Vec::new() };
        for (term, coefficient) in terms.iter().zip(fitted.fit.coefficients()) {
            let natural = coefficient.estimate.scaled(scale);
            match &term.factors[..] {
                [] => law.constant = natural.map_monotone(f64::exp),
                [factor] if factor.power == 1.0 => match &factor.level {
                    Some(level) => law.multipliers.push((&factor.variable, level, natural.map_monotone(f64::exp))),
                    None => law.exponents.push((&factor.variable, natural.scaled(base(factor.function)?.recip()))),
                },
                _ => return None,
            }
        }
        let mut factors = law.multipliers.iter().map(|it| it.2).chain([law.constant]);
        (!law.exponents.is_empty() && factors.all(|it| it.value.is_normal())).then_some(law)
    }
}

/// Reports nothing unless the model is a power law.
pub(super) fn report(context: &mut Unsplit, fitted: Fitted, terms: &[EquationTerm]) {
    let Some(law) = PowerLaw::of(fitted, terms) else { return };
    let (name, unit) = (fitted.response().name(), fitted.response().unit());
    let powers = law.exponents.iter().map(|(name, exponent)| Math::variable(*name).pow(exponent.value));
    let multipliers = law.multipliers.iter().map(|(name, level, multiplier)| {
        Math::Power(Box::new(Math::Number(multiplier.value)), Box::new(Math::Text(format!("[{name} = {level}]"))))
    });
    let right = Math::product([Math::Number(law.constant.value)].into_iter().chain(powers).chain(multipliers));
    let label = format!("As a power law for the median{}", linear::units_clause(&fitted.data.fields));
    context.equation(Equation::new(label, Math::variable(name), right));
    context.headline("power_law.constant", unit, law.constant);
    for (name, exponent) in law.exponents {
        context.quantity(format!("power_law.exponent.{name}"), "", exponent);
    }
    for (name, level, multiplier) in law.multipliers {
        context.quantity(format!("power_law.multiplier.{name}[{level}]"), "", multiplier);
    }
    report_errors(context, fitted);
}

fn report_errors(context: &mut Unsplit, fitted: Fitted) {
    const LISTED_RUNS: usize = 1000;
    let (name, unit) = (fitted.response().name(), fitted.response().unit());
    let runs = fitted.response().numbers().iter().zip(fitted.fit.diagnostics());
    let pairs: Option<Vec<(f64, f64)>> =
        runs.map(|(&measured, run)| Some((measured, fitted.fit.model().to_original(run.fitted)?))).collect();
    let Some((errors, pairs)) = pairs.and_then(|pairs| Some((Validation::new(&pairs)?, pairs))) else { return };
    // Duan, "Smearing estimate: a nonparametric retransformation method" (1983).
    let smearing = pairs.iter().map(|(measured, median)| measured / median).sum::<f64>() / pairs.len() as f64;
    context.quantity("power_law.mean_over_median", "", smearing);
    context.quantity("power_law.rmse", unit, errors.root_mean_square);
    context.quantity("power_law.mean_absolute_error", unit, errors.mean_absolute);
    context.quantity("power_law.largest_error", unit, errors.largest);
    context.quantity("power_law.mape", "%", errors.mean_relative.map(|fraction| 100.0 * fraction));
    context.finding(format!(
        "The power law misses a run by {} (root mean square){}. It gives the median {name}; the mean is {} times that.",
        words::amount(errors.root_mean_square, unit),
        errors.mean_relative.map_or(String::new(), |mean| format!(", or by {} on average", words::percent(mean))),
        words::number(smearing)
    ));
    let [measured, median, mean] =
        ["measured", "predicted median", "predicted mean"].map(|it| words::heading(it, unit));
    let rows = pairs.iter().zip(&fitted.data.records).take(LISTED_RUNS).map(|(&(measured, median), &run)| {
        row![f64::from(run), measured, median, median * smearing, 100.0 * (median / measured - 1.0)]
    });
    let which = if pairs.len() > LISTED_RUNS { format!("the first {LISTED_RUNS} runs") } else { "each run".into() };
    let columns = ["run", &measured, &median, &mean, "error of the median [%]"];
    context.show(
        Table::new("power-law", format!("The power law against {which}"), columns).with_rows(rows),
        Prominence::Folded,
    );
}
