//! Published response surfaces and orthogonal arrays. Tolerances are half a unit of the last digit given.

use crate::support::{Analysis, Lab};

fn analyse(kind: &str, file: &str, options: &str) -> Analysis {
    Lab::new().analyse(&format!("{kind} \"{}\" {options}", crate::reference_data().join(file).display()))
}

/// Lenth, "Response-surface methods in R, using rsm" (2009).
#[test]
#[ignore = "needs the reference data"]
fn the_chemical_reaction_has_its_maximum() {
    let found = analyse("surface", "doe/rsm_ChemReact.csv", "--response Yield --factors Time,Temp --block Block");
    found.assert("r_squared", 0.9981, 5e-5);
    found.assert("stationary.natural.Time", 86.86148, 5e-6);
    found.assert("stationary.natural.Temp", 176.67190, 5e-6);
    found.assert("coding.Time.half_range", 5.0, 0.0);
    assert_eq!(found.quantity("nature")["value"], "maximum");
}

/// The same paper. The surface slopes along its flat axis, so the ridge rises.
#[test]
#[ignore = "needs the reference data"]
fn the_carbon_monoxide_data_have_a_ridge() {
    let found = analyse("surface", "doe/rsm_codata.csv", "--response y --factors x1,x2");
    found.assert("axis.1.eigenvalue", 0.1868, 5e-5);
    found.assert("axis.2.eigenvalue", -8.8868, 5e-5);
    assert!(found.warns("ridge") && found.quantity("nature")["value"] == "rising ridge");
}

#[test]
#[ignore = "needs the reference data"]
fn the_box_behnken_design_on_aa6082_has_its_coefficients() {
    let found = analyse("surface", "roughness/aa6082_bbd.csv", "--response Ra --factors N,f,d");
    let terms = ["intercept", "N", "f", "d", "N^2", "f^2", "d^2"];
    for (term, value) in terms.into_iter().zip([2.70667, -1.42625, 0.57875, 0.86, 0.96167, 0.13167, 0.53917]) {
        found.assert(&format!("coefficient.{term}"), value, 5e-6);
    }
    found.assert("residual.sum_of_squares", 0.096942, 5e-7);
    assert_eq!(found.quantity("design")["value"], "Box–Behnken");
}

/// Suhail and others (2010).
#[test]
#[ignore = "needs the reference data"]
fn the_l27_has_its_response_table() {
    let found = analyse("taguchi", "doe/suhail2010_L27.csv", "--response Ra --factors speed,feed,depth --goal smaller");
    let levels = [("level.speed[950]", -6.103), ("level.speed[1150]", -4.078), ("level.speed[1400]", -1.383)];
    for (name, value) in
        levels.into_iter().chain([("delta.speed", 4.720), ("delta.feed", 5.023), ("delta.depth", 2.141)])
    {
        found.assert(&format!("sn.{name}"), value, 5e-4);
    }
    found.assert("sn.rank.feed", 1.0, 0.0);
}

/// R² is from `lm` in R.
#[test]
#[ignore = "needs the reference data"]
fn the_2448_rows_on_aisi_12l14_form_a_composite_design() {
    let found = analyse("surface", "roughness/aisi12l14_ccd/data.csv", "--response Ra --factors Vc,f,d");
    found.assert("observations", 2448.0, 0.0);
    found.assert("coding.Vc.half_range", 60.0, 0.0);
    found.assert("r_squared", 0.04500199, 5e-9);
    assert_eq!(found.quantity("design")["value"], "central composite");
}
