//! Whether one cut chatters.

use cavaco_regression::Estimate;
use cavaco_units::{Length, SpindleSpeed};

use super::solver::{Draws, Solver};
use cavaco_analysis::Unsplit;
use cavaco_analysis::words;

/// The search reaches well past the cut, whatever the chart shows.
pub(super) fn searched_depth(solver: &Solver, depth: Length) -> Length {
    Length::from_mm(solver.max_depth.mm().max(2.0 * depth.mm()))
}

pub(super) fn report(context: &mut Unsplit, (speed, depth): (SpindleSpeed, Length), solver: &Solver, draws: &Draws) {
    let searched = searched_depth(solver, depth);
    let (limit, band) = (solver.limit_up_to(speed, searched), draws.interval(speed, searched));
    let is_blind = solver.is_blind(speed);
    let (verdict, outcome) = if is_blind {
        ("uncertain", "may chatter at a frequency outside the measured band")
    } else if band.is_some_and(|band| band.contains(depth.mm())) {
        ("uncertain", "lies within the uncertainty of the limit, and may chatter")
    } else if limit.is_none_or(|limit| depth < limit.depth) {
        ("stable", "is stable")
    } else if solver.is_stable(speed, depth) {
        ("stable above chatter", "is stable, but some shallower cuts chatter")
    } else {
        ("chatter", "chatters")
    };
    context.verdict("verdict", verdict);
    let detail = match limit {
        Some(limit) => {
            let interval = band.filter(|band| band.upper.is_finite());
            let estimate = Estimate { interval, ..Estimate::exact(limit.depth.mm()) };
            let margin = estimate.value / depth.mm() - 1.0;
            context.headline("cut_limit", "mm", estimate);
            context.quantity("cut_frequency", "Hz", limit.frequency.hz());
            context.quantity("margin", "", margin);
            let (shown, side) = (words::estimate(estimate, "mm"), if margin < 0.0 { "below" } else { "above" });
            let margin = words::percent(margin.abs());
            format!(": the limit is {shown}, {margin} {side} it, where chatter starts at {}", limit.frequency)
        }
        None if is_blind => String::new(),
        None => format!(": the limit is beyond {searched}"),
    };
    context.finding(format!("A cut {depth} deep at {speed} {outcome}{detail}."));
}
