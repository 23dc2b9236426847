//! The `cavaco` command.

mod arguments;
mod commands;
mod new;
mod plan;
mod studies;
mod terminal;
mod verdict;

use std::process::ExitCode;

use arguments::Request;

/// The exit status, in order of gravity.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    /// A claim failed, or the stored results are stale.
    Mismatch = 1,
    BadInput = 2,
}

fn main() -> ExitCode {
    cavaco_study::on_progress(terminal::progress);
    let status = match arguments::parse() {
        Request::Analysis { kind, options, output } => commands::analyse(&kind, &options, &output),
        Request::Other(command) => commands::dispatch(*command),
    };
    ExitCode::from(terminal::or_report(status).max(terminal::output_status()) as u8)
}
