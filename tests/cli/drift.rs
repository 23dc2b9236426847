//! `cavaco drift`.

use crate::support::Lab;

const THESIS: &str = "drift data/vilella-1988/roughness-drift.csv --response Ra --along piece --by trial";
/// Synthetic: tool A wears by 10 µm a minute, B by 5, and C has one reading.
const WEAR: &str = "tool,t [s],VB [um],v [m/min]\nA,0,0,200\nA,600,100,200\nA,1200,200,200\nA,2400,400,200\n\
                    B,0,0,150\nB,600,50,150\nB,1200,100,150\nC,0,0,100\n";

/// Vilella's four trials, refitted with numpy, to half of the last digit given here.
#[test]
fn the_thesis_lines_and_lives_are_recomputed() {
    let result = Lab::new().analyse(&format!("{THESIS} --limit 1.5,2,2.5"));
    for (trial, intercept, slope, lives) in [
        (1, 1.0894, 0.02379, [Some(17.26), Some(38.27), Some(59.29)]),
        (2, 1.4737, 0.02468, [Some(1.07), Some(21.33), Some(41.59)]),
        (3, 1.6579, 0.01494, [None, Some(22.90), Some(56.37)]),
        (4, 1.0639, 0.04916, [Some(8.87), Some(19.04), Some(29.21)]),
    ] {
        result.assert(&format!("{trial}.intercept"), intercept, 5e-5);
        result.assert(&format!("{trial}.slope"), slope, 5e-6);
        for (limit, life) in ["1.5", "2", "2.5"].into_iter().zip(lives) {
            let name = format!("{trial}.life.{limit}");
            life.map_or_else(|| assert!(result.quantity(&name).is_null()), |life| result.assert(&name, life, 0.005));
        }
        let jump = result.quantity(&format!("{trial}.jump.position"))["value"].as_f64();
        assert_eq!(jump, (trial == 4).then_some(21.0));
    }
    assert!(["extrapolation", "over-limit", "jump"].iter().all(|kind| result.warns(kind)));
    // The roots of Fieller's equation, by scipy.
    for (name, lower, upper) in [("1.life.2", 35.893941, 41.113468), ("1.single_reading.2", 24.494169, 52.513240)] {
        let found = result.interval(name);
        assert!((found.0 - lower).abs() < 1e-6 && (found.1 - upper).abs() < 1e-6, "{name}: {found:?}");
    }
}

#[test]
fn limits_take_units_and_a_short_test_is_censored() {
    let lab = Lab::new();
    lab.write("wear.csv", WEAR);
    for limit in ["--limit 0.3mm", "--tool-material carbide --operation roughing", "--limit 300 --curve interpolation"]
    {
        let result = lab.analyse(&format!("drift wear.csv --response VB --along t --by tool --speed v {limit}"));
        result.assert("A.life.300", 30.0, 1e-9);
        result.assert("B.observed_life", 20.0, 1e-9);
        assert_eq!(result.quantity("B.censored")["value"], "yes");
        assert!(result.warns("group-failed") && result.warns("censored"));
    }
}

/// Synthetic: a bore that shrinks by 3 µm a piece, so a band of 20 µm lasts six more pieces.
#[test]
fn a_falling_diameter_gets_a_life_and_resets() {
    let lab = Lab::new();
    let rows: String = (1..=20).map(|piece| format!("{piece},{:.3}\n", 30.0 - 0.003 * f64::from(piece))).collect();
    lab.write("bore.csv", format!("piece,d [mm]\n{rows}"));
    let result = lab.analyse("drift bore.csv --response d --along piece --limit 29.95 --band 20um");
    result.assert("life.29.95", 50.0 / 3.0, 1e-6);
    result.assert("offset.resets", 2.0, 0.0);
    result.assert("offset.2.after", 13.0, 0.0);
    result.assert("offset.2.correction", 18.0, 1e-6);
    let upper = lab.analyse("drift bore.csv --response d --along piece --limit 30.05");
    assert!(upper.warns("no-trend") && upper.quantity("life.30.05").is_null());
}

#[test]
fn options_that_do_not_suit_the_data_are_refused() {
    let lab = Lab::new();
    lab.write("wear.csv", WEAR);
    let wear = "drift wear.csv --response VB --along t";
    lab.refuses(&format!("{THESIS} --limit 2min"), &["--limit"]);
    lab.refuses(&format!("{THESIS} --tool-material carbide --operation roughing"), &["--wear"]);
    lab.refuses(&format!("{wear} --tool-material alumina --operation finishing --wear kt"), &["no limit"]);
    lab.refuses(&format!("{wear} --band 20um"), &["--clearance-angle"]);
    lab.refuses(&format!("{wear} --band 20um --clearance-angle 90"), &["45°"]);
    lab.refuses(&format!("{wear} --limit 300 --speed v"), &["changes within one tool"]);
    lab.refuses(&format!("{wear} --where tool=C"), &["2 different"]);
}
