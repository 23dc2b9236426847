//! Why runs cannot be analysed as a two-level design.

use super::word::MAX_FACTORS;
use crate::{FitError, FormulaError, PredictError};

/// How many of a factor's levels a message lists.
const LEVELS_SHOWN: usize = 8;

/// Why runs cannot be analysed as a two-level design. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum FactorialError {
    /// The response has no values.
    #[error("there are no runs")]
    NoRuns,
    /// There are no factors, or too many.
    #[error("{count} factors were given, and a design takes 1 to {MAX_FACTORS}")]
    FactorCount {
        /// How many were given.
        count: usize,
    },
    /// A name is given twice among the response, the factors and the blocks.
    #[error("`{column}` is used twice among the response, the factors and the blocks")]
    RepeatedColumn {
        /// The name.
        column: String,
    },
    /// A value is infinite or not a number.
    #[error("`{column}` holds a value that is not a finite number")]
    NotFinite {
        /// The column.
        column: String,
        /// The first such row, counted from 0.
        row: usize,
    },
    /// A factor is the same at every corner.
    #[error("factor `{factor}` is {level} at every corner, so it has no effect to estimate")]
    ConstantFactor {
        /// The factor.
        factor: String,
        /// Its one level.
        level: String,
    },
    /// A factor has more than two labels, or numbers other than low, high and their midpoint.
    #[error(
        "factor `{factor}` has {} levels ({}), not two and at most their midpoint",
        levels.len(),
        listed(levels)
    )]
    NotTwoLevels {
        /// The factor.
        factor: String,
        /// All its levels, in order.
        levels: Vec<String>,
    },
    /// In some row one numeric factor is at its midpoint and another is not.
    #[error(
        "factor `{factor}` has three levels ({}), and a run at the middle one is no centre point, \
         because `{other}` is not at its midpoint there",
        listed(levels)
    )]
    NeitherCornerNorCentre {
        /// The factor that is at its midpoint.
        factor: String,
        /// Its low, middle and high levels.
        levels: Vec<String>,
        /// The factor that is not.
        other: String,
        /// The row, counted from 0.
        row: usize,
    },
    /// A term or a setting names something that is not a factor.
    #[error("there is no factor `{factor}`")]
    UnknownFactor {
        /// The name asked for.
        factor: String,
        /// The factors that exist.
        available: Vec<String>,
    },
    /// A listed term is a power of a factor, such as `A:A` or `A^2`.
    #[error("term `{term}` is a power of a factor, which two levels cannot estimate")]
    PowerTerm {
        /// The term as given.
        term: String,
    },
    /// A listed term has the same column as an earlier one, or the opposite.
    #[error("term `{term}` is aliased with `{earlier}`: these runs cannot tell them apart")]
    AliasedTerm {
        /// The later term.
        term: String,
        /// The earlier term, or `intercept` for a word of the defining relation.
        earlier: String,
    },
    /// A term's column is a combination of several earlier ones.
    #[error("these runs cannot separate `{term}` from the terms before it")]
    InseparableTerm {
        /// The first such term.
        term: String,
    },
    /// The model has more terms than can be fitted.
    #[error("the model has more than the {limit} terms that can be fitted to these runs")]
    TooManyTerms {
        /// The most it may have.
        limit: usize,
    },
    /// No term was asked for, or all are confounded with blocks.
    #[error("the model has no effect to estimate")]
    NoTerms,
    /// A name cannot stand in a formula.
    #[error(transparent)]
    Formula(#[from] FormulaError),
    /// Least squares failed, as it does for a constant response or columns of unequal length.
    #[error(transparent)]
    Fit(#[from] FitError),
    /// A fitted mean cannot be computed.
    #[error(transparent)]
    Predict(#[from] PredictError),
}

impl FactorialError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::NoRuns => "Give one row for each run.".into(),
            Self::FactorCount { .. } => "Name the columns that were varied as factors.".into(),
            Self::RepeatedColumn { column } => format!("Give `{column}` one role only."),
            Self::NotFinite { .. } => "Correct that value or leave its row out.".into(),
            Self::ConstantFactor { factor, .. } => {
                format!("Take `{factor}` out of the factors, or add runs at a second level.")
            }
            Self::NotTwoLevels { .. } | Self::NeitherCornerNorCentre { .. } => {
                "Correct the value if it is mistyped. For more levels, use `surface` (central composite, \
                 Box–Behnken), `taguchi` (multi-level factorials, orthogonal arrays) or `regress`."
                    .into()
            }
            Self::UnknownFactor { available, .. } => {
                format!("Use one of the factors: {}. In an interaction, join them with colons.", available.join(", "))
            }
            Self::PowerTerm { .. } => "Leave it out: centre points test for curvature. With three \
                                       levels or more, use `surface` or `regress`."
                .into(),
            Self::AliasedTerm { term, .. } => {
                format!("Leave `{term}` out, or add runs from another fraction to separate them.")
            }
            Self::InseparableTerm { .. } | Self::TooManyTerms { .. } => {
                "Lower the order of interactions, list fewer terms, or add runs at other corners.".into()
            }
            Self::NoTerms => "Ask for at least one effect that varies within a block.".into(),
            Self::Formula(error) => error.remedy(),
            Self::Fit(error) => error.remedy(),
            Self::Predict(error) => error.remedy(),
        }
    }
}

fn listed(levels: &[String]) -> String {
    let more = if levels.len() > LEVELS_SHOWN { ", …" } else { "" };
    levels[..levels.len().min(LEVELS_SHOWN)].join(", ") + more
}
