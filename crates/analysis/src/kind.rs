//! A kind of analysis, and one analysis of a kind with its options parsed.

use clap::{ArgMatches, Args, Command, FromArgMatches};

use crate::context::Context;
use crate::error::{Error, Result};
use crate::files::Files;
use crate::flags::{DataFlags, ReportFlags};
use crate::handover::Handover;
use crate::outcome::Outcome;
use crate::record::Record;
use crate::request::Request;
use crate::wording::KeyWording;

/// A kind's options: its flags, which are also its study keys.
pub trait Kind: Args + Send + Sync + 'static {
    const NAME: &'static str;
    /// One line for the list of commands.
    const ABOUT: &'static str;
    /// A command line that runs.
    const EXAMPLE: &'static str;
    const DATA: Data = Data::Required;
    /// The names of the figures that it may draw.
    const FIGURES: &'static [&'static str];
    /// Whether it ends in a decision, which a report then opens with wherever it stands in the study.
    const DECIDES: bool = false;

    /// Everything that was found, in numbers and types.
    type Computed;

    /// The heading of the section, unless the user gives one.
    fn title(&self) -> String;

    /// From options and data to the result. It has no way to write a sentence or a figure.
    fn compute(&self, context: &mut Context) -> Result<Self::Computed>;

    /// The models that later analyses may take.
    fn hand_on(_computed: &Self::Computed, _handover: &mut Handover) {}

    /// From the result to sentences, tables and figures. It has no way to read data, or to fail.
    fn present(&self, computed: &Self::Computed, record: &mut Record);
}

/// Whether a kind reads a data file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Data {
    Required,
    Optional,
    Never,
}

/// A kind's parsed options, without their type.
trait Job: Send + Sync {
    fn title(&self) -> String;

    fn run(&self, context: Context) -> Result<Outcome>;
}

impl<K: Kind> Job for K {
    fn title(&self) -> String {
        Kind::title(self)
    }

    fn run(&self, mut context: Context) -> Result<Outcome> {
        let computed = self.compute(&mut context)?;
        let mut handover = Handover::default();
        K::hand_on(&computed, &mut handover);
        let mut record = Record::new(context.request(), context.into_consulted());
        self.present(&computed, &mut record);
        Ok(record.finish(handover))
    }
}

/// A [`Kind`] without its type, for the list of kinds.
pub struct Entry {
    pub name: &'static str,
    about: &'static str,
    example: &'static str,
    data: Data,
    figures: &'static [&'static str],
    decides: bool,
    add_options: fn(Command) -> Command,
    job: fn(&ArgMatches) -> std::result::Result<Box<dyn Job>, clap::Error>,
}

impl Entry {
    pub const fn of<K: Kind>() -> Self {
        Self {
            name: K::NAME,
            about: K::ABOUT,
            example: K::EXAMPLE,
            data: K::DATA,
            figures: K::FIGURES,
            decides: K::DECIDES,
            add_options: K::augment_args,
            job: |matches| Ok(Box::new(K::from_arg_matches(matches)?)),
        }
    }

    /// The kind's own flags, followed by those that all kinds share.
    pub fn command(&self) -> Command {
        let mut command = (self.add_options)(Command::new(self.name)).next_help_heading(None::<&str>);
        if self.data != Data::Never {
            let is_required = self.data == Data::Required;
            command = DataFlags::augment_args(command).mut_arg("data", |data| data.required(is_required));
        }
        let figures = match self.figures {
            [] => String::new(),
            names => format!("Figures: {}\n\n", names.join(", ")),
        };
        ReportFlags::augment_args(command)
            .about(self.about)
            .long_about(None::<&str>)
            .after_help(format!("{figures}Example:\n  {}", self.example))
    }

    fn check_figures(&self, wanted: &[String]) -> Result<()> {
        let is_known = |name: &str| name == "none" || self.figures.contains(&name);
        match wanted.iter().find(|name| !is_known(name)) {
            Some(name) => {
                Err(Error::new(format!("there is no figure `{name}`"), cavaco_io::suggest(name, self.figures)))
            }
            None => Ok(()),
        }
    }
}

/// One analysis, ready to run.
pub struct Analysis {
    request: Request,
    job: Box<dyn Job>,
    /// For someone who wrote keys. Without it, messages name flags.
    wording: Option<KeyWording>,
}

impl Analysis {
    /// `matches` come from the entry's [`command`](Entry::command).
    pub fn new(id: &str, entry: &Entry, matches: &ArgMatches) -> Result<Self> {
        let misread = |error: clap::Error| Error::new(error, format!("see `cavaco {} --help`", entry.name));
        let data = match entry.data {
            Data::Never => DataFlags::default(),
            _ => DataFlags::from_arg_matches(matches).map_err(misread)?,
        };
        let report = ReportFlags::from_arg_matches(matches).map_err(misread)?;
        entry.check_figures(report.figures.as_deref().unwrap_or_default())?;
        let job = (entry.job)(matches).map_err(misread)?;
        let title = report.title.clone().unwrap_or_else(|| job.title());
        let request = Request { id: id.to_owned(), kind: entry.name, title, decides: entry.decides, data, report };
        Ok(Self { request, job, wording: None })
    }

    pub fn id(&self) -> &str {
        &self.request.id
    }

    pub fn title(&self) -> &str {
        &self.request.title
    }

    pub fn set_wording(&mut self, wording: Option<KeyWording>) {
        self.wording = wording;
    }

    pub fn mark_synthetic(&mut self) {
        self.request.report.synthetic = true;
    }

    pub fn run(&self, files: Files, earlier: &[Outcome]) -> Result<Outcome> {
        let run = |files: Files| self.job.run(Context::new(&self.request, files, earlier));
        match &self.wording {
            Some(wording) => wording.clone().after(earlier).apply(files, run, KeyWording::outcome),
            None => run(files),
        }
    }
}
