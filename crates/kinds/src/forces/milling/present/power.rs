//! Torque and power, and whether the machine has enough.

use cavaco_analysis::{Record, WarningKind, words};

use crate::forces::milling::compute::Prediction;
use crate::forces::milling::compute::spindle::{Margin, MotorLoad};

pub(super) fn torque_and_power(prediction: &Prediction, record: &mut Record) {
    let summary = &prediction.summary;
    record.quantity("mean.torque", "N·m", summary.mean_torque());
    record.quantity("peak.torque", "N·m", summary.peak_torque());
    let torque = words::amount(summary.mean_torque(), "N·m");
    let Some(spindle) = &prediction.spindle else {
        record.finding(format!("The mean torque is {torque}; the power needs a speed."));
        return;
    };
    record.quantity("mean.power", "kW", spindle.mean_power.kw());
    record.quantity("peak.power", "kW", spindle.peak_power.kw());
    record.headline("removal_rate", "cm³/min", spindle.removal_rate);
    record.quantity("speed", "rpm", spindle.speed.rpm());
    record.quantity("cutting_speed", "m/min", spindle.cutting_speed.m_per_min());
    record.quantity("feed_rate", "mm/min", spindle.feed_rate.mm_per_min());
    record.quantity("tooth_frequency", "Hz", spindle.tooth_frequency.hz());
    record.finding(format!(
        "At {} the cut removes {} and takes on average {torque} and {} at the cutter.",
        spindle.speed,
        words::amount(spindle.removal_rate, "cm³/min"),
        spindle.mean_power,
    ));
    if let Some(load) = &spindle.motor {
        motor(load, record);
    }
}

fn motor(load: &MotorLoad, record: &mut Record) {
    let MotorLoad { available, efficiency, mean, peak } = load;
    let fits = load.margin() != Margin::Overloaded;
    efficiency.warn_if_assumed(record);
    record.headline("motor_power", "kW", mean.kw());
    record.headline("power_used", "", load.share_used());
    record.verdict("fits", if fits { "yes" } else { "no" });

    let verdict = if fits { "fits" } else { "does not fit" };
    let qualifier = if efficiency.is_assumed() { "an illustrative " } else { "" };
    let mut finding = format!(
        "The cut {verdict} the machine: at {qualifier}{} efficiency it needs {mean}, {} of the motor's {available}.",
        words::percent(efficiency.share()),
        words::percent(load.share_used()),
    );
    match load.margin() {
        Margin::Ample => {}
        Margin::ReliesOnInertia => finding += &format!(" Its peaks, of {peak}, rely on the spindle's inertia."),
        Margin::Overloaded => {
            let share_of_depth = words::percent(load.share_of_depth_that_fits());
            record.warn(
                WarningKind::Overload,
                format!("the cut needs {mean} and the motor gives {available}"),
                "the spindle would slow down or stall",
                format!("take at most {share_of_depth} of this axial depth, or lower the feed"),
            );
        }
    }
    record.finding(finding);
}
