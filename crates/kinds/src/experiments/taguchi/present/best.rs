//! Which factors matter, and the best setting of them.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_regression::{AnovaTerm, Estimate};

use crate::experiments::taguchi::compute::Analysed;

pub(super) fn report(record: &mut Record, analysed: &Analysed) {
    state_contributions(record, analysed);
    let setting = report_levels(record, analysed);

    let name = analysed.response().name();
    let unit = analysed.response().unit();
    let ratio = analysed.fit.best_ratio().mean;
    let mean = analysed.fit.best_mean().mean;
    let single = analysed.fit.best_mean().single;
    let confirmation = single.map(|interval| Estimate { interval: Some(interval), ..Estimate::exact(mean.value) });
    record.headline("best.sn", "dB", ratio);
    record.headline("best.mean", unit, mean);
    record.headline("best.confirmation_run", unit, confirmation);
    record.finding(format!(
        "The best setting is {setting}, with a predicted S/N ratio of {} and a mean {name} of {}.",
        words::estimate(ratio, "dB"),
        words::estimate(mean, unit)
    ));
    if mean.value <= 0.0 {
        record.warn(
            WarningKind::PoorPrediction,
            format!("the predicted mean {name} is not positive, though no reading is negative"),
            "the effects do not add up: they multiply or interact",
            format!("fit log({name}) with `regress`"),
        );
    }
    if !analysed.adjusters.is_empty() {
        let adjusters = words::list(&analysed.adjusters);
        record.finding(format!(
            "Bring the mean to its target with {adjusters}: a clear effect on it, and none on the S/N ratio."
        ));
    }
}

fn state_contributions(record: &mut Record, analysed: &Analysed) {
    let mut terms: Vec<&AnovaTerm> = analysed.fit.ratio_fit().anova().terms.iter().collect();
    terms.sort_by(|a, b| b.contribution_percent.total_cmp(&a.contribution_percent));
    let with_share =
        |term: &AnovaTerm| format!("{} ({})", term.name, words::percent(term.contribution_percent / 100.0));
    let listed = words::list(terms.into_iter().map(with_share));
    record.finding(format!("The variation of the S/N ratio comes from {listed}."));
}

/// Records each factor's best level, and gives them all in words.
fn report_levels(record: &mut Record, analysed: &Analysed) -> String {
    let mut setting = Vec::new();
    for (factor, field) in analysed.fit.factors().iter().zip(analysed.factors()) {
        // A pooled factor has no best level.
        let Some(best) = factor.best else { continue };
        let level = &factor.levels[best];
        let key = format!("best.level.{}", factor.name);
        match level.parse::<f64>() {
            Ok(number) if field.is_numeric() => record.quantity(key, field.unit(), number),
            _ => record.verdict(key, level),
        }
        setting.push(format!("{} = {level} {}", factor.name, field.unit()).trim_end().to_owned());
    }
    setting.join(", ")
}
