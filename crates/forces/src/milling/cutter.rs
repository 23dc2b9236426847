//! The geometry of an end mill.

use cavaco_units::{Angle, Length};

use super::error::{MillingError, check_size};

/// A cylindrical end mill. Its teeth are counted in the order in which they cut.
#[derive(Debug, Clone, PartialEq)]
pub struct Cutter {
    diameter: Length,
    helix: Angle,
    pitch: Vec<Angle>,
    runout: Vec<Length>,
}

impl Cutter {
    /// The most teeth that a cutter may have.
    pub const MOST_TEETH: u32 = 200;

    /// A cutter with evenly spaced teeth and no runout. A negative helix is left-handed.
    pub fn new(diameter: Length, teeth: u32, helix: Angle) -> Result<Self, MillingError> {
        Self::check(Some(diameter), teeth, Some(helix))?;
        let pitch = vec![Angle::from_degrees(360.0 / f64::from(teeth)); teeth as usize];
        Ok(Self { diameter, helix, pitch, runout: vec![Length::default(); teeth as usize] })
    }

    /// Refuses what [`new`](Self::new) would, of a cutter whose diameter or helix may be unknown.
    pub fn check(diameter: Option<Length>, teeth: u32, helix: Option<Angle>) -> Result<(), MillingError> {
        if let Some(diameter) = diameter {
            check_size("diameter", diameter)?;
        }
        if !(1..=Self::MOST_TEETH).contains(&teeth) {
            return Err(MillingError::Teeth(teeth));
        }
        match helix {
            Some(helix) if !(0.0..90.0).contains(&helix.degrees().abs()) => Err(MillingError::Helix(helix)),
            _ => Ok(()),
        }
    }

    /// Sets the angle from each tooth to the one that follows it. A sum within 0.1° of a turn is scaled to one.
    pub fn with_pitch(mut self, pitch: &[Angle]) -> Result<Self, MillingError> {
        self.check_count("pitch", pitch.len())?;
        let sum: f64 = pitch.iter().map(|angle| angle.degrees()).sum();
        if !(pitch.iter().all(|angle| angle.degrees() > 1e-6) && (sum - 360.0).abs() < 0.1 + 1e-9) {
            return Err(MillingError::Pitch(Angle::from_degrees(sum)));
        }
        self.pitch = pitch.iter().map(|angle| Angle::from_degrees(angle.degrees() * (360.0 / sum))).collect();
        Ok(self)
    }

    /// Sets how far each tooth stands out radially, all along its flute. Only the differences matter.
    pub fn with_runout(mut self, runout: &[Length]) -> Result<Self, MillingError> {
        self.check_count("runout", runout.len())?;
        if let Some(&large) = runout.iter().find(|value| !(0.0..self.diameter.mm() / 2.0).contains(&value.mm().abs())) {
            return Err(MillingError::Runout(large));
        }
        self.runout = runout.to_vec();
        Ok(self)
    }

    fn check_count(&self, name: &'static str, count: usize) -> Result<(), MillingError> {
        if count == self.pitch.len() { Ok(()) } else { Err(MillingError::PerTooth(name, count, self.teeth())) }
    }

    /// The nominal diameter.
    pub fn diameter(&self) -> Length {
        self.diameter
    }

    /// The number of teeth.
    pub fn teeth(&self) -> u32 {
        self.pitch.len() as u32
    }

    /// The angle between a flute and the axis.
    pub fn helix(&self) -> Angle {
        self.helix
    }

    /// The angle from each tooth to the one that follows it.
    pub fn pitch(&self) -> &[Angle] {
        &self.pitch
    }

    /// How far each tooth stands out.
    pub fn runout(&self) -> &[Length] {
        &self.runout
    }
}
