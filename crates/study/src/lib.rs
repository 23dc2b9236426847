//! Study files, claims and the analyses of cavaco.
//!
//! A [`Study`] is a list of analyses and of claims about their results. A command line is a study
//! of one analysis.
//!
//! [`Study::open`] reads from the disk. [`Study::from_text`] and [`Study::from_keys`] take their files from any
//! [`Source`], such as [`Memory`], and [`Results::files`] gives the report without writing it.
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

mod about;
mod claims;
mod inspect;
mod keys;
mod output;
mod plan;
mod predict;
mod results;
mod scaffold;
mod schema;
mod study;
mod study_file;

pub use cavaco_analysis::flags::ReadFlags;
pub use cavaco_analysis::progress::on_progress;
pub use cavaco_analysis::{Error, Warning, WarningKind};
pub use cavaco_io::{Disk, Memory, Source};
pub use inspect::Inspection;
pub use keys::{KeyValue, Keys};
pub use plan::{PlanFlags, RunSheet};
pub use predict::Predictions;
pub use results::{Differences, Finding, Quantity, Results, write_index};
pub use scaffold::{Example, Scaffold};
pub use schema::schema;
pub use study::{Study, commands};
