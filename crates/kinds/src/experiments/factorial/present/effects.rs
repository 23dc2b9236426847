//! The effects: their quantities, their table and what they say.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::factorial::Effect;
use cavaco_report::{Cell, Table, row};

use super::levels;
use crate::experiments::factorial::compute::experiment::FittedDesign;

/// Significant effects beyond these many share one sentence.
const DESCRIBED: usize = 6;

pub(super) fn report(record: &mut Record, design: &FittedDesign) {
    tabulate(record, design);
    state_findings(record, design);
    report_error(record, design);
    report_curvature(record, design);
}

fn tabulate(record: &mut Record, design: &FittedDesign) {
    let unit = design.response().unit();
    let heading = words::heading("effect", unit);
    let columns = ["term", &heading, "standard error", "lower", "upper", "t", "p", "coded coefficient"];
    let mut table = Table::new("effects", format!("Effects, with {} intervals", record.level()), columns);
    record.headline("intercept", unit, design.fit.intercept());
    for &Effect { ref term, estimate, t, p, .. } in design.fit.effects() {
        // An effect spans two coded units, from −1 to +1.
        let coefficient = estimate.scaled(0.5);
        let [lower, upper] = interval_cells(estimate);
        let mut cells = row![term.as_str(), estimate.value, estimate.standard_error, lower, upper];
        cells.extend(row![t, Cell::probability(p), coefficient.value]);
        table.push(cells);

        record.quantity(format!("effect.{term}"), unit, estimate);
        record.quantity(format!("effect.{term}.t"), "", t);
        record.quantity(format!("effect.{term}.p"), "", p);
        record.quantity(format!("coefficient.{term}"), unit, coefficient);
    }
    record.show(table, Prominence::Summary);
}

fn state_findings(record: &mut Record, design: &FittedDesign) {
    // An effect that cannot be tested is described too.
    let is_noise = |effect: &&Effect| effect.significant == Some(false);
    let (unclear, clear): (Vec<&Effect>, Vec<&Effect>) = design.effects_by_size().partition(is_noise);
    let terms = |effects: &[&Effect]| words::list(effects.iter().map(|effect| &effect.term));
    for effect in clear.iter().take(DESCRIBED) {
        record.finding(sentence(design, effect));
    }
    if clear.len() > DESCRIBED {
        record.finding(format!("Smaller effects: {}.", terms(&clear[DESCRIBED..])));
    }
    if !unclear.is_empty() {
        record.finding(format!("At {} confidence, {} cannot be told from noise.", record.level(), terms(&unclear)));
    }
}

fn sentence(design: &FittedDesign, effect: &Effect) -> String {
    let name = design.response().name();
    let unit = design.response().unit();
    if let [factor] = &effect.factors[..] {
        let value = effect.estimate.value;
        let span = levels::low_to_high(design, design.position(factor));
        let verb = if value < 0.0 { "lowers" } else { "raises" };
        // The verb carries the sign.
        let size = words::estimate(effect.estimate.scaled(value.signum()), unit);
        return format!("Taking {factor} from {span} {verb} {name} by {size}.");
    }
    let factors = words::list(&effect.factors);
    let size = words::estimate(effect.estimate, unit);
    let others = if effect.factors.len() == 2 { "other" } else { "others" };
    format!("{factors} interact, by {size}: what one does to {name} depends on the {others}.")
}

fn report_error(record: &mut Record, design: &FittedDesign) {
    let error = match design.fit.error_estimate() {
        Ok(error) => error,
        Err(reason) => {
            let symptom = "the effects cannot be tested";
            return record.warn(WarningKind::FewData, symptom, reason.to_string(), reason.remedy());
        }
    };
    let Some(lenth) = error.lenth else { return };
    let unit = design.response().unit();
    record.headline("lenth.pseudo_standard_error", unit, error.standard_error);
    record.headline("lenth.margin", unit, error.margin);
    record.headline("lenth.simultaneous_margin", unit, lenth.simultaneous_margin);
    record.finding(format!(
        "No scatter is left to test against, so Lenth's method takes the small effects for noise: one beyond {} counts.",
        words::amount(error.margin, unit)
    ));

    let remedy = "replicate the design, or drop high interactions with --order so that they measure the noise";
    if lenth.few_effects {
        let symptom = "Lenth's method has fewer than seven effects to work with";
        record.warn(WarningKind::FewData, symptom, "real effects may pass for noise", remedy);
    }
    if lenth.non_orthogonal {
        let cause = "Lenth's method assumes independent effects, and these are not";
        record.warn(WarningKind::Unbalanced, "the p values are rough", cause, remedy);
    }
}

fn report_curvature(record: &mut Record, design: &FittedDesign) {
    let Some(curvature) = design.fit.curvature() else {
        if design.fit.design().centre_points > 0 {
            let cause = "no block holds both centre points and corners";
            record.warn(WarningKind::Aliased, "curvature cannot be tested", cause, "run centre points in every block");
        }
        return;
    };
    let unit = design.response().unit();
    record.headline("curvature", unit, curvature.estimate);
    record.headline("curvature.p", "", curvature.p);
    let gap = words::estimate(curvature.estimate, unit);
    let verdict = match curvature.significant {
        Some(true) => ": the response is curved",
        Some(false) => ", which shows no clear curvature",
        None => "",
    };
    record.finding(format!("The centre points differ from the mean of the corners by {gap}{verdict}."));
    if curvature.significant == Some(true) {
        let miss = words::amount(curvature.estimate.value.abs(), unit);
        record.warn(
            WarningKind::Curvature,
            format!("the equation is off by {miss} at the centre of the design"),
            "two levels give straight lines, and the response bends between them",
            "add axial runs and fit squares before predicting between the levels",
        );
    }
}
