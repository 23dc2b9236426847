//! The command line.

use std::path::PathBuf;

use cavaco_study::ReadFlags;
use clap::{ArgMatches, Args, FromArgMatches, Subcommand};

const AFTER_HELP: &str = "\
Values take units (90s, 0.5in, 400sfm); a bare number is in the unit that its help states.
Exit status: 0 done, 1 a claim failed or stored results are stale, 2 bad usage or input.

Example:
  cavaco factorial trials.csv --response Ra --factors vf,N,ap --out report";

pub(crate) enum Request {
    Analysis { kind: String, options: ArgMatches, output: Output },
    Other(Box<Command>),
}

/// What to do with the results of one analysis.
#[derive(Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Output {
    /// Print the full result as JSON instead of a summary
    #[arg(long)]
    pub(crate) json: bool,
    /// Also write the page, figures, tables and models into this folder
    #[arg(long, value_name = "DIR")]
    pub(crate) out: Option<PathBuf>,
}

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Run every analysis of each study, and write its report
    #[command(after_help = "Example:\n  cavaco run data/kanenobu-rossi-2004 --out reports")]
    Run(Run),
    /// Recompute each study and fail if a claim or a stored result does not hold
    #[command(after_help = "Example:\n  cavaco check data/kanenobu-rossi-2004 --against reports")]
    Check(Check),
    /// Show how a file is read: its dialect, header, columns and units
    #[command(after_help = "Example:\n  cavaco inspect trials.csv")]
    Inspect(Inspect),
    /// Start a study from a data file or a bundled example
    #[command(after_help = "Example:\n  cavaco new my-study --from trials.xlsx")]
    New(crate::new::New),
    /// Write a randomised run sheet for a factorial, response-surface or Taguchi design
    #[command(
        after_help = "Example:\n  cavaco plan ccd --factor vc=180..260m/min --factor f=0.1..0.2mm/rev --response \"Ra [µm]\""
    )]
    Plan(crate::plan::Plan),
    /// Evaluate a saved model, with intervals and a range check
    #[command(after_help = "Example:\n  cavaco predict report/models/factorial.json vf=50 N=450 ap=0.1in")]
    Predict(Predict),
    /// Print the JSON Schema of the study file, for editors and validators
    #[command(after_help = "Example:\n  cavaco schema")]
    Schema,
    /// Print a script that completes commands and options in a shell
    #[command(after_help = "Example:\n  cavaco completions bash")]
    Completions {
        /// The shell that will read the script
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub(crate) struct Run {
    /// Folders that hold a study.toml, or the files themselves
    #[arg(value_name = "STUDY", required = true)]
    pub(crate) studies: Vec<PathBuf>,
    /// Each report goes into a folder of its study's name under this one
    #[arg(long, value_name = "DIR", default_value = "reports")]
    pub(crate) out: PathBuf,
    /// Also write an index.html that links the reports
    #[arg(long)]
    pub(crate) index: bool,
}

#[derive(Args)]
pub(crate) struct Check {
    /// Folders that hold a study.toml, or the files themselves
    #[arg(value_name = "STUDY", required = true)]
    pub(crate) studies: Vec<PathBuf>,
    /// Compare with the results that `cavaco run` stored under this folder
    #[arg(long, value_name = "DIR")]
    pub(crate) against: Option<PathBuf>,
    /// How far a result may be from the stored one, as a fraction of its size
    #[arg(long, value_name = "FRACTION", default_value = "1e-6", value_parser = tolerance)]
    pub(crate) tolerance: f64,
    /// Also write a summary in Markdown to this file
    #[arg(long, value_name = "FILE")]
    pub(crate) markdown: Option<PathBuf>,
    /// Also write JUnit XML to this file, with a test case for each study
    #[arg(long, value_name = "FILE")]
    pub(crate) junit: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct Inspect {
    /// The file to read
    pub(crate) file: PathBuf,
    /// Print it all as JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) reading: ReadFlags,
}

#[derive(Args)]
pub(crate) struct Predict {
    /// A file from a report's models/ folder
    pub(crate) model: PathBuf,
    /// A value for each predictor; a bare number is in the model's unit, which is metric even if the data was in inches
    #[arg(value_name = "NAME=VALUE", conflicts_with = "data")]
    pub(crate) settings: Vec<String>,
    /// Predict at every row of this table instead, and print CSV
    #[arg(long, value_name = "FILE")]
    pub(crate) data: Option<PathBuf>,
    /// Level of the intervals, as a fraction or with %
    #[arg(long, value_name = "LEVEL", default_value = "0.95")]
    pub(crate) confidence: String,
    /// Print the predictions as JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) reading: ReadFlags,
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|fraction| (0.0..1.0).contains(fraction)).ok_or("give a fraction from 0 to below 1")
}

pub(crate) fn command() -> clap::Command {
    // Adding flags to a command takes their doc comment for its description.
    let with_output = |kind: clap::Command| {
        let about = kind.get_about().cloned().unwrap_or_default();
        Output::augment_args(kind).about(about)
    };
    Command::augment_subcommands(
        clap::Command::new("cavaco").subcommands(cavaco_study::commands().into_iter().map(with_output)),
    )
    .about(env!("CARGO_PKG_DESCRIPTION"))
    .version(env!("CARGO_PKG_VERSION"))
    .after_help(AFTER_HELP)
    .subcommand_required(true)
    .arg_required_else_help(true)
}

/// The request on the command line; on bad usage, exits with clap's message and status 2.
pub(crate) fn parse() -> Request {
    let matches = command().get_matches();
    let request = match matches.subcommand() {
        Some((kind, options)) if !Command::has_subcommand(kind) => Output::from_arg_matches(options)
            .map(|output| Request::Analysis { kind: kind.to_owned(), options: options.clone(), output }),
        _ => Command::from_arg_matches(&matches).map(|command| Request::Other(Box::new(command))),
    };
    request.unwrap_or_else(|error| error.exit())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_command_line_is_well_formed() {
        super::command().debug_assert();
    }
}
