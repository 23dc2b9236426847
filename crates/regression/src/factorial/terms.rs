//! Which effects go into the model.

use std::collections::{BTreeMap, BTreeSet};

use nalgebra::DVector;

use super::design::Design;
use super::error::FactorialError;
use super::fraction::Fraction;
use super::runs::Runs;
use super::word::Word;
use crate::formula::INTERCEPT;

/// The most effects in a model: those of a full 2^10.
pub(super) const MAX_TERMS: usize = 1023;
/// A ±1 column is a combination of others if less than this share of its length is left by them.
const DEPENDENT: f64 = 1e-8;

/// The effects to estimate.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Terms {
    /// One effect of each alias chain, the first of the lowest order. For an orthogonal array or
    /// an irregular design, the main effects.
    #[default]
    Estimable,
    /// The same, up to interactions of this many factors; 1 is the main effects.
    UpToOrder(usize),
    /// These, spelled as `vf` or `vf:N`.
    Listed(Vec<String>),
}

/// The effects of a model, and those that the design denies it.
#[derive(Debug, Default)]
pub(super) struct Selection {
    /// Lowest order first. They are independent of each other and of the blocks.
    pub(super) estimated: Vec<Word>,
    pub(super) confounded: Vec<Word>,
    pub(super) inseparable: Vec<Word>,
}

impl Selection {
    pub(super) fn new(
        terms: &Terms,
        runs: &Runs,
        design: &Design,
        fraction: &Fraction,
    ) -> Result<Self, FactorialError> {
        let regular = design.is_regular();
        let limit = if regular { MAX_TERMS } else { MAX_TERMS.min(design.corners - 1) };
        let wanted = match *terms {
            Terms::Estimable => fraction.leaders(if regular { usize::MAX } else { 1 }, limit),
            Terms::UpToOrder(order) => fraction.leaders(order, limit),
            Terms::Listed(ref names) => Some(listed(names, runs, fraction)?).filter(|words| words.len() <= limit),
        };
        let wanted = wanted.ok_or(FactorialError::TooManyTerms { limit })?;
        // Dropping the last of an arbitrary list would pass for an answer; dropping the highest
        // interaction of a factorial that lost a corner is the accepted practice.
        let may_drop = regular && !matches!(terms, Terms::Listed(_));

        let mut span = Span::of_blocks(runs);
        let mut selection = Self::default();
        for &word in &wanted {
            if span.is_confounded(word) {
                selection.confounded.push(word);
            } else if span.extend(word) {
                selection.estimated.push(word);
            } else if may_drop {
                selection.inseparable.push(word);
            } else {
                return Err(FactorialError::InseparableTerm { term: runs.name(word) });
            }
        }
        if regular && runs.blocks.is_some() {
            // What the blocks hide is a fact of the design, whichever terms are asked for.
            let asked: BTreeSet<Word> = wanted.iter().map(|&word| fraction.chain(word)).collect();
            let others = fraction.leaders(usize::MAX, usize::MAX).into_iter().flatten();
            selection
                .confounded
                .extend(others.filter(|&word| !asked.contains(&fraction.chain(word)) && span.is_confounded(word)));
        }
        selection.estimated.sort_by_key(|word| word.order());
        if selection.estimated.is_empty() { Err(FactorialError::NoTerms) } else { Ok(selection) }
    }
}

/// The named terms, once each, none aliased with another.
fn listed(names: &[String], runs: &Runs, fraction: &Fraction) -> Result<Vec<Word>, FactorialError> {
    let mut words = Vec::new();
    let mut by_chain = BTreeMap::from([(Word::IDENTITY, Word::IDENTITY)]);
    for name in names {
        let word = parse(name, runs)?;
        match by_chain.insert(fraction.chain(word), word) {
            None => words.push(word),
            Some(earlier) if earlier == word => {}
            Some(earlier) => {
                let is_mean = earlier == Word::IDENTITY;
                let earlier = if is_mean { INTERCEPT.into() } else { runs.name(earlier) };
                return Err(FactorialError::AliasedTerm { term: runs.name(word), earlier });
            }
        }
    }
    Ok(words)
}

fn parse(term: &str, runs: &Runs) -> Result<Word, FactorialError> {
    // A factor's own name may hold a colon.
    if let Ok(factor) = runs.position(term) {
        return Ok(Word::of([factor]));
    }
    let power = || FactorialError::PowerTerm { term: term.to_owned() };
    let position = |name: &str| {
        let is_power = name.split_once('^').is_some_and(|(base, _)| runs.position(base).is_ok());
        runs.position(name).map_err(|unknown| if is_power { power() } else { unknown })
    };
    let factors = term.split(':').map(str::trim).map(position).collect::<Result<Vec<_>, _>>()?;
    let word = Word::of(factors.iter().copied());
    if word.order() == factors.len() { Ok(word) } else { Err(power()) }
}

/// The space spanned by the blocks and the effects accepted so far, over the corners alone: an
/// effect that only centre points separate from the blocks would be a comparison of those points.
struct Span {
    /// The distinct corners of each block.
    blocks: Vec<BTreeSet<Word>>,
    basis: Vec<DVector<f64>>,
}

impl Span {
    fn of_blocks(runs: &Runs) -> Self {
        let mut blocks = vec![BTreeSet::new(); runs.block_count()];
        for (run, corner) in runs.corners() {
            blocks[run.block].insert(corner);
        }
        Self { blocks, basis: Vec::new() }
    }

    /// Whether the effect is constant within every block.
    fn is_confounded(&self, word: Word) -> bool {
        self.blocks.iter().all(|corners| {
            let mut signs = corners.iter().map(|&corner| word.is_negative_at(corner));
            signs.next().is_none_or(|first| signs.all(|sign| sign == first))
        })
    }

    /// Adds the effect if it is independent of what is there, and says whether it was.
    fn extend(&mut self, word: Word) -> bool {
        let within_blocks = self.blocks.iter().flat_map(|corners| {
            let signs = corners.iter().map(|&corner| word.sign_at(corner));
            let mean = signs.clone().sum::<f64>() / corners.len() as f64;
            signs.map(move |sign| sign - mean)
        });
        let mut rest = DVector::from_vec(within_blocks.collect());
        for direction in &self.basis {
            rest.axpy(-rest.dot(direction), direction, 1.0);
        }
        let independent = rest.norm() > DEPENDENT * (rest.len() as f64).sqrt();
        if independent {
            self.basis.push(rest.normalize());
        }
        independent
    }
}
