//! The reasons to doubt one group's lives.

use cavaco_analysis::{Record, WarningKind, words};

use super::model::key;
use crate::life::reliability::compute::{LifeScatter, Lives, MOST_CONDITIONS};

pub(super) fn warn(record: &mut Record, group: &LifeScatter) {
    about_conditions(record, group);
    about_lives(record, group);
    about_fit(record, group);
}

fn about_conditions(record: &mut Record, group: &LifeScatter) {
    if group.is_at_centre {
        record.warn(
            WarningKind::Assumption,
            "lives are given with the predictors at their means or first levels",
            format!("more than {MOST_CONDITIONS} conditions were tested"),
            "choose the conditions with --at",
        );
    }
    let linear = group.fitted.saved().location();
    for variable in linear.model.variables() {
        if group.lives.iter().any(|lives| lives.condition.life.outside().contains(&variable.name)) {
            record.warn(
                WarningKind::Extrapolation,
                format!("--at sets {} outside the tested range of {}", variable.name, linear.tested(variable)),
                "another kind of wear may end a tool's life there, which the intervals do not allow for",
                "stay inside the range, or test at the new value",
            );
        }
    }
}

fn about_lives(record: &mut Record, group: &LifeScatter) {
    if group.lives.iter().any(Lives::outlasts_the_tests) {
        let sample = &group.fitted.sample;
        let longest = words::amount(sample.longest_run(), &sample.unit);
        record.warn(
            WarningKind::Extrapolation,
            format!("some lives given are longer than any tool ran, which is {longest}"),
            "they rest on the form of the distribution, not on observed failures",
            "rely on the shorter lives, or run some tools for longer",
        );
    }
    if group.lives.iter().any(Lives::has_undefined) {
        record.warn(
            WarningKind::NotComputed,
            "some lives are left out",
            "the fitted distribution puts them below zero, or beyond what can be computed",
            "use a Weibull or lognormal distribution, and conditions near those tested",
        );
    }
}

fn about_fit(record: &mut Record, LifeScatter { fitted, comparison, .. }: &LifeScatter) {
    if fitted.has_few_failures() {
        let failures = words::number(fitted.fit.failures());
        let tools = words::number(fitted.fit.observations());
        record.warn(
            WarningKind::FewData,
            format!("the fit rests on few failures: {failures} among {tools} tools"),
            "the scatter is poorly known, and the intervals are wide and approximate",
            "run more tools to failure before setting a change interval",
        );
    }
    if let Some((best, gap)) = comparison.best.zip(comparison.clear_gap) {
        record.warn(
            WarningKind::LackOfFit,
            format!("the {best} distribution fits better, by {} in AICc", words::number(gap)),
            "the distributions differ most in the early failures, which set B10",
            format!("compare the results with those of --distribution {}", key(best)),
        );
    }
}
