//! Time, cost and profit per piece, and the cutting speeds at which each is best.
//!
//! The equations are those of Vilella (1988, chapter 3) and Ferraresi (section 6). Money is in any
//! one currency.
//!
//! ```
//! use cavaco_tool_life::economics::{Goal, LifeCurve, Operation, Shop};
//! use cavaco_tool_life::laws::TaylorLaw;
//! use cavaco_units::Time;
//!
//! let curve = LifeCurve::from(TaylorLaw::from_n_c(0.125, 70.0)?);
//! let shop = Shop::new(Time::from_minutes(2.0))?.with_costs(30.0, 3.0)?;
//! let speed = Operation::new(shop).best_speed(&curve, Goal::MinimumCost).ok_or("no optimum")?;
//! assert!((speed.m_per_min() - 42.32).abs() < 0.005);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bootstrap;
mod curve;
mod error;
mod operation;
mod optima;
mod rates;
mod shop;

pub use bootstrap::Bootstrap;
pub use curve::{Break, LifeCurve};
pub use error::EconomicsError;
pub use operation::{Goal, Operation};
pub use optima::{Optima, Optimum};
pub use rates::{Machine, share_per_edge};
pub use shop::{Part, Piece, Shop};
