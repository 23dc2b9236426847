//! Telling idle revolutions, and those of the steady cut, from the rest.

use std::ops::Range;

use cavaco_regression::quantile::{Rule, quantile};
use nalgebra::Vector3;

/// A stretch shorter than this many revolutions is neither idle nor steady.
const SHORTEST: usize = 3;
/// Idle forces, or their ripple, stay below this share of the cut's.
const QUIET: f64 = 0.3;

/// One revolution of a trace.
#[derive(Debug, Clone, Copy)]
pub(super) struct Turn {
    pub(super) mean: Vector3<f64>,
    /// The root mean square distance of the force from its mean.
    pub(super) ripple: f64,
}

impl Turn {
    fn level(&self) -> f64 {
        self.mean.norm().hypot(self.ripple)
    }
}

/// Of three values.
fn median(mut values: [f64; 3]) -> f64 {
    quantile(&mut values, 0.5, Rule::ByCount).unwrap_or_default()
}

/// A running median of three, so that one knock does not end a stretch.
fn smoothed(turns: &[Turn]) -> Vec<Turn> {
    let mut smooth = turns.to_vec();
    for (turn, near) in smooth.iter_mut().skip(1).zip(turns.array_windows::<3>()) {
        turn.mean = Vector3::from_fn(|axis, _| median(near.map(|turn| turn.mean[axis])));
        turn.ripple = median(near.map(|turn| turn.ripple));
    }
    smooth
}

fn greatest(turns: &[Turn], measure: impl Fn(&Turn) -> f64) -> f64 {
    turns.iter().map(measure).fold(0.0, f64::max)
}

/// How many revolutions at the start of `turns` are idle.
fn leading_idle(turns: &[Turn]) -> usize {
    let Some(first) = turns.get(1) else { return 0 };
    let ripple = greatest(turns, |turn| turn.ripple);
    let reach = greatest(turns, |turn| (turn.mean - first.mean).norm());
    // Chatter raises the ripple too, but only cutting moves the mean.
    let is_quiet = first.ripple < QUIET * ripple || first.level() < QUIET * greatest(turns, Turn::level);
    if !is_quiet || reach <= first.ripple {
        return 0;
    }
    let stays_quiet = |pair: &&[Turn]| {
        pair[1].ripple <= 1.5 * first.ripple + 0.02 * ripple
            && (pair[1].mean - pair[0].mean).norm() <= first.ripple + 0.05 * reach
    };
    let count = 1 + turns.windows(2).take_while(stays_quiet).count();
    // The tool may already graze the work in the last of them.
    if count < SHORTEST || count == turns.len() { 0 } else { count - count.div_ceil(10) }
}

/// The idle revolutions before the cut and after it; either range may be empty.
pub(super) fn idle(turns: &[Turn]) -> [Range<usize>; 2] {
    let turns = smoothed(turns);
    let backwards: Vec<Turn> = turns.iter().rev().copied().collect();
    let mut before = leading_idle(&turns);
    let mut after = leading_idle(&backwards);
    if before > 0 && after > 0 {
        // A cut without ripple is quiet too. Ends further apart than drift explains are not both idle.
        let (first, last) = (turns[1], backwards[1]);
        let starts_quieter = first.level() < last.level();
        let zero = if starts_quieter { first.mean } else { last.mean };
        let cut = greatest(&turns, |turn| (turn.mean - zero).norm().hypot(turn.ripple));
        if before + after >= turns.len() || (first.mean - last.mean).norm() > 0.6 * cut {
            if starts_quieter {
                after = 0;
            } else {
                before = 0;
            }
        }
    }
    [0..before, turns.len() - after..turns.len()]
}

/// The longest run of cutting revolutions whose means agree, of turns whose zero is corrected.
pub(super) fn steady(turns: &[Turn]) -> Option<Range<usize>> {
    if turns.len() < SHORTEST {
        return Some(0..turns.len());
    }
    let turns = smoothed(turns);
    let least = QUIET * greatest(&turns, Turn::level);
    let cutting: Vec<&Turn> = turns.iter().filter(|turn| turn.level() >= least).collect();
    let mut steps: Vec<f64> = cutting.windows(2).map(|pair| (pair[1].mean - pair[0].mean).norm()).collect();
    // The lower quartile leaves out the large steps of the entry and the exit.
    let scatter = quantile(&mut steps, 0.25, Rule::ByCount).unwrap_or(0.0);
    let longest_like = |model: &&Turn| {
        let tolerance = (8.0 * scatter).clamp(0.03 * model.level(), 0.1 * model.level());
        let mut longest = 0..0;
        let mut start = 0;
        for (position, turn) in turns.iter().enumerate() {
            if turn.level() < least || (turn.mean - model.mean).norm() > tolerance {
                start = position + 1;
            } else if position + 1 - start > longest.len() {
                longest = start..position + 1;
            }
        }
        longest
    };
    let run = cutting.iter().step_by(cutting.len() / 100 + 1).map(longest_like).max_by_key(Range::len)?;
    // The tails of the entry and the exit lie within the tolerance.
    let margin = |is_inner: bool| if is_inner { run.len().div_ceil(10) } else { 0 };
    (run.len() >= SHORTEST).then(|| run.start + margin(run.start > 0)..run.end - margin(run.end < turns.len()))
}
