//! A fit beside its rows, and the model that it hands on.

use cavaco_analysis::Result;
use cavaco_io::{Extract, Field};
use cavaco_regression::{Confidence, FitOptions, Formula, LinearFit, Setting, Variable, VariableKind};

use super::columns::{whole_dataset, with_cells};

/// A fit beside the rows that it was made from. The first field is the response.
#[derive(Clone, Copy)]
pub(crate) struct Fitted<'a> {
    pub(crate) fit: &'a LinearFit,
    pub(crate) data: &'a Extract,
}

impl<'a> Fitted<'a> {
    pub(crate) fn response(self) -> &'a Field {
        &self.data.fields[0]
    }

    /// The field of a predictor, counted from 0.
    pub(crate) fn predictor(self, position: usize) -> &'a Field {
        &self.data.fields[position + 1]
    }

    /// The response as the model sees it, such as `log(Ra)`.
    pub(crate) fn scale_name(self) -> String {
        let name = self.response().name();
        match self.fit.model().response_transform() {
            Some(transform) => transform.label(name),
            None => name.to_owned(),
        }
    }

    /// The unit on the model's scale. A transform removes it.
    pub(crate) fn scale_unit(self) -> &'a str {
        match self.fit.model().response_transform() {
            Some(_) => "",
            None => self.response().unit(),
        }
    }
}

/// Fits `formula` to the fields that it needs, naming the cells at which it is undefined.
pub(crate) fn fit(formula: &Formula, data: &Extract, confidence: Confidence) -> Result<LinearFit> {
    let options = FitOptions::default().with_confidence(confidence);
    LinearFit::with_options(formula, &whole_dataset(data), &options).map_err(|error| with_cells(error, data))
}

/// Each number at its mean, and each label at its first level.
pub(crate) fn centre(variables: &[Variable]) -> Vec<Setting> {
    let centre = |variable: &Variable| match &variable.kind {
        VariableKind::Numeric { mean, .. } => Setting::Number(*mean),
        VariableKind::Categorical { levels } => Setting::Level(levels[0].clone()),
    };
    variables.iter().map(centre).collect()
}
