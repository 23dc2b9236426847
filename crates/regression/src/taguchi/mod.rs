//! Multi-level factorials and orthogonal arrays, by Taguchi's signal-to-noise ratios.
//!
//! ```
//! use cavaco_regression::taguchi::{Goal, TaguchiFit, TaguchiOptions};
//!
//! // Synthetic data: two readings with each of three tools.
//! let data = cavaco_regression::Dataset::new().with_numbers("tool", vec![1.0, 2.0, 3.0]);
//! let readings = [vec![1.2, 1.4], vec![0.8, 0.9], vec![2.0, 1.7]];
//! let fit = TaguchiFit::new(&data, ("Ra", &readings), &["tool"], &TaguchiOptions::new(Goal::Smaller))?;
//! assert_eq!(fit.factors()[0].best, Some(1));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod ratio;

use std::collections::BTreeMap;

pub use error::TaguchiError;
pub use ratio::Goal;

use crate::dataset::Groups;
use crate::surface::columns::{labelled, levels, repeated};
use crate::{Confidence, Dataset, FitOptions, Formula, LinearFit, Prediction, Setting};

/// The name of the response of [`TaguchiFit::ratio_fit`].
const RATIO: &str = "S/N";

/// Choices for the analysis.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct TaguchiOptions {
    /// What is wanted of the response.
    pub goal: Goal,
    /// The level of every interval.
    pub confidence: Confidence,
    /// The factors whose variation counts as error.
    pub pooled: Vec<String>,
}

impl TaguchiOptions {
    /// With 95 % intervals and nothing pooled.
    pub fn new(goal: Goal) -> Self {
        Self { goal, confidence: Confidence::default(), pooled: Vec::new() }
    }
}

/// All the readings at one setting of the factors.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Trial {
    /// Each factor's level, as a position among its levels.
    pub levels: Vec<usize>,
    /// The number of readings.
    pub readings: usize,
    /// Their mean.
    pub mean: f64,
    /// Their signal-to-noise ratio, in dB.
    pub ratio: f64,
}

/// One factor's column of a response table.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Responses {
    /// The average over the trials at each level.
    pub averages: Vec<f64>,
    /// The largest average less the smallest.
    pub delta: f64,
    /// 1 for the factor with the largest delta. Ties share the better rank.
    pub rank: usize,
}

/// What one factor does.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct FactorEffect {
    /// Its name.
    pub name: String,
    /// Its levels, in natural order.
    pub levels: Vec<String>,
    /// On the signal-to-noise ratio.
    pub ratio: Responses,
    /// On the mean.
    pub mean: Responses,
    /// The position of the level with the highest fitted ratio; `None` if the factor is pooled.
    pub best: Option<usize>,
}

/// Additive models of the signal-to-noise ratio and of the mean.
#[derive(Debug, Clone)]
pub struct TaguchiFit {
    trials: Vec<Trial>,
    factors: Vec<FactorEffect>,
    ratio_fit: LinearFit,
    mean_fit: LinearFit,
    best_ratio: Prediction,
    best_mean: Prediction,
}

impl TaguchiFit {
    /// `response` is a name and each row's readings. Rows at one setting of the factors make one trial.
    pub fn new(
        data: &Dataset,
        (response, readings): (&str, &[Vec<f64>]),
        factors: &[&str],
        options: &TaguchiOptions,
    ) -> Result<Self, TaguchiError> {
        let kept = unpooled(response, factors, options)?;
        let means = readings.iter().map(|row| average(row.iter().copied())).collect();
        let (mut runs, mut columns) = (data.clone().with_numbers(response, means), Vec::new());
        for name in factors {
            data.column_of_length(name, readings.len())?;
            columns.push(levels(data, name)?);
            runs = labelled(runs, name)?;
        }
        let trials = trials(&columns, readings, options.goal)?;
        let mut by_trial = Dataset::new().with_numbers(RATIO, trials.iter().map(|trial| trial.ratio).collect());
        for (factor, (&name, (levels, _))) in factors.iter().zip(&columns).enumerate() {
            by_trial =
                by_trial.with_labels(name, trials.iter().map(|trial| levels[trial.levels[factor]].clone()).collect());
        }
        let fit_options =
            FitOptions::default().with_confidence(options.confidence).with_replicate_variables(factors.iter().copied());
        let additive = |response: &str, data: &Dataset| {
            let formula = Formula::polynomial(response, kept.iter().map(|&name| vec![(name, 1.0)]));
            let fit = LinearFit::with_options(&formula, data, &fit_options)?;
            match fit.aliased().first() {
                Some(aliased) => Err(TaguchiError::Inseparable(aliased.term.clone())),
                None => Ok(fit),
            }
        };
        let (mean_fit, ratio_fit) = (additive(response, &runs)?, additive(RATIO, &by_trial)?);

        let counts: Vec<usize> = columns.iter().map(|(levels, _)| levels.len()).collect();
        let tables =
            responses(&trials, &counts, |it| it.ratio).into_iter().zip(responses(&trials, &counts, |it| it.mean));
        let effects = factors.iter().zip(columns).zip(tables).map(|((&name, (levels, _)), (ratio, mean))| {
            // The first level is the reference, with a coefficient of zero.
            let gains = ratio_fit.coefficients()[1..].iter().filter(|it| it.term == name).map(|it| it.estimate.value);
            let best = std::iter::once(0.0).chain(gains).enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
            let best = best.filter(|_| kept.contains(&name)).map(|(level, _)| level);
            FactorEffect { name: name.into(), levels, ratio, mean, best }
        });
        let factors: Vec<FactorEffect> = effects.collect();
        let best: Vec<Setting> =
            factors.iter().filter_map(|it| Some(Setting::Level(it.levels[it.best?].clone()))).collect();
        let best_ratio = ratio_fit.model().predict(&best, options.confidence)?;
        let best_mean = mean_fit.model().predict(&best, options.confidence)?;
        Ok(Self { trials, factors, ratio_fit, mean_fit, best_ratio, best_mean })
    }

