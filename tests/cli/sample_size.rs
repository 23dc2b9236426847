//! `cavaco sample-size`.

use crate::support::Lab;

const ANNEX: &str = r#"sample-size data/vilella-1988/tool-change-times.csv --column "tool change time""#;

/// Vilella's annex, to the digits printed; 17.07 and 5.543 follow from s = 11.843 and t = 2.093.
#[test]
fn the_annex_needs_18_measurements_in_any_unit() {
    let lab = Lab::new();
    for error in ["6s", "0.1min", "6"] {
        let result = lab.analyse(&format!("{ANNEX} --error {error}"));
        result.assert("mean", 92.45, 0.005);
        result.assert("standard_deviation", 11.843, 0.0005);
        result.assert("required_unrounded", 17.07, 0.005);
        result.assert("required", 18.0, 0.0);
        result.assert("achieved_error", 5.543, 0.0005);
    }
}

/// (1.96·10/2)² = 96.04; with the annex's rounded s, its printed 17.06.
#[test]
fn a_standard_deviation_stands_in_for_a_file() {
    let lab = Lab::new();
    lab.analyse("sample-size --standard-deviation 10 --error 2").assert("required", 97.0, 0.0);
    let annex = lab.analyse("sample-size --standard-deviation 11.84s --measurements 20 --error 6s");
    annex.assert("required_unrounded", 17.06, 0.005);
}

#[test]
fn what_cannot_be_computed_is_refused() {
    let lab = Lab::new();
    lab.refuses(&format!("{ANNEX} --error 0"), &["above zero"]);
    lab.refuses(&format!("{ANNEX} --error 1e-9"), &["billion"]);
    lab.refuses(&format!("{ANNEX} --error 6mm"), &["--error"]);
    lab.refuses(&format!("{ANNEX} --error 6 --where measurement=1"), &["at least 2"]);
    lab.refuses("sample-size --error 6", &["--standard-deviation"]);
    lab.write("same.csv", "x\n0.1\n0.1\n0.1\n").refuses("sample-size same.csv --column x --error 1", &["differ"]);
}
