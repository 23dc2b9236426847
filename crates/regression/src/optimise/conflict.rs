//! Why no setting meets the limits, and what would mend it.

use super::filter::{DropFirst, deletion_filter, without};
use super::problem::{Optimum, Problem, Trial, spreads};

/// The diagnosis of an empty feasible region. Amounts are in the units of each limit's excess.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Conflict {
    /// The positions of limits that cannot all be met, though they can without any one of them.
    pub limits: Vec<usize>,
    /// For each limit, the least relaxation of it alone that lets all be met, if there is one.
    pub alone: Vec<Option<f64>>,
    /// For each limit, a relaxation such that all of them together suffice. Earlier limits are spared first.
    pub together: Vec<f64>,
}

impl Problem<'_> {
    /// `None` if the limits can be met, or if the functions are defined nowhere.
    pub fn conflict(&self) -> Option<Conflict> {
        let mut sampled = (0..self.alternatives).map(|alternative| self.samples(alternative));
        let samples = sampled.find(|samples| !samples.is_empty())?;
        // The first spread is that of the objective.
        let scales = spreads(&samples).split_off(1);
        let all: Vec<usize> = (0..scales.len()).collect();
        if self.can_meet(&all) {
            return None;
        }
        let limits = deletion_filter(all.len(), DropFirst::Earliest, |kept| self.can_meet(kept));
        let relaxed_alone = |limit: &usize| {
            // Relaxing a limit outside the conflict leaves the conflict standing.
            if !limits.contains(limit) {
                return None;
            }
            let nearest = self.least(&without(&all, *limit), &|excesses| excesses[*limit])?;
            Some(-nearest.objective)
        };
        let alone = all.iter().map(relaxed_alone).collect();
        let together = self.relaxed_together(&scales)?;
        Some(Conflict { limits, alone, together })
    }

    /// Keeps each limit in turn if it can, and comes as near to the others as those allow.
    fn relaxed_together(&self, scales: &[f64]) -> Option<Vec<f64>> {
        let mut kept = Vec::new();
        for limit in 0..scales.len() {
            kept.push(limit);
            if !self.can_meet(&kept) {
                kept.pop();
            }
        }
        let shortfall = |excesses: &[f64]| {
            let scaled = excesses.iter().zip(scales).map(|(excess, scale)| excess / scale);
            scaled.map(|excess| excess.max(0.0).powi(2)).sum()
        };
        let nearest = self.least(&kept, &shortfall)?;
        let excesses = (self.evaluate)(nearest.alternative, &nearest.point)?.excesses;
        let relaxation = |limit: usize| if kept.contains(&limit) { 0.0 } else { excesses[limit] };
        Some((0..scales.len()).map(relaxation).collect())
    }

    fn can_meet(&self, limits: &[usize]) -> bool {
        self.least(limits, &|_| 0.0).is_some()
    }

    /// Where `cost` of the excesses is least, under the `kept` limits alone.
    fn least(&self, kept: &[usize], cost: &dyn Fn(&[f64]) -> f64) -> Option<Optimum> {
        let evaluate = |alternative: usize, point: &[f64]| {
            let all = (self.evaluate)(alternative, point)?.excesses;
            let excesses = kept.iter().map(|&limit| all.get(limit).copied()).collect::<Option<_>>()?;
            all.iter().all(|excess| excess.is_finite()).then(|| Trial::new(-cost(&all), excesses))
        };
        Problem::new(self.ranges, self.alternatives, &evaluate).maximise()
    }
}
