//! The laws that take feed, depth and wear limit too.

use cavaco_report::{Table, row};
use cavaco_tool_life::laws::{Constant, Edge, LawComparison, LawForm, RankedLaw, ToolCorner};
use cavaco_units::CuttingSpeed;

use super::figures;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::{Prominence, interval_cells};
use cavaco_analysis::{WarningKind, words};

/// Models within this much AICc are customarily held to be as good as each other.
const CLOSE_AICC: f64 = 2.0;

/// Ranks the laws, and gives the outcome in a sentence.
pub(super) fn compare(context: &mut Unsplit, edges: &[Edge], corner: Option<ToolCorner>) -> Option<String> {
    let LawComparison { ranked, left_out, .. } = LawComparison::new(edges, corner, context.confidence());
    let reasons: Vec<String> = left_out.iter().map(|(form, why)| format!("{}, since {why}", form.name())).collect();
    let left = if reasons.is_empty() { String::new() } else { format!(" Left out: {}.", reasons.join("; ")) };
    left_out.iter().for_each(|(form, why)| context.verdict(format!("law.{}.left_out", form.key()), why.to_string()));
    if let Some((_, why)) = left_out.iter().find(|(form, _)| *form == LawForm::ExpandedTaylor) {
        context.warn(WarningKind::NotComputed, "the expanded Taylor law is left out", why.to_string(), why.remedy());
    }
    // Kronenberg's law is the expanded one, so it takes no place of its own.
    let distinct: Vec<&RankedLaw> = ranked.iter().filter(|law| law.form != LawForm::Kronenberg).collect();
    let best = *distinct.first()?;
    context.verdict("best_law", best.form.key());

    let columns = ["law", "equation", "AICc", "above the best", "cross-validated error in ln T", "scatter of ln T"];
    let mut ranking = Table::new("laws", "Life laws, from the lowest AICc", columns);
    for law in &distinct {
        let RankedLaw { form, aicc, cross_validation, scatter, .. } = law;
        ranking.push(row![form.name(), form.equation(), *aicc, aicc - best.aicc, *cross_validation, *scatter]);
        context.quantity(format!("law.{}.aicc", form.key()), "", *aicc);
        context.quantity(format!("law.{}.cross_validation", form.key()), "", *cross_validation);
    }
    let kronenberg = ranked.iter().find(|law| law.form == LawForm::Kronenberg).map(|law| law.form.equation());
    let same = kronenberg
        .map(|law| format!(" Kronenberg's {law}, is the expanded law in other constants, and scores the same."));
    let note = format!("T is in min, v in m/min and lengths in mm.{}{left}", same.unwrap_or_default());
    context.show(ranking.with_note(note), Prominence::Summary);

    let title = format!("Constants, with approximate {} intervals", context.level());
    let mut constants = Table::new("constants", title, ["law", "constant", "value", "lower", "upper"]);
    for law in &ranked {
        for Constant { symbol, estimate, .. } in &law.constants {
            let ([lower, upper], unit) =
                (interval_cells(*estimate), if *symbol == "C" { CuttingSpeed::UNIT } else { "" });
            constants.push(row![law.form.name(), *symbol, estimate.value, lower, upper]);
            context.quantity(format!("law.{}.{}", law.form.key(), symbol.to_lowercase()), unit, *estimate);
        }
    }
    context.show(constants, Prominence::Summary);
    context.figure(figures::predicted(edges, &distinct));
    Some(verdict(best, &distinct))
}

fn verdict(best: &RankedLaw, laws: &[&RankedLaw]) -> String {
    let close =
        words::list(laws.iter().skip(1).filter(|law| law.aicc < best.aicc + CLOSE_AICC).map(|law| law.form.name()));
    let close = if close.is_empty() { close } else { format!(", with {close} about as good") };
    let validated = laws.iter().filter_map(|law| Some((law.form.name(), law.cross_validation?)));
    let validated = validated.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(name, error)| {
        format!(" The {name} law predicts a left-out edge best, typically within a factor of {:.2}.", error.exp())
    });
    format!("The {} law has the lowest AICc{close}.{}", best.form.name(), validated.unwrap_or_default())
}
