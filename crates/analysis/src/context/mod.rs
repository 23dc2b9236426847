//! What a kind computes from: its data, and the results of earlier analyses.

mod earlier;
mod input;
mod seen;

use cavaco_io::{Extract, Field, Need};
use cavaco_process::{Parameter, Scope};
use cavaco_regression::{Confidence, LinearModel};

use crate::files::Files;
use crate::model::Linear;
use crate::outcome::{Consulted, Outcome};
use crate::request::Request;
use crate::roles;
use seen::Sheet;
pub use seen::conditions_by_row;

/// What changes any response, so that a model without it is an average over its values.
const SETTINGS: [Parameter; 3] = [Parameter::CuttingSpeed, Parameter::Feed, Parameter::Depth];

/// The only way from a kind to its input. All that goes through it is put on record.
pub struct Context<'a> {
    request: &'a Request,
    files: Files<'a>,
    earlier: &'a [Outcome],
    /// The data file, once it has been read.
    sheet: Option<Sheet>,
    consulted: Consulted,
}

impl<'a> Context<'a> {
    pub(crate) fn new(request: &'a Request, files: Files<'a>, earlier: &'a [Outcome]) -> Self {
        Self { request, files, earlier, sheet: None, consulted: Consulted::default() }
    }

    /// The level of every interval.
    pub fn confidence(&self) -> Confidence {
        self.request.report.confidence
    }

    /// The p below which a test counts.
    pub fn significance(&self) -> f64 {
        1.0 - self.confidence().level()
    }

    /// The conditions that the data file shows for the rows of `data`, in columns that are not among its fields.
    pub fn conditions(&self, data: &Extract) -> Scope {
        self.conditions_beside(data, |_| true)
    }

    /// A model that was fitted to `data`, with its units and the conditions that are no variables of it.
    pub fn linear(&self, model: &LinearModel, data: &Extract) -> Linear {
        let mut linear = Linear::new(model, &data.fields);
        // A reduced model has fewer variables than its data has fields.
        let is_variable = |name: &str| model.variables().iter().any(|variable| variable.name == name);
        let seen = self.conditions_beside(data, |name| is_variable(name) || name == model.formula().response());
        // What the fit looked at is no part of an average, in any of its terms, even if it was then dropped.
        let fitted: Vec<Parameter> =
            data.fields.iter().filter_map(|field| roles::parameter(field.name(), field.unit())).collect();
        let is_field = |parameter: Parameter| fitted.iter().any(|own| own.is_like(parameter));
        let is_setting = |parameter: Parameter| SETTINGS.iter().any(|setting| setting.is_like(parameter));
        // The machine's settings add nothing to the cutting speed and the feed.
        linear.scope = Scope::new().and(&seen).averaged_over(|parameter| is_setting(parameter) && !is_field(parameter));
        linear
    }

    fn conditions_beside(&self, data: &Extract, is_used: impl Fn(&str) -> bool) -> Scope {
        let used: Vec<&Field> = data.fields.iter().filter(|field| is_used(field.name())).collect();
        self.sheet.as_ref().map(|sheet| sheet.conditions(&data.rows, &used)).unwrap_or_default()
    }

    pub(crate) fn request(&self) -> &'a Request {
        self.request
    }

    pub(crate) fn into_consulted(mut self) -> Consulted {
        self.warn_of_idle_options();
        self.consulted
    }
}

/// A column of a speed, a size or a time: numbers above zero, converted to `unit`.
pub fn measured(name: &str, unit: &'static str) -> Need {
    Need::numbers(name).in_unit(unit).positive()
}
