//! `drift` on published calibration and wear data.

use crate::reference_data;
use crate::support::{Analysis, Lab};

fn drift(file: &str, options: &str) -> Analysis {
    Lab::new().analyse(&format!("drift \"{}\" {options}", reference_data().join(file).display()))
}

/// Graybill and Iyer's crystal growth, as in Greenwell and Schubert Kabban's paper on investr, to its two decimals.
#[test]
#[ignore = "needs the reference data"]
fn the_crystal_calibration_has_its_published_interval() {
    let result = drift("doe/crystal_calibration.csv", "--response weight --along time --limit 5,8 --confidence 0.9");
    result.assert("life.5", 9.93, 0.005);
    let (lower, upper) = result.interval("life.5");
    assert!((lower - 8.65).abs() < 0.005 && (upper - 11.05).abs() < 0.005, "{lower} to {upper}");
}

/// Agogino and Goebel's milling data: each life lies between the readings on either side of VB 0.45 mm.
#[test]
#[ignore = "needs the reference data"]
fn nasa_lives_lie_between_the_readings_around_the_limit() {
    let options = "--response VB --along time --by case --limit 0.45 --curve three-stage";
    let result = drift("wear/nasa_milling/labels_with_tool_class.csv", options);
    for (case, before, after) in [(2, 59.0, 66.0), (3, 75.0, 81.0), (9, 28.0, 34.0), (11, 72.0, 80.0), (13, 19.0, 22.0)]
    {
        let life = result.value(&format!("{case}.life.0.45"));
        assert!((before..=after).contains(&life), "case {case}: {life}");
    }
    assert!(result.warns("group-failed"), "case 6 has one reading");
}

/// Cutter 1 of the PHM Society's 2010 challenge: the curve's life is within 3% of the readings' own.
#[test]
#[ignore = "needs the reference data"]
fn phm_wear_has_three_stages_and_no_jump() {
    let run =
        |curve| drift("wear/phm2010/c1_wear.csv", &format!("--response flute --along cut --limit 140 --curve {curve}"));
    let (best, seen) = (run("best"), run("interpolation").value("life.140"));
    assert_eq!(best.quantity("curve")["value"], "three-stage");
    best.assert("life.140", seen, 0.03 * seen);
    assert!(!best.warns("jump"));
}
