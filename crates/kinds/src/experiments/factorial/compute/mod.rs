//! The effects of a two-level design, and what follows from them.

pub(super) mod experiment;
pub(super) mod means;
pub(super) mod validation;

use cavaco_analysis::model::Linear;
use cavaco_analysis::{Context, Groups, Result};
use cavaco_io::{Need, Table};
use cavaco_process::Flaw;
use cavaco_regression::factorial::{Alias, Effect, FactorialOptions, Terms};

use super::options::Factorial;
use crate::experiments::linear::compute::{self as linear, Adequacy, Residuals};
use experiment::FittedDesign;
use means::Means;
use validation::Validated;

/// One group's analysis.
pub(crate) struct Analysed {
    pub(crate) design: FittedDesign,
    /// The main effects that are aliased, wholly or partly, with others or with two-factor interactions.
    pub(crate) blurred: Vec<String>,
    pub(crate) means: Means,
    /// If it was asked for.
    pub(crate) validated: Option<Validated>,
    pub(crate) adequacy: Adequacy,
    pub(crate) residuals: Residuals,
    /// As it is saved and handed on.
    pub(crate) linear: Linear,
}

pub(super) fn compute(options: &Factorial, context: &mut Context) -> Result<Groups<Analysed>> {
    let table = context.table()?;
    let block = options.block.as_deref();
    let needs = linear::design_needs(&options.response, &options.factors, Need::numbers_or_labels, block);
    let how = FactorialOptions::default().with_confidence(context.confidence()).with_terms(terms(options, &table));
    let validates = options.validate || !options.validate_with.is_empty();
    context.each_group(&table, &options.by, &needs, |context, data| {
        let design = FittedDesign::new(data, options.factors.len(), &how)?;
        let validated = if validates { Validated::new(&design, &options.validate_with)? } else { None };
        let adequacy = Adequacy::of(design.fit.linear_fit(), context.significance());
        let mut linear = adequacy.noted_in(context.linear(design.fit.model(), &design.data));
        // The fit has a term for curvature, and the model that is handed on has none.
        if design.fit.curvature().is_some_and(|curvature| curvature.significant == Some(true)) {
            linear.scope = linear.scope.flawed_by([Flaw::LackOfFit]);
        }
        Ok(Analysed {
            blurred: blurred(design.fit.effects()),
            means: Means::of(&design, context.confidence()),
            validated,
            residuals: Residuals::of(design.fit.linear_fit(), context.confidence()),
            linear,
            adequacy,
            design,
        })
    })
}

fn terms(options: &Factorial, table: &Table) -> Terms {
    let respelt = |term: &String| {
        let names: Vec<String> = term.split(':').map(|name| linear::spelt(name, table)).collect();
        names.join(":")
    };
    match options.order {
        Some(order) => Terms::UpToOrder(order.into()),
        None if options.terms.is_empty() => Terms::Estimable,
        None => Terms::Listed(options.terms.iter().map(respelt).collect()),
    }
}

fn blurred(effects: &[Effect]) -> Vec<String> {
    // Interactions of three or more factors are usually small enough to neglect.
    let is_low_order = |alias: &Alias| alias.order <= 2;
    let is_blurred = |effect: &&Effect| effect.aliases.iter().chain(&effect.partial_aliases).any(is_low_order);
    let main_effects = effects.iter().filter(|effect| effect.factors.len() == 1);
    main_effects.filter(is_blurred).map(|effect| effect.term.clone()).collect()
}
