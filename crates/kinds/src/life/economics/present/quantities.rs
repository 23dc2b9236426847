//! The best speeds as named results.

use cavaco_analysis::Record;
use cavaco_units::{CuttingSpeed, SpindleSpeed, Time};

use super::names::aim;
use crate::life::economics::compute::{Solution, Solved};

/// What both the main result and each point of a sweep give.
pub(super) fn of_solution(record: &mut Record, solution: &Solution, prefix: &str) {
    for optimum in solution.optima.all() {
        let name = |what: &str| format!("{prefix}{what}.{}", aim(optimum.goal).key);
        record.quantity(name("speed"), CuttingSpeed::UNIT, optimum.estimate());
        // An interval with an infinite end is not recorded, so its finite end stands alone.
        if let Some(open) = optimum.interval.filter(|interval| interval.upper.is_infinite()) {
            record.quantity(name("speed") + ".lower", CuttingSpeed::UNIT, open.lower);
        }
        if let Some(piece) = solution.piece(optimum) {
            record.quantity(name("cost"), "", piece.cost);
            record.quantity(name("time"), Time::UNIT, piece.time.minutes());
            record.quantity(name("profit_rate"), "1/h", piece.profit_rate);
        }
    }
    record.quantity(format!("{prefix}speed_ratio"), "", solution.optima.speed_ratio());
    record.quantity(format!("{prefix}cost_ratio"), "", solution.optima.cost_ratio());
}

pub(super) fn of_group(record: &mut Record, group: &Solved) {
    let solution = &group.solution;
    of_solution(record, solution, "");
    for optimum in solution.optima.all() {
        let name = |what: &str| format!("{what}.{}", aim(optimum.goal).key);
        record.quantity(name("life"), Time::UNIT, optimum.life.minutes());
        record.quantity(name("unlimited_speed"), CuttingSpeed::UNIT, optimum.unlimited.map(CuttingSpeed::m_per_min));
        let spindle_speed = solution.spindle_speed(optimum);
        record.quantity(name("spindle_speed"), SpindleSpeed::UNIT, spindle_speed.map(SpindleSpeed::rpm));
        if let Some(piece) = solution.piece(optimum) {
            record.quantity(name("pieces_per_edge"), "", piece.pieces_per_edge);
            record.quantity(name("profit"), "", piece.profit);
        }
        let supported = solution.supported_speed(optimum);
        record.quantity(name("supported_speed"), CuttingSpeed::UNIT, supported.map(CuttingSpeed::m_per_min));
    }
    record.quantity("time_ratio", "", solution.optima.time_ratio());
    if let Some(resampling) = group.resampling {
        record.quantity("resamples", "", resampling.resamples);
        record.quantity("share_without_optimum", "", resampling.share_without_optimum);
    }
    for (number, corner) in (1..).zip(&group.breaks) {
        record.quantity(format!("crossing.{number}"), CuttingSpeed::UNIT, corner.speed.m_per_min());
    }
}
