//! A revolution in a few numbers: means, extremes, torque and power.

use cavaco_units::{Length, Power, SpindleSpeed};

use super::coefficients::Coefficients;
use super::cut::Cut;
use super::load::{self, Component, Load};
use super::profile::{Extremes, Profile};

/// The mean and the extremes of every [`Component`] over a revolution, and what they ask of the spindle.
#[derive(Debug, Clone)]
pub struct Summary {
    diameter: Length,
    profile: Profile,
    mean_load: Load,
    mean_resultant: f64,
    fx: Extremes,
    fy: Extremes,
    fz: Extremes,
    tangential: Extremes,
    chip_area: Extremes,
    resultant: Extremes,
    in_plane: Extremes,
}

impl Summary {
    /// Locates every extreme once. For a single one, [`Profile::extremes`] is quicker.
    pub fn new(cut: &Cut, coefficients: &Coefficients) -> Self {
        let profile = cut.profile(coefficients);
        Self {
            diameter: cut.cutter().diameter(),
            mean_load: cut.mean(coefficients),
            mean_resultant: profile.mean_resultant(),
            fx: profile.extremes(Component::Fx),
            fy: profile.extremes(Component::Fy),
            fz: profile.extremes(Component::Fz),
            tangential: profile.extremes(Component::Tangential),
            chip_area: profile.extremes(Component::ChipArea),
            resultant: profile.extremes(Component::Resultant),
            in_plane: profile.extremes(Component::InPlane),
            profile,
        }
    }

    /// The load as a function of the angle.
    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    /// The mean of each force, and of the chip area.
    pub fn mean_load(&self) -> Load {
        self.mean_load
    }

    /// The mean of the resultant, in N. It exceeds the resultant of the mean load wherever the force turns.
    pub fn mean_resultant(&self) -> f64 {
        self.mean_resultant
    }

    /// The range and the peaks of a component.
    pub fn extremes(&self, component: Component) -> Extremes {
        match component {
            Component::Fx => self.fx,
            Component::Fy => self.fy,
            Component::Fz => self.fz,
            Component::Tangential => self.tangential,
            Component::ChipArea => self.chip_area,
            Component::Resultant => self.resultant,
            Component::InPlane => self.in_plane,
        }
    }

    /// The mean of T = Ft·d/2, in N·m.
    pub fn mean_torque(&self) -> f64 {
        self.mean_load.torque(self.diameter)
    }

    /// The torque furthest from zero, in N·m.
    pub fn peak_torque(&self) -> f64 {
        load::torque(self.tangential.peak(), self.diameter)
    }

    /// The mean of P = Ft·v, at the cutter.
    pub fn mean_power(&self, speed: SpindleSpeed) -> Power {
        self.mean_load.power(speed.cutting_speed(self.diameter))
    }

    /// The power at the peak torque, at the cutter.
    pub fn peak_power(&self, speed: SpindleSpeed) -> Power {
        load::power(self.tangential.peak(), speed.cutting_speed(self.diameter))
    }
}
