//! The models to ask: fitted here, handed on, or saved.

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Context, Error, GroupName, Groups, Result};
use cavaco_io::Extract;
use cavaco_regression::LinearFit;

use crate::experiments::advise::options::Advise;
use crate::experiments::linear::compute::{self as linear, Adequacy, Fitted};

/// A model that was fitted to the analysis's own data.
pub(crate) struct OwnFit {
    data: Extract,
    fit: LinearFit,
    pub(crate) adequacy: Adequacy,
    pub(crate) linear: Linear,
}

impl OwnFit {
    pub(crate) fn fitted(&self) -> Fitted<'_> {
        Fitted { fit: &self.fit, data: &self.data }
    }
}

/// The fits that were made here, and all the models, theirs first.
pub(super) fn gather(options: &Advise, context: &mut Context) -> Result<(Groups<OwnFit>, Vec<Linear>)> {
    let takes_others = !options.from.is_empty() || !options.model_file.is_empty();
    if options.model.is_empty() && (context.has_data() || !takes_others) {
        let remedy = "give a data file with --model, or else --model-file or --from without one";
        return Err(Error::new("no model is given to fit", remedy));
    }
    let fits = Groups::from(fit_each(&options.model, context)?);
    let mut models: Vec<Linear> = fits.values().map(|own| own.linear.clone()).collect();
    for own in &mut models {
        // A lack of fit is told once, with the fit.
        own.scope = own.scope.unflawed();
    }
    for id in &options.from {
        models.push(context.take_one(id)?);
    }
    for path in &options.model_file {
        models.push(context.saved_linear(path)?);
    }
    Ok((fits, models))
}

fn fit_each(formulas: &[String], context: &mut Context) -> Result<Vec<(GroupName, OwnFit)>> {
    if formulas.is_empty() {
        return Ok(Vec::new());
    }
    let table = context.table()?;
    let mut fits = Vec::new();
    for text in formulas {
        let formula = linear::formula(text, &table)?;
        let data = context.extract(&table, &linear::needs(&formula))?;
        let fit = linear::fit(&formula, &data, context.confidence())?;
        let adequacy = Adequacy::of(&fit, context.significance());
        let linear = adequacy.noted_in(context.linear(fit.model(), &data));
        // Several fits are told apart by their responses, as groups are by their labels.
        let response = if formulas.len() > 1 { formula.response() } else { "" };
        let name = GroupName { key: response.to_owned(), label: response.to_owned() };
        fits.push((name, OwnFit { data, fit, adequacy, linear }));
    }
    Ok(fits)
}
