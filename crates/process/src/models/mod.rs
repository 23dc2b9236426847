//! The models that one analysis hands to another, each with its [`Scope`](crate::Scope).

mod costing;
mod force;
mod life;
mod roughness;
mod stability;

pub use costing::Costing;
pub use force::{ForceLaw, ForceModel};
pub use life::{LifeForm, LifeLaw};
pub use roughness::{Roughness, RoughnessInput};
pub use stability::{Mechanism, Stability, StableCut};
