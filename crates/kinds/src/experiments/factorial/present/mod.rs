//! The report of a two-level design.

mod aliases;
mod cube;
mod design;
mod effect_plots;
mod effects;
mod levels;
mod mean_plots;
mod validation;

use cavaco_analysis::{Groups, Record};
use cavaco_regression::Coding;
use cavaco_regression::factorial::Factor;
use cavaco_report::Math;

use super::compute::Analysed;
use super::compute::experiment::FittedDesign;
use crate::experiments::linear::present as linear;

pub(super) fn present(groups: &Groups<Analysed>, record: &mut Record) {
    record.each_group(groups, report);
    record.method(
        "Factors are coded −1 at their low level and +1 at their high one, and the model is fitted by least squares. \
         An effect is twice its coded coefficient: the change in the response from low to high. The equation holds \
         between the levels only.",
    );
}

fn report(record: &mut Record, analysed: &Analysed) {
    let Analysed { design, blurred, means, validated, adequacy, residuals, .. } = analysed;
    let fitted = design.fitted();
    linear::describe_readings(record, &design.data);
    design::describe(record, design);
    show_equations(record, design);
    effect_plots::draw(record, design);
    mean_plots::draw(record, design, means);
    linear::draw_diagnostics(record, fitted, residuals);
    effects::report(record, design);
    aliases::report(record, &design.fit, blurred);
    linear::report_summary(record, fitted, adequacy);
    linear::report_anova(record, fitted, adequacy);
    if let Some(validated) = validated {
        validation::report(record, design, validated);
    }
    linear::report_diagnostics(record, fitted, residuals);
}

fn show_equations(record: &mut Record, design: &FittedDesign) {
    let title = "In coded units, each x from −1 to +1";
    linear::show_coded_equation(record, design.fitted(), title, &design.fit.coded_equation());

    // Data that came already coded would give the same equation twice.
    let is_coded = |Coding { centre, half_range }| centre == 0.0 && half_range == 1.0;
    if design.fit.factors().iter().filter_map(Factor::coding).all(is_coded) {
        return;
    }
    let Some(terms) = design.fit.natural_equation() else { return };
    // Labels have no natural unit, and stay at −1 and +1.
    let variable = |name: &str| match design.factor(design.position(name)).coding() {
        Some(_) => Math::variable(name),
        None => linear::coded_variable(name),
    };
    linear::show_natural_equation(record, design.fitted(), &terms, variable);
}
