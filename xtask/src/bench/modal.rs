//! The modes of a tap test: our whole process against the peer's fit alone.

use std::path::Path;

use super::{Bench, Peer};
use crate::workspace::Result;

const EMA: Peer = Peer { name: "sdypy-EMA, its fit alone", script: "modal.py", packages: "sdypy-EMA" };
const MEASURED: &str = "frf/tool_tap/Point_1_Channel_1_CH1.txt";

pub(super) fn run(bench: &Bench) -> Result<()> {
    let (text, kind) = match std::env::var_os("CAVACO_REFERENCE_DATA") {
        Some(folder) => (std::fs::read_to_string(Path::new(&folder).join(MEASURED))?, "measured"),
        None => (synthetic(), "synthetic"),
    };
    std::fs::write(bench.scratch.join("tap.txt"), text)?;
    let ours = || bench.cavaco("modal tap.txt --band 500..3500 --json");
    std::fs::write(bench.scratch.join("tap.json"), ours().output()?.stdout)?;
    bench.compare(&format!("modes of a {kind} tap test"), ours(), &EMA, &["tap.txt", "tap.json"], 1.0)?;
    Ok(["tap.txt", "tap.json"].iter().try_for_each(|name| std::fs::remove_file(bench.scratch.join(name)))?)
}

/// Three modes with a ripple for noise, in Hz and m/N.
fn synthetic() -> String {
    let line = |hz: f64| {
        let (mut real, mut imaginary) = (3e-9 * (hz * hz).sin(), 3e-9 * (hz * hz).cos());
        for (natural, damping, stiffness) in [(1070.0, 0.04, 2e7), (1975.0, 0.05, 5e7), (2610.0, 0.02, 1e8)] {
            let (spring, damper) = (1.0 - (hz / natural).powi(2), 2.0 * damping * hz / natural);
            let divisor = stiffness * spring.hypot(damper).powi(2);
            (real, imaginary) = (real + spring / divisor, imaginary - damper / divisor);
        }
        format!("{hz}\t{real:e}\t{imaginary:e}\n")
    };
    (0..=5000).map(f64::from).map(line).collect()
}
