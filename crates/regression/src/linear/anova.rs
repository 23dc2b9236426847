//! The analysis of variance and the test for lack of fit.

use nalgebra::DVector;

use super::solve::Solution;
use crate::dataset::{Groups, Values};
use crate::model::layout::{Column, Contrasts, Part};
use crate::numeric::distribution::f_survival;
use crate::numeric::sum;
use crate::{FitError, Formula};

/// One line of an analysis of variance, on the model's scale.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Variation {
    /// The degrees of freedom.
    pub df: usize,
    /// The sum of squares.
    pub sum_of_squares: f64,
    /// The sum of squares per degree of freedom, if there are any.
    pub mean_square: Option<f64>,
    /// The ratio of the mean square to that of the error, if the line is tested and there is error.
    pub f: Option<f64>,
    /// The probability of a larger ratio by chance alone.
    pub p: Option<f64>,
}

impl Variation {
    pub(super) fn new(df: usize, sum_of_squares: f64) -> Self {
        let mean_square = (df > 0).then(|| sum_of_squares / df as f64);
        Self { df, sum_of_squares, mean_square, f: None, p: None }
    }

    fn tested_against(self, error: Self) -> Self {
        let f = self.mean_square.zip(error.mean_square).map(|(own, error)| own / error);
        let f = f.filter(|f| f.is_finite());
        Self { f, p: f.map(|f| f_survival(f, self.df as f64, error.df as f64)), ..self }
    }
}

/// What one term of the formula explains.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct AnovaTerm {
    /// The name of the term.
    pub name: String,
    /// What it adds to the terms before it (type I).
    pub sequential: Variation,
    /// What it adds to all other terms, with sum-to-zero contrasts (type III). `None` if it is part
    /// of an interaction with empty cells, because the answer would depend on the order of levels.
    pub adjusted: Option<Variation>,
    /// The sequential sum of squares as a percentage of the total.
    pub contribution_percent: f64,
}

/// The analysis of variance.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Anova {
    /// The terms in the formula's order, without those that are wholly aliased.
    pub terms: Vec<AnovaTerm>,
    /// All terms together.
    pub model: Variation,
    /// What the model leaves.
    pub residual: Variation,
    /// The variation about the mean, or about zero if there is no intercept.
    pub total: Variation,
}

/// The residual variation, split by the replicates.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LackOfFit {
    /// The distance of the replicates' means from the model, tested against the pure error.
    pub lack_of_fit: Variation,
    /// The scatter of the replicates about their own means.
    pub pure_error: Variation,
}

impl Anova {
    pub(super) fn new(formula: &Formula, solution: &Solution, residuals: &[f64]) -> Result<Self, FitError> {
        let (rows, rank) = (residuals.len(), solution.coefficients.len());
        let skipped = usize::from(formula.has_intercept());
        // Qᵀy: the square of each element is what its column adds to those before it.
        let effects = solution.triangle.times(&solution.coefficients);
        let variation = |values: &[f64]| Variation::new(values.len(), sum(values.iter().map(|v| v * v)));
        let residual = Variation::new(rows - rank, variation(residuals).sum_of_squares);
        let model = variation(&effects[skipped..]).tested_against(residual);
        let total = Variation::new(rows - skipped, model.sum_of_squares + residual.sum_of_squares);

        let columns = &solution.design.layout.columns;
        let recoded = (columns.iter().any(is_categorical_interaction))
            .then(|| Solution::new(solution.design, Contrasts::SumToZero))
            .transpose()?;
        let dropped = solution.rank.dropped.iter().map(|alias| &columns[alias.column]);
        let mut incomplete: Vec<usize> =
            dropped.filter(|c| is_categorical_interaction(c)).filter_map(|c| c.term).collect();
        incomplete.dedup();
        incomplete.retain(|&term| !solution.positions_of(term).is_empty());

        let mut terms = Vec::new();
        for (index, term) in formula.terms.iter().enumerate() {
            let sequential = variation(&effects[solution.positions_of(index)]);
            if sequential.df == 0 {
                continue;
            }
            let ambiguous = incomplete.iter().any(|&i| i != index && formula.terms[i].includes(term));
            let adjusted = adjusted(recoded.as_ref().unwrap_or(solution), index);
            terms.push(AnovaTerm {
                name: term.name(),
                sequential: sequential.tested_against(residual),
                adjusted: adjusted.filter(|_| !ambiguous).map(|line| line.tested_against(residual)),
                contribution_percent: 100.0 * sequential.sum_of_squares / total.sum_of_squares,
            });
        }
        Ok(Self { terms, model, residual, total })
    }
}

fn is_categorical_interaction(column: &Column) -> bool {
    column.parts.len() > 1 && column.parts.iter().any(|part| matches!(part, Part::Level { .. }))
}

/// bᵀC⁻¹b, for the term's coefficients b and their block C of (XᵀX)⁻¹.
fn adjusted(solution: &Solution, term: usize) -> Option<Variation> {
    let positions = Some(solution.positions_of(term)).filter(|range| !range.is_empty())?;
    let df = positions.len();
    let root = solution.inverse.columns(positions.start, df).into_owned().qr().unpack_r();
    let b = DVector::from_iterator(df, solution.coefficients[positions].iter().map(|b| b.value()));
    Some(Variation::new(df, root.tr_solve_upper_triangular(&b)?.norm_squared()))
}

impl LackOfFit {
    /// Replicates are the rows that are equal in all of `settings`.
    pub(super) fn new(settings: &[&Values], residuals: &[f64], rank: usize) -> Option<Self> {
        let rows = residuals.len();
        let mut groups = Groups { of_row: vec![0; rows], first_rows: vec![0] };
        for values in settings {
            groups = values.split(groups.of_row.into_iter());
            if groups.first_rows.len() == rows {
                return None;
            }
        }
        let count = groups.first_rows.len();
        let df = count.checked_sub(rank).filter(|&df| df > 0)?;
        // Welford's update leaves exactly no scatter among equal readings.
        let mut cells = vec![(0.0, 0.0); count];
        let scatter = sum(groups.of_row.iter().zip(residuals).map(|(&group, residual)| {
            let (size, mean) = &mut cells[group];
            let step = residual - *mean;
            *size += 1.0;
            *mean += step / *size;
            step * (residual - *mean)
        }));
        let pure_error = Variation::new(rows - count, scatter);
        let distance = sum(cells.iter().map(|(size, mean)| size * mean * mean));
        Some(Self { lack_of_fit: Variation::new(df, distance).tested_against(pure_error), pure_error })
    }
}
