//! `cavaco coefficients`.

use std::f64::consts::PI;

use crate::support::{Analysis, Lab};

const NAMES: [&str; 6] = ["ktc", "krc", "kac", "kte", "kre", "kae"];
const CUT: &str = "--teeth 3 --depth 2mm --entry 0deg --exit 90deg";
const TRACES: &str = "coefficients data/synthetic-forces/cuts.csv --teeth 3 --depth 3mm --entry 0deg --exit 90deg";

/// Synthetic means of `CUT` for 800, 300, 100, 20, 25 and 4, integrated by hand from 0° to 90°.
fn means(header: &str, feed_scale: f64) -> String {
    let row = |feed: f64| {
        let x = -feed * (800.0 / 2.0 + 300.0 * PI / 4.0) - 20.0 - 25.0;
        let y = feed * (800.0 * PI / 4.0 - 300.0 / 2.0) + 20.0 - 25.0;
        let [x, y, z] = [x, y, feed * 100.0 + 4.0 * PI / 2.0].map(|force| force * 3.0 / PI);
        format!("{},{x},{y},{z}\n", feed * feed_scale)
    };
    format!("{header}\n{}", [0.05, 0.1, 0.15, 0.2].map(row).concat())
}

#[test]
fn means_against_feed_or_feed_rate_give_the_six() {
    let lab = Lab::new();
    lab.write("fz.csv", means("fz,Fx,Fy,Fz", 1.0)).write("vf.csv", means("vf,Fx,Fy,Fz", 3000.0));
    for input in ["fz.csv", "vf.csv --speed 1000"] {
        let result = lab.analyse(&format!("coefficients {input} {CUT}"));
        NAMES
            .iter()
            .zip([800.0, 300.0, 100.0, 20.0, 25.0, 4.0])
            .for_each(|(name, truth)| result.assert(name, truth, 1e-8));
    }
    lab.refuses(&format!("coefficients vf.csv {CUT}"), &["--speed"]);
}

#[test]
fn the_feed_and_the_axial_force_never_stand_in_for_each_other() {
    let lab = Lab::new();
    lab.write("a.csv", means("s,Fx,Fy,Fz", 1.0))
        .refuses(&format!("coefficients a.csv {CUT}"), &["no feed column `fz`"]);
    lab.write("b.csv", means("fz,Fx,Fy,s", 1.0))
        .refuses(&format!("coefficients b.csv {CUT}"), &["no force column `Fz`"]);
}

/// The truth is the generator's. Its 4 N of noise leaves about 0.2 N in a mean, so standard errors near
/// 4 N/mm² and 0.2 N/mm: the tolerances are three to four of them.
#[test]
fn the_bundled_study_recovers_its_generator_and_feeds_a_prediction() {
    let lab = Lab::new();
    lab.ok("run data/synthetic-forces --out out");
    let study: serde_json::Value = serde_json::from_str(&lab.read("out/synthetic-forces/results.json")).expect("JSON");
    let analyses = &study["analyses"];
    let (identified, slot) = (Analysis(analyses[0].clone()), Analysis(analyses[1].clone()));
    for (i, truth) in [1800.0, 650.0, 320.0, 24.0, 32.0, 6.0].into_iter().enumerate() {
        identified.assert(NAMES[i], truth, if i < 3 { 12.0 } else { 0.8 });
    }
    identified.assert("trace.3.speed", 1488.0, 0.5);
    assert_eq!(identified.0["warnings"], serde_json::json!([]));
    // In a slot, Fy = z·ap·(Ktc·fz/4 + Kte/π).
    slot.assert("mean.fy", 18.0 * (identified.value("ktc") * 0.02 + identified.value("kte") / PI), 1e-6);
}

#[test]
fn wrong_axes_get_the_mapping_that_mends_them() {
    let lab = Lab::new();
    for axes in ["", "--axes x=-Fx,z=-Fz"] {
        let result = lab.analyse(&format!("{TRACES} {axes}"));
        assert!(result.warns("axes-mismatch") && result.warns("not-computed"));
        assert_eq!(result.quantity("suggested_axes")["value"], "x=Fy,y=Fx,z=-Fz");
        result.assert("trace.1.speed", 1488.0, 0.5);
    }
}

#[test]
fn windows_come_from_a_flag_or_a_column_and_each_trace_is_an_input() {
    let lab = Lab::new();
    let rows = "fz,file,window\n0.04,traces/fz-040.csv,0.4..0.7\n0.12,traces/fz-120.csv,\n";
    let json =
        lab.write("data/synthetic-forces/cuts.csv", rows).json(&format!("{TRACES} --window 0.5s..0.8s --unit Fz=N"));
    assert!(json.to_string().contains("fz-120.csv") && json.to_string().matches("\"sha256\"").count() == 3);
    let result = Analysis(json["analyses"][0].clone());
    result.assert("trace.1.from", 0.4, 1e-9);
    result.assert("trace.2.from", 0.5, 1e-9);
    lab.refuses(&format!("{TRACES} --window 8s..8.5s"), &["fz-120.csv", "not inside"]);
}

/// Four times the feed gives twice the force: mc = 0.5, kc1.1 = 1500; 2400 N at 2 m/s is 4.8 kW.
#[test]
fn turning_gives_kienzle_and_the_power() {
    let lab = Lab::new();
    lab.write("t.csv", "f [mm/rev],ap [mm],Fc [N]\n0.04,2,600\n0.16,1,600\n0.64,2,2400\n");
    let result = lab.analyse("coefficients t.csv --operation turning --cutting-speed 120");
    result.assert("kc11", 1500.0, 1e-8);
    result.assert("mc", 0.5, 1e-12);
    result.assert("power", 4.8, 1e-10);
}

#[test]
fn what_cannot_be_identified_is_refused() {
    let lab = Lab::new();
    lab.write("m.csv", means("fz,Fx,Fy,Fz", 1.0));
    let cases = [
        (&*format!("{CUT} --where fz=0.1"), "single feed"),
        (&*format!("{CUT} --axes x=Fy"), "twice"),
        (&*format!("{CUT} --window 1..2"), "only to traces"),
        ("--teeth 0 --depth 2 --entry 0 --exit 90", "--teeth"),
        ("--teeth 3 --depth 2 --entry 90 --exit 10", "exit"),
        ("--teeth 3 --depth 2 --entry 0 --exit 0.01", "too narrow"),
    ];
    for (options, phrase) in cases {
        lab.refuses(&format!("coefficients m.csv {options}"), &[phrase]);
    }
}
