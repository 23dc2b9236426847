//! Tool wear, tool life and the economics of cutting speed.
//!
//! [`wear`] turns readings into lives, [`laws`] fits lives against the cut, [`economics`] finds the best speed from
//! such a law, and [`reliability`] the best time to change an edge.
//!
//! ```
//! use cavaco_tool_life::laws::TaylorLaw;
//! use cavaco_units::Time;
//!
//! // v·T^0.25 = 400, so an edge lasts 16 min at 400/2 m/min.
//! let law = TaylorLaw::from_n_c(0.25, 400.0)?;
//! assert!((law.speed_for(Time::from_minutes(16.0)).m_per_min() - 200.0).abs() < 1e-9);
//! # Ok::<(), cavaco_tool_life::laws::LawError>(())
//! ```

pub mod economics;
pub mod laws;
pub mod reliability;
pub mod sample_size;
pub mod wear;
