//! The best setting under the limits, or why there is none.

use cavaco_regression::Setting;
use cavaco_regression::optimise::{Conflict, Optimum, Problem, Trial};
use cavaco_report::{Table, row};

use super::Question;
use super::limits::Criterion;
use super::predict::Predictions;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

const MOST_COMBINATIONS: usize = 500;
const MOST_FREE: usize = 12;

pub(super) struct Goal {
    pub(super) criterion: Criterion,
    /// 1 to maximise, and −1 to minimise.
    pub(super) sign: f64,
}

/// Gives the optimum, if there is a goal and the limits can be met.
pub(super) fn report(context: &mut Unsplit, question: &Question, goal: Option<&Goal>) -> Result<Option<Vec<Setting>>> {
    let Question { space, fixed, limits, assurance, .. } = question;
    let (free, labelled): (Vec<usize>, Vec<usize>) =
        (0..fixed.len()).filter(|&it| fixed[it].is_none()).partition(|&it| space.factors[it].levels.is_empty());
    let combinations = labelled.iter().map(|&it| space.factors[it].levels.len()).fold(1, usize::saturating_mul);
    if combinations > MOST_COMBINATIONS || free.len() > MOST_FREE {
        let cause = format!("a search takes up to {MOST_FREE} numbers and {MOST_COMBINATIONS} combinations of labels");
        return Err(Error::new(cause, "hold some factors with --fix"));
    }
    let ranges: Vec<(f64, f64)> = free.iter().map(|&it| space.factors[it].range).collect();
    let place = |mut combination: usize, numbers: &[f64]| {
        let mut point = space.centred(fixed);
        free.iter().zip(numbers).for_each(|(&factor, &value)| point[factor] = Setting::Number(value));
        for &factor in &labelled {
            let levels = &space.factors[factor].levels;
            point[factor] = Setting::Level(levels[combination % levels.len()].clone());
            combination /= levels.len();
        }
        point
    };
    // Corners can be estimable where the inside is not, and a search would see those alone.
    let inside: Vec<f64> =
        ranges.iter().zip(2..).map(|((low, high), n)| low + (high - low) / f64::from(n).sqrt()).collect();
    for response in &space.responses {
        let at = |it| response.linear.model.predict(&response.settings(&place(it, &inside)), context.confidence());
        let is_aliased = |it| matches!(at(it), Err(cavaco_regression::PredictError::NotEstimable { .. }));
        if (0..combinations).all(is_aliased) {
            at(0)?;
        }
    }
    let evaluate = |combination: usize, numbers: &[f64]| {
        let point = place(combination, numbers);
        let objective = goal.map_or(Some(0.0), |it| Some(it.sign * it.criterion.extreme(space, &point, 1.0)?))?;
        Some(Trial::new(objective, limits.iter().map(|limit| limit.excess(space, &point)).collect::<Option<_>>()?))
    };
    let problem = Problem::new(&ranges, combinations, &evaluate);
    let Some(best) = problem.maximise() else {
        let conflict = problem.conflict().ok_or_else(|| {
            let cause = "an expression or a model has no finite value at the settings searched";
            Error::new(cause, "look for a division by zero, or a root or logarithm of a negative number")
        })?;
        report_conflict(context, question, &conflict);
        return Ok(None);
    };
    context.verdict("region", "feasible");
    let Some(goal) = goal else {
        let met = words::list(limits.iter().map(|limit| limit.text()));
        let place = if fixed.iter().all(Option::is_some) { "This setting meets" } else { "Some settings meet" };
        context.finding(format!("{place} {met}{assurance}."));
        return Ok(None);
    };
    let point = place(best.alternative, &best.point);
    report_optimum(context, question, goal, &best, &point)?;
    Ok(Some(point))
}

