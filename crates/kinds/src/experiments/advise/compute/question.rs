//! What was asked, with every name and value checked.

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Error, Result, words};
use cavaco_regression::advice::{Factor, Goal, Response, Space, Target};
use cavaco_regression::optimise::Bound;
use cavaco_regression::{Confidence, Setting};

use super::criteria::{StatedGoal, StatedLimit};
use super::errors::{explained, find};
use super::reader::{Extrapolated, Partial, Reader};
use crate::experiments::advise::options::{Advise, Assignments, Held};

/// The diagnosis of a conflict searches three times for each limit.
const MOST_LIMITS: usize = 20;

pub(crate) struct Question {
    pub(crate) space: Space,
    pub(crate) fixed: Partial,
    pub(crate) target: Option<StatedTarget>,
    pub(crate) goal: Option<StatedGoal>,
    pub(crate) limits: Vec<StatedLimit>,
    /// What must meet the limits.
    pub(crate) bound: Bound,
    /// Where to predict or to solve.
    pub(crate) cases: Vec<Case>,
    pub(crate) extrapolated: Vec<Extrapolated>,
}

/// A value of a response, to reach by setting a factor. Both are given by their positions in the space.
pub(crate) struct StatedTarget {
    pub(crate) response: usize,
    pub(crate) factor: usize,
    pub(crate) value: f64,
    pub(super) solver: Target,
}

#[derive(Clone)]
pub(crate) struct Case {
    /// `None` for the settings of `--at` and `--fix` alone.
    pub(crate) preset: Option<String>,
    /// A factor that is solved for stands at its centre.
    pub(crate) point: Vec<Setting>,
}

/// Refuses what is wrong whatever the models are, before any file is read.
pub(super) fn check(options: &Advise) -> Result<()> {
    let has_settings = !(options.at.is_empty() && options.fix.is_empty() && options.preset.is_empty());
    let has_aim = options.solve.is_some() || options.maximise.is_some() || options.minimise.is_some();
    if !has_settings && !has_aim && options.limit.is_empty() {
        let remedy = "give --at, --solve with --target, --maximise, --minimise or --limit";
        return Err(Error::new("nothing is asked of the model", remedy));
    }
    if options.bound != Held::Mean && options.limit.is_empty() {
        return Err(Error::new("--bound applies to limits, and there is none", "add one, as in --limit \"Ra<=2\""));
    }
    if options.limit.len() > MOST_LIMITS {
        return Err(Error::new(format!("there are over {MOST_LIMITS} limits"), "keep those that may bind"));
    }
    Ok(())
}

impl Question {
    pub(super) fn new(options: &Advise, models: Vec<Linear>, confidence: Confidence) -> Result<Self> {
        let mut reader = Reader::new(models, options.extrapolate)?;
        // The ranges come first, since targets and cases depend on them.
        for (name, range) in &options.within {
            reader.set_range(name, range)?;
        }
        let fixed = reader.settings(&[&options.at[..], &options.fix[..]].concat())?;
        let target = match (&options.solve, &options.target) {
            (Some(factor), Some(text)) => Some(StatedTarget::new(&reader, factor, text, confidence)?),
            _ => None,
        };
        let bound = match options.bound {
            Held::Mean => Bound::Mean,
            Held::Confidence => Bound::Confidence,
            Held::Prediction => Bound::Prediction,
        };
        let limits = options.limit.iter().map(|text| StatedLimit::new(&reader, text, bound, confidence));
        let limits = Error::collect(limits)?;
        let goal = match (&options.maximise, &options.minimise) {
            (Some(text), _) => Some(StatedGoal::new(&reader, text, Goal::maximise)?),
            (None, Some(text)) => Some(StatedGoal::new(&reader, text, Goal::minimise)?),
            (None, None) => None,
        };

        let solved = target.as_ref().map(|target| target.factor);
        let mut cases = presets(&mut reader, &options.preset, &fixed, solved)?;
        refuse_fixed(&reader.space, &fixed, solved)?;
        // Factors may lack a value only if a search is there to set them.
        let has_search = goal.is_some() || !limits.is_empty();
        let only_searches = has_search && solved.is_none() && fixed.iter().any(Option::is_none);
        if cases.is_empty() && !only_searches {
            cases.push(Case { preset: None, point: complete(&reader.space, &fixed, solved)? });
        }
        Ok(Self { space: reader.space, fixed, target, goal, limits, bound, cases, extrapolated: reader.extrapolated })
    }

