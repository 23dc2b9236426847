//! A model with a band around it, quick to evaluate and able to be read backwards.

use std::f64::consts::E;

use super::crossings::crossings;
use crate::{Confidence, Interval, LinearModel, PredictError, Setting};

/// What a band around a model holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bound {
    /// Nothing but the fitted value.
    Mean,
    /// The true mean response.
    Confidence,
    /// One new observation.
    Prediction,
}

/// A model and the band ŷ ± t·s·√h (confidence) or ŷ ± t·s·√(1 + h) (prediction).
#[derive(Debug, Clone)]
pub struct Band {
    /// Without its transform and scatter, so that no prediction works out t again.
    bare: LinearModel,
    model: LinearModel,
    /// t·s, on the model's scale.
    width: f64,
    new_variances: f64,
    has_width: bool,
}

/// The values of one factor at which a model gives a target.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Inversion {
    /// In rising order; empty if the target is out of reach or the factor has no effect.
    pub solutions: Vec<Solution>,
    /// The least and the greatest response over the range. The latter is infinite if it has no bound.
    pub reachable: (f64, f64),
    /// Whether the factor has no effect, and every value of it gives the target.
    pub everywhere: bool,
}

/// One solution, and the stretch around it over which the band holds the target (Fieller's interval).
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Solution {
    /// The value of the factor.
    pub value: f64,
    /// The lower end, which may lie beyond the range; `None` if the data set none.
    pub lower: Option<f64>,
    /// The upper end, likewise.
    pub upper: Option<f64>,
}

/// The band at one point, on the model's scale.
struct Section {
    value: f64,
    half_width: f64,
}

impl Band {
    /// The band of two-sided level `confidence`. `None` if it needs a scatter that the model lacks.
    pub fn new(model: &LinearModel, bound: Bound, confidence: Confidence) -> Option<Self> {
        let width = match bound {
            Bound::Mean => 0.0,
            _ => model.residual_sd? * confidence.t_multiplier(model.residual_df as f64),
        };
        let new_variances = if bound == Bound::Prediction { 1.0 } else { 0.0 };
        Some(Self { width, new_variances, has_width: bound != Bound::Mean, ..Self::mean(model) })
    }

    /// The fitted value alone.
    pub fn mean(model: &LinearModel) -> Self {
        let mut bare = LinearModel { residual_sd: None, residual_df: 0, ..model.clone() };
        bare.formula.response_transform = None;
        Self { bare, model: model.clone(), width: 0.0, new_variances: 0.0, has_width: false }
    }

    /// The lower end, the fitted value and the upper end, in original units. An end without a bound
    /// is infinite. `None` where the model has no prediction.
    pub fn at(&self, settings: &[Setting]) -> Option<[f64; 3]> {
        let Section { value, half_width } = self.on_model_scale(settings).ok()?;
        let (lower, upper) = self.ends(value - half_width, value + half_width);
        Some([lower, self.model.to_original(value)?, upper])
    }

    /// Solves for the variable at `position` within `range`, the others being at `settings`.
    pub fn solve(
        &self,
        settings: &[Setting],
        position: usize,
        range: (f64, f64),
        target: f64,
    ) -> Result<Inversion, PredictError> {
        let at = |x: f64| {
            let mut settings = settings.to_vec();
            if let Some(setting) = settings.get_mut(position) {
                *setting = Setting::Number(x);
            }
            self.on_model_scale(&settings)
        };
        let level = match self.model.response_transform() {
            Some(transform) if transform.invertible_domain().contains(target) => transform.apply(target),
            Some(_) => f64::NAN,
            None => target,
        };
        let (start, stop) = range;
        let span = stop - start;
        // An aliased model may be estimable at a few points, and not along the line.
        if let Err(error @ PredictError::NotEstimable { .. }) = at(start + span / E) {
            return Err(error);
        }
        let fitted = |x: f64| at(x).map_or(f64::NAN, |section| section.value);
        let Some(found) = crossings(&fitted, level, range) else {
            return Err(at(start).err().unwrap_or(PredictError::Overflow));
        };
        let outside = |x: f64| at(x).map_or(f64::NAN, |section| (section.value - level).abs() - section.half_width);
        let end = |from: f64, span: f64| {
            if self.has_width { Interval::band_crossing(outside, from, probes(from, span)) } else { None }
        };
        let solution = |&value: &f64| Solution { value, lower: end(value, -span), upper: end(value, span) };
        let [least, greatest] = found.extremes;
        Ok(Inversion {
            solutions: if found.is_flat { Vec::new() } else { found.points.iter().map(solution).collect() },
            reachable: self.ends(least, greatest),
            everywhere: found.is_flat && !found.points.is_empty(),
        })
    }

    fn on_model_scale(&self, settings: &[Setting]) -> Result<Section, PredictError> {
        let prediction = self.bare.predict(settings, Confidence::default())?;
        let half_width = self.width * (self.new_variances + prediction.leverage).sqrt();
        Ok(Section { value: prediction.mean.value, half_width })
    }

    /// Two values on the model's scale as the least and the greatest in original units.
    fn ends(&self, from: f64, to: f64) -> (f64, f64) {
        let original = |end: f64| {
            self.model.to_original(end).or_else(|| self.model.to_original(end.max(0.0))).unwrap_or(f64::INFINITY)
        };
        let from = original(from);
        let to = original(to);
        (from.min(to), from.max(to))
    }
}

/// Points that lead away from `from`, as far as about two thousand times `span`, whose sign gives the side.
fn probes(from: f64, span: f64) -> impl Iterator<Item = f64> {
    const PROBES: usize = 1000;
    // Short steps at first, so as not to pass over a narrow gap in the band.
    const GROWTH: f64 = 1.01;
    let mut probe = from;
    let mut step = span / PROBES as f64;
    (0..PROBES).map(move |_| {
        probe += step;
        step *= GROWTH;
        probe
    })
}
