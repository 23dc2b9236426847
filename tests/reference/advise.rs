//! Advice on a published response surface.

use crate::reference_data;
use crate::support::Lab;

/// R's `lm` on a grid of 151 × 201 × 201 settings gives f·d = 473 × 0.462 at best. The optimum can be no
/// lower, and is allowed one step of f and of d (1.5 and 0.002) more.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn the_optimum_of_a_box_behnken_surface_matches_a_grid_in_r() {
    let file = reference_data().join("roughness/aa6082_bbd.csv");
    let model = "Ra ~ N + f + d + N:f + N:d + f:d + N^2 + f^2 + d^2";
    let line = format!(r#"advise "{}" --model "{model}" --maximise f*d --limit Ra<=3"#, file.display());
    let found = Lab::new().analyse(&line);
    assert!((473.0 * 0.462..474.5 * 0.464).contains(&found.value("objective")), "{}", found.value("objective"));
    found.assert("optimum.predicted.Ra", 3.0, 1e-8);
}
