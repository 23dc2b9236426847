//! The kinds of analysis. Each module takes options to columns, a model and a section; adding one
//! touches that module and [`KINDS`].

mod advise;
mod blim;
mod coefficients;
mod detect;
mod drift;
mod economics;
mod factorial;
mod forces;
mod linear;
mod milling_lobes;
mod modal;
mod regress;
mod reliability;
mod sample_size;
mod spacing;
mod stability;
mod surface;
mod taguchi;
mod taylor;
mod turning_lobes;
mod window;

use cavaco_io::Need;
use clap::{ArgMatches, Args, Command};

use crate::context::Context;
use crate::error::Result;
use crate::flags::{DataFlags, ReportFlags};

const KINDS: &[Entry] = &[
    Entry::of::<factorial::Factorial>(),
    Entry::of::<regress::Regress>(),
    Entry::of::<drift::Drift>(),
    Entry::of::<taylor::Taylor>(),
    Entry::of::<reliability::Reliability>(),
    Entry::of::<economics::Economics>(),
    Entry::of::<sample_size::SampleSize>(),
    Entry::of::<forces::Forces>(),
    Entry::of::<coefficients::Coefficients>(),
    Entry::of::<blim::Blim>(),
    Entry::of::<modal::Modal>(),
    Entry::of::<turning_lobes::TurningLobes>(),
    Entry::of::<milling_lobes::MillingLobes>(),
    Entry::of::<detect::Detect>(),
    Entry::of::<surface::Surface>(),
    Entry::of::<taguchi::Taguchi>(),
    Entry::of::<advise::Advise>(),
    Entry::of::<window::Window>(),
];

/// A kind's options: its flags, which are also its study keys.
pub(crate) trait Kind: Args + Send + Sync + 'static {
    const NAME: &'static str;
    /// One line for the list of commands.
    const ABOUT: &'static str;
    /// A command line that runs.
    const EXAMPLE: &'static str;
    const DATA: Data = Data::Required;
    /// The names of the figures that it may draw.
    const FIGURES: &'static [&'static str];

    /// The heading of the section, unless the user gives one.
    fn title(&self) -> String;

    fn run(&self, context: &mut Context) -> Result<()>;
}

/// A column of a speed, a size or a time: numbers above zero, converted to `unit`.
fn measured(name: &str, unit: &'static str) -> Need {
    Need::numbers(name).in_unit(unit).positive()
}

/// Whether a kind reads a data file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Data {
    Required,
    Optional,
    Never,
}

type Run = dyn Fn(&mut Context) -> Result<()> + Send + Sync;

/// A kind's parsed options, ready to run.
pub(crate) struct Job {
    pub(crate) title: String,
    pub(crate) run: Box<Run>,
}

/// A [`Kind`] without its type.
pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) data: Data,
    pub(crate) figures: &'static [&'static str],
    pub(crate) command: fn() -> Command,
    pub(crate) job: fn(&ArgMatches) -> std::result::Result<Job, clap::Error>,
}

impl Entry {
    const fn of<K: Kind>() -> Self {
        let job = |matches: &ArgMatches| {
            let options = K::from_arg_matches(matches)?;
            Ok(Job { title: options.title(), run: Box::new(move |context| options.run(context)) })
        };
        Self { name: K::NAME, data: K::DATA, figures: K::FIGURES, command: command::<K>, job }
    }

    pub(crate) fn find(name: &str) -> Result<&'static Self> {
        KINDS.iter().find(|entry| entry.name == name).ok_or_else(|| {
            let names: Vec<&str> = KINDS.iter().map(|entry| entry.name).collect();
            crate::Error::new(format!("unknown kind `{name}`"), cavaco_io::suggest(name, &names))
        })
    }
}

fn command<K: Kind>() -> Command {
    let mut command = K::augment_args(Command::new(K::NAME)).next_help_heading(None::<&str>);
    if K::DATA != Data::Never {
        command = DataFlags::augment_args(command).mut_arg("data", |data| data.required(K::DATA == Data::Required));
    }
    let figures = if K::FIGURES.is_empty() { String::new() } else { format!("Figures: {}\n\n", K::FIGURES.join(", ")) };
    ReportFlags::augment_args(command)
        .about(K::ABOUT)
        .long_about(None::<&str>)
        .after_help(format!("{figures}Example:\n  {}", K::EXAMPLE))
}

/// One command for each kind of analysis, to be run through [`Study::from_command`](crate::Study::from_command).
pub fn commands() -> Vec<Command> {
    KINDS.iter().map(|entry| (entry.command)()).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_command_is_well_formed() {
        super::commands().into_iter().for_each(clap::Command::debug_assert);
    }
}
