//! What else each estimate stands for.

use std::collections::BTreeMap;

use super::coded_fit::CodedFit;
use super::design::{Alias, Design, Layout};
use super::fraction::Fraction;
use super::runs::Runs;
use super::terms::Selection;
use super::word::Word;

/// An alias weight below this is rounding.
const NO_WEIGHT: f64 = 1e-9;

/// An effect that the design cannot estimate.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LostEffect {
    /// The factors' names joined by colons.
    pub term: String,
    /// The rest of its alias chain, up to [`Design::alias_order`].
    pub aliases: Vec<Alias>,
}

/// The effects up to the design's alias order, by chain.
pub(super) struct Chains<'a> {
    runs: &'a Runs,
    fraction: &'a Fraction,
    members: BTreeMap<Word, Vec<Word>>,
}

impl<'a> Chains<'a> {
    pub(super) fn new(runs: &'a Runs, design: &Design, fraction: &'a Fraction) -> Self {
        let mut members: BTreeMap<Word, Vec<Word>> = BTreeMap::new();
        for word in Word::up_to_order(design.alias_order, runs.factors.len()) {
            members.entry(fraction.chain(word)).or_default().push(word);
        }
        Self { runs, fraction, members }
    }

    /// The effects whose column is that of `word`, or the opposite.
    pub(super) fn aliases(&self, word: Word) -> Vec<Alias> {
        let members = self.members.get(&self.fraction.chain(word)).into_iter().flatten();
        let alias = |&other| Alias::new(self.runs, other, self.fraction.sign(word.times(other)));
        members.filter(|&&other| other != word).map(alias).collect()
    }

    pub(super) fn lost(&self, words: &[Word]) -> Vec<LostEffect> {
        let lost = |&word| LostEffect { term: self.runs.name(word), aliases: self.aliases(word) };
        words.iter().map(lost).collect()
    }

    /// For each effect of the fit, the effects left out that bias it without being in its chain:
    /// those that could not be separated, and all of one or two factors.
    pub(super) fn partial_aliases(&self, design: &Design, selection: &Selection, coded: &CodedFit) -> Vec<Vec<Alias>> {
        let chain = |word| self.fraction.chain(word);
        let is_orthogonal = matches!(design.layout, Layout::Full | Layout::Fractional)
            && design.is_balanced()
            && design.blocks.is_empty();
        let mut left_out = Vec::new();
        if !is_orthogonal {
            left_out = Word::up_to_order(2, self.runs.factors.len());
            left_out.extend(selection.inseparable.iter().filter(|word| word.order() > 2));
            left_out.retain(|&word| selection.estimated.iter().all(|&kept| kept != word));
        }
        let weights = coded.alias_matrix(self.runs, &left_out);
        let of_effect = |(position, word): (usize, Word)| {
            let weighted = left_out.iter().enumerate().map(|(j, &w)| (w, weights[(position, j)]));
            weighted
                .filter(|&(other, weight)| weight.abs() > NO_WEIGHT && chain(other) != chain(word))
                .map(|(other, weight)| Alias::new(self.runs, other, weight))
                .collect()
        };
        coded.effects().map(of_effect).collect()
    }
}
