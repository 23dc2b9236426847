//! The curves and points of the probability plot, of survival, of life against each predictor and of cost.

use std::cell::LazyCell;

use cavaco_regression::censored::{LifeDistribution, Lifetime};
use cavaco_regression::{Estimate, Interval, Setting, VariableKind, spacing};
use cavaco_tool_life::reliability::{ChangeCosts, PlannedChange, Position, plotting_positions};

use super::conditions::{Condition, distinct};
use super::fitted::Fitted;
use super::lives::Lives;

/// More conditions than this cannot be told apart in one panel.
pub(crate) const MOST_SERIES: usize = 8;
const STEPS: usize = 80;
/// The fraction failed at which a survival curve starts.
const SURVIVAL_START: f64 = 1e-4;
/// The fraction failed at which every curve ends.
const CURVE_END: f64 = 0.99;

pub(crate) struct Charts {
    pub(crate) probability: Option<ProbabilityPlot>,
    pub(crate) survival: Vec<FailureCurve>,
    /// The greatest age at which one of those curves ends.
    pub(crate) survival_end: f64,
    /// For each predictor that is a number.
    pub(crate) against: Vec<AgainstPredictor>,
    /// If the costs are given.
    pub(crate) cost: Option<Vec<CostCurve>>,
}

pub(crate) enum ProbabilityPlot {
    /// A curve for each tested condition.
    Separate(Vec<FailureCurve>),
    /// One curve for many conditions, with standardised residuals in place of ages.
    Pooled(FailureCurve),
}

/// The fraction of tools failed against their age, at one condition.
pub(crate) struct FailureCurve {
    pub(crate) settings: Vec<Setting>,
    /// A fraction failed, and the age by which the model expects it.
    pub(crate) fitted: Vec<(f64, Estimate)>,
    pub(crate) observed: Vec<Position>,
}

/// Life against one predictor, with the others at their centre.
pub(crate) struct AgainstPredictor {
    /// Its position among the predictors.
    pub(crate) predictor: usize,
    pub(crate) median: Vec<(f64, Estimate)>,
    pub(crate) b10: Vec<(f64, Estimate)>,
    /// Each tool's value of the predictor, and its life adjusted to that centre.
    pub(crate) tools: Vec<(f64, Lifetime)>,
}

/// The cost for each unit of life against the age at which tools are changed, at one condition.
pub(crate) struct CostCurve {
    pub(crate) settings: Vec<Setting>,
    /// The first and the last age.
    pub(crate) ages: [f64; 2],
    pub(crate) rates: Vec<(f64, f64)>,
    pub(crate) run_to_failure_rate: f64,
    pub(crate) best: Option<PlannedChange>,
}

/// Each life as a standardised residual, with its weight.
type Residuals = Vec<(Lifetime, f64)>;

impl Charts {
    pub(super) fn new(fitted: &Fitted, lives: &[Lives], costs: Option<ChangeCosts>) -> Self {
        let drawn = &lives[..lives.len().min(MOST_SERIES)];
        // They take a prediction for every tool, and few conditions of labels need none.
        let residuals = LazyCell::new(|| residuals(fitted));
        // The plot starts a little below the first failure.
        let least = (0.4 / fitted.fit.observations()).clamp(1e-5, 0.02);
        let probability = match distinct(fitted.sample.settings()) {
            Some(tested) if tested.len() <= MOST_SERIES => separate(fitted, tested, least),
            _ => residuals.as_ref().and_then(|residuals| pooled(fitted, residuals, least)),
        };
        let mut against = Vec::new();
        for (predictor, variable) in fitted.model.location().variables().iter().enumerate() {
            if let VariableKind::Numeric { min, max, .. } = variable.kind
                && let Some(residuals) = &*residuals
            {
                against.extend(AgainstPredictor::new(fitted, predictor, min, max, residuals));
            }
        }
        let ends = drawn.iter().filter_map(|lives| lives.condition.life.quantile(CURVE_END));
        Self {
            probability,
            survival: drawn.iter().map(|lives| FailureCurve::new(fitted, &lives.condition, SURVIVAL_START)).collect(),
            survival_end: ends.map(|age| age.value).fold(0.0, f64::max),
            against,
            cost: costs.map(|costs| drawn.iter().filter_map(|lives| CostCurve::new(lives, costs)).collect()),
        }
    }
}

