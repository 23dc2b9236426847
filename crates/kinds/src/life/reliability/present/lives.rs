//! Lives and planned changes at each condition.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Record, words};
use cavaco_report::{Cell, Table, row};

use super::wording::{label, rate_unit, suffix, text_cell};
use crate::life::reliability::compute::{Change, LifeScatter, Lives, Measure, Support};

const RUN_TO_FAILURE: &str = "run to failure";

/// A brief report has one finding for the group.
pub(super) fn findings(record: &mut Record, group: &LifeScatter, is_brief: bool) {
    let sample = &group.fitted.sample;
    // Of more than three conditions, the first and the last stand for the rest, which the tables hold.
    let stated: Vec<&Lives> = match &group.lives[..] {
        [first, ..] if is_brief => vec![first],
        [first, _, _, .., last] => vec![first, last],
        few => few.iter().collect(),
    };
    for lives in stated {
        let sentences = sentences(lives, &sample.unit);
        if sentences.is_empty() {
            continue;
        }
        let label = label(sample, &lives.condition.settings);
        let place = if label.is_empty() {
            String::new()
        } else if lives.condition.life.outside().is_empty() {
            format!("At {label}, ")
        } else {
            format!("At {label}, outside the tested range, ")
        };
        record.finding(place + &sentences.join(" "));
    }
}

fn sentences(lives: &Lives, unit: &str) -> Vec<String> {
    let mut sentences = Vec::new();
    if let Some((b10, median)) = lives.of(Measure::B10).zip(lives.of(Measure::Median)) {
        let b10 = words::estimate(b10, unit);
        let median = words::estimate(median, unit);
        sentences.push(format!("10% of tools fail by {b10}, and half by {median}."));
    }
    match &lives.change {
        Some(Change { best: Some(best), .. }) => {
            let age = words::estimate(best.age, unit);
            let saving = words::percent(best.saving);
            sentences.push(format!("Changing tools at {age} costs least, {saving} less than running them to failure."));
        }
        Some(_) => sentences.push("Running each tool to failure costs least: no planned change pays.".to_owned()),
        None => {}
    }
    sentences
}

pub(super) fn quantities(record: &mut Record, group: &LifeScatter) {
    let sample = &group.fitted.sample;
    let rate_unit = rate_unit(&sample.unit);
    for lives in &group.lives {
        let suffix = suffix(sample, &lives.condition.settings);
        for measured in &lives.measures {
            record.quantity(format!("{}{suffix}", key(measured.measure)), &sample.unit, measured.life);
        }
        let Some(Change { best, run_to_failure_rate, .. }) = lives.change else { continue };
        record.verdict(format!("policy{suffix}"), if best.is_some() { "planned change" } else { RUN_TO_FAILURE });
        record.quantity(format!("change_interval{suffix}"), &sample.unit, best.map(|best| best.age));
        record.quantity(format!("cost_rate{suffix}"), &rate_unit, best.map(|best| best.cost_rate));
        record.quantity(format!("run_to_failure_cost_rate{suffix}"), &rate_unit, run_to_failure_rate);
        record.quantity(format!("saving{suffix}"), "", best.map(|best| best.saving));
    }
}

fn key(measure: Measure) -> &'static str {
    match measure {
        Measure::B10 => "b10",
        Measure::Median => "median_life",
        Measure::Mean => "mean_life",
        Measure::AtReliability(_) => "life_at_reliability",
    }
}

fn name(measure: Measure) -> String {
    match measure {
        Measure::B10 => "B10".to_owned(),
        Measure::Median => "median".to_owned(),
        Measure::Mean => "mean".to_owned(),
        Measure::AtReliability(share) => format!("{} reliability", words::percent(share)),
    }
}

fn note(support: Support) -> Cell {
    text_cell(match support {
        Support::Tested => "",
        Support::UntestedCondition => "outside the tested range",
        Support::LongerThanAnyRun => "longer than any tool ran",
    })
}

pub(super) fn table(group: &LifeScatter, level: &str) -> Table {
    let sample = &group.fitted.sample;
    let [life, lower, upper] = ["life", "lower", "upper"].map(|name| words::heading(name, &sample.unit));
    let title = format!("Lives, with {level} intervals; 10% of tools fail before B10");
    let mut table = Table::new("lives", title, ["condition", "measure", &life, &lower, &upper, "note"]);
    for lives in &group.lives {
        let label = label(sample, &lives.condition.settings);
        for measured in &lives.measures {
            let value = measured.life.map(|life| life.value);
            let [lower, upper] = interval_cells(measured.life);
            table.push(row![text_cell(&label), name(measured.measure), value, lower, upper, note(measured.support)]);
        }
    }
    table
}

pub(super) fn changes_table(group: &LifeScatter, level: &str) -> Table {
    let sample = &group.fitted.sample;
    let [age, lower, upper] = ["change at", "lower", "upper"].map(|name| words::heading(name, &sample.unit));
    let [rate, unplanned] =
        ["cost", "cost if run to failure"].map(|name| words::heading(name, &rate_unit(&sample.unit)));
    let columns = ["condition", &age, &lower, &upper, &rate, &unplanned, "saving [%]", "failing first [%]", "note"];
    let mut table = Table::new("changes", format!("Planned changes of least cost, with {level} intervals"), columns);
    for lives in &group.lives {
        let Some(Change { best, support, run_to_failure_rate }) = lives.change else { continue };
        let [lower, upper] = interval_cells(best.map(|best| best.age));
        table.push(row![
            text_cell(&label(sample, &lives.condition.settings)),
            best.map(|best| best.age.value),
            lower,
            upper,
            best.map(|best| best.cost_rate),
            run_to_failure_rate,
            best.map(|best| 100.0 * best.saving),
            best.map(|best| 100.0 * best.failed),
            if best.is_some() { note(support) } else { RUN_TO_FAILURE.into() }
        ]);
    }
    table
}