    /// The trials, in order of first appearance.
    pub fn trials(&self) -> &[Trial] {
        &self.trials
    }

    /// The factors, in the order given.
    pub fn factors(&self) -> &[FactorEffect] {
        &self.factors
    }

    /// The fit to the trials' ratios.
    pub fn ratio_fit(&self) -> &LinearFit {
        &self.ratio_fit
    }

    /// The fit to the rows' means.
    pub fn mean_fit(&self) -> &LinearFit {
        &self.mean_fit
    }

    /// The ratio at the best levels.
    pub fn best_ratio(&self) -> &Prediction {
        &self.best_ratio
    }

    /// The response at the best levels.
    pub fn best_mean(&self) -> &Prediction {
        &self.best_mean
    }

    /// The pairs of factors whose levels do not meet in proportion to their frequencies among the trials
    /// (Addelman, "Orthogonal main-effect plans for asymmetrical factorial experiments", 1962).
    pub fn non_orthogonal_pairs(&self) -> Vec<(&str, &str)> {
        let tally = |a: usize, b: usize| {
            let mut counts = BTreeMap::<(usize, usize), usize>::new();
            self.trials.iter().for_each(|trial| *counts.entry((trial.levels[a], trial.levels[b])).or_default() += 1);
            counts
        };
        let alone: Vec<_> = (0..self.factors.len()).map(|factor| tally(factor, factor)).collect();
        let is_skewed = |&(a, b): &(usize, usize)| {
            tally(a, b)
                .iter()
                .any(|(&(i, j), count)| count * self.trials.len() != alone[a][&(i, i)] * alone[b][&(j, j)])
        };
        let pairs = (0..self.factors.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        pairs.filter(is_skewed).map(|(a, b)| (&*self.factors[a].name, &*self.factors[b].name)).collect()
    }
}

fn unpooled<'a>(response: &str, factors: &[&'a str], options: &TaguchiOptions) -> Result<Vec<&'a str>, TaguchiError> {
    if let Some(name) = repeated(factors.iter().copied().chain([response])) {
        return Err(TaguchiError::Repeated(name.into()));
    }
    if let Some(name) = options.pooled.iter().find(|name| !factors.contains(&name.as_str())) {
        return Err(TaguchiError::UnknownPooled(name.clone()));
    }
    let kept: Vec<&str> = factors.iter().copied().filter(|name| options.pooled.iter().all(|it| it != name)).collect();
    if kept.is_empty() { Err(TaguchiError::NoFactors) } else { Ok(kept) }
}

fn average(values: impl Iterator<Item = f64> + Clone) -> f64 {
    crate::numeric::sum(values.clone()) / values.count() as f64
}

fn trials(
    columns: &[(Vec<String>, Vec<usize>)],
    readings: &[Vec<f64>],
    goal: Goal,
) -> Result<Vec<Trial>, TaguchiError> {
    let setting = |row: usize| columns.iter().map(|(_, of_row)| of_row[row]).collect::<Vec<_>>();
    let groups = Groups::by((0..readings.len()).map(setting));
    let mut gathered = vec![Vec::new(); groups.first_rows.len()];
    groups.of_row.iter().zip(readings).for_each(|(&trial, row)| gathered[trial].extend_from_slice(row));
    let trial = |(row, readings): (usize, Vec<f64>)| {
        let ratio = goal.signal_to_noise(&readings).ok_or(TaguchiError::NoRatio { goal, row })?;
        Ok(Trial { levels: setting(row), readings: readings.len(), mean: average(readings.iter().copied()), ratio })
    };
    groups.first_rows.into_iter().zip(gathered).map(trial).collect()
}

fn responses(trials: &[Trial], level_counts: &[usize], value: fn(&Trial) -> f64) -> Vec<Responses> {
    let column = |(factor, &count): (usize, &usize)| {
        let at = |level: usize| average(trials.iter().filter(move |trial| trial.levels[factor] == level).map(value));
        let averages: Vec<f64> = (0..count).map(at).collect();
        let largest = |sign: f64| averages.iter().map(|average| sign * average).fold(f64::NEG_INFINITY, f64::max);
        Responses { delta: largest(1.0) + largest(-1.0), averages, rank: 1 }
    };
    let mut columns: Vec<Responses> = level_counts.iter().enumerate().map(column).collect();
    let deltas: Vec<f64> = columns.iter().map(|column| column.delta).collect();
    let rounding = 1e-12 * trials.iter().map(|trial| value(trial).abs()).fold(0.0, f64::max);
    for column in &mut columns {
        column.rank += deltas.iter().filter(|&&other| other > column.delta + rounding).count();
    }
    columns
}
