//! The search against closed forms and a dense grid.

use cavaco_regression::Random;

use super::limit::{Gauge, Limit, Point};
use super::search::Plane;

fn gauge(read: impl Fn(Point) -> f64 + Send + Sync + 'static) -> Gauge {
    Gauge::new(("", "", ""), read)
}

fn plane<'a>(limits: &'a [Limit], stable_depth: &'a (dyn Fn(f64) -> f64 + Sync)) -> Plane<'a> {
    Plane::new(limits, ((100.0, 1100.0), 101), (1.0, 9.0), stable_depth)
}

fn removal(point: Point) -> f64 {
    -point.speed * point.size
}

/// With power as N·s^0.75, the most N·s lies at the largest s. The last step is 10/2²⁴ rpm.
#[test]
fn a_power_limited_corner_is_found_off_the_grid() {
    let limits = [gauge(|it| it.speed * it.size.powf(0.75)).at_most(2000.0), gauge(|it| it.size).at_most(6.1)];
    let best = plane(&limits, &|_| f64::INFINITY).best(&removal).expect("an allowed point");
    assert!((best.speed - 2000.0 / 6.1_f64.powf(0.75)).abs() < 1e-5 && (best.size - 6.1).abs() < 1e-7, "{best:?}");
}

/// Taylor: cost is least where T = (x − 1)·(tft + K/S). A smooth minimum is located to about √ε.
#[test]
fn the_least_cost_is_at_taylors_speed() {
    let cost = |it: Point| (1.0 + 8.0 / (900.0 / it.speed).powi(4)) / (it.speed * it.size);
    let best = plane(&[], &|_| f64::INFINITY).best(&cost).expect("an allowed point");
    assert!((best.speed - 900.0 / 24_f64.powf(0.25)).abs() < 1e-4 && best.size == 9.0, "{best:?}");
}

#[test]
fn a_region_between_the_lines_of_the_grid_is_found() {
    let (speed, size) = (gauge(|it| it.speed), gauge(|it| it.size));
    let limits = [speed.at_least(503.0), speed.at_most(503.5), size.at_least(4.01), size.at_most(4.02)];
    let best = plane(&limits, &|_| f64::INFINITY).best(&removal).expect("an allowed point");
    assert!((best.speed - 503.5).abs() < 1e-5 && (best.size - 4.02).abs() < 1e-9, "{best:?}");
}

/// N ≥ 600 and s ≥ 4 need N·s = 2400; the limit of 8 on s takes no part.
#[test]
fn a_conflict_is_minimal_and_says_what_would_do() {
    let (speed, size, power) = (gauge(|it| it.speed), gauge(|it| it.size), gauge(|it| it.speed * it.size));
    let limits = [speed.at_least(600.0), size.at_most(8.0), size.at_least(4.0), power.at_most(2000.0)];
    let plane = plane(&limits, &|_| f64::INFINITY);
    assert_eq!(plane.best(&removal), None);
    let conflict = plane.conflict();
    assert_eq!(conflict.iter().map(|it| it.limit).collect::<Vec<_>>(), [0, 2, 3]);
    for (relaxation, expected) in conflict.iter().zip([500.0, 2000.0 / 600.0, 2400.0]) {
        assert!(relaxation.suffices && relaxation.needed.is_some_and(|it| (it / expected - 1.0).abs() < 1e-7));
    }
}

/// The lobes are a saw, each tooth of which ends in a cliff.
#[test]
fn no_point_of_a_dense_grid_beats_the_optimum() {
    let mut random = Random::new(8);
    for case in 0..25 {
        let [period, rise, power, exponent, x, y] = [(); 6].map(|()| random.uniform());
        let lobes = move |speed: f64| 1.5 + (2.0 + 6.0 * rise) * (speed / (90.0 + 200.0 * period)).fract();
        let limits = [
            gauge(|it| it.size / it.stable_depth).at_most(1.0),
            gauge(move |it| it.speed * it.size.powf(0.5 + exponent)).at_most(1000.0 + 5000.0 * power),
            gauge(move |it| (it.speed / 1000.0 - x).hypot(it.size / 9.0 - y)).at_least(0.2),
        ];
        let bowl = |it: Point| 1.0 + (it.speed / 1000.0 - y).powi(2) + (it.size / 9.0 - x).powi(2);
        let at = |speed, size| Point { speed, size, stable_depth: lobes(speed) };
        let is_allowed = |point: &Point| limits.iter().all(|limit| limit.excess(*point) <= 0.0);
        let grid = (0..=400).flat_map(|i| (0..=200).map(move |j| (f64::from(i), f64::from(j))));
        let allowed: Vec<Point> = grid.map(|(i, j)| at(100.0 + 2.5 * i, 1.0 + 0.04 * j)).filter(is_allowed).collect();
        let plane = plane(&limits, &lobes);
        for objective in [&removal as &(dyn Fn(Point) -> f64 + Sync), &bowl] {
            let best = plane.best(objective).expect("an allowed point");
            let dense = allowed.iter().copied().map(objective).fold(f64::INFINITY, f64::min);
            assert!(is_allowed(&at(best.speed, best.size)), "case {case}");
            // Ties are broken in the ninth digit.
            assert!(objective(best) <= dense + 1e-8 * dense.abs(), "case {case}: {best:?} against {dense}");
        }
    }
}
