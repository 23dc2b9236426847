//! Benchmarks: a release build against a fair peer, taking turns in one run.

mod bootstrap;
mod factorial;
mod loading;
mod lobes;
mod modal;
mod revolution;
mod scaling;
mod timing;

use std::path::PathBuf;
use std::process::Command;

use timing::{Contender, Timing};

use crate::workspace::{self, Result};

/// Each module's name, and what runs its comparisons.
type Benchmark = (&'static str, fn(&Bench) -> Result<()>);

const BENCHMARKS: &[Benchmark] = &[
    ("loading", loading::run),
    ("bootstrap", bootstrap::run),
    ("revolution", revolution::run),
    ("modal", modal::run),
    ("lobes", lobes::run),
    ("factorial", factorial::run),
    ("scaling", scaling::run),
];

pub(crate) fn run(only: &[String]) -> Result<()> {
    let chosen = |name: &str| only.is_empty() || only.iter().any(|part| name.contains(part));
    if !BENCHMARKS.iter().any(|(name, _)| chosen(name)) {
        let names: Vec<&str> = BENCHMARKS.iter().map(|(name, _)| *name).collect();
        return Err(format!("no benchmark has that name; there are {}", names.join(", ")).into());
    }
    workspace::run(&mut workspace::cargo(&["build", "--release", "--workspace", "--bins", "--examples"]))?;
    let target = workspace::root().join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()));
    let bench = Bench { programs: target.join("release"), scratch: target.join("bench") };
    std::fs::create_dir_all(&bench.scratch)?;
    println!("| benchmark | cavaco | peer | its time | peer ÷ cavaco | goal |\n|---|---|---|---|---|---|");
    BENCHMARKS.iter().filter(|(name, _)| chosen(name)).try_for_each(|(_, run)| run(&bench))
}

struct Bench {
    programs: PathBuf,
    /// Where generated inputs and outputs go; commands run in it.
    scratch: PathBuf,
}

/// Another program that does the same job, as a script under `xtask/peers/`.
struct Peer {
    name: &'static str,
    script: &'static str,
    /// The Python packages that it needs, as pip names them.
    packages: &'static str,
}

impl Bench {
    /// `cavaco` with arguments that hold no spaces.
    fn cavaco(&self, arguments: &str) -> Command {
        let mut command = Command::new(self.programs.join("cavaco"));
        command.args(arguments.split_whitespace()).current_dir(&self.scratch);
        command
    }

    /// The peer's command, or how to install it.
    fn peer(&self, peer: &Peer, arguments: &[&str]) -> std::result::Result<Command, String> {
        let (mut probe, program, remedy) = match peer.script.ends_with(".R") {
            true => (Command::new("Rscript"), "Rscript", "install R".to_owned()),
            false => (Command::new("python3"), "python3", format!("python3 -m pip install {}", peer.packages)),
        };
        let found = "import sys, importlib.metadata as m; [m.version(name) for name in sys.argv[1:]]";
        if program == "Rscript" {
            probe.arg("--version")
        } else {
            probe.args(["-c", found]).args(peer.packages.split(' '))
        };
        probe.output().ok().filter(|output| output.status.success()).ok_or(remedy)?;
        let mut command = Command::new(program);
        command.arg(workspace::root().join("xtask/peers").join(peer.script)).args(arguments).current_dir(&self.scratch);
        Ok(command)
    }

    /// Times both in turns and prints their row. The goal is the least ratio of the peer's time to ours.
    fn compare(&self, name: &str, ours: Command, peer: &Peer, arguments: &[&str], goal: f64) -> Result<Timing> {
        let mut contenders = vec![Contender::new(ours)];
        let missing = self.peer(peer, arguments).map(|command| contenders.push(Contender::new(command))).err();
        let timings = timing::in_turns(contenders)?;
        let (ours, peer) = (timings[0], peer.name);
        match timings.get(1) {
            Some(theirs) => {
                let ratio = theirs.seconds / ours.seconds;
                println!(
                    "| {name} | {ours} | {peer} | {theirs} | {ratio:.2} | at least {goal:.2}: {} |",
                    verdict(ratio >= goal)
                );
            }
            None => println!("| {name} | {ours} | {peer} | not measured: {} | | |", missing.unwrap_or_default()),
        }
        Ok(ours)
    }

    /// Prints the row of a job beside a tenth of it, which should cost at most 12 times less.
    fn scaling(&self, name: &str, whole: Command, tenth: Command) -> Result<()> {
        let timings = timing::in_turns(vec![Contender::new(whole), Contender::new(tenth)])?;
        let growth = timings[0].seconds / timings[1].seconds;
        let goal = format!("{growth:.1} times the tenth, at most 12: {}", verdict(growth <= 12.0));
        println!("| {name} | {} | a tenth of it | {} | | {goal} |", timings[0], timings[1]);
        Ok(())
    }

    /// Prints the row of a figure that has a limit and no peer.
    fn limit(&self, name: &str, value: f64, limit: f64, unit: &str) {
        println!("| {name} | {value:.3} {unit} | | | | at most {limit} {unit}: {} |", verdict(value <= limit));
    }
}

fn verdict(met: bool) -> &'static str {
    if met { "met" } else { "MISSED" }
}
