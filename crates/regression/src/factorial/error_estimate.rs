//! The error that effects are judged against.

use crate::numeric::distribution::{student_multiplier, two_sided_p};
use crate::quantile::{Rule, quantile};
use crate::{Confidence, Estimate};

/// Lenth's m/3 degrees of freedom reach one at this many effects.
const FEWEST_EFFECTS: usize = 3;

/// Why the effects have no standard errors and no tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Untestable {
    /// No residual error, and fewer than three effects.
    #[error("the model leaves no error, and Lenth's method needs at least three effects")]
    TooFewEffects,
    /// No residual error, and a pseudo standard error of zero.
    #[error("the model leaves no error, and most of the small effects are exactly zero")]
    ZeroPseudoError,
}

impl Untestable {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::TooFewEffects => "Repeat some runs, or add centre points.".into(),
            Self::ZeroPseudoError => "Record the response with more digits, or repeat runs.".into(),
        }
    }
}

/// The error of an effect, from the residuals or by Lenth's method.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ErrorEstimate {
    /// The standard error of a [standardised](super::Effect::standardised) effect, in the
    /// response's unit: the slope of the half-normal plot's line. For Lenth's method, the PSE.
    pub standard_error: f64,
    /// Its degrees of freedom; for Lenth's method a third of the number of effects.
    pub df: f64,
    /// An effect is significant if its |t| is larger: the line on a Pareto chart.
    pub critical_t: f64,
    /// The same line in the response's unit: `critical_t` times `standard_error`.
    pub margin: f64,
    /// Present if the model leaves no error, so that Lenth's method was used.
    pub lenth: Option<Lenth>,
}

/// What is particular to Lenth's method, which takes the small effects for noise.
///
/// With m effects c, s₀ = 1.5·median |c| and PSE = 1.5·median of the |c| below 2.5·s₀. From Lenth,
/// "Quick and easy analysis of unreplicated factorials", Technometrics 31 (1989).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lenth {
    /// The critical t for all m effects at once: the quantile (1 + level^(1/m))/2.
    pub simultaneous_t: f64,
    /// `simultaneous_t` times the PSE.
    pub simultaneous_margin: f64,
    /// There are fewer than seven effects, the fewest that Lenth tabulates. Two real effects among
    /// them pass for noise, so one that is not significant may well be real.
    pub few_effects: bool,
    /// The effects are correlated or unequally precise, which the method assumes they are not.
    /// They were scaled to equal variance, but their p values are rough.
    pub non_orthogonal: bool,
}

impl ErrorEstimate {
    pub(super) fn new(standard_error: f64, df: f64, confidence: Confidence) -> Self {
        let critical_t = confidence.t_multiplier(df);
        Self { standard_error, df, critical_t, margin: critical_t * standard_error, lenth: None }
    }

    /// From effects of equal variance. Those below `rounding` are zero but for arithmetic.
    pub(super) fn by_lenth(
        effects: &[f64],
        rounding: f64,
        non_orthogonal: bool,
        confidence: Confidence,
    ) -> Result<Self, Untestable> {
        if effects.len() < FEWEST_EFFECTS {
            return Err(Untestable::TooFewEffects);
        }
        let mut sizes: Vec<f64> = effects.iter().map(|effect| effect.abs()).collect();
        let initial = 1.5 * median(&mut sizes);
        // Rounded readings can put an effect exactly on the cut, where arithmetic must not decide.
        sizes.retain(|&size| size < 2.5 * initial - rounding);
        let pseudo_error = 1.5 * median(&mut sizes);
        if pseudo_error <= rounding {
            return Err(Untestable::ZeroPseudoError);
        }
        let count = effects.len() as f64;
        let df = count / 3.0;
        let simultaneous_t = student_multiplier(-(confidence.level().ln() / count).exp_m1(), df);
        let lenth = Lenth {
            simultaneous_t,
            simultaneous_margin: simultaneous_t * pseudo_error,
            few_effects: effects.len() < 7,
            non_orthogonal,
        };
        Ok(Self { lenth: Some(lenth), ..Self::new(pseudo_error, df, confidence) })
    }
}

/// The median; 0 of no values.
fn median(values: &mut [f64]) -> f64 {
    quantile(values, 0.5, Rule::Midpoint).unwrap_or(0.0)
}

/// A contrast with its test. Without an error estimate it has only a value.
pub(super) struct Tested {
    pub(super) estimate: Estimate,
    pub(super) t: Option<f64>,
    pub(super) p: Option<f64>,
    pub(super) significant: Option<bool>,
}

impl Tested {
    /// `spread` is the contrast's standard error over that of a standardised effect.
    pub(super) fn new(value: f64, spread: f64, error: Option<&ErrorEstimate>, confidence: Confidence) -> Self {
        let Some(error) = error else {
            return Self { estimate: Estimate::exact(value), t: None, p: None, significant: None };
        };
        let standard_error = spread * error.standard_error;
        let t = value / standard_error;
        Self {
            estimate: Estimate::student(value, standard_error, error.df, confidence),
            t: Some(t),
            p: Some(two_sided_p(t, error.df)),
            significant: Some(t.abs() > error.critical_t),
        }
    }
}
