//! Milling stability charts of 400 speeds, as whole processes.

use super::timing::{self, Contender};
use super::{Bench, Peer};
use crate::workspace::Result;

const SEMI_DISCRETISATION: Peer =
    Peer { name: "NumPy semi-discretisation, 40 steps, one thread", script: "lobes.py", packages: "numpy" };

const CUT: &str = "--teeth 2 --kt 600MPa --kr 200MPa --immersion 1 --direction down \
    --speeds 5000..25000 --points 400 --max-depth 10mm --json";
const ONE_MODE: &str = "--mode-x 922Hz,0.011,1.34005e6N/m";
/// The modes added to the first.
const MACHINES: [(&str, &str); 3] = [
    ("one mode", ""),
    ("two axes", "--mode-y 922Hz,0.011,1.34005e6N/m"),
    ("four modes", "--mode-x 2600Hz,0.02,8e6N/m --mode-y 870Hz,0.015,1.6e6N/m --mode-y 1950Hz,0.03,6e6N/m"),
];
const MOST_MEGABYTES: f64 = 100.0;

pub(super) fn run(bench: &Bench) -> Result<()> {
    let chart = |modes: &str| bench.cavaco(&format!("milling-lobes {ONE_MODE} {modes} {CUT}"));
    bench.compare("milling chart of 400 speeds", chart(""), &SEMI_DISCRETISATION, &["400", "200"], 20.0)?;
    for (machine, modes) in MACHINES {
        let on_threads = |threads| {
            let mut command = chart(modes);
            command.env("RAYON_NUM_THREADS", threads);
            Contender::new(command)
        };
        let timings = timing::in_turns(vec![on_threads("1"), on_threads("2")])?;
        for (timing, threads) in timings.iter().zip(["one thread", "two threads"]) {
            let memory = super::verdict(timing.megabytes <= MOST_MEGABYTES);
            println!(
                "| milling chart, {machine}, {threads} | {timing} | | | | at most {MOST_MEGABYTES} MB: {memory} |"
            );
        }
    }
    Ok(())
}
