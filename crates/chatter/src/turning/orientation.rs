//! The absolute limit as the tool is turned about the workpiece.

use cavaco_regression::search::minimum;
use cavaco_units::{Angle, Length};

use super::lobes::Lobes;

/// A limit this many times the worst belongs to a direction in which the model has no mode.
const UNBOUNDED: f64 = 1000.0;

/// The turns of the tool, from −90° to 90°, that give the highest and the lowest absolute limit.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Orientations {
    /// The turn with the highest limit.
    pub best: Angle,
    /// That limit; `None` if the turn takes the known modes out of the cut.
    pub best_limit: Option<Length>,
    /// The turn with the lowest limit.
    pub worst: Angle,
    /// That limit.
    pub worst_limit: Length,
}

impl Lobes {
    /// The absolute limit with the tool [turned](super::Structure::turned) by `angle`.
    /// `None` if no width chatters then, or if the machine is known in one direction only.
    pub fn absolute_when_turned(&self, angle: Angle) -> Option<Length> {
        let turned = Self::new(self.structure().turned(angle)?, self.cutting()).ok()?;
        Some(turned.absolute().width)
    }

    /// The best and the worst turn of the tool; `None` if the machine is known in one direction only.
    pub fn orientations(&self) -> Option<Orientations> {
        self.structure().turned(Angle::default())?;
        let limit_at =
            |degrees: f64| self.absolute_when_turned(Angle::from_degrees(degrees)).map_or(f64::INFINITY, Length::mm);
        let (worst, lowest) = least_in_half_a_turn(limit_at)?;
        // The reciprocal stays finite where the limit does not.
        let (best, reciprocal) = least_in_half_a_turn(|degrees| limit_at(degrees).recip())?;
        let highest = reciprocal.recip();
        Some(Orientations {
            best: Angle::from_degrees(best),
            best_limit: (highest < UNBOUNDED * lowest).then(|| Length::from_mm(highest)),
            worst: Angle::from_degrees(worst),
            worst_limit: Length::from_mm(lowest),
        })
    }
}

/// The angle in degrees at which `function` is least, and its value. After half a turn the limits repeat.
fn least_in_half_a_turn(function: impl Fn(f64) -> f64) -> Option<(f64, f64)> {
    // Each 10° is refined by itself, since the peaks are sharp and may nearly tie.
    let sectors = (-90..90).step_by(10).map(f64::from);
    let minima = sectors.filter_map(|from| minimum(&function, from, from + 10.0, 10));
    minima.min_by(|(_, first), (_, second)| first.total_cmp(second))
}
