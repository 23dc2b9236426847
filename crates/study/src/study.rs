//! A study: analyses in order, and claims about their results.

use std::path::{Path, PathBuf};

use cavaco_analysis::flags::file_name;
use cavaco_analysis::{Analysis, Entry, Error, Files, Outcome, Result};
use cavaco_io::{Disk, Source};
use clap::{ArgMatches, Command};

use crate::about::About;
use crate::keys::{self, Keys};
use crate::results::Results;
use crate::study_file::{self, Contents};

/// One command for each kind of analysis, to be run through [`Study::from_command`].
pub fn commands() -> Vec<Command> {
    cavaco_kinds::KINDS.iter().map(Entry::command).collect()
}

/// Analyses to run, and the printed numbers to hold against them.
pub struct Study {
    contents: Contents,
    source: Box<dyn Source>,
    /// Where a study file lies, or is taken to lie, in the source. An analysis on its own has none.
    file: Option<PathBuf>,
}

impl Study {
    /// Reads a study from its folder or its TOML file.
    pub fn open(path: &Path) -> Result<Self> {
        let file = if path.is_dir() { path.join(study_file::NAME) } else { path.to_owned() };
        if !file.is_file() {
            return Err(Error::new(
                format!("there is no study at {}", file.display()),
                "name a folder that holds a study.toml, or the file itself",
            ));
        }
        let (text, _) = cavaco_io::read_text(&file).map_err(|error| located(error.into(), &file))?;
        Self::parse(&name_on_disk(&file), &text, Disk, file)
    }

    /// The study that `text` describes, as a `study.toml` at the top of `source` would. `name` stands for its folder's.
    ///
    /// Every file that it names comes from `source`.
    pub fn from_text(name: &str, text: &str, source: impl Source + 'static) -> Result<Self> {
        Self::parse(name, text, source, PathBuf::from(study_file::NAME))
    }

    fn parse(name: &str, text: &str, source: impl Source + 'static, file: PathBuf) -> Result<Self> {
        let contents =
            study_file::parse(text, name, &source, folder_of(&file)).map_err(|error| located(error, &file))?;
        Ok(Self { contents, source: Box::new(source), file: Some(file) })
    }

    /// The study of one analysis, from its kind and the keys that it would have in a study file.
    ///
    /// Its results are those of the command `cavaco KIND`, so their names start with the kind's.
    ///
    /// ```
    /// use cavaco_study::{Keys, Memory, Study};
    ///
    /// let files = Memory::new().with_file("line.csv", "x,y\n1,3.1\n2,4.8\n3,7.1\n");
    /// let keys = Keys::new().with("data", "line.csv").with("model", "y ~ x");
    /// let results = Study::from_keys("regress", &keys, files)?.run()?;
    /// assert!(results.value("regress.coefficient.x").is_some_and(|slope| (slope - 2.0).abs() < 1e-12));
    /// # Ok::<(), cavaco_study::Error>(())
    /// ```
    pub fn from_keys(kind: &str, keys: &Keys, source: impl Source + 'static) -> Result<Self> {
        let analysis = keys::analysis(kind, cavaco_kinds::find(kind)?, keys)?;
        Ok(Self::of_one(analysis, source))
    }

    /// The study of one analysis that a command from [`commands`](crate::commands) asks for.
    pub fn from_command(kind: &str, matches: &ArgMatches) -> Result<Self> {
        let analysis = Analysis::new(kind, cavaco_kinds::find(kind)?, matches)?;
        let mut study = Self::of_one(analysis, Disk);
        study.contents.about.is_command = true;
        Ok(study)
    }

    fn of_one(analysis: Analysis, source: impl Source + 'static) -> Self {
        let about = About { name: analysis.id().to_owned(), title: analysis.title().to_owned(), ..About::default() };
        let contents = Contents { about, analyses: vec![analysis], claims: Vec::new() };
        Self { contents, source: Box::new(source), file: None }
    }

    /// The name of its folder, which its report's folder takes.
    pub fn name(&self) -> &str {
        &self.contents.about.name
    }

    /// Runs every analysis and judges the claims. The error holds every analysis that failed.
    pub fn run(&self) -> Result<Results> {
        let Contents { about, analyses, claims } = &self.contents;
        let judged = |outcomes| Results::new(about, claims, outcomes);
        match &self.file {
            Some(file) => {
                let files = Files::of_study(&*self.source, folder_of(file));
                run_in_order(analyses, files).and_then(judged).map_err(|error| located(error, file))
            }
            None => {
                let files = Files::new(&*self.source);
                Error::collect(analyses.iter().map(|analysis| analysis.run(files, &[]))).and_then(judged)
            }
        }
    }
}

/// One failure does not stop the others, so that a single run shows every fault.
fn run_in_order(analyses: &[Analysis], files: Files) -> Result<Vec<Outcome>> {
    let mut outcomes = Vec::new();
    let mut failures: Vec<Result<()>> = Vec::new();
    for analysis in analyses {
        match analysis.run(files, &outcomes) {
            Ok(outcome) => outcomes.push(outcome),
            Err(error) => failures.push(Err(error.within(&format!("analysis `{}`", analysis.id())))),
        }
    }
    Error::collect(failures)?;
    Ok(outcomes)
}

/// That of the folder of a `study.toml`, or else the file's own.
fn name_on_disk(file: &Path) -> String {
    // The path as typed may not show the folder, as in `./study.toml`.
    let whole = file.canonicalize().unwrap_or_else(|_| file.to_owned());
    let name = match (file_name(file).as_str(), whole.parent()) {
        (study_file::NAME, Some(folder)) => file_name(folder),
        (name, _) => name.trim_end_matches(".toml").to_owned(),
    };
    let is_no_name = name.chars().all(|letter| matches!(letter, '.' | '/' | '\\'));
    if is_no_name { "study".to_owned() } else { name }
}

fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

fn located(error: Error, file: &Path) -> Error {
    error.within(&file.display().to_string())
}
