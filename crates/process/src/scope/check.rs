//! The one check of a cut against a scope.

use cavaco_units::{Feed, FeedBasis, Length};

use super::{Flaw, Hold, Scope, Tested};
use crate::cut::{Cut, Operation};
use crate::error::ProcessError;
use crate::parameter::{Parameter, Range};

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
    /// Something else is known against the model.
    Flawed(Flaw),
}

impl Scope {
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
        remarks.extend(self.flaws.iter().copied().map(Remark::Flawed));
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
                Some(value) => remarks.push(self.outside(tested, value, cut)),
                None if hold == Hold::Held && !tested.is_pooled() => remarks.push(Remark::Implied(tested)),
                None if self.cannot_compare(parameter, cut) => remarks.push(Remark::Unchecked(tested)),
                None => {}
            }
        }
        Ok(remarks)
    }

    /// Cutters with different teeth are compared by the feed for each tooth, and so that is what must be told.
    fn outside(&self, tested: Tested, value: f64, cut: &Cut) -> Remark {
        let other_teeth = self.teeth().filter(|&teeth| cut.known_teeth().is_some_and(|own| own != teeth));
        let Some(teeth) = other_teeth.filter(|_| tested.parameter == Parameter::FeedPerRevolution) else {
            return Remark::Outside { tested, value };
        };
        let teeth = f64::from(teeth);
        let range = Range::new(tested.range.low / teeth, tested.range.high / teeth);
        Remark::Outside { tested: Tested { parameter: Parameter::FeedPerTooth, range, ..tested }, value: value / teeth }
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
