//! Study keys as flags. An analysis's keys go through the parser of its command, so the two
//! share their names, defaults, units and checks.

mod given;
mod names;
mod parse;

use cavaco_analysis::flags::ReadFlags;
use cavaco_analysis::{Analysis, Entry, Error, Result};
use clap::{Args, Command, FromArgMatches};

pub use given::{KeyValue, Keys};
pub(crate) use names::{refuse_unknown, spellings};

/// The analysis of a kind that `keys` describe.
pub(crate) fn analysis(id: &str, entry: &Entry, keys: &Keys) -> Result<Analysis> {
    Analysis::new(id, entry, &parse::matches(entry.command(), keys)?)
}

/// The keys that say how a file is read, and no others.
pub(crate) fn reading(keys: &Keys) -> Result<ReadFlags> {
    let matches = parse::matches(ReadFlags::augment_args(Command::new("reading")), keys)?;
    ReadFlags::from_arg_matches(&matches).map_err(|error| Error::new(error, "report this as a bug"))
}
