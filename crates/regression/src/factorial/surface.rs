//! The fitted surface through the corners: the fit without its blocks and curvature.
//!
//! Every step here is a change of parameters. Nothing is fitted again, so the estimates, their
//! covariance and the error's degrees of freedom remain those of the whole fit.

use std::collections::{BTreeMap, BTreeSet};

use nalgebra::{DMatrix, DVector};

use super::coded_fit::{CodedFit, Role};
use super::error::FactorialError;
use super::factor::{Factor, Levels};
use super::runs::Runs;
use super::terms::MAX_TERMS;
use super::word::Word;
use crate::model::layout::Layout;
use crate::numeric::triangle::Triangle;
use crate::{LinearModel, Variable, VariableKind};

/// The diagonal element of R for a coefficient that is held at zero. Its variance, 2⁻¹⁰⁰ error
/// variances, is lost in rounding beside any other.
const HELD: f64 = (1_u64 << 50) as f64;

pub(super) struct Surface {
    /// The mean, then the effects.
    words: Vec<Word>,
    coefficients: DVector<f64>,
    /// The triangular R with (RᵀR)⁻¹ the coefficients' covariance, in error variances.
    triangle: DMatrix<f64>,
    residual: Option<(f64, usize)>,
}

impl Surface {
    /// Averages over the blocks that hold corners, and leaves curvature out.
    ///
    /// Taking its weight in the average off each block's column makes the intercept that average.
    /// With the unwanted columns put first, the last rows of the new R describe the rest alone.
    pub(super) fn new(coded: &CodedFit, runs: &Runs) -> Self {
        let model = coded.fit.model();
        let averaged = runs.blocks_with_corners();
        let weight = |position: usize| match coded.roles[position] {
            Role::Block(block) if averaged.contains(&block) => 1.0 / averaged.len() as f64,
            _ => 0.0,
        };
        let size = coded.roles.len();
        let (wanted, mut order): (Vec<usize>, Vec<usize>) =
            (0..size).partition(|&j| matches!(coded.roles[j], Role::Intercept | Role::Effect(_)));
        let unwanted = order.len();
        order.extend(&wanted);
        let element = |i, j| if i <= j { model.triangle.at(i, j).value() } else { 0.0 };
        let reordered = DMatrix::from_fn(size, size, |i, j| element(i, order[j]) - weight(order[j]) * element(i, 0));
        let whole = reordered.qr().unpack_r();

        let mut coefficients = DVector::from_fn(wanted.len(), |i, _| model.coefficients[wanted[i]]);
        coefficients[0] += (0..size).map(|j| weight(j) * model.coefficients[j]).sum::<f64>();
        Self {
            words: [Word::IDENTITY].into_iter().chain(coded.effects().map(|e| e.1)).collect(),
            coefficients,
            triangle: whole.view_range(unwanted.., unwanted..).into_owned(),
            residual: coded.residual(),
        }
    }

    /// As a model of numbers in natural units, a text factor being −1 or +1.
    pub(super) fn numeric_model(&self, runs: &Runs) -> Result<LinearModel, FactorialError> {
        self.model(runs, numeric_kind)
    }

    /// As a model of numbers in natural units and of labels.
    pub(super) fn labelled_model(&self, runs: &Runs) -> Result<LinearModel, FactorialError> {
        let text = (0..runs.factors.len()).filter(|&i| runs.factors[i].coding().is_none());
        self.with_indicators(&text.collect::<Vec<_>>())?.model(runs, |factor| match &factor.levels {
            Levels::Labels { low, high } => VariableKind::Categorical { levels: vec![low.clone(), high.clone()] },
            Levels::Numbers { .. } => numeric_kind(factor),
        })
    }

    /// The same surface with each text factor as the indicator z = (1 + x)/2 of its high level,
    /// which is how a [`LinearModel`] reads labels. Since x·w = 2·z·w − w, an effect brings in
    /// itself without the text factor; if the model lacks that one, it is held at zero.
    fn with_indicators(&self, text: &[usize]) -> Result<Self, FactorialError> {
        let without = |word: Word, factor: usize| word.times(Word::of([factor]));
        let mut words = self.words.clone();
        let mut known: BTreeSet<Word> = words.iter().copied().collect();
        for &factor in text {
            let margins = words.iter().filter(|w| w.has(factor)).map(|&w| without(w, factor));
            let missing: Vec<Word> = margins.filter(|&margin| known.insert(margin)).collect();
            words.extend(missing);
            if words.len() > MAX_TERMS + 1 {
                return Err(FactorialError::TooManyTerms { limit: MAX_TERMS });
            }
        }
        words.sort_by_key(|word| word.order());
        let places = |words: &[Word]| -> BTreeMap<Word, usize> {
            words.iter().enumerate().map(|(place, &word)| (word, place)).collect()
        };
        let (old, new) = (places(&self.words), places(&words));
        let fitted: Vec<Option<usize>> = words.iter().map(|word| old.get(word).copied()).collect();
        let size = words.len();
        let mut coefficients = DVector::from_fn(size, |i, _| fitted[i].map_or(0.0, |i| self.coefficients[i]));
        let mut triangle = DMatrix::from_fn(size, size, |i, j| match (fitted[i], fitted[j]) {
            (Some(i), Some(j)) => self.triangle[(i, j)],
            _ => HELD * f64::from(i == j),
        });
        for &factor in text {
            for (place, &word) in words.iter().enumerate().filter(|(_, word)| word.has(factor)) {
                let margin = new[&without(word, factor)];
                let column = (triangle.column(place) + triangle.column(margin)) / 2.0;
                triangle.set_column(place, &column);
                coefficients[margin] -= coefficients[place];
                coefficients[place] *= 2.0;
            }
        }
        Ok(Self { words, coefficients, triangle, residual: self.residual })
    }

    fn model(&self, runs: &Runs, kind: impl Fn(&Factor) -> VariableKind) -> Result<LinearModel, FactorialError> {
        let terms: Vec<String> = self.words[1..].iter().map(|&word| runs.quoted(word)).collect();
        let formula = runs.formula(&terms)?;
        let variable = |name: &str| Ok(Variable { name: name.into(), kind: kind(&runs.factors[runs.position(name)?]) });
        let variables = formula.predictors().into_iter().map(variable);
        let variables = variables.collect::<Result<Vec<_>, FactorialError>>()?;
        Ok(LinearModel {
            layout: Layout::new(&formula, &variables, 0)?,
            formula,
            variables,
            kept: (0..self.words.len()).collect(),
            coefficients: self.coefficients.iter().copied().collect(),
            dependencies: Vec::new(),
            triangle: Triangle::from_fn(self.words.len(), |i, j| self.triangle[(i, j)].into()),
            residual_sd: self.residual.map(|(sd, _)| sd),
            residual_df: self.residual.map_or(0, |(_, df)| df),
        })
    }
}

/// The mean given is that of the design, its centre, however many runs each level has.
fn numeric_kind(factor: &Factor) -> VariableKind {
    let coding = factor.coding();
    let (min, max) = factor.ends();
    VariableKind::Numeric { min, max, mean: coding.map_or(0.0, |coding| coding.centre), coding }
}
