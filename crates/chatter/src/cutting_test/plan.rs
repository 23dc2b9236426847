//! What was varied where, as told by the tests themselves.

use std::collections::BTreeSet;

use super::{CuttingTest, grouped};

/// The tests of the positions that were tested alike.
#[derive(Debug, Clone, PartialEq)]
pub struct Plan {
    tests: Vec<CuttingTest>,
    varied: Vec<usize>,
}

impl Plan {
    /// Positions belong to one plan if the same factors vary at them and they have a setting in common.
    /// `position` is the factor that holds them; without one, all tests are one plan.
    pub fn detect(tests: &[CuttingTest], position: Option<usize>) -> Vec<Self> {
        let mut plans: Vec<Self> = Vec::new();
        for at_position in grouped(tests, |test| position.map(|factor| test.level(factor))).into_values() {
            let tests: Vec<CuttingTest> = at_position.into_iter().cloned().collect();
            let settings: BTreeSet<_> = tests.iter().map(|test| test.apart_from(position)).collect();
            let varied = varied(&tests);
            let is_alike = |plan: &&mut Self| {
                plan.varied == varied && plan.tests.iter().any(|test| settings.contains(&test.apart_from(position)))
            };
            match plans.iter_mut().find(is_alike) {
                Some(plan) => plan.tests.extend(tests),
                None => plans.push(Self { tests, varied }),
            }
        }
        plans.into_iter().map(|Self { tests, .. }| Self { varied: varied(&tests), tests }).collect()
    }

    /// At least one test.
    pub fn tests(&self) -> &[CuttingTest] {
        &self.tests
    }

    /// The factors that have more than one level, the position included.
    pub fn varied(&self) -> &[usize] {
        &self.varied
    }
}

fn varied(tests: &[CuttingTest]) -> Vec<usize> {
    let factors = tests.iter().map(|test| test.levels.len()).max().unwrap_or(0);
    (0..factors).filter(|&factor| tests.iter().any(|test| test.level(factor) != tests[0].level(factor))).collect()
}

/// For each measured setting, which must be positive, the median of those that stand for the same nominal one.
///
/// Neighbours closer than the fraction `tolerance` are one level. A run wider than three tolerances is cut at its
/// widest gap, or left as it is if its steps are even, as in a fine sweep.
pub fn nominal_levels(measured: &[f64], tolerance: f64) -> Vec<f64> {
    let mut order: Vec<usize> = (0..measured.len()).collect();
    order.sort_by(|&a, &b| measured[a].total_cmp(&measured[b]));
    let excess = |low: usize, high: usize| measured[high] / measured[low] - 1.0;
    let mut runs: Vec<&[usize]> = order.chunk_by(|&low, &high| excess(low, high) <= tolerance).collect();
    let mut nominal = measured.to_vec();
    while let Some(run) = runs.pop() {
        if excess(run[0], run[run.len() - 1]) <= 3.0 * tolerance {
            run.iter().for_each(|&test| nominal[test] = measured[run[run.len() / 2]]);
            continue;
        }
        let mut gaps: Vec<(f64, usize)> =
            (1..run.len()).map(|at| (excess(run[at - 1], run[at]), at)).filter(|gap| gap.0 > 0.0).collect();
        gaps.sort_by(|a, b| a.0.total_cmp(&b.0));
        if let Some(&(_, at)) = gaps.last().filter(|widest| widest.0 > 2.0 * gaps[gaps.len() / 2].0) {
            runs.extend([&run[..at], &run[at..]]);
        }
    }
    nominal
}
