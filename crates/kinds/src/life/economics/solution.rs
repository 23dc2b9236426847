//! The best speeds for one set of inputs, and their names as quantities.

use cavaco_regression::{Confidence, Estimate};
use cavaco_tool_life::economics::{Goal, LifeCurve, Piece};
use cavaco_units::{CuttingSpeed, Time};

use super::inputs::{Inputs, Setup};
use super::source::Source;
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;

/// A goal as names, sentences and figures know it.
#[derive(Clone, Copy)]
pub(super) struct Aim {
    pub(super) goal: Goal,
    pub(super) key: &'static str,
    pub(super) name: &'static str,
    pub(super) series: usize,
}

/// From the slowest to the fastest.
pub(super) const AIMS: [Aim; 3] = [
    Aim { goal: Goal::MinimumCost, key: "min_cost", name: "minimum cost", series: 0 },
    Aim { goal: Goal::MaximumProfit, key: "max_profit", name: "maximum profit", series: 2 },
    Aim { goal: Goal::MaximumProduction, key: "max_production", name: "maximum production", series: 1 },
];

pub(super) struct Optimum {
    pub(super) aim: Aim,
    /// In m/min. The upper end of its interval may be infinite.
    pub(super) speed: Estimate,
    /// Where the optimum would be without the limits, if they move it.
    pub(super) unlimited: Option<f64>,
    pub(super) is_extrapolated: bool,
    pub(super) life: Time,
    pub(super) piece: Piece,
}

impl Optimum {
    pub(super) fn cutting_speed(&self) -> CuttingSpeed {
        CuttingSpeed::from_m_per_min(self.speed.value)
    }
}

pub(super) struct Solution {
    pub(super) setup: Setup,
    pub(super) curve: LifeCurve,
    /// From the slowest to the fastest; none if x ≤ 1.
    pub(super) optima: Vec<Optimum>,
    /// Whether the feed or the depth lies outside the tests of the law.
    pub(super) is_untested_cut: bool,
}

impl Solution {
    pub(super) fn new(inputs: &Inputs, source: &Source, confidence: Confidence) -> Result<Self> {
        let (setup, curve) = (inputs.setup()?, source.curve(inputs)?);
        let operation = &setup.operation;
        let optimum = |aim: Aim| {
            let speed = operation.best_speed(&curve, aim.goal)?;
            let value = speed.m_per_min();
            let interval = source.bootstrap.as_ref().and_then(|laws| laws.interval(operation, aim.goal, confidence));
            let is_at_limit = operation.limits().contains(&Some(speed));
            let unlimited = is_at_limit.then(|| operation.unlimited().best_speed(&curve, aim.goal)).flatten();
            Some(Optimum {
                aim,
                speed: Estimate { value, standard_error: None, interval },
                unlimited: unlimited.map(CuttingSpeed::m_per_min),
                is_extrapolated: source.tested.is_some_and(|(low, high)| !(low..=high).contains(&value)),
                life: curve.life(speed),
                piece: operation.piece(&curve, speed),
            })
        };
        let optima = AIMS.into_iter().filter_map(optimum).collect();
        Ok(Self { setup, curve, optima, is_untested_cut: !source.untested_settings(inputs).is_empty() })
    }

    pub(super) fn of(&self, goal: Goal) -> Option<&Optimum> {
        self.optima.iter().find(|optimum| optimum.aim.goal == goal)
    }

    /// The ends of the interval of maximum efficiency.
    pub(super) fn efficient(&self) -> Option<(&Optimum, &Optimum)> {
        self.of(Goal::MinimumCost).zip(self.of(Goal::MaximumProduction))
    }

    /// D, the faster end over the slower.
    pub(super) fn speed_ratio(&self) -> Option<f64> {
        self.efficient().map(|(cheapest, quickest)| quickest.speed.value / cheapest.speed.value)
    }

    pub(super) fn cost_ratio(&self) -> Option<f64> {
        self.efficient().and_then(|(cheapest, quickest)| Some(quickest.piece.cost? / cheapest.piece.cost?))
    }

    pub(super) fn time_ratio(&self) -> Option<f64> {
        self.efficient().map(|(cheapest, quickest)| quickest.piece.time.minutes() / cheapest.piece.time.minutes())
    }

    /// The account of a piece, if there is a part to account for.
    pub(super) fn piece(&self, optimum: &Optimum) -> Option<Piece> {
        self.setup.has_part.then_some(optimum.piece)
    }

    /// Records what both the main result and each point of a sweep give.
    pub(super) fn record(&self, context: &mut Unsplit, prefix: &str) {
        for optimum in &self.optima {
            let (name, piece) = (|what: &str| format!("{prefix}{what}.{}", optimum.aim.key), self.piece(optimum));
            context.quantity(name("speed"), CuttingSpeed::UNIT, optimum.speed);
            // An interval with an infinite end is not recorded, so its finite end stands alone.
            let open = optimum.speed.interval.filter(|interval| interval.upper.is_infinite());
            context.quantity(name("speed") + ".lower", CuttingSpeed::UNIT, open.map(|interval| interval.lower));
            context.quantity(name("cost"), "", piece.and_then(|piece| piece.cost));
            context.quantity(name("time"), Time::UNIT, piece.map(|piece| piece.time.minutes()));
            context.quantity(name("profit_rate"), "1/h", piece.and_then(|piece| piece.profit_rate));
        }
        context.quantity(format!("{prefix}speed_ratio"), "", self.speed_ratio());
        context.quantity(format!("{prefix}cost_ratio"), "", self.cost_ratio());
    }
}
