//! Self-excited vibration that needs no wavy surface.

use std::f64::consts::TAU;

use cavaco_regression::search::root;
use cavaco_units::{Angle, Stress};

use super::structure::cosine;
use super::{Limit, Structure};
use crate::Mode;

/// The least width at which an eigenvalue of M·q̈ + C·q̇ + (K + Ks·b·f·nᵀ)·q = 0 leaves the left half plane, with f and
/// n the shares of the force and of the normal along each mode. `None` if none ever does.
///
/// The eigenvalues are the roots of 1 + Ks·b·φ(s), so one is at jω where φ(jω) is real and negative. At ω = 0 the tool
/// digs in.
pub fn mode_coupling(modes: &[(Mode, Angle)], force_angle: Angle, coefficient: Stress) -> Option<Limit> {
    let structure = Structure::from_modes(modes.iter().copied(), force_angle);
    let (frequencies, receptance) = (structure.frequencies(), |hz: f64| structure.response(hz).oriented);
    let real_at = frequencies.windows(2).filter_map(|pair| root(|hz| receptance(hz).im, pair[0], pair[1]));
    let limit = |hz: f64| Limit::from_inverse(-1e6 * coefficient.n_per_mm2() * receptance(hz).re, hz);
    real_at.chain([0.0]).filter_map(limit).min_by(|a, b| a.width.mm().total_cmp(&b.width.mm()))
}

/// The steepest fall of the cutting force with the cutting speed, in N·s/m, that the modes can damp
/// (Arnold, *The mechanism of tool vibration in the cutting of steel*).
///
/// A mode at θ holds while c = 2ζk/ω exceeds the slope times sin²θ. `None` if no mode moves along the cutting speed.
pub fn arnold_slope(modes: &[(Mode, Angle)]) -> Option<f64> {
    let slopes = modes.iter().map(|(mode, direction)| {
        let damping = 2.0 * mode.damping() * mode.stiffness().n_per_m() / (TAU * mode.frequency().hz());
        damping / cosine(direction.degrees() - 90.0).powi(2)
    });
    slopes.filter(|slope| slope.is_finite()).min_by(f64::total_cmp)
}
