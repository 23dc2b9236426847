//! When the chatter began, and at what depth.

use cavaco_analysis::{Record, WarningKind, words};

use crate::chatter::detect::compute::onset::{Beginning, Criterion, Crossing, Depth, Growth};

/// `unit` is the channel's.
pub(super) fn growth(growth: &Growth, unit: &str, record: &mut Record) {
    let criterion = match growth.criterion {
        Criterion::Given => "given",
        Criterion::Artioli => "artioli",
        Criterion::Rise => "rise",
    };
    record.quantity("chatter.displacement", "µm", growth.displacement);
    record.verdict("onset.criterion", criterion);
    record.quantity("onset.threshold", unit, growth.threshold);
    let threshold = threshold_in_words(growth, unit);
    match &growth.beginning {
        Beginning::BeforeTheRecord => {
            record.finding("The chatter is there from the start, so the record shows no onset.");
        }
        Beginning::BelowThreshold => {
            record.finding(format!("Its amplitude stays below {threshold}; --threshold sets another level."));
        }
        Beginning::At(crossing) => onset(crossing, &threshold, record),
    }
}

fn threshold_in_words(growth: &Growth, unit: &str) -> String {
    let source = match growth.criterion {
        Criterion::Given => "the given threshold",
        Criterion::Artioli => "Artioli's 6 µm",
        Criterion::Rise => "a clear rise over the stable level",
    };
    let says_its_value = growth.criterion == Criterion::Artioli && unit == "µm";
    match growth.threshold {
        Some(value) if !says_its_value => format!("{source} ({})", words::amount(value, unit)),
        _ => source.to_owned(),
    }
}

fn onset(crossing: &Crossing, threshold: &str, record: &mut Record) {
    record.headline("onset.time", "s", crossing.seconds);
    record.quantity("onset.resolution", "s", crossing.resolution.seconds());
    let mut finding = format!("Its amplitude reaches {threshold} at {}", words::amount(crossing.seconds, "s"));
    match crossing.depth {
        Depth::NotTapered => {}
        Depth::OutsideTaper => record.warn(
            WarningKind::NotComputed,
            "the depth at onset is left out",
            "the onset lies outside the taper's times",
            "check --taper-times against the record",
        ),
        Depth::OnTaper(depth) => {
            finding += &format!(", at a depth of {}", words::amount(depth.mm(), "mm"));
            record.headline("onset.depth", "mm", depth.mm());
            record.paragraph(
                "Chatter takes time to grow, so the limit lies below the depth at onset: the more so, the steeper the \
                 taper.",
            );
        }
    }
    record.finding(finding + ".");
}
