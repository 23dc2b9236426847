//! What the models expect at one point.

use cavaco_analysis::Result;
use cavaco_regression::{Confidence, Prediction, Setting};

use super::question::Question;

pub(crate) struct Forecast {
    pub(crate) point: Vec<Setting>,
    /// One for each response.
    pub(crate) predictions: Vec<Prediction>,
    /// The positions of the limits that the point does not meet.
    pub(crate) broken: Vec<usize>,
}

impl Forecast {
    pub(super) fn new(question: &Question, point: Vec<Setting>, confidence: Confidence) -> Result<Self> {
        let mut predictions = Vec::new();
        for response in question.space.responses() {
            predictions.push(response.predict(&point, confidence)?);
        }
        let is_broken = |&limit: &usize| !question.limits[limit].limit.is_met(&point);
        let broken = (0..question.limits.len()).filter(is_broken).collect();
        Ok(Self { point, predictions, broken })
    }
}
