//! The regenerative limit against the spindle speed.

use std::sync::Arc;

use cavaco_units::{Length, SpindleSpeed};

use super::boundary::{Boundary, Equation};
use super::structure::Response;
use super::{Cutting, Limit, Structure, TurningError};

/// The stability lobes of a cut that fully overlaps the last revolution's. They are cheap to clone.
#[derive(Debug, Clone)]
pub struct Lobes {
    structure: Arc<Structure>,
    cutting: Cutting,
    /// The response at each frequency in Hz.
    grid: Arc<[(f64, Response)]>,
    /// Without process damping, one boundary serves every speed.
    undamped: Arc<Boundary>,
    absolute: Limit,
}

impl Lobes {
    /// Fails if the real part of the oriented receptance is never negative.
    pub fn new(structure: Structure, cutting: Cutting) -> Result<Self, TurningError> {
        let grid: Arc<[_]> = structure.frequencies().into_iter().map(|hz| (hz, structure.response(hz))).collect();
        let undamped = Equation { structure: &structure, gain: cutting.gain(), viscosity: None }.boundary(&grid);
        let absolute = undamped.lowest().ok_or(TurningError::NeverNegative)?;
        Ok(Self { structure: Arc::new(structure), cutting, grid, undamped: Arc::new(undamped), absolute })
    }

    /// The same machine and cut on a workpiece of another diameter.
    ///
    /// The diameter sets the cutting speed at each spindle speed, and so the process damping; without process damping
    /// nothing changes. The dynamics are kept, which holds while the workpiece is not the flexible part.
    pub fn with_diameter(&self, diameter: Length) -> Result<Self, TurningError> {
        // All that is stored was computed without process damping.
        Ok(Self { cutting: self.cutting.with_diameter(diameter)?, ..self.clone() })
    }

    /// The machine.
    pub fn structure(&self) -> &Structure {
        &self.structure
    }

    /// The cut.
    pub fn cutting(&self) -> Cutting {
        self.cutting
    }

    /// b_lim = −1/(2·Ks·G_min), the floor of the lobes without process damping.
    pub fn absolute(&self) -> Limit {
        self.absolute
    }

    /// The lowest lobe at a speed. `None` if no width chatters at a frequency at which the structure is known,
    /// or if the speed is not above zero.
    pub fn at(&self, speed: SpindleSpeed) -> Option<Limit> {
        let period = Some(60.0 / speed.rpm()).filter(|period| *period > 0.0 && period.is_finite())?;
        let viscosity = self.cutting.viscosity(speed);
        let equation = Equation { structure: &self.structure, gain: self.cutting.gain(), viscosity };
        match viscosity {
            None => self.undamped.at(equation, period),
            Some(_) => equation.boundary(&self.grid).at(equation, period),
        }
    }
}