fn residuals(fitted: &Fitted) -> Option<Residuals> {
    let mut residuals = Vec::new();
    for ((life, weight), settings) in fitted.sample.weighted().zip(fitted.sample.settings()) {
        let own = fitted.at(&settings).ok()?;
        residuals.push((life.map(|age| own.score(age)), weight));
    }
    Some(residuals)
}

fn separate(fitted: &Fitted, tested: Vec<Vec<Setting>>, least: f64) -> Option<ProbabilityPlot> {
    let curve = |settings| Some(FailureCurve::new(fitted, &Condition::new(fitted, settings).ok()?, least));
    tested.into_iter().map(curve).collect::<Option<_>>().map(ProbabilityPlot::Separate)
}

/// It has the band of the longest-lived condition.
fn pooled(fitted: &Fitted, residuals: &Residuals, least: f64) -> Option<ProbabilityPlot> {
    let tested = fitted.sample.settings().filter_map(|settings| fitted.at(&settings).ok());
    let longest = tested.max_by(|a, b| a.life_at_score(0.0).total_cmp(&b.life_at_score(0.0)))?;
    let scored =
        |ends: Interval| Interval { lower: longest.score(ends.lower), upper: longest.score(ends.upper), ..ends };
    let as_residual = |(failed, age): (f64, Estimate)| {
        (failed, Estimate { value: longest.score(age.value), standard_error: None, interval: age.interval.map(scored) })
    };
    Some(ProbabilityPlot::Pooled(FailureCurve {
        settings: Vec::new(),
        fitted: quantiles(&longest, least).into_iter().map(as_residual).collect(),
        observed: plotting_positions(residuals),
    }))
}

/// From `least` failed on, evenly spaced in log-odds so that both tails are drawn smoothly.
fn quantiles(life: &LifeDistribution, least: f64) -> Vec<(f64, Estimate)> {
    let log_odds = |fraction: f64| (fraction / (1.0 - fraction)).ln();
    let fraction = |log_odds: f64| 1.0 / (1.0 + (-log_odds).exp());
    let fractions = spacing::linear(log_odds(least), log_odds(CURVE_END), STEPS).map(fraction);
    fractions.filter_map(|failed| Some((failed, life.quantile(failed)?))).collect()
}

impl FailureCurve {
    fn new(fitted: &Fitted, Condition { settings, life }: &Condition, least: f64) -> Self {
        let tools = fitted.sample.weighted().zip(fitted.sample.settings());
        let tested_here: Vec<_> = tools.filter(|(_, own)| own == settings).map(|(tool, _)| tool).collect();
        Self { settings: settings.clone(), fitted: quantiles(life, least), observed: plotting_positions(&tested_here) }
    }
}

impl AgainstPredictor {
    fn new(fitted: &Fitted, predictor: usize, min: f64, max: f64, residuals: &Residuals) -> Option<Self> {
        let at = |value: f64| {
            let mut settings = fitted.centre();
            settings[predictor] = Setting::Number(value);
            fitted.at(&settings).ok()
        };
        let along: Vec<_> = spacing::linear(min, max, STEPS).filter_map(|value| Some((value, at(value)?))).collect();
        let curve = |failed| along.iter().filter_map(|(value, life)| Some((*value, life.quantile(failed)?))).collect();
        let mut tools = Vec::new();
        for ((residual, _), &row) in residuals.iter().zip(&fitted.sample.rows) {
            let value = fitted.sample.predictors()[predictor].number(row)?;
            let held = at(value)?;
            tools.push((value, residual.map(|score| held.life_at_score(score))));
        }
        Some(Self { predictor, median: curve(0.5), b10: curve(0.1), tools })
    }
}

impl CostCurve {
    fn new(lives: &Lives, costs: ChangeCosts) -> Option<Self> {
        let change = lives.change.as_ref()?;
        let life = &lives.condition.life;
        // By then the curve has all but met the cost of running to failure.
        let last = life.quantile(0.995)?.value;
        let first = change.best.map_or(last / 10.0, |best| best.age.value / 3.0);
        let ages = spacing::linear(first.ln(), last.ln(), STEPS).map(f64::exp);
        Some(Self {
            settings: lives.condition.settings.clone(),
            ages: [first, last],
            rates: ages.map(|age| (age, costs.cost_rate(life, age))).collect(),
            run_to_failure_rate: change.run_to_failure_rate,
            best: change.best,
        })
    }
}
