//! Typed names and values, read as the models know them.

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Error, Result};
use cavaco_regression::Setting;
use cavaco_regression::advice::{AdviceError, Space};
use cavaco_units::Measure;

use super::errors::{explained, find};
use crate::experiments::advise::phrases;

/// A value for some of the factors, in their order.
pub(super) type Partial = Vec<Option<Setting>>;

/// A value beyond the tested range that the user gave.
pub(crate) struct Extrapolated {
    pub(crate) factor: usize,
    pub(crate) value: f64,
}

pub(super) struct Reader {
    pub(super) space: Space,
    /// One for each response. They know the units, and convert to them.
    models: Vec<Linear>,
    may_extrapolate: bool,
    pub(super) extrapolated: Vec<Extrapolated>,
}

impl Reader {
    pub(super) fn new(models: Vec<Linear>, may_extrapolate: bool) -> Result<Self> {
        let unit_of = |model: usize, name: &str| models[model].unit(name).to_owned();
        let space = Space::with_units(models.iter().map(|linear| &linear.model), unit_of).map_err(explained)?;
        Ok(Self { space, models, may_extrapolate, extrapolated: Vec::new() })
    }

    /// The first model that has a factor or a response, named exactly. All that have it agree on its unit.
    pub(super) fn model_with(&self, name: &str) -> Result<&Linear> {
        let has_it = |linear: &&Linear| {
            linear.response() == name || linear.model.variables().iter().any(|variable| variable.name == name)
        };
        self.models.iter().find(has_it).ok_or_else(|| explained(AdviceError::UnknownName(name.to_owned())))
    }

    /// A typed value of a factor or a response, in the models' unit. One that does not convert to it is an error.
    pub(super) fn number(&self, name: &str, text: &str) -> Result<f64> {
        self.model_with(name)?.number(name, text)
    }

    fn factor(&self, typed: &str) -> Result<usize> {
        let names: Vec<&str> = self.space.factors().iter().map(|factor| factor.name.as_str()).collect();
        find(typed, &names, "factor")
    }

    pub(super) fn numeric_factor(&self, typed: &str) -> Result<usize> {
        let position = self.factor(typed)?;
        if !self.space.factors()[position].is_numeric() {
            return Err(explained(AdviceError::NotNumeric(typed.to_owned())));
        }
        Ok(position)
    }

    /// Searches `low..high` in place of a factor's tested range.
    pub(super) fn set_range(&mut self, typed: &str, text: &str) -> Result<()> {
        let position = self.numeric_factor(typed)?;
        let no_range =
            || Error::new(format!("{typed}={text} is not a range"), "write it as low..high, the low end first");
        let (low, high) = text.split_once("..").ok_or_else(no_range)?;
        let low = self.factor_value(position, &with_unit_of(low, high))?;
        let high = self.factor_value(position, high)?;
        let name = self.space.factors()[position].name.clone();
        self.space.set_range(&name, low, high).map_err(|_| no_range())
    }

    pub(super) fn settings(&mut self, given: &[(String, String)]) -> Result<Partial> {
        let mut settings = vec![None; self.space.factors().len()];
        for (typed, text) in given {
            let position = self.factor(typed)?;
            let setting = match &self.space.factors()[position].levels[..] {
                [] => Setting::Number(self.factor_value(position, text)?),
                levels => {
                    let level = find(text, levels, &format!("{typed} level"))?;
                    Setting::Level(levels[level].clone())
                }
            };
            if settings[position].replace(setting).is_some() {
                return Err(Error::new(format!("`{typed}` is given twice"), "give each factor one value"));
            }
        }
        Ok(settings)
    }

    /// A value beyond the tested range is refused, or else noted.
    fn factor_value(&mut self, position: usize, text: &str) -> Result<f64> {
        let factor = &self.space.factors()[position];
        let value = self.number(&factor.name, text)?;
        if !factor.was_tested_at(value) {
            if !self.may_extrapolate {
                let remedy = "choose a value inside it, or add --extrapolate";
                return Err(Error::new(phrases::untested(factor, value), remedy));
            }
            self.extrapolated.push(Extrapolated { factor: position, value });
        }
        Ok(value)
    }
}

/// In `30..60 mm/min` the unit holds for both ends. A faulty `high` is left for its own reading to refuse.
fn with_unit_of(low: &str, high: &str) -> String {
    let is_bare = low.trim().parse::<f64>().is_ok();
    let high = high.parse::<Measure>().ok();
    match high.as_ref().and_then(Measure::unit) {
        Some(unit) if is_bare => format!("{low} {unit}"),
        _ => low.to_owned(),
    }
}
