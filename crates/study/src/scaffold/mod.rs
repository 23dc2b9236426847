//! Starting a study: from a user's file, or from an example.

mod columns;
mod create;
mod guess;
mod guessers;
mod machining;
mod template;

use std::path::Path;

use cavaco_analysis::flags::{ReadFlags, file_name};
use cavaco_analysis::outcome::Outcome;
use cavaco_analysis::{Error, Files, Result, Warning};
use cavaco_io::{Disk, ReadOptions, Table, find_name, suggest};

use crate::results::Results;
use crate::study_file;
use columns::Columns;
use template::Template;

const STUDY_FILE: &str = study_file::NAME;
/// A column with more different words than this is hardly one of numbers with a few failed runs.
const MOST_STRAY_WORDS: usize = 10;

/// A bundled study: its name, and its files by their paths within its folder.
pub type Example<'a> = (&'a str, &'a [(&'a str, &'a [u8])]);

/// The files of a new study, ready to be written.
pub struct Scaffold {
    files: Vec<(String, Vec<u8>)>,
    summary: String,
    warnings: Vec<Warning>,
}

impl Scaffold {
    /// A copy of the data at `path`, and a commented study of it that has been seen to run.
    pub fn from_file(path: &Path, flags: &ReadFlags) -> Result<Self> {
        let name = file_name(path);
        let options = flags.options();
        let table = Table::open(path, &name, &options)?;
        if !path.is_file() || name.eq_ignore_ascii_case(STUDY_FILE) || path.file_name() != Some(name.as_ref()) {
            let cause = format!("{} cannot be the data of a study", path.display());
            return Err(Error::new(cause, "save the data as an ordinary file with a plain name, such as trials.csv"));
        }
        let columns = Columns::of(&table).map_err(|error| error.within(&table.reading().place()))?;
        let data = std::fs::read(path).map_err(|error| {
            Error::new(format!("cannot read {}: {error}", path.display()), "check the file's permissions")
        })?;
        let is_synthetic = data.starts_with(b"# Synthetic");
        let mut first_failure = None::<Error>;
        for guess in guessers::all(&columns) {
            let stray = stray_words(&table, &guess.columns, &options)?;
            // Only the linear model is a step down from an earlier guess.
            let setback = first_failure.as_ref().filter(|_| guess.kind == "regress").map(|error| {
                let (cause, _) = error.cause_and_remedy();
                cause
            });
            let template = Template {
                columns: &columns,
                reading: table.reading(),
                options: &options,
                guess,
                stray,
                setback,
                is_synthetic,
            };
            match try_out(&template.text(None), path) {
                Ok(outcome) => {
                    // The sample claim has a value of this run.
                    let study = template.text(Some(&outcome));
                    return Ok(Self {
                        files: vec![(name, data), (STUDY_FILE.to_owned(), study.into_bytes())],
                        summary: template.summary(&outcome),
                        warnings: table.cautions().iter().map(Warning::from).collect(),
                    });
                }
                Err(error) => first_failure = first_failure.or(Some(error)),
            }
        }
        Err(first_failure.unwrap_or_else(|| Error::new("no analysis fits the file", "see `cavaco inspect`")))
    }

    /// The one of `examples` called `name`.
    pub fn from_example(name: &str, examples: &[Example]) -> Result<Self> {
        let names: Vec<&str> = examples.iter().map(|(name, _)| *name).collect();
        let position = find_name(name, &names)
            .ok_or_else(|| Error::new(format!("there is no example `{name}`"), suggest(name, &names)))?;
        let (name, files) = examples[position];
        Ok(Self {
            files: files.iter().map(|(path, bytes)| ((*path).to_owned(), bytes.to_vec())).collect(),
            summary: format!("The example {name}, with its data.\n"),
            warnings: Vec::new(),
        })
    }

    /// What the study holds and what was guessed, for a terminal.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The doubts about how the data was read.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Writes all the files into `folder`, or none. It replaces no file.
    pub fn write(&self, folder: &Path) -> Result<()> {
        create::all_or_none(folder, &self.files)
    }
}

/// The words to declare as missing in the columns `used`.
fn stray_words(table: &Table, used: &[String], options: &ReadOptions) -> Result<Vec<String>> {
    let mut words = Vec::new();
    for name in used {
        let found = table.stray_words(name)?;
        if found.len() <= MOST_STRAY_WORDS {
            words.extend(found.into_iter().filter(|word| !options.missing.contains(word)));
        }
    }
    words.sort();
    words.dedup();
    Ok(words)
}

/// Runs a study of one analysis as if its file lay beside `data`.
fn try_out(text: &str, data: &Path) -> Result<Outcome> {
    let folder = data.parent().unwrap_or(data);
    let mut study = study_file::parse(text, "", &Disk, folder)?;
    // The user typed a command, and has not seen this study.
    for analysis in &mut study.analyses {
        analysis.set_wording(None);
    }
    let files = Files::of_study(&Disk, folder);
    let outcomes = Error::collect(study.analyses.iter().map(|analysis| analysis.run(files, &[])))?;
    let outcome = outcomes.first().cloned().unwrap_or_default();
    Results::new(&study.about, &study.claims, outcomes)?;
    Ok(outcome)
}
