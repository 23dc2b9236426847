//! How uncertain a machine and a cut are, and values drawn at random to match.

use std::str::FromStr;

use cavaco_chatter::Mode;
use cavaco_regression::Random;
use cavaco_units::{Frequency, Stiffness};

use cavaco_analysis::flags::{assignment, fraction};

pub(crate) const SEED: u64 = 1975;

/// Relative standard deviations, as in `frequency=1%,damping=10%`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Uncertainty {
    frequency: f64,
    damping: f64,
    stiffness: f64,
    pub(crate) coefficient: f64,
}

impl FromStr for Uncertainty {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut all = Self::default();
        for (name, value) in text.split(',').map(assignment).collect::<Result<Vec<_>, _>>()? {
            let field = match name.as_str() {
                "frequency" => &mut all.frequency,
                "damping" => &mut all.damping,
                "stiffness" => &mut all.stiffness,
                "ks" | "coefficients" => &mut all.coefficient,
                _ => return Err(format!("`{name}` is none of frequency, damping, stiffness and coefficients (or ks)")),
            };
            *field = fraction(&value)?;
            if !(0.0..=0.5).contains(field) {
                return Err("an uncertainty must lie between 0 and 50%; write 0.05 or 5%".to_owned());
            }
        }
        Ok(all)
    }
}

/// Lognormal, so that the value stays positive.
fn scattered(value: f64, deviation: f64, random: &mut Random) -> f64 {
    value * (deviation * random.normal()).exp()
}

impl Uncertainty {
    pub(crate) fn is_modal(&self) -> bool {
        self.frequency + self.damping + self.stiffness > 0.0
    }

    /// A factor for the cutting coefficients.
    pub(crate) fn coefficient_factor(&self, random: &mut Random) -> f64 {
        scattered(1.0, self.coefficient, random)
    }

    pub(crate) fn disturb(&self, mode: Mode, random: &mut Random) -> Mode {
        let frequency = Frequency::from_hz(scattered(mode.frequency().hz(), self.frequency, random));
        let stiffness = Stiffness::from_n_per_m(scattered(mode.stiffness().n_per_m(), self.stiffness, random));
        Mode::new(frequency, scattered(mode.damping(), self.damping, random).min(0.999), stiffness).unwrap_or(mode)
    }
}
