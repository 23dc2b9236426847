//! Effects and curvature, with their tests.

use super::aliases::Chains;
use super::coded_fit::{CodedFit, Role};
use super::design::Alias;
use super::error_estimate::{ErrorEstimate, Tested, Untestable};
use super::runs::Runs;
use crate::{Confidence, Estimate, half_normal_scores};

/// An effect this small beside the largest response is the rounding of the data.
const ROUNDING: f64 = 1e-14;
/// Covariances that differ by less than this share of a variance are equal.
const SAME_VARIANCE: f64 = 1e-9;

/// The change in the response from a term's low level to its high: twice its coded coefficient.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Effect {
    /// The factors' names joined by colons, as in the analysis of variance.
    pub term: String,
    /// The factors' names.
    pub factors: Vec<String>,
    /// The effect, in the response's unit.
    pub estimate: Estimate,
    /// The effect in standard errors; `None`, like `p` and `significant`, without an error estimate.
    pub t: Option<f64>,
    /// The two-sided probability of a larger t by chance alone.
    pub p: Option<f64>,
    /// Whether the interval excludes zero.
    pub significant: Option<bool>,
    /// What the term adds to all others (type III).
    pub sum_of_squares: f64,
    /// The rest of its alias chain, up to [`Design::alias_order`](super::Design::alias_order). The
    /// estimate is of this effect plus those, with their signs.
    pub aliases: Vec<Alias>,
    /// Effects outside the model that bias the estimate by their weight, in a design that is not
    /// orthogonal for them: those of up to two factors, and the
    /// [inseparable](super::FactorialFit::inseparable) ones.
    pub partial_aliases: Vec<Alias>,
    /// The effect scaled to the mean variance of all effects. In an orthogonal design, the effect.
    pub standardised: f64,
    /// Where |`standardised`| stands on a half-normal plot.
    pub half_normal_score: f64,
}

/// How far the centre points lie above the surface through the corners. It estimates minus the sum
/// of the factors' quadratic coefficients in coded units, and cannot say whose they are.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Curvature {
    /// Its name in the analysis of variance.
    pub term: String,
    /// Centre minus corners, in the response's unit.
    pub estimate: Estimate,
    /// The estimate in standard errors, judged against the same error as the effects.
    pub t: Option<f64>,
    /// The two-sided probability of a larger t by chance alone.
    pub p: Option<f64>,
    /// Whether the interval excludes zero.
    pub significant: Option<bool>,
    /// What it adds to all other terms (type III).
    pub sum_of_squares: f64,
}

/// Tests the coefficients of a fit against the best error that it has.
pub(super) struct Tests<'a> {
    coded: &'a CodedFit,
    confidence: Confidence,
    /// The mean variance of the effects' coefficients, in error variances.
    typical_variance: f64,
    standardised: Vec<f64>,
    pub(super) error: Result<ErrorEstimate, Untestable>,
}

impl<'a> Tests<'a> {
    pub(super) fn new(coded: &'a CodedFit, runs: &Runs, confidence: Confidence) -> Self {
        let positions: Vec<usize> = coded.effects().map(|(position, _)| position).collect();
        let coefficients = || positions.iter().map(|&position| coded.coefficient(position));
        let typical_variance = coefficients().map(|(_, variance)| variance).sum::<f64>() / positions.len() as f64;
        let standardised: Vec<f64> =
            coefficients().map(|(value, variance)| 2.0 * value * (typical_variance / variance).sqrt()).collect();
        let error = if let Some((sd, df)) = coded.residual() {
            Ok(ErrorEstimate::new(2.0 * sd * typical_variance.sqrt(), df as f64, confidence))
        } else {
            let departs = |i: usize, j: usize| {
                let relative = coded.unscaled_covariance[(i, j)] / typical_variance;
                (relative - f64::from(i == j)).abs() > SAME_VARIANCE
            };
            let non_orthogonal = positions.iter().any(|&i| positions.iter().any(|&j| departs(i, j)));
            let largest = runs.rows.iter().map(|run| run.response.abs()).fold(0.0, f64::max);
            ErrorEstimate::by_lenth(&standardised, ROUNDING * largest, non_orthogonal, confidence)
        };
        Self { coded, confidence, typical_variance, standardised, error }
    }

    /// Tests `multiple` times a coefficient, and gives its sum of squares.
    fn test(&self, position: usize, multiple: f64) -> (Tested, f64) {
        let (value, variance) = self.coded.coefficient(position);
        let spread = multiple / 2.0 * (variance / self.typical_variance).sqrt();
        let error = self.error.as_ref().ok();
        (Tested::new(multiple * value, spread, error, self.confidence), value * value / variance)
    }

    pub(super) fn effects(&self, runs: &Runs, chains: &Chains, partial_aliases: Vec<Vec<Alias>>) -> Vec<Effect> {
        let each = self.coded.effects().zip(&self.standardised).zip(partial_aliases);
        let mut effects: Vec<Effect> = each
            .map(|(((position, word), &standardised), partial_aliases)| {
                let (Tested { estimate, t, p, significant }, sum_of_squares) = self.test(position, 2.0);
                Effect {
                    term: runs.name(word),
                    factors: runs.names(word),
                    estimate,
                    t,
                    p,
                    significant,
                    sum_of_squares,
                    aliases: chains.aliases(word),
                    partial_aliases,
                    standardised,
                    half_normal_score: 0.0,
                }
            })
            .collect();
        // Single precision makes effects that are equal but for rounding tie, in the terms' order.
        let size = |effect: &Effect| effect.standardised.abs() as f32;
        let scores = half_normal_scores(effects.len());
        let mut ascending: Vec<&mut Effect> = effects.iter_mut().collect();
        ascending.sort_by(|a, b| size(a).total_cmp(&size(b)));
        for (effect, score) in ascending.into_iter().zip(scores) {
            effect.half_normal_score = score;
        }
        effects
    }

    pub(super) fn curvature(&self) -> Option<Curvature> {
        let position = self.coded.roles.iter().position(|&role| role == Role::Curvature)?;
        let (Tested { estimate, t, p, significant }, sum_of_squares) = self.test(position, 1.0);
        let term = self.coded.fit.coefficients()[position].term.clone();
        Some(Curvature { term, estimate, t, p, significant, sum_of_squares })
    }
}
