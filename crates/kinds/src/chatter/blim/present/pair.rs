//! Two machines, or two workpieces, in sentences and tables.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Record, WarningKind, words};
use cavaco_chatter::cutting_test::Difference;
use cavaco_report::{Cell, row};

use super::levels::{describe, describe_all};
use super::limit;
use crate::chatter::blim::compute::factor::Factor;
use crate::chatter::blim::compute::pair::{Contrast, Pair};

/// The headings of [`cells`].
pub(super) const COLUMNS: [&str; 7] = ["of", "over", "shared conditions", "ratio", "lower", "upper", "difference"];

pub(super) fn cells(pair: &Pair, contrast: &Contrast, factor: &Factor) -> Vec<Cell> {
    let of = factor.labels[pair.level].as_str();
    let over = factor.labels[pair.base].as_str();
    let ratio = contrast.ratio.map(|ratio| ratio.value);
    let [lower, upper] = interval_cells(contrast.ratio);
    row![of, over, contrast.shared_conditions, ratio, lower, upper, verdict(contrast.difference)]
}

pub(super) fn verdict(difference: Difference) -> &'static str {
    match difference {
        Difference::BeyondScatter => "beyond scatter",
        Difference::WithinScatter => "within scatter",
        Difference::OnlyABound => "undecided, as there is only a lower bound",
        Difference::ScatterUnknown => "undecided, as the scatter is unknown",
        _ => "undecided",
    }
}

pub(super) fn in_words(pair: &Pair, contrast: &Contrast, factor: &Factor) -> String {
    let widths = match contrast.ratio {
        Some(ratio) => {
            let of = describe(factor, pair.level);
            let over = describe(factor, pair.base);
            format!("{of} takes {} times the width of {over}", words::estimate(ratio, ""))
        }
        // A bound gives no ratio, so both limits are told.
        None => {
            let takes = |&(level, width)| format!("{} takes {}", describe(factor, level), limit::in_words(width));
            words::list(contrast.limits.iter().map(takes))
        }
    };
    let shared = words::count(contrast.shared_conditions, "shared condition");
    format!("on {shared}, {widths}; the difference is {}", verdict(contrast.difference))
}

/// The pair's contrast, or else a warning that it has none.
pub(super) fn contrast_or_warn<'a>(pair: &'a Pair, factor: &Factor, record: &mut Record) -> Option<&'a Contrast> {
    if pair.contrast.is_none() {
        warn_of_nothing_shared(&describe_all(factor, &[pair.level, pair.base]), record);
    }
    pair.contrast.as_ref()
}

pub(super) fn warn_of_nothing_shared(what: &str, record: &mut Record) {
    record.warn(
        WarningKind::NotComputed,
        format!("{what} cannot be compared"),
        "they share no condition, or too few of the shared tests chattered",
        "test them at the same settings; if their speeds differ only slightly, raise --speed-tolerance",
    );
}
