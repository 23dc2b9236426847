//! Several models over one set of factors.

use cavaco_io::{find_name, suggest};
use cavaco_regression::optimise::{Band, Bound};
use cavaco_regression::{Confidence, Setting, VariableKind};
use cavaco_units::Measure;

use cavaco_analysis::Unsplit;
use cavaco_analysis::model::Linear;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

/// A value for some of the factors, in their order.
pub(super) type Partial = Vec<Option<Setting>>;

pub(super) struct Factor {
    pub(super) name: String,
    pub(super) unit: String,
    /// What every model that has it was tested over.
    tested: (f64, f64),
    /// What is searched and drawn.
    pub(super) range: (f64, f64),
    /// Empty for a number.
    pub(super) levels: Vec<String>,
    /// The first response that has it.
    owner: usize,
}

pub(super) struct Response {
    pub(super) linear: Linear,
    /// The position among the factors of each of its variables.
    pub(super) factors: Vec<usize>,
}

pub(super) struct Space {
    pub(super) factors: Vec<Factor>,
    pub(super) responses: Vec<Response>,
    extrapolate: bool,
}

impl Factor {
    pub(super) fn heading(&self) -> String {
        words::heading(&self.name, &self.unit)
    }

    /// `N = 500 rpm`.
    pub(super) fn at(&self, setting: &Setting) -> String {
        match setting {
            Setting::Number(value) => format!("{} = {}", self.name, words::amount(*value, &self.unit)),
            Setting::Level(level) => format!("{} = {level}", self.name),
        }
    }

    pub(super) fn span(&self, (low, high): (f64, f64)) -> String {
        format!("{} to {}", words::number(low), words::amount(high, &self.unit))
    }

    pub(super) fn was_tested_at(&self, value: f64) -> bool {
        // A change of unit rounds.
        let slack = 1e-12 * self.tested.0.abs().max(self.tested.1.abs());
        (self.tested.0 - slack..=self.tested.1 + slack).contains(&value)
    }

    /// The middle of its range, or its first level.
    pub(super) fn centre(&self) -> Setting {
        self.levels.first().cloned().map_or(Setting::Number(self.range.0.midpoint(self.range.1)), Setting::Level)
    }

    fn narrow(&mut self, other: &Self) -> Result<()> {
        let is_numeric = self.levels.is_empty();
        if self.unit != other.unit || is_numeric != other.levels.is_empty() {
            let cause = format!("the models differ in the unit or the kind of `{}`", self.name);
            return Err(Error::new(cause, "fit them to columns in one unit, all as numbers or all as labels"));
        }
        self.tested = (self.tested.0.max(other.tested.0), self.tested.1.min(other.tested.1));
        self.range = self.tested;
        self.levels.retain(|level| other.levels.contains(level));
        if if is_numeric { self.tested.0 > self.tested.1 } else { self.levels.is_empty() } {
            let cause = format!("no value of `{}` was tested for all the models", self.name);
            return Err(Error::new(cause, "combine models whose trials overlap"));
        }
        Ok(())
    }
}

impl Response {
    pub(super) fn name(&self) -> &str {
        self.linear.response()
    }

    pub(super) fn unit(&self) -> &str {
        self.linear.unit(self.name())
    }

    /// Its own variables' part of a point.
    pub(super) fn settings(&self, point: &[Setting]) -> Vec<Setting> {
        self.factors.iter().map(|&factor| point[factor].clone()).collect()
    }

    /// The band, or the fitted value alone if the model has no scatter.
    pub(super) fn band(&self, bound: Bound, confidence: Confidence) -> Band {
        Band::new(&self.linear.model, bound, confidence).unwrap_or_else(|| Band::mean(&self.linear.model))
    }
}

impl Space {
    pub(super) fn new(models: Vec<Linear>, extrapolate: bool) -> Result<Self> {
        let mut space = Self { factors: Vec::new(), responses: Vec::new(), extrapolate };
        for (owner, linear) in models.into_iter().enumerate() {
            let mut positions = Vec::new();
            for variable in linear.model.variables() {
                let tested = match variable.kind {
                    VariableKind::Numeric { min, max, .. } => (min, max),
                    VariableKind::Categorical { .. } => (0.0, 0.0),
                };
                let (name, unit) = (variable.name.clone(), linear.unit(&variable.name).to_owned());
                let factor = Factor { name, unit, tested, range: tested, levels: variable.levels().to_vec(), owner };
                let known = space.factors.iter().position(|known| known.name == factor.name);
                positions.push(known.unwrap_or(space.factors.len()));
                match known {
                    Some(known) => space.factors[known].narrow(&factor)?,
                    None => space.factors.push(factor),
                }
            }
            space.responses.push(Response { linear, factors: positions });
        }
        let names = space.names();
        match names.iter().enumerate().find(|(position, name)| names[..*position].contains(name)) {
            Some((_, name)) => Err(Error::new(
                format!("`{name}` is the response of one model, and appears in another too"),
                "give one model for each response, in the factors that you set",
            )),
            None => Ok(space),
        }
    }

