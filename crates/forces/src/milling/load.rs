//! What the cutter bears at one instant.

use cavaco_units::{CuttingSpeed, Length, Power};

/// The forces on the cutter and the chip that causes them, summed over the teeth.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Load {
    /// Along the feed, in N.
    pub fx: f64,
    /// Across the feed, in N.
    pub fy: f64,
    /// Along the cutter's axis, in N.
    pub fz: f64,
    /// The sum of the tangential forces, in N.
    pub tangential: f64,
    /// The section of the uncut chip, in mm².
    pub chip_area: f64,
}

/// One number of a [`Load`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Component {
    /// [`Load::fx`].
    Fx,
    /// [`Load::fy`].
    Fy,
    /// [`Load::fz`].
    Fz,
    /// [`Load::tangential`].
    Tangential,
    /// [`Load::chip_area`].
    ChipArea,
    /// [`Load::resultant`].
    Resultant,
    /// [`Load::in_plane`].
    InPlane,
}

impl Load {
    /// √(Fx² + Fy² + Fz²), in N.
    pub fn resultant(&self) -> f64 {
        self.in_plane().hypot(self.fz)
    }

    /// √(Fx² + Fy²), the force that bends the cutter, in N.
    pub fn in_plane(&self) -> f64 {
        self.fx.hypot(self.fy)
    }

    /// T = Ft·d/2, in N·m.
    pub fn torque(&self, diameter: Length) -> f64 {
        torque(self.tangential, diameter)
    }

    /// P = Ft·v, at the cutter.
    pub fn power(&self, cutting_speed: CuttingSpeed) -> Power {
        power(self.tangential, cutting_speed)
    }

    /// The value of one component.
    pub fn component(&self, component: Component) -> f64 {
        match component {
            Component::Fx => self.fx,
            Component::Fy => self.fy,
            Component::Fz => self.fz,
            Component::Tangential => self.tangential,
            Component::ChipArea => self.chip_area,
            Component::Resultant => self.resultant(),
            Component::InPlane => self.in_plane(),
        }
    }

    /// self + factor·other.
    #[inline]
    pub(super) fn plus(self, factor: f64, other: Self) -> Self {
        Self {
            fx: self.fx + factor * other.fx,
            fy: self.fy + factor * other.fy,
            fz: self.fz + factor * other.fz,
            tangential: self.tangential + factor * other.tangential,
            chip_area: self.chip_area + factor * other.chip_area,
        }
    }
}

/// T = Ft·d/2 in N·m, of a tangential force in N.
pub(super) fn torque(tangential: f64, diameter: Length) -> f64 {
    tangential * diameter.mm() / 2000.0
}

/// P = Ft·v, of a tangential force in N.
pub(super) fn power(tangential: f64, cutting_speed: CuttingSpeed) -> Power {
    Power::from_kw(tangential * cutting_speed.m_per_min() / 60_000.0)
}
