//! `run` and `check`. One study's failure does not stop the others.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use cavaco_study::{Error, Results, Study};
use rayon::prelude::*;

use crate::arguments::{Check, Run};
use crate::verdict::{self, Verdict};
use crate::{Status, terminal};

/// Studies in hand at once, for each thread: enough to even out their lengths, and a bound on memory.
const STUDIES_PER_THREAD: usize = 4;

/// A study that could not be done: its name, or else its path, and each reason.
type Failure = (String, Vec<String>);

pub(crate) fn run(Run { studies, out, index }: &Run) -> Result<Status, Error> {
    let (mut status, mut done) = (Status::Done, Vec::new());
    let write = |name: &str, results: Results| {
        let folder = out.join(name);
        results.write(&folder).map(|()| (folder, results))
    };
    for_each(studies, write, |written| {
        let Ok((folder, results)) = written else { return status = Status::BadInput };
        terminal::print(&(results.summary() + "\n"));
        terminal::warn(&results.warnings());
        terminal::wrote(&folder.join("report.html"));
        status = status.max(if results.failed_claims().is_empty() { Status::Done } else { Status::Mismatch });
        done.extend(index.then(|| results.into_outline()));
    });
    if *index && status != Status::BadInput {
        cavaco_study::write_index(out, &done)?;
        terminal::wrote(&out.join("index.html"));
    }
    Ok(status)
}

pub(crate) fn check(Check { studies, against, tolerance, markdown, junit }: &Check) -> Status {
    let judge = |name: &str, results: Results| {
        let stored = against.as_ref().map(|folder| results.differences_from(&folder.join(name), *tolerance));
        Ok(Verdict::new(name, results.claims_tally(), &results.failed_claims(), stored.transpose()?))
    };
    let mut verdicts = Vec::new();
    for_each(studies, judge, |judged| {
        let printed = judged.inspect(|verdict| terminal::print(&verdict.to_text()));
        verdicts.push(printed.unwrap_or_else(|(name, errors)| Verdict::unchecked(name, errors)));
    });
    let written = [
        markdown.as_ref().map(|file| save(file, &verdict::markdown(&verdicts))),
        junit.as_ref().map(|file| save(file, &verdict::junit(&verdicts))),
    ];
    verdicts.iter().map(Verdict::status).chain(written.into_iter().flatten()).fold(Status::Done, Status::max)
}

fn save(file: &Path, text: &str) -> Status {
    if let Err(error) = verdict::write_whole(file, text) {
        terminal::error(&format!(
            "cannot write {}: {error}\n  remedy: name a file that may be written",
            file.display()
        ));
        return Status::BadInput;
    }
    terminal::wrote(file);
    Status::Done
}

/// Runs the studies and `finish` in parallel. Errors are reported, and `take` is called, in the order of `paths`.
fn for_each<T: Send>(
    paths: &[PathBuf],
    finish: impl Fn(&str, Results) -> Result<T, Error> + Sync,
    mut take: impl FnMut(Result<T, Failure>),
) {
    let mut names = BTreeSet::new();
    let mut admit = |(path, opened): (&PathBuf, Result<Study, Error>)| {
        let place = path.display().to_string();
        let study = opened.map_err(|error| (place.clone(), error.messages()))?;
        if names.insert(study.name().to_owned()) {
            return Ok(study);
        }
        let cause = format!("{place}: an earlier study is also called `{}`", study.name());
        Err((place, vec![format!("{cause}\n  remedy: rename one folder, since a report takes its study's name")]))
    };
    let complete = |study: Result<Study, Failure>| {
        let study = study?;
        let finished = study.run().and_then(|results| finish(study.name(), results));
        finished.map_err(|error| (study.name().to_owned(), error.messages()))
    };
    for batch in paths.chunks(STUDIES_PER_THREAD * rayon::current_num_threads()) {
        let opened: Vec<_> = batch.par_iter().map(|path| (path, Study::open(path))).collect();
        let admitted: Vec<_> = opened.into_iter().map(&mut admit).collect();
        for finished in admitted.into_par_iter().with_max_len(1).map(complete).collect::<Vec<_>>() {
            take(finished.inspect_err(|(_, errors)| errors.iter().for_each(|error| terminal::error(error))));
        }
    }
}
