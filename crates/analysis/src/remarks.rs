//! What a model's scope says of a cut, in words. Every kind that takes a model says it this way.

use cavaco_process::{Flaw, Hold, Parameter, Remark, Tested};
use cavaco_units::{FeedBasis, significant};

use crate::record::Record;
use crate::warning::{Warning, WarningKind};
use crate::words;

/// A remark as a reader meets it.
pub enum Said {
    /// It changes how the result is read, but casts no doubt on it.
    Finding(String),
    Warning(Warning),
}

/// `model` is as in "the life law", and `cut` as in "this cut".
pub fn say(model: &str, cut: &str, remark: &Remark) -> Option<Said> {
    let assumption = |symptom: String, cause: &str, remedy: &str| {
        Said::Warning(Warning::new(WarningKind::Assumption, symptom, cause, remedy))
    };
    Some(match *remark {
        Remark::Outside { tested, value } => Said::Warning(outside(model, cut, &tested, value)),
        Remark::Unchecked(Tested { parameter, range, .. }) => {
            let remedy = match parameter {
                Parameter::SpindleSpeed | Parameter::CuttingSpeed => "give the diameter, or compare them yourself",
                Parameter::FeedRate => "add the feed for each revolution or tooth to the sheet of its tests",
                _ => "give the number of teeth, or the feed in the same unit",
            };
            assumption(
                format!("{model} is for {}, which cannot be compared with {cut}", parameter.describe(range)),
                "the two are given in different terms, so the result may lie far outside the tests",
                remedy,
            )
        }
        Remark::Implied(Tested { parameter, range, .. }) => {
            Said::Finding(format!("These results are for {}, as in the tests of {model}.", parameter.describe(range)))
        }
        Remark::Pooled(Tested { parameter, range, .. }) => assumption(
            format!("{model} pools tests at {}, and has no term for it", parameter.describe(range)),
            "it is an average over those tests, and may be far off for any one of them",
            "fit it to the rows of one value, or name that column in tests that vary it by itself",
        ),
        Remark::FeedConverted { given, used, teeth } => {
            let teeth = if teeth == 1 { "1 tooth".to_owned() } else { format!("{teeth} teeth") };
            Said::Finding(format!("For {model}, the {given} of {cut} counts as {used}, by {teeth}."))
        }
        Remark::FeedBasisAssumed(basis) => assumption(
            format!("the feeds of {model} and of {cut} are both taken to be {}", counted(basis)),
            "one of them is a plain length; on the other basis it would differ by the number of teeth",
            "write each feed, and the unit of its column, in mm/tooth or mm/rev",
        ),
        Remark::MillingModelInTurning => assumption(
            format!("{model} has a feed for each tooth, as in milling, and {cut} is turning"),
            "an edge that is always in the cut runs hotter, and leaves other marks",
            "use tests in turning",
        ),
        Remark::Misfit(factor) => Said::Warning(Warning::new(
            WarningKind::PoorFit,
            format!("{model} misses some of its own tests by a factor of {}", significant(factor, 2)),
            "what it gives here may be off by as much",
            "see the warning of the analysis that made it, and confirm the result with a trial",
        )),
        Remark::Flawed(flaw) => Said::Warning(flawed(model, flaw)?),
        _ => return None,
    })
}

fn flawed(model: &str, flaw: Flaw) -> Option<Warning> {
    let (kind, symptom, cause) = match flaw {
        Flaw::LackOfFit => (
            WarningKind::LackOfFit,
            "misses its own runs by more than repeated runs differ".to_owned(),
            "it lacks a term, such as a square, so its values may be off by more than its intervals show",
        ),
        Flaw::ModeLeftOut(factor) => (
            WarningKind::UnsafeLimit,
            format!("leaves out a mode whose G_min is {factor:.1} times as deep as its own"),
            "that mode lies outside the chosen band of frequencies, and chatters sooner",
        ),
        Flaw::AveragedForce => (
            WarningKind::UnsafeLimit,
            "is by the zero-order method, on a cut whose force comes in pulses".to_owned(),
            "that method averages the force, and may allow several times the stable depth",
        ),
        _ => return None,
    };
    let remedy = "see the warning of the analysis that made it, and confirm the result with a trial";
    Some(Warning::new(kind, format!("{model} {symptom}"), cause, remedy))
}

fn counted(basis: FeedBasis) -> &'static str {
    match basis {
        FeedBasis::Tooth => "for each tooth",
        FeedBasis::Revolution => "for each revolution",
    }
}

fn outside(model: &str, cut: &str, tested: &Tested, value: f64) -> Warning {
    let name = tested.parameter.name();
    let own = words::amount(value, tested.parameter.unit());
    let symptom = format!("{model} is for {}, and {cut} has {own}", tested.parameter.describe(tested.range));
    let cause = match tested.hold {
        Hold::Fitted => "that is outside its tested range, where nothing shows that it holds".to_owned(),
        _ if tested.parameter == Parameter::Diameter => {
            "another diameter means another cutter or workpiece, of which its tests say nothing".to_owned()
        }
        _ => format!("that is outside its scope: nothing shows how the {name} changes what was measured or assumed"),
    };
    Warning::new(WarningKind::Extrapolation, symptom, cause, format!("keep to that {name}, or test at the new one"))
}

impl Record<'_> {
    /// Says each of a scope's remarks: `model` is as in "the life law", and `cut` as in "this cut".
    pub fn remarks<'r>(&mut self, model: &str, cut: &str, remarks: impl IntoIterator<Item = &'r Remark>) {
        for said in remarks.into_iter().filter_map(|remark| say(model, cut, remark)) {
            match said {
                Said::Finding(sentence) => self.finding(sentence),
                Said::Warning(Warning { kind, symptom, cause, remedy }) => self.warn(kind, symptom, cause, remedy),
            }
        }
    }
}
