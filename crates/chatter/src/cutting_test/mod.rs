//! Cutting tests: the width of cut grows until the tool chatters, and that width is the limit b_lim.
//!
//! Scatter is relative, so ln b_lim is taken to be normal and every mean is geometric. A test that never
//! chattered enters the likelihood as a lower bound.
//!
//! ```
//! use cavaco_chatter::cutting_test::{Comparison, CuttingTest};
//! use cavaco_regression::Confidence;
//! use cavaco_units::Length;
//!
//! // Synthetic data: two machines (factor 0) at two speeds (factor 1).
//! let tests = [(2.0, [0, 0]), (1.0, [0, 1]), (4.2, [1, 0]), (1.9, [1, 1])]
//!     .map(|(mm, levels)| CuttingTest::new(Length::from_mm(mm), false, levels.to_vec()));
//! let tests = tests.into_iter().collect::<Result<Vec<_>, _>>()?;
//! let machines = Comparison::on_shared_conditions(&tests, 0, Confidence::default()).ok_or("nothing shared")?;
//! assert_eq!(machines.most_stable().map(|best| best.level), Some(1));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod anova;
mod comparison;
mod conditions;
mod fit;
mod plan;

use std::collections::BTreeMap;

use cavaco_regression::Estimate;
use cavaco_units::{Angle, Length};

pub use anova::{Significance, anova};
pub use comparison::{Comparison, Difference, Extreme};
pub use conditions::{Condition, Conditions};
pub use plan::{Plan, nominal_levels};

/// The scatter between repeats that is usual (Artioli, "Estabilidade na usinagem em tornos", 1975).
pub const USUAL_SCATTER: f64 = 0.15;
/// The work of a fit grows with the cube of this.
const MOST_CONDITIONS: usize = 600;

/// Why cutting tests cannot be analysed. `Display` gives the cause.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum CuttingTestError {
    /// The edge angle, in degrees, gives no width.
    #[error("an edge angle of {0}° is not between 0° and 180°")]
    EdgeAngle(f64),
    /// A width is zero, negative or not finite.
    #[error("a width of cut is not a finite number above zero")]
    Width,
    /// There are this many conditions.
    #[error("the tests have {0} different conditions, and the limit is {MOST_CONDITIONS}")]
    TooManyConditions(usize),
    /// The likelihood has no maximum.
    #[error("the widths and the lower bounds allow no estimate")]
    NoEstimate,
}

impl CuttingTestError {
    /// What to do about it.
    pub fn remedy(&self) -> String {
        match self {
            Self::EdgeAngle(_) => "Give the angle between the cutting edge and the feed direction, such as 45deg.",
            Self::Width => "Correct the reading.",
            Self::TooManyConditions(_) => "Use nominal settings as factors, or analyse a part of the tests.",
            Self::NoEstimate => "Repeat the tests with cuts wide enough to chatter.",
        }
        .into()
    }
}

/// b = a/sin κ, from the depth of cut a and the angle κ between the edge and the feed direction.
pub fn width_of_cut(depth: Length, edge_angle: Angle) -> Result<Length, CuttingTestError> {
    if edge_angle.degrees() > 0.0 && edge_angle.degrees() < 180.0 {
        Ok(Length::from_mm(depth.mm() / edge_angle.radians().sin()))
    } else {
        Err(CuttingTestError::EdgeAngle(edge_angle.degrees()))
    }
}

/// One cut, widened until it chattered or could be widened no more.
#[derive(Debug, Clone, PartialEq)]
pub struct CuttingTest {
    width: Length,
    is_lower_bound: bool,
    levels: Vec<usize>,
}

impl CuttingTest {
    /// `levels` numbers the setting of each factor, in rising order where settings have one.
    pub fn new(width: Length, is_lower_bound: bool, levels: Vec<usize>) -> Result<Self, CuttingTestError> {
        let is_sound = width.mm() > 0.0 && width.mm().is_finite();
        is_sound.then_some(Self { width, is_lower_bound, levels }).ok_or(CuttingTestError::Width)
    }

    /// The width reached.
    pub fn width(&self) -> Length {
        self.width
    }

    /// Whether it never chattered.
    pub fn is_lower_bound(&self) -> bool {
        self.is_lower_bound
    }

    /// The level of a factor; 0 for one that the test does not have.
    pub fn level(&self, factor: usize) -> usize {
        self.levels.get(factor).copied().unwrap_or(0)
    }

    /// The levels, with that of `factor` blanked.
    fn apart_from(&self, factor: Option<usize>) -> Vec<usize> {
        self.levels.iter().enumerate().map(|(own, &level)| if Some(own) == factor { 0 } else { level }).collect()
    }
}

/// What is known of b_lim, in mm.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Limit {
    /// The geometric mean, with an interval if the scatter is known.
    Estimated(Estimate),
    /// No test chattered: the geometric mean of the widths reached.
    AtLeast(f64),
}

impl Limit {
    /// The estimate, unless there is only a bound.
    pub fn estimate(self) -> Option<Estimate> {
        if let Self::Estimated(estimate) = self { Some(estimate) } else { None }
    }

    /// The bound, if that is all there is.
    pub fn bound(self) -> Option<f64> {
        if let Self::AtLeast(bound) = self { Some(bound) } else { None }
    }

    /// What the limit reaches: its estimate or its bound.
    pub fn reached(self) -> f64 {
        match self {
            Self::Estimated(estimate) => estimate.value,
            Self::AtLeast(bound) => bound,
        }
    }

    fn bound_of(tests: &[&CuttingTest]) -> Self {
        Self::AtLeast((tests.iter().map(|test| test.width.mm().ln()).sum::<f64>() / tests.len() as f64).exp())
    }
}

fn grouped<'a, K: Ord>(
    tests: impl IntoIterator<Item = &'a CuttingTest>,
    key: impl Fn(&CuttingTest) -> K,
) -> BTreeMap<K, Vec<&'a CuttingTest>> {
    let mut groups = BTreeMap::<K, Vec<_>>::new();
    for test in tests {
        groups.entry(key(test)).or_default().push(test);
    }
    groups
}
