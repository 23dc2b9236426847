//! `cavaco turning-lobes`.

use serde_json::Value;

use crate::support::{Analysis, Lab};

const ONE: &str = "turning-lobes --mode 150Hz,0.03,2e7N/m --ks 2000MPa";
const TWO: &str = "turning-lobes --mode 120,4%,3e7,30deg --mode 180,0.03,45N/um,-60 --force-angle 70 --ks 2000";

fn rows(result: &Analysis) -> &[Value] {
    let tables = result.0["tables"].as_array().expect("a table of lobes");
    tables
        .iter()
        .find(|table| table["id"].as_str().expect("a table of lobes").ends_with(".lobes"))
        .expect("a table of lobes")["rows"]
        .as_array()
        .expect("a table of lobes")
}

/// The synthetic receptance of `ONE`, times `share`, up to `top` Hz.
fn receptance(share: f64, top: u32) -> String {
    let row = |step: u32| {
        let hz = f64::from(step) / 10.0;
        let (real, imaginary) = (1.0 - (hz / 150.0).powi(2), 0.06 * hz / 150.0);
        let scale = share / 2e7 / (real * real + imaginary * imaginary);
        format!("{hz},{:e},{:e}\n", real * scale, -imaginary * scale)
    };
    format!("frequency [Hz],real [m/N],imaginary [m/N]\n{}", (500..=10 * top).map(row).collect::<String>())
}

/// 2kζ(1 + ζ)/Ks at f·√(1 + 2ζ); for two modes, a separate minimisation, to the digits given.
#[test]
fn typed_modes_give_the_limits_and_a_row_for_each_speed() {
    let lab = Lab::new();
    let one = lab.analyse(&format!("{ONE} --speeds 500..3000 --points 6"));
    one.assert("absolute_limit", 0.618, 1e-9);
    one.assert("chatter_frequency", 154.434, 1e-3);
    let speeds: Vec<_> = rows(&one).iter().filter_map(|row| row[0].as_f64()).collect();
    assert_eq!(speeds, [500.0, 1000.0, 1500.0, 2000.0, 2500.0, 3000.0]);
    assert!(rows(&one).iter().all(|row| row[1].as_f64() <= Some(one.value("best.1.limit"))));
    // A peak is where two lobes cross, just above a speed that divides the natural frequency: here 60·150/4.
    assert!((2250.0..2340.0).contains(&one.value("best.2.speed")));
    lab.analyse(TWO).assert("absolute_limit", 1.705946, 1e-6);
    lab.analyse(&format!("{TWO} --force-phase 15deg")).assert("absolute_limit", 2.249966, 1e-6);
}

/// u = cos θ·cos(70° − θ) is largest, cos²35°, when the mode halves the angle. c = 1273.24 N·s/m = 21.2207 N/(m/min).
#[test]
fn the_worst_orientation_and_arnolds_limit_have_closed_forms() {
    let result = Lab::new().analyse(&format!("{ONE} --force-angle 70 --force-slope 2"));
    result.assert("orientation.worst", -35.0, 1e-3);
    result.assert("orientation.worst_limit", 0.618 / 35_f64.to_radians().cos().powi(2), 1e-8);
    result.assert("arnold_limit", 21.2207 / 2.0, 1e-4);
}

/// Samples 0.1 Hz apart miss the least real part by under 1e-4 of it.
#[test]
fn measured_receptances_give_the_limit_of_their_mode() {
    let lab = Lab::new();
    lab.write("one.csv", receptance(1.0, 300)).write("half.csv", receptance(0.5, 300));
    lab.analyse("turning-lobes one.csv --ks 2000").assert("absolute_limit", 0.618, 6e-5);
    let plane = "turning-lobes --direct-u half.csv --direct-v half.csv --cross half.csv --normal-angle 45 --ks 2000";
    lab.analyse(plane).assert("absolute_limit", 0.618, 6e-5);
    assert!(lab.analyse("turning-lobes one.csv --ks 2000 --band 100..152").warns("edge-of-range"));
    lab.write("low.csv", receptance(1.0, 140)).refuses("turning-lobes low.csv --ks 2000", &["never negative"]);
}

