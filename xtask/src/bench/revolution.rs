//! The forces over one revolution of an end mill.

use std::process::Command;

use super::{Bench, Peer};
use crate::workspace::Result;

const SLICING: Peer = Peer { name: "NumPy slicing to 0.1%", script: "revolution.py", packages: "numpy" };

/// Our forces, which the peer must reach.
const FORCES: &str = "revolution.csv";

pub(super) fn run(bench: &Bench) -> Result<()> {
    let mut ours = Command::new(bench.programs.join("examples/revolution"));
    ours.arg(FORCES).current_dir(&bench.scratch);
    bench.compare("forces at 3,600 points of a revolution", ours, &SLICING, &[FORCES], 100.0)?;
    Ok(std::fs::remove_file(bench.scratch.join(FORCES))?)
}
