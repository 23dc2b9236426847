//! The options that say where a milling cutter is in the material.

use cavaco_analysis::flags::fraction;
use cavaco_analysis::{Error, Result};
use cavaco_forces::milling::{Direction, Engagement};
use cavaco_units::{Angle, Length};
use clap::{Args, ValueEnum};

/// A cut narrower than the cutter by less than this share is a slot, but for rounding.
const SLOT_TOLERANCE: f64 = 1e-12;

#[derive(Debug, Clone, Args)]
pub(crate) struct EngagementFlags {
    /// Angle at which a tooth enters, from the y axis (deg); 0 in up milling and in a slot
    #[arg(long, value_name = "ANGLE", requires = "exit", allow_hyphen_values = true)]
    entry: Option<Angle>,
    /// Angle at which a tooth leaves (deg); 180 in down milling and in a slot
    #[arg(long, value_name = "ANGLE", requires = "entry", allow_hyphen_values = true)]
    exit: Option<Angle>,
    /// Width of the cut, in place of the angles (mm)
    #[arg(long, value_name = "LENGTH", conflicts_with_all = ["entry", "exit"], allow_hyphen_values = true)]
    radial_depth: Option<Length>,
    /// Width of the cut over the diameter, as in 0.25 or 25%; 1 is a slot
    #[arg(long, value_name = "FRACTION", value_parser = fraction, conflicts_with_all = ["entry", "exit", "radial_depth"])]
    immersion: Option<f64>,
    /// Up (conventional) or down (climb) milling, for a cut narrower than the cutter
    #[arg(long, value_name = "NAME", conflicts_with_all = ["entry", "exit"])]
    direction: Option<Side>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Side {
    #[value(alias = "conventional")]
    Up,
    #[value(alias = "climb")]
    Down,
}

impl EngagementFlags {
    pub(crate) fn is_given(&self) -> bool {
        self.entry.is_some() || self.radial_depth.is_some() || self.immersion.is_some() || self.direction.is_some()
    }

    /// Only a radial depth needs the diameter.
    pub(crate) fn resolve(&self, diameter: Option<Length>) -> Result<Engagement> {
        if let Some((entry, exit)) = self.entry.zip(self.exit) {
            return Ok(Engagement::from_angles(entry, exit)?);
        }
        let engagement = self.by_width(diameter)?;
        let is_narrower_than_cutter = engagement.immersion() < 1.0 - SLOT_TOLERANCE;
        if is_narrower_than_cutter && self.direction.is_none() {
            let cause = "a cut narrower than the cutter may be up or down milling";
            return Err(Error::new(cause, "give --direction up or --direction down"));
        }
        Ok(engagement)
    }

    fn by_width(&self, diameter: Option<Length>) -> Result<Engagement> {
        let direction = match self.direction {
            Some(Side::Down) => Direction::Down,
            // A slot is the same either way.
            Some(Side::Up) | None => Direction::Up,
        };
        if let Some(radial_depth) = self.radial_depth {
            let Some(diameter) = diameter else {
                return Err(Error::new("a radial depth needs the diameter", "give --diameter, or use --immersion"));
            };
            return Ok(Engagement::from_radial_depth(radial_depth, diameter, direction)?);
        }
        let Some(immersion) = self.immersion else {
            let remedy = "give --entry and --exit, or --radial-depth or --immersion with --direction";
            return Err(Error::new("the cutter's engagement is not given", remedy));
        };
        Ok(Engagement::from_immersion(immersion, direction)?)
    }
}
