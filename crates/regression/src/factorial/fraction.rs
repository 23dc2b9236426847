//! The smallest regular fraction that holds a set of corners.
//!
//! Corners are vectors over the two-element field, and a regular fraction is an affine subspace
//! (Box, Hunter and Hunter, *Statistics for Experimenters*, chapter 6). Elimination finds it
//! without listing the 2^k effects, so the cost follows the number of runs.

use std::collections::{BTreeMap, BTreeSet};

use super::word::Word;

#[derive(Clone, Debug)]
pub(super) struct Fraction {
    factor_count: usize,
    origin: Word,
    /// The steps between corners in reduced echelon form, each with its pivot: a base factor.
    steps: Vec<(usize, Word)>,
}

impl Fraction {
    pub(super) fn spanning(corners: &BTreeSet<Word>, factor_count: usize) -> Self {
        let origin = corners.first().copied().unwrap_or(Word::IDENTITY);
        let mut steps: Vec<(usize, Word)> = Vec::new();
        for corner in corners {
            let new = steps.iter().fold(
                corner.times(origin),
                |rest, &(pivot, step)| {
                    if rest.has(pivot) { rest.times(step) } else { rest }
                },
            );
            let Some(pivot) = new.factors().next() else { continue };
            for (_, step) in steps.iter_mut().filter(|(_, step)| step.has(pivot)) {
                *step = step.times(new);
            }
            steps.push((pivot, new));
        }
        Self { factor_count, origin, steps }
    }

    /// 2^(k−p), or `None` if that is past counting.
    pub(super) fn corner_count(&self) -> Option<usize> {
        1_usize.checked_shl(u32::try_from(self.steps.len()).ok()?)
    }

    /// The product of base factors that equals `word`, but for sign. Two effects are aliased if
    /// and only if they have the same chain.
    pub(super) fn chain(&self, word: Word) -> Word {
        let changed = self.steps.iter().filter(|(_, step)| word.is_negative_at(*step));
        Word::of(changed.map(|&(pivot, _)| pivot))
    }

    /// The constant value, ±1, of a word of the defining relation.
    pub(super) fn sign(&self, word: Word) -> f64 {
        word.sign_at(self.origin)
    }

    /// Each added factor, with the product of base factors that sets it.
    pub(super) fn generators(&self) -> Vec<(usize, Word)> {
        (0..self.factor_count)
            .map(|factor| (factor, self.chain(Word::of([factor]))))
            .filter(|&(factor, chain)| !chain.has(factor))
            .collect()
    }

    /// The length of the shortest defining word; `None` for a full factorial. Visits every chain.
    pub(super) fn resolution(&self) -> Option<usize> {
        // The fewest of the factors seen so far whose product falls in each chain.
        let mut fewest = BTreeMap::from([(Word::IDENTITY, 0_usize)]);
        let mut lengths = Vec::new();
        for factor in 0..self.factor_count {
            let own = self.chain(Word::of([factor]));
            lengths.extend(fewest.get(&own).map(|count| count + 1));
            for (chain, count) in fewest.clone() {
                let best = fewest.entry(chain.times(own)).or_insert(count + 1);
                *best = (*best).min(count + 1);
            }
        }
        lengths.into_iter().min()
    }

    /// The first effect of each chain, by order and then alphabetically, up to `order`; `None` if
    /// there are more than `limit`.
    ///
    /// Dropping the last factor of a chain's first effect leaves the first effect of another
    /// chain, so only those need extending.
    pub(super) fn leaders(&self, order: usize, limit: usize) -> Option<Vec<Word>> {
        let mut seen = BTreeSet::from([Word::IDENTITY]);
        let mut leaders = Vec::new();
        let mut last = vec![Word::IDENTITY];
        for _ in 0..order.min(self.factor_count) {
            last = last
                .iter()
                .flat_map(|word| word.extensions(self.factor_count))
                .filter(|&word| seen.insert(self.chain(word)))
                .collect();
            leaders.extend(&last);
            if leaders.len() > limit {
                return None;
            }
        }
        Some(leaders)
    }
}
