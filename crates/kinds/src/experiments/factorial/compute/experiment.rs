//! A two-level design, fitted to its rows.

use cavaco_analysis::{Error, Result};
use cavaco_io::{Extract, Field};
use cavaco_regression::factorial::{Effect, Experiment, Factor, FactorialError, FactorialFit, FactorialOptions, Level};

use crate::experiments::linear::compute::Fitted;

/// A fit beside its rows. Factors are given by their positions, from 0.
pub(crate) struct FittedDesign {
    pub(crate) fit: FactorialFit,
    /// The response, the factors in order, then the block.
    pub(crate) data: Extract,
    /// The positions of the effects, the largest first in standard errors.
    ranking: Vec<usize>,
}

impl FittedDesign {
    pub(super) fn new(data: Extract, factor_count: usize, how: &FactorialOptions) -> Result<Self> {
        let fit = FactorialFit::with_options(&experiment(&data, factor_count), how).map_err(|error| match error {
            FactorialError::NeitherCornerNorCentre { row, .. } => {
                Error::from(error).within(&format!("row {}", data.rows[row]))
            }
            _ => error.into(),
        })?;
        let size = |effect: &usize| fit.effects()[*effect].standardised.abs();
        let mut ranking: Vec<usize> = (0..fit.effects().len()).collect();
        ranking.sort_by(|a, b| size(b).total_cmp(&size(a)));
        Ok(Self { fit, data, ranking })
    }

    pub(crate) fn fitted(&self) -> Fitted<'_> {
        Fitted { fit: self.fit.linear_fit(), data: &self.data }
    }

    pub(crate) fn response(&self) -> &Field {
        self.fitted().response()
    }

    pub(crate) fn field(&self, factor: usize) -> &Field {
        self.fitted().predictor(factor)
    }

    pub(crate) fn factor(&self, factor: usize) -> &Factor {
        &self.fit.factors()[factor]
    }

    /// Of a factor that the fit names.
    pub(crate) fn position(&self, name: &str) -> usize {
        self.fit.factors().iter().position(|factor| factor.name == name).unwrap_or(0)
    }

    /// A level in natural units; `None` if the factor holds labels.
    pub(crate) fn value(&self, factor: usize, level: Level) -> Option<f64> {
        let coding = self.factor(factor).coding()?;
        Some(coding.centre + coding.half_range * level.coded())
    }

    /// The largest first, in standard errors.
    pub(crate) fn effects_by_size(&self) -> impl Iterator<Item = &Effect> {
        self.ranking.iter().map(|&effect| &self.fit.effects()[effect])
    }
}

fn experiment(data: &Extract, factor_count: usize) -> Experiment {
    let response = &data.fields[0];
    let (factors, block) = data.fields[1..].split_at(factor_count);
    let mut experiment = Experiment::new(response.name(), response.numbers().iter().copied());
    for field in factors {
        experiment = if field.is_numeric() {
            experiment.with_numbers(field.name(), field.numbers().iter().copied())
        } else {
            experiment.with_labels(field.name(), field.labels())
        };
    }
    match block.first() {
        Some(block) => experiment.with_blocks(block.name(), block.labels()),
        None => experiment,
    }
}
