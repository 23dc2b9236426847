//! Where the models of finish, life, force and chatter meet.
//!
//! A model holds only under the conditions of its tests. Each one in [`models`] carries them as a
//! [`Scope`], which is held against the [`Cut`] that it is asked about. The [`window`] puts all the
//! models on one chart, and finds the best cut that they allow.
//!
//! ```
//! use cavaco_process::{Cut, Hold, Operation, Parameter, Range, Remark, Scope};
//!
//! // Every life test was at 0.1 mm/rev.
//! let scope = Scope::new().with(Parameter::FeedPerRevolution, Range::single(0.1), Hold::Held);
//!
//! let mut cut = Cut::default();
//! cut.operation = Some(Operation::Milling);
//! cut.teeth = Some(4);
//! cut.feed = Some("0.1 mm/tooth".parse()?);
//! let remarks = scope.check(&cut)?;
//! assert!(remarks.iter().any(|remark| matches!(remark, Remark::Outside { value, .. } if *value == 0.4)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cut;
mod error;
pub mod models;
mod parameter;
mod scope;
pub mod window;

pub use cut::{Cut, Operation};
pub use error::ProcessError;
pub use parameter::{Parameter, Range};
pub use scope::{Flaw, Hold, Remark, Scope, Tested};
