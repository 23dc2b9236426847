//! Taylor's law over all the edges of a group.

use cavaco_analysis::{Record, words};
use cavaco_report::{Equation, Math};
use cavaco_tool_life::laws::TaylorLaw;
use cavaco_units::CuttingSpeed;

use crate::life::taylor::compute::{FittedLaw, Law, Overall};

pub(super) fn quantities(record: &mut Record, overall: &Overall) {
    record.quantity("edges", "", overall.lasted);
    record.quantity("censored", "", overall.censored);
    record.quantity("x_from_counts", "", overall.x_from_counts);
    let Some(fitted) = overall.fitted() else { return };
    let (low, high) = fitted.fit.tested_speeds();
    record.quantity("x", "", fitted.x);
    record.quantity("ln_k", "", fitted.ln_k);
    record.quantity("k", "", fitted.k);
    record.quantity("n", "", fitted.n);
    record.quantity("c", CuttingSpeed::UNIT, fitted.c);
    record.quantity("v15", CuttingSpeed::UNIT, fitted.v15);
    record.quantity("scatter", "", fitted.fit.scatter());
    record.quantity("lowest_speed", CuttingSpeed::UNIT, low.m_per_min());
    record.quantity("highest_speed", CuttingSpeed::UNIT, high.m_per_min());
}

pub(super) fn sentence(overall: &Overall) -> Option<String> {
    match &overall.law {
        Law::Fitted(fitted) => Some(fitted_sentence(fitted)),
        Law::ExponentOnly(x) => Some(format!("The piece counts give x = {}.", words::estimate(*x, ""))),
        Law::NotFitted(_) => None,
    }
}

fn fitted_sentence(fitted: &FittedLaw) -> String {
    let (low, high) = fitted.fit.tested_speeds();
    let tested = format!("{} to {} m/min", words::number(low.m_per_min()), words::number(high.m_per_min()));
    let exponent = words::estimate(fitted.x, "");
    let Some(v15) = fitted.v15 else {
        return format!("From {tested}, life hardly falls with speed, or rises: x = {exponent}.");
    };
    if fitted.x.interval.is_some() && v15.interval.is_none() {
        return format!("From {tested}, the edges do not clearly show life falling with speed: x = {exponent}.");
    }
    let speed = words::estimate(v15, CuttingSpeed::UNIT);
    let outside = if fitted.untested_v15().is_some() { ", outside that range" } else { "" };
    format!("From {tested}, x = {exponent}, and an edge lasts 15 min at {speed}{outside}.")
}

/// The law in both notations.
pub(super) fn equations(record: &mut Record, law: TaylorLaw) {
    let speed = || Math::variable("v");
    let life = || Math::variable("T");
    let k = law.ln_k().exp();
    if k.is_normal() {
        let right = Math::product([Math::Number(k), speed().pow(-law.x())]);
        record.equation(Equation::new("Taylor's law, with T in min and v in m/min", life(), right));
    }
    if law.x() > 0.0 && law.c().is_normal() {
        let left = Math::product([speed(), life().pow(law.n())]);
        record.equation(Equation::new("The same law, solved for C", left, Math::Number(law.c())));
    }
}
