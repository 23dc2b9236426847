//! Fitting a formula to data by least squares.

mod anova;
mod box_cox;
pub(crate) mod design;
mod diagnostics;
mod rank;
mod solve;

use nalgebra::DMatrix;

pub use anova::{Anova, AnovaTerm, LackOfFit, Variation};
pub use box_cox::BoxCox;
pub use diagnostics::{Observation, Summary};

use crate::formula::INTERCEPT;
use crate::model::Dependency;
use crate::model::layout::Contrasts;
use crate::numeric::distribution::two_sided_p;
use crate::numeric::triangle::Triangle;
use crate::{Confidence, Dataset, Estimate, FitError, Formula, LinearModel};
use design::Design;
use solve::Solution;

/// Choices for a linear fit.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct FitOptions {
    /// The level of every interval.
    pub confidence: Confidence,
    /// Variables outside the formula in which rows must also be equal to count as replicates. They
    /// let a reduced model keep the true pure error of its design.
    pub replicate_variables: Vec<String>,
}

impl FitOptions {
    /// Sets [`confidence`](Self::confidence).
    #[must_use]
    pub fn with_confidence(self, confidence: Confidence) -> Self {
        Self { confidence, ..self }
    }

    /// Sets [`replicate_variables`](Self::replicate_variables).
    #[must_use]
    pub fn with_replicate_variables(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { replicate_variables: names.into_iter().map(Into::into).collect(), ..self }
    }
}

/// One estimated coefficient.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Coefficient {
    /// `intercept`, the name of a numeric term, or a name with levels such as `feed:tool[B]`.
    pub name: String,
    /// The name of its term, or `intercept`.
    pub term: String,
    /// The value, with standard error and interval unless the model is saturated.
    pub estimate: Estimate,
    /// The value in standard errors; `None` if the fit leaves no error.
    pub t: Option<f64>,
    /// The two-sided probability of a larger t by chance alone.
    pub p: Option<f64>,
    /// The variance inflation factor, 1/(1 − R²) of this column on the others; uncentred in a model
    /// without an intercept, and `None` for the intercept itself.
    pub vif: Option<f64>,
}

/// A column that was dropped because, to the precision of the data, earlier ones determine it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Aliased {
    /// The name that its coefficient would have had.
    pub name: String,
    /// The name of its term.
    pub term: String,
    /// The coefficients whose columns add up to it, each with its weight. Empty if the column is
    /// zero in every row, as for a combination of levels that was never run.
    pub combination: Vec<(String, f64)>,
}

/// A linear model fitted by least squares, with its tests and diagnostics.
#[derive(Debug, Clone)]
pub struct LinearFit {
    model: LinearModel,
    coefficients: Vec<Coefficient>,
    aliased: Vec<Aliased>,
    /// R⁻ᵀ.
    inverse: DMatrix<f64>,
    summary: Summary,
    anova: Anova,
    lack_of_fit: Option<LackOfFit>,
    diagnostics: Vec<Observation>,
    box_cox: Option<BoxCox>,
}

impl LinearFit {
    /// Fits with 95 % intervals.
    pub fn new(formula: &Formula, data: &Dataset) -> Result<Self, FitError> {
        Self::with_options(formula, data, &FitOptions::default())
    }

    /// Fits with the given options.
    pub fn with_options(formula: &Formula, data: &Dataset, options: &FitOptions) -> Result<Self, FitError> {
        let design = Design::new(formula, data)?;
        let extra = options.replicate_variables.iter().map(String::as_str);
        let settings = (formula.predictors().into_iter().chain(extra))
            .map(|name| data.column_of_length(name, design.rows()))
            .collect::<Result<Vec<_>, _>>()?;

        let solution = Solution::new(&design, Contrasts::Treatment)?;
        let rank = solution.coefficients.len();
        let residuals = solution.residuals();
        let anova = Anova::new(formula, &solution, &residuals)?;
        let lack_of_fit = LackOfFit::new(&settings, &residuals, rank);
        let model = saved_model(formula, &solution, anova.residual);
        let coefficients = coefficients(&model, &solution, options.confidence);
        let basis = solution.orthonormal_rows();
        let inverse = solution.inverse;
        let response = design.into_response();

        // With one degree of freedom, some power usually removes the only residual.
        let transformable = formula.has_intercept()
            && formula.response_transform.is_none()
            && anova.residual.df > 1
            && anova.residual.sum_of_squares > 0.0;
        let box_cox = transformable.then(|| BoxCox::new(&response, &basis, options.confidence));
        let rows = response.iter().zip(&residuals).zip(basis.chunks_exact(rank));
        let diagnostics: Vec<Observation> =
            rows.map(|((&y, &e), q)| Observation::new(y, e, q, anova.residual)).collect();
        Ok(Self {
            aliased: aliased(&model),
            summary: Summary::new(&anova, &diagnostics, formula.has_intercept()),
            box_cox: box_cox.flatten(),
            model,
            coefficients,
            inverse,
            anova,
            lack_of_fit,
            diagnostics,
        })
    }

