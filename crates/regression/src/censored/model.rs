//! A censored regression on the terms of a formula: what is saved and predicted from.

use serde::{Deserialize, Serialize};

use super::fit::{degrees_of_freedom, inflation};
use super::{CensoredError, CensoredFit, Distribution, LifeDistribution, Lifetime};
use crate::linear::design::Design;
use crate::model::layout::Contrasts;
use crate::numeric::{double::Double, triangle::Triangle};
use crate::{Confidence, Dataset, FitError, Formula, LinearModel, PredictError, Prediction, Setting, Transform};

/// A fitted life model, able to give the distribution of life at any settings and to be saved.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Parts", into = "Parts")]
pub struct CensoredModel(Parts);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Parts {
    distribution: Distribution,
    /// Its triangular factor R gives the covariance of the coefficients as σ²·(RᵀR)⁻¹.
    location: LinearModel,
    scale: f64,
    /// Of ln σ with each coefficient.
    log_scale_covariances: Vec<f64>,
    log_scale_variance: f64,
}

impl From<CensoredModel> for Parts {
    fn from(model: CensoredModel) -> Self {
        model.0
    }
}

impl TryFrom<Parts> for CensoredModel {
    type Error = &'static str;

    fn try_from(parts: Parts) -> Result<Self, Self::Error> {
        let Parts { distribution, location, .. } = &parts;
        let is_sound = parts.scale > 0.0
            && parts.log_scale_variance > 0.0
            && parts.log_scale_covariances.len() == location.coefficients.len()
            && location.dependencies.is_empty()
            && location.residual_df > 0
            && location.response_transform() == distribution.is_logarithmic().then_some(Transform::Log);
        if is_sound { Ok(Self(parts)) } else { Err("the saved model is damaged: its scatter does not fit its terms") }
    }
}

impl CensoredModel {
    /// Fits `lives` to the terms of `formula`, whose response only names them. `data` holds the predictors.
    pub fn fit(
        distribution: Distribution,
        formula: &Formula,
        data: &Dataset,
        lives: &[Lifetime],
        weights: Option<&[f64]>,
        confidence: Confidence,
    ) -> Result<(Self, CensoredFit), CensoredError> {
        if !formula.has_intercept() {
            return Err(CensoredError::NoIntercept);
        }
        if !lives.iter().any(|life| life.has_failed()) {
            return Err(CensoredError::NoFailure);
        }
        let mut formula = formula.clone();
        formula.response_transform = distribution.is_logarithmic().then_some(Transform::Log);
        let data = data.clone().with_numbers(formula.response(), lives.iter().map(|life| life.typical()).collect());
        let design = Design::new(&formula, &data).map_err(|error| match error {
            FitError::ConstantResponse { .. } => CensoredError::NoScatter,
            other => other.into(),
        })?;
        let size = design.layout.columns.len();
        let value = |row, column| {
            let mut value = [Double::ZERO];
            design.fill(row, &[column], Contrasts::Treatment, &mut value);
            value[0].value()
        };
        let columns: Vec<Vec<f64>> = (1..size).map(|j| (0..lives.len()).map(|row| value(row, j)).collect()).collect();
        let names: Vec<String> = design.layout.columns[1..].iter().map(|column| column.name.clone()).collect();
        let fit = CensoredFit::named(distribution, lives, weights, (&columns, &names), confidence)?;

        // Factoring the covariance in reverse order gives U·Uᵀ with U upper triangular, and R = σ·U⁻¹.
        let (scale, last) = (fit.scale().value, size - 1);
        let reversed = nalgebra::DMatrix::from_fn(size, size, |i, j| fit.covariance(last - i, last - j));
        let identity = nalgebra::DMatrix::identity(size, size);
        let inverse = reversed.cholesky().and_then(|factor| factor.l().solve_lower_triangular(&identity));
        let inverse = inverse.ok_or(CensoredError::NotConverged)?;
        let residual_df = degrees_of_freedom(fit.failures(), size);
        let location = LinearModel {
            formula,
            variables: design.variables,
            layout: design.layout,
            kept: (0..size).collect(),
            coefficients: fit.coefficients().iter().map(|coefficient| coefficient.value).collect(),
            dependencies: Vec::new(),
            triangle: Triangle::from_fn(size, |i, j| (scale * inverse[(last - i, last - j)]).into()),
            residual_sd: Some(scale * inflation(residual_df, size)),
            residual_df,
        };
        let log_scale_covariances = (0..size).map(|i| fit.covariance(i, size)).collect();
        let log_scale_variance = fit.covariance(size, size);
        Ok((Self(Parts { distribution, location, scale, log_scale_covariances, log_scale_variance }), fit))
    }

    /// The distribution that was fitted.
    pub fn distribution(&self) -> Distribution {
        self.0.distribution
    }

    /// The model of x·β, with its variables and equation. It gives the characteristic life of a
    /// Weibull distribution, and the median of the others.
    pub fn location(&self) -> &LinearModel {
        &self.0.location
    }

    /// The names of the coefficients, the intercept first.
    pub fn coefficient_names(&self) -> impl Iterator<Item = &str> {
        self.0.location.layout.columns.iter().map(|column| column.name.as_str())
    }

    /// The distribution of life at `settings`, given in the order of the location's variables.
    pub fn at(&self, settings: &[Setting], confidence: Confidence) -> Result<LifeDistribution, PredictError> {
        let Parts { distribution, location, scale, log_scale_covariances, log_scale_variance } = &self.0;
        let (centre, row) = (location.predict(settings, confidence)?, location.design_row(settings)?);
        let combined = |values: &[f64]| row.iter().zip(values).map(|(x, value)| x.value() * value).sum();
        Ok(LifeDistribution {
            distribution: *distribution,
            location: combined(&location.coefficients),
            scale: *scale,
            covariance: [centre.leverage * scale * scale, combined(log_scale_covariances), *log_scale_variance],
            multiplier: super::fit::multiplier(location.residual_df, row.len(), confidence),
            confidence,
            outside: centre.outside,
        })
    }

    /// The median life with its confidence interval, and an approximate interval for one new life.
    pub fn predict(&self, settings: &[Setting], confidence: Confidence) -> Result<Prediction, PredictError> {
        let life = self.at(settings, confidence)?;
        Ok(Prediction {
            mean: life.quantile(0.5).ok_or_else(|| PredictError::NoBackTransform {
                expression: "the median life".into(),
                value: life.life_at_score(self.0.distribution.score(0.5)),
            })?,
            single: life.single(),
            leverage: life.covariance[0] / life.scale.powi(2),
            outside: life.outside,
            truncated: false,
        })
    }
}
