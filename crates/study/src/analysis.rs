//! One analysis, with its options parsed.

use std::path::Path;

use clap::{ArgMatches, FromArgMatches};

use crate::context::Context;
use crate::error::{Error, Result};
use crate::flags::{DataFlags, ReportFlags};
use crate::kinds::{Data, Entry, Job};
use crate::outcome::Outcome;

pub(crate) struct Analysis {
    pub(crate) id: String,
    pub(crate) kind: &'static str,
    pub(crate) data: DataFlags,
    pub(crate) report: ReportFlags,
    job: Job,
}

impl Analysis {
    pub(crate) fn new(id: &str, entry: &Entry, matches: &ArgMatches) -> Result<Self> {
        let misread = |error: clap::Error| Error::new(error, format!("see `cavaco {} --help`", entry.name));
        let data =
            if entry.data == Data::Never { Ok(DataFlags::default()) } else { DataFlags::from_arg_matches(matches) };
        let report = ReportFlags::from_arg_matches(matches).map_err(misread)?;
        let is_known = |name: &&String| *name == "none" || entry.figures.contains(&name.as_str());
        if let Some(name) = report.figures.iter().flatten().find(|name| !is_known(name)) {
            return Err(Error::new(format!("there is no figure `{name}`"), cavaco_io::suggest(name, entry.figures)));
        }
        let job = (entry.job)(matches).map_err(misread)?;
        Ok(Self { id: id.to_owned(), kind: entry.name, data: data.map_err(misread)?, report, job })
    }

    pub(crate) fn title(&self) -> &str {
        self.report.title.as_ref().unwrap_or(&self.job.title)
    }

    /// Runs it. Paths start from `folder`, or as typed if there is none.
    pub(crate) fn run(&self, folder: Option<&Path>, earlier: &[Outcome]) -> Result<Outcome> {
        let mut context = Context::new(self, folder, earlier);
        (self.job.run)(&mut context)?;
        Ok(context.finish())
    }
}
