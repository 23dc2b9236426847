//! A roughness model, with its variables matched to the parameters of the cut.

use cavaco_analysis::model::Linear;
use cavaco_analysis::roles::Candidate;
use cavaco_analysis::{Context, Error, Result, roles};
use cavaco_process::models::{Roughness, RoughnessInput};
use cavaco_process::window::{Limit, Plane, Quantity, Window};
use cavaco_process::{Hold, Operation, Parameter, ProcessError, Range, Scope};
use cavaco_regression::{Setting, Variable, VariableKind};
use cavaco_units::{FeedBasis, Unit};

use super::limits::above_zero;
use crate::window::options::RoughnessFlags;

/// The parameters that a variable may follow, as `--map` spells them.
const MAPPABLE: [(&str, Parameter); 9] = [
    ("spindle-speed", Parameter::SpindleSpeed),
    ("cutting-speed", Parameter::CuttingSpeed),
    ("feed-rate", Parameter::FeedRate),
    ("feed-per-tooth", Parameter::FeedPerTooth),
    ("feed-per-revolution", Parameter::FeedPerRevolution),
    ("depth", Parameter::Depth),
    ("radial-depth", Parameter::RadialDepth),
    ("diameter", Parameter::Diameter),
    ("teeth", Parameter::Teeth),
];
/// Those that are the same all over any chart.
const OF_THE_TOOL: [Parameter; 3] = [Parameter::RadialDepth, Parameter::Diameter, Parameter::Teeth];
const SPELLINGS: &str = "spindle-speed, cutting-speed, feed-rate, feed-per-tooth, feed-per-revolution, depth, \
                         radial-depth, diameter or teeth";

/// The roughness model, and how each of its variables was read.
pub(in crate::window) struct Finish {
    pub(in crate::window) linear: Linear,
    /// In the order of the model's variables.
    pub(in crate::window) variables: Vec<Matched>,
}

pub(in crate::window) enum Matched {
    Fixed { setting: Setting, is_untested: bool, looks_like: Option<Parameter> },
    Follows { parameter: Parameter, unit: String },
}

pub(super) fn add(
    flags: &RoughnessFlags,
    extrapolate: bool,
    context: &mut Context,
    window: &mut Window,
) -> Result<Option<Finish>> {
    let Some(linear) = open(flags, context)? else { return Ok(None) };
    let mut matcher =
        Matcher { linear: &linear, plane: window.plane(), extrapolate, taken: Vec::new(), fixed: Scope::new() };
    let given = linear.settings(&flags.fix)?.into_iter().zip(mapped(flags, &linear)?);
    let variables = linear.model.variables().iter().zip(given);
    let matched = variables.map(|(variable, (fixed, mapped))| matcher.matched(variable, fixed, mapped));
    let (variables, inputs) = Error::collect(matched)?.into_iter().unzip();

    let most = flags.max_roughness.as_ref().map(|text| linear.number(linear.response(), text)).transpose()?;
    above_zero("--max-roughness", most)?;
    let conditions = matcher.fixed.and(&linear.scope);
    window.set_roughness(Roughness::new(linear.model.clone(), inputs, context.confidence()).under(&conditions))?;
    if let Some(most) = most {
        let limited = if flags.prediction_bound { Quantity::RoughnessBound } else { Quantity::Roughness };
        window.limit(Limit::at_most(limited, most)).map_err(|error| match error {
            ProcessError::NoScatter => Error::new(error, "fit it to more runs, or leave out --prediction-bound"),
            ProcessError::LowConfidence => Error::new(error, "raise --confidence"),
            other => other.into(),
        })?;
    }
    Ok(Some(Finish { linear, variables }))
}

fn open(flags: &RoughnessFlags, context: &mut Context) -> Result<Option<Linear>> {
    match (&flags.roughness, &flags.roughness_file) {
        (Some(id), _) => context.take_one(id).map(Some),
        (None, Some(file)) => context.saved_linear(file).map(Some),
        (None, None) if flags.max_roughness.is_none() && flags.map.is_empty() && flags.fix.is_empty() => Ok(None),
        (None, None) => Err(Error::new(
            "--max-roughness, --map and --fix need a roughness model",
            "give --roughness or --roughness-file",
        )),
    }
}

/// What `--map` says of each of the model's variables.
fn mapped(flags: &RoughnessFlags, linear: &Linear) -> Result<Vec<Option<Parameter>>> {
    let mut parameters = vec![None; linear.model.variables().len()];
    for (name, text) in &flags.map {
        let Some(&(_, parameter)) = MAPPABLE.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(text)) else {
            return Err(Error::new(format!("`{text}` is no setting of the cut"), format!("write {SPELLINGS}")));
        };
        if parameters[linear.position(name)?].replace(parameter).is_some() {
            return Err(Error::new(format!("`{name}` is mapped twice"), "map it once"));
        }
    }
    Ok(parameters)
}

struct Matcher<'a> {
    linear: &'a Linear,
    plane: &'a Plane,
    extrapolate: bool,
    /// The parameters that earlier variables follow.
    taken: Vec<Parameter>,
    /// The parameters of the tool at which variables were fixed.
    fixed: Scope,
}

