//! Why a life law cannot be given.

/// Why a life law cannot be given. `Display` gives the cause.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum LawError {
    /// A value is zero, negative or not finite.
    #[error("{0} is not a finite number above zero")]
    NotPositive(&'static str),
    /// Taylor's constants describe no law.
    #[error("Taylor's x and ln k must be finite, and x cannot be zero")]
    BadConstants,
    /// A variable has too few distinct values among the edges that wore out.
    #[error("it takes worn-out edges at {needed} or more values of the {variable}")]
    TooFewLevels {
        /// Its name.
        variable: &'static str,
        /// How many values the law needs.
        needed: usize,
    },
    /// The law has too many constants for the data.
    #[error("it takes {0} or more worn-out edges")]
    TooFewEdges(usize),
    /// A variable that the law needs is not known for every edge.
    #[error("the {0} is not known for every edge")]
    Missing(&'static str),
    /// The settings vary together.
    #[error("the settings vary together, so their effects cannot be told apart")]
    Confounded,
    /// The best fit lies at the end of the range searched.
    #[error("the data do not settle its nonlinear constants, which run to the end of their range")]
    Unsettled,
    /// Woxén's chip thickness does not hold for this corner and cut.
    #[error("Woxén's chip thickness needs an edge angle below 180° and a cut with a positive edge length")]
    BadCorner,
    /// The likelihood of the censored lives has no maximum.
    #[error("the censored lives cannot be fitted: {0}")]
    Censored(String),
}

impl LawError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::NotPositive(_) | Self::BadConstants | Self::BadCorner => "Check the value and its unit.".into(),
            Self::TooFewLevels { variable, .. } => format!("Wear out edges at another {variable}."),
            Self::TooFewEdges(_) | Self::Censored(_) => "Run more edges to the end of their life.".into(),
            Self::Missing(variable) => format!("Give the {variable}."),
            Self::Confounded => "Add tests that change one setting at a time.".into(),
            Self::Unsettled => "Use a simpler law, or test over a wider range.".into(),
        }
    }
}

pub(super) fn positive(value: f64, name: &'static str) -> Result<f64, LawError> {
    if value > 0.0 && value.is_finite() { Ok(value) } else { Err(LawError::NotPositive(name)) }
}
