//! The scatter of tool life: what the tools themselves show, and when to change them.
//!
//! The distributions are fitted by [`cavaco_regression::censored`]. Ages are in the unit of the
//! fitted lives, which may be a time, a length or a count of pieces.

mod positions;
mod replacement;

pub use positions::{Position, plotting_positions};
pub use replacement::{ChangeCosts, CostError, PlannedChange};
