//! Why no point is allowed, and what would open a window.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_process::window::{Origin, Quantity, Side, Solution};
use cavaco_report::{Table, row};

use super::names::Names;

/// A change of one limit that is enough by itself.
struct Way {
    /// As a share of the limit.
    change: f64,
    in_words: String,
}

pub(super) fn describe(solution: &Solution, names: &Names, record: &mut Record) {
    let limits = || solution.conflict.iter().map(|relaxation| &solution.limits[relaxation.limit]);
    record.verdict("conflict", limits().map(|limit| names.key(limit)).collect::<Vec<_>>().join(", "));
    let named = words::list(limits().map(|limit| names.statement(limit)));
    let cause = match solution.conflict.len() {
        1 => format!("{named} holds nowhere"),
        _ => format!("{named} cannot hold together"),
    };
    record.finding(format!("No point of the chart is feasible: {cause}."));

    let columns = ["limit", "would have to be", "change [%]", "enough alone"];
    let mut table = Table::new("conflict", "The limits in conflict", columns);
    let mut ways = Vec::new();
    for (relaxation, limit) in solution.conflict.iter().zip(limits()) {
        let Some(needed) = relaxation.needed else { continue };
        let unit = names.of(limit.quantity).unit;
        record.headline(format!("relax.{}", names.key(limit)), &unit, needed);
        let change = needed / limit.bound - 1.0;
        let shown = words::amount(rounded_outwards(needed, limit.side), &unit);
        // A depth beyond the stability limit chatters, whatever the user allows.
        let would_chatter = limit.quantity == Quantity::StabilityUsed && needed > 100.0;
        let is_enough = relaxation.suffices && !would_chatter;
        let statement = names.statement(limit);
        table.push(row![&*statement, &*shown, 100.0 * change, if is_enough { "yes" } else { "no" }]);
        if is_enough {
            let in_words = format!("{statement} to {shown} (by {})", words::percent(change.abs()));
            ways.push(Way { change: change.abs(), in_words });
        }
    }
    record.finding(advice(ways));
    record.show(table, Prominence::Summary);

    let has_tested_range = limits().any(|limit| matches!(limit.origin, Origin::Tested(_)));
    let remedy = if has_tested_range {
        "keep to the cuts that were tested, test the ones that you want, or give --extrapolate"
    } else {
        "relax a limit as shown, widen the chart, or change the setting that is held"
    };
    record.warn(WarningKind::Infeasible, "no point meets every limit", cause, remedy);
}

fn advice(mut ways: Vec<Way>) -> String {
    if ways.is_empty() {
        return "Relaxing one of these alone is not enough: make a change from the table, and run again for what \
                remains."
            .to_owned();
    }
    ways.sort_by(|a, b| a.change.total_cmp(&b.change));
    let ways: Vec<String> = ways.into_iter().map(|way| way.in_words).collect();
    format!("To open a window, relax {}.", ways.join(", or "))
}

/// Four digits, rounded the way that keeps a relaxed limit sufficient.
fn rounded_outwards(value: f64, side: Side) -> f64 {
    let last_digit = 10_f64.powf(value.abs().max(f64::MIN_POSITIVE).log10().floor() - 3.0);
    let steps = value / last_digit;
    last_digit * if side == Side::AtMost { steps.ceil() } else { steps.floor() }
}