    /// The estimated coefficients, the intercept first. Aliased columns have none.
    pub fn coefficients(&self) -> &[Coefficient] {
        &self.coefficients
    }

    /// The covariance of two [`coefficients`](Self::coefficients), by index. `None` if the model
    /// is saturated or there is no such coefficient.
    pub fn covariance(&self, i: usize, j: usize) -> Option<f64> {
        let variance = self.anova.residual.mean_square?;
        (i.max(j) < self.coefficients.len()).then(|| variance * self.inverse.column(i).dot(&self.inverse.column(j)))
    }

    /// The columns that were dropped.
    pub fn aliased(&self) -> &[Aliased] {
        &self.aliased
    }

    /// The goodness of the fit.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// The analysis of variance.
    pub fn anova(&self) -> &Anova {
        &self.anova
    }

    /// The test for lack of fit. It needs replicates, and more distinct settings than coefficients.
    pub fn lack_of_fit(&self) -> Option<&LackOfFit> {
        self.lack_of_fit.as_ref()
    }

    /// The rows, in the order of the data.
    pub fn diagnostics(&self) -> &[Observation] {
        &self.diagnostics
    }

    /// The suggested power of the response. It needs a positive, untransformed response, an
    /// intercept, and some error with at least two degrees of freedom.
    pub fn box_cox(&self) -> Option<&BoxCox> {
        self.box_cox.as_ref()
    }

    /// The model alone, to predict from or to save.
    pub fn model(&self) -> &LinearModel {
        &self.model
    }
}

fn saved_model(formula: &Formula, solution: &Solution, error: Variation) -> LinearModel {
    let Solution { design, rank, triangle, .. } = solution;
    let dependencies = rank.dropped.iter().map(|alias| Dependency {
        column: alias.column,
        name: design.layout.columns[alias.column].name.clone(),
        weights: alias.weights.clone(),
        scale: rank.norms[alias.column] / (design.rows() as f64).sqrt(),
    });
    LinearModel {
        formula: formula.clone(),
        variables: design.variables.clone(),
        layout: design.layout.clone(),
        kept: rank.kept.clone(),
        coefficients: solution.coefficients.iter().map(|b| b.value()).collect(),
        dependencies: dependencies.collect(),
        // Rounded as in the saved form, so that a model predicts the same once it is read back.
        triangle: Triangle::from_fn(triangle.size(), |i, j| triangle.at(i, j).value().into()),
        residual_sd: error.mean_square.map(f64::sqrt),
        residual_df: error.df,
    }
}

fn term_name(formula: &Formula, term: Option<usize>) -> String {
    term.map_or(INTERCEPT.into(), |term| formula.terms[term].name())
}

fn coefficients(model: &LinearModel, solution: &Solution, confidence: Confidence) -> Vec<Coefficient> {
    let df = model.residual_df as f64;
    // The first row of R holds what the intercept explains of each column; the rest is its spread.
    let first = usize::from(model.formula.has_intercept());
    let each = model.terms().enumerate().map(|(j, (column, value))| {
        let unscaled_variance = solution.inverse.column(j).norm_squared();
        let error = model.residual_sd.map(|sd| sd * unscaled_variance.sqrt());
        let t = error.filter(|&error| error > 0.0).map(|error| value / error);
        let spread: f64 = (first..=j).map(|i| solution.triangle.at(i, j).value().powi(2)).sum();
        Coefficient {
            name: column.name.clone(),
            term: term_name(&model.formula, column.term),
            estimate: error.map_or(Estimate::exact(value), |se| Estimate::student(value, se, df, confidence)),
            t,
            p: t.map(|t| two_sided_p(t, df)),
            vif: column.term.map(|_| (unscaled_variance * spread).max(1.0)),
        }
    });
    each.collect()
}

fn aliased(model: &LinearModel) -> Vec<Aliased> {
    let each = model.dependencies.iter().map(|alias| {
        let involved = model.terms().zip(&alias.weights).filter(|(_, weight)| **weight != 0.0);
        Aliased {
            name: alias.name.clone(),
            term: term_name(&model.formula, model.layout.columns[alias.column].term),
            combination: involved.map(|((kept, _), &weight)| (kept.name.clone(), weight)).collect(),
        }
    });
    each.collect()
}
