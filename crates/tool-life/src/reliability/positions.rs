//! The fraction failed by each age, with no distribution assumed.

use std::ops::Range;

use cavaco_regression::censored::Lifetime;

/// Bounds the time of Turnbull's iteration, in lives visited. Its points are only drawn.
const MOST_WORK: usize = 20_000_000;

/// A point of a probability plot.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Position {
    /// The age.
    pub age: f64,
    /// The fraction of tools failed by then, strictly between 0 and 1.
    pub failed: f64,
}

/// Points for a probability plot from `(life, weight)` pairs, by Kaplan and Meier's estimate (1958),
/// or by Turnbull's (1976) if a failure is known only by its bounds.
///
/// An exact failure is placed halfway up its step, and a bounded one at the end of its interval
/// (Meeker and Escobar, "Statistical methods for reliability data", section 6.4).
pub fn plotting_positions(lives: &[(Lifetime, f64)]) -> Vec<Position> {
    let lives: Vec<_> =
        lives.iter().copied().filter(|&(life, weight)| weight > 0.0 && life.typical().is_finite()).collect();
    // At one age, an exact failure opens first, then intervals close, then those that exclude it open.
    let ends = |life: Lifetime| {
        let (low, high) = life.bounds();
        [(low, if low == high { 0 } else { 2 }), (high, 1)]
    };
    let mut sorted: Vec<(f64, u8)> = lives.iter().flat_map(|&(life, _)| ends(life)).collect();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));
    // Probability can lie only between an opening and a closing that follows it directly.
    let steps: Vec<_> = sorted.windows(2).filter(|pair| pair[0].1 != 1 && pair[1].1 == 1).collect();
    let covered = |&(life, weight): &(Lifetime, f64)| {
        let [low, high] = ends(life);
        let start = steps.partition_point(|step| step[0] < low);
        (start..steps.partition_point(|step| step[1] <= high).max(start), weight)
    };
    let ranges: Vec<_> = lives.iter().map(covered).filter(|(range, _)| !range.is_empty()).collect();
    let has_bounded = lives.iter().any(|(life, _)| matches!(life, Lifetime::Below(_) | Lifetime::Between(..)));
    let masses = if has_bounded { turnbull(&ranges, steps.len()) } else { kaplan_meier(&lives, &steps) };
    let mut total = 0.0;
    let positions = steps.iter().zip(masses).filter_map(|(step, mass)| {
        total += mass;
        let (age, failed) = (step[1].0, if step[0].1 == 0 { total - mass / 2.0 } else { total });
        (age.is_finite() && mass > 1e-9 && failed < 1.0 - 1e-9).then_some(Position { age, failed })
    });
    positions.collect()
}

fn kaplan_meier(lives: &[(Lifetime, f64)], steps: &[&[(f64, u8)]]) -> Vec<f64> {
    let mut lives = lives.to_vec();
    lives.sort_by(|a, b| a.0.typical().total_cmp(&b.0.typical()));
    let (mut at_risk, mut surviving) = (lives.iter().map(|(_, weight)| weight).sum::<f64>(), 1.0);
    let mut masses = vec![0.0; steps.len()];
    for tied in lives.chunk_by(|a, b| a.0.typical() == b.0.typical()) {
        let failed: f64 = tied.iter().filter(|(life, _)| life.has_failed()).map(|(_, weight)| weight).sum();
        let mass = surviving * failed / at_risk;
        if let Some(step) = masses.get_mut(steps.partition_point(|step| step[1].0 < tied[0].0.typical())) {
            *step += mass;
        }
        surviving -= mass;
        at_risk -= tied.iter().map(|(_, weight)| weight).sum::<f64>();
    }
    masses
}

/// Shares each life among the steps that it covers, in proportion to their masses, until nothing moves.
fn turnbull(ranges: &[(Range<usize>, f64)], steps: usize) -> Vec<f64> {
    let total: f64 = ranges.iter().map(|(_, weight)| weight).sum();
    let mut masses = vec![1.0 / steps as f64; steps];
    for _ in 0..(MOST_WORK / ranges.len().max(1)).clamp(200, 50_000) {
        let mut below = vec![0.0];
        masses.iter().for_each(|mass| below.push(below[below.len() - 1] + mass));
        let mut changes = vec![0.0; steps + 1];
        for (range, weight) in ranges {
            let share = weight / total / (below[range.end] - below[range.start]);
            changes[range.start] += share;
            changes[range.end] -= share;
        }
        let (mut factor, mut moved) = (0.0, 0.0);
        for (mass, change) in masses.iter_mut().zip(changes) {
            factor += change;
            moved += (*mass * (factor - 1.0)).abs();
            *mass *= factor;
        }
        if moved < 1e-12 {
            break;
        }
    }
    masses
}
