//! Stability of milling as a time-periodic delay equation.
//!
//! A vibration that grows by a factor μ in each tooth period meets its own wave as x(t − T) = x(t)/μ. At the
//! depth a it therefore obeys an ordinary differential equation with the parameter z = a·(1 − 1/μ), and
//! exists when det(Φ(z) − μ·I) = 0, where Φ carries the modes through one period. Stability changes at the
//! roots with |μ| = 1.
//!
//! ```
//! use cavaco_chatter::Mode;
//! use cavaco_chatter::milling::{Milling, Process};
//!
//! let mode = Mode::new("922Hz".parse()?, 0.011, "1.34005e6N/m".parse()?)?;
//! let slot = Process::new(2, "0deg".parse()?, "180deg".parse()?, "600MPa".parse()?, "200MPa".parse()?)?;
//! let limit = Milling::new(&[mode], &[], slot)?.limit("5000rpm".parse()?, "10mm".parse()?);
//! assert!(limit.is_some_and(|limit| (limit.depth.mm() - 0.4086).abs() < 1e-4));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod crossings;
mod frequency;
mod model;
mod period;
mod process;
mod transition;

use std::f64::consts::TAU;

use cavaco_units::{Frequency, Length, SpindleSpeed};
pub use process::{MillingError, Process};

use crate::Mode;
use crossings::{Crossing, Crossings};
use model::Model;
use period::Period;
use transition::Transition;

/// Each band of depths ends this many times deeper than it starts, and has its own resolution.
const BAND: f64 = 5.0;
/// Bands overlap by this share, so that a crossing cannot fall between two resolutions.
const OVERLAP: f64 = 1e-3;
/// With this many multipliers outside the unit circle, no stable zone is looked for further up.
const HOPELESS: i32 = 8;
/// The free decay in one period, as an exponent, beyond which the growth that undoes it overflows.
const MOST_DECAY: f64 = 300.0;

/// How stability is lost or regained. There is no fold: at μ = 1 the chip does not vary.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A complex pair of multipliers: chatter at a frequency unrelated to the teeth.
    Hopf,
    /// A multiplier of −1: period doubling, at an odd multiple of half the tooth-passing frequency.
    Flip,
}

/// A depth at which stability changes.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Boundary {
    /// The axial depth of cut.
    pub depth: Length,
    /// How stability changes.
    pub kind: Kind,
    /// The strongest harmonic in the displacement of the critical vibration.
    pub frequency: Frequency,
}

/// A flexible machine and a cut, at any speed and depth.
///
/// Ask [`work`](Self::work) first: where it is infinite nothing is computed, so that there is no
/// boundary and yet no cut is called stable.
#[derive(Debug, Clone)]
pub struct Milling {
    model: Model,
}

impl Milling {
    /// From the modes along the feed (x) and across it (y). One of the lists may be empty.
    pub fn new(x_modes: &[Mode], y_modes: &[Mode], process: Process) -> Result<Self, MillingError> {
        if x_modes.is_empty() && y_modes.is_empty() {
            return Err(MillingError::Rigid);
        }
        Ok(Self { model: Model::new(x_modes, y_modes, process) })
    }

    /// The lowest unstable depth, or `None` if every depth up to `max_depth` is stable.
    pub fn limit(&self, speed: SpindleSpeed, max_depth: Length) -> Option<Boundary> {
        self.changes(speed, max_depth, 1).pop()
    }

    /// The changes of stability in rising depth: the first loses it, the second regains it, and so on.
    ///
    /// The search ends at `max_depth`, or where eight multipliers are unstable at once.
    pub fn boundaries(&self, speed: SpindleSpeed, max_depth: Length) -> Vec<Boundary> {
        self.changes(speed, max_depth, usize::MAX)
    }

    /// Whether small vibrations die out in this cut, which may lie above an unstable island.
    pub fn is_stable(&self, speed: SpindleSpeed, depth: Length) -> bool {
        self.work(speed, depth).is_finite() && self.boundaries(speed, depth).len().is_multiple_of(2)
    }

    /// The seconds that one [`limit`](Self::limit) takes on one core, usually within a factor of six.
    ///
    /// It is infinite for a speed that is not above zero, a depth that is negative or not finite, and a
    /// speed so low that every mode decays by more than e³⁰⁰ between two teeth.
    pub fn work(&self, speed: SpindleSpeed, max_depth: Length) -> f64 {
        let (model, spin) = (&self.model, spin(speed));
        let period = model.pitch / spin;
        let decay = period * model.modes.iter().map(|mode| mode.decay()).fold(f64::INFINITY, f64::min);
        if !(spin > 0.0 && spin.is_finite() && (0.0..f64::INFINITY).contains(&max_depth.mm()) && decay <= MOST_DECAY) {
            return f64::INFINITY;
        }
        let cutting: f64 = model.spans.iter().map(|span| span.width).sum();
        let radians = 6.0 + model.fastest(0.0) * cutting / spin;
        let modes = model.modes.len() as f64;
        // Fitted to timings: the expansion, the search, and the harmonics.
        let expansion = 2e-6 * radians * modes.powi(2);
        let search = 3e-5 * (modes.powi(2) + modes.powi(4) / 10.0) * (1.0 + decay / 2.0).powf(1.5);
        expansion + search + 1e-8 * radians * model.fastest(0.0) * period
    }

    /// The first `wanted` changes of stability, from counting multipliers as they cross the unit circle.
    fn changes(&self, speed: SpindleSpeed, max_depth: Length, wanted: usize) -> Vec<Boundary> {
        let mut changes = Vec::new();
        if !self.work(speed, max_depth).is_finite() {
            return changes;
        }
        let (spin, deepest) = (spin(speed), max_depth.mm() / 1e3);
        let (mut from, mut unstable) = (self.model.safe_depth(spin), 0);
        let mut seen: Vec<Crossing> = Vec::new();
        while 0.0 < from && from < deepest {
            let to = deepest.min(from * BAND);
            let period = Period::new(&self.model, spin, to);
            let transition = Transition::new(&period, to);
            for crossing in Crossings::new(&transition, from * (1.0 - OVERLAP), to) {
                if seen.iter().any(|earlier| earlier.is_same(&crossing)) {
                    continue;
                }
                seen.push(crossing);
                let was_stable = unstable == 0;
                unstable = 0.max(unstable + crossing.leaving());
                if was_stable != (unstable == 0) {
                    changes.push(Boundary {
                        depth: Length::from_mm(crossing.depth * 1e3),
                        kind: crossing.kind(),
                        frequency: frequency::dominant(&period, &transition, &crossing),
                    });
                }
                if changes.len() >= wanted || unstable >= HOPELESS {
                    return changes;
                }
            }
            from = to;
        }
        changes
    }
}

/// In rad/s.
fn spin(speed: SpindleSpeed) -> f64 {
    speed.rpm() * TAU / 60.0
}
