//! Two machines, or two workpieces, side by side on the conditions that they share.

use cavaco_chatter::cutting_test::{Comparison, CuttingTest, Difference, Limit};
use cavaco_regression::{Confidence, Estimate};

/// Two levels of one factor.
pub(crate) struct Pair {
    pub(crate) level: usize,
    pub(crate) base: usize,
    /// `None` if they share no condition, or too few of the shared tests chattered.
    pub(crate) contrast: Option<Contrast>,
}

pub(crate) struct Contrast {
    pub(crate) shared_conditions: usize,
    /// Both levels with their limits, in the order of the levels.
    pub(crate) limits: Vec<(usize, Limit)>,
    /// The level's limit over the base's, unless one is only a bound.
    pub(crate) ratio: Option<Estimate>,
    pub(crate) difference: Difference,
}

impl Pair {
    /// On the conditions that these two share, whatever the other levels were tested at.
    pub(super) fn alone(
        tests: &[CuttingTest],
        factor: usize,
        level: usize,
        base: usize,
        confidence: Confidence,
    ) -> Self {
        let of_either = tests.iter().filter(|test| [level, base].contains(&test.level(factor)));
        let tests: Vec<CuttingTest> = of_either.cloned().collect();
        match Comparison::on_shared_conditions(&tests, factor, confidence) {
            Some(comparison) => Self::within(&comparison, level, base),
            None => Self { level, base, contrast: None },
        }
    }

    /// Out of a comparison that may hold further levels.
    pub(super) fn within(comparison: &Comparison, level: usize, base: usize) -> Self {
        let limits = comparison.limits().iter().filter(|(own, _)| [level, base].contains(own));
        let contrast = Contrast {
            shared_conditions: comparison.blocks(),
            limits: limits.copied().collect(),
            ratio: comparison.ratio(level, base),
            difference: comparison.difference(level, base),
        };
        Self { level, base, contrast: Some(contrast) }
    }
}
