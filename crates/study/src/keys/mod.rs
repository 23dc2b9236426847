//! Study keys as flags. An analysis's keys go through the parser of its command, so the two
//! share their names, defaults, units and checks.

mod given;
mod names;
mod parse;

use cavaco_analysis::flags::ReadFlags;
use cavaco_analysis::{Analysis, Entry, Error, KeyWording, Result};
use clap::{Args, Command, FromArgMatches};

pub use given::{KeyValue, Keys};
pub(crate) use names::{refuse_unknown, spellings};

/// The analysis of a kind that `keys` describe.
pub(crate) fn analysis(id: &str, entry: &Entry, keys: &Keys) -> Result<Analysis> {
    let command = entry.command();
    let wording = KeyWording::new(&command);
    let matches = parse::matches(command, keys)?;
    let wording = wording.sparing(&matches);
    let mut analysis = Analysis::new(id, entry, &matches).map_err(|error| wording.error(error))?;
    analysis.set_wording(Some(wording));
    Ok(analysis)
}

/// The keys that say how a file is read, and no others, with the wording of messages about them.
pub(crate) fn reading(keys: &Keys) -> Result<(ReadFlags, KeyWording)> {
    let command = ReadFlags::augment_args(Command::new("reading"));
    let wording = KeyWording::new(&command);
    let matches = parse::matches(command, keys)?;
    let flags = ReadFlags::from_arg_matches(&matches).map_err(|error| Error::new(error, "report this as a bug"))?;
    Ok((flags, wording.sparing(&matches)))
}
