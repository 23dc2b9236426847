//! The regenerative limit against the spindle speed.

use cavaco_units::SpindleSpeed;

use super::boundary::{Boundary, Equation};
use super::structure::Response;
use super::{Cutting, Limit, Structure, TurningError};

/// The stability lobes of a cut that fully overlaps the last revolution's.
#[derive(Debug, Clone)]
pub struct Lobes {
    structure: Structure,
    cutting: Cutting,
    grid: Vec<(f64, Response)>,
    /// Without process damping, one boundary serves every speed.
    undamped: Boundary,
    absolute: Limit,
}

impl Lobes {
    /// Fails if the real part of the oriented receptance is never negative.
    pub fn new(structure: Structure, cutting: Cutting) -> Result<Self, TurningError> {
        let grid: Vec<_> = structure.frequencies().into_iter().map(|hz| (hz, structure.response(hz))).collect();
        let undamped = Equation { structure: &structure, gain: cutting.gain(), viscosity: None }.boundary(&grid);
        let absolute = undamped.lowest().ok_or(TurningError::NeverNegative)?;
        Ok(Self { structure, cutting, grid, undamped, absolute })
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
