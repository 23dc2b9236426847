//! The speeds that remove the most metal.

use cavaco_forces::milling::Engagement;
use cavaco_report::{Table, row};
use cavaco_units::Length;

use super::MillingLobes;
use super::chart::{Chart, Point};
use super::solver::Solver;
use crate::chatter::stability::best::best_speeds;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::words;

const BEST_SPEEDS: usize = 5;

pub(super) struct Best<'a> {
    pub(super) point: &'a Point,
    /// The limit, or the greatest depth searched.
    pub(super) depth: Length,
}

/// At one feed per tooth the removal rate goes with depth × speed: its peaks over a range, or its order in a list.
pub(super) fn find<'a>(chart: &'a Chart, solver: &Solver, is_range: bool) -> Vec<Best<'a>> {
    let known = chart.asked.iter().filter(|point| !point.is_blind && chart.asked.len() > 1);
    let mut all: Vec<Best> =
        known.map(|point| Best { point, depth: point.limit().map_or(solver.max_depth, |it| it.depth) }).collect();
    let merit = |best: &Best| best.depth.mm() * best.point.speed.rpm();
    if is_range {
        let curve: Vec<_> = all.iter().map(|best| (best.point.speed, Some(Length::from_mm(merit(best))))).collect();
        let peaks = best_speeds(&curve, None, BEST_SPEEDS);
        all.retain(|best| peaks.iter().any(|peak| peak.0 == best.point.speed));
    }
    all.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
    all.truncate(BEST_SPEEDS);
    all
}

pub(super) fn report(context: &mut Unsplit, best: &[Best], options: &MillingLobes, engagement: Engagement) {
    let columns = ["speed [rpm]", "depth [mm]", "set by", "lower [mm]", "upper [mm]", "removal rate [cm³/min]"];
    let mut table = Table::new("best-speeds", "Best speeds, by depth × speed", columns);
    for (rank, &Best { point, depth }) in (1..).zip(best) {
        let (speed, [lower, upper]) = (point.speed, point.band_ends());
        let rate = options.diameter.zip(options.feed_per_tooth).map(|(diameter, feed)| {
            depth.mm() * engagement.immersion() * diameter.mm() * speed.feed_rate(feed, options.teeth).mm_per_min()
                / 1e3
        });
        let cause = point.limit().map_or("max-depth", |limit| limit.kind());
        table.push(row![speed.rpm(), depth.mm(), cause, lower, upper, rate]);
        let estimate = point.estimate().unwrap_or(cavaco_regression::Estimate::exact(depth.mm()));
        context.quantity(format!("best.{rank}.speed"), "rpm", speed.rpm());
        context.quantity(format!("best.{rank}.depth"), "mm", estimate);
        context.quantity(format!("best.{rank}.removal_rate"), "cm³/min", rate);
        if rank == 1 {
            let among = if options.speeds.is_range() { "the range" } else { "the listed speeds" };
            let bound = if point.limit().is_none() { "at least " } else { "" };
            let rate = rate.map_or(String::new(), |rate| format!(" and {}", words::amount(rate, "cm³/min")));
            let depth = match lower.filter(|lower| estimate.interval.is_none() && lower.is_finite()) {
                Some(lower) => format!("{depth} (its band starts at {})", words::amount(lower, "mm")),
                None => words::estimate(estimate, "mm"),
            };
            context
                .finding(format!("By depth × speed, the best of {among} is {speed}. It allows {bound}{depth}{rate}."));
        }
    }
    let rates = if options.feed_per_tooth.is_none() {
        " For removal rates, give the diameter and the feed per tooth."
    } else {
        ""
    };
    let table = table.with_note(format!("These depths are on the boundary, so cut below them.{rates}"));
    context.show(table, if options.speeds.is_range() { Prominence::Summary } else { Prominence::Folded });
}
