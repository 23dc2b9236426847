//! A real tap test on a milling tool.

use crate::reference_data;
use crate::support::{Analysis, Lab};

fn analyse(file: &str, options: &str) -> Analysis {
    Lab::new().analyse(&format!("modal \"{}\" {options}", reference_data().join("frf").join(file).display()))
}

/// The three main peaks are those of sdypy-EMA 0.31, and −0.2891 µm/N is the file's lowest real part in the band.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn the_tool_tap_gives_its_main_modes_and_its_trough() {
    for options in ["--band 500..3500", ""] {
        let found = analyse("tool_tap/Point_1_Channel_1_CH1.txt", options);
        let modes: Vec<f64> =
            (1..=found.value("modes") as u32).map(|number| found.value(&format!("mode.{number}.frequency"))).collect();
        for peak in [1071.8, 1974.9, 2611.4] {
            assert!(modes.iter().any(|hz| (hz / peak - 1.0).abs() < 0.02), "{peak} is not among {modes:?}");
        }
        assert!(found.value("relative_error") < 0.12);
        found.assert("g_min", -0.2891, 0.02891);
    }
}

/// The plain ratio of the two spectra peaks at 0.676 µm/N at 1,056 Hz. The force window may move that by a
/// few parts in a thousand, and along the flat top by a few lines.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn the_hammer_record_gives_its_peak() {
    let found = analyse("hammer_time/Point1_Channel1_CH1.txt.gz", "");
    found.assert("peak", 0.676, 0.002);
    found.assert("peak.frequency", 1056.0, 2.0);
}
