//! What design the runs form, and which effects it cannot tell apart.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::fraction::Fraction;
use super::runs::Runs;
use super::word::Word;

/// A defining relation is written out in full up to this many generators (255 words).
const MAX_EXPANDED_GENERATORS: usize = 8;

/// The pattern of the corners that were run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// All 2^k corners.
    Full,
    /// A regular fraction, 2^(k−p), p being the number of [generators](Design::generators).
    Fractional,
    /// More than half of a full factorial or, if there are generators, of a regular fraction.
    Incomplete {
        /// How many of its corners were not run.
        missing_corners: usize,
    },
    /// Balanced and mutually orthogonal factors that form no regular fraction, as in Plackett and
    /// Burman's designs.
    OrthogonalArray,
    /// None of the others.
    Irregular,
}

/// An effect with a weight: a link of an alias chain, or a word of a defining relation.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Alias {
    /// The factors' names joined by colons.
    pub term: String,
    /// How many factors it has.
    pub order: usize,
    /// +1 or −1, unless the aliasing is partial.
    pub weight: f64,
}

impl Alias {
    pub(super) fn new(runs: &Runs, word: Word, weight: f64) -> Self {
        Self { term: runs.name(word), order: word.order(), weight }
    }
}

/// `A:B`, `−A:B` or `0.33·A:B`.
impl fmt::Display for Alias {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.weight < 0.0 {
            f.write_str("−")?;
        }
        if (self.weight.abs() - 1.0).abs() > 1e-9 {
            write!(f, "{:.2}·", self.weight.abs())?;
        }
        f.write_str(&self.term)
    }
}

/// How a fraction sets one of its added factors.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Generator {
    /// The added factor.
    pub factor: String,
    /// The product of base factors that it equals, with the sign.
    pub product: Alias,
}

/// `D = −A:B:C`.
impl fmt::Display for Generator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = {}", self.factor, self.product)
    }
}

/// The design, as recognised from the runs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Design {
    /// The pattern of the corners.
    pub layout: Layout,
    /// How many distinct corners were run.
    pub corners: usize,
    /// The runs at the corner with the fewest.
    pub fewest_replicates: usize,
    /// The runs at the corner with the most.
    pub most_replicates: usize,
    /// How many runs are centre points.
    pub centre_points: usize,
    /// The blocks' labels in order of appearance; none unless there are at least two.
    pub blocks: Vec<String>,
    /// The generators of a regular fraction, complete or not. The first factors are the base.
    pub generators: Vec<Generator>,
    /// The words equal to I, shortest first: all 2^p − 1 of them up to p = 8, and beyond that the
    /// p words whose products give the rest.
    pub defining_relation: Vec<Alias>,
    /// The length of the shortest word in the whole defining relation of a regular fraction.
    pub resolution: Option<usize>,
    /// Alias chains are listed up to interactions of this many factors.
    pub alias_order: usize,
}

impl Design {
    /// Whether all corners have the same number of runs.
    pub fn is_balanced(&self) -> bool {
        self.fewest_replicates == self.most_replicates
    }

    /// Whether any corner was run more than once.
    pub fn is_replicated(&self) -> bool {
        self.most_replicates > 1
    }

    /// Whether [`defining_relation`](Self::defining_relation) holds every word.
    pub fn lists_whole_defining_relation(&self) -> bool {
        self.generators.len() <= MAX_EXPANDED_GENERATORS
    }

    /// Whether the corners are, or nearly are, a full factorial or a regular fraction.
    pub(super) fn is_regular(&self) -> bool {
        !matches!(self.layout, Layout::OrthogonalArray | Layout::Irregular)
    }

    pub(super) fn recognise(runs: &Runs) -> (Self, Fraction) {
        let factor_count = runs.factors.len();
        let all: Vec<Word> = runs.corners().map(|(_, corner)| corner).collect();
        let mut replicates: BTreeMap<Word, usize> = BTreeMap::new();
        for &corner in &all {
            *replicates.entry(corner).or_default() += 1;
        }
        let distinct: BTreeSet<Word> = replicates.keys().copied().collect();
        let fraction = Fraction::spanning(&distinct, factor_count);
        let once_each: Vec<Word> = distinct.iter().copied().collect();
        let layout = match fraction.corner_count().map(|count| count - distinct.len()) {
            Some(0) if fraction.generators().is_empty() => Layout::Full,
            Some(0) => Layout::Fractional,
            _ if is_orthogonal(&all, factor_count) || is_orthogonal(&once_each, factor_count) => {
                Layout::OrthogonalArray
            }
            Some(missing_corners) if missing_corners < distinct.len() => Layout::Incomplete { missing_corners },
            _ => Layout::Irregular,
        };
        let mut design = Self {
            layout,
            corners: distinct.len(),
            fewest_replicates: replicates.values().copied().min().unwrap_or(0),
            most_replicates: replicates.values().copied().max().unwrap_or(0),
            centre_points: runs.rows.len() - all.len(),
            blocks: runs.blocks.as_ref().map(|blocks| blocks.labels.clone()).unwrap_or_default(),
            generators: Vec::new(),
            defining_relation: Vec::new(),
            resolution: None,
            // Low enough for a chain to be read, and for the listing to stay polynomial.
            alias_order: match factor_count {
                ..=7 => factor_count,
                8..=16 => 3,
                _ => 2,
            },
        };
        if design.is_regular() {
            design.describe_fraction(runs, &fraction);
        }
        (design, fraction)
    }

    fn describe_fraction(&mut self, runs: &Runs, fraction: &Fraction) {
        let generators = fraction.generators();
        let expand = generators.len() <= MAX_EXPANDED_GENERATORS;
        let mut words: Vec<Word> = Vec::new();
        for (factor, product) in generators {
            let word = product.times(Word::of([factor]));
            self.generators.push(Generator {
                factor: runs.name(Word::of([factor])),
                product: Alias::new(runs, product, fraction.sign(word)),
            });
            if expand {
                words.extend(words.clone().into_iter().map(|earlier| earlier.times(word)));
            }
            words.push(word);
        }
        words.sort_by_cached_key(|word| (word.order(), word.factors().collect::<Vec<_>>()));
        self.defining_relation = words.into_iter().map(|word| Alias::new(runs, word, fraction.sign(word))).collect();
        self.resolution = fraction.resolution();
    }
}

/// Whether every factor, and every product of two, is as often +1 as −1.
fn is_orthogonal(corners: &[Word], factor_count: usize) -> bool {
    Word::up_to_order(2, factor_count)
        .into_iter()
        .all(|word| 2 * corners.iter().filter(|&&corner| word.is_negative_at(corner)).count() == corners.len())
}
