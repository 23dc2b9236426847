//! The verdict on one cut, and the cuts that were tried.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_report::{Table, row};

use crate::chatter::milling_lobes::compute::cuts::{Prediction, Predictions};
use crate::chatter::milling_lobes::compute::verdict::{Cut, CutLimit, Judgement, Verdict};

pub(super) fn verdict(record: &mut Record, judgement: &Judgement) {
    let (verdict, outcome) = match judgement.verdict {
        Verdict::OutsideMeasuredBand => ("uncertain", "may chatter at a frequency outside the measured band"),
        Verdict::WithinUncertainty => ("uncertain", "lies within the uncertainty of the limit, and may chatter"),
        Verdict::DeniedByTests => {
            ("uncertain", "is stable by the lobes, but at this speed a cut that they allow has chattered")
        }
        Verdict::Stable => ("stable", "is stable"),
        Verdict::StableAboveChatter => ("stable above chatter", "is stable, but some shallower cuts chatter"),
        Verdict::Chatters => ("chatter", "chatters"),
    };
    record.verdict("verdict", verdict);
    if let Some(limit) = &judgement.limit {
        record.headline("cut_limit", "mm", limit.depth);
        record.quantity("cut_frequency", "Hz", limit.frequency.hz());
        record.quantity("margin", "", limit.margin);
    }
    let detail = match &judgement.limit {
        Some(limit) => beside_the_cut(limit),
        None if judgement.verdict == Verdict::OutsideMeasuredBand => String::new(),
        None => format!(": the limit is beyond {}", judgement.searched),
    };
    let Cut { speed, depth } = judgement.cut;
    record.finding(format!("A cut {depth} deep at {speed} {outcome}{detail}."));
}

fn beside_the_cut(limit: &CutLimit) -> String {
    let depth = words::estimate(limit.depth, "mm");
    let margin = words::percent(limit.margin.abs());
    let side = if limit.margin < 0.0 { "below" } else { "above" };
    format!(": the limit is {depth}, {margin} {side} it, where chatter starts at {}", limit.frequency)
}

pub(super) fn predictions(record: &mut Record, Predictions { all, right, missed_chatter }: &Predictions) {
    if all.is_empty() {
        return;
    }
    let share = *right as f64 / all.len() as f64;
    record.quantity("cuts", "", all.len());
    record.headline("share_correct", "", share);
    record.quantity("missed_chatter", "", *missed_chatter);
    let count = words::count(all.len(), "measured cut");
    record.finding(format!("The prediction is right for {right} of {count} ({}).", words::percent(share)));
    if *missed_chatter > 0 {
        record.warn(
            WarningKind::UnsafeLimit,
            format!("{} predicted to be stable chattered", words::count(*missed_chatter, "cut")),
            "a mode may be missing, the modes may shift as the spindle runs, or the coefficients may be too low",
            "tap the tool and the workpiece again, and keep a margin below the limit",
        );
    }
    let word = |is_stable: bool| if is_stable { "stable" } else { "chatter" };
    let rows = all.iter().map(|&Prediction { cut, was_stable, should_be_stable }| {
        row![cut.speed.rpm(), cut.depth.mm(), word(was_stable), word(should_be_stable)]
    });
    let table = Table::new("cuts", "Measured cuts", ["speed [rpm]", "depth [mm]", "measured", "predicted"]);
    record.show(table.with_rows(rows), Prominence::Folded);
}
