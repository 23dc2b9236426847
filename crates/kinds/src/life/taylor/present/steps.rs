//! The mean life at each speed, and the law from each speed to the next.

use cavaco_analysis::{Record, words};
use cavaco_tool_life::laws::{Advice, NextStep};
use cavaco_units::{CuttingSpeed, Time, significant};

use crate::life::taylor::compute::{Level, Step, StepLaw};

/// A speed as the names of quantities spell it.
pub(super) fn speed_name(speed: CuttingSpeed) -> String {
    significant(speed.m_per_min(), 10)
}

/// `273 m/min`.
pub(super) fn rounded(speed: CuttingSpeed) -> String {
    format!("{} m/min", significant(speed.m_per_min(), 3))
}

pub(super) fn level_quantities(record: &mut Record, level: &Level) {
    let speed = speed_name(level.speed);
    record.quantity(format!("mean_pieces.{speed}"), "", level.mean_pieces);
    record.quantity(format!("mean_life.{speed}"), Time::UNIT, level.mean_life.map(Time::minutes));
}

pub(super) fn step_quantities(record: &mut Record, step: &Step) {
    let name = format!("interval.{}-{}", speed_name(step.low), speed_name(step.high));
    law_quantities(record, &name, &step.law);
    if let Some(measured) = &step.measured {
        law_quantities(record, &format!("{name}.measured"), measured);
    }
    if let Some(next) = step.next {
        let (verdict, speed) = next_step(next);
        record.verdict(format!("{name}.next_step"), verdict);
        record.quantity(format!("{name}.next_speed"), CuttingSpeed::UNIT, speed);
    }
}

fn law_quantities(record: &mut Record, name: &str, law: &StepLaw) {
    record.quantity(format!("{name}.x"), "", law.x);
    record.quantity(format!("{name}.k"), "", law.k);
    record.quantity(format!("{name}.best_speed"), CuttingSpeed::UNIT, law.best_speed.map(CuttingSpeed::m_per_min));
}

/// The verdict, and the speed in m/min that goes with it.
pub(super) fn next_step(next: NextStep) -> (&'static str, Option<f64>) {
    match next {
        NextStep::Adopt(speed) => ("adopt", Some(speed.m_per_min())),
        NextStep::TestHigher(speed) => ("test higher", Some(speed.m_per_min())),
        NextStep::TestLower(speed) => ("test lower", Some(speed.m_per_min())),
        NextStep::NoOptimum => ("no optimum", None),
    }
}

pub(super) fn advice(advice: Advice) -> Option<String> {
    Some(match advice {
        Advice::Adopt(speed) => format!("For the most pieces an hour, adopt {}.", rounded(speed)),
        Advice::Stay(speed) => {
            format!("For the most pieces an hour, stay at {}: the intervals on both sides point to it.", rounded(speed))
        }
        Advice::Test(speed) => format!("For the most pieces an hour, test {} next.", rounded(speed)),
        Advice::NoOptimum { low, high } => {
            format!("From {} to {high}, x is 1 or less, so there is no best speed.", words::number(low.m_per_min()))
        }
        _ => return None,
    })
}
