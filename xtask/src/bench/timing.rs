//! Timing whole processes.

use std::fmt;
use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

use crate::workspace::Result;

const ROUNDS: usize = 7;
/// A contender that has had this many seconds sits out the remaining rounds.
const PATIENCE: f64 = 15.0;

/// The median time of a command, and its peak memory.
#[derive(Debug, Clone, Copy)]
pub(super) struct Timing {
    pub(super) seconds: f64,
    pub(super) megabytes: f64,
}

impl fmt::Display for Timing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (time, unit) = if self.seconds < 0.1 { (self.seconds * 1e3, "ms") } else { (self.seconds, "s") };
        write!(formatter, "{time:.2} {unit}, {:.0} MB", self.megabytes)
    }
}

pub(super) struct Contender {
    command: Command,
    runs: Vec<Timing>,
    spent: f64,
}

impl Contender {
    pub(super) fn new(command: Command) -> Self {
        Self { command, runs: Vec::new(), spent: 0.0 }
    }

    /// A command that times a part of its own work ends its output with `seconds=…`.
    fn run(&mut self) -> Result<()> {
        let start = Instant::now();
        let mut child = self.command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let mut output = String::new();
        child.stdout.take().ok_or("no output to read")?.read_to_string(&mut output)?;
        let usage = child.wait4()?;
        let elapsed = start.elapsed().as_secs_f64();
        if !usage.status.success() {
            return Err(format!("{:?} ended with {}", self.command, usage.status).into());
        }
        let own = output.lines().last().and_then(|line| line.strip_prefix("seconds=")?.parse().ok());
        self.runs.push(Timing { seconds: own.unwrap_or(elapsed), megabytes: usage.rusage.maxrss as f64 / 1e6 });
        self.spent += elapsed;
        Ok(())
    }
}

/// Alternates the contenders, so that a change in the machine's load falls on all alike.
pub(super) fn in_turns(mut contenders: Vec<Contender>) -> Result<Vec<Timing>> {
    for _ in 0..ROUNDS {
        contenders.iter_mut().filter(|contender| contender.spent < PATIENCE).try_for_each(Contender::run)?;
    }
    let summary = |Contender { mut runs, .. }: Contender| {
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        Timing {
            seconds: runs[(runs.len() - 1) / 2].seconds,
            megabytes: runs.iter().map(|run| run.megabytes).fold(0.0, f64::max),
        }
    };
    Ok(contenders.into_iter().map(summary).collect())
}
