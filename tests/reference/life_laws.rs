//! Life laws on published tool-life tests.

use crate::reference_data;
use crate::support::Lab;

/// ln T = 36.31145 − 4.541196·ln v − 1.595819·ln f by least squares in other software, to the digits recorded.
#[test]
#[ignore = "needs the reference data"]
fn the_lathe_experiment_gives_the_expanded_law() {
    let text = std::fs::read_to_string(reference_data().join("wear/lathe1/lathe1.txt")).unwrap();
    let rows = text.lines().skip(1).map(|line| {
        let coded: Vec<f64> = line.split_whitespace().map(|cell| cell.parse().unwrap()).collect();
        format!("{},{},{}\n", 900.0 + 300.0 * coded[1], 13.0 + 6.0 * coded[0], coded[2])
    });
    let lab = Lab::new();
    lab.write("lathe.csv", "v,f,T\n".to_owned() + &rows.collect::<String>());
    let found = lab.analyse("taylor lathe.csv --speed v --feed f --life T");
    let [n, y, c] = ["n", "y", "c"].map(|name| found.value(&format!("law.expanded.{name}")));
    assert!((1.0 / n - 4.541196).abs() < 5e-7 && (y / n - 1.595819).abs() < 5e-7, "{n} {y}");
    assert!((c.ln() / n - 36.31145).abs() < 5e-6, "{c}");
}

/// Chinchanikar and Choudhury's hard turning, against R's `lm` (to the digits recorded) and `nls`
/// (which stops at about 1e-4). The corner, 0.8 mm and 75°, is an assumption shared by both.
#[test]
#[ignore = "needs the reference data"]
fn hard_turning_ranks_the_laws_as_r_does() {
    let lab = Lab::new();
    lab.write("lives.csv", std::fs::read(reference_data().join("life/chinchanikar2013_tool_life.csv")).unwrap());
    let found = lab.analyse(
        "taylor lives.csv --speed V --feed f --depth d --life life_min --by HRC --nose-radius 0.8 --edge-angle 75",
    );
    for (name, expected, tolerance) in [
        ("35.law.expanded.n", 1.437104, 5e-7),
        ("35.law.expanded.aicc", 1.579790, 5e-7),
        ("35.law.expanded.cross_validation", 0.183457, 5e-7),
        ("35.law.colding.aicc", 13.5477, 1e-3),
        ("35.law.konig_depiereux.aicc", 20.5981, 1e-3),
        ("35.law.konig_depiereux.m", 0.7353, 1e-3),
        ("45.law.expanded.y", 0.356810, 5e-7),
        ("45.law.expanded.z", 0.457888, 5e-7),
        ("45.law.expanded.c", 633.4578, 5e-5),
        ("45.law.colding.k", 7.2208, 1e-3),
        ("45.law.colding.h", -2.4814, 1e-3),
        ("45.law.colding.m", 0.3964, 1e-3),
        ("45.law.colding.n0", 0.7381, 1e-3),
        ("45.law.colding.l", -0.0412, 1e-3),
    ] {
        found.assert(name, expected, tolerance);
    }
    let error = found.quantity("45.law.colding.k")["standard_error"].as_f64().unwrap();
    assert!((error - 0.7604).abs() < 1e-3, "{error}");
    assert_eq!(found.quantity("35.best_law")["value"], "expanded");
}
