//! Second-order surfaces, on synthetic data.

use cavaco_regression::Random;
use cavaco_regression::surface::{Design, Nature, SurfaceFit, SurfaceOptions};

use crate::support::{AS_R, assert_close, table};

/// R: `lm` with `contr.sum` for the blocks, `eigen`, a second `lm` on the rotated factors for the eigenvalues'
/// standard errors, and central differences (good to 1e-8) for that of the stationary point.
#[test]
fn a_blocked_composite_design_agrees_with_r() {
    let data = table(&[
        ("v", &[150., 250., 150., 250., 200., 200., 125., 275., 200., 200., 200., 200.]),
        ("f", &[0.1, 0.1, 0.3, 0.3, 0.2, 0.2, 0.2, 0.2, 0.05, 0.35, 0.2, 0.2]),
        ("day", &[1., 1., 1., 1., 1., 1., 2., 2., 2., 2., 2., 2.]),
        ("y", &[5.1, 3.4, 4.2, 4.1, 2.0, 2.2, 6.0, 4.6, 5.3, 5.0, 2.9, 2.6]),
    ]);
    let mut options = SurfaceOptions::default();
    options.block = Some("day".into());
    let fit = SurfaceFit::new(&data, "y", &["v", "f"], &options).unwrap();
    assert!(matches!(fit.design(), Design::CentralComposite { farthest, .. } if (farthest - 1.5).abs() < 1e-12));
    assert_close([fit.coefficients()[0].estimate.value], &[2.422931034482759], AS_R);
    assert_close(fit.axes().iter().map(|it| it.eigenvalue.value), &[1.2806897854927, 0.875172283472818], AS_R);
    assert_close(fit.axes().iter().map(|it| it.eigenvalue.standard_error), &[0.0476454178912181; 2], AS_R);
    let point = fit.stationary_point().unwrap();
    assert_close(point.natural.iter().map(|it| it.value), &[210.349345703769, 0.199697291244855], AS_R);
    assert_close([point.natural[0].standard_error], &[1.11084835469305], 1e-7);
    let ends = point.prediction.mean.interval.unwrap();
    assert_close([ends.lower, ends.upper], &[2.21641587481828, 2.53470721085482], AS_R);
    assert!(point.is_inside && fit.nature() == Nature::Minimum);
}

/// A 3² run twice, 0.05 above and below the function: the fit is the function, with scatter to test against.
fn fitted(function: impl Fn(f64, f64) -> f64) -> SurfaceFit {
    let level = |step: i32| (0..18).map(|run| f64::from(run / step % 3 - 1)).collect::<Vec<_>>();
    let (a, b) = (level(1), level(3));
    let y: Vec<f64> = (0..18).map(|run| function(a[run], b[run]) + if run < 9 { 0.05 } else { -0.05 }).collect();
    SurfaceFit::new(&table(&[("a", &a), ("b", &b), ("y", &y)]), "y", &["a", "b"], &SurfaceOptions::default())
        .expect("a fit")
}

#[test]
fn every_shape_is_named() {
    assert_eq!(fitted(|a, b| a - a * a - 2.0 * b * b).nature(), Nature::Maximum);
    assert_eq!(fitted(|a, b| a * b).nature(), Nature::Saddle);
    assert_eq!(fitted(|a, b| (a + b - 0.3).powi(2) + 0.01 * a * a).nature(), Nature::StationaryRidge);
    assert_eq!(fitted(|a, b| a + b).nature(), Nature::NoClearCurvature);
    let ridge = fitted(|a, b| a - b - (a + b).powi(2));
    assert!(ridge.nature() == Nature::RisingRidge && ridge.stationary_point().is_none());
    assert!(!fitted(|a, b| (a - 3.0).powi(2) + b * b).stationary_point().unwrap().is_inside);
}

/// 20,000 points on the circle miss its extreme by under 1e-6. Every fourth surface has no slope, the hard case.
#[test]
fn the_ridge_path_agrees_with_a_search_round_the_circle() {
    let mut random = Random::new(8);
    for case in 0..24 {
        let c: [f64; 5] = std::array::from_fn(|term| if term < 2 && case % 4 == 0 { 0.0 } else { random.normal() });
        let function = |a: f64, b: f64| c[0] * a + c[1] * b + c[2] * a * a + c[3] * b * b + c[4] * a * b;
        let fit = fitted(function);
        for (sign, found) in [(1.0, fit.highest_at(0.8)), (-1.0, fit.lowest_at(0.8))] {
            let angles = (0..20_000).map(|step| f64::from(step) * std::f64::consts::TAU / 20_000.0);
            let best = angles.map(|it| sign * function(0.8 * it.cos(), 0.8 * it.sin())).fold(f64::MIN, f64::max);
            assert!((sign * found.unwrap().prediction.mean.value - best).abs() < 1e-6, "case {case}");
        }
    }
}
