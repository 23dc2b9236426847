//! The levels of one factor, compared only where everything else is equal.

use std::collections::BTreeSet;

use cavaco_regression::{Confidence, Estimate};
use nalgebra::DVector;

use super::fit::{Fit, Term, indicator};
use super::{CuttingTest, Limit, Significance, grouped};

/// The limit at each level of a factor, averaged over the combinations of the other factors (the blocks)
/// at which that factor was varied: ln b_lim = level + block + scatter.
#[derive(Debug, Clone)]
pub struct Comparison {
    tests: Vec<CuttingTest>,
    limits: Vec<(usize, Limit)>,
    blocks: usize,
    fit: Fit,
    significance: Option<Significance>,
    confidence: Confidence,
}

/// The level with the lowest or the highest limit.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Extreme {
    /// The level.
    pub level: usize,
    /// Its limit.
    pub limit: Limit,
    /// Whether it is the first or the last level, so that the true extreme may lie beyond.
    pub is_at_edge: bool,
    /// The levels that the tests cannot tell from it.
    pub rivals: Vec<usize>,
}

/// What the tests say of the difference between two levels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Difference {
    /// One [exceeds](Comparison::exceeds) the other.
    BeyondScatter,
    /// Scatter may explain it.
    WithinScatter,
    /// Undecided: a level never chattered, and its bound does not clear the other's interval.
    OnlyABound,
    /// Undecided: nothing shows how far the tests scatter.
    ScatterUnknown,
}

impl Comparison {
    /// On the blocks with two levels or more. `None` if nothing chattered there, or if they do not link all levels.
    pub fn new(tests: &[CuttingTest], factor: usize, confidence: Confidence) -> Option<Self> {
        Self::on_blocks_with(2, tests, factor, confidence)
    }

    /// On the blocks in which every level was tested.
    pub fn on_shared_conditions(tests: &[CuttingTest], factor: usize, confidence: Confidence) -> Option<Self> {
        Self::on_blocks_with(grouped(tests, |test| test.level(factor)).len().max(2), tests, factor, confidence)
    }

    fn on_blocks_with(levels: usize, tests: &[CuttingTest], factor: usize, confidence: Confidence) -> Option<Self> {
        let block = Term::AllBut(factor);
        let terms = [block, Term::Factor(factor)];
        let mut blocks = grouped(tests, |test| block.group(test));
        blocks.retain(|_, tests| {
            let tested: BTreeSet<usize> = tests.iter().map(|test| test.level(factor)).collect();
            tested.len() >= levels && tests.iter().any(|test| !test.is_lower_bound)
        });
        let tests: Vec<&CuttingTest> = blocks.values().flatten().copied().collect();
        let fit = Fit::new(&tests, &terms)?;
        let limit = |(level, tests): (usize, Vec<&CuttingTest>)| {
            if tests.iter().all(|test| test.is_lower_bound) {
                return (level, Limit::bound_of(&tests));
            }
            (level, Limit::Estimated(fit.estimate(&weights(&fit, blocks.len(), level), confidence)))
        };
        let limits: Vec<_> = grouped(tests.iter().copied(), |test| test.level(factor)).into_iter().map(limit).collect();
        let estimated = limits.iter().filter(|(_, limit)| limit.estimate().is_some()).count();
        // Blocks that do not link all levels leave the design short of coefficients.
        let is_linked = fit.design.size() + 1 == blocks.len() + estimated;
        is_linked.then(|| Self {
            significance: Significance::between(&tests, &[block], &terms),
            tests: tests.into_iter().cloned().collect(),
            limits,
            blocks: blocks.len(),
            fit,
            confidence,
        })
    }

    /// The tests that took part.
    pub fn tests(&self) -> &[CuttingTest] {
        &self.tests
    }

    /// How many combinations of the other factors took part. One at which nothing chattered does not.
    pub fn blocks(&self) -> usize {
        self.blocks
    }

    /// Each level with its limit, in the order of the levels.
    pub fn limits(&self) -> &[(usize, Limit)] {
        &self.limits
    }

    /// The test of any difference between the levels; `None` if the scatter is unknown.
    pub fn significance(&self) -> Option<Significance> {
        self.significance
    }

    fn limit(&self, level: usize) -> Option<Limit> {
        self.limits.iter().find(|(own, _)| *own == level).map(|(_, limit)| *limit)
    }

    /// The limit at `level` over that at `base`, unless one is only a bound.
    pub fn ratio(&self, level: usize, base: usize) -> Option<Estimate> {
        let [level, base] =
            [level, base].map(|level| self.limit(level)?.estimate().map(|_| weights(&self.fit, self.blocks, level)));
        Some(self.fit.estimate(&(level? - base?), self.confidence))
    }

    /// Whether the limit at `level` is above that at `base` by more than scatter explains: the F test and the
    /// interval of the ratio must both say so (Fisher's protected test). A bound must clear the other's interval.
    pub fn exceeds(&self, level: usize, base: usize) -> bool {
        let differ = self.significance.is_some_and(|test| test.p < 1.0 - self.confidence.level());
        let interval = match (self.limit(level), self.limit(base)) {
            (Some(Limit::AtLeast(bound)), Some(Limit::Estimated(base))) => base.interval.map(|ends| bound > ends.upper),
            _ => self.ratio(level, base).and_then(|ratio| ratio.interval).map(|ends| ends.lower > 1.0),
        };
        differ && interval == Some(true)
    }

    /// Whether two levels differ, in either direction; or why that cannot be told.
    pub fn difference(&self, level: usize, other: usize) -> Difference {
        if self.exceeds(level, other) || self.exceeds(other, level) {
            Difference::BeyondScatter
        } else if self.ratio(level, other).is_none() {
            Difference::OnlyABound
        } else if self.significance.is_none() {
            Difference::ScatterUnknown
        } else {
            Difference::WithinScatter
        }
    }

    /// The levels from the highest limit down. A bound stands at the width reached, and may belong higher.
    pub fn ranking(&self) -> Vec<(usize, Limit)> {
        let mut ranking = self.limits.clone();
        ranking.sort_by(|(_, a), (_, b)| b.reached().total_cmp(&a.reached()));
        ranking
    }

    /// The level with the lowest limit, among those that chattered.
    pub fn least_stable(&self) -> Option<Extreme> {
        let (lowest, limit) = self.ranking().into_iter().rfind(|(_, limit)| limit.estimate().is_some())?;
        Some(self.extreme(lowest, limit, |other| self.exceeds(other, lowest)))
    }

    /// The level that reached the highest limit.
    pub fn most_stable(&self) -> Option<Extreme> {
        let (highest, limit) = *self.ranking().first()?;
        Some(self.extreme(highest, limit, |other| self.exceeds(highest, other)))
    }

    fn extreme(&self, level: usize, limit: Limit, is_distinct: impl Fn(usize) -> bool) -> Extreme {
        let levels = || self.limits.iter().map(|(level, _)| *level);
        let is_at_edge = [levels().min(), levels().max()].contains(&Some(level));
        let rivals = levels().filter(|&other| other != level && !is_distinct(other)).collect();
        Extreme { level, limit, is_at_edge, rivals }
    }
}

/// One level, and an equal share of each block.
fn weights(fit: &Fit, blocks: usize, level: usize) -> DVector<f64> {
    fit.design.weights(|term, group| match term {
        Term::Factor(_) => indicator(group == [level]),
        _ => 1.0 / blocks as f64,
    })
}
