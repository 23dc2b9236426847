//! The best points.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_process::Parameter;
use cavaco_process::models::Mechanism;
use cavaco_process::window::{Optimum, Quantity, Side, Solution};
use cavaco_report::{Cell, Table, row};

use super::names::{Names, Naming, goal_key, goal_name, model_name, parameter_key, side_key};
use crate::vague::is_vague;
use crate::window::compute::Computed;

/// A point beside which less than this share of its depth is stable lies on a cliff.
const CLIFF: f64 = 0.9;
/// A band that starts above this share of the depth is too narrow to matter.
const NARROW_BAND: f64 = 0.995;

pub(super) fn describe(computed: &Computed, optimum: &Optimum, names: &Names, record: &mut Record) {
    let Computed { plane, solution, .. } = computed;
    let goal = goal_name(optimum.goal);
    record_readings(computed, optimum, names, record);
    let causes = record_causes(solution, optimum, names, record);

    let amount = |quantity| {
        let value = optimum.reading(quantity)?.value;
        Some(words::amount(value, &names.of(quantity).unit))
    };
    let cost = amount(Quantity::Cost).map_or(String::new(), |cost| format!(", and the cost {cost}"));
    let bound =
        if causes.is_empty() { "No limit binds".to_owned() } else { format!("It is set by {}", words::list(causes)) };
    record.finding(format!(
        "The {goal} point is {} ({}) with a {} of {}: the {} is {}{cost}. {bound}.",
        optimum.speed,
        optimum.speed.cutting_speed(plane.diameter()),
        plane.varied().name(),
        optimum.size,
        names.of(solution.output).name,
        amount(solution.output).unwrap_or_default(),
    ));
    for (model, remark) in &optimum.remarks {
        record.remarks(model_name(*model), &format!("the {goal} point"), [remark]);
    }
    warn_of_chatter(optimum, record);
    warn_of_vagueness(optimum, names, record);
}

/// The search goes by central values, and is drawn to where a poorly known model happens to be generous.
fn warn_of_vagueness(optimum: &Optimum, names: &Names, record: &mut Record) {
    for quantity in [Quantity::Life, Quantity::Force, Quantity::Roughness] {
        let Some(estimate) = optimum.reading(quantity) else { continue };
        if estimate.interval.is_some_and(is_vague) {
            let Naming { name, unit, .. } = names.of(quantity);
            let goal = goal_name(optimum.goal);
            record.warn(
                WarningKind::WideInterval,
                format!("at the {goal} point, the {name} is hardly known: {}", words::estimate(estimate, &unit)),
                "the tests are few, or changed their settings together, so they say little of this combination",
                "test near this point before you rely on it",
            );
        }
    }
}

fn record_readings(computed: &Computed, optimum: &Optimum, names: &Names, record: &mut Record) {
    let headlines = [
        Quantity::Parameter(Parameter::SpindleSpeed),
        Quantity::Parameter(computed.plane.varied()),
        computed.solution.output,
        Quantity::Cost,
    ];
    for &(quantity, estimate) in &optimum.readings {
        let Naming { key, unit, .. } = names.of(quantity);
        let name = format!("{}.{key}", goal_key(optimum.goal));
        if headlines.contains(&quantity) {
            record.headline(name, &unit, estimate);
        } else {
            record.quantity(name, &unit, estimate);
        }
    }
}

/// Records the limits and the ends of the chart that decide the point, and gives each in words.
fn record_causes(solution: &Solution, optimum: &Optimum, names: &Names, record: &mut Record) -> Vec<String> {
    let mut keys = Vec::new();
    let mut causes = Vec::new();
    for limit in optimum.binding.iter().map(|&position| &solution.limits[position]) {
        keys.push(names.key(limit));
        let detail = if limit.quantity == Quantity::StabilityUsed { mechanism(optimum) } else { "" };
        causes.push(names.statement(limit) + detail);
    }
    for end in &optimum.chart_ends {
        keys.push(format!("chart_{}_{}", side_key(end.side), parameter_key(end.parameter)));
        let extreme = if end.side == Side::AtLeast { "lowest" } else { "highest" };
        let place = format!("the chart's {extreme} {}", end.parameter.name());
        record.warn(
            WarningKind::EdgeOfRange,
            format!("the {} point lies at {place}", goal_name(optimum.goal)),
            "a better point may lie beyond it",
            "widen the chart, unless that is a real limit",
        );
        causes.push(place);
    }
    let keys = if keys.is_empty() { "none".to_owned() } else { keys.join(", ") };
    record.verdict(format!("{}.binding", goal_key(optimum.goal)), keys);
    causes
}

/// What to add to "chatter" where the limit is not that of the lobes.
fn mechanism(optimum: &Optimum) -> &'static str {
    match optimum.stable.map(|stable| stable.mechanism) {
        Some(Mechanism::FallingForce) => ", here from the fall of the force with speed (Arnold's limit)",
        Some(Mechanism::ModeCoupling) => ", here from mode coupling",
        Some(Mechanism::Measured) => ", here from cuts that were tried at this speed",
        Some(Mechanism::EndOfSearch) => ", here the greatest depth to which the lobes were searched",
        _ => "",
    }
}

fn warn_of_chatter(optimum: &Optimum, record: &mut Record) {
    let Some(depth) = optimum.cut.depth else { return };
    let goal = goal_name(optimum.goal);
    if let Some(nearby) = optimum.stable_nearby.filter(|nearby| nearby.mm() < CLIFF * depth.mm()) {
        record.warn(
            WarningKind::Chatter,
            format!("1% away from the {goal} speed, only {nearby} of the {depth} is stable"),
            "the point lies beside a steep side of a lobe, or beside a speed at which a tried cut chattered",
            "hold the speed closely and try the cut, or give a larger --margin",
        );
    }
    let sure = optimum.surely_stable.filter(|sure| sure.mm() < NARROW_BAND * depth.mm());
    let Some((sure, stable)) = sure.zip(optimum.stable) else { return };
    // Rounded up, so that the margin suffices.
    let margin = (100.0 * (1.0 - sure.mm() / stable.depth.mm())).ceil();
    record.warn(
        WarningKind::Chatter,
        format!("the {goal} point, {depth} deep, may chatter: the band of the stability limit starts at {sure}"),
        "the window keeps under the central limit, and the machine or the material is not known that well",
        format!("give --margin {margin}% or more, or try the cut"),
    );
}

pub(super) fn compare(solution: &Solution, names: &Names, record: &mut Record) {
    let Solution { optima, limits, .. } = solution;
    let columns = |first: &'static str| std::iter::once(first).chain(optima.iter().map(|best| goal_name(best.goal)));

    let mut values = Table::new("optima", "Every model at the best points", columns("quantity"));
    for &(quantity, _) in optima.first().map_or(&[][..], |first| &first.readings) {
        let Naming { name, unit, .. } = names.of(quantity);
        let mut cells = row![words::heading(&name, &unit)];
        cells.extend(optima.iter().map(|best| Cell::from(best.reading(quantity).map(|estimate| estimate.value))));
        values.push(cells);
    }
    record.show(values, Prominence::Summary);

    let mut room = Table::new("limits", "Room left to each limit, as a share of it", columns("limit"));
    for (position, limit) in limits.iter().enumerate() {
        let mut cells = row![names.statement(limit)];
        let in_words = |best: &Optimum| best.room[position].map_or("binds".to_owned(), words::percent);
        cells.extend(optima.iter().map(|best| Cell::from(in_words(best))));
        room.push(cells);
    }
    record.show(room, Prominence::Folded);
}
