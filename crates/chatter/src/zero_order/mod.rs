//! Stability in milling with the cutting force averaged over a tooth period.
//!
//! This is the zero-order method of Altintas and Budak, *Analytical prediction of stability lobes in milling* (1995).
//! It needs receptances only, so measured ones serve. It cannot see period doubling.
//!
//! ```
//! use cavaco_chatter::Mode;
//! use cavaco_chatter::milling::Process;
//! use cavaco_chatter::zero_order::{Flexibility, ZeroOrder};
//!
//! let mode = Mode::new("922Hz".parse()?, 0.011, "1.34005e6N/m".parse()?)?;
//! let slot = Process::new(2, "0deg".parse()?, "180deg".parse()?, "600MPa".parse()?, "200MPa".parse()?)?;
//! let lobes = ZeroOrder::new(Flexibility::Modes(vec![mode]), Flexibility::Modes(Vec::new()), slot);
//! assert!(lobes.limit("16000rpm".parse()?).is_some_and(|limit| limit.depth.mm() < 0.35));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod branches;

use std::f64::consts::PI;

use cavaco_units::{Frequency, Length, SpindleSpeed};

use crate::milling::Process;
use crate::{Complex, Mode, Receptance};
use branches::{Pair, Piece};

/// The step between frequencies, as a share of the distance to the nearest pole.
const STEP: f64 = 0.03;
/// Modes are followed to this many times their frequency, where they are a million times stiffer.
const REACH: f64 = 1000.0;

/// How the tool gives way along one axis.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Flexibility {
    /// A sum of modes; with none, the axis is rigid.
    Modes(Vec<Mode>),
    /// A direct receptance, on straight lines between its samples.
    Measured(Receptance),
}

/// Where chatter starts.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Limit {
    /// The axial depth of cut.
    pub depth: Length,
    /// The frequency of the chatter.
    pub frequency: Frequency,
}

/// The stability lobes of the averaged cut.
#[derive(Debug, Clone)]
pub struct ZeroOrder {
    axes: [Flexibility; 2],
    teeth: u32,
    /// The mean force for each mm of depth and each m of regenerated movement, in N/(mm·m).
    factors: [[f64; 2]; 2],
    pieces: Vec<Piece>,
}

impl Flexibility {
    fn at(&self, hz: f64) -> Option<Complex<f64>> {
        match self {
            Self::Modes(modes) => Some(modes.iter().map(|mode| mode.receptance(Frequency::from_hz(hz))).sum()),
            Self::Measured(receptance) => receptance.at(Frequency::from_hz(hz)),
        }
    }

    /// Frequencies between which the receptance is nearly straight.
    fn frequencies(&self) -> Vec<f64> {
        let modes = match self {
            Self::Modes(modes) => modes,
            Self::Measured(receptance) => return receptance.samples().iter().map(|sample| sample.0.hz()).collect(),
        };
        let last = REACH * modes.iter().map(|mode| mode.frequency().hz()).fold(0.0, f64::max);
        let next = |&hz: &f64| {
            let distance =
                |mode: &Mode| (hz - mode.frequency().hz()).hypot(mode.damping().max(1e-9) * mode.frequency().hz());
            (hz < last).then(|| hz + STEP * modes.iter().map(distance).fold(f64::INFINITY, f64::min))
        };
        std::iter::successors(Some(0.0), next).collect()
    }
}

/// z/(4π)·Kt·α, with α the averaged directional factors of Altintas and Budak.
fn mean_factors(process: &Process) -> [[f64; 2]; 2] {
    let (tangential, radial) = (process.kt().n_per_mm2(), process.kr().n_per_mm2());
    let (entry, exit) = (process.entry().radians(), process.exit().radians());
    let (sine, cosine) = ((2.0 * exit).sin() - (2.0 * entry).sin(), (2.0 * exit).cos() - (2.0 * entry).cos());
    let arc = 2.0 * (exit - entry);
    let factors = [
        [tangential * cosine - radial * (arc - sine), radial * cosine - tangential * (sine + arc)],
        [radial * cosine - tangential * (sine - arc), -tangential * cosine - radial * (arc + sine)],
    ];
    factors.map(|row| row.map(|factor| 1e3 * factor * f64::from(process.teeth()) / (8.0 * PI)))
}

impl ZeroOrder {
    /// From the axis of the feed, x, and the one across it, y. Only frequencies that both cover are searched.
    pub fn new(x: Flexibility, y: Flexibility, process: Process) -> Self {
        let mut frequencies = [x.frequencies(), y.frequencies()].concat();
        frequencies.retain(|&hz| x.at(hz).is_some() && y.at(hz).is_some());
        frequencies.sort_by(f64::total_cmp);
        frequencies.dedup();
        let lobes = Self { axes: [x, y], teeth: process.teeth(), factors: mean_factors(&process), pieces: Vec::new() };
        Self { pieces: branches::pieces(&frequencies, |hz| lobes.eigenvalues(hz)), ..lobes }
    }

    /// Of the mean factors times the receptances, in 1/mm.
    fn eigenvalues(&self, hz: f64) -> Pair {
        let [x, y] = self.axes.each_ref().map(|axis| axis.at(hz).unwrap_or_default());
        let [[xx, xy], [yx, yy]] = self.factors;
        let (half_trace, determinant) = ((x * xx + y * yy) / 2.0, x * y * (xx * yy - xy * yx));
        let root = (half_trace * half_trace - determinant).sqrt();
        // The smaller one comes from the product, so that a rigid axis gives exactly zero.
        let larger = half_trace + if (half_trace * root.conj()).re < 0.0 { -root } else { root };
        [larger, if larger.norm_sqr() > 0.0 { determinant / larger } else { larger }]
    }

    /// The lowest lobe of either eigenvalue at a speed; `None` if there is none at the frequencies covered.
    pub fn limit(&self, speed: SpindleSpeed) -> Option<Limit> {
        let period = Some(60.0 / (speed.rpm() * f64::from(self.teeth))).filter(|it| *it > 0.0 && it.is_finite())?;
        let mut lowest = (f64::INFINITY, 0.0);
        for piece in &self.pieces {
            if piece.floor() > lowest.0 {
                break;
            }
            let lobes = piece.lobes(period, |hz| self.eigenvalues(hz));
            lowest = lobes.fold(lowest, |lowest, lobe| if lobe.0 < lowest.0 { lobe } else { lowest });
        }
        let (depth, hz) = lowest;
        depth.is_finite().then(|| Limit { depth: Length::from_mm(depth), frequency: Frequency::from_hz(hz) })
    }

    /// A depth that is stable at every speed, about 5% below the lowest lobe; `None` if there are no lobes.
    pub fn floor(&self) -> Option<Length> {
        self.pieces.first().map(|piece| Length::from_mm(piece.floor()))
    }
}
