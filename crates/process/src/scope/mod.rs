//! What was tested or assumed when a model was made.

mod check;
mod flaw;
mod tested;

use serde::{Deserialize, Serialize};

use crate::cut::{Cut, Operation};
use crate::parameter::{Parameter, Range};
pub use check::Remark;
pub use flaw::Flaw;
pub(crate) use tested::SLIGHT_CHANGE;
pub use tested::{Hold, Tested};

/// The conditions under which a model was made.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    operation: Option<Operation>,
    tested: Vec<Tested>,
    /// The largest factor by which the model is known to miss its own tests.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    misfit: Option<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    flaws: Vec<Flaw>,
}

impl Scope {
    /// A scope of which nothing is known.
    pub fn new() -> Self {
        Self::default()
    }

    /// The scope of a model that describes one operation only.
    pub fn of(operation: Operation) -> Self {
        Self { operation: Some(operation), ..Self::default() }
    }

    /// Adds a parameter, unless `range` is `None` or the scope has it already. The feed is one parameter on any basis.
    #[must_use]
    pub fn with(mut self, parameter: Parameter, range: impl Into<Option<Range>>, hold: Hold) -> Self {
        // The speeds of a chart bound it, and those at which its material was tested still count beside them.
        let mut own = self.tested.iter().filter(|tested| tested.parameter == parameter);
        let stands_beside = matches!(hold, Hold::Slight | Hold::Averaged) && own.all(Tested::is_bound);
        if let Some(range) = range.into()
            && (stands_beside || self.find(parameter).is_none())
        {
            self.tested.push(Tested { parameter, range, hold });
        }
        self
    }

    /// Records that the model misses some of its own tests by a factor, if it does. Every use is then remarked on.
    #[must_use]
    pub fn missing_by(self, factor: Option<f64>) -> Self {
        Self { misfit: self.misfit.into_iter().chain(factor).reduce(f64::max), ..self }
    }

    /// Adds reasons to doubt the model. Every use is then remarked on.
    #[must_use]
    pub fn flawed_by(mut self, flaws: impl IntoIterator<Item = Flaw>) -> Self {
        for flaw in flaws {
            if !self.flaws.contains(&flaw) {
                self.flaws.push(flaw);
            }
        }
        self
    }

    /// The same without its flaws, for whoever has told of them already.
    #[must_use]
    pub fn unflawed(&self) -> Self {
        Self { flaws: Vec::new(), ..self.clone() }
    }

    /// Adds the values that a cut has for some parameters.
    #[must_use]
    pub fn at(self, cut: &Cut, parameters: &[Parameter], hold: Hold) -> Self {
        let add = |scope: Self, &parameter| scope.with(parameter, cut.value(parameter).map(Range::single), hold);
        parameters.iter().fold(self, add)
    }

    /// Adds the parameters of `other` that this scope lacks.
    #[must_use]
    pub fn and(self, other: &Self) -> Self {
        let mut both =
            other.tested.iter().fold(self, |scope, tested| scope.with(tested.parameter, tested.range, tested.hold));
        // The edge feels the cutting speed and the feed. Where they are known, the machine's settings add nothing.
        for (felt, set) in [(Parameter::CuttingSpeed, Parameter::SpindleSpeed), (Parameter::Feed, Parameter::FeedRate)]
        {
            if both.find(felt).is_some() {
                both.tested.retain(|tested| tested.parameter != set || tested.is_bound());
            }
        }
        both.missing_by(other.misfit).flawed_by(other.flaws.iter().copied())
    }

    /// The scope of two sets of tests together: each range reaches over both.
    #[must_use]
    pub fn spanning(mut self, other: &Self) -> Self {
        for tested in &mut self.tested {
            if let Some(more) = other.tested.iter().find(|more| more.parameter == tested.parameter) {
                tested.range = Range::new(tested.range.low.min(more.range.low), tested.range.high.max(more.range.high));
            }
        }
        self.and(other)
    }

    /// The same scope with each parameter's hold as `hold` gives it, and without those for which it gives none.
    #[must_use]
    pub fn revised(&self, hold: impl Fn(&Tested) -> Option<Hold>) -> Self {
        let revised = |tested: &Tested| Some(Tested { hold: hold(tested)?, ..*tested });
        Self { tested: self.tested.iter().filter_map(revised).collect(), ..self.clone() }
    }

    /// The same ranges, for a model that is built on this one: they are remarked on there, and bound nothing.
    #[must_use]
    pub fn inherited(&self) -> Self {
        self.revised(|tested| Some(if tested.is_bound() { Hold::Noted } else { tested.hold }))
    }

    /// For a model of tool life. Feed, depth and wear limit change life too much to be pooled unsaid.
    #[must_use]
    pub fn of_lives(&self) -> Self {
        let matters = |tested: &Tested| {
            tested.parameter.is_feed() || matches!(tested.parameter, Parameter::Depth | Parameter::WearLimit)
        };
        let is_pooled = |tested: &Tested| tested.hold == Hold::Noted && matters(tested) && tested.varies();
        self.revised(|tested| Some(if is_pooled(tested) { Hold::Held } else { tested.hold }))
    }

    /// The same conditions, for a model that has no term for the parameters that `is_ignored` picks.
    #[must_use]
    pub fn averaged_over(&self, is_ignored: impl Fn(Parameter) -> bool) -> Self {
        let is_wide = |range: Range| range.low * (1.0 + SLIGHT_CHANGE) < range.high * (1.0 - SLIGHT_CHANGE);
        let is_averaged = |tested: &Tested| {
            matches!(tested.hold, Hold::Noted | Hold::Slight) && is_wide(tested.range) && is_ignored(tested.parameter)
        };
        self.revised(|tested| Some(if is_averaged(tested) { Hold::Averaged } else { tested.hold }))
    }

    /// Whether nothing is known.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Every parameter that is known.
    pub fn tested(&self) -> &[Tested] {
        &self.tested
    }

    /// What is known of one parameter. Any feed finds the feed, on the scope's own basis.
    pub fn find(&self, parameter: Parameter) -> Option<&Tested> {
        let is_it = |other: Parameter| other == parameter || (other.is_feed() && parameter.is_feed());
        self.tested.iter().find(|tested| is_it(tested.parameter))
    }

    /// The number of teeth of the tests, if all had the same.
    pub fn teeth(&self) -> Option<u32> {
        let range = self.find(Parameter::Teeth)?.range;
        range.is_single().then_some(range.low as u32)
    }

    /// Whether the tests had something that only milling has.
    pub fn is_of_milling(&self) -> bool {
        let tells = |tested: &Tested| match tested.parameter {
            Parameter::Teeth => tested.range.high > 1.0,
            Parameter::FeedPerTooth => self.teeth().is_none(),
            other => other == Parameter::RadialDepth,
        };
        self.operation == Some(Operation::Milling) || self.tested.iter().any(tells)
    }
}
