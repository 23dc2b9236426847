//! The effects: their quantities, their table and what they say.

use cavaco_regression::factorial::{Effect, Level};
use cavaco_report::{Cell, Table, row};

use super::Analysed;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{WarningKind, words};

/// Significant effects beyond these many share one sentence.
const DESCRIBED: usize = 6;

pub(super) fn report(context: &mut Unsplit, analysed: &Analysed) {
    let (fit, unit) = (analysed.fit, analysed.response().unit());
    let heading = words::heading("effect", unit);
    let columns = ["term", &heading, "standard error", "lower", "upper", "t", "p", "coded coefficient"];
    let mut table = Table::new("effects", format!("Effects, with {} intervals", context.level()), columns);
    context.headline("intercept", unit, fit.intercept());
    for Effect { term, estimate, t, p, .. } in fit.effects() {
        let [lower, upper] = interval_cells(*estimate);
        table.push(row![
            &**term,
            estimate.value,
            estimate.standard_error,
            lower,
            upper,
            *t,
            Cell::probability(*p),
            estimate.value / 2.0
        ]);
        context.quantity(format!("effect.{term}"), unit, *estimate);
        context.quantity(format!("effect.{term}.t"), "", *t);
        context.quantity(format!("effect.{term}.p"), "", *p);
        context.quantity(format!("coefficient.{term}"), unit, estimate.scaled(0.5));
    }
    context.show(table, Prominence::Summary);
    state_findings(context, analysed);
    report_error(context, analysed);
    report_curvature(context, analysed);
}

/// The largest first, in standard errors.
pub(super) fn by_size<'a>(analysed: &Analysed<'a>) -> Vec<&'a Effect> {
    let mut effects: Vec<&Effect> = analysed.fit.effects().iter().collect();
    effects.sort_by(|a, b| b.standardised.abs().total_cmp(&a.standardised.abs()));
    effects
}

fn state_findings(context: &mut Unsplit, analysed: &Analysed) {
    let (name, unit) = (analysed.response().name(), analysed.response().unit());
    let (clear, unclear): (Vec<&Effect>, Vec<&Effect>) =
        by_size(analysed).into_iter().partition(|it| it.significant != Some(false));
    for effect in clear.iter().take(DESCRIBED) {
        let value = effect.estimate.value;
        context.finding(match &effect.factors[..] {
            [factor] => {
                let position = analysed.position(factor);
                let (low, high) =
                    (analysed.level(position, Level::Low), analysed.level_with_unit(position, Level::High));
                let size = words::estimate(effect.estimate.scaled(value.signum()), unit);
                format!(
                    "Taking {factor} from {low} to {high} {} {name} by {size}.",
                    if value < 0.0 { "lowers" } else { "raises" }
                )
            }
            factors => format!(
                "{} interact, by {}: what one does to {name} depends on the {}.",
                words::list(factors),
                words::estimate(effect.estimate, unit),
                if factors.len() == 2 { "other" } else { "others" }
            ),
        });
    }
    if clear.len() > DESCRIBED {
        context.finding(format!(
            "Smaller effects: {}.",
            words::list(clear[DESCRIBED..].iter().map(|effect| &effect.term))
        ));
    }
    if !unclear.is_empty() {
        let terms = words::list(unclear.iter().map(|effect| &effect.term));
        context.finding(format!("At {} confidence, {terms} cannot be told from noise.", context.level()));
    }
}

fn report_error(context: &mut Unsplit, analysed: &Analysed) {
    let unit = analysed.response().unit();
    let remedy = "replicate the design, or drop high interactions with --order so that they measure the noise";
    let error = match analysed.fit.error_estimate() {
        Ok(error) => error,
        Err(reason) => {
            return context.warn(
                WarningKind::FewData,
                "the effects cannot be tested",
                reason.to_string(),
                reason.remedy(),
            );
        }
    };
    let Some(lenth) = error.lenth else { return };
    context.headline("lenth.pseudo_standard_error", unit, error.standard_error);
    context.headline("lenth.margin", unit, error.margin);
    context.headline("lenth.simultaneous_margin", unit, lenth.simultaneous_margin);
    context.finding(format!(
        "No scatter is left to test against, so Lenth's method takes the small effects for noise: one beyond {} counts.",
        words::amount(error.margin, unit)
    ));
    if lenth.few_effects {
        context.warn(
            WarningKind::FewData,
            "Lenth's method has fewer than seven effects to work with",
            "real effects may pass for noise",
            remedy,
        );
    }
    if lenth.non_orthogonal {
        context.warn(
            WarningKind::Unbalanced,
            "the p values are rough",
            "Lenth's method assumes independent effects, and these are not",
            remedy,
        );
    }
}

fn report_curvature(context: &mut Unsplit, analysed: &Analysed) {
    let unit = analysed.response().unit();
    let Some(curvature) = analysed.fit.curvature() else {
        if analysed.fit.design().centre_points > 0 {
            let cause = "no block holds both centre points and corners";
            context.warn(WarningKind::Aliased, "curvature cannot be tested", cause, "run centre points in every block");
        }
        return;
    };
    context.headline("curvature", unit, curvature.estimate);
    context.headline("curvature.p", "", curvature.p);
    let gap = words::estimate(curvature.estimate, unit);
    let verdict = match curvature.significant {
        Some(true) => ": the response is curved",
        Some(false) => ", which shows no clear curvature",
        None => "",
    };
    context.finding(format!("The centre points differ from the mean of the corners by {gap}{verdict}."));
    if curvature.significant == Some(true) {
        context.warn(
            WarningKind::Curvature,
            format!(
                "the equation is off by {} at the centre of the design",
                words::amount(curvature.estimate.value.abs(), unit)
            ),
            "two levels give straight lines, and the response bends between them",
            "add axial runs and fit squares before predicting between the levels",
        );
    }
}
