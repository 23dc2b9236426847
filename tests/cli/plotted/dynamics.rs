//! Receptances of modes, and the limit of regenerative chatter by a scan of the characteristic equation.

use std::f64::consts::TAU;

use super::statistics::root;

#[derive(Clone, Copy)]
pub(super) struct Complex {
    pub(super) real: f64,
    pub(super) imaginary: f64,
}

impl Complex {
    pub(super) fn plus(self, other: Self) -> Self {
        Self { real: self.real + other.real, imaginary: self.imaginary + other.imaginary }
    }

    pub(super) fn times(self, other: Self) -> Self {
        Self {
            real: self.real * other.real - self.imaginary * other.imaginary,
            imaginary: self.real * other.imaginary + self.imaginary * other.real,
        }
    }

    pub(super) fn scaled(self, factor: f64) -> Self {
        Self { real: self.real * factor, imaginary: self.imaginary * factor }
    }

    pub(super) fn magnitude(self) -> f64 {
        self.real.hypot(self.imaginary)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Mode {
    pub(super) hz: f64,
    pub(super) damping: f64,
    /// In N/µm.
    pub(super) stiffness: f64,
    /// In degrees from the surface normal.
    pub(super) direction: f64,
}

/// The modes from which machine A's tap tests were generated.
pub(super) const MACHINE_A: [Mode; 2] = [
    Mode { hz: 120.0, damping: 0.04, stiffness: 30.0, direction: 30.0 },
    Mode { hz: 180.0, damping: 0.03, stiffness: 45.0, direction: -60.0 },
];

impl Mode {
    /// 1/(k·(1 − r² + 2jζr)), in µm/N.
    pub(super) fn receptance(&self, hz: f64) -> Complex {
        let ratio = hz / self.hz;
        let conjugate = Complex { real: 1.0 - ratio * ratio, imaginary: -2.0 * self.damping * ratio };
        conjugate.scaled(1.0 / (self.stiffness * conjugate.magnitude().powi(2)))
    }
}

/// 1 − e^(−jωτ): the present vibration less that of the last pass, `delay` seconds ago.
pub(super) fn regeneration(hz: f64, delay: f64) -> Complex {
    let (sine, cosine) = (TAU * hz * delay).sin_cos();
    Complex { real: 1.0 - cosine, imaginary: sine }
}

pub(super) struct Onset {
    pub(super) width: f64,
    pub(super) hz: f64,
}

/// The least b with 1 + b·g = 0 in a band, for the gain g of the loop at unit width: there g is real and negative.
pub(super) fn onset([low, high]: [f64; 2], gain: impl Fn(f64) -> Complex) -> Onset {
    const STEPS: u32 = 4000;
    let step = (high - low) / f64::from(STEPS);
    let mut first = Onset { width: f64::INFINITY, hz: f64::NAN };
    for from in (0..STEPS).map(|steps| low + step * f64::from(steps)) {
        if gain(from).imaginary * gain(from + step).imaginary < 0.0 {
            let hz = root(from, from + step, |hz| gain(hz).imaginary);
            let width = -1.0 / gain(hz).real;
            if width > 0.0 && width < first.width {
                first = Onset { width, hz };
            }
        }
    }
    first
}
