//! Documents of sections, tables and figures, as HTML, SVG and PNG.
//!
//! The crate knows no machining and computes no statistics. It opens no file either: a
//! [`Document`] turns into named bytes, which the caller writes.
//!
//! ```
//! use cavaco_report::{Block, Document, Table, row};
//!
//! let table = Table::new("effects", "Effects", ["term", "effect [µm]"]).with_rows([row!["vf", 1.307]]);
//! let mut document = Document::new("Roughness");
//! document.push_section("results", "Results", vec![Block::Table(table)]);
//! let files = document.to_files("report.html")?;
//! let names: Vec<&str> = files.iter().map(|(name, _)| name.as_str()).collect();
//! assert_eq!(names, ["tables/effects.csv", "tables/effects.tex", "report.html"]);
//! # Ok::<(), cavaco_report::figure::FigureError>(())
//! ```

pub mod calculator;
mod document;
mod equation;
pub mod figure;
mod files;
mod html;
mod latex;
mod table;

pub use document::{Block, Document};
pub use equation::{Equation, Math};
pub use files::{File, FileNames};
pub use table::{Cell, Table, Tone};
