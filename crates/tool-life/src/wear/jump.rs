//! A lasting step in the readings, as when an edge chips.

use cavaco_regression::quantile::{Rule, quantile};
use cavaco_regression::{Confidence, spacing};

use super::Readings;

/// Readings on each side that set the local rate and level.
const NEIGHBOURS: usize = 3;
/// The chance that scatter alone makes some step of a test stand out.
const FALSE_ALARM: f64 = 0.01;
/// A step below this part of the readings' range hardly moves a life.
const LEAST_PART: f64 = 0.1;
/// The part of the step that the next readings must keep.
const LASTING_PART: f64 = 0.7;

/// A step between two readings that the next ones keep.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Jump {
    /// The position of the first reading after the step.
    pub position: f64,
    /// The change from the reading before.
    pub size: f64,
}

/// From one reading to the next.
struct Step {
    gap: f64,
    rise: f64,
}

impl Step {
    fn rate(&self) -> f64 {
        self.rise / self.gap
    }
}

impl Readings {
    /// The step that most exceeds the rate of its neighbours, if it stands out from all the other
    /// steps by a t test with Bonferroni's correction, and lasts. It takes eight positions.
    pub fn jump(&self) -> Option<Jump> {
        let means = self.means();
        let pairs = means.iter().zip(&means[1..]);
        let steps: Vec<Step> =
            pairs.map(|((x, y), (next_x, next_y))| Step { gap: next_x - x, rise: next_y - y }).collect();
        if steps.len() <= 2 * NEIGHBOURS {
            return None;
        }
        let usual_gap = median(steps.iter().map(|step| step.gap));
        let local_rate = |at: usize| {
            let reach = NEIGHBOURS.min(at).min(steps.len() - 1 - at);
            median((at - reach..=at + reach).filter(|&other| other != at).map(|other| steps[other].rate()))
        };
        let excess = |at: usize| steps[at].rise - local_rate(at) * steps[at].gap;
        // Across a long gap the neighbours' rate is a poorer guide.
        let score = |at: usize| excess(at).abs() / (steps[at].gap / usual_gap).max(1.0);
        // The way back from a spike bends the local rate, so the step must last at the usual rate too.
        let usual_rate = median(steps.iter().map(Step::rate));
        let lasts = |at: &usize| {
            let (before, after) = means.split_at(at + 1);
            [local_rate(*at), usual_rate].into_iter().all(|rate| {
                let level = |side: &[(f64, f64)]| median(side.iter().map(|(x, y)| y - rate * x));
                let shift = level(&after[..NEIGHBOURS]) - level(&before[before.len() - NEIGHBOURS..]);
                shift / excess(*at) > LASTING_PART
            })
        };
        let inner = NEIGHBOURS - 1..steps.len() + 1 - NEIGHBOURS;
        let at = inner.clone().filter(lasts).max_by(|a, b| score(*a).total_cmp(&score(*b)))?;

        let others: Vec<f64> = (1..steps.len() - 1).filter(|&other| other != at).map(score).collect();
        let df = others.len() as f64;
        let scatter = (others.iter().map(|score| score * score).sum::<f64>() / df).sqrt();
        let critical = Confidence::new(1.0 - FALSE_ALARM / inner.len() as f64).ok()?.t_multiplier(df);
        let (least, greatest) = spacing::extent(means.iter().map(|(_, value)| *value));
        let stands_out = score(at) > critical * scatter && excess(at).abs() > LEAST_PART * (greatest - least);
        let (position, _) = means[at + 1];
        stands_out.then_some(Jump { position, size: steps[at].rise })
    }
}

/// Of one value or more.
fn median(values: impl Iterator<Item = f64>) -> f64 {
    quantile(&mut values.collect::<Vec<_>>(), 0.5, Rule::Midpoint).unwrap_or(f64::NAN)
}
