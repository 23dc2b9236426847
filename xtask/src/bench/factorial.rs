//! The roughness study, from its CSV to a report with every figure.

use super::{Bench, Peer};
use crate::workspace::{self, Result};

const R: Peer = Peer { name: "base R, six PNGs", script: "factorial.R", packages: "" };
const PYTHON: Peer =
    Peer { name: "statsmodels and matplotlib, six PNGs", script: "factorial.py", packages: "statsmodels matplotlib" };

pub(super) fn run(bench: &Bench) -> Result<()> {
    let data = workspace::root().join("data/kanenobu-rossi-2004/roughness-factorial.csv");
    std::fs::copy(data, bench.scratch.join("roughness.csv"))?;
    for (peer, goal) in [(R, 2.0), (PYTHON, 10.0)] {
        let ours = bench.cavaco("factorial roughness.csv --response Ra --factors vf,N,ap --out factorial");
        bench.compare("factorial report, eight figures", ours, &peer, &["roughness.csv"], goal)?;
    }
    Ok(())
}
