//! The optimiser against dense grids and closed forms, on synthetic models.

use cavaco_regression::optimise::{Band, Bound, Expression, Optimum, Problem, Trial};
use cavaco_regression::{Confidence, Dataset, LinearFit, Random, Setting};

type Function<'a> = &'a dyn Fn(&[f64]) -> f64;

fn with_problem<T>(factors: usize, objective: Function, limits: &[Function], ask: impl Fn(Problem) -> T) -> T {
    let evaluate = |_, x: &[f64]| Some(Trial::new(objective(x), limits.iter().map(|limit| limit(x)).collect()));
    ask(Problem::new(&vec![(-1.0, 1.0); factors], 1, &evaluate))
}

fn maximise(factors: usize, objective: Function, limits: &[Function]) -> Option<Optimum> {
    with_problem(factors, objective, limits, |problem| problem.maximise())
}

fn quadratic(factors: usize, random: &mut Random) -> impl Fn(&[f64]) -> f64 + use<> {
    let terms: Vec<f64> = (0..factors * (factors + 1)).map(|_| random.normal()).collect();
    move |x| {
        let (mut sum, mut i) = (0.0, 0);
        while i < factors {
            let (mut slope, mut j) = (terms[i], i);
            while j < factors {
                slope += terms[factors * (i + 1) + j] * x[j];
                j += 1;
            }
            (sum, i) = (sum + slope * x[i], i + 1);
        }
        sum
    }
}

/// The best feasible node of an even grid, and the grid's step.
fn grid_search(factors: usize, objective: Function, limits: &[Function]) -> (Option<f64>, f64) {
    let nodes: usize = [301, 45, 19][factors - 2];
    let (step, mut x, mut best) = (2.0 / (nodes - 1) as f64, vec![0.0; factors], None::<f64>);
    for mut node in 0..nodes.pow(factors as u32) {
        for value in &mut x {
            (*value, node) = ((node % nodes) as f64 * step - 1.0, node / nodes);
        }
        if limits.iter().all(|limit| limit(&x) <= 0.0) {
            best = Some(objective(&x).max(best.unwrap_or(f64::MIN)));
        }
    }
    (best, step)
}

/// A feasible point cannot beat the true optimum, so one that is no worse than every node is as near to
/// it as the grid can tell. 1e-6 covers the optimiser's stopping rule.
#[test]
fn optima_match_a_dense_grid_on_random_quadratics() {
    let (mut corners, mut edges, mut curved, mut slivers) = (0, 0, 0, 0);
    for seed in 0..96 {
        let (factors, family, random) = (2 + seed % 3, seed / 3 % 4, &mut Random::new(seed as u64));
        let [objective, first, second] = [(); 3].map(|()| quadratic(factors, random));
        let (other, wall) = (|x: &[f64]| second(x) + 0.3, |x: &[f64]| -first(x) - 0.004);
        let families: [&[Function]; 4] = [&[], &[&first], &[&first, &other], &[&first, &wall]];
        let limits = families[family];
        let (grid, step) = grid_search(factors, &objective, limits);
        let Some(found) = maximise(factors, &objective, limits) else {
            assert_eq!(grid, None, "seed {seed}");
            continue;
        };
        assert!(found.point.iter().all(|x| x.abs() <= 1.0) && found.converged, "seed {seed}: {found:?}");
        assert!(limits.iter().all(|limit| limit(&found.point) < 1e-8), "seed {seed}");
        assert_eq!(found.objective, objective(&found.point));
        assert!(grid.is_none_or(|grid| found.objective > grid - 1e-6), "seed {seed}: {found:?} against {grid:?}");
        // Without limits a node lies within half a step on each free axis, where the loss is second order.
        assert!(family > 0 || found.objective - grid.unwrap() < 3.0 * step * step, "seed {seed}");
        let at_ends = found.point.iter().filter(|x| x.abs() == 1.0).count();
        corners += usize::from(at_ends == factors);
        edges += usize::from(at_ends > 0 && at_ends < factors && found.binding.is_empty());
        curved += usize::from(family < 3 && !found.binding.is_empty());
        slivers += usize::from(family == 3 && grid.is_some());
    }
    assert!([corners, edges, curved, slivers].iter().all(|&count| count >= 5), "{corners} {edges} {curved} {slivers}");
}

