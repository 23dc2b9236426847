//! Tool life against cutting speed, feed and depth of cut.
//!
//! ```
//! use cavaco_regression::Confidence;
//! use cavaco_tool_life::laws::{Edge, TaylorFit};
//! use cavaco_units::{CuttingSpeed, Time};
//!
//! // Ferraresi, "Desgaste e vida das ferramentas de usinagem": lives to a flank wear of 0.6 mm.
//! let edges = [(355.0, 7.0), (280.0, 14.0), (224.0, 26.0), (180.0, 50.0)]
//!     .map(|(speed, life)| Edge::new(CuttingSpeed::from_m_per_min(speed), Time::from_minutes(life)));
//! let fit = TaylorFit::new(&edges, Confidence::default())?;
//! let v15 = fit.law().speed_for(Time::from_minutes(15.0));
//! assert_eq!(v15.m_per_min().round(), 273.0);
//! # Ok::<(), cavaco_tool_life::laws::LawError>(())
//! ```

mod compare;
mod edge;
mod error;
mod expanded;
mod fit;
mod forms;
mod law;
mod log_fit;
mod steps;

pub use compare::{Constant, LawComparison, RankedLaw};
pub use edge::{Edge, ToolCorner};
pub use error::LawError;
pub use expanded::LifeModel;
pub use fit::TaylorFit;
pub use forms::LawForm;
pub use law::TaylorLaw;
pub use steps::{Advice, NextStep, SpeedInterval, SpeedLevel};
