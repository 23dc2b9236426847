//! The best speeds in sentences.

use cavaco_analysis::{Record, words};
use cavaco_regression::Estimate;
use cavaco_tool_life::economics::Break;
use cavaco_units::{CuttingSpeed, significant};

use super::names::{aim, law_name};
use crate::life::economics::compute::Solution;
use crate::life::economics::options::NamedLaw;

pub(super) fn best_speeds(record: &mut Record, solution: &Solution) {
    if !solution.has_optimum() {
        return record.finding("There is no best speed: tool life does not fall fast enough with speed.");
    }
    let speeds = solution.optima.all().iter().map(|optimum| {
        let limit = if optimum.unlimited.is_some() { " (a limit)" } else { "" };
        format!("{} at {}{limit}", aim(optimum.goal).name, speed_text(optimum.estimate()))
    });
    let mut text = format!("The law gives {}.", words::list(speeds));
    // Advice to work between the speeds is given only if the tests cover them.
    if solution.is_untested_cut() {
        text += " But this cut lies outside the tests of the law, so none of these speeds is supported.";
    } else if solution.is_unchecked_cut() {
        text += " But it is not known whether this cut lies inside the tests of the law.";
    } else if let Some(sequel) = beyond_tests(solution).or_else(|| trade_off(solution)) {
        text += &sequel;
    }
    record.finding(text);
}

fn speed_text(speed: Estimate) -> String {
    match speed.interval {
        Some(interval) if interval.upper.is_infinite() => format!(
            "{} m/min ({} interval from {}, with no upper end)",
            significant(speed.value, 3),
            words::percent(interval.level),
            significant(interval.lower, 3)
        ),
        // Nearly every resample ends at the same limit.
        Some(interval) if interval.lower == interval.upper => words::amount(speed.value, CuttingSpeed::UNIT),
        _ => words::estimate(speed, CuttingSpeed::UNIT),
    }
}

fn beyond_tests(solution: &Solution) -> Option<String> {
    let (low, high) = solution.tested_speeds()?;
    let goals = words::list(solution.extrapolated().iter().map(|optimum| aim(optimum.goal).name));
    if goals.is_empty() {
        return None;
    }
    Some(format!(" The tests, from {} to {} m/min, do not reach {goals}.", words::number(low), words::number(high)))
}

fn trade_off(solution: &Solution) -> Option<String> {
    let cost_ratio = solution.optima.cost_ratio().filter(|ratio| *ratio > 1.0)?;
    let ratio = words::number(solution.optima.speed_ratio()?);
    let saving = words::percent(1.0 - solution.optima.time_ratio()?);
    let extra = words::percent(cost_ratio - 1.0);
    let aside = if solution.setup.has_part { "" } else { ", idle time aside" };
    Some(format!(
        " Work between them (D = {ratio}): the fastest saves {saving} of the time and costs {extra} more{aside}."
    ))
}

pub(super) fn breaks(record: &mut Record, breaks: &[Break], laws: &[NamedLaw]) {
    for &Break { speed, below, above, .. } in breaks {
        let below = law_name(laws, below);
        let above = law_name(laws, above);
        record.finding(format!("The life curve breaks at {speed}: {below} ends the life below it, {above} above."));
    }
}
