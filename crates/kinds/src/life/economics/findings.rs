//! The best speeds in sentences, warnings, quantities and a table.

use cavaco_regression::Estimate;
use cavaco_report::{Cell, Table, row};
use cavaco_tool_life::economics::Goal;
use cavaco_units::{CuttingSpeed, SpindleSpeed, Time, significant};

use super::inputs::Inputs;
use super::solution::{Optimum, Solution};
use super::source::Source;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{GroupName, Unsplit};
use cavaco_analysis::{WarningKind, words};

/// An interval whose ends are this far apart, as a ratio, does not choose a speed.
const WIDE: f64 = 2.0;
/// In m/min. Hardly any metal is cut outside these speeds.
const USUAL: std::ops::RangeInclusive<f64> = 0.5..=10_000.0;

pub(super) fn record(context: &mut Unsplit, inputs: &Inputs, source: &Source, solution: &Solution) {
    solution.record(context, "");
    for optimum in &solution.optima {
        let (name, piece) = (|what: &str| format!("{what}.{}", optimum.aim.key), solution.piece(optimum));
        context.quantity(name("life"), Time::UNIT, optimum.life.minutes());
        context.quantity(name("unlimited_speed"), CuttingSpeed::UNIT, optimum.unlimited);
        context.quantity(name("spindle_speed"), SpindleSpeed::UNIT, spindle_speed(inputs, optimum));
        context.quantity(name("pieces_per_edge"), "", piece.map(|piece| piece.pieces_per_edge));
        context.quantity(name("profit"), "", piece.and_then(|piece| piece.profit));
        context.quantity(name("supported_speed"), CuttingSpeed::UNIT, supported_speed(source, solution, optimum));
    }
    context.quantity("time_ratio", "", solution.time_ratio());
    if let Some(bootstrap) = &source.bootstrap {
        context.quantity("resamples", "", bootstrap.resamples());
        context.quantity("share_without_optimum", "", bootstrap.share_without_optimum());
    }
    state(context, source, solution);
    describe_crossings(context, source, solution);
    warn_of_no_optimum(context, inputs, solution);
    warn_of_range(context, source, solution);
    warn_of_width(context, source, solution);
}

fn spindle_speed(inputs: &Inputs, optimum: &Optimum) -> Option<f64> {
    inputs.diameter.map(|diameter| optimum.cutting_speed().spindle_speed(diameter).rpm())
}

/// For an optimum outside the tested range, the nearest tested speed if the limits allow it. Each
/// goal worsens steadily away from its optimum, so no other tested speed does better.
fn supported_speed(source: &Source, solution: &Solution, optimum: &Optimum) -> Option<f64> {
    let (low, high) = source.tested.filter(|_| optimum.is_extrapolated)?;
    let nearest = optimum.speed.value.clamp(low, high);
    let [slowest, fastest] = solution.setup.operation.limits().map(|limit| limit.map(CuttingSpeed::m_per_min));
    (slowest.is_none_or(|limit| limit <= nearest) && fastest.is_none_or(|limit| nearest <= limit)).then_some(nearest)
}

fn speed_text(speed: Estimate) -> String {
    match speed.interval.filter(|interval| interval.upper.is_infinite() || interval.lower == interval.upper) {
        Some(interval) if interval.upper.is_infinite() => {
            let (level, lower) = (words::percent(interval.level), significant(interval.lower, 3));
            format!("{} m/min ({level} interval from {lower}, with no upper end)", significant(speed.value, 3))
        }
        Some(_) => words::amount(speed.value, CuttingSpeed::UNIT),
        None => words::estimate(speed, CuttingSpeed::UNIT),
    }
}