    pub(crate) fn factor(&self, position: usize) -> &Factor {
        &self.space.factors()[position]
    }

    pub(crate) fn response(&self, position: usize) -> &Response {
        &self.space.responses()[position]
    }
}

impl StatedTarget {
    /// `text` is `2.0`, or `Ra=2.0`.
    fn new(reader: &Reader, typed_factor: &str, text: &str, confidence: Confidence) -> Result<Self> {
        let space = &reader.space;
        let names: Vec<&str> = space.responses().iter().map(Response::name).collect();
        let (response, value) = match text.split_once('=') {
            Some((name, value)) => (find(name.trim(), &names, "response")?, value),
            None if names.len() == 1 => (0, text),
            None => {
                let cause = format!("the target could be for any of {}", words::list(&names));
                return Err(Error::new(cause, format!("name it, as in --target {}={text}", names[0])));
            }
        };
        let response_name = names[response];
        let factor = reader.numeric_factor(typed_factor)?;
        let factor_name = &space.factors()[factor].name;
        // A model that lacks the factor says which ones it has.
        reader.model_with(response_name)?.position(factor_name)?;
        let value = reader.number(response_name, value.trim())?;
        let solver = Target::new(space, response_name, factor_name, confidence).map_err(explained)?;
        Ok(Self { response, factor, value, solver })
    }
}

fn presets(
    reader: &mut Reader,
    presets: &[(String, Assignments)],
    fixed: &Partial,
    solved: Option<usize>,
) -> Result<Vec<Case>> {
    let mut cases: Vec<Case> = Vec::new();
    for (name, given) in presets {
        if cases.iter().any(|case| case.preset.as_ref() == Some(name)) {
            return Err(Error::new(format!("there are two presets `{name}`"), "give each its own name"));
        }
        let point = preset_point(reader, given, fixed, solved);
        let point = point.map_err(|error| error.within(&format!("preset {name}")))?;
        cases.push(Case { preset: Some(name.clone()), point });
    }
    Ok(cases)
}

/// A preset's own settings, and the fixed ones for the factors that it leaves out.
fn preset_point(
    reader: &mut Reader,
    given: &[(String, String)],
    fixed: &Partial,
    solved: Option<usize>,
) -> Result<Vec<Setting>> {
    let own = reader.settings(given)?;
    refuse_fixed(&reader.space, &own, solved)?;
    let merged: Partial = own.into_iter().zip(fixed).map(|(own, fixed)| own.or_else(|| fixed.clone())).collect();
    complete(&reader.space, &merged, solved)
}

fn refuse_fixed(space: &Space, settings: &Partial, solved: Option<usize>) -> Result<()> {
    if let Some(solved) = solved
        && settings[solved].is_some()
    {
        let name = &space.factors()[solved].name;
        return Err(Error::new(format!("`{name}` is both fixed and solved for"), "leave its value out"));
    }
    Ok(())
}

/// The point, if it lacks no factor but `solved`.
fn complete(space: &Space, settings: &Partial, solved: Option<usize>) -> Result<Vec<Setting>> {
    let is_missing = |&factor: &usize| settings[factor].is_none() && Some(factor) != solved;
    let missing = words::list((0..settings.len()).filter(is_missing).map(|factor| &space.factors()[factor].name));
    if !missing.is_empty() {
        return Err(Error::new(format!("no value is given for {missing}"), "set each with --fix NAME=VALUE"));
    }
    Ok(space.centred(settings))
}
