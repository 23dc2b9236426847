//! The expanded Taylor law, for use at any feed and depth.

use cavaco_regression::censored::LogFit;
use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{CuttingSpeed, Length};

use super::edge::Factor;
use super::forms::{LawForm, Terms};
use super::log_fit::fit_lives;
use super::{Edge, LawError, TaylorLaw};

/// v·f^y·ap^z·T^n = C·VB^m, fitted as ln T on the logarithms of the settings that vary.
///
/// A setting that did not vary has no effect here, so the model holds only at its tested value.
/// With several wear limits, lives are those at the largest unless [`Self::at_wear_limit`] sets another.
#[derive(Debug, Clone)]
pub struct LifeModel {
    edges: Vec<Edge>,
    factors: Vec<Factor>,
    fit: LogFit,
    wear_limit: f64,
    confidence: Confidence,
}

impl LifeModel {
    /// Fits edges at two speeds or more.
    pub fn new(edges: &[Edge], confidence: Confidence) -> Result<Self, LawError> {
        let terms = Terms::new(LawForm::ExpandedTaylor, edges, None)?;
        let fit = fit_lives(edges, &terms.logs)?;
        let wear_limit = Factor::Wear.range(edges).map_or(1.0, |(_, largest)| largest);
        Ok(Self { edges: edges.to_vec(), factors: terms.factors, fit, wear_limit, confidence })
    }

    /// The same model, giving lives to another wear limit.
    #[must_use]
    pub fn at_wear_limit(self, limit: Length) -> Self {
        Self { wear_limit: limit.mm(), ..self }
    }

    /// Taylor's law at a feed and depth, both above zero.
    pub fn at(&self, feed: Length, depth: Length) -> TaylorLaw {
        let ln_k = self.ln_life(CuttingSpeed::from_m_per_min(1.0), feed, depth).value;
        TaylorLaw { x: -self.fit.coefficients()[1], ln_k }
    }

    /// The median life in min, at settings above zero.
    pub fn life(&self, speed: CuttingSpeed, feed: Length, depth: Length) -> Estimate {
        self.ln_life(speed, feed, depth).map_monotone(f64::exp)
    }

    fn ln_life(&self, speed: CuttingSpeed, feed: Length, depth: Length) -> Estimate {
        let settings = [speed.m_per_min(), feed.mm(), depth.mm(), self.wear_limit];
        let logs = self.factors.iter().map(|&factor| settings[factor as usize].ln());
        self.fit.combination(&std::iter::once(1.0).chain(logs).collect::<Vec<_>>(), self.confidence)
    }

    /// The lowest and the highest speed tested.
    pub fn tested_speeds(&self) -> (CuttingSpeed, CuttingSpeed) {
        let (low, high) = Factor::Speed.range(&self.edges).unwrap_or_default();
        (CuttingSpeed::from_m_per_min(low), CuttingSpeed::from_m_per_min(high))
    }

    /// The lowest and the highest feed tested, if feeds were given.
    pub fn tested_feeds(&self) -> Option<(Length, Length)> {
        self.tested(Factor::Feed)
    }

    /// The lowest and the highest depth tested, if depths were given.
    pub fn tested_depths(&self) -> Option<(Length, Length)> {
        self.tested(Factor::Depth)
    }

    fn tested(&self, factor: Factor) -> Option<(Length, Length)> {
        factor.range(&self.edges).map(|(low, high)| (Length::from_mm(low), Length::from_mm(high)))
    }
}