fn report_optimum(
    context: &mut Unsplit,
    question: &Question,
    goal: &Goal,
    best: &Optimum,
    point: &[Setting],
) -> Result<()> {
    let Question { space, fixed, limits, assurance, .. } = question;
    let (Criterion { text, unit, .. }, value) = (&goal.criterion, goal.sign * best.objective);
    context.headline("objective", unit, value);
    let mut edges = Vec::new();
    for ((factor, setting), fixed) in space.factors.iter().zip(point).zip(fixed) {
        let name = format!("optimum.{}", factor.name);
        match setting {
            Setting::Level(level) => context.verdict(name, level),
            Setting::Number(value) => {
                context.headline(name, &factor.unit, *value);
                let end = [(factor.range.0, "bottom"), (factor.range.1, "top")].into_iter().find(|it| it.0 == *value);
                edges.extend(end.filter(|_| fixed.is_none()).map(|it| format!("{} at the {}", factor.name, it.1)));
            }
        }
    }
    let mut table = Predictions::new(context, question, "optimum", "The responses at the optimum");
    let said = table.add(context, question, ("optimum.", ""), point)?;
    let (most, amount) = (if goal.sign > 0.0 { "greatest" } else { "least" }, words::amount(value, unit));
    let met = match words::list(limits.iter().map(|limit| limit.text())) {
        met if met.is_empty() => met,
        met => format!(" that meets {met}{assurance}"),
    };
    let comma = if assurance.is_empty() { "" } else { "," };
    context.finding(format!("The {most} {text}{met}{comma} is {amount}, at {}.", space.describe(point, &[])));
    context.finding(format!("There {said}."));
    let binding = words::list(best.binding.iter().map(|&limit| limits[limit].text()));
    let held = match best.binding.len() {
        0 => "No limit binds".to_owned(),
        1 => format!("The limit {binding} binds"),
        _ => format!("The limits {binding} bind"),
    };
    let edges = if edges.is_empty() { String::new() } else { format!(", with {} of its range", words::list(edges)) };
    if !(limits.is_empty() && edges.is_empty()) {
        context.finding(format!("{held}{edges}."));
    }
    context.verdict("binding", if binding.is_empty() { "none" } else { &binding });
    if !best.converged {
        context.warn(
            WarningKind::NotConverged,
            format!("the search for the {most} {text} stopped on a slope"),
            "an expression or a model has a pole or a gap near that setting, so there may be no optimum",
            "keep away from it with --within or a limit",
        );
    }
    table.show(context);
    let mut table =
        Table::new("limits", format!("The limits at the optimum{assurance}"), ["limit", "reached", "slack", "binds"]);
    for (index, limit) in limits.iter().enumerate() {
        let (reached, binds) = (limit.criterion.extreme(space, point, limit.sign), best.binding.contains(&index));
        let slack = limit.excess(space, point).map(|excess| if binds { 0.0 } else { -excess });
        context.quantity(format!("limit.{}.reached", index + 1), &limit.criterion.unit, reached);
        context.quantity(format!("limit.{}.slack", index + 1), &limit.criterion.unit, slack);
        table.push(row![limit.text(), reached, slack, if binds { "yes" } else { "no" }]);
    }
    context.show(table, Prominence::Page);
    Ok(())
}

fn report_conflict(context: &mut Unsplit, question: &Question, conflict: &Conflict) {
    let Question { limits, assurance, .. } = question;
    let named = words::list(conflict.limits.iter().map(|&limit| limits[limit].text()));
    context.verdict("region", "empty");
    context.verdict("conflict", &named);
    let cause = match conflict.limits.len() {
        1 => format!("{named} cannot be met{assurance}"),
        _ => format!("{named} cannot be met together{assurance}"),
    };
    context.finding(format!("No setting searched meets the limits: {cause}."));
    let is_one_enough = conflict.alone.iter().any(Option::is_some);
    let title = if is_one_enough { "Relaxing any one of these suffices" } else { "Relaxing all of these suffices" };
    let (mut table, mut ways) = (Table::new("relax", title, ["limit", "relax by", "to"]), Vec::new());
    for (index, limit) in limits.iter().enumerate() {
        let amount = if is_one_enough { conflict.alone[index] } else { Some(conflict.together[index]) };
        let Some(amount) = amount.filter(|amount| *amount > 0.0) else { continue };
        let (unit, relaxed) = (&limit.criterion.unit, limit.value + limit.sign * amount);
        context.quantity(format!("limit.{}.relax_by", index + 1), unit, amount);
        context.quantity(format!("limit.{}.relax_to", index + 1), unit, relaxed);
        table.push(row![limit.text(), amount, relaxed]);
        ways.push(format!("{} by {}, to {}", limit.text(), words::amount(amount, unit), limit.eased(amount)));
    }
    context.verdict("relax", if is_one_enough { "any one" } else { "all" });
    context.finding(format!("Relax {}.", ways.join(if is_one_enough { "; or " } else { "; and also " })));
    let remedy = "relax the limits as the findings say, or free a fixed factor";
    context.warn(WarningKind::Infeasible, "the feasible region is empty", cause, remedy);
    context.show(table, Prominence::Page);
}
