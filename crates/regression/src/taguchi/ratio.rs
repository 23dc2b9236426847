//! Signal-to-noise ratios.

/// What is wanted of the response.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// As near zero as can be: S/N = −10·log₁₀(Σy²/n).
    Smaller,
    /// As large as can be: S/N = −10·log₁₀(Σy⁻²/n).
    Larger,
    /// Steady about its mean: S/N = 10·log₁₀(ȳ²/s²).
    Nominal,
}

impl Goal {
    /// The ratio in dB, as in Phadke, *Quality Engineering Using Robust Design* (1989), chapter 5.
    /// `None` unless the readings are what the goal needs.
    pub fn signal_to_noise(self, readings: &[f64]) -> Option<f64> {
        let count = readings.len() as f64;
        let mean_of = |function: &dyn Fn(f64) -> f64| readings.iter().map(|&y| function(y)).sum::<f64>() / count;
        let noise = match self {
            _ if readings.iter().any(|&y| y < 0.0) => return None,
            Self::Smaller => mean_of(&|y| y * y),
            Self::Larger => mean_of(&|y| (y * y).recip()),
            Self::Nominal if readings.windows(2).all(|pair| pair[0] == pair[1]) => return None,
            Self::Nominal => {
                let mean = mean_of(&|y| y);
                mean_of(&|y| (y / mean - 1.0).powi(2)) * count / (count - 1.0)
            }
        };
        Some(-10.0 * noise.log10()).filter(|ratio| ratio.is_finite())
    }

    pub(super) fn needs(self) -> &'static str {
        match self {
            Self::Smaller => "readings that are not negative and not all zero",
            Self::Larger => "positive readings",
            Self::Nominal => "two or more readings that differ and are not negative",
        }
    }
}
