//! An additive model of ln b_lim: least squares, or maximum likelihood where some tests are lower bounds.

use std::collections::BTreeSet;

use cavaco_regression::censored::{CensoredError, Lifetime, LogFit, Spread};
use cavaco_regression::{Confidence, Estimate};
use nalgebra::DVector;

use super::{CuttingTest, MOST_CONDITIONS, grouped};

/// A residual of ln b_lim below this is rounding.
const NO_SCATTER: f64 = 1e-10;
/// A column with less than this length left by the earlier ones repeats them.
const ALIASED: f64 = 1e-7;

/// A way to sort tests into groups, each with an effect of its own.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Term {
    Factor(usize),
    /// Each combination of the other factors.
    AllBut(usize),
    Condition,
}

impl Term {
    pub(super) fn group(self, test: &CuttingTest) -> Vec<usize> {
        match self {
            Self::Factor(factor) => vec![test.level(factor)],
            Self::AllBut(factor) => test.apart_from(Some(factor)),
            Self::Condition => test.apart_from(None),
        }
    }
}

/// One group of a term's tests.
#[derive(Debug, Clone)]
struct Effect {
    term: Term,
    group: Vec<usize>,
}

impl Effect {
    /// 1 for each test that is in the group, and 0 for the others.
    fn column(&self, tests: &[&CuttingTest]) -> Vec<f64> {
        tests.iter().map(|test| indicator(self.term.group(test) == self.group)).collect()
    }
}

pub(super) fn indicator(is_member: bool) -> f64 {
    if is_member { 1.0 } else { 0.0 }
}

/// The groups that have a coefficient beside the intercept.
#[derive(Debug, Clone)]
pub(super) struct Design {
    effects: Vec<Effect>,
}

impl Design {
    /// Leaves out each group whose effect follows from the earlier ones.
    pub(super) fn new(tests: &[&CuttingTest], terms: &[Term]) -> Option<Self> {
        // Repeats add nothing to the rank, so one test stands for each condition.
        let repeats = grouped(tests.iter().copied(), |test| test.apart_from(None));
        let conditions: Vec<&CuttingTest> = repeats.into_values().map(|same| same[0]).collect();
        let mut candidates = Vec::new();
        for &term in terms {
            let groups: BTreeSet<_> = conditions.iter().map(|test| term.group(test)).collect();
            // The intercept stands for the first group.
            candidates.extend(groups.into_iter().skip(1).map(|group| Effect { term, group }));
        }
        if conditions.is_empty() || candidates.len() > 2 * MOST_CONDITIONS {
            return None;
        }
        // Gram and Schmidt's process, from the intercept's column.
        let mut basis = vec![DVector::from_element(conditions.len(), 1.0).normalize()];
        let mut effects = Vec::new();
        for effect in candidates {
            let mut column = DVector::from_vec(effect.column(&conditions));
            for earlier in &basis {
                column -= earlier * earlier.dot(&column);
            }
            if let Some(direction) = column.try_normalize(ALIASED) {
                basis.push(direction);
                effects.push(effect);
            }
        }
        Some(Self { effects })
    }

    pub(super) fn size(&self) -> usize {
        self.effects.len() + 1
    }

    /// Weights of the coefficients: 1 for the intercept, and `share` for each group.
    pub(super) fn weights(&self, share: impl Fn(Term, &[usize]) -> f64) -> DVector<f64> {
        let shares = self.effects.iter().map(|effect| share(effect.term, &effect.group));
        DVector::from_iterator(self.size(), std::iter::once(1.0).chain(shares))
    }

    pub(super) fn row(&self, test: &CuttingTest) -> DVector<f64> {
        self.weights(|term, group| indicator(term.group(test) == group))
    }

    fn fit(&self, tests: &[&CuttingTest]) -> Result<LogFit, CensoredError> {
        let widths: Vec<Lifetime> = tests.iter().map(|test| known_width(test)).collect();
        let columns: Vec<Vec<f64>> = self.effects.iter().map(|effect| effect.column(tests)).collect();
        let fit = LogFit::new(&widths, &columns)?;
        let is_exact = fit.spread().is_some_and(|spread| spread.deviation() <= NO_SCATTER);
        Ok(if is_exact { fit.without_spread() } else { fit })
    }
}

/// What a test tells of b_lim, in mm.
fn known_width(test: &CuttingTest) -> Lifetime {
    let width = test.width.mm();
    if test.is_lower_bound { Lifetime::Above(width) } else { Lifetime::Exact(width) }
}

#[derive(Debug, Clone)]
pub(super) struct Fit {
    pub(super) design: Design,
    pub(super) chattered: usize,
    logarithms: LogFit,
}

impl Fit {
    /// A group that never chattered has its most likely limit at infinity, where its tests say nothing
    /// about the rest, so it gets no coefficient.
    pub(super) fn new(tests: &[&CuttingTest], terms: &[Term]) -> Option<Self> {
        let exact: Vec<&CuttingTest> = tests.iter().copied().filter(|test| !test.is_lower_bound).collect();
        let mut tests = tests.to_vec();
        for term in terms {
            let seen: BTreeSet<_> = exact.iter().map(|test| term.group(test)).collect();
            tests.retain(|test| seen.contains(&term.group(test)));
        }
        let design = Design::new(&tests, terms).filter(|_| !exact.is_empty())?;
        let logarithms = match design.fit(&tests) {
            Ok(fit) => fit,
            // The model passes through every value and above every bound.
            Err(CensoredError::NoScatter) if Design::new(&exact, terms)?.size() == design.size() => {
                design.fit(&exact).ok().filter(|fit| fit.spread().is_none())?
            }
            Err(_) => return None,
        };
        Some(Self { design, chattered: exact.len(), logarithms })
    }

    /// Of ln b_lim; `None` unless the tests scatter around the fit.
    pub(super) fn spread(&self) -> Option<&Spread> {
        self.logarithms.spread()
    }

    /// `None` without scatter, where the likelihood has no bound.
    pub(super) fn log_likelihood(&self) -> Option<f64> {
        self.spread().map(|_| self.logarithms.log_likelihood())
    }

    /// The exponential of a weighted sum of the coefficients: a limit in mm, or a ratio of two.
    pub(super) fn estimate(&self, weights: &DVector<f64>, confidence: Confidence) -> Estimate {
        self.logarithms.combination(weights.as_slice(), confidence).map_monotone(f64::exp)
    }
}
