//! The best setting under the limits, or why there is none.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::Setting;
use cavaco_report::{Table, row};

use super::predictions::{Predictions, in_words};
use super::wording;
use crate::experiments::advise::compute::StatedGoal;
use crate::experiments::advise::compute::optimum::{End, Margin, Optimum, Relaxation, Remedy, Search};
use crate::experiments::advise::compute::question::Question;

pub(super) fn report(record: &mut Record, question: &Question, search: &Search) {
    match (search, &question.goal) {
        (Search::Empty(remedy), _) => {
            record.verdict("region", "empty");
            report_conflict(record, question, remedy);
            report_relaxations(record, question, remedy);
        }
        (Search::Optimum(optimum), Some(goal)) => {
            record.verdict("region", "feasible");
            report_optimum(record, question, goal, optimum);
            report_binding(record, question, optimum);
            report_margins(record, question, &optimum.margins);
        }
        _ => {
            record.verdict("region", "feasible");
            let is_one_point = question.fixed.iter().all(Option::is_some);
            let subject = if is_one_point { "This setting meets" } else { "Some settings meet" };
            record.finding(format!("{subject} {}{}.", all_limits(question), wording::assurance(record, question)));
        }
    }
}

fn all_limits(question: &Question) -> String {
    words::list(question.limits.iter().map(wording::limit))
}

fn report_optimum(record: &mut Record, question: &Question, goal: &StatedGoal, optimum: &Optimum) {
    let point = &optimum.forecast.point;
    record.headline("objective", &goal.stated.unit, optimum.objective);
    for (factor, setting) in question.space.factors().iter().zip(point) {
        let name = format!("optimum.{}", factor.name);
        match setting {
            Setting::Level(level) => record.verdict(name, level),
            Setting::Number(value) => record.headline(name, &factor.unit, *value),
        }
    }
    let mut table = Predictions::new(record, question, "optimum", "The responses at the optimum");
    table.add(record, "optimum.", None, &optimum.forecast);
    table.show(record);

    let extreme = if goal.goal.maximises() { "greatest" } else { "least" };
    let sought = format!("{extreme} {}", goal.stated.text);
    let assurance = wording::assurance(record, question);
    let condition = match assurance.as_str() {
        _ if question.limits.is_empty() => String::new(),
        "" => format!(" that meets {}", all_limits(question)),
        _ => format!(" that meets {}{assurance},", all_limits(question)),
    };
    let amount = words::amount(optimum.objective, &goal.stated.unit);
    record.finding(format!("The {sought}{condition} is {amount}, at {}.", wording::settings(question, point, &[])));
    record.finding(format!("There {}.", in_words(question, &optimum.forecast)));
    if !optimum.converged {
        record.warn(
            WarningKind::NotConverged,
            format!("the search for the {sought} stopped on a slope"),
            "an expression or a model has a pole or a gap near that setting, so there may be no optimum",
            "keep away from it with --within or a limit",
        );
    }
}

/// What keeps the optimum from being better: limits, and the ends of ranges.
fn report_binding(record: &mut Record, question: &Question, optimum: &Optimum) {
    let binding: Vec<usize> = (0..optimum.margins.len()).filter(|&limit| optimum.margins[limit].binds).collect();
    let listed = wording::limits(question, &binding);
    let mut sentence = match binding.len() {
        0 => "No limit binds".to_owned(),
        1 => format!("The limit {listed} binds"),
        _ => format!("The limits {listed} bind"),
    };
    if !optimum.at_ends.is_empty() {
        let ends = optimum.at_ends.iter().map(|&(factor, end)| match end {
            End::Bottom => format!("{} at the bottom", question.factor(factor).name),
            End::Top => format!("{} at the top", question.factor(factor).name),
        });
        sentence += &format!(", with {} of its range", words::list(ends));
    }
    if !question.limits.is_empty() || !optimum.at_ends.is_empty() {
        record.finding(format!("{sentence}."));
    }
    record.verdict("binding", if binding.is_empty() { "none" } else { &listed });
}

fn report_margins(record: &mut Record, question: &Question, margins: &[Margin]) {
    let title = format!("The limits at the optimum{}", wording::assurance(record, question));
    let mut table = Table::new("limits", title, ["limit", "reached", "slack", "binds"]);
    for (number, (limit, margin)) in (1_usize..).zip(question.limits.iter().zip(margins)) {
        record.quantity(format!("limit.{number}.reached"), &limit.stated.unit, margin.reached);
        record.quantity(format!("limit.{number}.slack"), &limit.stated.unit, margin.slack);
        let binds = if margin.binds { "yes" } else { "no" };
        table.push(row![wording::limit(limit), margin.reached, margin.slack, binds]);
    }
    record.show(table, Prominence::Page);
}

fn report_conflict(record: &mut Record, question: &Question, remedy: &Remedy) {
    let named = wording::limits(question, &remedy.conflict);
    record.verdict("conflict", &named);
    let together = if remedy.conflict.len() == 1 { "" } else { " together" };
    let cause = format!("{named} cannot be met{together}{}", wording::assurance(record, question));
    record.finding(format!("No setting searched meets the limits: {cause}."));
    let advice = "relax the limits as the findings say, or free a fixed factor";
    record.warn(WarningKind::Infeasible, "the feasible region is empty", cause, advice);
}

fn report_relaxations(record: &mut Record, question: &Question, remedy: &Remedy) {
    let how_many = if remedy.is_one_enough { "any one" } else { "all" };
    let mut table = Table::new("relax", format!("Relaxing {how_many} of these suffices"), ["limit", "relax by", "to"]);
    let mut ways = Vec::new();
    for &Relaxation { limit: position, amount } in &remedy.relaxations {
        let limit = &question.limits[position];
        let unit = &limit.stated.unit;
        let relaxed = limit.limit.relaxed_by(amount);
        record.quantity(format!("limit.{}.relax_by", position + 1), unit, amount);
        record.quantity(format!("limit.{}.relax_to", position + 1), unit, relaxed);
        let text = wording::limit(limit);
        ways.push(format!("{text} by {}, to {}", words::amount(amount, unit), wording::eased(limit, amount)));
        table.push(row![text, amount, relaxed]);
    }
    record.verdict("relax", how_many);
    let joint = if remedy.is_one_enough { "; or " } else { "; and also " };
    record.finding(format!("Relax {}.", ways.join(joint)));
    record.show(table, Prominence::Page);
}
