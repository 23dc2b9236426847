//! What was tested or assumed when a model was made, and the one check of a cut against it.

use cavaco_units::{Feed, FeedBasis, Length};
use serde::{Deserialize, Serialize};

use crate::cut::{Cut, Operation};
use crate::error::ProcessError;
use crate::parameter::{Parameter, Range};

/// Reports show four digits, and a value converted from inches is seldom typed with more.
const SHOWN_DIGITS: f64 = 5e-4;
/// Sheets give their settings to two or three digits, so a smaller difference is none.
const WRITTEN_DIGITS: f64 = 0.02;
/// Force coefficients move by a few per cent, less than their intervals, over this change of speed.
pub(crate) const SLIGHT_CHANGE: f64 = 0.2;
/// Angles that come from a rounded immersion agree to about this many degrees.
const SAME_ANGLE: f64 = 0.01;

/// How far a model may be used from the values at which a parameter was tested.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Hold {
    /// The model has a term for it, which holds inside the range. A window stays inside.
    Fitted,
    /// It matters, but the model has no term for it, as when all tests had one value. A window stays inside.
    Held,
    /// It was seen beside the data, or assumed. Leaving the range is remarked on, and bounds nothing.
    Noted,
    /// It matters little. Leaving the range by more than 20% is remarked on.
    Slight,
    /// The tests varied it widely, and the model is an average over them. Every use is remarked on.
    Averaged,
    /// The model describes this value alone, and any other is refused.
    Exact,
    /// The model works out the effect of any value, as with force and depth.
    Computed,
}

/// The values of one parameter under which a model was made.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tested {
    /// Which parameter.
    pub parameter: Parameter,
    /// Its values.
    #[serde(flatten)]
    pub range: Range,
    /// What they mean for other values.
    pub hold: Hold,
}

impl Tested {
    /// Whether a search must stay inside the range.
    pub fn is_bound(&self) -> bool {
        matches!(self.hold, Hold::Fitted | Hold::Held)
    }

    /// Whether the tests had clearly different values.
    pub fn varies(&self) -> bool {
        !Range::single(self.range.low).widened(WRITTEN_DIGITS).contains(self.range.high)
    }

    fn is_pooled(&self) -> bool {
        self.hold == Hold::Averaged || (self.hold == Hold::Held && self.varies())
    }

    pub(crate) fn admits(&self, value: f64) -> bool {
        match self.hold {
            Hold::Fitted => self.range.widened(SHOWN_DIGITS).contains(value),
            Hold::Held | Hold::Noted | Hold::Averaged => self.range.widened(WRITTEN_DIGITS).contains(value),
            Hold::Slight => self.range.widened(SLIGHT_CHANGE).contains(value),
            Hold::Computed => true,
            Hold::Exact => {
                let is_same = |value: f64| (value - self.range.low).abs() <= SAME_ANGLE;
                // An edge at 180° − κ cuts the same chip.
                is_same(value) || (self.parameter == Parameter::EdgeAngle && is_same(180.0 - value))
            }
        }
    }
}

/// What the user of a model must be told about one cut.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Remark {
    /// The cut lies outside what was tested or assumed.
    Outside {
        /// What was tested.
        tested: Tested,
        /// The cut's value, in the model's terms.
        value: f64,
    },
    /// The tests varied a parameter that matters, and the model has no term for it.
    Pooled(Tested),
    /// The cut has its feed or speed in other terms, and lacks what would convert it.
    Unchecked(Tested),
    /// The result is for a value that the cut does not state.
    Implied(Tested),
    /// The cut's feed was taken to the model's basis.
    FeedConverted {
        /// As the cut has it.
        given: Feed,
        /// As the model takes it.
        used: Feed,
        /// The number of teeth by which it was converted.
        teeth: u32,
    },
    /// The model or the cut does not say what its feed is for, so both were taken to be on this basis.
    FeedBasisAssumed(FeedBasis),
    /// A model with a feed for each tooth is used in turning.
    MillingModelInTurning,
    /// The model is known to miss some of its own tests by this factor.
    Misfit(f64),
    /// The model misses its own runs by more than repeated runs differ.
    LackOfFit,
}

