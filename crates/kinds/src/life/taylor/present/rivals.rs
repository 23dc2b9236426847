//! The laws that take feed, depth and wear limit too.

use crate::life::taylor::compute::Misfit;
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_report::{Table, row};
use cavaco_tool_life::laws::{Constant, Edge, LawComparison, LawForm, RankedLaw};
use cavaco_units::CuttingSpeed;

use super::figures;

/// Models within this much AICc are customarily held to be as good as each other.
const CLOSE_AICC: f64 = 2.0;

/// From the lowest AICc. Kronenberg's law is the expanded one, so it takes no place of its own.
fn distinct(comparison: &LawComparison) -> Vec<&RankedLaw> {
    comparison.ranked.iter().filter(|law| law.form != LawForm::Kronenberg).collect()
}

pub(super) fn present(record: &mut Record, comparison: &LawComparison, edges: &[Edge]) {
    for (form, why) in &comparison.left_out {
        record.verdict(format!("law.{}.left_out", form.key()), why.to_string());
        if *form == LawForm::ExpandedTaylor {
            record.warn(WarningKind::NotComputed, "the expanded Taylor law is left out", why.to_string(), why.remedy());
        }
    }
    let laws = distinct(comparison);
    let Some(best) = laws.first() else { return };
    record.verdict("best_law", best.form.key());

    let columns = ["law", "equation", "AICc", "above the best", "cross-validated error in ln T", "scatter of ln T"];
    let mut ranking = Table::new("laws", "Life laws, from the lowest AICc", columns);
    for RankedLaw { form, aicc, cross_validation, scatter, .. } in &laws {
        ranking.push(row![form.name(), form.equation(), *aicc, aicc - best.aicc, *cross_validation, *scatter]);
        record.quantity(format!("law.{}.aicc", form.key()), "", *aicc);
        record.quantity(format!("law.{}.cross_validation", form.key()), "", *cross_validation);
    }
    record.show(ranking.with_note(ranking_note(comparison)), Prominence::Summary);
    constants(record, &comparison.ranked);
    record.figure(figures::predicted(edges, &laws));
}

fn ranking_note(comparison: &LawComparison) -> String {
    let mut note = "T is in min, v in m/min and lengths in mm.".to_owned();
    if comparison.ranked.iter().any(|law| law.form == LawForm::Kronenberg) {
        let equation = LawForm::Kronenberg.equation();
        note += &format!(" Kronenberg's {equation}, is the expanded law in other constants, and scores the same.");
    }
    if !comparison.left_out.is_empty() {
        let reasons = comparison.left_out.iter().map(|(form, why)| format!("{}, since {why}", form.name()));
        note += &format!(" Left out: {}.", reasons.collect::<Vec<_>>().join("; "));
    }
    note
}

fn constants(record: &mut Record, laws: &[RankedLaw]) {
    let title = format!("Constants, with approximate {} intervals", record.level());
    let mut table = Table::new("constants", title, ["law", "constant", "value", "lower", "upper"]);
    for law in laws {
        for &Constant { symbol, estimate, .. } in &law.constants {
            let [lower, upper] = interval_cells(estimate);
            table.push(row![law.form.name(), symbol, estimate.value, lower, upper]);
            let unit = if symbol == "C" { CuttingSpeed::UNIT } else { "" };
            record.quantity(format!("law.{}.{}", law.form.key(), symbol.to_lowercase()), unit, estimate);
        }
    }
    record.show(table, Prominence::Summary);
}

/// The outcome of the ranking, if any law could be ranked.
pub(super) fn sentence(comparison: &LawComparison) -> Option<String> {
    let laws = distinct(comparison);
    let (best, others) = laws.split_first()?;
    let mut sentence = format!("The {} law has the lowest AICc", best.form.name());
    let close = words::list(others.iter().filter(|law| law.aicc < best.aicc + CLOSE_AICC).map(|law| law.form.name()));
    if !close.is_empty() {
        sentence += &format!(", with {close} about as good");
    }
    sentence.push('.');
    let errors = laws.iter().filter_map(|law| Some((law.form.name(), law.cross_validation?)));
    if let Some((name, error)) = errors.min_by(|(_, a), (_, b)| a.total_cmp(b)) {
        let factor = error.exp();
        sentence +=
            &format!(" The {name} law predicts a left-out edge best, typically within a factor of {factor:.2}.");
    }
    if best.form != LawForm::ExpandedTaylor && others.iter().any(|law| law.form == LawForm::ExpandedTaylor) {
        sentence += " Later analyses and the saved model use the expanded Taylor law all the same.";
    }
    Some(sentence)
}

pub(super) fn warn_of_misfit(record: &mut Record, Misfit { better, factor }: Misfit) {
    record.warn(
        WarningKind::PoorFit,
        format!("the expanded Taylor law, which is the one passed on, is off by a factor of up to {factor:.1}"),
        format!("life bends on logarithmic axes, which the {} law follows and a power law cannot", better.name()),
        "for `economics` and `window`, fit only the speeds and feeds near your cut, with --where",
    );
}
