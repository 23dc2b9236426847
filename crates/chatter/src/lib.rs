//! Chatter: cutting tests, receptances, modes and stability limits.
//!
//! ```
//! use cavaco_chatter::Mode;
//! use cavaco_units::Frequency;
//!
//! let mode = Mode::new("150Hz".parse()?, 0.03, "20N/um".parse()?)?;
//! let static_compliance = mode.receptance(Frequency::from_hz(0.0)).re;
//! assert!((static_compliance - 5e-8).abs() < 1e-20);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod cutting_test;
pub mod detection;
pub mod milling;
pub mod modal;
mod mode;
mod receptance;
pub mod stability;
pub mod turning;
pub mod zero_order;

pub use mode::{Mode, StructureError};
pub use nalgebra::Complex;
pub use receptance::Receptance;
