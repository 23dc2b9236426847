//! Doubts about a model as a whole.

use cavaco_analysis::model::Linear;
use cavaco_process::Flaw;
use cavaco_regression::LinearFit;

/// R² may fall by this much for runs that are left out of the fit.
const TOLERATED_FALL: f64 = 0.4;

pub(crate) struct Adequacy {
    /// The p of the test for lack of fit, if that is significant.
    pub(crate) lack_of_fit: Option<f64>,
    /// The predicted R², if it falls far short of R².
    pub(crate) poor_prediction: Option<f64>,
    /// There are as many coefficients as runs.
    pub(crate) is_saturated: bool,
}

impl Adequacy {
    pub(crate) fn of(fit: &LinearFit, significance: f64) -> Self {
        let summary = fit.summary();
        let lack_of_fit = fit.lack_of_fit().and_then(|split| split.lack_of_fit.p);
        let falls_short = |predicted: &f64| summary.r_squared - predicted > TOLERATED_FALL;
        Self {
            lack_of_fit: lack_of_fit.filter(|p| *p < significance),
            poor_prediction: summary.predicted_r_squared.filter(falls_short),
            is_saturated: summary.residual_df == 0,
        }
    }

    /// The model as it is handed on, so that every use of it tells of a lack of fit.
    pub(crate) fn noted_in(&self, mut linear: Linear) -> Linear {
        linear.scope = linear.scope.flawed_by(self.lack_of_fit.map(|_| Flaw::LackOfFit));
        linear
    }
}
