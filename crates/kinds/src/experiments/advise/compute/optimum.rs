//! The best setting under the limits, or the limits to relax.

use cavaco_analysis::Result;
use cavaco_regression::advice::{Best, Limit, search};
use cavaco_regression::optimise::Conflict;
use cavaco_regression::{Confidence, Setting};

use super::errors::explained;
use super::forecast::Forecast;
use super::question::Question;

/// Limits and factors are given by their positions in the question.
pub(crate) enum Search {
    /// The limits can be met, and there is no goal.
    Feasible,
    Optimum(Optimum),
    Empty(Remedy),
}

pub(crate) struct Optimum {
    /// The value of the goal.
    pub(crate) objective: f64,
    pub(crate) forecast: Forecast,
    /// One for each limit.
    pub(crate) margins: Vec<Margin>,
    /// The free factors that it pushes to an end of their range.
    pub(crate) at_ends: Vec<(usize, End)>,
    pub(crate) converged: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum End {
    Bottom,
    Top,
}

/// How a limit stands at the optimum.
pub(crate) struct Margin {
    pub(crate) reached: Option<f64>,
    pub(crate) slack: Option<f64>,
    pub(crate) binds: bool,
}

/// What would let the limits be met.
pub(crate) struct Remedy {
    /// Limits that cannot be met together, though they can without any one of them.
    pub(crate) conflict: Vec<usize>,
    /// Otherwise all the relaxations are needed together.
    pub(crate) is_one_enough: bool,
    pub(crate) relaxations: Vec<Relaxation>,
}

pub(crate) struct Relaxation {
    pub(crate) limit: usize,
    pub(crate) amount: f64,
}

impl Search {
    pub(super) fn new(question: &Question, confidence: Confidence) -> Result<Self> {
        let goal = question.goal.as_ref().map(|stated| &stated.goal);
        let limits = question.limits.iter().map(|stated| &stated.limit);
        let found = search(&question.space, &question.fixed, goal, limits).map_err(explained)?;
        Ok(match found {
            Ok(best @ Best { objective: Some(objective), .. }) => {
                Self::Optimum(Optimum::new(question, best, objective, confidence)?)
            }
            Ok(_) => Self::Feasible,
            Err(conflict) => Self::Empty(Remedy::new(conflict)),
        })
    }

    pub(super) fn best_point(&self) -> Option<&[Setting]> {
        match self {
            Self::Optimum(optimum) => Some(&optimum.forecast.point),
            _ => None,
        }
    }
}

impl Optimum {
    fn new(question: &Question, best: Best, objective: f64, confidence: Confidence) -> Result<Self> {
        let mut margins = Vec::new();
        for (position, stated) in question.limits.iter().enumerate() {
            margins.push(Margin::new(&stated.limit, &best.point, best.binding.contains(&position)));
        }
        let at_ends = at_ends(question, &best.point);
        let mut forecast = Forecast::new(question, best.point, confidence)?;
        // The search met every limit, to a tolerance of its own.
        forecast.broken.clear();
        Ok(Self { objective, forecast, margins, at_ends, converged: best.converged })
    }
}

impl Margin {
    fn new(limit: &Limit, point: &[Setting], binds: bool) -> Self {
        // What is left of a binding limit is only the search's tolerance.
        let slack = limit.excess(point).map(|excess| if binds { 0.0 } else { -excess });
        Self { reached: limit.reached(point), slack, binds }
    }
}

fn at_ends(question: &Question, point: &[Setting]) -> Vec<(usize, End)> {
    let mut at_ends = Vec::new();
    for factor in (0..point.len()).filter(|&factor| question.fixed[factor].is_none()) {
        // The search reaches the ends of a range exactly.
        let (low, high) = question.factor(factor).range;
        if point[factor] == Setting::Number(low) {
            at_ends.push((factor, End::Bottom));
        } else if point[factor] == Setting::Number(high) {
            at_ends.push((factor, End::Top));
        }
    }
    at_ends
}

impl Remedy {
    fn new(Conflict { limits, alone, together, .. }: Conflict) -> Self {
        let is_one_enough = alone.iter().any(Option::is_some);
        let amounts = if is_one_enough { alone } else { together.into_iter().map(Some).collect() };
        let mut relaxations = Vec::new();
        for (limit, amount) in amounts.into_iter().enumerate() {
            if let Some(amount) = amount.filter(|amount| *amount > 0.0) {
                relaxations.push(Relaxation { limit, amount });
            }
        }
        Self { conflict: limits, is_one_enough, relaxations }
    }
}
