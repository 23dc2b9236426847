//! A lasting step in the readings, as when an edge chips.

use cavaco_regression::Confidence;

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

impl Readings {
    /// The step that most exceeds the rate of its neighbours, if it stands out from all the other
    /// steps by a t test with Bonferroni's correction, and lasts. It takes eight positions.
    pub fn jump(&self) -> Option<Jump> {
        let means = self.means();
        let steps: Vec<(f64, f64)> = means.windows(2).map(|it| (it[1].0 - it[0].0, it[1].1 - it[0].1)).collect();
        if steps.len() <= 2 * NEIGHBOURS {
            return None;
        }
        let usual_gap = median(steps.iter().map(|step| step.0));
        let rate = |at: usize| {
            let reach = NEIGHBOURS.min(at).min(steps.len() - 1 - at);
            median((at - reach..=at + reach).filter(|&other| other != at).map(|other| steps[other].1 / steps[other].0))
        };
        let excess = |at: usize| steps[at].1 - rate(at) * steps[at].0;
        // Across a long gap the neighbours' rate is a poorer guide.
        let score = |at: usize| excess(at).abs() / (steps[at].0 / usual_gap).max(1.0);
        // The way back from a spike bends the local rate, so the step must last at the usual rate too.
        let usual_rate = median(steps.iter().map(|step| step.1 / step.0));
        let lasts = |at: &usize| {
            let (before, after) = means.split_at(at + 1);
            [rate(*at), usual_rate].into_iter().all(|rate| {
                let level = |side: &[(f64, f64)]| median(side.iter().map(|(x, y)| y - rate * x));
                (level(&after[..NEIGHBOURS]) - level(&before[before.len() - NEIGHBOURS..])) / excess(*at) > LASTING_PART
            })
        };
        let inner = NEIGHBOURS - 1..steps.len() + 1 - NEIGHBOURS;
        let at = inner.clone().filter(lasts).max_by(|a, b| score(*a).total_cmp(&score(*b)))?;
        let others: Vec<f64> = (1..steps.len() - 1).filter(|&other| other != at).map(score).collect();
        let df = others.len() as f64;
        let scatter = (others.iter().map(|score| score * score).sum::<f64>() / df).sqrt();
        let critical = Confidence::new(1.0 - FALSE_ALARM / inner.len() as f64).ok()?.t_multiplier(df);
        let values = || means.iter().map(|(_, value)| *value);
        let range = values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min);
        let stands_out = score(at) > critical * scatter && excess(at).abs() > LEAST_PART * range;
        stands_out.then(|| Jump { position: means[at + 1].0, size: steps[at].1 })
    }
}

/// The median of one or more values.
fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}
