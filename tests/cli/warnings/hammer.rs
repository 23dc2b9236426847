//! Records of hammer hits on one mode of 1,000 Hz, with a damping ratio of 0.03 and a stiffness of 2e7 N/m.

use std::f64::consts::TAU;

const SAMPLE_RATE: f64 = 5e4;
const NATURAL: f64 = TAU * 1000.0;
const DAMPING: f64 = 0.03;
const MASS: f64 = 2e7 / (NATURAL * NATURAL);

/// A force that lasts for one sample.
#[derive(Clone, Copy)]
pub(crate) struct Hit {
    pub(crate) sample: u32,
    /// In N.
    pub(crate) force: f64,
    /// The share of the true response that the sensor sees.
    pub(crate) gain: f64,
}

impl Hit {
    /// The velocity that it causes, in mm/s.
    pub(crate) fn velocity(&self, sample: u32) -> f64 {
        let jump = 1e3 * self.gain * self.force / SAMPLE_RATE / MASS;
        let time = match sample.checked_sub(self.sample) {
            None => return 0.0,
            // The sample falls halfway through the blow.
            Some(0) => return jump / 2.0,
            Some(elapsed) => f64::from(elapsed) / SAMPLE_RATE,
        };
        let decay = DAMPING * NATURAL;
        let damped = NATURAL * (1.0 - DAMPING * DAMPING).sqrt();
        jump * (-decay * time).exp() * ((damped * time).cos() - decay / damped * (damped * time).sin())
    }
}

/// CSV at 50 kHz, for a tenth of a second or for twice the time to the last hit.
pub(crate) fn hammer_record(hits: &[Hit]) -> String {
    let mut text = "time [s],v [mm/s],F [N]\n".to_owned();
    let length = hits.iter().map(|hit| 2 * hit.sample).fold(5000, u32::max);
    for sample in 0..length {
        let velocity: f64 = hits.iter().map(|hit| hit.velocity(sample)).sum();
        let force = hits.iter().find(|hit| hit.sample == sample).map_or(0.0, |hit| hit.force);
        text += &format!("{},{velocity:e},{force}\n", f64::from(sample) / SAMPLE_RATE);
    }
    text
}
