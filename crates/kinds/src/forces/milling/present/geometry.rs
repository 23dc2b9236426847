//! Where the teeth cut, and how they share the chip.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_forces::milling::Cut;
use cavaco_report::{Table, row};

use crate::forces::milling::compute::Chips;

pub(super) fn engagement(cut: &Cut, record: &mut Record) {
    let entry = cut.engagement().entry().degrees();
    let exit = cut.engagement().exit().degrees();
    let lag = cut.lag().degrees();
    record.quantity("entry", "deg", entry);
    record.quantity("exit", "deg", exit);
    record.quantity("radial_depth", "mm", cut.radial_depth().mm());
    record.quantity("feed_per_tooth", "mm", cut.feed_per_tooth().mm());
    record.quantity("lag", "deg", lag);
    record.verdict("type", cut.engagement_type().to_string());
    record.finding(format!(
        "The engagement is of type {}: a tooth cuts from {} to {}, and its flute lags by {} over the depth.",
        cut.engagement_type(),
        words::amount(entry, "deg"),
        words::amount(exit, "deg"),
        words::amount(lag, "deg"),
    ));
}

pub(super) fn chips(chips: &Chips, record: &mut Record) {
    let thicknesses = chips.thickest.iter().map(|chip| chip.mm());
    record.quantity("peak.chip_thickness", "mm", thicknesses.clone().reduce(f64::max));
    if chips.are_unequal {
        let rows = (1_usize..).zip(thicknesses).map(|(tooth, thickness)| row![tooth, thickness]);
        let table = Table::new("teeth", "How the teeth share the cut", ["tooth", "thickest chip [mm]"]);
        record.show(table.with_rows(rows), Prominence::Summary);
    }
    if !chips.idle_teeth.is_empty() {
        let noun = if chips.idle_teeth.len() == 1 { "tooth" } else { "teeth" };
        record.warn(
            WarningKind::Unbalanced,
            format!("runout keeps {noun} {} out of the cut", words::list(&chips.idle_teeth)),
            "the runout exceeds the chip thickness, so the other teeth take the whole load",
            "check the runout's unit (a bare number is in mm), true the cutter, or raise the feed",
        );
    }
}