    /// The factors, and then the responses.
    pub(super) fn names(&self) -> Vec<&str> {
        self.factors.iter().map(|it| it.name.as_str()).chain(self.responses.iter().map(Response::name)).collect()
    }

    /// The model that knows the unit of one of the [`names`](Self::names).
    pub(super) fn owner(&self, position: usize) -> &Linear {
        &self.responses[self.factors.get(position).map_or_else(|| position - self.factors.len(), |it| it.owner)].linear
    }

    pub(super) fn factor(&self, name: &str) -> Result<usize> {
        find(name, &self.names()[..self.factors.len()], "factor")
    }

    pub(super) fn numeric_factor(&self, name: &str) -> Result<usize> {
        let position = self.factor(name)?;
        match self.factors[position].levels.is_empty() {
            true => Ok(position),
            false => Err(Error::new(format!("`{name}` holds labels, not numbers"), "set it with --fix")),
        }
    }

    /// Searches `low..high` in place of a factor's tested range.
    pub(super) fn restrict(&mut self, context: &mut Unsplit, name: &str, text: &str) -> Result<()> {
        let position = self.numeric_factor(name)?;
        let wrong = || Error::new(format!("{name}={text} is not a range"), "write it as low..high, the low end first");
        let (low, high) = text.split_once("..").ok_or_else(wrong)?;
        let unit = high.parse::<Measure>().ok().and_then(|high| high.unit().cloned());
        let low = unit.filter(|_| low.trim().parse::<f64>().is_ok()).map_or(low.to_owned(), |it| format!("{low} {it}"));
        let range = (self.number(context, position, &low)?, self.number(context, position, high)?);
        self.factors[position].range = Some(range).filter(|(low, high)| low < high).ok_or_else(wrong)?;
        Ok(())
    }

    pub(super) fn read(&self, context: &mut Unsplit, given: &[(String, String)]) -> Result<Partial> {
        let mut settings = vec![None; self.factors.len()];
        for (name, text) in given {
            let position = self.factor(name)?;
            let setting = match &self.factors[position].levels[..] {
                [] => Setting::Number(self.number(context, position, text)?),
                levels => Setting::Level(levels[find(text, levels, &format!("{name} level"))?].clone()),
            };
            if settings[position].replace(setting).is_some() {
                return Err(Error::new(format!("`{name}` is given twice"), "give each factor one value"));
            }
        }
        Ok(settings)
    }

    fn number(&self, context: &mut Unsplit, position: usize, text: &str) -> Result<f64> {
        let factor = &self.factors[position];
        let value = self.owner(position).number(&factor.name, text)?;
        if !factor.was_tested_at(value) {
            let (at, tested) = (factor.at(&Setting::Number(value)), factor.span(factor.tested));
            let symptom = format!("{at} is outside the tested range of {tested}");
            if !self.extrapolate {
                return Err(Error::new(symptom, "choose a value inside it, or add --extrapolate"));
            }
            let cause = "no trial shows that the model holds there, and the intervals assume that it does";
            context.warn(WarningKind::Extrapolation, symptom, cause, "confirm the result with a trial");
        }
        Ok(value)
    }

    /// The point, if it lacks no factor but `solved`, which is put at its centre.
    pub(super) fn complete(&self, partial: &Partial, solved: Option<usize>) -> Result<Vec<Setting>> {
        let missing = (0..partial.len()).filter(|&it| partial[it].is_none() && Some(it) != solved);
        match words::list(missing.map(|it| &self.factors[it].name)) {
            missing if missing.is_empty() => Ok(self.centred(partial)),
            missing => Err(Error::new(format!("no value is given for {missing}"), "set each with --fix NAME=VALUE")),
        }
    }

    pub(super) fn centred(&self, partial: &Partial) -> Vec<Setting> {
        partial.iter().zip(&self.factors).map(|(set, factor)| set.clone().unwrap_or_else(|| factor.centre())).collect()
    }

    /// `N = 500 rpm and ap = 6 mm`, without the factors in `except`.
    pub(super) fn describe(&self, point: &[Setting], except: &[usize]) -> String {
        words::list((0..point.len()).filter(|it| !except.contains(it)).map(|it| self.factors[it].at(&point[it])))
    }
}

pub(super) fn find(name: &str, names: &[impl AsRef<str>], what: &str) -> Result<usize> {
    find_name(name, names).ok_or_else(|| Error::new(format!("there is no {what} `{name}`"), suggest(name, names)))
}
