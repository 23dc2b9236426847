//! The generators of the synthetic files under `data/`. They use none of cavaco's models, so that
//! recovering what they put in is an independent check.

mod cut_records;
mod cutting_tests;
mod process_trials;
mod tap_tests;
mod traces;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::workspace::{self, Result};

/// A path from the root, and the file's text.
type File = (String, String);

const GENERATORS: &[fn() -> Vec<File>] =
    &[cut_records::files, process_trials::files, cutting_tests::files, tap_tests::files, traces::files];

fn files() -> impl Iterator<Item = File> {
    GENERATORS.iter().flat_map(|generator| generator())
}

pub(crate) fn write() -> Result<()> {
    for (name, text) in files() {
        let path = workspace::root().join(name);
        std::fs::create_dir_all(path.parent().ok_or("a file without a folder")?)?;
        std::fs::write(path, text)?;
    }
    Ok(())
}

/// Fails if a committed file is not what its generator gives.
pub(crate) fn check() -> Result<()> {
    let is_stale =
        |(name, text): &File| std::fs::read_to_string(workspace::root().join(name)).ok().as_ref() != Some(text);
    match files().find(is_stale) {
        Some((name, _)) => Err(format!("{name} differs from its generator; run `cargo xtask generate`").into()),
        None => Ok(()),
    }
}

/// Seeded standard normal noise.
struct Noise(ChaCha8Rng);

impl Noise {
    fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Twelve uniform draws sum to a variance of one, with no function whose last digit depends on the platform.
    fn next(&mut self) -> f64 {
        (0..12).map(|_| self.0.random::<f64>()).sum::<f64>() - 6.0
    }
}
