//! The report of a regression.

mod curves;
mod power_law;

use cavaco_analysis::{Groups, Record, WarningKind, words};

use super::compute::{HIGH_VIF, Regression, TermTest};
use crate::experiments::linear::present as linear;

pub(super) fn present(groups: &Groups<Regression>, record: &mut Record) {
    record.each_group(groups, report);
    record.method(
        "Ordinary least squares by QR, refined in extended precision. Intervals and tests use Student's t and assume \
         independent runs with equal, normal scatter. The model holds over the tested ranges only.",
    );
}

fn report(record: &mut Record, regression: &Regression) {
    let Regression { data, adequacy, residuals, .. } = regression;
    let fitted = regression.fitted();
    if let Some(steps) = &regression.reduction {
        linear::report_reduction(record, fitted, steps);
    }
    linear::describe_readings(record, data);
    linear::show_fitted_equation(record, fitted);
    if let Some(law) = &regression.power_law {
        power_law::report(record, fitted, law);
    }
    if let Some(curves) = &regression.curves {
        curves::draw(record, fitted, curves);
    }
    linear::draw_diagnostics(record, fitted, residuals);
    state_findings(record, regression);

    let units = regression.terms.iter().map(|term| linear::coefficient_unit(term, fitted.scale_unit(), &data.fields));
    linear::report_coefficients(record, "Coefficients", fitted.fit.coefficients().iter().zip(units));
    linear::report_summary(record, fitted, adequacy);
    linear::report_anova(record, fitted, adequacy);
    warn_of_tangled_terms(record, regression);
    linear::warn_if_saturated(record, adequacy);
    linear::report_diagnostics(record, fitted, residuals);
}

fn state_findings(record: &mut Record, regression: &Regression) {
    let name = regression.fitted().scale_name();
    let (clear, unclear): (Vec<_>, Vec<_>) = regression.tests.iter().partition(|test| test.is_significant);
    let listed = |tests: &[&TermTest]| {
        words::list(tests.iter().map(|test| format!("{} ({})", test.term, words::p_value(test.p))))
    };
    if !clear.is_empty() {
        record.finding(format!("{name} depends on {}.", listed(&clear)));
    }
    if !unclear.is_empty() {
        record.finding(format!("The data show no clear effect of {}.", listed(&unclear)));
    }
    let is_exact = regression.fit.summary().residual_sd.is_none_or(|scatter| scatter == 0.0);
    if regression.tests.is_empty() && is_exact {
        record.finding(format!("The model passes through every value of {name}, so nothing can be tested."));
    }
}

fn warn_of_tangled_terms(record: &mut Record, regression: &Regression) {
    for aliased in regression.fit.aliased() {
        let others = words::list(aliased.combination.iter().map(|(name, _)| name));
        let cause = if others.is_empty() {
            "it is zero in every run".to_owned()
        } else {
            format!("in these runs it is a combination of {others}, which take up its effect")
        };
        let symptom = format!("{} is aliased, and was left out of the model", aliased.name);
        record.warn(WarningKind::Aliased, symptom, cause, "drop it, or add runs that vary it by itself");
        record.verdict(format!("aliased.{}", aliased.name), others);
    }
    if !regression.collinear.is_empty() {
        let inflated = words::list(&regression.collinear);
        record.warn(
            WarningKind::Collinear,
            format!("the variance inflation factor of {inflated} is above {HIGH_VIF}"),
            "the predictors vary together, so their separate effects are poorly known",
            "drop one of them, or add runs that vary them independently",
        );
    }
}