impl Matcher<'_> {
    fn matched(
        &mut self,
        variable: &Variable,
        fixed: Option<Setting>,
        mapped: Option<Parameter>,
    ) -> Result<(Matched, RoughnessInput)> {
        let name = &variable.name;
        let of_the_tool = self.of_the_tool(variable);
        let followed = of_the_tool.filter(|_| fixed.is_none() && variable.levels().is_empty());
        let parameter = mapped.or_else(|| self.recognised(name)).or(followed);
        match (fixed, parameter) {
            (Some(_), _) if mapped.is_some() => {
                Err(Error::new(format!("`{name}` is both mapped and fixed"), "do one or the other"))
            }
            (Some(setting), looks_like) => {
                let is_untested = self.is_untested(variable, &setting)?;
                if let Some(parameter) = of_the_tool {
                    let value = self.value_of(name, &setting, parameter).map(Range::single);
                    self.fixed = self.fixed.clone().with(parameter, value, Hold::Noted);
                }
                let input = RoughnessInput::Fixed(setting.clone());
                Ok((Matched::Fixed { setting, is_untested, looks_like }, input))
            }
            (None, Some(parameter)) if variable.levels().is_empty() => self.follow(name, parameter),
            (None, Some(parameter)) => Err(Error::new(
                format!(
                    "the roughness model knows `{name}` only at the levels {}, and the window needs any {}",
                    self.linear.tested(variable),
                    parameter.name()
                ),
                "fit the trials with `regress` or `surface`, which take such a factor as a number, and name that model",
            )),
            _ => Err(Error::new(
                format!(
                    "it is not clear what the roughness model's `{name}` is (tested: {})",
                    self.linear.tested(variable)
                ),
                format!("give --fix {name}=VALUE, or for a number --map {name}=SETTING, with {SPELLINGS}"),
            )),
        }
    }

    fn recognised(&self, name: &str) -> Option<Parameter> {
        match roles::parameter(name, self.linear.unit(name))? {
            // With one tooth it does not matter what a plain feed is for.
            Parameter::Feed => (self.plane.centre().teeth == Some(1)).then(|| self.plane.feed()),
            parameter => (!OF_THE_TOOL.contains(&parameter)).then_some(parameter),
        }
    }

    /// The parameter of this window's tool that a variable is, if it is one.
    fn of_the_tool(&self, variable: &Variable) -> Option<Parameter> {
        let is_milling = self.plane.operation() == Operation::Milling;
        let parameter = match Candidate::of(&variable.name, self.linear.unit(&variable.name))? {
            Candidate::Certainly(parameter) => parameter,
            Candidate::TeethOrPieces => Parameter::Teeth,
            open @ Candidate::DepthOrDiameter => {
                let VariableKind::Numeric { min, max, .. } = variable.kind else { return None };
                let in_mm = |end| self.value_of(&variable.name, &Setting::Number(end), Parameter::Diameter);
                roles::settle(open, Range::new(in_mm(min)?, in_mm(max)?), std::iter::empty())?
            }
        };
        (OF_THE_TOOL.contains(&parameter) && (is_milling || parameter == Parameter::Diameter)).then_some(parameter)
    }

    /// A variable's setting in the unit of the parameter that it is.
    fn value_of(&self, name: &str, setting: &Setting, parameter: Parameter) -> Option<f64> {
        let value = match setting {
            Setting::Number(value) => *value,
            Setting::Level(level) => level.parse().ok()?,
        };
        Unit::or_label(self.linear.unit(name)).convert(value, &Unit::or_label(parameter.unit())).ok()
    }

    /// Refuses a value outside the tested range, unless that is asked for.
    fn is_untested(&self, variable: &Variable, setting: &Setting) -> Result<bool> {
        let (Setting::Number(value), VariableKind::Numeric { min, max, .. }) = (setting, &variable.kind) else {
            return Ok(false);
        };
        let is_untested = !(*min..=*max).contains(value);
        if is_untested && !self.extrapolate {
            let cause = format!("`{}` is fixed outside the tested {}", variable.name, self.linear.tested(variable));
            return Err(Error::new(cause, "stay inside the range, or give --extrapolate"));
        }
        Ok(is_untested)
    }

    fn follow(&mut self, name: &str, parameter: Parameter) -> Result<(Matched, RoughnessInput)> {
        let meaning = parameter.name();
        if self.plane.centre().value(parameter).is_none() {
            return Err(Error::new(format!("this window has no {meaning}"), format!("give --fix {name}=VALUE")));
        }
        if self.taken.contains(&parameter) {
            let cause = format!("`{name}` and another variable both read as the {meaning}");
            return Err(Error::new(cause, "settle them with --map or --fix"));
        }
        self.taken.push(parameter);
        let unit = Some(self.linear.unit(name)).filter(|unit| !unit.is_empty()).unwrap_or(parameter.unit());
        // With several teeth, a unit of the other basis contradicts the map.
        let has_teeth = self.plane.centre().teeth != Some(1);
        let own_unit = parameter.feed_basis().filter(|_| has_teeth).map_or(parameter.unit(), FeedBasis::unit);
        let conversion = Unit::or_label(own_unit)
            .conversion_to(&Unit::or_label(unit))
            .map_err(|_| Error::new(format!("`{name}` is in {unit}, so it is no {meaning}"), "correct --map"))?;
        Ok((Matched::Follows { parameter, unit: unit.to_owned() }, RoughnessInput::Follows(parameter, conversion)))
    }
}
