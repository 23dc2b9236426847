//! Machining-trial spreadsheets in, fitted models and reports out.
//!
//! This is the library behind the `cavaco` command. There are two ways into it:
//!
//! - **The models** are plain libraries of numbers: [`regression`], [`tool_life`], [`forces`], [`chatter`] and
//!   [`process`], with the quantities of [`units`]. They open no file and write no sentence.
//! - **The engine**, [`study`], runs whatever the command runs, with the same checks, findings and report. Its files
//!   come from the disk or from memory, through [`io`], and its pages are made by [`report`].
//!
//! The [`prelude`] has the common types of both.
//!
//! ```
//! use cavaco::prelude::*;
//!
//! // Ferraresi, "Desgaste e vida das ferramentas de usinagem": lives to a flank wear of 0.6 mm.
//! let lives = Table::builder()
//!     .numbers("v", "m/min", [355.0, 280.0, 224.0, 180.0])
//!     .numbers("T", "min", [7.0, 14.0, 26.0, 50.0])
//!     .build()?;
//! let keys = Keys::new().with("data", "lives").with("speed", "v").with("life", "T");
//! let results = Study::from_keys("taylor", &keys, Memory::new().with_table("lives", lives))?.run()?;
//!
//! assert!(results.value("taylor.n").is_some_and(|n| (n - 0.346875).abs() < 5e-7));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The package's `examples/` has a program for each field, as in `cargo run --example life`.
//!
//! # Features
//!
//! `polars`, on by default, reads large text tables on all cores, up to 4 GiB. Without it they are read cell by
//! cell, up to 256 MiB, and the build is much shorter.

pub mod prelude;

#[doc(inline)]
pub use {
    cavaco_chatter as chatter, cavaco_forces as forces, cavaco_io as io, cavaco_process as process,
    cavaco_regression as regression, cavaco_report as report, cavaco_study as study, cavaco_tool_life as tool_life,
    cavaco_units as units,
};

/// Runs the code in the guide.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Guide;
