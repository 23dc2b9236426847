//! What one analysis hands on to later ones.

use std::sync::Arc;

use cavaco_chatter::modal::ModalFit;
use cavaco_forces::kienzle::Kienzle;
use cavaco_forces::milling::{Coefficients, Engagement};
use cavaco_tool_life::economics::{LifeCurve, Operation};
use cavaco_tool_life::laws::{LifeModel, TaylorFit};
use cavaco_units::{Angle, CuttingSpeed, Frequency, Length, SpindleSpeed};

use crate::error::{Error, Result};
use crate::groups::{GroupName, Groups};
use crate::model::{Life, Linear};

/// One sort of thing in [`Handed`].
pub trait Sort: Clone {
    /// What an error calls it.
    const NAME: &'static str;

    fn within(handed: &Handed) -> Option<&Self>;
}

macro_rules! handed {
    ($($(#[$doc:meta])* $variant:ident($sort:ty) = $name:literal,)*) => {
        /// Anything that an analysis can hand on.
        #[derive(Clone)]
        pub enum Handed {
            $($(#[$doc])* $variant(Box<$sort>),)*
        }

        $(
            impl From<$sort> for Handed {
                fn from(value: $sort) -> Self {
                    Self::$variant(Box::new(value))
                }
            }

            impl Sort for $sort {
                const NAME: &'static str = $name;

                fn within(handed: &Handed) -> Option<&Self> {
                    if let Handed::$variant(value) = handed { Some(value) } else { None }
                }
            }
        )*
    };
}

handed! {
    /// It is saved under `models/` too, and gets a calculator.
    Linear(Linear) = "linear model",
    /// It is saved under `models/` too.
    Life(Life) = "distribution of lives",
    ToolLife(ToolLife) = "tool life",
    LifeLaw(LifeLaw) = "tool life law",
    Costing(Costing) = "costing",
    MillingForces(MillingForces) = "set of milling coefficients",
    Kienzle(Kienzle) = "Kienzle law for turning",
    CuttingTests(Vec<TestedLimit>) = "set of cutting tests",
    Tapped(Tapped) = "modal fit",
    Stability(StabilityLimit) = "stability limit",
}

/// All that an analysis hands on, each with its group.
#[derive(Clone, Default)]
pub struct Handover {
    pub(crate) offers: Vec<(GroupName, Handed)>,
}

impl Handover {
    /// Of an analysis without groups.
    pub fn offer(&mut self, value: impl Into<Handed>) {
        self.offer_as(&GroupName::default(), value);
    }

    pub fn offer_as(&mut self, group: &GroupName, value: impl Into<Handed>) {
        self.offers.push((group.clone(), value.into()));
    }

    /// What `pick` finds in each group's result.
    pub fn offer_each<T, H: Into<Handed>>(&mut self, groups: &Groups<T>, pick: impl Fn(&T) -> Option<H>) {
        for (name, result) in groups.iter() {
            if let Some(value) = pick(result) {
                self.offer_as(name, value);
            }
        }
    }

    pub(crate) fn all<T: Sort>(&self) -> Vec<(GroupName, T)> {
        let of_this_sort = |(name, handed): &(GroupName, Handed)| Some((name.clone(), T::within(handed)?.clone()));
        self.offers.iter().filter_map(of_this_sort).collect()
    }
}

/// The life of one tool at the first limit of wear.
#[derive(Debug, Clone)]
pub struct ToolLife {
    pub life: f64,
    /// Else the life is in pieces.
    pub in_minutes: bool,
    /// The tool was still within the limit at `life`, its last reading.
    pub censored: bool,
    pub speed: Option<CuttingSpeed>,
    pub feed: Option<Length>,
    pub depth: Option<Length>,
}

#[derive(Debug, Clone)]
pub struct LifeLaw {
    pub fit: TaylorFit,
    /// Only where feed, depth or wear limit varies.
    pub model: Option<LifeModel>,
}

/// What it takes to cost a piece at any speed, life and cutting time.
#[derive(Debug, Clone)]
pub struct Costing {
    /// The shop, the part and the limits of speed.
    pub operation: Operation,
    /// The speeds at which the law was tested, in m/min.
    pub tested: Option<(f64, f64)>,
    pub curve: LifeCurve,
}

#[derive(Debug, Clone)]
pub struct MillingForces {
    pub coefficients: Coefficients,
    /// Whether the coefficients are the defaults, which describe no real material.
    pub illustrative: bool,
}

impl MillingForces {
    /// The coefficients, unless they are only illustrative. `id` is the analysis that gave them.
    pub fn real(&self, id: &str) -> Result<Coefficients> {
        if self.illustrative {
            let cause = format!("the coefficients of `{id}` are illustrative, and describe no material");
            return Err(Error::new(cause, "give that analysis real ones, or type them here"));
        }
        Ok(self.coefficients)
    }
}

/// One cutting test for chatter.
#[derive(Debug, Clone)]
pub struct TestedLimit {
    pub width: Length,
    pub is_lower_bound: bool,
    pub spindle_speed: Option<SpindleSpeed>,
    pub cutting_speed: Option<CuttingSpeed>,
    pub frequency: Option<Frequency>,
    /// Column and label, such as position and workpiece.
    pub labels: Vec<(String, String)>,
}

/// The modes of a tap test.
#[derive(Clone)]
pub struct Tapped {
    pub fit: ModalFit,
    /// Over the fit's band. Of three directions, their total.
    pub measured: cavaco_chatter::Receptance,
    /// Per mode, when three direct receptances in a plane gave them.
    pub directions: Option<Vec<Angle>>,
}

/// Which size of the cut is limited.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LimitedSize {
    TurningWidth,
    MillingDepth,
}

/// The largest cut without chatter, at any speed.
#[derive(Clone)]
pub struct StabilityLimit {
    /// `None` where a cut of any size is stable; in milling, any up to [`MillingScope::max_depth`].
    pub at: Arc<dyn Fn(SpindleSpeed) -> Option<Length> + Send + Sync>,
    /// The lowest and the highest speed charted, if any were.
    pub charted: Option<(SpindleSpeed, SpindleSpeed)>,
    pub size: LimitedSize,
    /// Given with [`LimitedSize::MillingDepth`].
    pub milling: Option<MillingScope>,
}

/// What a limit of the depth in milling holds for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MillingScope {
    /// Nothing is known of deeper cuts.
    pub max_depth: Length,
    pub teeth: u32,
    pub engagement: Engagement,
}
