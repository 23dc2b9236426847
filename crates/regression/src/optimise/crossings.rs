//! Every point at which a function of one variable has a given value.

use crate::search::{minimum, root};

const STEPS: usize = 2000;

pub(super) struct Crossings {
    pub(super) points: Vec<f64>,
    /// The least and the greatest value of the function.
    pub(super) extremes: [f64; 2],
    pub(super) is_flat: bool,
}

/// Splits the range at the turning points, so that a tangent or a close pair of roots is found too.
/// `None` if the function is nowhere defined.
pub(super) fn crossings(function: &dyn Fn(f64) -> f64, level: f64, (low, high): (f64, f64)) -> Option<Crossings> {
    let at = |step: usize| step as f64 / STEPS as f64;
    let mut knots: Vec<(f64, f64)> =
        (0..=STEPS).map(|step| low * (1.0 - at(step)) + high * at(step)).map(|x| (x, function(x))).collect();
    let mut sizes: Vec<f64> = knots.iter().map(|knot| knot.1.abs()).filter(|size| size.is_finite()).collect();
    sizes.sort_by(f64::total_cmp);
    let rounding = 1e-12 * sizes.get(sizes.len() / 2)?;
    let mut turns = Vec::new();
    for step in 0..=STEPS {
        let (before, here, after) = (knots[step.saturating_sub(1)], knots[step], knots[(step + 1).min(STEPS)]);
        for sign in [1.0, -1.0] {
            if sign * here.1 <= sign * before.1 && sign * here.1 <= sign * after.1 && before.1 != after.1 {
                turns.extend(minimum(|x| sign * function(x), before.0, after.0, 2).map(|(x, y)| (x, sign * y)));
            }
        }
    }
    knots.extend(turns);
    knots.sort_by(|a, b| a.0.total_cmp(&b.0));
    let values = || knots.iter().map(|knot| knot.1).filter(|value| value.is_finite());
    let extremes = [values().reduce(f64::min)?, values().reduce(f64::max)?];
    let is_flat = extremes[1] - extremes[0] <= rounding;

    let miss = |knot: &(f64, f64)| (knot.1 - level).abs();
    let touches = |knot: &(f64, f64)| miss(knot) <= rounding;
    let runs = knots.chunk_by(|a, b| touches(a) && touches(b)).filter(|run| touches(&run[0]));
    let mut points: Vec<f64> =
        runs.filter_map(|run| run.iter().min_by(|a, b| miss(a).total_cmp(&miss(b)))).map(|knot| knot.0).collect();
    for pair in knots.windows(2).filter(|pair| !pair.iter().any(touches)) {
        // The sign also changes across a pole.
        let is_root = |&x: &f64| (function(x) - level).abs() <= 1e6 * rounding;
        points.extend(root(|x| function(x) - level, pair[0].0, pair[1].0).filter(is_root));
    }
    points.sort_by(f64::total_cmp);
    Some(Crossings { points, extremes, is_flat })
}
