//! `plan`: a run sheet for an experiment.

use std::path::{Path, PathBuf};

use cavaco_study::{Error, PlanFlags, RunSheet};
use clap::Args;

use crate::new::shell_word;
use crate::{Status, terminal};

#[derive(Args)]
pub(crate) struct Plan {
    #[command(flatten)]
    flags: PlanFlags,
    /// Write the sheet to this new file instead of printing it
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

pub(crate) fn run(Plan { flags, out }: &Plan) -> Result<Status, Error> {
    let sheet = RunSheet::new(flags)?;
    match out {
        Some(file) => sheet.write(file).map(|()| terminal::wrote(file))?,
        None => terminal::print(sheet.to_csv()),
    }
    let (kind, options) = sheet.analysis();
    let word = |word: &String| if word.starts_with("--") { word.clone() } else { shell_word(Path::new(word)) };
    let options = options.iter().map(word).collect::<Vec<_>>().join(" ");
    let file = out.as_deref().map_or("FILE".to_owned(), shell_word);
    terminal::note(&format!("{}. Fill in the results, then run:\n  cavaco {kind} {file} {options}", sheet.summary()));
    Ok(Status::Done)
}
