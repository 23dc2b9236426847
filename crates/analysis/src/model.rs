//! Saved models: the files under `models/`.

use std::collections::BTreeMap;
use std::path::Path;

use cavaco_io::{Field, Reading, Source, find_name, suggest};
use cavaco_process::Scope;
use cavaco_regression::censored::CensoredModel;
use cavaco_regression::{LinearModel, Setting, Variable, VariableKind};
use cavaco_report::Cell;
use cavaco_units::{Feed, FeedBasis, Length, Measure, Unit};
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::release::{FORMAT, check_format};
use crate::{roles, words};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct SavedModel {
    format: u32,
    pub title: String,
    pub synthetic: bool,
    #[serde(flatten)]
    pub model: Model,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Model {
    Linear(Linear),
    Life(Life),
}

/// A life distribution with the units of its variables.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Life {
    units: BTreeMap<String, String>,
    pub model: CensoredModel,
    /// The conditions of its tests that are no variables of it.
    #[serde(default, skip_serializing_if = "Scope::is_empty")]
    pub scope: Scope,
}

impl Life {
    /// `unit` is that of the lives, and `fields` are the predictors.
    pub fn new(model: CensoredModel, unit: &str, fields: &[Field]) -> Self {
        let mut units = Linear::new(model.location(), fields).units;
        units.extend((!unit.is_empty()).then(|| (model.location().formula().response().to_owned(), unit.to_owned())));
        Self { units, model, scope: Scope::new() }
    }

    /// Its linear part, which knows the variables and reads their settings.
    pub fn location(&self) -> Linear {
        Linear { units: self.units.clone(), model: self.model.location().clone(), scope: self.scope.clone() }
    }
}

/// A linear model with the units of its variables.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Linear {
    /// By name, for the response and the predictors that have one.
    units: BTreeMap<String, String>,
    pub model: LinearModel,
    /// The conditions of its tests that are no variables of it.
    #[serde(default, skip_serializing_if = "Scope::is_empty")]
    pub scope: Scope,
}

impl Linear {
    pub fn new(model: &LinearModel, fields: &[Field]) -> Self {
        let with_unit = fields.iter().filter(|field| !field.unit().is_empty());
        Self {
            units: with_unit.map(|field| (field.name().to_owned(), field.unit().to_owned())).collect(),
            model: model.clone(),
            scope: Scope::new(),
        }
    }

    /// For a model whose variables are not columns of a table.
    pub fn with_units(model: &LinearModel, units: BTreeMap<String, String>) -> Self {
        Self { units, model: model.clone(), scope: Scope::new() }
    }

    pub fn unit(&self, variable: &str) -> &str {
        self.units.get(variable).map_or("", String::as_str)
    }

    pub fn response(&self) -> &str {
        self.model.formula().response()
    }

    /// The position of the predictor that `name` means.
    pub fn position(&self, name: &str) -> Result<usize> {
        let names: Vec<&str> = self.model.variables().iter().map(|variable| variable.name.as_str()).collect();
        find_name(name, &names)
            .ok_or_else(|| Error::new(format!("the model has no predictor `{name}`"), suggest(name, &names)))
    }

    /// Typed names and values as settings, in the order of the model's variables.
    pub fn settings(&self, given: &[(String, String)]) -> Result<Vec<Option<Setting>>> {
        let mut settings = vec![None; self.model.variables().len()];
        for (name, text) in given {
            let position = self.position(name)?;
            let variable = &self.model.variables()[position];
            let setting = match variable.levels() {
                [] => Setting::Number(self.number(&variable.name, text)?),
                levels => Setting::Level(find_name(text, levels).map_or(text, |level| &levels[level]).clone()),
            };
            if settings[position].replace(setting).is_some() {
                return Err(Error::new(format!("`{name}` is given twice"), "give each predictor one value"));
            }
        }
        Ok(settings)
    }

