//! A straight line against feed.

use cavaco_regression::{Confidence, Dataset, Estimate, FitOptions, Formula, LinearFit, Setting};

use super::IdentifyError;

/// A least-squares line through at least two different feeds.
#[derive(Debug, Clone)]
pub(crate) struct Line {
    /// `None` if the force never changes, as an unused channel's.
    fit: Option<LinearFit>,
    confidence: Confidence,
    pub(crate) intercept: Estimate,
    pub(crate) slope: Estimate,
}

impl Line {
    pub(crate) fn fit(points: impl Iterator<Item = (f64, f64)>, confidence: Confidence) -> Result<Self, IdentifyError> {
        let (feeds, forces): (Vec<f64>, Vec<f64>) = points.unzip();
        if feeds.windows(2).all(|pair| (pair[0] - pair[1]).abs() <= 1e-9 * pair[0].abs()) {
            return Err(IdentifyError::SingleFeed);
        }
        if forces.windows(2).all(|pair| (pair[0] - pair[1]).abs() <= 1e-13 * pair[0].abs()) {
            return Ok(Self {
                fit: None,
                confidence,
                intercept: Estimate::exact(forces[0]),
                slope: Estimate::exact(0.0),
            });
        }
        let formula: Formula = "force ~ feed".parse().expect("a well-formed formula");
        let data = Dataset::new().with_numbers("feed", feeds).with_numbers("force", forces);
        let fit = LinearFit::with_options(&formula, &data, &FitOptions::default().with_confidence(confidence))?;
        let [intercept, slope] = fit.coefficients() else { return Err(IdentifyError::SingleFeed) };
        Ok(Self { intercept: intercept.estimate, slope: slope.estimate, fit: Some(fit), confidence })
    }

    /// The line's height, with its confidence interval.
    pub(crate) fn at(&self, feed: f64) -> Option<Estimate> {
        let Some(fit) = &self.fit else { return Some(self.intercept) };
        Some(fit.model().predict(&[Setting::Number(feed)], self.confidence).ok()?.mean)
    }

    /// `None` for two points, which any line explains.
    pub(crate) fn r_squared(&self) -> Option<f64> {
        let summary = self.fit.as_ref()?.summary();
        (summary.residual_df > 0).then_some(summary.r_squared)
    }
}
