//! From one tool's piece counts to cutting speeds with bootstrap intervals.

use super::Bench;
use super::timing::{Contender, in_turns};
use crate::workspace::{self, Result};

const OPTIONS: &str = "economics --where case=2,part=1,tool=F1P1 --speed v --tool-change 1.5min --rate 1660 \
                       --edge-cost 100 --resamples 10000";

pub(super) fn run(bench: &Bench) -> Result<()> {
    let mut command = bench.cavaco(OPTIONS);
    command.args(["--pieces", "pieces per edge", "--cutting-time", "cutting time"]);
    command.arg(workspace::root().join("data/vilella-1988/piece-counts.csv"));
    for timing in in_turns(vec![Contender::new(command)])? {
        bench.limit("10,000 bootstrap resamples of one tool", timing.seconds, 1.0, "s");
    }
    Ok(())
}
