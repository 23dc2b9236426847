//! Caveats about a result.

use std::fmt;

use cavaco_io::{Caution, CautionKind, LeftOut};
use serde::Serialize;

use crate::words;

/// A reason to doubt a result. It reaches the terminal, the JSON and the page alike.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Warning {
    /// What it is about.
    pub kind: WarningKind,
    /// What was seen.
    pub symptom: String,
    /// Why that happens, or why it matters.
    pub cause: String,
    /// What to do.
    pub remedy: String,
}

/// What a [`Warning`] is about. In JSON it is spelt in kebab case.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WarningKind {
    /// Rows without a value take no part.
    RowsLeftOut,
    /// One group could not be analysed.
    GroupFailed,
    /// A result lies outside the tested range.
    Extrapolation,
    /// Terms that the data cannot tell apart.
    Aliased,
    /// Predictors that vary together.
    Collinear,
    /// The model misses by more than the scatter explains.
    LackOfFit,
    /// The centre points lie off the factorial model.
    Curvature,
    /// Too little data to estimate the scatter well, or at all.
    FewData,
    /// The runs are not spread as the method assumes.
    Unbalanced,
    /// A run that the others do not explain.
    Outlier,
    /// A run that decides the fit by itself.
    Influential,
    /// A transformed response would fit better.
    Transform,
    /// The model predicts new runs poorly.
    PoorPrediction,
    /// A measurement is beyond its limit from the start.
    OverLimit,
    /// A measurement changes in one step, which a smooth curve hides.
    Jump,
    /// A measurement does not clearly move towards its limit.
    NoTrend,
    /// Some values are only bounds, as when a tool is taken out before it fails.
    Censored,
    /// Tool life does not fall with speed.
    LifeRisesWithSpeed,
    /// There is no best value to give.
    NoOptimum,
    /// A result is left out because an input that it needs is missing.
    NotComputed,
    /// An iterative fit stopped short of its optimum.
    NotConverged,
    /// An interval is unbounded, or too wide to act on.
    WideInterval,
    /// A limit of the machine or of the model, not the optimum, sets the result.
    Constrained,
    /// A value was assumed, or is only illustrative.
    Assumption,
    /// A cut needs more power than the machine has.
    Overload,
    /// The measured axes seem swapped or reversed.
    AxesMismatch,
    /// A measured record is unsteady, clipped, too short or otherwise hard to use.
    DoubtfulRecord,
    /// The model follows the measurement badly.
    PoorFit,
    /// The best or worst value lies at the edge of what was tested.
    EdgeOfRange,
    /// Repeats differ by more than is usual.
    HighScatter,
    /// A stability limit may be higher than the true one.
    UnsafeLimit,
    /// A hammer hit was left out.
    RejectedHit,
    /// Force and response are poorly related at a mode.
    LowCoherence,
    /// The zero-order method is unreliable at this immersion.
    LowImmersion,
    /// A cut chatters, or is predicted to.
    Chatter,
    /// The evidence does not settle the verdict.
    Inconclusive,
    /// A response surface has a ridge, so its stationary point is poorly placed.
    Ridge,
    /// The terms were chosen from the same data that tests them.
    Selection,
    /// No setting meets every limit.
    Infeasible,
    /// No setting gives the target.
    NotReachable,
    /// A doubt about how a file was read.
    #[serde(untagged)]
    Reading(CautionKind),
}

impl Warning {
    #[doc(hidden)]
    pub fn new(
        kind: WarningKind,
        symptom: impl Into<String>,
        cause: impl Into<String>,
        remedy: impl Into<String>,
    ) -> Self {
        Self { kind, symptom: symptom.into(), cause: cause.into(), remedy: words::as_clause(&remedy.into()) }
    }

    #[doc(hidden)]
    pub fn rows_left_out(file: &str, left_out: &[LeftOut]) -> Option<Self> {
        let first = left_out.first()?;
        let (count, rows) = (words::count(left_out.len(), "row"), words::list(left_out.iter().map(|left| left.row)));
        Some(Self::new(
            WarningKind::RowsLeftOut,
            format!("{count} of {file} left out: row {rows}"),
            format!("in row {}, {}", first.row, first.reason),
            "the results hold for the other rows; fill in the values if they exist",
        ))
    }
}

impl From<&Caution> for Warning {
    fn from(caution: &Caution) -> Self {
        Self::new(WarningKind::Reading(caution.kind), &caution.symptom, &caution.cause, &caution.remedy)
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n  cause: {}\n  remedy: {}", self.symptom, self.cause, self.remedy)
    }
}
