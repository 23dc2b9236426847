//! The options that say where a milling cutter is in the material.

use cavaco_forces::milling::{Direction, Engagement};
use cavaco_units::{Angle, Length};
use clap::{Args, ValueEnum};

use cavaco_analysis::flags::fraction;
use cavaco_analysis::{Error, Result};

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
        let direction = if self.direction == Some(Side::Down) { Direction::Down } else { Direction::Up };
        let engagement = match (self.entry.zip(self.exit), self.radial_depth, self.immersion) {
            (Some((entry, exit)), ..) => return Ok(Engagement::from_angles(entry, exit)?),
            (_, Some(depth), _) => {
                let missing = || Error::new("a radial depth needs the diameter", "give --diameter, or use --immersion");
                Engagement::from_radial_depth(depth, diameter.ok_or_else(missing)?, direction)?
            }
            (.., Some(immersion)) => Engagement::from_immersion(immersion, direction)?,
            _ => {
                let remedy = "give --entry and --exit, or --radial-depth or --immersion with --direction";
                return Err(Error::new("the cutter's engagement is not given", remedy));
            }
        };
        if self.direction.is_none() && engagement.immersion() < 1.0 - 1e-12 {
            let cause = "a cut narrower than the cutter may be up or down milling";
            return Err(Error::new(cause, "give --direction up or --direction down"));
        }
        Ok(engagement)
    }
}
