//! Why runs give no second-order surface.

use crate::FitError;

pub(super) const MOST_FACTORS: usize = 12;

/// Why runs give no second-order surface. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum SurfaceError {
    /// There are no factors, or too many.
    #[error("a surface takes 1 to {MOST_FACTORS} factors, not {0}")]
    FactorCount(usize),
    /// A column has two roles.
    #[error("`{0}` is named twice")]
    Repeated(String),
    /// A factor cannot show curvature.
    #[error("factor `{0}` is not set at three or more numbers, which its square needs")]
    TooFewLevels(String),
    /// A term is aliased.
    #[error("these runs do not support a second-order model: they cannot tell {0} from the other terms")]
    Inseparable(String),
    /// The least-squares fit failed.
    #[error(transparent)]
    Fit(#[from] FitError),
}

impl SurfaceError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::FactorCount(_) => "Screen the factors with `factorial`, and keep those that matter.".into(),
            Self::Repeated(_) => "Name each column once, as the response, a factor or the block.".into(),
            Self::TooFewLevels(_) => "Use `factorial` for two levels and `taguchi` for labels, or add runs.".into(),
            Self::Inseparable(_) => "Add axial and centre runs, or fit fewer terms with `regress`.".into(),
            Self::Fit(error) => error.remedy(),
        }
    }
}