#[test]
fn a_peak_a_saddle_a_thin_ring_and_a_speck_have_their_closed_forms() {
    let peak = maximise(2, &|x| -(x[0] - 0.3).powi(2) - (x[1] + x[0]).powi(2), &[]).unwrap();
    assert!((peak.point[0] - 0.3).abs() < 1e-6 && (peak.point[1] + 0.3).abs() < 1e-6);
    let saddle = maximise(2, &|x| x[0] * x[0] - x[1] * x[1], &[]).unwrap();
    assert!(saddle.point[0].abs() == 1.0 && saddle.point[1].abs() < 1e-3 && (saddle.objective - 1.0).abs() < 1e-6);
    let radius = |x: &[f64]| x.iter().map(|x| x * x).sum::<f64>().sqrt();
    let ring = maximise(4, &|x| x.iter().sum(), &[&|x| radius(x) - 0.8, &|x| 0.79999 - radius(x)]).unwrap();
    assert!((ring.objective - 1.6).abs() < 1e-7 && ring.binding == [0], "{ring:?}");
    let speck = maximise(3, &|x| x[0], &[&|x| x.iter().map(|x| (x - 0.4).powi(2)).sum::<f64>() - 1e-4]).unwrap();
    assert!((speck.objective - 0.41).abs() < 1e-6, "{speck:?}");
}

#[test]
fn a_conflict_is_minimal_and_says_what_to_relax() {
    let limits: [Function; 4] = [&|x| x[0] + x[1] - 0.5, &|x| x[0] - 0.9, &|x| 0.5 - x[0], &|x| 0.25 - x[1]];
    let conflict = with_problem(2, &|_| 0.0, &limits, |problem| problem.conflict()).unwrap();
    assert!(conflict.limits == [0, 2, 3] && conflict.alone[1].is_none());
    assert!(conflict.limits.iter().all(|&limit| (conflict.alone[limit].unwrap() - 0.25).abs() < 1e-7));
    assert_eq!(with_problem(2, &|_| 0.0, &limits[..3], |problem| problem.conflict()), None);

    let both = with_problem(2, &|_| 0.0, &[&|x| 1.5 - x[0], &|x| x[1] + 3.0], |problem| problem.conflict()).unwrap();
    assert_eq!((both.limits.len(), both.alone, both.together), (1, vec![None, None], vec![0.5, 2.0]));
}

/// ln y = (x − 1.2345)², exactly. A tangent is flat, so doubles place it to about half their digits.
#[test]
fn every_solution_is_found_a_tangent_too() {
    let xs = vec![0.0, 1.0, 2.0, 3.0];
    let ys = xs.iter().map(|x: &f64| (x - 1.2345).powi(2).exp()).collect();
    let data = Dataset::new().with_numbers("x", xs).with_numbers("y", ys);
    let fit = LinearFit::new(&"log(y) ~ x + x^2".parse().unwrap(), &data).unwrap();
    let band = Band::new(fit.model(), Bound::Confidence, Confidence::default()).unwrap();
    let solve = |target: f64| band.solve(&[Setting::Number(0.0)], 0, (0.0, 3.0), target).unwrap();
    let cases: [(f64, &[f64]); 5] =
        [(1.0, &[-1.0, 1.0]), (1e-8, &[-1e-4, 1e-4]), (0.0, &[0.0]), (2.25, &[1.5]), (-0.001, &[])];
    for (logarithm, offsets) in cases {
        let found = solve(logarithm.exp()).solutions;
        assert_eq!(found.len(), offsets.len(), "{found:?}");
        assert!(found.iter().zip(offsets).all(|(it, offset)| (it.value - 1.2345 - offset).abs() < 1e-7), "{found:?}");
    }
    let none = solve(-1.0);
    assert!(none.solutions.is_empty() && (none.reachable.0 - 1.0).abs() < 1e-12);
    assert!((none.reachable.1.ln() - 1.7655f64.powi(2)).abs() < 1e-12);
}

#[test]
fn expressions_follow_the_rules_of_arithmetic() {
    let value = |text: &str| text.parse::<Expression>().unwrap().value(&|name| [3.0, 4.0][name]);
    for (text, expected) in
        [("-a^2", -9.0), ("2^a^2", 512.0), ("a-b-1", -2.0), ("1.2e1/a/b", 1.0), (" sqrt(a*a + `b c`^2) ", 5.0)]
    {
        assert_eq!(value(text), Some(expected), "{text}");
    }
    assert_eq!(value("log(-a)"), None);
    for text in ["", "a b", "(a", "a*", "sin(a)", "`a", "1e999", &"(".repeat(5000)] {
        assert!(text.parse::<Expression>().is_err(), "{text}");
    }
}
