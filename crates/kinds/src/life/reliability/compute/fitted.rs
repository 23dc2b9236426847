//! The fitted distribution, and its rivals.

use cavaco_analysis::model::Life;
use cavaco_analysis::{Error, Result};
use cavaco_regression::censored::{CensoredError, CensoredFit, CensoredModel, Distribution, LifeDistribution};
use cavaco_regression::{Confidence, FitError, Formula, Setting};

use super::sample::Sample;
use crate::experiments::linear;
use crate::life::reliability::options::DISTRIBUTIONS;

/// With fewer failures than this beyond the coefficients, intervals are only rough.
const FEW_FAILURES: f64 = 8.0;
/// A gap in AICc that leaves the worse model little support (Burnham and Anderson, 2002).
const CLEAR_GAP: f64 = 4.0;

pub(crate) struct Fitted {
    pub(crate) sample: Sample,
    pub(crate) model: CensoredModel,
    pub(crate) fit: CensoredFit,
    confidence: Confidence,
}

/// Every distribution that can be fitted to the same lives.
pub(crate) struct Comparison {
    pub(crate) rivals: Vec<Rival>,
    /// That of the lowest AICc, unless the lives are too few for an AICc.
    pub(crate) best: Option<Distribution>,
    /// By how much in AICc the best beats the chosen one, if it clearly does.
    pub(crate) clear_gap: Option<f64>,
}

pub(crate) struct Rival {
    pub(crate) distribution: Distribution,
    pub(crate) log_likelihood: f64,
    pub(crate) aicc: Option<f64>,
    /// Above the lowest AICc.
    pub(crate) gap: Option<f64>,
}

fn fit(
    sample: &Sample,
    formula: &Formula,
    distribution: Distribution,
    confidence: Confidence,
) -> Result<(CensoredModel, CensoredFit)> {
    let weights = Some(sample.weights.as_slice());
    match CensoredModel::fit(distribution, formula, &sample.dataset(), &sample.lives, weights, confidence) {
        Ok(fitted) => Ok(fitted),
        Err(CensoredError::Design(mut error)) => {
            // The fit counts lives, and a row of the table may list several.
            if let FitError::OutsideDomain { rows, .. } = &mut error {
                *rows = rows.iter().map(|&life| sample.rows[life]).collect();
                rows.dedup();
            }
            Err(linear::with_cells(error, &sample.data))
        }
        Err(error) => Err(Error::from(error)),
    }
}

impl Fitted {
    pub(super) fn new(
        sample: Sample,
        formula: &Formula,
        distribution: Distribution,
        confidence: Confidence,
    ) -> Result<Self> {
        let (model, fit) = fit(&sample, formula, distribution, confidence)?;
        Ok(Self { sample, model, fit, confidence })
    }

    /// What is saved and handed on.
    pub(crate) fn saved(&self) -> Life {
        Life::new(self.model.clone(), &self.sample.unit, self.sample.predictors())
    }

    pub(crate) fn has_few_failures(&self) -> bool {
        self.fit.failures() < self.fit.coefficients().len() as f64 + FEW_FAILURES
    }

    pub(super) fn at(&self, settings: &[Setting]) -> Result<LifeDistribution> {
        Ok(self.model.at(settings, self.confidence)?)
    }

    /// Each number at its mean, and each label at its first level.
    pub(super) fn centre(&self) -> Vec<Setting> {
        linear::centre(self.model.location().variables())
    }

    pub(super) fn compare(&self, formula: &Formula) -> Comparison {
        let mut rivals = Vec::new();
        for distribution in DISTRIBUTIONS {
            let fit = if distribution == self.model.distribution() {
                self.fit.clone()
            } else if let Ok((_, fit)) = fit(&self.sample, formula, distribution, self.confidence) {
                fit
            } else {
                continue;
            };
            rivals.push(Rival { distribution, log_likelihood: fit.log_likelihood(), aicc: fit.aicc(), gap: None });
        }
        let scored = rivals.iter().filter_map(|rival| Some((rival.distribution, rival.aicc?)));
        let Some((best, lowest)) = scored.min_by(|(_, a), (_, b)| a.total_cmp(b)) else {
            return Comparison { rivals, best: None, clear_gap: None };
        };
        for rival in &mut rivals {
            rival.gap = rival.aicc.map(|aicc| aicc - lowest);
        }
        let clear_gap = self.fit.aicc().map(|aicc| aicc - lowest).filter(|gap| *gap > CLEAR_GAP);
        Comparison { rivals, best: Some(best), clear_gap }
    }
}
