//! The limit at each speed, and what the chart comes to.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::milling::Kind;
use cavaco_report::{Table, row};
use cavaco_units::{Length, significant};

use crate::chatter::milling_lobes::compute::chart::{Chart, Point};
use crate::chatter::milling_lobes::compute::summary::{Excess, Lowest, Summary};
use crate::chatter::milling_lobes::options::MillingLobes;

/// A table of more speeds than this is folded away.
const LONGEST_SHOWN: usize = 20;

pub(super) fn report(record: &mut Record, chart: &Chart, summary: Option<&Summary>, options: &MillingLobes) {
    let points = &chart.asked;
    if points.is_empty() {
        return;
    }
    let blind = points.iter().filter(|point| point.is_blind).count();
    if blind > 0 {
        record.warn(
            WarningKind::NotComputed,
            format!("the limit is unknown at {}", words::count(blind, "speed")),
            "there no depth chatters at a measured frequency, and other frequencies are not known",
            "widen the band, or give modes",
        );
    }
    record.quantity("max_depth", "mm", options.max_depth.mm());
    match summary {
        Some(summary) => summarise(record, summary, points.len()),
        None if blind == 0 => record.finding(format!("At these speeds the cut is stable up to {}.", options.max_depth)),
        None => {}
    }
    // Only listed speeds are round enough to name a quantity.
    if !options.speeds.is_range() {
        for point in points {
            quantities(record, point);
        }
    }
    let prominence = if points.len() <= LONGEST_SHOWN { Prominence::Summary } else { Prominence::Folded };
    record.show(limits(points, options.max_depth), prominence);
    record.show(islands(points), Prominence::Folded);
}

pub(super) fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Hopf => "hopf",
        Kind::Flip => "flip",
    }
}

fn summarise(record: &mut Record, summary: &Summary, speeds: usize) {
    let Lowest { speed, depth, frequency } = summary.lowest;
    record.headline("lowest_limit", "mm", depth);
    record.quantity("lowest_limit_speed", "rpm", speed.rpm());
    record.quantity("chatter_frequency", "Hz", frequency.hz());
    let depth = words::estimate(depth, "mm");
    let mut finding =
        format!("Among the speeds asked for, the lowest limit is {depth}, at {speed}, with chatter near {frequency}.");
    if summary.flips > 0 {
        finding +=
            &format!(" Period doubling sets the limit at {} of {}.", summary.flips, words::count(speeds, "speed"));
    }
    record.finding(finding);
    if let Some(Excess { ratio, speed }) = summary.zero_order_excess {
        record.quantity("zero_order_ratio", "", ratio);
        let ratio = significant(ratio, 3);
        record.finding(format!("The zero-order limit reaches {ratio} times the Floquet one, at {speed}."));
    }
}

/// What sets the limit; `None` if the cut is known to be stable to the end of the search.
fn cause(point: &Point) -> Option<&'static str> {
    match point.limit() {
        Some(limit) => Some(kind_name(limit.kind)),
        None if point.is_blind => Some("unknown"),
        None => None,
    }
}

fn quantities(record: &mut Record, point: &Point) {
    let rpm = point.speed.rpm();
    record.quantity(format!("at.{rpm}.limit"), "mm", point.estimate());
    record.verdict(format!("at.{rpm}.kind"), cause(point).unwrap_or("stable"));
    record.quantity(format!("at.{rpm}.frequency"), "Hz", point.limit().map(|limit| limit.frequency.hz()));
    record.quantity(format!("at.{rpm}.zero_order_limit"), "mm", point.averaged.map(|limit| limit.depth.mm()));
}

fn limits(points: &[Point], max_depth: Length) -> Table {
    let columns =
        ["speed [rpm]", "limit [mm]", "kind", "frequency [Hz]", "lower [mm]", "upper [mm]", "zero-order [mm]"];
    let rows = points.iter().map(|point| {
        row![
            point.speed.rpm(),
            point.limit().map(|limit| limit.depth.mm()),
            cause(point).map_or_else(|| format!("stable up to {max_depth}"), str::to_owned),
            point.limit().map(|limit| limit.frequency.hz()),
            point.band.map(|band| band.lower),
            point.band.map(|band| band.upper),
            point.averaged.map(|limit| limit.depth.mm())
        ]
    });
    Table::new("lobes", "Limit depth and chatter frequency at each speed", columns).with_rows(rows)
}

fn islands(points: &[Point]) -> Table {
    let columns = ["speed [rpm]", "depth [mm]", "above it", "kind", "frequency [Hz]"];
    let mut table = Table::new("islands", "Every boundary, at speeds that have more than one", columns);
    for point in points.iter().filter(|point| point.boundaries.len() > 1) {
        let states = ["chatter", "stable"].into_iter().cycle();
        for (boundary, above) in point.boundaries.iter().zip(states) {
            let kind = kind_name(boundary.kind);
            table.push(row![point.speed.rpm(), boundary.depth.mm(), above, kind, boundary.frequency.hz()]);
        }
    }
    table
}
