//! `cavaco surface`, on synthetic data.

use crate::plan::filled;
use crate::support::Lab;

/// Centre points lie 0.05 either side of the function in turn, so the fit is exact and has scatter to test against.
#[test]
fn a_reduced_surface_is_saved_and_predicts_in_natural_units() {
    let lab = Lab::new();
    let plan = "ccd --factor v=100..200m/min --factor f=1..2mm --factor idle=5..6 --centre-points 4 --blocks 2";
    let sign = std::cell::Cell::new(0.05);
    let command = filled(&lab, plan, |x| {
        let at_centre = x[1..] == [150.0, 1.5, 5.5];
        let noise = if at_centre { sign.replace(-sign.get()) } else { 0.0 };
        x[0] + 0.001 * (x[1] - 160.0).powi(2) + 2.0 * x[2] + noise
    });
    let found = lab.analyse(&format!("{command} --reduce --out report"));
    assert_eq!(found.quantity("reduction.model")["value"], "Ra ~ block + v + f + v^2");
    assert!(found.warns("selection") && found.warns("ridge") && found.quantity("nature")["value"] == "rising ridge");
    found.assert("natural.v^2", 0.001, 1e-12);
    let predicted = lab.ok("predict report/models/surface.json v=170 f=1.25").stdout;
    assert!(predicted.contains("4.1"), "{predicted}");
}

#[test]
fn designs_without_a_second_order_are_refused() {
    let lab = Lab::new();
    lab.refuses(
        "surface data/kanenobu-rossi-2004/roughness-factorial.csv --response Ra --factors vf,N",
        &["`vf`", "factorial"],
    );
    lab.write("centre.csv", "a,b,y\n-1,-1,1\n1,-1,2\n-1,1,4\n1,1,3\n0,0,5\n0,0,6\n0,0,5\n");
    lab.refuses("surface centre.csv --response y --factors a,b", &["b^2", "axial"]);
    lab.write("levels.csv", "a,y\n1,1\n2,2\n4,4\n8,3\n");
    lab.refuses("factorial levels.csv --response y --factors a", &["`surface`", "`taguchi`"]);
}
