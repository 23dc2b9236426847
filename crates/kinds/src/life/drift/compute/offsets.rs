//! When to reset the tool offset, and by how much.

use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Error, Result};
use cavaco_tool_life::wear::{OffsetPlan, WearError, WearFit, diameter_growth};
use cavaco_units::Length;

use super::scales::Scales;
use crate::life::drift::options::OffsetFlags;

/// Single diameters spread over this many standard deviations.
const SPREAD: f64 = 6.0;

/// The band in which the diameter is to be held.
#[derive(Clone, Copy)]
pub(crate) struct Band {
    pub(crate) width: Length,
    /// The change in diameter for each unit of the response.
    pub(super) growth: Length,
}

/// How one tool holds the band.
pub(crate) struct Offsets {
    pub(crate) band: Band,
    pub(crate) plan: OffsetPlan,
    /// The standard deviation of single diameters, if they spread wider than the band.
    pub(crate) excessive_scatter: Option<Length>,
}

impl Band {
    /// `None` if no plan is wanted.
    pub(super) fn new(flags: &OffsetFlags, scales: &Scales) -> Result<Option<Self>> {
        let Some(width) = flags.band else { return Ok(None) };
        if width.mm() <= 0.0 {
            return Err(WearError::BadBand.into());
        }
        let unit = scales.unit_length("--band")?;
        let growth = match flags.clearance_angle {
            Some(angle) if flags.bore => Length::from_mm(-diameter_growth(unit, angle)?.mm()),
            Some(angle) => diameter_growth(unit, angle)?,
            None if is_wear_or_roughness(&scales.response) => {
                let cause = format!("--band holds a diameter, and {} is not one", scales.response);
                return Err(Error::new(cause, "for flank wear, give the tool's --clearance-angle"));
            }
            None => unit,
        };
        Ok(Some(Self { width, growth }))
    }

    /// Plans one tool's resets up to `end`.
    pub(super) fn hold(self, fit: &WearFit, end: f64, scales: &Scales) -> std::result::Result<Offsets, WearError> {
        let plan = fit.offset_plan(self.width, self.growth, end, scales.in_pieces())?;
        let scatter = fit.scatter().map(|scatter| Length::from_mm(scatter * self.growth.mm().abs()));
        let excessive_scatter = scatter.filter(|scatter| SPREAD * scatter.mm() > self.width.mm());
        Ok(Offsets { band: self, plan, excessive_scatter })
    }
}

fn is_wear_or_roughness(response: &str) -> bool {
    // A plain `wear` may be the loss of size itself.
    let roles = [Role::FlankWear, Role::CraterWear, Role::Roughness];
    roles.iter().any(|role| role.matches(response, Match::Hint))
}
