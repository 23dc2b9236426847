//! What follows from the spindle's speed, and whether the motor has the power.

use cavaco_analysis::{Error, Result};
use cavaco_forces::milling::{Cut, Summary};
use cavaco_units::{CuttingSpeed, FeedRate, Frequency, Power, SpindleSpeed};

use crate::forces::efficiency::Efficiency;
use crate::forces::milling::options::MachineFlags;

pub(crate) struct Spindle {
    pub(crate) speed: SpindleSpeed,
    pub(crate) cutting_speed: CuttingSpeed,
    pub(crate) feed_rate: FeedRate,
    pub(crate) tooth_frequency: Frequency,
    /// In cm³/min.
    pub(crate) removal_rate: f64,
    /// At the cutter.
    pub(crate) mean_power: Power,
    /// At the cutter.
    pub(crate) peak_power: Power,
    /// `None` unless the motor's power is given.
    pub(crate) motor: Option<MotorLoad>,
}

/// The power that the cut draws from the motor, losses included.
pub(crate) struct MotorLoad {
    pub(crate) available: Power,
    pub(crate) efficiency: Efficiency,
    pub(crate) mean: Power,
    pub(crate) peak: Power,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Margin {
    /// Even the peaks are within the motor's power.
    Ample,
    /// The mean is within it, and the peaks are not.
    ReliesOnInertia,
    Overloaded,
}

impl Spindle {
    /// `None` without a speed.
    pub(super) fn new(
        cut: &Cut,
        summary: &Summary,
        speed: Option<SpindleSpeed>,
        machine: &MachineFlags,
    ) -> Result<Option<Self>> {
        let Some(speed) = speed else {
            if machine.machine_power.is_some() {
                return Err(Error::new("the power of the cut needs its speed", "give --speed or --cutting-speed"));
            }
            return Ok(None);
        };
        let teeth = cut.cutter().teeth();
        let mut spindle = Self {
            speed,
            cutting_speed: speed.cutting_speed(cut.cutter().diameter()),
            feed_rate: speed.feed_rate(cut.feed_per_tooth(), teeth),
            tooth_frequency: Frequency::from_hz(speed.rpm() * f64::from(teeth) / 60.0),
            removal_rate: cut.removal_rate(speed),
            mean_power: summary.mean_power(speed),
            peak_power: summary.peak_power(speed),
            motor: None,
        };
        if let Some(available) = machine.machine_power {
            spindle.motor = Some(spindle.load_on_motor(available, machine.efficiency)?);
        }
        Ok(Some(spindle))
    }

    fn load_on_motor(&self, available: Power, efficiency: Option<f64>) -> Result<MotorLoad> {
        if available.kw() <= 0.0 {
            let cause = format!("the machine's power must be positive, not {available}");
            return Err(Error::new(cause, "check its value"));
        }
        let efficiency = Efficiency::new(efficiency)?;
        let with_losses = |at_cutter: Power| Power::from_kw(at_cutter.kw() / efficiency.share());
        Ok(MotorLoad { available, efficiency, mean: with_losses(self.mean_power), peak: with_losses(self.peak_power) })
    }
}

impl MotorLoad {
    pub(crate) fn share_used(&self) -> f64 {
        self.mean.kw() / self.available.kw()
    }

    /// The share of the axial depth that would just fill the motor, since the mean power is proportional to it.
    pub(crate) fn share_of_depth_that_fits(&self) -> f64 {
        1.0 / self.share_used()
    }

    /// The spindle's inertia carries it through each tooth's peak, so the mean decides whether the cut fits.
    pub(crate) fn margin(&self) -> Margin {
        if self.mean > self.available {
            Margin::Overloaded
        } else if self.peak > self.available {
            Margin::ReliesOnInertia
        } else {
            Margin::Ample
        }
    }
}
