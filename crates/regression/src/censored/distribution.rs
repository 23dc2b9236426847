//! The distributions of life, in standard form.

use std::f64::consts::{LN_2, SQRT_2, TAU};
use std::fmt;

use serde::{Deserialize, Serialize};
use statrs::function::erf::{erfc, erfc_inv};

/// How lives scatter about their location μ, with scale σ.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Distribution {
    /// (ln T − μ)/σ has the smallest extreme value distribution. The shape is 1/σ.
    Weibull,
    /// (ln T − μ)/σ is standard normal.
    Lognormal,
    /// (T − μ)/σ is standard normal.
    Normal,
}

impl Distribution {
    /// Whether the model is linear in the logarithm of life.
    pub fn is_logarithmic(self) -> bool {
        self != Self::Normal
    }

    /// The standardised life by which a fraction has failed: the height on probability paper.
    pub fn score(self, failed: f64) -> f64 {
        match self {
            Self::Weibull => (-(-failed).ln_1p()).ln(),
            _ if !(0.0..=1.0).contains(&failed) => f64::NAN,
            _ => -SQRT_2 * erfc_inv(2.0 * failed),
        }
    }

    pub(super) fn linearise(self, life: f64) -> f64 {
        if self.is_logarithmic() { life.ln() } else { life }
    }

    pub(super) fn life(self, linearised: f64) -> f64 {
        if self.is_logarithmic() { linearised.exp() } else { linearised }
    }

    /// ln f(z), and its first two derivatives.
    pub(super) fn log_density(self, z: f64) -> [f64; 3] {
        match self {
            Self::Weibull => [z - z.exp(), -z.exp_m1(), -z.exp()],
            _ => [-0.5 * (z * z + TAU.ln()), -z, -1.0],
        }
    }

    /// ln P(Z > z), which does not underflow.
    pub(super) fn log_above(self, z: f64) -> f64 {
        match self {
            Self::Weibull => -z.exp(),
            // Abramowitz and Stegun, "Handbook of mathematical functions", 26.2.12.
            _ if z > 30.0 => {
                let series = [9.0, 7.0, 5.0, 3.0, 1.0].iter().fold(1.0, |sum, odd| 1.0 - odd * sum / (z * z));
                self.log_density(z)[0] + (series / z).ln()
            }
            _ if z < 0.0 => (-0.5 * erfc(-z / SQRT_2)).ln_1p(),
            _ => (0.5 * erfc(z / SQRT_2)).ln(),
        }
    }

    fn log_below(self, z: f64) -> f64 {
        match self {
            Self::Weibull if z < -40.0 => z,
            Self::Weibull => log_complement(-z.exp()),
            _ => self.log_above(-z),
        }
    }

    /// ln P(low < Z ≤ high), from the nearer tail. Either end may be infinite.
    pub(super) fn log_between(self, low: f64, high: f64) -> f64 {
        let (whole, beyond) = match (low.is_finite(), high.is_finite()) {
            (_, false) => return self.log_above(low),
            (false, _) => return self.log_below(high),
            _ if low > 0.0 => (self.log_above(low), self.log_above(high)),
            _ => (self.log_below(high), self.log_below(low)),
        };
        whole + log_complement(beyond - whole)
    }
}

/// ln(1 − eˣ) for negative x.
fn log_complement(x: f64) -> f64 {
    if x > -LN_2 { (-x.exp_m1()).ln() } else { (-x.exp()).ln_1p() }
}

impl fmt::Display for Distribution {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Weibull => "Weibull",
            Self::Lognormal => "lognormal",
            Self::Normal => "normal",
        })
    }
}

#[cfg(test)]
mod tests {
    use super::Distribution::{Normal, Weibull};

    /// R's `pnorm(-40, log.p = TRUE)`; far down, the Weibull's ln F(z) is z.
    #[test]
    fn far_tails_keep_their_digits() {
        assert!((Normal.log_between(40.0, 50.0) + 804.608442013754).abs() < 1e-9);
        assert!((Normal.log_between(f64::NEG_INFINITY, -40.0) + 804.608442013754).abs() < 1e-9);
        assert_eq!(Weibull.log_between(-1000.0, -900.0), -900.0);
    }
}
