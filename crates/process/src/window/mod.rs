//! The process window: the cuts that finish, life, power and chatter all allow, and the best of them.
//!
//! ```
//! use cavaco_process::models::ForceModel;
//! use cavaco_process::window::{Limit, Plane, Quantity, Sizes, Tool, Window};
//! use cavaco_process::{Parameter, Range};
//!
//! let sizes = Sizes::Feeds { least: "0.1".parse()?, greatest: "0.6".parse()?, depth: "3mm".parse()? };
//! let plane = Plane::new(Tool::Turning { edge_angle: None }, "100mm".parse()?, Range::new(200.0, 1500.0), sizes)?;
//!
//! let mut window = Window::new(plane);
//! window.set_force(ForceModel::specific("1700MPa".parse()?, 0.25))?;
//! window.limit(Limit::at_most(Quantity::Force, 2500.0))?;
//! window.limit(Limit::at_most(Quantity::CuttingPower, 8.0))?;
//!
//! // Both limits bind: 8 kW at 2500 N is 192 m/min.
//! let solution = window.solve(301)?;
//! let speed = solution.optima[0].cut.value(Parameter::CuttingSpeed);
//! assert!(speed.is_some_and(|speed| (speed - 192.0).abs() < 1e-4));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod limit;
mod models;
mod plane;
mod search;
#[cfg(test)]
mod search_tests;
mod solution;
mod solve;

pub use limit::{Limit, Model, Origin, Quantity, Side};
pub use models::{LifeCounts, Window};
pub use plane::{Plane, Sizes, Tool};
pub use solution::{ChartEnd, Goal, Map, Optimum, Relaxation, Solution};
