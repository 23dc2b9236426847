//! The workspace's chores, run as `cargo xtask <chore>`.

mod api;
mod bench;
mod rules;
mod seal;
mod synthetic;
mod workspace;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use workspace::Result;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Chore {
    /// Run every study under data/, into reports/ with an index page
    Report,
    /// Fail if a rule or a released item is broken, a claim does not hold, or a committed file is stale
    Check,
    /// Fail if a rule of the architecture is broken; compiles nothing
    Rules {
        /// The checkout to look at [default: this one]
        root: Option<PathBuf>,
    },
    /// Fail if a public item of any release has gone or changed
    Api {
        /// Add the public items of this commit, a new release, to tests/api/ instead
        #[arg(long, value_name = "COMMIT")]
        pin: Option<String>,
    },
    /// Record the digests of the files that pin a new release, so that `check` fails if one changes
    Seal,
    /// Write the synthetic files under data/ again
    Generate,
    /// Time a release build against its peers, and print the ratios
    Bench {
        /// Run only the benchmarks whose names contain one of these
        only: Vec<String>,
    },
}

fn main() -> ExitCode {
    let done = match Chore::parse() {
        Chore::Report => on_all_studies(&["run", "--index", "--out", "reports"]),
        Chore::Check => check(),
        Chore::Rules { root } => rules::check(root.as_deref().unwrap_or(workspace::root())),
        Chore::Api { pin: Some(commit) } => api::pin(&commit),
        Chore::Api { pin: None } => api::check(),
        Chore::Seal => seal::append(workspace::root()),
        Chore::Generate => synthetic::write(),
        Chore::Bench { only } => bench::run(&only),
    };
    done.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn check() -> Result<()> {
    rules::check(workspace::root())?;
    seal::check(workspace::root())?;
    synthetic::check()?;
    api::check()?;
    on_all_studies(&["check", "--against", "reports"])
}

fn on_all_studies(arguments: &[&str]) -> Result<()> {
    workspace::run(workspace::cargo(&["run", "--package", "cavaco", "--"]).args(arguments).args(workspace::studies()?))
}
