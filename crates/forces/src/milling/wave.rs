//! Loads that vary as a constant and two harmonics, which is all that the model produces.

use super::{Coefficients, Load};

/// constant + Σ cosine[n−1]·cos nφ + sine[n−1]·sin nφ, for n = 1 and 2.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Wave {
    pub(super) constant: Load,
    pub(super) cosine: [Load; 2],
    pub(super) sine: [Load; 2],
}

/// sin x / x.
fn sinc(x: f64) -> f64 {
    if x == 0.0 { 1.0 } else { x.sin() / x }
}

/// Each harmonic's index and order.
const HARMONICS: [(usize, f64); 2] = [(0, 1.0), (1, 2.0)];

impl Wave {
    /// The load on a millimetre of edge that cuts the chip h = feed·sin φ + excess, in mm.
    pub(super) fn of_edge(feed: f64, excess: f64, coefficients: &Coefficients) -> Self {
        let [ktc, krc, kac, kte, kre, kae] = coefficients.to_array();
        // Each force is a steady part plus a part in sin φ; turning them to x and y doubles the angle.
        let (tangential, radial, axial) = (ktc * excess + kte, krc * excess + kre, kac * excess + kae);
        let (half_t, half_r) = (ktc * feed / 2.0, krc * feed / 2.0);
        let in_plane = |fx, fy| Load { fx, fy, ..Load::default() };
        Self {
            constant: Load { fx: -half_r, fy: half_t, fz: axial, tangential, chip_area: excess },
            cosine: [in_plane(-tangential, -radial), in_plane(half_r, -half_t)],
            sine: [
                Load { fx: -radial, fy: tangential, fz: kac * feed, tangential: ktc * feed, chip_area: feed },
                in_plane(-half_t, -half_r),
            ],
        }
    }

    /// The mean over `width` radians around `middle`. As a product, not a difference of antiderivatives,
    /// it keeps its digits however narrow the width.
    pub(super) fn average(&self, middle: f64, width: f64) -> Load {
        HARMONICS.into_iter().fold(self.constant, |sum, (index, order)| {
            let ((sin, cos), smoothing) = ((order * middle).sin_cos(), sinc(order * width / 2.0));
            sum.plus(smoothing * cos, self.cosine[index]).plus(smoothing * sin, self.sine[index])
        })
    }

    /// Adds factor·other(φ + shift).
    pub(super) fn add_shifted(&mut self, factor: f64, other: &Self, shift: f64) {
        self.constant = self.constant.plus(factor, other.constant);
        for (index, order) in HARMONICS {
            let (sin, cos) = (order * shift).sin_cos();
            let (cosine, sine) = (other.cosine[index], other.sine[index]);
            self.cosine[index] = self.cosine[index].plus(factor * cos, cosine).plus(factor * sin, sine);
            self.sine[index] = self.sine[index].plus(factor * cos, sine).plus(-factor * sin, cosine);
        }
    }

    /// (self(φ + width/2) − self(φ − width/2))/width, which is the derivative at zero width.
    pub(super) fn slope(&self, width: f64) -> Self {
        let mut slope = Self::default();
        for (index, order) in HARMONICS {
            let factor = order * sinc(order * width / 2.0);
            slope.cosine[index] = Load::default().plus(factor, self.sine[index]);
            slope.sine[index] = Load::default().plus(-factor, self.cosine[index]);
        }
        slope
    }
}
