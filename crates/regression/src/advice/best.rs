//! The best setting under limits, or why there is none.

use super::error::{AdviceError, MOST_COMBINATIONS, MOST_FREE_NUMBERS};
use super::limit::{Goal, Limit};
use super::space::Space;
use crate::optimise::{Conflict, Problem, Trial};
use crate::{Confidence, PredictError, Setting};

/// The best setting found that meets every limit. Without a goal, it is any one that does.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Best {
    /// A setting for each factor.
    pub point: Vec<Setting>,
    /// The value of the goal's criterion there, if there is a goal.
    pub objective: Option<f64>,
    /// The positions of the limits that it just meets.
    pub binding: Vec<usize>,
    /// Whether the search stopped because no direction improves it, rather than at a pole or a gap.
    pub converged: bool,
}

/// Searches the ranges and the levels of each factor that `fixed` gives no setting, as [`Problem`] describes.
///
/// The outer error is a question without an answer. The inner one is an answer: the limits that cannot all be met.
pub fn search<'a>(
    space: &Space,
    fixed: &[Option<Setting>],
    goal: Option<&Goal>,
    limits: impl IntoIterator<Item = &'a Limit>,
) -> Result<Result<Best, Conflict>, AdviceError> {
    let limits: Vec<&Limit> = limits.into_iter().collect();
    let free = Free::new(space, fixed)?;
    free.check_estimable()?;

    let evaluate = |combination: usize, numbers: &[f64]| {
        let point = free.point(combination, numbers);
        let merit = match goal {
            Some(goal) => goal.merit(&point)?,
            None => 0.0,
        };
        let excesses: Option<Vec<f64>> = limits.iter().map(|limit| limit.excess(&point)).collect();
        Some(Trial::new(merit, excesses?))
    };
    let problem = Problem::new(&free.ranges, free.combinations, &evaluate);
    let Some(optimum) = problem.maximise() else {
        let conflict = problem.conflict().ok_or(AdviceError::Undefined)?;
        return Ok(Err(conflict));
    };
    Ok(Ok(Best {
        point: free.point(optimum.alternative, &optimum.point),
        objective: goal.map(|goal| goal.value_of(optimum.objective)),
        binding: optimum.binding,
        converged: optimum.converged,
    }))
}

/// The factors that a search may set, by their positions in a point.
struct Free<'a> {
    space: &'a Space,
    /// Holds the settings of the fixed factors.
    base: Vec<Setting>,
    numeric: Vec<usize>,
    /// One for each numeric factor.
    ranges: Vec<(f64, f64)>,
    labelled: Vec<usize>,
    /// Of the levels of the labelled factors.
    combinations: usize,
}

impl<'a> Free<'a> {
    fn new(space: &'a Space, fixed: &[Option<Setting>]) -> Result<Self, AdviceError> {
        let factors = space.factors();
        if fixed.len() != factors.len() {
            return Err(PredictError::WrongCount { expected: factors.len(), found: fixed.len() }.into());
        }
        let free = (0..factors.len()).filter(|&factor| fixed[factor].is_none());
        let (numeric, labelled): (Vec<usize>, Vec<usize>) = free.partition(|&factor| factors[factor].is_numeric());
        let combinations = labelled.iter().map(|&factor| factors[factor].levels.len()).fold(1, usize::saturating_mul);
        if combinations > MOST_COMBINATIONS || numeric.len() > MOST_FREE_NUMBERS {
            return Err(AdviceError::TooManyFree);
        }
        let ranges = numeric.iter().map(|&factor| factors[factor].range).collect();
        Ok(Self { space, base: space.centred(fixed), numeric, ranges, labelled, combinations })
    }

    fn point(&self, combination: usize, numbers: &[f64]) -> Vec<Setting> {
        let mut point = self.base.clone();
        for (&factor, &value) in self.numeric.iter().zip(numbers) {
            point[factor] = Setting::Number(value);
        }
        // A combination is a number with one digit for each labelled factor, the first one's last.
        let mut digits = combination;
        for &factor in &self.labelled {
            let levels = &self.space.factors()[factor].levels;
            point[factor] = Setting::Level(levels[digits % levels.len()].clone());
            digits /= levels.len();
        }
        point
    }

    /// An aliased model can be estimable at corners and not inside, and a search would then see the corners alone.
    fn check_estimable(&self) -> Result<(), PredictError> {
        // A different share of each range, so that the point lies on no diagonal.
        let off_diagonal = |((low, high), n): (&(f64, f64), u32)| low + (high - low) / f64::from(n).sqrt();
        let inside: Vec<f64> = self.ranges.iter().zip(2..).map(off_diagonal).collect();
        for response in self.space.responses() {
            let predict = |combination| response.predict(&self.point(combination, &inside), Confidence::default());
            let is_aliased = |combination| matches!(predict(combination), Err(PredictError::NotEstimable { .. }));
            if (0..self.combinations).all(is_aliased) {
                predict(0)?;
            }
        }
        Ok(())
    }
}
