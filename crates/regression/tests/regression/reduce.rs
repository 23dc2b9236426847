//! Backward elimination.

use cavaco_regression::FitOptions;
use cavaco_regression::reduce::backward;

use crate::support::{assert_close, table, trial};

/// The p values are from `drop1` in R, printed to seven digits or more.
#[test]
fn terms_go_in_the_order_of_r() {
    let formula = "Ra ~ feed*speed + feed^2 + speed^2".parse().unwrap();
    let (fit, steps) = backward(&formula, &trial(), &FitOptions::default(), &[]).unwrap();
    assert_eq!(steps.iter().map(|step| &*step.term).collect::<Vec<_>>(), ["feed:speed", "speed^2"]);
    assert_close(steps.iter().map(|step| step.p), &[0.3387192, 0.05083787], 2e-7);
    assert_eq!(fit.model().formula().to_string(), "Ra ~ feed + speed + feed^2");
}

/// y = 5ab ± 0.1, so a, b and c do exactly nothing by themselves.
#[test]
fn an_idle_term_stays_while_another_contains_it() {
    let column = |bit: i32| (0..8).map(|run| f64::from(2 * (run >> bit & 1) - 1)).collect::<Vec<_>>();
    let (a, b, c) = (column(0), column(1), column(2));
    let y: Vec<f64> = (0..8).map(|run| a[run] * b[run] * (5.0 + 0.1 * c[run])).collect();
    let data = table(&[("a", &a), ("b", &b), ("c", &c), ("copy", &a), ("y", &y)]);
    let left = |kept: &[&str]| {
        let formula = "y ~ a*b + c + copy".parse().unwrap();
        backward(&formula, &data, &FitOptions::default(), kept).unwrap().0.model().formula().to_string()
    };
    assert_eq!(left(&[]), "y ~ a + b + a:b");
    assert_eq!(left(&["c"]), "y ~ a + b + c + a:b");
}
