//! The speeds that remove the most metal.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_regression::Estimate;
use cavaco_report::{Table, row};

use super::chart::kind_name;
use crate::chatter::milling_lobes::compute::best::Best;
use crate::chatter::milling_lobes::options::MillingLobes;

pub(super) fn report(record: &mut Record, all: &[Best], options: &MillingLobes) {
    let is_range = options.speeds.is_range();
    let columns = ["speed [rpm]", "depth [mm]", "set by", "lower [mm]", "upper [mm]", "removal rate [cm³/min]"];
    let mut table = Table::new("best-speeds", "Best speeds, by depth × speed", columns);
    for (rank, best) in (1..).zip(all) {
        let point = &best.point;
        record.quantity(format!("best.{rank}.speed"), "rpm", point.speed.rpm());
        record.quantity(format!("best.{rank}.depth"), "mm", depth_of(best));
        record.quantity(format!("best.{rank}.removal_rate"), "cm³/min", best.removal_rate);
        table.push(row![
            point.speed.rpm(),
            best.depth.mm(),
            point.limit().map_or("max-depth", |limit| kind_name(limit.kind)),
            point.band.map(|band| band.lower),
            point.band.map(|band| band.upper),
            best.removal_rate
        ]);
    }
    if let Some(best) = all.first() {
        record.finding(advice(best, is_range));
    }
    let mut note = "These depths are on the boundary, so cut below them.".to_owned();
    if options.feed_per_tooth.is_none() {
        note += " For removal rates, give the diameter and the feed per tooth.";
    }
    record.show(table.with_note(note), if is_range { Prominence::Summary } else { Prominence::Folded });
}

/// In mm. The end of the search has no interval.
fn depth_of(best: &Best) -> Estimate {
    best.point.estimate().unwrap_or(Estimate::exact(best.depth.mm()))
}

fn advice(best: &Best, is_range: bool) -> String {
    let among = if is_range { "the range" } else { "the listed speeds" };
    let bound = if best.point.limit().is_none() { "at least " } else { "" };
    let estimate = depth_of(best);
    let depth = match best.point.band {
        // A band that is open above is no interval, but its lower end still matters.
        Some(band) if estimate.interval.is_none() && band.lower.is_finite() => {
            format!("{} (its band starts at {})", best.depth, words::amount(band.lower, "mm"))
        }
        _ => words::estimate(estimate, "mm"),
    };
    let rate = best.removal_rate.map(|rate| format!(" and {}", words::amount(rate, "cm³/min"))).unwrap_or_default();
    format!("By depth × speed, the best of {among} is {}. It allows {bound}{depth}{rate}.", best.point.speed)
}
