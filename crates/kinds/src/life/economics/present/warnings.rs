//! The reasons to doubt a law, or the speeds that it gives.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_tool_life::economics::Goal;
use cavaco_units::CuttingSpeed;

use super::names::aim;
use crate::life::economics::compute::{Solution, Solved, Source};

pub(super) fn about_source(record: &mut Record, source: &Source) {
    const NO_INTERVALS: &str = "the speeds have no intervals";
    match source {
        Source::Fitted { bootstrap: None, .. } => {
            let cause = "two worn-out edges leave no scatter to resample";
            record.warn(WarningKind::FewData, NO_INTERVALS, cause, "test more edges");
        }
        Source::Expanded(_) => {
            let cause = "only a law of speed alone is resampled";
            let remedy = "for intervals, fit the edges of one feed and depth";
            record.warn(WarningKind::NotComputed, NO_INTERVALS, cause, remedy);
        }
        Source::Fitted { .. } | Source::Given { .. } => {}
    }
}

pub(super) fn about_speeds(record: &mut Record, group: &Solved, has_price: bool) {
    missing_optima(record, &group.solution, has_price);
    untested_speeds(record, &group.solution);
    binding_limits(record, &group.solution);
    wide_intervals(record, group);
    if let Some((speed, life)) = group.vague_life {
        record.warn(
            WarningKind::WideInterval,
            format!("at {speed}, the tool life is hardly known: {}", words::estimate(life, "min")),
            "the tests are few, or changed their settings together, so the best speeds may be far off",
            "test several speeds at this feed and depth",
        );
    }
}

fn missing_optima(record: &mut Record, solution: &Solution, has_price: bool) {
    if !solution.has_optimum() {
        let steepest = solution.curve.laws().iter().map(|law| law.x()).fold(f64::NEG_INFINITY, f64::max);
        record.warn(
            WarningKind::NoOptimum,
            format!("x is {}, so no speed is given", words::number(steepest)),
            "with x ≤ 1 (n ≥ 1) an edge makes no fewer pieces at a higher speed, so time and cost have no minimum",
            "check the constants and the criterion of a worn tool, or test at higher speeds",
        );
    } else if has_price && solution.optima.of(Goal::MaximumProfit).is_none() {
        let least = solution.optima.of(Goal::MinimumCost).and_then(|optimum| optimum.piece.cost);
        let least = least.map(words::number).unwrap_or_default();
        record.warn(
            WarningKind::NoOptimum,
            "there is no speed of maximum profit",
            format!("the price does not cover the least cost of a piece, {least}"),
            "check the price; the speed of minimum cost loses least on each piece",
        );
    }
}

fn untested_speeds(record: &mut Record, solution: &Solution) {
    if solution.has_unusual_speed() {
        let usual = Solution::USUAL_SPEEDS;
        record.warn(
            WarningKind::Extrapolation,
            format!("a best speed is outside {} to {} m/min", usual.start(), usual.end()),
            "hardly any metal is cut at such a speed, so the law cannot have been tested there",
            "check the constants and their units, and give the law's range with --tested",
        );
    }
    let outside = solution.extrapolated();
    let Some((low, high)) = solution.tested_speeds().filter(|_| !outside.is_empty()) else { return };
    let speeds = words::list(outside.iter().map(|optimum| format!("{} at {}", aim(optimum.goal).name, optimum.speed)));
    let mut supported: Vec<_> = outside.iter().filter_map(|optimum| solution.supported_speed(optimum)).collect();
    supported.dedup();
    let remedy = if solution.is_untested_cut() {
        "test this cut, at speeds nearer to the best ones".to_owned()
    } else if supported.is_empty() {
        "test at the speeds that the limits allow".to_owned()
    } else {
        let supported = words::list(supported.iter().map(|speed| words::number(speed.m_per_min())));
        format!("the best supported choice is the tested {supported} m/min; test 20% beyond it before going further")
    };
    record.warn(
        WarningKind::Extrapolation,
        format!("outside the tested {} to {} m/min: {speeds}", words::number(low), words::number(high)),
        "Taylor's law holds over the tested speeds only, and no interval covers a change in how the tool fails",
        remedy,
    );
}

fn binding_limits(record: &mut Record, solution: &Solution) {
    for optimum in solution.optima.all() {
        let Some(unlimited) = optimum.unlimited else { continue };
        record.warn(
            WarningKind::Constrained,
            format!("a limit sets the speed of {} at {}", aim(optimum.goal).name, optimum.speed),
            format!("without limits it would be {}", words::amount(unlimited.m_per_min(), CuttingSpeed::UNIT)),
            "work at the limit, or see whether it can be moved",
        );
    }
}

fn wide_intervals(record: &mut Record, group: &Solved) {
    let goals = words::list(group.solution.vague().map(|optimum| aim(optimum.goal).name));
    let Some(resampling) = group.resampling.filter(|_| !goals.is_empty()) else { return };
    let cause = match resampling.share_without_optimum {
        0.0 => "the lives scatter too much for the range of speeds tested".to_owned(),
        share => format!("{} of the resamples have x ≤ 1, and so no optimum", words::percent(share)),
    };
    let symptom = format!("the interval of the speed of {goals} spans more than a factor of {}", Solution::WIDE);
    record.warn(WarningKind::WideInterval, symptom, cause, "test more edges, over a wider range of speeds");
}
