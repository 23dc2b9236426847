//! The resets of the tool offset.

use cavaco_analysis::{Groups, Prominence, Record, WarningKind, words};
use cavaco_report::{Table, row};
use cavaco_tool_life::wear::Reset;
use cavaco_units::Length;

use super::wording::{microns, tool_name};
use crate::life::drift::compute::{Offsets, Scales, Tool};

fn shown(length: Length) -> String {
    words::amount(microns(length), "µm")
}

pub(super) fn describe(record: &mut Record, tool: &Tool, scales: &Scales) {
    let offsets = match &tool.offsets {
        Some(Ok(offsets)) => offsets,
        Some(Err(error)) => {
            let symptom = "there is no plan of offset resets";
            return record.warn(WarningKind::NotComputed, symptom, error.to_string(), error.remedy());
        }
        None => return,
    };
    record.finding(finding(offsets, scales));
    record.quantity("offset.start", "µm", microns(offsets.plan.start));
    record.quantity("offset.resets", "", offsets.plan.resets.len());
    for (number, reset) in (1..).zip(&offsets.plan.resets) {
        record.quantity(format!("offset.{number}.after"), &scales.life_unit, reset.position);
        record.quantity(format!("offset.{number}.correction"), "µm", microns(reset.correction));
    }
    if let Some(scatter) = offsets.excessive_scatter {
        record.warn(
            WarningKind::PoorPrediction,
            format!("single diameters scatter about the curve with a standard deviation of {}", shown(scatter)),
            "the plan holds their mean in the band, and their own spread is wider than the band",
            "leave three standard deviations between each edge of the band and the drawing's tolerance",
        );
    }
}

fn finding(Offsets { band, plan, .. }: &Offsets, scales: &Scales) -> String {
    let worded = |reset: &Reset| format!("{} after {}", shown(reset.correction), scales.life(reset.position));
    let then = if plan.resets.is_empty() {
        "it then needs no reset".to_owned()
    } else {
        format!("then correct the diameter by {}", words::list(plan.resets.iter().map(worded)))
    };
    let width = shown(band.width);
    let until = scales.life(plan.end);
    let start = shown(plan.start);
    format!("To hold a band of {width} up to {until}, start {start} from its middle; {then}.")
}

pub(super) fn tabulate(record: &mut Record, tools: &Groups<Tool>, scales: &Scales) {
    let after = words::heading("after", &scales.life_unit);
    let columns = ["tool", "reset", &after, "on the diameter [µm]", "on the radius [µm]"];
    let mut table = Table::new("offsets", "Resets of the tool offset", columns);
    for (name, tool) in tools.iter() {
        let Some(Offsets { plan, .. }) = tool.plan() else { continue };
        for (number, reset) in (1usize..).zip(&plan.resets) {
            let correction = microns(reset.correction);
            table.push(row![tool_name(name), number, reset.position, correction, correction / 2.0]);
        }
    }
    record.show(table, Prominence::Page);
}
