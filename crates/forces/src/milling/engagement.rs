//! The arc in which a tooth is in the material.

use cavaco_units::{Angle, Length};

use super::error::{MillingError, check_size};

/// Which side of the cutter is in the material.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// Conventional milling: a tooth enters at 0°, where the chip is thinnest.
    Up,
    /// Climb milling: a tooth exits at 180°, where the chip is thinnest.
    Down,
}

/// The angles, from the y axis, at which a tooth enters and leaves the material.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Engagement {
    entry: Angle,
    exit: Angle,
}

impl Engagement {
    /// From 0° ≤ entry < exit ≤ 180°.
    pub fn from_angles(entry: Angle, exit: Angle) -> Result<Self, MillingError> {
        match [entry, exit].into_iter().find(|angle| !(0.0..=180.0).contains(&angle.degrees())) {
            Some(angle) => Err(MillingError::OutsideCut(angle)),
            None if exit <= entry => Err(MillingError::ExitBeforeEntry(entry, exit)),
            None => Ok(Self { entry, exit }),
        }
    }

    /// From the width of the cut, ae.
    pub fn from_radial_depth(depth: Length, diameter: Length, direction: Direction) -> Result<Self, MillingError> {
        Self::from_immersion(depth.mm() / check_size("diameter", diameter)?.mm(), direction)
    }

    /// From ae/d: the arc spans acos(1 − 2·ae/d).
    pub fn from_immersion(immersion: f64, direction: Direction) -> Result<Self, MillingError> {
        // A slot's width and diameter may differ in the last digit when they come in different units.
        if !(immersion > 0.0 && immersion <= 1.0 + 1e-12) {
            return Err(MillingError::Immersion(immersion));
        }
        let arc = (1.0 - 2.0 * immersion.min(1.0)).acos().to_degrees();
        let (entry, exit) = if direction == Direction::Up { (0.0, arc) } else { (180.0 - arc, 180.0) };
        Self::from_angles(Angle::from_degrees(entry), Angle::from_degrees(exit))
    }

    /// Where a tooth enters.
    pub fn entry(&self) -> Angle {
        self.entry
    }

    /// Where a tooth leaves.
    pub fn exit(&self) -> Angle {
        self.exit
    }

    /// ae/d = (cos entry − cos exit)/2.
    pub fn immersion(&self) -> f64 {
        (self.entry.radians().cos() - self.exit.radians().cos()) / 2.0
    }
}
