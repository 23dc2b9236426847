//! The cutting coefficient at which the lobes pass through cutting tests.

use cavaco_regression::search::root;
use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{Length, SpindleSpeed, Stress};

use super::{Lobes, TurningError};

/// What cutting tests and a receptance say together.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Reconciled {
    /// Ks in N/mm². One test gives no interval.
    pub coefficient: Estimate,
    /// The standard deviation of ln(tested/predicted).
    pub scatter: Option<f64>,
    /// The standard error of ln Ks that comes from that scatter alone.
    pub test_error: Option<f64>,
}

/// The Ks at which the tested widths, each at its speed, have the geometric mean of the predicted ones.
///
/// A test without a speed is compared with the absolute limit, which gives Ks = −1/(2·b·G_min). The interval is
/// Student's on ln Ks, with `structure_error`, the relative standard error of the limit, added in quadrature.
pub fn reconcile(
    lobes: &Lobes,
    tests: &[(Length, Option<SpindleSpeed>)],
    structure_error: f64,
    confidence: Confidence,
) -> Result<Reconciled, TurningError> {
    if tests.is_empty() {
        return Err(TurningError::NoChatter);
    }
    let count = tests.len() as f64;
    let misses = |log_coefficient: f64| -> Option<Vec<f64>> {
        let cutting = lobes.cutting().with_coefficient(Stress::from_n_per_mm2(log_coefficient.exp())).ok()?;
        let trial = Lobes::new(lobes.structure().clone(), cutting).ok()?;
        let miss = |&(width, speed): &(Length, Option<SpindleSpeed>)| {
            let predicted = speed.map_or(Some(trial.absolute()), |speed| trial.at(speed))?;
            Some((predicted.width.mm() / width.mm()).ln())
        };
        tests.iter().map(miss).collect()
    };
    // A cut that is stable at any width is far too wide.
    let mean = |at: f64| misses(at).map_or(1e3, |misses| misses.iter().sum::<f64>() / count);
    let found = root(mean, -5.0, 20.0).filter(|found| mean(*found).abs() < 1e-3).ok_or(TurningError::Irreconcilable)?;
    let squares: f64 = misses(found).iter().flatten().map(|miss| miss * miss).sum();
    let scatter = (tests.len() > 1).then(|| (squares / (count - 1.0)).sqrt());
    // Process damping makes the limit fall faster than 1/Ks.
    let sensitivity = ((mean(found + 1e-3) - mean(found)) / 1e-3).abs();
    let test_error = scatter.map(|scatter| scatter / count.sqrt() / sensitivity);
    let logarithm = test_error.map_or(Estimate::exact(found), |error| {
        Estimate::student(found, error.hypot(structure_error / sensitivity), count - 1.0, confidence)
    });
    Ok(Reconciled { coefficient: logarithm.map_monotone(f64::exp), scatter, test_error })
}
