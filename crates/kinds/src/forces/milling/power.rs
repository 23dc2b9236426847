//! Torque and power, and whether the machine has enough.

use cavaco_forces::milling::{Component, Load, Profile};
use cavaco_units::Power;
use clap::Args;

use super::MillingCase;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::fraction;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

const ILLUSTRATIVE_EFFICIENCY: f64 = 0.8;

#[derive(Args)]
#[command(next_help_heading = "Machine")]
pub(super) struct MachineFlags {
    /// Power of the spindle motor at this speed, to say whether the cut fits (kW)
    #[arg(long, value_name = "POWER")]
    machine_power: Option<Power>,
    /// Share of that power which reaches the cutter, as in 0.8 or 80%; without it, an illustrative 80%
    #[arg(long, value_name = "FRACTION", value_parser = fraction, requires = "machine_power")]
    efficiency: Option<f64>,
}

/// The given efficiency, checked, or else an illustrative one with a warning.
pub(crate) fn efficiency_or_illustrative(context: &mut Unsplit, given: Option<f64>) -> Result<f64> {
    let efficiency = given.unwrap_or(ILLUSTRATIVE_EFFICIENCY);
    let shown = words::percent(efficiency);
    if efficiency <= 0.0 || efficiency > 1.0 {
        let cause = format!("the efficiency must be above 0 and at most 100%, not {shown}");
        return Err(Error::new(cause, "write it as 0.8 or 80%"));
    }
    if given.is_none() {
        let symptom = format!("the efficiency of {shown} is illustrative");
        context.warn(WarningKind::Assumption, symptom, "none was given", "give --efficiency");
    }
    Ok(efficiency)
}

impl MachineFlags {
    pub(super) fn report(&self, context: &mut Unsplit, case: &MillingCase, profile: &Profile) -> Result<()> {
        let (cut, diameter) = (&case.cut, case.cut.cutter().diameter());
        let (mean, mut peak) = (cut.mean(&case.coefficients), Load::default());
        peak.tangential = profile.extremes(Component::Tangential).peak();
        context.quantity("mean.torque", "N·m", mean.torque(diameter));
        context.quantity("peak.torque", "N·m", peak.torque(diameter));
        let torque = words::amount(mean.torque(diameter), "N·m");
        let Some(speed) = case.speed else {
            if self.machine_power.is_some() {
                return Err(Error::new("the power of the cut needs its speed", "give --speed or --cutting-speed"));
            }
            context.finding(format!("The mean torque is {torque}; the power needs a speed."));
            return Ok(());
        };
        let (cutting_speed, removal_rate) = (speed.cutting_speed(diameter), cut.removal_rate(speed));
        let (mean, peak) = (mean.power(cutting_speed), peak.power(cutting_speed));
        context.quantity("mean.power", "kW", mean.kw());
        context.quantity("peak.power", "kW", peak.kw());
        context.headline("removal_rate", "cm³/min", removal_rate);
        context.quantity("speed", "rpm", speed.rpm());
        context.quantity("cutting_speed", "m/min", cutting_speed.m_per_min());
        let feed_rate = speed.feed_rate(cut.feed_per_tooth(), cut.cutter().teeth());
        context.quantity("feed_rate", "mm/min", feed_rate.mm_per_min());
        context.quantity("tooth_frequency", "Hz", speed.rpm() * f64::from(cut.cutter().teeth()) / 60.0);
        context.finding(format!(
            "At {speed} the cut removes {} and takes on average {torque} and {mean} at the cutter.",
            words::amount(removal_rate, "cm³/min")
        ));
        self.machine_power.map_or(Ok(()), |motor| self.judge(context, motor, mean, peak))
    }

    /// The spindle's inertia carries it through each tooth's peak, so the mean decides.
    fn judge(&self, context: &mut Unsplit, motor: Power, mean: Power, peak: Power) -> Result<()> {
        if motor.kw() <= 0.0 {
            return Err(Error::new(format!("the machine's power must be positive, not {motor}"), "check its value"));
        }
        let efficiency = efficiency_or_illustrative(context, self.efficiency)?;
        let shown = format!(
            "{}{}",
            if self.efficiency.is_none() { "an illustrative " } else { "" },
            words::percent(efficiency)
        );
        let needed = Power::from_kw(mean.kw() / efficiency);
        let (used, fits) = (needed.kw() / motor.kw(), needed <= motor);
        context.headline("motor_power", "kW", needed.kw());
        context.headline("power_used", "", used);
        context.verdict("fits", if fits { "yes" } else { "no" });
        let verdict = if fits { "fits" } else { "does not fit" };
        let mut finding = format!(
            "The cut {verdict} the machine: at {shown} efficiency it needs {needed}, {} of the motor's {motor}.",
            words::percent(used)
        );
        if !fits {
            context.warn(
                WarningKind::Overload,
                format!("the cut needs {needed} and the motor gives {motor}"),
                "the spindle would slow down or stall",
                format!("take at most {} of this axial depth, or lower the feed", words::percent(1.0 / used)),
            );
        } else if peak.kw() / efficiency > motor.kw() {
            let peak = Power::from_kw(peak.kw() / efficiency);
            finding += &format!(" Its peaks, of {peak}, rely on the spindle's inertia.");
        }
        context.finding(finding);
        Ok(())
    }
}
