//! The public API of each release, pinned as code that must keep compiling.
//!
//! Pinning reads rustdoc's JSON of a commit, and writes a *witness* of every public item under `tests/api/`: a line
//! that uses the item as fully as a dependent crate could. From then on the compiler alone finds a break.

mod catalogue;
mod functions;
mod rustdoc;
mod syntax;
mod types;
mod witness;

use std::fs;

use crate::workspace::{self, Result};
use catalogue::Catalogue;

/// Crates that say that they are internal. What a public crate re-exports from them is pinned all the same.
const INTERNAL: [&str; 2] = ["cavaco_analysis", "cavaco_kinds"];

/// Fails if an item of any release has gone or changed.
pub(crate) fn check() -> Result<()> {
    let mut compile = workspace::cargo(&["test", "--workspace", "--test", "api", "--no-run"]);
    let advice = |error| format!("{error}; restore each released item that the compiler names above").into();
    workspace::run(&mut compile).map_err(advice)
}

/// Adds the witnesses of the release at `commit`.
pub(crate) fn pin(commit: &str) -> Result<()> {
    let release = rustdoc::Release::export(commit)?;
    let module = format!("v{}", release.version()?.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_"));
    let tests = workspace::root().join("tests/api");
    let folder = tests.join(&module);
    if folder.exists() {
        return Err(format!("{} is pinned already; a new release needs a new version", folder.display()).into());
    }
    let catalogue = Catalogue::new(release.document()?, &INTERNAL)?;
    let files = witness::files(&catalogue, commit)?;
    fs::create_dir_all(&folder)?;
    for (name, text) in files {
        fs::write(folder.join(name), text)?;
    }
    let main = tests.join("main.rs");
    let declared = format!("{}\n#[rustfmt::skip]\nmod {module};\n", fs::read_to_string(&main)?);
    Ok(fs::write(main, declared)?)
}
