//! The fitted distribution: its coefficients, its rivals and the doubts about it.

use cavaco_regression::censored::{CensoredError, CensoredFit, CensoredModel, Distribution};
use cavaco_regression::{Confidence, FitError, Formula, Transform};
use cavaco_report::{Math, Table, row};

use super::DISTRIBUTIONS;
use super::sample::Sample;
use crate::experiments::linear;
use cavaco_analysis::Unsplit;
use cavaco_analysis::model::{Life, Model};
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

/// With fewer failures than this beyond the coefficients, intervals are only rough.
const FEW_FAILURES: f64 = 8.0;
/// A gap in AICc that leaves the worse model little support (Burnham and Anderson, 2002).
const CLEAR_GAP: f64 = 4.0;

pub(super) struct Fitted {
    pub(super) sample: Sample,
    pub(super) model: CensoredModel,
    pub(super) fit: CensoredFit,
    pub(super) confidence: Confidence,
}

fn fit(
    sample: &Sample,
    formula: &Formula,
    family: Distribution,
    level: Confidence,
) -> Result<(CensoredModel, CensoredFit)> {
    let fitted = CensoredModel::fit(family, formula, &sample.dataset(), &sample.lives, Some(&sample.weights), level);
    fitted.map_err(|mut error| {
        if let CensoredError::Design(FitError::OutsideDomain { rows, .. }) = &mut error {
            rows.iter_mut().for_each(|row| *row = sample.rows[*row]);
            rows.dedup();
        }
        match error {
            CensoredError::Design(error) => linear::with_cells(error, &sample.data),
            other => Error::from(other),
        }
    })
}

impl Fitted {
    pub(super) fn new(sample: Sample, formula: &Formula, family: Distribution, context: &Unsplit) -> Result<Self> {
        let (model, fit) = fit(&sample, formula, family, context.confidence())?;
        Ok(Self { sample, model, fit, confidence: context.confidence() })
    }

    pub(super) fn saved(&self) -> Life {
        Life::new(self.model.clone(), &self.sample.unit, &self.sample.data.fields)
    }

    /// Records the model, and returns the tables of its coefficients and of its rivals.
    pub(super) fn report(&self, context: &mut Unsplit, formula: &Formula) -> [Table; 2] {
        let (family, terms) = (self.model.distribution(), self.model.location().equation());
        let (symbol, meaning) = match family {
            Distribution::Weibull => ("η", "Characteristic life, by which 63.2% of tools fail"),
            _ => ("T50", "Median life"),
        };
        let unit = if self.sample.unit.is_empty() { String::new() } else { format!(", in {}", self.sample.unit) };
        let label = format!("{meaning}{unit}{}", linear::units_clause(&self.sample.data.fields));
        let transform = family.is_logarithmic().then_some(Transform::Log);
        context.equation(linear::equation(label, (symbol, transform), &terms, |name| Math::variable(name)));
        context.quantity("tools", "", self.fit.observations());
        context.quantity("failures", "", self.fit.failures());
        context.quantity("log_likelihood", "", self.fit.log_likelihood());

        let title = format!("Coefficients of the {family} model, with {} intervals", context.level());
        let mut table =
            Table::new("coefficients", title, ["term", "value", "standard error", "lower", "upper", "unit"]);
        let mut add = |prefix: &str, name: &str, unit: &str, estimate: cavaco_regression::Estimate| {
            let [lower, upper] = interval_cells(estimate);
            table.push(row![name, estimate.value, estimate.standard_error, lower, upper, super::label_cell(unit)]);
            context.quantity(format!("{prefix}{name}"), unit, estimate);
        };
        let (unit, scale) = (if family.is_logarithmic() { "" } else { &*self.sample.unit }, self.fit.scale());
        for ((name, estimate), term) in self.model.coefficient_names().zip(self.fit.coefficients()).zip(&terms) {
            add("coefficient.", name, &linear::coefficient_unit(term, unit, &self.sample.data.fields), *estimate);
        }
        add("", "scale", unit, scale);
        if family == Distribution::Weibull {
            let mut shape = scale.map_monotone(f64::recip);
            shape.standard_error = scale.standard_error.map(|error| error / scale.value.powi(2));
            add("", "shape", "", shape);
        }
        if self.fit.failures() < terms.len() as f64 + FEW_FAILURES {
            context.warn(
                WarningKind::FewData,
                format!(
                    "the fit rests on few failures: {} among {} tools",
                    words::number(self.fit.failures()),
                    words::number(self.fit.observations())
                ),
                "the scatter is poorly known, and the intervals are wide and approximate",
                "run more tools to failure before setting a change interval",
            );
        }
        context.save(Model::Life(self.saved()));
        [table, self.compare(context, formula)]
    }

    fn compare(&self, context: &mut Unsplit, formula: &Formula) -> Table {
        let rival = |family| Some((family, fit(&self.sample, formula, family, self.confidence).ok()?.1));
        let rivals: Vec<(Distribution, CensoredFit)> = DISTRIBUTIONS.into_iter().filter_map(rival).collect();
        let best =
            rivals.iter().filter_map(|(family, fit)| Some((*family, fit.aicc()?))).min_by(|a, b| a.1.total_cmp(&b.1));
        let gap = |fit: &CensoredFit| Some(fit.aicc()? - best?.1);
        let title = "The distributions compared: the lowest AICc fits best, and a gap under 4 decides little";
        let mut table = Table::new("distributions", title, ["distribution", "log-likelihood", "AICc", "gap"]);
        for (family, fit) in &rivals {
            table.push(row![&*family.to_string(), fit.log_likelihood(), fit.aicc(), gap(fit)]);
            context.quantity(format!("aicc.{}", family.to_string().to_lowercase()), "", fit.aicc());
        }
        if let Some(((best, _), gap)) = best.zip(gap(&self.fit)) {
            let name = best.to_string().to_lowercase();
            if gap > CLEAR_GAP {
                context.warn(
                    WarningKind::LackOfFit,
                    format!("the {best} distribution fits better, by {} in AICc", words::number(gap)),
                    "the distributions differ most in the early failures, which set B10",
                    format!("compare the results with those of --distribution {name}"),
                );
            }
            context.verdict("best_distribution", name);
        }
        table
    }
}
