//! `new`: starting a study.

use std::path::{Path, PathBuf};

use cavaco_study::{Error, Example, ReadFlags, Scaffold};
use clap::{ArgGroup, Args};

use crate::{Status, terminal};

const EXAMPLES: &[Example] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

#[derive(Args)]
#[command(group = ArgGroup::new("origin").args(["from", "example"]).required(true))]
pub(crate) struct New {
    /// The study's folder, which is made if need be
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Copy this data file, and guess an analysis of it
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
    #[arg(long, value_name = "NAME", conflicts_with = "ReadFlags", help = example_help())]
    example: Option<String>,
    #[command(flatten)]
    reading: ReadFlags,
}

fn example_help() -> String {
    format!("Copy a bundled study: {}", EXAMPLES.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(", "))
}

pub(crate) fn run(New { folder, from, example, reading }: &New) -> Result<Status, Error> {
    let scaffold = match from {
        Some(file) => Scaffold::from_file(file, reading)?,
        None => Scaffold::from_example(example.as_deref().unwrap_or_default(), EXAMPLES)?,
    };
    scaffold.write(folder)?;
    terminal::warn(scaffold.warnings());
    terminal::wrote(&folder.join("study.toml"));
    terminal::print(&format!("{}\nNext:\n  cavaco run {}\n", scaffold.summary(), shell_word(folder)));
    Ok(Status::Done)
}

/// The path as it can be pasted into a shell.
pub(crate) fn shell_word(path: &Path) -> String {
    let text = path.display().to_string();
    let text = if text.starts_with('-') { format!("./{text}") } else { text };
    if text.chars().all(|c| c.is_alphanumeric() || "-_.,:/".contains(c) || c == std::path::MAIN_SEPARATOR) {
        text
    } else if cfg!(windows) {
        format!("\"{text}\"")
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
