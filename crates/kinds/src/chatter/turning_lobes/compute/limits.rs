//! The limits that hold at every speed.

use cavaco_chatter::stability::TurningBand;
use cavaco_chatter::turning::{Limit, Lobes, arnold_slope, mode_coupling};
use cavaco_regression::Estimate;
use cavaco_units::{Angle, Frequency, Length};

use super::machine::{Machine, directed};
use crate::chatter::stability::compute::with_band;

/// A frequency within this share of an end of the band lies at that end.
const NEAR_END: f64 = 0.005;

/// The floor of the regenerative lobes, without process damping.
pub(crate) struct Absolute {
    /// In mm.
    pub(crate) width: Estimate,
    /// In Hz.
    pub(crate) frequency: Estimate,
    /// The least real part of the oriented receptance, in µm/N.
    pub(crate) g_min: f64,
    /// The real part may then fall further outside the band.
    pub(crate) is_at_end_of_band: bool,
}

impl Absolute {
    pub(super) fn new(lobes: &Lobes, band: &TurningBand) -> Self {
        let limit = lobes.absolute();
        let is_near = |end: Frequency| (limit.frequency.hz() / end.hz() - 1.0).abs() < NEAR_END;
        Self {
            width: with_band(limit.width.mm(), band.absolute_width()),
            frequency: with_band(limit.frequency.hz(), band.absolute_frequency()),
            // From b_lim = −1/(2·Ks·G_min), so that it allows for the force phase.
            g_min: -1e3 / (2.0 * lobes.cutting().coefficient().n_per_mm2() * limit.width.mm()),
            is_at_end_of_band: lobes.structure().band().is_some_and(|(low, high)| is_near(low) || is_near(high)),
        }
    }
}

/// How a cut without regeneration loses stability.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Coupling {
    Never,
    /// From this width the tool is drawn into the work without vibrating.
    DiggingIn(Limit),
    Vibration(Limit),
}

impl Coupling {
    pub(super) fn new(machine: &Machine, lobes: &Lobes) -> Option<Self> {
        if !machine.is_oriented || machine.modes.is_empty() {
            return None;
        }
        let modes = directed(&machine.modes, Angle::default());
        Some(match mode_coupling(&modes, machine.force_angle, lobes.cutting().coefficient()) {
            None => Self::Never,
            Some(limit) if limit.frequency.hz() == 0.0 => Self::DiggingIn(limit),
            Some(limit) => Self::Vibration(limit),
        })
    }

    pub(crate) fn limit(self) -> Option<Limit> {
        match self {
            Self::Never => None,
            Self::DiggingIn(limit) | Self::Vibration(limit) => Some(limit),
        }
    }
}

/// Vibration from a cutting force that falls with speed.
pub(crate) struct Arnold {
    /// The steepest fall that the modes damp, in N·s/m; `None` if none moves along the cutting speed.
    pub(crate) slope: Option<f64>,
    /// The width at which the given fall reaches that.
    pub(crate) limit: Option<Length>,
}

impl Arnold {
    /// `force_slope` is in N for each mm of width and each m/min of speed.
    pub(super) fn new(machine: &Machine, force_slope: Option<f64>) -> Self {
        // Where the direction is not known, the worst is along the cutting speed.
        let slope = arnold_slope(&directed(&machine.modes, Angle::from_degrees(90.0)));
        let per_m_per_min = slope.map(|slope| slope / 60.0);
        let limit = per_m_per_min.zip(force_slope).map(|(damped, for_each_mm)| Length::from_mm(damped / for_each_mm));
        Self { slope, limit }
    }
}
