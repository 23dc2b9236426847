//! The two eigenvalues of the averaged cut, followed along frequency.

use std::f64::consts::{FRAC_PI_2, PI};

use cavaco_regression::search::root;

use crate::Complex;

/// Lobes tried in one piece. More fit only at speeds so low that neighbouring lobes are equally high.
const MOST_LOBES: f64 = 16.0;

pub(super) type Pair = [Complex<f64>; 2];

/// One eigenvalue μ, in 1/mm, between two neighbouring frequencies in Hz.
#[derive(Debug, Clone, Copy)]
pub(super) struct Piece {
    from: (f64, Complex<f64>),
    to: (f64, Complex<f64>),
    /// arg μ at each end, without a jump between them.
    angles: [f64; 2],
}

/// The pieces in which chatter is possible, those that allow the least depth first.
pub(super) fn pieces(frequencies: &[f64], eigenvalues: impl Fn(f64) -> Pair) -> Vec<Piece> {
    let nodes: Vec<(f64, Pair)> = frequencies.iter().map(|&hz| (hz, eigenvalues(hz))).collect();
    let joined = nodes.iter().zip(nodes.iter().skip(1)).flat_map(|(&(low, [a, b]), &(high, [c, d]))| {
        let is_swapped = (a - d).norm_sqr() + (b - c).norm_sqr() < (a - c).norm_sqr() + (b - d).norm_sqr();
        (if is_swapped { [(a, d), (b, c)] } else { [(a, c), (b, d)] }).map(|(from, to)| Piece {
            from: (low, from),
            to: (high, to),
            angles: [from.arg(), from.arg() + (to * from.conj()).arg()],
        })
    });
    let mut pieces: Vec<Piece> = joined.filter(|piece| piece.floor() > 0.0 && piece.floor().is_finite()).collect();
    pieces.sort_by(|a, b| a.floor().total_cmp(&b.floor()));
    pieces
}

impl Piece {
    /// No lobe in the piece is lower than this, in mm: 1/(2·Re μ), with 5% for a bulge between the ends.
    pub(super) fn floor(&self) -> f64 {
        0.95 / (2.0 * self.from.1.re.max(self.to.1.re))
    }

    /// The depth and the frequency of each lobe that passes through the piece at a tooth period T in seconds.
    ///
    /// a·μ·(1 − e^(−jωT)) = 1 has a real a, 1/(2·Re μ), where ωT/2 − arg μ − π/2 is a multiple of π.
    pub(super) fn lobes(&self, period: f64, eigenvalues: impl Fn(f64) -> Pair) -> impl Iterator<Item = (f64, f64)> {
        let Self { from: (low, from), to: (high, to), angles } = *self;
        let lobe = move |hz: f64, angle: f64| hz * period - (angle + FRAC_PI_2) / PI;
        let ends = [lobe(low, angles[0]), lobe(high, angles[1])];
        let (first, last) = (ends[0].min(ends[1]).ceil(), ends[0].max(ends[1]).floor());
        let count = (last - first + 1.0).min(MOST_LOBES);
        (0..count as u32).filter_map(move |step| {
            let wanted = (first + (last - first) * f64::from(step) / (count - 1.0).max(1.0)).round();
            let followed = |hz: f64| {
                let (near, [a, b]) = (from + (to - from) * ((hz - low) / (high - low)), eigenvalues(hz));
                if (a - near).norm_sqr() <= (b - near).norm_sqr() { a } else { b }
            };
            let hz = root(|hz| lobe(hz, angles[0] + (followed(hz) * from.conj()).arg()) - wanted, low, high)?;
            let depth = 0.5 / followed(hz).re;
            (depth > 0.0 && depth.is_finite()).then_some((depth, hz))
        })
    }
}
