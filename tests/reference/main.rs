//! Checks against public reference data, which is not part of the repository.
//!
//! Run them with `CAVACO_REFERENCE_DATA=<folder> cargo test --test reference -- --ignored`.

#[path = "../support/mod.rs"]
mod support;

mod advise;
mod designs;
mod detect;
mod factorials;
mod forces;
mod life_laws;
mod modal;
mod nist;
mod reliability;
mod signals;
mod text_tables;
mod wear;
mod workbooks;

use std::path::PathBuf;

/// The folder that holds the reference data.
fn reference_data() -> PathBuf {
    let Some(folder) = std::env::var_os("CAVACO_REFERENCE_DATA").map(PathBuf::from) else {
        panic!("set CAVACO_REFERENCE_DATA to the folder that holds the reference data");
    };
    assert!(folder.is_dir(), "CAVACO_REFERENCE_DATA is {}, which is no folder", folder.display());
    folder
}
