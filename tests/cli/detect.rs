//! `cavaco detect`.

use std::f64::consts::TAU;

use crate::support::Lab;

const CUT: &str = "--speed 3000rpm --teeth 3";

/// Four seconds at 4 kHz and 2,970 rpm: a dead channel, a stable one, and the acceleration of a vibration at 820 Hz
/// that grows by 4 µm a second, and so reaches 6 µm at 1.5 s.
fn lab() -> Lab {
    let line = |i: u32| {
        let time = f64::from(i) / 4e3;
        let forced = (TAU * 148.5 * time).sin() + 0.5 * (TAU * 297.0 * time).sin();
        let chatter = 4e-6 * time * (TAU * 820.0).powi(2) * (TAU * 820.0 * time).sin();
        format!("{time},1,{forced:.4},{:.4}\n", 50.0 * forced + chatter)
    };
    let lab = Lab::new();
    lab.write("cut.csv", "time [s],dead,F [N],a [m/s2]\n".to_owned() + &(0..=16_000).map(line).collect::<String>());
    lab
}

/// The window is symmetric and the growth linear, so the closed forms hold to a few samples.
#[test]
fn an_acceleration_gives_its_onset_depth_and_next_speeds() {
    let lab = lab();
    let found = lab.analyse(&format!("detect cut.csv {CUT} --taper 1..5 --window 0.5..4 --max-spindle-speed 3000"));
    assert_eq!(found.quantity("verdict")["value"], "chatter");
    assert_eq!(found.quantity("channel")["value"], "a");
    assert_eq!(found.quantity("channel.2.verdict")["value"], "stable");
    assert!(found.warns("doubtful-record"));
    found.assert("speed", 2970.0, 0.5);
    found.assert("chatter.frequency", 820.0, 0.1);
    found.assert("onset.time", 1.5, 0.005);
    found.assert("onset.depth", 2.5, 0.005);
    found.assert("try.1.speed", 60.0 * 820.0 / 18.0, 0.5);
    lab.analyse(&format!("detect cut.csv {CUT} --threshold 10um")).assert("onset.time", 2.5, 0.005);
}

#[test]
fn the_bundled_records_are_stable_and_chattering() {
    for (file, verdict) in [("stable", "stable"), ("taper", "chatter")] {
        let found = Lab::new().analyse(&format!("detect data/synthetic-chatter/{file}.csv {CUT}"));
        assert_eq!(found.quantity("verdict")["value"], verdict);
        found.assert("speed", 2964.0, 1.0);
    }
}

#[test]
fn what_cannot_be_judged_is_refused() {
    let lab = lab();
    for (options, phrase) in [
        ("--window 0..0.2", "too short"),
        ("--window 7..9", "no samples"),
        ("--channel dead", "constant"),
        ("--sample-rate 400", "too low"),
        ("--threshold 5N", "does not suit"),
        ("--threshold 0", "above zero"),
        ("--speed-tolerance 50%", "tolerance"),
    ] {
        lab.refuses(&format!("detect cut.csv {CUT} {options}"), &[phrase]);
    }
}
