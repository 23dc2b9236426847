//! A fitted law, sampled finely enough to draw.

use cavaco_regression::{Estimate, spacing};
use cavaco_units::Length;

const STEPS: usize = 60;

/// The law's value against a feed or a chip thickness.
pub(crate) type Curve = Vec<(Length, Estimate)>;

/// Even steps of the feed, both ends included.
pub(super) fn feeds(least: Length, greatest: Length) -> impl Iterator<Item = Length> + Clone {
    spacing::linear(least.mm(), greatest.mm(), STEPS).map(Length::from_mm)
}