    /// A typed value of a variable, in the model's unit.
    pub fn number(&self, variable: &str, text: &str) -> Result<f64> {
        if let Ok(feed) = text.parse::<Feed>()
            && let Some(factor) = self.feed_factor(variable, feed.basis(), None)?
        {
            return Ok(factor * feed.length().mm());
        }
        let measure = text.parse::<Measure>();
        let value = match (measure, self.unit(variable)) {
            (Ok(measure), "") if measure.unit().is_some() => Err("the model knows no unit for it".to_owned()),
            (measure, unit) => {
                measure.and_then(|it| it.value_in(&Unit::or_label(unit))).map_err(|error| error.to_string())
            }
        };
        value.map_err(|why| {
            Error::new(
                format!("{variable}={text}: {why}"),
                "a bare number is in the unit of the model, which is metric",
            )
        })
    }

    /// What takes a feed in mm on the basis `given` to a variable, if that is a feed with a basis too.
    ///
    /// `teeth` are those of the cutter in question; without them it is the tested one. Its chip stays the same.
    pub fn feed_factor(&self, variable: &str, given: Option<FeedBasis>, teeth: Option<u32>) -> Result<Option<f64>> {
        let unit = Unit::or_label(self.unit(variable));
        // A plain `fz` is for each tooth too, but only if it is a length.
        let Ok(from_mm) = Unit::or_label(Length::UNIT).conversion_to(&unit) else { return Ok(None) };
        let Some((own, given)) = roles::feed_basis(variable, Some(&unit)).zip(given) else { return Ok(None) };
        let tested = self.scope.teeth().or(teeth);
        let teeth = teeth.or(tested);
        if own == given && teeth == tested {
            return Ok(Some(from_mm.apply(1.0)));
        }
        let Some((teeth, tested)) = teeth.zip(tested) else {
            let step = if own == FeedBasis::Tooth { "divide" } else { "multiply" };
            return Err(Error::new(
                format!("the model's `{variable}` is in {}, and it does not know the number of teeth", own.unit()),
                format!("{step} the feed in {} by the number of teeth, and give it in {}", given.unit(), own.unit()),
            ));
        };
        let chip = Feed::new(Length::from_mm(1.0), Some(given)).per(FeedBasis::Tooth, teeth);
        Ok(Some(from_mm.apply(Feed::new(chip, Some(FeedBasis::Tooth)).per(own, tested).mm())))
    }

    /// Whether a variable is a feed with a basis, so that one on another basis can be converted to it.
    pub fn has_feed_basis(&self, variable: &str) -> bool {
        let unit = Unit::or_label(self.unit(variable));
        Unit::or_label(Length::UNIT).conversion_to(&unit).is_ok() && roles::feed_basis(variable, Some(&unit)).is_some()
    }

    /// `25 to 78 mm/min`, or the levels.
    pub fn tested(&self, variable: &Variable) -> String {
        match &variable.kind {
            VariableKind::Numeric { min, max, .. } => {
                format!("{} to {}", words::number(*min), words::amount(*max, self.unit(&variable.name)))
            }
            VariableKind::Categorical { levels } => words::list(levels),
        }
    }
}

/// A field's value in one row.
pub fn setting_at(field: &Field, row: usize) -> Setting {
    field.number(row).map_or_else(|| Setting::Level(field.labels()[row].clone()), Setting::Number)
}

pub fn setting_cell(setting: &Setting) -> Cell {
    match setting {
        Setting::Number(value) => (*value).into(),
        Setting::Level(level) => level.as_str().into(),
    }
}

impl SavedModel {
    pub fn new(title: String, synthetic: bool, model: Model) -> Self {
        Self { format: FORMAT, title, synthetic, model }
    }

    pub fn open(source: &dyn Source, path: &Path) -> Result<(Self, Reading)> {
        let damaged = |error| {
            Error::new(format!("it is not a saved model: {error}"), "use a file from a report's models/ folder")
        };
        let parse = |text: String| {
            let json: serde_json::Value = serde_json::from_str(&text).map_err(damaged)?;
            check_format(json["format"].as_i64())?;
            serde_json::from_value(json).map_err(damaged)
        };
        let (text, reading) = cavaco_io::read_text_from(source, path)?;
        Ok((parse(text).map_err(|error: Error| error.within(&reading.file))?, reading))
    }
}
