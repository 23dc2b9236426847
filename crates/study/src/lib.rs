//! Study files, claims and the analyses of cavaco.
//!
//! A [`Study`] is a list of analyses and of claims about their results. A command line is a study
//! of one analysis.
//!
//! ```
//! use cavaco_study::Study;
//!
//! let folder = tempfile::tempdir()?;
//! std::fs::write(folder.path().join("line.csv"), "x,y\n1,3.1\n2,4.8\n3,7.1\n")?;
//! std::fs::write(
//!     folder.path().join("study.toml"),
//!     r#"
//!     format = 1
//!     title = "A straight line through synthetic data"
//!
//!     [[analysis]]
//!     id = "line"
//!     kind = "regress"
//!     data = "line.csv"
//!     model = "y ~ x"
//!
//!     [[claim]]
//!     quantity = "line.coefficient.x"
//!     printed = 2.0
//!     "#,
//! )?;
//! let results = Study::open(folder.path())?.run()?;
//! assert!(results.failed_claims().is_empty());
//! assert!(results.value("line.r_squared").is_some_and(|r_squared| r_squared > 0.99));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod analysis;
mod claims;
mod context;
mod error;
mod flags;
mod inspect;
mod keys;
mod kinds;
mod model;
mod outcome;
mod output;
mod plan;
mod predict;
mod progress;
mod results;
mod scaffold;
mod schema;
mod study;
mod study_file;
mod warning;
mod words;

pub use error::Error;
pub use flags::ReadFlags;
pub use inspect::Inspection;
pub use kinds::commands;
pub use plan::{PlanFlags, RunSheet};
pub use predict::Predictions;
pub use progress::on_progress;
pub use results::{Differences, Results, write_index};
pub use scaffold::{Example, Scaffold};
pub use schema::schema;
pub use study::Study;
pub use warning::{Warning, WarningKind};

/// The format number of study files, results and saved models.
const FORMAT: u32 = 1;
const VERSION: &str = env!("CARGO_PKG_VERSION");
