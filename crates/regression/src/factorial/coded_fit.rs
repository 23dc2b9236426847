//! The least-squares fit in coded units, with blocks and curvature.

use nalgebra::DMatrix;

use super::error::FactorialError;
use super::runs::{Run, Runs};
use super::word::Word;
use crate::{Confidence, Dataset, FitOptions, Formula, LinearFit};

/// What a coefficient stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Intercept,
    /// The difference of this block from the reference block.
    Block(usize),
    Effect(Word),
    /// The difference of the centre points from the plane through the corners.
    Curvature,
}

impl Role {
    fn value(self, run: &Run) -> f64 {
        match self {
            Self::Intercept => 1.0,
            Self::Block(block) => f64::from(run.block == block),
            Self::Effect(word) => run.product(word),
            Self::Curvature => f64::from(run.is_centre),
        }
    }
}

pub(super) struct CodedFit {
    pub(super) fit: LinearFit,
    /// One for each coefficient, in order.
    pub(super) roles: Vec<Role>,
    /// (XᵀX)⁻¹: the coefficients' covariance, in error variances.
    pub(super) unscaled_covariance: DMatrix<f64>,
}

impl CodedFit {
    /// `effects` come lowest order first, and are independent of each other and of the blocks.
    pub(super) fn new(runs: &Runs, effects: &[Word], confidence: Confidence) -> Result<Self, FactorialError> {
        let column = |role: Role| runs.rows.iter().map(|run| role.value(run)).collect();
        let responses = runs.rows.iter().map(|run| run.response).collect();
        let mut data = Dataset::new().with_numbers(&runs.response, responses);
        for (index, factor) in runs.factors.iter().enumerate() {
            data = data.with_numbers(&factor.name, column(Role::Effect(Word::of([index]))));
        }
        let mut roles: Vec<Role> = effects.iter().map(|&word| Role::Effect(word)).collect();
        let mut terms: Vec<String> = effects.iter().map(|&word| runs.quoted(word)).collect();
        if has_curvature(runs) {
            // Where the formula would put it: after the other terms of one variable.
            let place = effects.partition_point(|word| word.order() == 1);
            let name = curvature_name(runs);
            roles.insert(place, Role::Curvature);
            terms.insert(place, Formula::quote(&name));
            data = data.with_numbers(name, column(Role::Curvature));
        }
        if let Some(blocks) = &runs.blocks {
            let labels = runs.rows.iter().map(|run| blocks.labels[run.block].clone()).collect();
            data = data.with_labels(&blocks.name, labels);
            terms.insert(0, Formula::quote(&blocks.name));
        }
        let options = FitOptions::default()
            .with_confidence(confidence)
            .with_replicate_variables(runs.factors.iter().map(|factor| &factor.name));
        let fit = LinearFit::with_options(&runs.formula(&terms)?, &data, &options)?;
        if let Some(aliased) = fit.aliased().first() {
            return Err(FactorialError::InseparableTerm { term: aliased.term.clone() });
        }

        let labels = runs.blocks.as_ref().map_or(&[][..], |blocks| &blocks.labels);
        let levels = fit.model().variables().iter().flat_map(|variable| variable.levels()).skip(1);
        let blocks = levels.filter_map(|level| labels.iter().position(|label| label == level));
        let roles = [Role::Intercept].into_iter().chain(blocks.map(Role::Block)).chain(roles);
        let inverse = fit.model().triangle.inverse_transposed();
        Ok(Self { roles: roles.collect(), unscaled_covariance: inverse.tr_mul(&inverse), fit })
    }

    /// The effects, each with the position of its coefficient.
    pub(super) fn effects(&self) -> impl Iterator<Item = (usize, Word)> {
        self.roles.iter().enumerate().filter_map(|(position, role)| match *role {
            Role::Effect(word) => Some((position, word)),
            _ => None,
        })
    }

    /// The coefficient at a position, and its variance in error variances.
    pub(super) fn coefficient(&self, position: usize) -> (f64, f64) {
        (self.fit.model().coefficients[position], self.unscaled_covariance[(position, position)])
    }

    /// The residual standard deviation and its degrees of freedom, if the fit leaves any scatter.
    pub(super) fn residual(&self) -> Option<(f64, usize)> {
        let model = self.fit.model();
        model.residual_sd.filter(|&sd| sd > 0.0).map(|sd| (sd, model.residual_df))
    }

    /// The alias matrix (XᵀX)⁻¹XᵀZ: how much of each effect left out, a column of Z, goes into
    /// each coefficient, a row. From Box and Wilson, "On the experimental attainment of optimum
    /// conditions" (1951).
    pub(super) fn alias_matrix(&self, runs: &Runs, left_out: &[Word]) -> DMatrix<f64> {
        let rows = &runs.rows;
        let kept = DMatrix::from_fn(rows.len(), self.roles.len(), |i, j| self.roles[j].value(&rows[i]));
        let left = DMatrix::from_fn(rows.len(), left_out.len(), |i, j| rows[i].product(left_out[j]));
        &self.unscaled_covariance * kept.tr_mul(&left)
    }
}

/// Whether some block holds both corners and centre points.
fn has_curvature(runs: &Runs) -> bool {
    let with_corners = runs.blocks_with_corners();
    runs.rows.iter().any(|run| run.is_centre && with_corners.contains(&run.block))
}

/// `curvature`, unless a column is already called so.
fn curvature_name(runs: &Runs) -> String {
    let mut name = String::from("curvature");
    while name == runs.response
        || runs.position(&name).is_ok()
        || runs.blocks.as_ref().is_some_and(|blocks| blocks.name == name)
    {
        name.push('_');
    }
    name
}
