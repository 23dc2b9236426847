//! What was done with each trace.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_forces::identify::Zeroing;
use cavaco_report::{Table, row};
use cavaco_units::SpindleSpeed;

use super::figures;
use crate::forces::coefficients::axes::FORCES;
use crate::forces::coefficients::compute::traces::{FEW_REVOLUTIONS, RecordedCut, TraceDoubt, Traces, UNSTEADY};

pub(super) fn traces(traces: &Traces, stated_speed: Option<SpindleSpeed>, record: &mut Record) {
    for cut in &traces.cuts {
        quantities(cut, record);
    }
    record.figure(figures::traces(&traces.cuts));
    record.show(windows(&traces.cuts), Prominence::Summary);
    record.show(zeros(&traces.cuts), Prominence::Folded);
    for (doubt, files) in &traces.doubts {
        let place = if files.len() == traces.cuts.len() { "every trace".to_owned() } else { words::list(files) };
        warn(*doubt, &place, stated_speed, record);
    }
}

fn quantities(cut: &RecordedCut, record: &mut Record) {
    let RecordedCut { number, steady, .. } = cut;
    let (from, to) = steady.window;
    record.quantity(format!("trace.{number}.from"), "s", from.seconds());
    record.quantity(format!("trace.{number}.to"), "s", to.seconds());
    record.quantity(format!("trace.{number}.revolutions"), "", steady.revolutions);
    record.quantity(format!("trace.{number}.speed"), "rpm", steady.speed.rpm());
    for (force, mean) in FORCES.into_iter().zip(steady.mean) {
        record.quantity(format!("trace.{number}.mean.{}", force.to_lowercase()), "N", mean);
    }
}

fn windows(cuts: &[RecordedCut]) -> Table {
    let columns = ["file", "fz [mm]", "from [s]", "to [s]", "revolutions", "speed [rpm]", "removed"];
    let mut table = Table::new("traces", "What was averaged in each trace", columns);
    for RecordedCut { file, feed, steady, .. } in cuts {
        let (from, to) = steady.window;
        let revolutions = steady.revolutions as f64;
        let rpm = steady.speed.rpm();
        let removed = match steady.zeroing {
            Zeroing::OffsetAndDrift => "offset and drift",
            Zeroing::Offset => "offset",
            _ => "nothing",
        };
        table.push(row![file.as_str(), feed.mm(), from.seconds(), to.seconds(), revolutions, rpm, removed]);
    }
    table
}

fn zeros(cuts: &[RecordedCut]) -> Table {
    let columns = ["file", "force", "zero [N]", "drift [N/s]"];
    let mut table = Table::new("zeros", "The zero in the middle of each window, from the idle stretches", columns);
    for RecordedCut { file, steady, .. } in cuts {
        if steady.zeroing == Zeroing::Nothing {
            continue;
        }
        for (axis, force) in FORCES.into_iter().enumerate() {
            let drift = (steady.zeroing == Zeroing::OffsetAndDrift).then_some(steady.drift[axis]);
            table.push(row![file.as_str(), force, steady.zero[axis], drift]);
        }
    }
    table
}

/// `place` names the traces that the doubt concerns.
fn warn(doubt: TraceDoubt, place: &str, stated_speed: Option<SpindleSpeed>, record: &mut Record) {
    match doubt {
        TraceDoubt::NotZeroed => record.warn(
            WarningKind::Assumption,
            format!("in {place}, no idle stretch was found, so no zero offset or drift was removed"),
            "the recorded zero is taken as true; an offset would go into the edge coefficients",
            "record some revolutions before and after the cut",
        ),
        TraceDoubt::DriftLeftIn => record.warn(
            WarningKind::Assumption,
            format!("in {place}, the zero offset was removed, but no drift"),
            "there is one short idle stretch, at one end of the record",
            "record some revolutions both before and after the cut",
        ),
        TraceDoubt::SpeedEstimated => record.warn(
            WarningKind::Assumption,
            format!("in {place}, the spindle speed was estimated from the tooth-passing frequency"),
            "strong runout or vibration can pass for that frequency",
            "check the speeds in the table, or give --speed",
        ),
        TraceDoubt::SpeedUnconfirmed => {
            // Only a speed that was stated can go unconfirmed.
            let Some(speed) = stated_speed else { return };
            record.warn(
                WarningKind::DoubtfulRecord,
                format!("in {place}, the teeth leave no mark within 3% of {speed}"),
                "the speed or the number of teeth is wrong, or the force is nearly constant; the speed was used as given",
                "check --speed and --teeth",
            );
        }
        TraceDoubt::Unsteady => record.warn(
            WarningKind::DoubtfulRecord,
            format!("in {place}, the mean force changes by over {} within the window", words::percent(UNSTEADY)),
            "the window takes in the entry, the exit or idle time",
            "look at the figure of the traces, and choose a steady stretch with --window",
        ),
        TraceDoubt::FewRevolutions => record.warn(
            WarningKind::DoubtfulRecord,
            format!("in {place}, fewer than {FEW_REVOLUTIONS} revolutions were averaged"),
            "the steady cut or the window is short",
            "cut for longer, or widen --window",
        ),
        TraceDoubt::Clipped => record.warn(
            WarningKind::DoubtfulRecord,
            format!("in {place}, a force rests at its extreme value"),
            "the amplifier may have saturated, which lowers the mean",
            "measure again in a wider range",
        ),
    }
}
