//! The forces on a helical end mill, integrated in closed form.
//!
//! x is the feed direction and φ runs from the y axis. An element of edge, of height da, that cuts a
//! chip of thickness h bears dFᵢ = (Kᵢc·h + Kᵢe)·da in the tangential, radial and axial directions, so
//! dFx = −dFt·cos φ − dFr·sin φ, dFy = dFt·sin φ − dFr·cos φ and dFz = dFa (Altintas, *Manufacturing
//! Automation*; Kanenobu and Rossi, 2004, chapter 4). The forces are those on the cutter.

mod chip;
mod coefficients;
mod cut;
mod cutter;
mod engagement;
mod error;
mod load;
mod profile;
mod summary;
mod wave;

pub use coefficients::{Coefficients, ShearPlane};
pub use cut::{Cut, EngagementType, mean_load};
pub use cutter::Cutter;
pub use engagement::{Direction, Engagement};
pub use error::MillingError;
pub use load::{Component, Load};
pub use profile::{Extremes, Profile};
pub use summary::Summary;
