//! A study: analyses in order, and claims about their results.

use std::path::{Path, PathBuf};

use cavaco_analysis::Entry;
use clap::{ArgMatches, Command};

use crate::claims::Claim;
use crate::results::Results;
use crate::study_file;
use cavaco_analysis::Analysis;
use cavaco_analysis::flags::file_name;
use cavaco_analysis::{Error, Result};

/// One command for each kind of analysis, to be run through [`Study::from_command`].
pub fn commands() -> Vec<Command> {
    cavaco_kinds::KINDS.iter().map(Entry::command).collect()
}

/// Analyses to run, and the printed numbers to hold against them.
pub struct Study {
    pub(crate) name: String,
    pub(crate) about: About,
    /// The study file, from whose folder its paths start. A command line has none.
    pub(crate) path: Option<PathBuf>,
    pub(crate) analyses: Vec<Analysis>,
    pub(crate) claims: Vec<Claim>,
}

/// What a report says of its study.
#[derive(Debug, Clone, Default)]
pub(crate) struct About {
    pub(crate) title: String,
    pub(crate) source: Option<String>,
    pub(crate) description: Option<String>,
}

impl Study {
    /// Reads a study from its folder or its TOML file.
    pub fn open(path: &Path) -> Result<Self> {
        let file = if path.is_dir() { path.join("study.toml") } else { path.to_owned() };
        if !file.is_file() {
            return Err(Error::new(
                format!("there is no study at {}", file.display()),
                "name a folder that holds a study.toml, or the file itself",
            ));
        }
        let whole = file.canonicalize().unwrap_or_else(|_| file.clone());
        let name = match (file_name(&file).as_str(), whole.parent()) {
            ("study.toml", Some(folder)) => file_name(folder),
            (name, _) => name.trim_end_matches(".toml").to_owned(),
        };
        let name = if name.chars().all(|c| matches!(c, '.' | '/' | '\\')) { "study".to_owned() } else { name };
        study_file::read(&file, name).map_err(|error| error.within(&file.display().to_string()))
    }

    /// The study of one analysis that a command from [`commands`](crate::commands) asks for.
    pub fn from_command(kind: &str, matches: &ArgMatches) -> Result<Self> {
        let analysis = Analysis::new(kind, cavaco_kinds::find(kind)?, matches)?;
        let about = About { title: analysis.title().to_owned(), ..About::default() };
        Ok(Self { name: kind.to_owned(), about, path: None, analyses: vec![analysis], claims: Vec::new() })
    }

    /// The name of its folder, which its report's folder takes.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Runs every analysis and judges the claims. The error holds every analysis that failed.
    pub fn run(&self) -> Result<Results> {
        let located = |error: Error| match &self.path {
            Some(path) => error.within(&path.display().to_string()),
            None => error,
        };
        let (mut outcomes, mut failures) = (Vec::new(), Vec::<Result<()>>::new());
        for analysis in &self.analyses {
            match analysis.run(self.path.as_deref().and_then(Path::parent), &outcomes) {
                Ok(outcome) => outcomes.push(outcome),
                Err(error) if self.path.is_none() => return Err(error),
                Err(error) => failures.push(Err(error.within(&format!("analysis `{}`", analysis.id())))),
            }
        }
        Error::collect(failures).and_then(|_| Results::new(self, outcomes)).map_err(located)
    }
}
