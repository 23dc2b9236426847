//! The search against closed forms and a dense grid.

use cavaco_regression::Random;

use super::limit::{Limit, Quantity};
use super::search::{Constraints, Point, Search};
use crate::parameter::Range;

/// Limits on any functions of the point.
struct Functions {
    limits: Vec<Limit>,
    values: Vec<Box<dyn Fn(Point) -> f64 + Sync>>,
    stable_depth: Box<dyn Fn(f64) -> f64 + Sync>,
}

impl Constraints for Functions {
    fn limits(&self) -> &[Limit] {
        &self.limits
    }

    fn value(&self, limit: usize, point: Point) -> Option<f64> {
        Some(self.values[limit](point))
    }

    fn stable_depth(&self, speed: f64) -> f64 {
        (self.stable_depth)(speed)
    }
}

impl Functions {
    fn none() -> Self {
        Self { limits: Vec::new(), values: Vec::new(), stable_depth: Box::new(|_| f64::INFINITY) }
    }

    fn at_most(self, bound: f64, value: impl Fn(Point) -> f64 + Sync + 'static) -> Self {
        self.with(Limit::at_most(Quantity::Cost, bound), value)
    }

    fn at_least(self, bound: f64, value: impl Fn(Point) -> f64 + Sync + 'static) -> Self {
        self.with(Limit::at_least(Quantity::Cost, bound), value)
    }

    fn with(mut self, limit: Limit, value: impl Fn(Point) -> f64 + Sync + 'static) -> Self {
        self.limits.push(limit);
        self.values.push(Box::new(value));
        self
    }

    fn search(&self) -> Search<'_, Self> {
        Search::new(self, Range::new(100.0, 1100.0), 101, Range::new(1.0, 9.0))
    }
}

fn speed(point: Point) -> f64 {
    point.speed
}

fn size(point: Point) -> f64 {
    point.size
}

fn removal(point: Point) -> f64 {
    -point.speed * point.size
}

/// With power as N·s^0.75, the most N·s lies at the largest s. The last step is 10/2²⁴ rpm.
#[test]
fn a_power_limited_corner_is_found_off_the_grid() {
    let limits = Functions::none().at_most(2000.0, |it| it.speed * it.size.powf(0.75)).at_most(6.1, size);
    let best = limits.search().best(&removal).expect("an allowed point");
    assert!((best.speed - 2000.0 / 6.1_f64.powf(0.75)).abs() < 1e-5 && (best.size - 6.1).abs() < 1e-7, "{best:?}");
}

/// Taylor: cost is least where T = (x − 1)·(tft + K/S). A smooth minimum is located to about √ε.
#[test]
fn the_least_cost_is_at_taylors_speed() {
    let cost = |it: Point| (1.0 + 8.0 / (900.0 / it.speed).powi(4)) / (it.speed * it.size);
    let best = Functions::none().search().best(&cost).expect("an allowed point");
    assert!((best.speed - 900.0 / 24_f64.powf(0.25)).abs() < 1e-4 && best.size == 9.0, "{best:?}");
}

#[test]
fn a_region_between_the_lines_of_the_grid_is_found() {
    let limits =
        Functions::none().at_least(503.0, speed).at_most(503.5, speed).at_least(4.01, size).at_most(4.02, size);
    let best = limits.search().best(&removal).expect("an allowed point");
    assert!((best.speed - 503.5).abs() < 1e-5 && (best.size - 4.02).abs() < 1e-9, "{best:?}");
}

/// N ≥ 600 and s ≥ 4 need N·s = 2400; the limit of 8 on s takes no part.
#[test]
fn a_conflict_is_minimal_and_says_what_would_do() {
    let power = |point: Point| point.speed * point.size;
    let limits = Functions::none().at_least(600.0, speed).at_most(8.0, size).at_least(4.0, size).at_most(2000.0, power);
    let search = limits.search();
    assert_eq!(search.best(&removal), None);
    let conflict = search.conflict();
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
        let limits = Functions { stable_depth: Box::new(lobes), ..Functions::none() }
            .at_most(1.0, |it| it.size / it.stable_depth)
            .at_most(1000.0 + 5000.0 * power, move |it| it.speed * it.size.powf(0.5 + exponent))
            .at_least(0.2, move |it| (it.speed / 1000.0 - x).hypot(it.size / 9.0 - y));
        let bowl = |it: Point| 1.0 + (it.speed / 1000.0 - y).powi(2) + (it.size / 9.0 - x).powi(2);
        let at = |speed, size| Point { speed, size, stable_depth: lobes(speed) };
        let is_allowed = |point: &Point| (0..3).all(|limit| limits.excess(limit, *point) <= 0.0);
        let grid = (0..=400).flat_map(|i| (0..=200).map(move |j| (f64::from(i), f64::from(j))));
        let allowed: Vec<Point> = grid.map(|(i, j)| at(100.0 + 2.5 * i, 1.0 + 0.04 * j)).filter(is_allowed).collect();
        let search = limits.search();
        for objective in [&removal as &(dyn Fn(Point) -> f64 + Sync), &bowl] {
            let best = search.best(objective).expect("an allowed point");
            let dense = allowed.iter().copied().map(objective).fold(f64::INFINITY, f64::min);
            assert!(is_allowed(&at(best.speed, best.size)), "case {case}");
            // Ties are broken in the ninth digit.
            assert!(objective(best) <= dense + 1e-8 * dense.abs(), "case {case}: {best:?} against {dense}");
        }
    }
}
