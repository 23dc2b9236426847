//! What keys are called.

use cavaco_analysis::{Error, Result};
use cavaco_io::suggest;
use clap::Arg;

/// The study key of an argument.
pub(super) fn key_of(argument: &Arg) -> &str {
    argument.get_long().unwrap_or(argument.get_id().as_str())
}

/// Its key, and then the aliases of its flag.
pub(super) fn names_of(argument: &Arg) -> Vec<&str> {
    let mut names = vec![key_of(argument)];
    names.extend(argument.get_all_aliases().unwrap_or_default());
    names
}

/// Each of its names, with dashes and with underscores.
pub(crate) fn spellings(argument: &Arg) -> Vec<String> {
    let both_ways = |name: &str| [name.to_owned(), name.replace('-', "_")];
    let mut spellings: Vec<String> = names_of(argument).into_iter().flat_map(both_ways).collect();
    spellings.dedup();
    spellings
}

pub(super) fn unknown(key: &str, known: &[&str]) -> Error {
    Error::new(format!("unknown key `{key}`"), suggest(key, known))
}

pub(crate) fn refuse_unknown(keys: impl Iterator<Item = impl AsRef<str>>, known: &[&str]) -> Result<()> {
    let check = |key: &str| if known.contains(&key) { Ok(()) } else { Err(unknown(key, known)) };
    Error::collect(keys.map(|key| check(key.as_ref())))?;
    Ok(())
}
