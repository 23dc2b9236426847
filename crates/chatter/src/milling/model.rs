//! The equations of motion, in SI units.

use std::f64::consts::TAU;

use super::Process;
use crate::{Complex, Mode};

/// A 2 × 2 matrix, by rows.
pub(super) type Square = [[f64; 2]; 2];

/// A mode on axis 0 (x) or 1 (y). Its state is the displacement and the velocity over ω.
#[derive(Debug, Clone, Copy)]
pub(super) struct Oscillator {
    pub(super) mode: Mode,
    pub(super) axis: usize,
    omega: f64,
    /// ω/k: the change of state for a unit impulse.
    pub(super) mobility: f64,
}

impl Oscillator {
    /// ζ·ω, in 1/s.
    pub(super) fn decay(&self) -> f64 {
        self.mode.damping() * self.omega
    }

    /// √(1 − ζ²).
    fn damped(&self) -> f64 {
        (1.0 - self.mode.damping().powi(2)).sqrt()
    }

    /// The exact free motion over a time.
    pub(super) fn flight(&self, seconds: f64) -> Square {
        let (sin, cos) = (self.omega * self.damped() * seconds).sin_cos();
        let (fade, damping) = ((-self.decay() * seconds).exp(), self.mode.damping());
        let (sin, cos) = (fade * sin / self.damped(), fade * cos);
        [[cos + damping * sin, sin], [-sin, cos - damping * sin]]
    }
}

/// A part of the pitch in which the same teeth cut, so that the forces are smooth.
#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    /// The angle turned since a tooth entered.
    pub(super) start: f64,
    pub(super) width: f64,
    teeth: f64,
    /// Σ exp(2iφ) over the cutting teeth, at the moment of entry.
    phasor: Complex<f64>,
    /// The largest norm of the directional matrix on the flexible axes.
    peak: f64,
}

#[derive(Debug, Clone)]
pub(super) struct Model {
    pub(super) modes: Vec<Oscillator>,
    /// One or two spans; the rest of the pitch is free flight.
    pub(super) spans: Vec<Span>,
    pub(super) pitch: f64,
    process: Process,
}

impl Model {
    pub(super) fn new(x_modes: &[Mode], y_modes: &[Mode], process: Process) -> Self {
        let oscillator = |axis, &mode: &Mode| {
            let omega = TAU * mode.frequency().hz();
            Oscillator { mode, axis, omega, mobility: omega / mode.stiffness().n_per_m() }
        };
        let axes = [x_modes, y_modes].into_iter().enumerate();
        let modes = axes.flat_map(|(axis, modes)| modes.iter().map(move |mode| oscillator(axis, mode))).collect();
        let flexible: Vec<usize> = (0..2).filter(|&axis| ![x_modes, y_modes][axis].is_empty()).collect();
        let pitch = TAU / f64::from(process.teeth());
        let (entry, arc) = (process.entry().radians(), process.exit().radians() - process.entry().radians());
        let always = (arc / pitch).floor();
        let extra = (arc - always * pitch).max(0.0);
        let mut model = Self { modes, spans: Vec::new(), pitch, process };
        for (start, width, teeth) in [(0.0, extra, always + 1.0), (extra, pitch - extra, always)] {
            if teeth == 0.0 || width <= 1e-12 * arc {
                continue;
            }
            let phasor = (0..teeth as u32).map(|tooth| Complex::cis(2.0 * (entry + f64::from(tooth) * pitch))).sum();
            let span = Span { start, width, teeth, phasor, peak: 0.0 };
            let norm = |sample: u32| {
                let matrix = model.directional(&span, start + width * f64::from(sample) / 64.0);
                let entries = flexible.iter().flat_map(|&row| flexible.iter().map(move |&column| matrix[row][column]));
                entries.fold(0.0, f64::hypot)
            };
            let peak = (0..=64).map(norm).fold(0.0, f64::max);
            model.spans.push(Span { peak, ..span });
        }
        model
    }

    /// H in F = a·H·(x(t) − x(t − T)), in N/m², when the cutter has `turned` since a tooth entered.
    pub(super) fn directional(&self, span: &Span, turned: f64) -> Square {
        let double = span.phasor * Complex::cis(2.0 * turned);
        let (sines, cosines, mixed) = ((span.teeth - double.re) / 2.0, (span.teeth + double.re) / 2.0, double.im / 2.0);
        let (kt, kr) = (self.process.kt().n_per_mm2() * 1e6, self.process.kr().n_per_mm2() * 1e6);
        [[-kt * mixed - kr * sines, -kt * cosines - kr * mixed], [kt * sines - kr * mixed, kt * mixed - kr * cosines]]
    }

    /// A bound in rad/s on the frequency of the modes when a cut of this depth stiffens them.
    pub(super) fn fastest(&self, depth: f64) -> f64 {
        let highest = self.modes.iter().map(|mode| mode.omega).fold(0.0, f64::max);
        (highest.powi(2) + 2.0 * depth * self.peak() * self.on_worse_axis(|mode| mode.omega * mode.mobility)).sqrt()
    }

    /// A depth below which the loop's gain is under 1, so that every cut is stable.
    ///
    /// Regeneration at most doubles a vibration. The machine's gain is bounded by its resonant peaks, and
    /// also by the sum of its responses to all earlier teeth, which is tighter for a short cut.
    pub(super) fn safe_depth(&self, spin: f64) -> f64 {
        let resonance = self.on_worse_axis(|mode| mode.mobility / (2.0 * mode.decay() * mode.damped()));
        let ringing =
            self.on_worse_axis(|mode| -mode.mobility / mode.damped() / (-mode.decay() * self.pitch / spin).exp_m1());
        let impulse: f64 = self.spans.iter().map(|span| span.peak * span.width / spin).sum();
        // The margin covers the sampling of the peaks.
        0.95 / (2.0 * (resonance * self.peak()).min(ringing * impulse))
    }

    fn peak(&self) -> f64 {
        self.spans.iter().map(|span| span.peak).fold(0.0, f64::max)
    }

    fn on_worse_axis(&self, term: impl Fn(&Oscillator) -> f64) -> f64 {
        let sum = |axis| self.modes.iter().filter(|mode| mode.axis == axis).map(&term).sum::<f64>();
        sum(0).max(sum(1))
    }
}
