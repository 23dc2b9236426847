//! The best cutting speeds.

use cavaco_regression::search::minimum;
use cavaco_units::CuttingSpeed;

use super::error::{EconomicsError, positive};
use super::{LifeCurve, Part, Piece, Shop};

/// What a cutting speed is chosen for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// The least cost per piece: on one law, T = (x − 1)·(t_ft + 60·K/S).
    MinimumCost,
    /// The most profit in an hour, which lies between the other two.
    MaximumProfit,
    /// The least time per piece: on one law, T = (x − 1)·t_ft.
    MaximumProduction,
}

/// A part made in a shop, within limits of speed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Operation {
    shop: Shop,
    part: Part,
    slowest: f64,
    fastest: f64,
}

impl Operation {
    /// A [kilometre of cut](Part::KILOMETRE) at any speed. Only the speed of maximum profit depends on the part.
    pub fn new(shop: Shop) -> Self {
        Self { shop, part: Part::KILOMETRE, slowest: 0.0, fastest: f64::INFINITY }
    }

    /// The same operation on `part`.
    #[must_use]
    pub fn on(self, part: Part) -> Self {
        Self { part, ..self }
    }

    /// Adds a lower limit of speed.
    pub fn at_least(self, speed: CuttingSpeed) -> Result<Self, EconomicsError> {
        Self { slowest: self.slowest.max(positive("lowest speed", speed.m_per_min())?), ..self }.feasible()
    }

    /// Adds an upper limit of speed.
    pub fn at_most(self, speed: CuttingSpeed) -> Result<Self, EconomicsError> {
        Self { fastest: self.fastest.min(positive("highest speed", speed.m_per_min())?), ..self }.feasible()
    }

    fn feasible(self) -> Result<Self, EconomicsError> {
        (self.slowest <= self.fastest).then_some(self).ok_or(EconomicsError::NoSpeedAllowed(self.slowest, self.fastest))
    }

    /// The same operation without limits.
    #[must_use]
    pub fn unlimited(&self) -> Self {
        Self::new(self.shop).on(self.part)
    }

    /// The lowest and the highest speed allowed, where there is one.
    pub fn limits(&self) -> [Option<CuttingSpeed>; 2] {
        [self.slowest, self.fastest].map(|limit| limit.is_normal().then_some(CuttingSpeed::from_m_per_min(limit)))
    }

    /// Whether a speed lies within the limits.
    pub fn allows(&self, speed: CuttingSpeed) -> bool {
        (self.slowest..=self.fastest).contains(&speed.m_per_min())
    }

    /// The shop.
    pub fn shop(&self) -> &Shop {
        &self.shop
    }

    /// The part.
    pub fn part(&self) -> &Part {
        &self.part
    }

    /// The account of a piece at a speed.
    pub fn piece(&self, curve: &LifeCurve, speed: CuttingSpeed) -> Piece {
        self.shop.piece(&self.part, self.part.cutting_time(speed), curve.life(speed))
    }

    /// The best speed within the limits.
    ///
    /// `None` if every law has x ≤ 1, if the goal needs costs or a price that are not known, or if
    /// the goal is profit and no speed makes any.
    pub fn best_speed(&self, curve: &LifeCurve, goal: Goal) -> Option<CuttingSpeed> {
        let speed = CuttingSpeed::from_m_per_min(self.search(curve, goal).filter(|speed| speed.is_normal())?);
        let pays = || self.piece(curve, speed).profit.is_some_and(|profit| profit > 0.0);
        (curve.least(self.shop.tool_change()).is_finite() && (goal != Goal::MaximumProfit || pays())).then_some(speed)
    }

    /// As [`best_speed`](Self::best_speed), but continuous in the law, as an interval needs: where faster is
    /// always better it is the upper limit, and where nothing pays it is the speed of least loss.
    pub(super) fn search(&self, curve: &LifeCurve, goal: Goal) -> Option<f64> {
        let least = |penalty| curve.least(penalty).clamp(self.slowest, self.fastest);
        let quickest = least(self.shop.tool_change());
        if goal == Goal::MaximumProduction {
            return Some(quickest);
        }
        let cheapest = least(self.shop.edge_as_time()?);
        let profit_rate = |speed| self.piece(curve, CuttingSpeed::from_m_per_min(speed)).profit_rate;
        if goal == Goal::MinimumCost || profit_rate(cheapest)? <= 0.0 || !quickest.is_finite() {
            return Some(cheapest);
        }
        // A positive profit rate has one peak, so a few samples bracket it.
        minimum(|speed| profit_rate(speed).map_or(f64::NAN, |rate| -rate), cheapest, quickest, 8)
            .map(|(speed, _)| speed)
    }
}
