//! The greatest value of a function over a box, under limits.

use super::climb::{FEASIBLE, Summit, climb, violation};
use crate::Random;

const SAMPLES_PER_FACTOR: usize = 600;
/// Starts taken from each of the two rankings of the samples.
const STARTS: usize = 14;
/// The least distance between two starts, as a share of some factor's range.
const SEPARATION: f64 = 0.25;
/// A limit binds if it is this close, as a share of its spread over the box.
const BINDING: f64 = 1e-6;

/// What a setting gives.
#[derive(Debug, Clone, PartialEq)]
pub struct Trial {
    pub(super) objective: f64,
    pub(super) excesses: Vec<f64>,
}

impl Trial {
    /// The value to maximise, and by how much each limit is exceeded: zero or less where it is met.
    pub fn new(objective: f64, excesses: Vec<f64>) -> Self {
        Self { objective, excesses }
    }

    fn values(self) -> Option<Vec<f64>> {
        let values: Vec<f64> = std::iter::once(self.objective).chain(self.excesses).collect();
        values.iter().all(|value| value.is_finite()).then_some(values)
    }
}

/// The best setting found that meets every limit, to 10⁻⁹ of the limit's spread over the box.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Optimum {
    /// Which of the alternatives it belongs to.
    pub alternative: usize,
    /// The value of each factor.
    pub point: Vec<f64>,
    /// The objective there.
    pub objective: f64,
    /// The positions of the limits that it just meets.
    pub binding: Vec<usize>,
    /// Whether the search stopped because no direction improves it, rather than at a pole or a gap.
    pub converged: bool,
}

type Evaluate<'a> = dyn Fn(usize, &[f64]) -> Option<Trial> + 'a;

/// Smooth functions of factors in ranges, for each of some alternatives such as tools.
///
/// The box is sampled at its corners and at seeded points inside it and on its faces. The most
/// promising samples that lie apart are each refined by an augmented Lagrangian with Newton steps
/// (Nocedal and Wright, *Numerical optimization*, chapter 17). That is a search, and no proof.
#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub(super) ranges: &'a [(f64, f64)],
    pub(super) alternatives: usize,
    pub(super) evaluate: &'a Evaluate<'a>,
}

impl<'a> Problem<'a> {
    /// `evaluate` takes an alternative, counted from 0, and a point. It gives the same number of
    /// limits everywhere, or `None` where it is undefined.
    pub fn new(ranges: &'a [(f64, f64)], alternatives: usize, evaluate: &'a Evaluate<'a>) -> Self {
        Self { ranges, alternatives, evaluate }
    }

    /// The optimum, or `None` if no setting was found that meets the limits.
    pub fn maximise(&self) -> Option<Optimum> {
        let each = (0..self.alternatives).filter_map(|alternative| self.best_of(alternative));
        each.reduce(|best, next| if next.objective > best.objective { next } else { best })
    }

    /// The point at the given share of each range. The ends are exact.
    pub(super) fn point(&self, shares: &[f64]) -> Vec<f64> {
        self.ranges.iter().zip(shares).map(|((low, high), share)| low * (1.0 - share) + high * share).collect()
    }

    /// The samples at which everything is defined, each with its objective and then its excesses.
    pub(super) fn samples(&self, alternative: usize) -> Vec<(Vec<f64>, Vec<f64>)> {
        let (count, mut random) = (self.ranges.len(), Random::new(1));
        let corners = (0..1_usize << count.min(10))
            .map(|corner| (0..count).map(|factor| ((corner >> (factor % 10)) & 1) as f64).collect());
        // Drawn from a wider box and pulled back, so that faces and edges get their share.
        let inner = (0..SAMPLES_PER_FACTOR * count)
            .map(|_| (0..count).map(|_| (1.2 * random.uniform() - 0.1).clamp(0.0, 1.0)).collect());
        let tried = |shares: Vec<f64>| self.values(alternative, &shares).map(|values| (shares, values));
        std::iter::once(vec![0.5; count]).chain(corners).chain(inner).filter_map(tried).collect()
    }

    fn values(&self, alternative: usize, shares: &[f64]) -> Option<Vec<f64>> {
        (self.evaluate)(alternative, &self.point(shares))?.values()
    }

    fn best_of(&self, alternative: usize) -> Option<Optimum> {
        let mut samples = self.samples(alternative);
        let scales = spreads(&samples);
        let scaled = |values: &[f64]| values.iter().zip(&scales).map(|(value, scale)| value / scale).collect();
        samples.iter_mut().for_each(|sample| sample.1 = scaled(&sample.1));
        let function = |shares: &[f64]| {
            self.values(alternative, shares).filter(|values| values.len() == scales.len()).map(|it| scaled(&it))
        };
        let mut best: Option<Summit> = None;
        // One ranking favours the objective, and the other the limits.
        for weight in [3.0, 1e9] {
            let cost = |values: &[f64]| weight * violation(values) - values[0];
            samples.sort_by(|a, b| cost(&a.1).total_cmp(&cost(&b.1)));
            let mut starts: Vec<&[f64]> = Vec::new();
            for (shares, _) in &samples {
                let is_apart = |start: &&[f64]| start.iter().zip(shares).any(|(a, b)| (a - b).abs() > SEPARATION);
                if starts.len() < STARTS && starts.iter().all(is_apart) {
                    starts.push(shares);
                }
            }
            let (shares, values) = samples.first()?.clone();
            let unrefined = Summit { shares, values, converged: false };
            for summit in starts.iter().filter_map(|start| climb(&function, start)).chain([unrefined]) {
                let is_better = best.as_ref().is_none_or(|best| summit.values[0] > best.values[0] + 1e-7);
                if violation(&summit.values) <= FEASIBLE && is_better {
                    best = Some(summit);
                }
            }
        }
        let Summit { shares, values, converged } = best?;
        Some(Optimum {
            alternative,
            point: self.point(&shares),
            objective: self.values(alternative, &shares)?[0],
            binding: (1..values.len()).filter(|&limit| values[limit] > -BINDING).map(|limit| limit - 1).collect(),
            converged,
        })
    }
}

/// A typical variation of each function, which makes the search blind to units.
pub(super) fn spreads(samples: &[(Vec<f64>, Vec<f64>)]) -> Vec<f64> {
    let count = samples.iter().map(|sample| sample.1.len()).min().unwrap_or(0);
    let spread = |function: usize| {
        let mut values: Vec<f64> = samples.iter().map(|sample| sample.1[function]).collect();
        values.sort_by(f64::total_cmp);
        let (last, size) = (values.len() - 1, values[values.len() / 2].abs());
        let widths = [values[last - last / 4] - values[last / 4], values[last] - values[0]];
        widths.into_iter().find(|width| *width > 1e-12 * size).unwrap_or(size.max(1.0))
    };
    (0..count).map(spread).collect()
}
