//! `cavaco modal`.

use std::f64::consts::TAU;

use crate::support::{Analysis, Lab};

const TAP: &str = "data/artioli-1975/tap";

/// One mode of 1,000 Hz, 0.03 and 2e7 N/m, as frequency, real and imaginary part, times `factor`(ω).
fn response(factor: fn(f64) -> f64) -> String {
    let line = |hz: f64| {
        let (spring, damper) = (1.0 - (hz / 1e3).powi(2), 0.06 * hz / 1e3);
        let size = factor(TAU * hz) / 2e7 / (spring * spring + damper * damper);
        format!("{hz}\t{:e}\t{:e}\n", size * spring, -size * damper)
    };
    (0..2000).map(|step| line(2.0 * f64::from(step))).collect()
}

#[track_caller]
fn assert_the_mode(found: &Analysis, tolerance: f64) {
    found.assert("modes", 1.0, 0.0);
    for (name, truth) in [("frequency", 1e3), ("damping", 0.03), ("stiffness", 2e7)] {
        found.assert(&format!("mode.1.{name}"), truth, tolerance * truth);
    }
}

#[test]
fn a_headerless_file_gives_its_mode_whatever_its_type_or_sign() {
    let lab = Lab::new();
    lab.write("x.txt", response(|_| 1.0)).write("a.txt", response(|omega| omega * omega / 9.80665));
    let found = lab.analyse("modal x.txt --band 500..3500");
    assert_the_mode(&found, 1e-6);
    // G_min = −1/(4kζ(1 + ζ)); the grid of 2 Hz misses it by under 0.1%.
    found.assert("g_min", -1e6 / (4.0 * 2e7 * 0.03 * 1.03), 4e-4);
    assert!(found.warns("assumption") && !found.warns("unsafe-limit"));
    let reversed = lab.analyse("modal a.txt --response-unit g/N");
    assert_the_mode(&reversed, 1e-6);
    assert!(reversed.warns("axes-mismatch") && !reversed.warns("assumption"));
}

/// The velocity after an impulse of one sample is known in closed form; sampling it aliases by under 1%.
#[test]
fn hammer_records_in_several_files_are_averaged() {
    let (lab, omega, rate) = (Lab::new(), TAU * 1e3, 5e4);
    let record = |hits: &[(u32, f64)]| {
        let line = |at: u32| {
            let ringing = hits.iter().filter(|(start, _)| at >= *start).map(|(start, force)| {
                let (time, damped) = (f64::from(at - start) / rate, omega * (1.0 - 0.03_f64.powi(2)).sqrt());
                let swing = (damped * time).cos() - 0.03 * omega / damped * (damped * time).sin();
                force / rate * omega * omega / 2e7
                    * (-0.03 * omega * time).exp()
                    * if at == *start { 0.5 } else { swing }
            });
            let force: f64 = hits.iter().filter(|(start, _)| at == *start).map(|(_, force)| force).sum();
            format!("{},{:e},{force}\n", f64::from(at) / rate, 1e3 * ringing.sum::<f64>())
        };
        "time [s],v [mm/s],F [N]\n".to_owned() + &(0..5000).map(line).collect::<String>()
    };
    lab.write("1.csv", record(&[(50, 100.0)])).write("2.csv", record(&[(70, 80.0)]));
    lab.write("3.csv", record(&[(50, 100.0), (400, 30.0)]));
    let found = lab.analyse("modal 1.csv --with 2.csv,3.csv --band 500..2000");
    assert_the_mode(&found, 0.01);
    found.assert("hits_used", 2.0, 0.0);
    assert!(found.warns("rejected-hit") && found.value("mode.1.coherence") > 0.999);
    lab.refuses("modal 3.csv", &["every hit was rejected: double hit"]);
}

/// The generator's truth lies within every 99.9% interval, and those are narrow.
#[test]
fn the_bundled_taps_give_modes_and_directions() {
    let line =
        format!("modal {TAP}-0deg.csv --with {TAP}-45deg.csv,{TAP}-90deg.csv --angles 0,45,90 --confidence 0.999");
    let found = Lab::new().analyse(&line);
    found.assert("modes", 2.0, 0.0);
    for (number, truth) in [(1, [120.0, 0.04, 3e7, 30.0]), (2, [180.0, 0.03, 4.5e7, -60.0_f64])] {
        for (name, truth) in ["frequency", "damping", "stiffness", "direction"].into_iter().zip(truth) {
            let (lower, upper) = found.interval(&format!("mode.{number}.{name}"));
            assert!(lower < truth && truth < upper && upper - lower < 0.1 * truth.abs(), "{name}: {lower} to {upper}");
        }
    }
}

#[test]
fn bad_input_is_refused() {
    let lab = Lab::new();
    lab.write("x.txt", response(|_| 1.0)).write("unsorted.txt", response(|_| 1.0).replace("\n10\t", "\n5\t"));
    lab.refuses("modal unsorted.txt", &["below the frequency before"]);
    lab.refuses("modal x.txt --band 2000..3000", &["no mode between"]);
    lab.refuses("modal x.txt --band 8000..9000", &["fewer than three"]);
    lab.refuses("modal x.txt --response-type jerk", &["not a response type"]);
    lab.refuses("modal x.txt --modes 0", &["from 1 to 20"]);
    lab.refuses("modal x.txt --exponential-window 0", &["above zero"]);
    lab.refuses("modal x.txt --angles 0,45,90", &["three direct receptances"]);
    lab.refuses("modal x.txt --with x.txt,x.txt --angles 0,90,180", &["one line"]);
    lab.refuses("modal x.txt --with x.txt", &["only hammer records"]);
}

/// A static compliance of 1 µm/N outweighs the mode's trough of −0.4 µm/N.
#[test]
fn a_real_part_that_is_never_negative_gives_no_trough() {
    let lifted = |line: &str| {
        let cells: Vec<f64> = line.split('\t').map(|cell| cell.parse().unwrap()).collect();
        format!("{}\t{:e}\t{:e}\n", cells[0], cells[1] + 1e-6, cells[2])
    };
    let lab = Lab::new();
    let found = lab.write("x.txt", response(|_| 1.0).lines().map(lifted).collect::<String>()).analyse("modal x.txt");
    assert!(found.warns("not-computed") && found.quantity("g_min").is_null());
}
