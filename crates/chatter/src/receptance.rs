//! A measured receptance.

use std::ops::RangeInclusive;

use cavaco_units::Frequency;
use nalgebra::Complex;

use crate::StructureError;

/// Displacement over force, in m/N, at rising frequencies.
#[derive(Debug, Clone, PartialEq)]
pub struct Receptance {
    samples: Vec<(Frequency, Complex<f64>)>,
}

impl Receptance {
    /// From at least three finite samples at rising frequencies.
    pub fn new(samples: impl IntoIterator<Item = (Frequency, Complex<f64>)>) -> Result<Self, StructureError> {
        let samples: Vec<_> = samples.into_iter().collect();
        let finite = samples.iter().all(|(frequency, value)| frequency.hz().is_finite() && value.is_finite());
        let rising = samples.windows(2).all(|pair| pair[0].0 < pair[1].0);
        if finite && rising && samples.len() >= 3 { Ok(Self { samples }) } else { Err(StructureError::Samples) }
    }

    /// Each frequency with its value.
    pub fn samples(&self) -> &[(Frequency, Complex<f64>)] {
        &self.samples
    }

    /// From the first frequency to the last.
    pub fn band(&self) -> RangeInclusive<Frequency> {
        self.samples[0].0..=self.samples[self.samples.len() - 1].0
    }

    /// The samples inside `band`.
    pub fn within(&self, band: RangeInclusive<Frequency>) -> Result<Self, StructureError> {
        Self::new(self.samples.iter().copied().filter(|(frequency, _)| band.contains(frequency)))
    }

    /// The value on the straight line between the nearest samples; `None` outside the band.
    pub fn at(&self, frequency: Frequency) -> Option<Complex<f64>> {
        let above = self.samples.partition_point(|(sampled, _)| *sampled < frequency).max(1);
        let ((from, low), (to, high)) = (self.samples[above - 1], *self.samples.get(above)?);
        (frequency >= from).then(|| low + (high - low) * ((frequency.hz() - from.hz()) / (to.hz() - from.hz())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_interpolated_inside_the_band_only() {
        let line =
            Receptance::new([10.0, 20.0, 40.0].map(|hz| (Frequency::from_hz(hz), Complex::new(hz, -hz)))).unwrap();
        let real = [9.0, 10.0, 25.0, 40.0, 41.0].map(|hz| line.at(Frequency::from_hz(hz)).map(|value| value.re));
        assert_eq!(real, [None, Some(10.0), Some(25.0), Some(40.0), None]);
    }
}
