//! Doubts about cutting tests, tap tests, stability charts and records of a cut.

use std::f64::consts::TAU;

use super::case::{Case, Run};
use super::hammer::{Hit, hammer_record};

/// The least stable speed lies between the others.
const CUTTING_TESTS: &str = "50,3.0\n50,3.2\n80,1.3\n80,1.4\n110,2.0\n110,2.2\n";
const BENCHMARK: &str = "--mode-x 922Hz,0.011,1.34005e6N/m --teeth 2 --kt 600 --kr 200 --direction down";
const HIT: Hit = Hit { sample: 70, force: 80.0, gain: 1.0 };

pub(super) fn cases() -> Vec<Case> {
    [cutting_tests(), tap_tests(), cuts()].into_iter().flatten().collect()
}

fn cutting_tests() -> Vec<Case> {
    let blim = |rows: &str| Run::on("blim trials.csv", format!("speed [m/min],width [mm]\n{rows}"));
    vec![
        Case {
            kind: "high-scatter",
            raised_by: blim("50,3.0\n50,1.5\n50,4.4\n80,1.0\n80,2.2\n80,0.7\n110,2\n110,4.1\n110,1.4\n"),
            symptom: "more than the usual 15%",
            cause: "may differ between repeats",
            remedy: "name every setting that was varied",
            clean_twin: blim(CUTTING_TESTS),
        },
        Case {
            kind: "edge-of-range",
            raised_by: blim(&CUTTING_TESTS.replace("80,", "140,")),
            symptom: "the least stable speed, 140 m/min",
            cause: "may lie beyond it",
            remedy: "test a speed beyond",
            clean_twin: blim(CUTTING_TESTS),
        },
    ]
}

fn tap_tests() -> Vec<Case> {
    let bounce = Hit { sample: 400, force: 30.0, gain: 1.0 };
    let tap = |hit: Hit| Run::on("modal trials.csv --band 500..2000", hammer_record(&[hit]));
    let second_tap = |hits: &[Hit]| {
        Run::on("modal first.csv --with trials.csv --band 500..2000", hammer_record(hits))
            .with("first.csv", hammer_record(&[HIT]))
    };
    vec![
        Case {
            kind: "rejected-hit",
            raised_by: second_tap(&[HIT, bounce]),
            symptom: "2 (double hit)",
            cause: "a bounce",
            remedy: "tap again",
            clean_twin: second_tap(&[HIT]),
        },
        Case {
            kind: "low-coherence",
            raised_by: second_tap(&[Hit { gain: 0.3, ..HIT }]),
            symptom: "below 0.9 at 1000 Hz",
            cause: "the hits differ",
            remedy: "hit the same spot",
            clean_twin: second_tap(&[HIT]),
        },
        Case {
            kind: "axes-mismatch",
            raised_by: tap(Hit { gain: -1.0, ..HIT }),
            symptom: "the sign of response 1 was reversed",
            cause: "the sensor faces the hammer",
            remedy: "along one line",
            clean_twin: tap(HIT),
        },
    ]
}

fn cuts() -> Vec<Case> {
    let light_cut = |method: &str| {
        Run::command(format!("milling-lobes {BENCHMARK} --immersion 0.05 --speeds 12500 --method {method}"))
    };
    vec![
        Case {
            kind: "low-immersion",
            raised_by: light_cut("zero-order"),
            symptom: "at 5% immersion",
            cause: "hides the period-doubling lobes",
            remedy: "floquet",
            clean_twin: light_cut("floquet"),
        },
        // The limit of this slot is 0.353 mm.
        Case {
            kind: "unsafe-limit",
            raised_by: slot_that_chattered_at("0.2"),
            symptom: "1 cut predicted to be stable chattered",
            cause: "a mode may be missing",
            remedy: "keep a margin below the limit",
            clean_twin: slot_that_chattered_at("0.5"),
        },
        Case {
            kind: "inconclusive",
            raised_by: record(0.15),
            symptom: "neither shown nor ruled out",
            cause: "weak beside the harmonics",
            remedy: "cut a little deeper",
            clean_twin: record(2.0),
        },
        Case {
            kind: "chatter",
            raised_by: window("0%"),
            symptom: "1% away from the most productive speed",
            cause: "a steep side of a lobe",
            remedy: "give a larger",
            clean_twin: window("40%"),
        },
    ]
}

fn slot_that_chattered_at(depth: &str) -> Run {
    let line = format!("milling-lobes trials.csv {BENCHMARK} --immersion 1 --speeds 6000");
    Run::on(line, format!("N [rpm],ap [mm],chatter\n6000,{depth},yes\n6000,0.1,no\n"))
}

/// A second of a cut with teeth passing at 150 Hz, and a vibration at 820 Hz of a share of their amplitude.
fn record(share: f64) -> Run {
    let mut text = "time [s],F [N]\n".to_owned();
    for sample in 0..4000 {
        let time = f64::from(sample) / 4000.0;
        let wave = |hz: f64| (TAU * hz * time).sin();
        text += &format!("{time},{:.4}\n", wave(150.0) + 0.5 * wave(300.0) + share * wave(820.0));
    }
    Run::on("detect trials.csv --speed 3000 --teeth 3", text)
}

/// A window that only chatter bounds, so that its best point is the tip of a lobe.
fn window(margin: &str) -> Run {
    Run::study(format!(
        r#"
        format = 1
        title = "A slender shaft"

        [[analysis]]
        id = "lobes"
        kind = "turning-lobes"
        mode = "150Hz,0.03,2e7N/m"
        ks = 2000
        speeds = "2000..2600"
        figures = []

        [[analysis]]
        id = "window"
        kind = "window"
        operation = "turning"
        diameter = 50
        speeds = "2000..2600"
        depths = "0.2..5"
        feed = 0.2
        edge-angle = 90
        stability = "lobes"
        margin = "{margin}"
        figures = []
        "#
    ))
}
