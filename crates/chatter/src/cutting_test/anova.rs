//! Which factors matter.

use statrs::distribution::{ContinuousCDF, FisherSnedecor};

use super::fit::{Design, Fit, Term};
use super::{CuttingTest, Plan};

/// An F test between two nested models of ln b_lim.
///
/// F = (exp(Λ/n) − 1)·ν/q, from the likelihood ratio statistic Λ of q coefficients, with n tests that
/// chattered and ν residual degrees of freedom. Without lower bounds this is exactly the usual F.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Significance {
    /// q.
    pub df: usize,
    /// ν.
    pub residual_df: usize,
    /// F.
    pub f: f64,
    /// The chance of so large an F if the term has no effect.
    pub p: f64,
}

impl Significance {
    pub(super) fn between(tests: &[&CuttingTest], smaller: &[Term], larger: &[Term]) -> Option<Self> {
        let df = Design::new(tests, larger)?.size().checked_sub(Design::new(tests, smaller)?.size())?;
        let without = Fit::new(tests, smaller)?;
        let with = Fit::new(tests, larger)?;
        let residual_df = with.spread()?.df();
        let gain = 2.0 * (with.log_likelihood()? - without.log_likelihood()?).max(0.0);
        let f = (gain / with.chattered as f64).exp_m1() * residual_df as f64 / df as f64;
        let distribution = FisherSnedecor::new(df as f64, residual_df as f64).ok().filter(|_| f.is_finite())?;
        Some(Self { df, residual_df, f, p: distribution.sf(f) })
    }
}

/// Each varied factor, tested by dropping it from the additive model; then, under `None`, all their
/// interactions, tested against the repeats. A term that the plan cannot test is left out.
pub fn anova(plan: &Plan) -> Vec<(Option<usize>, Significance)> {
    let tests: Vec<&CuttingTest> = plan.tests().iter().collect();
    let additive: Vec<Term> = plan.varied().iter().copied().map(Term::Factor).collect();
    let mut rows = Vec::new();
    for &factor in plan.varied() {
        let others: Vec<Term> = additive.iter().copied().filter(|term| *term != Term::Factor(factor)).collect();
        if let Some(significance) = Significance::between(&tests, &others, &additive) {
            rows.push((Some(factor), significance));
        }
    }
    if let Some(interactions) = Significance::between(&tests, &additive, &[Term::Condition]) {
        rows.push((None, interactions));
    }
    rows
}