fn state(context: &mut Unsplit, source: &Source, solution: &Solution) {
    if solution.optima.is_empty() {
        return context.finding("There is no best speed: tool life does not fall fast enough with speed.");
    }
    let speeds = solution.optima.iter().map(|optimum| {
        let limit = if optimum.unlimited.is_some() { " (a limit)" } else { "" };
        format!("{} at {}{limit}", optimum.aim.name, speed_text(optimum.speed))
    });
    let mut text = format!("The law gives {}.", words::list(speeds));
    let outside = solution.optima.iter().filter(|optimum| optimum.is_extrapolated);
    let outside = words::list(outside.map(|optimum| optimum.aim.name));
    if let Some((low, high)) = source.tested.filter(|_| !outside.is_empty()) {
        let (low, high) = (words::number(low), words::number(high));
        text += &format!(" The tests, from {low} to {high} m/min, do not reach {outside}.");
    } else if let Some((cost, time)) = solution.cost_ratio().zip(solution.time_ratio()).filter(|ratios| ratios.0 > 1.0)
    {
        let (saving, extra) = (words::percent(1.0 - time), words::percent(cost - 1.0));
        let scope = if solution.setup.has_part { "" } else { ", idle time aside" };
        let ratio = words::list(solution.speed_ratio().map(words::number));
        text += &format!(
            " Work between them (D = {ratio}): the fastest saves {saving} of the time and costs {extra} more{scope}."
        );
    }
    context.finding(text);
}

fn describe_crossings(context: &mut Unsplit, source: &Source, solution: &Solution) {
    for (position, speed) in solution.curve.crossings().enumerate() {
        let law = |factor| solution.curve.governing(CuttingSpeed::from_m_per_min(speed.m_per_min() * factor));
        let (below, above) = (source.name(law(1.0 - 1e-9)), source.name(law(1.0 + 1e-9)));
        context.quantity(format!("crossing.{}", position + 1), CuttingSpeed::UNIT, speed.m_per_min());
        context.finding(format!("The life curve breaks at {speed}: {below} ends the life below it, {above} above."));
    }
}

fn warn_of_no_optimum(context: &mut Unsplit, inputs: &Inputs, solution: &Solution) {
    if solution.optima.is_empty() {
        let steepest = solution.curve.laws().iter().map(|law| law.x()).fold(f64::NEG_INFINITY, f64::max);
        context.warn(
            WarningKind::NoOptimum,
            format!("x is {}, so no speed is given", words::number(steepest)),
            "with x ≤ 1 (n ≥ 1) an edge makes no fewer pieces at a higher speed, so time and cost have no minimum",
            "check the constants and the criterion of a worn tool, or test at higher speeds",
        );
    } else if inputs.price.is_some() && solution.of(Goal::MaximumProfit).is_none() {
        let least = solution.of(Goal::MinimumCost).and_then(|optimum| optimum.piece.cost);
        context.warn(
            WarningKind::NoOptimum,
            "there is no speed of maximum profit",
            format!("the price does not cover the least cost of a piece, {}", words::list(least.map(words::number))),
            "check the price; the speed of minimum cost loses least on each piece",
        );
    }
}

