//! The best speed for every goal, and how they compare.

use cavaco_regression::{Confidence, Estimate, Interval};
use cavaco_units::{CuttingSpeed, Time};

use super::{Bootstrap, Goal, LifeCurve, Operation, Piece};

/// The best speed for one goal.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Optimum {
    /// The goal.
    pub goal: Goal,
    /// The speed, within the operation's limits.
    pub speed: CuttingSpeed,
    /// The speed's interval in m/min, after [`Optima::with_intervals`]. Its upper end may be infinite.
    pub interval: Option<Interval>,
    /// Where the optimum would be without the limits, if it lies at one.
    pub unlimited: Option<CuttingSpeed>,
    /// The life of an edge at that speed.
    pub life: Time,
    /// The account of a piece at that speed.
    pub piece: Piece,
}

impl Optimum {
    /// The speed in m/min, with its interval.
    pub fn estimate(&self) -> Estimate {
        Estimate { value: self.speed.m_per_min(), standard_error: None, interval: self.interval }
    }
}

/// The optima of an operation, for each goal that has a [best speed](Operation::best_speed).
#[derive(Debug, Clone, PartialEq)]
pub struct Optima {
    operation: Operation,
    all: Vec<Optimum>,
}

impl Optima {
    /// Finds them on a life curve.
    pub fn new(operation: &Operation, curve: &LifeCurve) -> Self {
        let optimum = |goal| {
            let speed = operation.best_speed(curve, goal)?;
            let is_at_limit = operation.limits().contains(&Some(speed));
            Some(Optimum {
                goal,
                speed,
                interval: None,
                unlimited: if is_at_limit { operation.unlimited().best_speed(curve, goal) } else { None },
                life: curve.life(speed),
                piece: operation.piece(curve, speed),
            })
        };
        let goals = [Goal::MinimumCost, Goal::MaximumProfit, Goal::MaximumProduction];
        Self { operation: *operation, all: goals.into_iter().filter_map(optimum).collect() }
    }

    /// Gives each speed its interval, from resamples of the law that they were found on.
    #[must_use]
    pub fn with_intervals(mut self, bootstrap: &Bootstrap, confidence: Confidence) -> Self {
        for optimum in &mut self.all {
            optimum.interval = bootstrap.interval(&self.operation, optimum.goal, confidence);
        }
        self
    }

    /// From the slowest to the fastest; none if x ≤ 1.
    pub fn all(&self) -> &[Optimum] {
        &self.all
    }

    /// That of one goal.
    pub fn of(&self, goal: Goal) -> Option<&Optimum> {
        self.all.iter().find(|optimum| optimum.goal == goal)
    }

    /// The ends of the interval of maximum efficiency: minimum cost and maximum production.
    pub fn efficient(&self) -> Option<(&Optimum, &Optimum)> {
        self.of(Goal::MinimumCost).zip(self.of(Goal::MaximumProduction))
    }

    /// D: the speed of maximum production over that of minimum cost.
    pub fn speed_ratio(&self) -> Option<f64> {
        let (cheapest, quickest) = self.efficient()?;
        Some(quickest.speed.m_per_min() / cheapest.speed.m_per_min())
    }

    /// The cost of a piece at maximum production over the least cost.
    pub fn cost_ratio(&self) -> Option<f64> {
        let (cheapest, quickest) = self.efficient()?;
        Some(quickest.piece.cost? / cheapest.piece.cost?)
    }

    /// The least time of a piece over its time at minimum cost.
    pub fn time_ratio(&self) -> Option<f64> {
        let (cheapest, quickest) = self.efficient()?;
        Some(quickest.piece.time.minutes() / cheapest.piece.time.minutes())
    }
}
