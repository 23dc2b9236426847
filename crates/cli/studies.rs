//! `run` and `check`. One study's failure does not stop the others.

use std::collections::BTreeSet;
use std::path::PathBuf;

use cavaco_study::{Error, Results, Study};

use crate::arguments::{Check, Run};
use crate::{Status, terminal};

/// How many stale results are listed for a study.
const LISTED: usize = 50;

pub(crate) fn run(Run { studies, out, index }: &Run) -> Result<Status, Error> {
    let mut done = Vec::new();
    let status = for_each(studies, |name, results| {
        let folder = out.join(name);
        results.write(&folder)?;
        terminal::print(&(results.summary() + "\n"));
        terminal::warn(&results.warnings());
        terminal::wrote(&folder.join("report.html"));
        let status = if results.failed_claims().is_empty() { Status::Done } else { Status::Mismatch };
        done.extend(index.then_some(results));
        Ok(status)
    });
    if *index && status != Status::BadInput {
        cavaco_study::write_index(out, &done)?;
        terminal::wrote(&out.join("index.html"));
    }
    Ok(status)
}

pub(crate) fn check(Check { studies, against, tolerance }: &Check) -> Status {
    for_each(studies, |name, results| {
        let stale =
            against.as_ref().map(|folder| results.differences_from(&folder.join(name), *tolerance)).transpose()?;
        let failed = results.failed_claims();
        let mut text =
            format!("{name}: {}\n", results.claims_tally().unwrap_or_else(|| "it runs, and has no claims.".to_owned()));
        text.extend(failed.iter().map(|claim| format!("  failed: {claim}\n")));
        match stale.as_deref() {
            None => {}
            Some([]) => text += "  The stored results are up to date.\n",
            Some(stale) => {
                text.extend(stale.iter().take(LISTED).map(|difference| format!("  stale: {difference}\n")));
                text.extend((stale.len() > LISTED).then(|| format!("  and {} more\n", stale.len() - LISTED)));
                text += "  If the change is meant, store the new results with `cavaco run`.\n";
            }
        }
        terminal::print(&text);
        Ok(if failed.is_empty() && stale.is_none_or(|stale| stale.is_empty()) {
            Status::Done
        } else {
            Status::Mismatch
        })
    })
}

/// The gravest status of all the studies.
fn for_each(paths: &[PathBuf], mut finish: impl FnMut(&str, Results) -> Result<Status, Error>) -> Status {
    let mut names = BTreeSet::new();
    let mut one = |path: &PathBuf| {
        let study = Study::open(path)?;
        if !names.insert(study.name().to_owned()) {
            let cause = format!("{}: an earlier study is also called `{}`", path.display(), study.name());
            terminal::error(&format!("{cause}\n  remedy: rename one folder, since a report takes its study's name"));
            return Ok(Status::BadInput);
        }
        finish(study.name(), study.run()?)
    };
    paths.iter().map(|path| terminal::or_report(one(path))).fold(Status::Done, Status::max)
}
