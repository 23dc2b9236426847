//! Why no setting meets the limits, and what would mend it.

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
        let samples = (0..self.alternatives).map(|it| self.samples(it)).find(|samples| !samples.is_empty())?;
        let scales = spreads(&samples).split_off(1);
        let all: Vec<usize> = (0..scales.len()).collect();
        let can_meet = |limits: &[usize]| self.least(limits, &|_| 0.0).is_some();
        let without = |limits: &[usize], limit| limits.iter().copied().filter(|&it| it != limit).collect::<Vec<_>>();
        if can_meet(&all) {
            return None;
        }
        // The deletion filter of Chinneck and Dravnieks (1991) leaves a minimal set.
        let (mut limits, mut kept) = (all.clone(), Vec::new());
        for &limit in &all {
            if !can_meet(&without(&limits, limit)) {
                limits = without(&limits, limit);
            }
            kept.push(limit);
            if !can_meet(&kept) {
                kept.pop();
            }
        }
        let alone = |&limit: &usize| {
            limits.contains(&limit).then(|| self.least(&without(&all, limit), &|excesses| excesses[limit]))?
        };
        let alone = all.iter().map(alone).map(|best| best.map(|best| -best.objective)).collect();
        let shortfall =
            |excesses: &[f64]| excesses.iter().zip(&scales).map(|(excess, by)| (excess / by).max(0.0).powi(2)).sum();
        let nearest = self.least(&kept, &shortfall)?;
        let excesses = (self.evaluate)(nearest.alternative, &nearest.point)?.excesses;
        let together = all.iter().map(|limit| if kept.contains(limit) { 0.0 } else { excesses[*limit] }).collect();
        Some(Conflict { limits, alone, together })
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
