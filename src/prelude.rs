//! The common types, for `use cavaco::prelude::*`.
//!
//! A name that two fields both use, such as `Goal` or `Direction`, is left to its module.

pub use cavaco_chatter::modal::ModalFit;
pub use cavaco_chatter::turning::{Cutting, Lobes, Structure};
pub use cavaco_chatter::{Mode, Receptance};
pub use cavaco_forces::kienzle::Kienzle;
pub use cavaco_forces::milling::{Coefficients, Cutter, Engagement};
pub use cavaco_io::{Disk, Memory, Need, ReadOptions, Source, Table};
pub use cavaco_process::Scope;
pub use cavaco_process::models::LifeLaw;
pub use cavaco_process::window::{Plane, Window};
pub use cavaco_regression::factorial::{Experiment, FactorialFit};
pub use cavaco_regression::{Confidence, Dataset, Estimate, Formula, Interval, LinearFit, Setting};
pub use cavaco_study::{Keys, Results, Study};
pub use cavaco_tool_life::economics::{LifeCurve, Shop};
pub use cavaco_tool_life::laws::{Edge, TaylorFit, TaylorLaw};
pub use cavaco_units::{
    Angle, CuttingSpeed, Feed, FeedBasis, FeedRate, Frequency, Length, Power, SpindleSpeed, Stiffness, Stress, Time,
    Unit,
};
