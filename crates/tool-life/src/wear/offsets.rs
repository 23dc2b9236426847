//! Resetting the tool offset to hold a diameter in a band, as in section 2.8 of Ferraresi's paper.

use cavaco_units::{Angle, Length};

use super::{WearError, WearFit};

pub(super) const MOST_RESETS: usize = 1000;

/// Δd = 2·VB·tan α: how much a turned diameter grows with the flank wear VB, at the clearance angle α.
/// A bore shrinks by as much.
pub fn diameter_growth(flank_wear: Length, clearance: Angle) -> Result<Length, WearError> {
    let is_possible = clearance.degrees() > 0.0 && clearance.degrees() < 45.0;
    let growth = Length::from_mm(2.0 * flank_wear.mm() * clearance.radians().tan());
    is_possible.then_some(growth).ok_or(WearError::BadClearance)
}

/// One change of the tool offset.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Reset {
    /// The time, or the piece after which to make it.
    pub position: f64,
    /// The change to make in the diameter; the tool moves by half of it.
    pub correction: Length,
}

/// The resets that keep the mean diameter in a band.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct OffsetPlan {
    /// Where to set the diameter at the first reading, from the middle of the band.
    pub start: Length,
    /// The resets, in order.
    pub resets: Vec<Reset>,
    /// Where the plan ends.
    pub end: f64,
}

impl WearFit {
    /// Starts at one edge of the band, and goes back to it whenever the diameter reaches the other,
    /// up to `end` or the last reading. `growth` is the change in diameter for each unit of the
    /// measurement. With `whole_pieces`, a reset follows the last piece that is inside the band.
    pub fn offset_plan(
        &self,
        band: Length,
        growth: Length,
        end: f64,
        whole_pieces: bool,
    ) -> Result<OffsetPlan, WearError> {
        let allowed = self.smooth.sign * band.mm() / growth.mm().abs();
        if band.mm() <= 0.0 || !allowed.is_finite() {
            return Err(WearError::BadBand);
        }
        let (mut from, last) = self.readings().range();
        let (end, mut resets) = (end.min(last), Vec::new());
        while let Some(edge) = self.reach(self.value(from) + allowed, self.direction(), from) {
            // Rounding must not cost a piece that ends on the edge itself.
            let edge_or_later = edge * (1.0 + 1e-9);
            if edge_or_later >= end {
                break;
            }
            let position = if whole_pieces { edge_or_later.floor() } else { edge };
            if position <= from || resets.len() == MOST_RESETS {
                return Err(WearError::BandTooNarrow);
            }
            let correction = Length::from_mm(growth.mm() * (self.value(from) - self.value(position)));
            resets.push(Reset { position, correction });
            from = position;
        }
        Ok(OffsetPlan { start: Length::from_mm(-allowed * growth.mm() / 2.0), resets, end })
    }
}
