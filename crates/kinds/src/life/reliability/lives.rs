//! Lives and planned changes at each condition.

use cavaco_regression::Estimate;
use cavaco_report::{Table, row};
use cavaco_tool_life::reliability::ChangeCosts;

use super::conditions::Condition;
use super::fitted::Fitted;
use super::label_cell;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{WarningKind, words};

/// Records the lives, and returns their table and that of the planned changes. A brief report has one finding.
pub(super) fn report(
    context: &mut Unsplit,
    fitted: &Fitted,
    conditions: &[Condition],
    reliability: Option<f64>,
    costs: Option<ChangeCosts>,
    is_brief: bool,
) -> [Table; 2] {
    let unit = &*fitted.sample.unit;
    let [value, lower, upper] = ["life", "lower", "upper"].map(|name| words::heading(name, unit));
    let title = format!("Lives, with {} intervals; 10% of tools fail before B10", context.level());
    let mut lives = Table::new("lives", title, ["condition", "measure", &*value, &*lower, &*upper, "note"]);
    let [age, rate, unplanned] =
        [("change at", unit), ("cost", &rate_unit(unit)), ("cost if run to failure", &rate_unit(unit))]
            .map(|(name, unit)| words::heading(name, unit));
    let columns =
        ["condition", &*age, &*lower, &*upper, &*rate, &*unplanned, "saving [%]", "failing first [%]", "note"];
    let mut changes =
        Table::new("changes", format!("Planned changes of least cost, with {} intervals", context.level()), columns);

    let oldest = fitted.sample.lives.iter().map(|life| life.typical()).fold(0.0, f64::max);
    let (mut undefined, mut beyond) = (false, false);
    for (index, Condition { suffix, label, life, .. }) in conditions.iter().enumerate() {
        let mut note = |estimate: Option<Estimate>| match estimate {
            _ if !life.outside().is_empty() => "outside the tested range",
            Some(estimate) if estimate.value > oldest => {
                beyond = true;
                "longer than any tool ran"
            }
            _ => "",
        };
        let (b10, median) = (life.quantile(0.1), life.quantile(0.5));
        let mut measures = vec![("b10", "B10".to_owned(), b10), ("median_life", "median".to_owned(), median)];
        measures.push(("mean_life", "mean".to_owned(), life.mean()));
        measures.extend(reliability.map(|share| {
            ("life_at_reliability", format!("{} reliability", words::percent(share)), life.quantile(1.0 - share))
        }));
        for (name, measure, estimate) in measures {
            undefined |= estimate.is_none();
            context.quantity(format!("{name}{suffix}"), unit, estimate);
            let ([lower, upper], value) = (interval_cells(estimate), estimate.map(|it| it.value));
            lives.push(row![label_cell(label), &*measure, value, lower, upper, label_cell(note(estimate))]);
        }
        let mut sentences = Vec::new();
        if let Some((b10, median)) = b10.zip(median) {
            let (b10, median) = (words::estimate(b10, unit), words::estimate(median, unit));
            sentences.push(format!("10% of tools fail by {b10}, and half by {median}."));
        }
        if let Some(costs) = costs {
            let (best, unplanned) = (costs.best_change(life), costs.run_to_failure_rate(life));
            let (age, rate) = (best.map(|it| it.age), best.map(|it| it.cost_rate));
            context
                .verdict(format!("policy{suffix}"), if best.is_some() { "planned change" } else { "run to failure" });
            context.quantity(format!("change_interval{suffix}"), unit, age);
            context.quantity(format!("cost_rate{suffix}"), &rate_unit(unit), rate);
            context.quantity(format!("run_to_failure_cost_rate{suffix}"), &rate_unit(unit), unplanned);
            context.quantity(format!("saving{suffix}"), "", best.map(|it| it.saving));
            let ([lower, upper], note) =
                (interval_cells(age), if best.is_some() { note(age) } else { "run to failure" });
            let (saving, failed) = (best.map(|it| 100.0 * it.saving), best.map(|it| 100.0 * it.failed));
            let age = age.map(|it| it.value);
            changes.push(row![label_cell(label), age, lower, upper, rate, unplanned, saving, failed, label_cell(note)]);
            sentences.push(best.map_or(
                "Running each tool to failure costs least: no planned change pays.".to_owned(),
                |best| {
                    let (age, saving) = (words::estimate(best.age, unit), words::percent(best.saving));
                    format!("Changing tools at {age} costs least, {saving} less than running them to failure.")
                },
            ));
        }
        // The first and the last condition stand for the rest, which the tables hold.
        if !sentences.is_empty()
            && (index == 0 || !is_brief && (index + 1 == conditions.len() || conditions.len() == 3))
        {
            let place = match (label.is_empty(), life.outside().is_empty()) {
                (true, _) => String::new(),
                (_, true) => format!("At {label}, "),
                (_, false) => format!("At {label}, outside the tested range, "),
            };
            context.finding(place + &sentences.join(" "));
        }
    }
    if beyond {
        context.warn(
            WarningKind::Extrapolation,
            format!("some lives given are longer than any tool ran, which is {}", words::amount(oldest, unit)),
            "they rest on the form of the distribution, not on observed failures",
            "rely on the shorter lives, or run some tools for longer",
        );
    }
    if undefined {
        context.warn(
            WarningKind::NotComputed,
            "some lives are left out",
            "the fitted distribution puts them below zero, or beyond what can be computed",
            "use a Weibull or lognormal distribution, and conditions near those tested",
        );
    }
    [lives, changes]
}

/// The unit of a cost for each unit of life.
pub(super) fn rate_unit(unit: &str) -> String {
    match unit {
        "" => String::new(),
        "pieces" => "per piece".to_owned(),
        _ => format!("per {unit}"),
    }
}
