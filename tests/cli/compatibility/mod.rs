//! What a release took and wrote, which every later one must take and open. See `tests/fixtures/README.md`.

mod every_kind;
mod files;
mod usage;

use std::path::{Path, PathBuf};

use crate::support::{Lab, files_under};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

/// A lab with a copy of what this folder of fixtures holds.
fn lab_with(folder: &str) -> Lab {
    let lab = Lab::new();
    for (name, bytes) in files_under(&fixture(folder)) {
        lab.write(&name, bytes);
    }
    lab
}
