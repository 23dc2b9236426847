//! What a setting must meet, and what it should make best.

use super::criterion::{Criterion, Extreme};
use crate::Setting;

/// A point that a search put on a limit may miss it by this share of the limit's value.
const TOLERANCE: f64 = 1e-9;

/// A ceiling or a floor on a criterion.
#[derive(Debug, Clone)]
pub struct Limit {
    criterion: Criterion,
    /// The extreme of the criterion that breaks the limit first.
    worst: Extreme,
    value: f64,
}

impl Limit {
    /// A ceiling.
    pub fn at_most(criterion: Criterion, value: f64) -> Self {
        Self { criterion, worst: Extreme::Greatest, value }
    }

    /// A floor.
    pub fn at_least(criterion: Criterion, value: f64) -> Self {
        Self { criterion, worst: Extreme::Least, value }
    }

    /// Otherwise it is a floor.
    pub fn is_ceiling(&self) -> bool {
        self.worst == Extreme::Greatest
    }

    /// What the criterion may reach.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The value after the limit is eased by `amount`.
    pub fn relaxed_by(&self, amount: f64) -> f64 {
        self.value + self.worst.sign() * amount
    }

    /// The worst case of the criterion at a point. `None` where it is undefined.
    pub fn reached(&self, point: &[Setting]) -> Option<f64> {
        self.criterion.extreme(point, self.worst)
    }

    /// By how much a point breaks the limit: zero or less where it is met.
    pub fn excess(&self, point: &[Setting]) -> Option<f64> {
        Some(self.worst.sign() * (self.reached(point)? - self.value))
    }

    /// Where the criterion is undefined, the limit is not met.
    pub fn is_met(&self, point: &[Setting]) -> bool {
        self.excess(point).is_some_and(|excess| excess <= TOLERANCE * self.value.abs())
    }
}

/// A criterion to make greatest or least. If it has a bound, its worst case is what counts.
#[derive(Debug, Clone)]
pub struct Goal {
    criterion: Criterion,
    wanted: Extreme,
}

impl Goal {
    /// The greater, the better.
    pub fn maximise(criterion: Criterion) -> Self {
        Self { criterion, wanted: Extreme::Greatest }
    }

    /// The less, the better.
    pub fn minimise(criterion: Criterion) -> Self {
        Self { criterion, wanted: Extreme::Least }
    }

    /// Otherwise it minimises.
    pub fn maximises(&self) -> bool {
        self.wanted == Extreme::Greatest
    }

    /// The greater, the better, whichever way the criterion should go.
    pub(super) fn merit(&self, point: &[Setting]) -> Option<f64> {
        let worst = if self.maximises() { Extreme::Least } else { Extreme::Greatest };
        Some(self.wanted.sign() * self.criterion.extreme(point, worst)?)
    }

    /// The value of the criterion that has this merit.
    pub(super) fn value_of(&self, merit: f64) -> f64 {
        self.wanted.sign() * merit
    }
}