/// The limit goes as the stiffness, so the band is 0.618·e^(±0.196); 200 draws place each end within about 0.02 in
/// the exponent, and three times that is allowed.
#[test]
fn uncertainty_gives_a_band_and_tempers_the_verdict() {
    let lab = Lab::new();
    let judge = |cut: &str| lab.analyse(&format!("{ONE} --uncertainty stiffness=10% {cut}"));
    let (lower, upper) = judge("").interval("absolute_limit");
    assert!(((lower / 0.618).ln() + 0.196).abs() < 0.06 && ((upper / 0.618).ln() - 0.196).abs() < 0.06);
    for (cut, verdict) in
        [("0.3", "stable"), ("0.6", "uncertain"), ("1", "depends on speed"), ("9 --speed 900", "chatter")]
    {
        assert_eq!(judge(&format!("--width {cut}")).quantity("verdict")["value"], verdict);
    }
}

#[test]
fn a_slow_damped_cut_has_no_limit() {
    let result = Lab::new().analyse(&format!("{ONE} --process-damping 6e5 --diameter 50 --speeds 80,700"));
    assert!(rows(&result)[0][1].is_null() && rows(&result)[1][1].as_f64() > Some(0.618));
    assert!(result.value("stable_up_to") >= 80.0);
}

/// Tests at half the limit of 2000 N/mm² mean 4000. The other workpiece and the bound take no part.
#[test]
fn cutting_tests_give_the_coefficient() {
    let lab = Lab::new();
    lab.write("s/tests.csv", "workpiece,width [mm]\nstiff,0.206\nstiff,0.4635\nstiff,>0.2\nthin,0.1\nthin,0.11\n");
    lab.write(
        "s/study.toml",
        "format = 1\ntitle = 'Synthetic tests'\n\
         [[analysis]]\nid = 'tests'\nkind = 'blim'\ndata = 'tests.csv'\nwidth = 'width'\nfactors = ['workpiece']\n\
         [[analysis]]\nid = 'lobes'\nkind = 'turning-lobes'\nmode = ['150,0.03,2e7']\ntests = 'tests'\n\
         tests-where = 'workpiece=stiff'\n",
    );
    lab.ok("run s --out out");
    let result =
        Analysis(serde_json::from_str::<Value>(&lab.read("out/s/results.json")).unwrap()["analyses"][1].take());
    result.assert("reconciled_ks", 4000.0, 1e-6);
    result.assert("absolute_limit", 0.309, 1e-9);
    assert!(result.warns("censored"));
    lab.edit("s/study.toml", "=stiff", "=none");
    assert!(lab.run("run s --out out").stderr.contains("workpiece=thin"));
}

#[test]
fn what_has_no_limit_is_refused() {
    let lab = Lab::new();
    lab.refuses("turning-lobes --mode 150,3,2e7 --ks 2000", &["between 0 and 1"]);
    lab.refuses("turning-lobes --mode 150,0.03,2e7,90 --ks 2000", &["never negative"]);
    lab.refuses("turning-lobes --mode 150,0.03,2e7", &["--ks"]);
    lab.refuses("turning-lobes --ks 2000", &["--mode"]);
    for (options, phrase) in [
        ("--speeds 0..100", "million"),
        ("--speeds 1..9 --points 99999999", "--points"),
        ("--process-damping 1e5", "--diameter"),
        ("--force-phase 90", "phase"),
        ("--width -1", "above zero"),
        ("--uncertainty damping=10", "50%"),
    ] {
        lab.refuses(&format!("{ONE} {options}"), &[phrase]);
    }
}

#[test]
fn a_band_without_a_file_is_refused_rather_than_ignored() {
    Lab::new().refuses("turning-lobes --mode 150Hz,0.03,2e7N/m --ks 2000MPa --band 100..120", &["--band"]);
}