/// The conditions under which a model was made.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    operation: Option<Operation>,
    tested: Vec<Tested>,
    /// The largest factor by which the model is known to miss its own tests.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    misfit: Option<f64>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    lacks_fit: bool,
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

    /// Records whether the model misses its own runs by more than repeated runs differ.
    #[must_use]
    pub fn lacking_fit(self, lacks_fit: bool) -> Self {
        Self { lacks_fit, ..self }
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
        both.lacks_fit |= other.lacks_fit;
        both.missing_by(other.misfit)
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
        Self { tested: self.tested.iter().filter_map(revised).collect(), ..*self }
    }

    /// The same ranges, for a model that is built on this one: they are remarked on there, and bound nothing.
    #[must_use]
    pub fn inherited(&self) -> Self {
        self.revised(|tested| Some(if tested.is_bound() { Hold::Noted } else { tested.hold }))
    }

    /// The same conditions, for a model of tool life. Feed and depth change life too much to be pooled unsaid.
    #[must_use]
    pub fn of_lives(&self) -> Self {
        let matters = |tested: &Tested| tested.parameter.is_feed() || tested.parameter == Parameter::Depth;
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

    /// A parameter of a cut in the model's terms, which is what the model must be given.
    ///
    /// An edge feels the feed for each tooth. So where the tests' teeth are known, a feed for each
    /// revolution is that which would give the tested cutter the same chip.
    pub fn value(&self, parameter: Parameter, cut: &Cut) -> Option<f64> {
        let Some((basis, tested_teeth)) = parameter.feed_basis().zip(self.teeth()) else {
            return cut.value(parameter);
        };
        let feed = cut.known_feed()?;
        // A cut that does not say is taken to use the tested cutter.
        let teeth = cut.known_teeth().unwrap_or(tested_teeth);
        if teeth == tested_teeth {
            return Some(feed.per(basis, teeth).mm());
        }
        let chip = feed.or_basis(basis).per(FeedBasis::Tooth, teeth);
        Some(Feed::new(chip, Some(FeedBasis::Tooth)).per(basis, tested_teeth).mm())
    }

    /// Holds a cut against the scope. It fails where the model cannot describe the cut at all.
    pub fn check(&self, cut: &Cut) -> Result<Vec<Remark>, ProcessError> {
        if let Some((tested, used)) = self.operation.zip(cut.operation)
            && tested != used
        {
            return Err(ProcessError::OtherOperation { tested, used });
        }
        let mut remarks: Vec<Remark> = self.misfit.map(Remark::Misfit).into_iter().collect();
        remarks.extend(self.lacks_fit.then_some(Remark::LackOfFit));
        for &tested in &self.tested {
            let Tested { parameter, range, hold } = tested;
            if parameter.is_feed() {
                remarks.extend(self.check_feed_basis(&tested, cut)?);
            }
            if tested.is_pooled() {
                remarks.push(Remark::Pooled(tested));
            }
            match self.value(parameter, cut) {
                Some(value) if tested.admits(value) => {}
                Some(used) if hold == Hold::Exact => {
                    return Err(ProcessError::OtherValue { parameter, tested: range, used });
                }
                Some(value) => remarks.push(Remark::Outside { tested, value }),
                None if hold == Hold::Held && !tested.is_pooled() => remarks.push(Remark::Implied(tested)),
                None if self.cannot_compare(parameter, cut) => remarks.push(Remark::Unchecked(tested)),
                None => {}
            }
        }
        Ok(remarks)
    }

    /// Whether a cut has a speed or a feed, but in no terms that the scope has.
    fn cannot_compare(&self, parameter: Parameter, cut: &Cut) -> bool {
        let has_speed = cut.spindle_speed.is_some() || cut.cutting_speed.is_some();
        let has_feed = cut.feed.is_some() || cut.feed_rate.is_some();
        let is_stated = (has_speed && parameter.is_like(Parameter::CuttingSpeed))
            || (has_feed && parameter.is_like(Parameter::Feed));
        let mut alike = self.tested.iter().map(|tested| tested.parameter).filter(|other| other.is_like(parameter));
        is_stated && alike.all(|other| self.value(other, cut).is_none())
    }

    /// The cut that has each parameter of which the scope knows one value alone.
    pub fn as_cut(&self) -> Cut {
        let mut cut = Cut::default();
        for tested in self.tested.iter().filter(|tested| tested.range.is_single()) {
            cut.set(tested.parameter, tested.range.low);
        }
        cut
    }

    /// Each parameter of which the two scopes have no value in common, as this one has it and as `other` does.
    pub fn apart_from(&self, other: &Self) -> Vec<[Tested; 2]> {
        let reaches = |one: &Tested, other: &Tested| one.admits(other.range.low) || one.admits(other.range.high);
        let pairs = self.tested.iter().filter_map(|own| Some([*own, *other.find(own.parameter)?]));
        pairs.filter(|[a, b]| a.parameter == b.parameter && !reaches(a, b) && !reaches(b, a)).collect()
    }

    fn check_feed_basis(&self, tested: &Tested, cut: &Cut) -> Result<Option<Remark>, ProcessError> {
        let Some(given) = cut.known_feed() else { return Ok(None) };
        let basis = tested.parameter.feed_basis();
        if cut.operation == Some(Operation::Turning) {
            let is_of_milling = basis == Some(FeedBasis::Tooth) && self.teeth().is_none();
            if is_of_milling {
                return Ok(Some(Remark::MillingModelInTurning));
            }
        }
        // A feed that only stood beside the data takes no part in the result.
        if !tested.is_bound() {
            return Ok(None);
        }
        let teeth = cut.known_teeth().or(self.teeth());
        let Some((basis, given_basis)) = basis.zip(given.basis()) else {
            // One of the two is a plain length. That leaves doubt only where there are signs of several teeth.
            let assumed = basis.or(cut.operation.map(Operation::feed_basis)).or(given.basis());
            let is_in_doubt = teeth.map_or(assumed == Some(FeedBasis::Tooth), |teeth| teeth > 1);
            return Ok(assumed.filter(|_| is_in_doubt).map(Remark::FeedBasisAssumed));
        };
        let Some((value, teeth)) = self.value(tested.parameter, cut).zip(teeth) else {
            return if basis == given_basis { Ok(None) } else { Err(ProcessError::TeethNotKnown { tested: basis }) };
        };
        let used = Feed::new(Length::from_mm(value), Some(basis));
        let teeth = if basis == FeedBasis::Revolution { self.teeth().unwrap_or(teeth) } else { teeth };
        Ok((used.length() != given.length()).then_some(Remark::FeedConverted { given, used, teeth }))
    }
}
