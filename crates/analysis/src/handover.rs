//! What one analysis hands on to later ones.

use cavaco_chatter::Receptance;
use cavaco_chatter::modal::ModalFit;
use cavaco_forces::milling::Coefficients;
use cavaco_process::models::{Costing, ForceLaw, ForceModel, LifeLaw, Stability};
use cavaco_process::{Cut, Remark, Scope};
use cavaco_units::{Angle, CuttingSpeed, Feed, Frequency, Length, SpindleSpeed};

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
    Forces(Forces) = "force model",
    CuttingTests(Vec<TestedLimit>) = "set of cutting tests",
    Tapped(Tapped) = "modal fit",
    Stability(Stability) = "stability limit",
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
    pub feed: Option<Feed>,
    pub depth: Option<Length>,
    /// What else its sheet showed of the cut.
    pub conditions: Scope,
}

/// A force model, and what was made up for it.
#[derive(Debug, Clone)]
pub struct Forces {
    pub model: ForceModel,
    /// Whether the coefficients are the defaults, which describe no real material.
    pub illustrative: bool,
    /// Whether a law of turning was fitted at 90° for want of an edge angle.
    pub assumed_edge_angle: bool,
}

impl Forces {
    /// A model for which nothing was made up.
    pub fn new(model: ForceModel) -> Self {
        Self { model, illustrative: false, assumed_edge_angle: false }
    }

    /// The model, unless it is only illustrative. `id` is the analysis that gave it.
    pub fn real(&self, id: &str) -> Result<&ForceModel> {
        if self.illustrative {
            let cause = format!("the coefficients of `{id}` are illustrative, and describe no material");
            return Err(Error::new(cause, "give that analysis real ones, or type them here"));
        }
        Ok(&self.model)
    }

    /// The coefficients for a cut in milling, and what their scope says of it.
    pub fn for_milling(&self, id: &str, cut: &Cut) -> Result<(Coefficients, Vec<Remark>)> {
        let model = self.real(id)?;
        let place = format!("the force model of `{id}`");
        let remarks = model.scope().check(cut).map_err(|error| Error::from(error).within(&place))?;
        let ForceLaw::Milling(coefficients) = model.law() else {
            return Err(Error::new("it has no milling coefficients", "name an analysis that has").within(&place));
        };
        Ok((*coefficients, remarks))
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
    /// Its feed, edge angle and diameter, as far as they are known.
    pub conditions: Scope,
}

/// The modes of a tap test.
#[derive(Clone)]
pub struct Tapped {
    pub fit: ModalFit,
    /// Over the fit's band. Of three directions, their total.
    pub measured: Receptance,
    /// Per mode, when three direct receptances in a plane gave them.
    pub directions: Option<Vec<Angle>>,
    /// What is known against the fit.
    pub scope: Scope,
}
