//! The fit of a formula, and what follows from it.

pub(super) mod curves;
pub(super) mod power_law;

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Context, Groups, Result};
use cavaco_io::Extract;
use cavaco_regression::reduce::{self, Step};
use cavaco_regression::{Confidence, EquationTerm, FitOptions, Formula, LinearFit};

use super::options::Regress;
use crate::experiments::linear::compute::{self as linear, Adequacy, Fitted, Residuals};
use curves::Curves;
use power_law::PowerLaw;

/// A variance inflated tenfold is the customary sign of collinearity.
pub(super) const HIGH_VIF: f64 = 10.0;

/// One group's fit.
pub(crate) struct Regression {
    /// The response, then the model's variables in their order.
    pub(crate) data: Extract,
    pub(crate) fit: LinearFit,
    /// One for each coefficient.
    pub(crate) terms: Vec<EquationTerm>,
    /// What backward elimination dropped, if it was asked for.
    pub(crate) reduction: Option<Vec<Step>>,
    /// The terms that could be tested.
    pub(crate) tests: Vec<TermTest>,
    /// The coefficients whose variance other predictors inflate beyond [`HIGH_VIF`].
    pub(crate) collinear: Vec<String>,
    pub(crate) power_law: Option<PowerLaw>,
    /// `None` for a model without predictors.
    pub(crate) curves: Option<Curves>,
    pub(crate) adequacy: Adequacy,
    pub(crate) residuals: Residuals,
    /// As it is saved and handed on.
    pub(crate) linear: Linear,
}

pub(crate) struct TermTest {
    pub(crate) term: String,
    pub(crate) p: f64,
    pub(crate) is_significant: bool,
}

impl Regression {
    pub(crate) fn fitted(&self) -> Fitted<'_> {
        Fitted { fit: &self.fit, data: &self.data }
    }

    fn new(context: &mut Context, fit: LinearFit, data: Extract, reduction: Option<Vec<Step>>) -> Self {
        let fitted = Fitted { fit: &fit, data: &data };
        let terms = fit.model().equation();
        let adequacy = Adequacy::of(&fit, context.significance());
        Self {
            tests: tests(&fit, context.significance()),
            collinear: collinear(&fit, &terms),
            power_law: PowerLaw::of(fitted, &terms),
            curves: Curves::of(fitted, context.confidence()),
            residuals: Residuals::of(&fit, context.confidence()),
            linear: adequacy.noted_in(context.linear(fit.model(), &data)),
            adequacy,
            data,
            fit,
            terms,
            reduction,
        }
    }
}

pub(super) fn compute(options: &Regress, context: &mut Context) -> Result<Groups<Regression>> {
    let table = context.table()?;
    let formula = linear::formula(&options.model, &table)?;
    context.each_group(&table, &options.by, &linear::needs(&formula), |context, data| {
        if options.reduce {
            let (fit, steps) = reduced(&formula, &data, context.confidence())?;
            let data = with_fields_of(fit.model().formula(), data);
            return Ok(Regression::new(context, fit, data, Some(steps)));
        }
        let fit = linear::fit(&formula, &data, context.confidence())?;
        Ok(Regression::new(context, fit, data, None))
    })
}

fn reduced(formula: &Formula, data: &Extract, confidence: Confidence) -> Result<(LinearFit, Vec<Step>)> {
    let options = FitOptions::default().with_confidence(confidence);
    let reduced = reduce::backward(formula, &linear::whole_dataset(data), &options, &[]);
    reduced.map_err(|error| linear::with_cells(error, data))
}

/// The fields follow a model's variables, which a reduction leaves fewer and perhaps in another order.
fn with_fields_of(formula: &Formula, mut data: Extract) -> Extract {
    let names = [formula.response()].into_iter().chain(formula.predictors());
    let field = |name: &str| data.fields.iter().find(|field| field.name() == name).cloned();
    data.fields = names.filter_map(field).collect();
    data
}

fn tests(fit: &LinearFit, significance: f64) -> Vec<TermTest> {
    let mut tests = Vec::new();
    for term in &fit.anova().terms {
        if let Some(p) = term.adjusted.and_then(|adjusted| adjusted.p) {
            tests.push(TermTest { term: term.name.clone(), p, is_significant: p < significance });
        }
    }
    tests
}

fn collinear(fit: &LinearFit, terms: &[EquationTerm]) -> Vec<String> {
    let holds = |term: &EquationTerm, variable: &str| term.factors.iter().any(|factor| factor.variable == variable);
    let appears_once = |variable: &str| terms.iter().filter(|term| holds(term, variable)).count() == 1;
    let mut names = Vec::new();
    for (coefficient, term) in fit.coefficients().iter().zip(terms) {
        let is_inflated = coefficient.vif.is_some_and(|vif| vif > HIGH_VIF);
        // A variable is bound to resemble its own powers and products, which harms no prediction.
        if is_inflated && term.factors.iter().all(|factor| appears_once(&factor.variable)) {
            names.push(coefficient.name.clone());
        }
    }
    names
}
