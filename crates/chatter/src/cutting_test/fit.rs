//! An additive model of ln b_lim: least squares, or maximum likelihood where some tests are lower bounds.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use cavaco_regression::censored::{CensoredError, CensoredFit, Distribution, Lifetime};
use cavaco_regression::{Confidence, Estimate};
use nalgebra::{DMatrix, DVector};

use super::{CuttingTest, MOST_CONDITIONS, grouped};

/// A residual of ln b_lim below this is rounding.
const NO_SCATTER: f64 = 1e-10;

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

/// The groups that have a coefficient beside the intercept.
#[derive(Debug, Clone)]
pub(super) struct Design(Vec<(Term, Vec<usize>)>);

impl Design {
    /// Leaves out each group whose effect follows from the earlier ones.
    pub(super) fn new(tests: &[&CuttingTest], terms: &[Term]) -> Option<Self> {
        let conditions: Vec<&CuttingTest> =
            grouped(tests.iter().copied(), |test| test.apart_from(None)).into_values().map(|same| same[0]).collect();
        let groups = |&term: &Term| {
            let groups: BTreeSet<_> = conditions.iter().map(|test| term.group(test)).collect();
            groups.into_iter().skip(1).map(move |group| (term, group))
        };
        let mut columns: Vec<_> = terms.iter().flat_map(groups).collect();
        if conditions.is_empty() || columns.len() > 2 * MOST_CONDITIONS {
            return None;
        }
        let mut basis = vec![DVector::from_element(conditions.len(), 1.0).normalize()];
        columns.retain(|(term, group)| {
            let mut column = DVector::from_fn(conditions.len(), |i, _| f64::from(term.group(conditions[i]) == *group));
            for earlier in &basis {
                column -= earlier * earlier.dot(&column);
            }
            column.try_normalize(1e-7).map(|column| basis.push(column)).is_some()
        });
        Some(Self(columns))
    }

    pub(super) fn size(&self) -> usize {
        self.0.len() + 1
    }

    /// Weights of the coefficients: 1 for the intercept, and `share` for each group.
    pub(super) fn weights(&self, share: impl Fn(Term, &[usize]) -> f64) -> DVector<f64> {
        let shares = self.0.iter().map(|(term, group)| share(*term, group));
        DVector::from_iterator(self.size(), std::iter::once(1.0).chain(shares))
    }

    pub(super) fn row(&self, test: &CuttingTest) -> DVector<f64> {
        self.weights(|term, group| f64::from(term.group(test) == group))
    }

    fn matrix(&self, tests: &[&CuttingTest]) -> DMatrix<f64> {
        DMatrix::from_columns(&tests.iter().map(|test| self.row(test)).collect::<Vec<_>>()).transpose()
    }
}

#[derive(Debug, Clone)]
pub(super) struct Fit {
    pub(super) design: Design,
    coefficients: DVector<f64>,
    pub(super) chattered: usize,
    pub(super) spread: Option<Spread>,
}

/// What a fit knows only if its tests scatter around it.
#[derive(Debug, Clone)]
pub(super) struct Spread {
    /// Of ln b_lim, corrected for the coefficients that were fitted.
    pub(super) deviation: f64,
    pub(super) df: usize,
    pub(super) log_likelihood: f64,
    covariance: DMatrix<f64>,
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
        if tests.len() == exact.len() {
            return Self::least_squares(&exact, design);
        }
        let life = |test: &&CuttingTest| {
            if test.is_lower_bound {
                Lifetime::Above(test.width.mm().ln())
            } else {
                Lifetime::Exact(test.width.mm().ln())
            }
        };
        let lives: Vec<Lifetime> = tests.iter().map(life).collect();
        let columns: Vec<Vec<f64>> =
            design.matrix(&tests).column_iter().skip(1).map(|column| column.iter().copied().collect()).collect();
        match CensoredFit::from_columns(Distribution::Normal, &lives, None, &columns, Confidence::default()) {
            Ok(fit) => {
                let (size, df) = (design.size(), exact.len().saturating_sub(design.size()).max(1));
                let inflation = 1.0 + size as f64 / df as f64;
                let spread = Spread {
                    deviation: fit.scale().value * inflation.sqrt(),
                    df,
                    log_likelihood: fit.log_likelihood(),
                    covariance: DMatrix::from_fn(size, size, |i, j| fit.covariance(i, j) * inflation),
                };
                let coefficients = DVector::from_fn(size, |i, _| fit.coefficients()[i].value);
                Some(Self { design, coefficients, chattered: exact.len(), spread: Some(spread) })
            }
            // The model passes through every value and above every bound.
            Err(CensoredError::NoScatter) if Design::new(&exact, terms)?.size() == design.size() => {
                Self::least_squares(&exact, design).filter(|fit| fit.spread.is_none())
            }
            Err(_) => None,
        }
    }

    fn least_squares(tests: &[&CuttingTest], design: Design) -> Option<Self> {
        let (matrix, count) = (design.matrix(tests), tests.len());
        let logs = DVector::from_fn(count, |i, _| tests[i].width.mm().ln());
        let (q, r) = matrix.clone().qr().unpack();
        let inverse = r.solve_upper_triangular(&DMatrix::identity(design.size(), design.size()))?;
        let coefficients = &inverse * q.tr_mul(&logs);
        let (squares, df) = ((logs - matrix * &coefficients).norm_squared(), count - design.size());
        let deviation = (squares / df as f64).sqrt();
        let spread = (df > 0 && deviation > NO_SCATTER).then(|| Spread {
            deviation,
            df,
            log_likelihood: -0.5 * count as f64 * ((TAU * squares / count as f64).ln() + 1.0),
            covariance: &inverse * inverse.transpose() * deviation.powi(2),
        });
        Some(Self { design, coefficients, chattered: count, spread })
    }

    /// The exponential of a weighted sum of the coefficients: a limit in mm, or a ratio of two.
    pub(super) fn estimate(&self, weights: &DVector<f64>, confidence: Confidence) -> Estimate {
        let value = weights.dot(&self.coefficients);
        let logarithm = self.spread.as_ref().map_or(Estimate::exact(value), |spread| {
            Estimate::student(value, weights.dot(&(&spread.covariance * weights)).sqrt(), spread.df as f64, confidence)
        });
        logarithm.map_monotone(f64::exp)
    }
}
