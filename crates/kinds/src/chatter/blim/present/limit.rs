//! A limit, which may be only a bound, in sentences, quantities and tables.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Record, words};
use cavaco_chatter::cutting_test::Limit;
use cavaco_report::{Cell, row};

/// The headings of [`cells`].
pub(super) const COLUMNS: [&str; 4] = ["b_lim [mm]", "lower", "upper", "at least [mm]"];

pub(super) fn cells(limit: Limit) -> Vec<Cell> {
    let value = limit.estimate().map(|estimate| estimate.value);
    let [lower, upper] = interval_cells(limit.estimate());
    row![value, lower, upper, limit.bound()]
}

/// `1.7 mm (95% interval 1.5 to 1.9)` or `at least 5.4 mm`.
pub(super) fn in_words(limit: Limit) -> String {
    match limit {
        Limit::Estimated(estimate) => words::estimate(estimate, "mm"),
        Limit::AtLeast(bound) => format!("at least {}", words::amount(bound, "mm")),
    }
}

/// A bound goes under a name of its own, so that no reader takes it for a value.
pub(super) fn quantity(name: &str, suffix: &str, limit: Limit, record: &mut Record) {
    match limit {
        Limit::Estimated(estimate) => record.quantity(format!("{name}{suffix}"), "mm", estimate),
        Limit::AtLeast(bound) => record.quantity(format!("{name}_at_least{suffix}"), "mm", bound),
    }
}