fn warn_of_range(context: &mut Unsplit, source: &Source, solution: &Solution) {
    let outside: Vec<&Optimum> = solution.optima.iter().filter(|optimum| optimum.is_extrapolated).collect();
    if let Some((low, high)) = source.tested.filter(|_| !outside.is_empty()) {
        let speeds = words::list(outside.iter().map(|it| format!("{} at {}", it.aim.name, it.cutting_speed())));
        let mut supported: Vec<f64> = outside.iter().filter_map(|it| supported_speed(source, solution, it)).collect();
        supported.dedup();
        let remedy = match supported[..] {
            [] => "test at the speeds that the limits allow".to_owned(),
            _ => format!(
                "the best supported choice is the tested {} m/min; test 20% beyond it before going further",
                words::list(supported.into_iter().map(words::number))
            ),
        };
        context.warn(
            WarningKind::Extrapolation,
            format!("outside the tested {} to {} m/min: {speeds}", words::number(low), words::number(high)),
            "Taylor's law holds over the tested speeds only, and no interval covers a change in how the tool fails",
            remedy,
        );
    }
    if source.tested.is_none() && solution.optima.iter().any(|optimum| !USUAL.contains(&optimum.speed.value)) {
        context.warn(
            WarningKind::Extrapolation,
            format!("a best speed is outside {} to {} m/min", USUAL.start(), USUAL.end()),
            "hardly any metal is cut at such a speed, so the law cannot have been tested there",
            "check the constants and their units, and give the law's range with --tested",
        );
    }
    for (optimum, unlimited) in solution.optima.iter().filter_map(|optimum| Some((optimum, optimum.unlimited?))) {
        context.warn(
            WarningKind::Constrained,
            format!("a limit sets the speed of {} at {}", optimum.aim.name, optimum.cutting_speed()),
            format!("without limits it would be {}", words::amount(unlimited, CuttingSpeed::UNIT)),
            "work at the limit, or see whether it can be moved",
        );
    }
}

fn warn_of_width(context: &mut Unsplit, source: &Source, solution: &Solution) {
    let is_wide = |optimum: &&Optimum| optimum.speed.interval.is_some_and(|ends| ends.upper > WIDE * ends.lower);
    let wide = words::list(solution.optima.iter().filter(is_wide).map(|optimum| optimum.aim.name));
    if let Some(bootstrap) = source.bootstrap.as_ref().filter(|_| !wide.is_empty()) {
        let cause = match bootstrap.share_without_optimum() {
            0.0 => "the lives scatter too much for the range of speeds tested".to_owned(),
            share => format!("{} of the resamples have x ≤ 1, and so no optimum", words::percent(share)),
        };
        let symptom = format!("the interval of the speed of {wide} spans more than a factor of {WIDE}");
        context.warn(WarningKind::WideInterval, symptom, cause, "test more edges, over a wider range of speeds");
    }
}

/// One table of every group's optima.
pub(super) fn tabulate(context: &mut Unsplit, inputs: &Inputs, solutions: &[(GroupName, (Source, Solution))]) {
    let columns = [
        "group",
        "goal",
        "speed [m/min]",
        "lower",
        "upper",
        "spindle [rpm]",
        "life [min]",
        "pieces per edge",
        "time [min]",
        "cost",
        "profit per hour",
        "note",
    ];
    let mut table = Table::new("speeds", "The best speeds", columns);
    for (name, (_, solution)) in solutions {
        for optimum in &solution.optima {
            let (piece, interval) = (solution.piece(optimum), optimum.speed.interval);
            let end = |end: f64| if end.is_finite() { Cell::from(end) } else { Cell::from("unbounded") };
            let notes = [optimum.is_extrapolated.then_some("untested"), optimum.unlimited.map(|_| "at a limit")];
            table.push(row![
                Some(name.key.as_str()).filter(|key| !key.is_empty()),
                optimum.aim.name,
                optimum.speed.value,
                interval.map(|interval| end(interval.lower)),
                interval.map(|interval| end(interval.upper)),
                spindle_speed(inputs, optimum),
                optimum.life.minutes(),
                piece.map(|piece| piece.pieces_per_edge),
                piece.map(|piece| piece.time.minutes()),
                piece.and_then(|piece| piece.cost),
                piece.and_then(|piece| piece.profit_rate),
                Some(words::list(notes.into_iter().flatten())).filter(|notes| !notes.is_empty())
            ]);
        }
    }
    let ratios = match solutions {
        [(_, (_, solution))] => solution.speed_ratio().zip(solution.cost_ratio()),
        _ => None,
    };
    if let Some((speeds, costs)) = ratios {
        let (speeds, costs) = (words::number(speeds), words::number(costs));
        table =
            table.with_note(format!("Maximum production over minimum cost: D = {speeds} in speed, {costs} in cost."));
    }
    context.show(table, Prominence::Summary);
}
