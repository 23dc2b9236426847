//! The nearest constrained maximum in the unit cube.
//!
//! A function gives the objective f and then the excesses g, all of a size near 1. Each round minimises
//! −f + Σ max(0, λ + ρg)²/2ρ by damped Newton steps inside the cube, and then sets λ to max(0, λ + ρg).

use nalgebra::{DMatrix, DVector};

/// The excess that is put down to rounding.
pub(super) const FEASIBLE: f64 = 1e-9;
/// The step of the finite differences.
const STEP: f64 = 1e-4;

type Function<'a> = dyn Fn(&[f64]) -> Option<Vec<f64>> + 'a;
type Derivatives = (DVector<f64>, DMatrix<f64>);

pub(super) struct Summit {
    pub(super) shares: Vec<f64>,
    pub(super) values: Vec<f64>,
    pub(super) converged: bool,
}

/// The greatest excess, or zero.
pub(super) fn violation(values: &[f64]) -> f64 {
    values.iter().skip(1).copied().fold(0.0, f64::max)
}

struct Lagrangian {
    multipliers: Vec<f64>,
    stiffness: f64,
}

pub(super) fn climb(function: &Function, start: &[f64]) -> Option<Summit> {
    let mut at = Summit { shares: start.to_vec(), values: function(start)?, converged: start.is_empty() };
    if start.is_empty() {
        return Some(at);
    }
    let mut lagrangian = Lagrangian { multipliers: vec![0.0; at.values.len() - 1], stiffness: 300.0 };
    let mut previous = f64::INFINITY;
    for _ in 0..30 {
        lagrangian.descend(function, &mut at);
        let pulls = lagrangian.pulls(&at.values);
        let changes = pulls.iter().zip(&lagrangian.multipliers).map(|(new, old)| (new - old).abs());
        let error = changes.fold(0.0, f64::max) / lagrangian.stiffness;
        let is_slow = error > previous / 10.0;
        if error <= FEASIBLE / 2.0 || is_slow && lagrangian.stiffness > 1e10 {
            break;
        }
        lagrangian.multipliers = pulls;
        lagrangian.stiffness *= if is_slow { 10.0 } else { 1.0 };
        previous = error;
    }
    Some(at)
}

impl Lagrangian {
    fn pulls(&self, values: &[f64]) -> Vec<f64> {
        let pull = |(multiplier, excess): (&f64, &f64)| (multiplier + self.stiffness * excess).max(0.0);
        self.multipliers.iter().zip(&values[1..]).map(pull).collect()
    }

    fn cost(&self, values: &[f64]) -> f64 {
        self.pulls(values).iter().map(|pull| pull * pull).sum::<f64>() / (2.0 * self.stiffness) - values[0]
    }

    fn descend(&self, function: &Function, at: &mut Summit) {
        let mut damping = 1e-2_f64;
        at.converged = false;
        for _ in 0..150 {
            let Some(parts) = derivatives(function, &at.shares) else { return };
            let (pulls, cost) = (self.pulls(&at.values), self.cost(&at.values));
            let (mut slope, mut curvature) = (-&parts[0].0, -&parts[0].1);
            for ((gradient, hessian), &pull) in parts[1..].iter().zip(&pulls).filter(|(_, pull)| **pull > 0.0) {
                slope += gradient * pull;
                curvature += hessian * pull + gradient * gradient.transpose() * self.stiffness;
            }
            let is_free = |&i: &usize| if slope[i] > 0.0 { at.shares[i] > 0.0 } else { at.shares[i] < 1.0 };
            let free: Vec<usize> = (0..slope.len()).filter(is_free).collect();
            let steepest = free.iter().map(|&i| slope[i].abs()).fold(0.0, f64::max);
            at.converged = steepest <= 1e-2 * (1.0 + pulls.iter().sum::<f64>());
            if steepest < 1e-9 {
                return;
            }
            loop {
                if let Some(shares) = newton_step(&at.shares, &slope, &curvature, damping, free.clone()) {
                    if let Some(values) = function(&shares).filter(|values| self.cost(values) < cost) {
                        (at.shares, at.values, damping) = (shares, values, (damping / 5.0).max(1e-8));
                        break;
                    }
                    if steepest / damping < 1e-13 {
                        return;
                    }
                }
                damping *= 5.0;
                if damping > 1e16 {
                    return;
                }
            }
        }
    }
}

/// Where a damped step leads. The first factor to leave the cube stops at its face, and the rest are solved again.
fn newton_step(
    from: &[f64],
    slope: &DVector<f64>,
    curvature: &DMatrix<f64>,
    damping: f64,
    mut free: Vec<usize>,
) -> Option<Vec<f64>> {
    let mut to = from.to_vec();
    while !free.is_empty() {
        let pushed = slope + curvature * DVector::from_fn(from.len(), |i, _| to[i] - from[i]);
        let damped = |i: usize, j: usize| curvature[(free[i], free[j])] + if i == j { damping } else { 0.0 };
        let right = DVector::from_fn(free.len(), |i, _| -pushed[free[i]]);
        let step = DMatrix::from_fn(free.len(), free.len(), damped).cholesky()?.solve(&right);
        let room = |i: usize| if step[i] > 0.0 { 1.0 - from[free[i]] } else { from[free[i]] } / step[i].abs();
        let Some(first) = (0..free.len()).filter(|&i| room(i) < 1.0).min_by(|&a, &b| room(a).total_cmp(&room(b)))
        else {
            free.iter().zip(&step).for_each(|(&i, change)| to[i] = (from[i] + change).clamp(0.0, 1.0));
            break;
        };
        to[free.remove(first)] = if step[first] > 0.0 { 1.0 } else { 0.0 };
    }
    Some(to)
}

/// The gradient and Hessian of each function, from differences that stay inside the cube.
fn derivatives(function: &Function, at: &[f64]) -> Option<Vec<Derivatives>> {
    let count = at.len();
    let centre: Vec<f64> = at.iter().map(|share| share.clamp(STEP, 1.0 - STEP)).collect();
    let moved = |moves: &[(usize, f64)]| {
        let mut point = centre.clone();
        moves.iter().for_each(|&(factor, by)| point[factor] += by);
        function(&point)
    };
    let (middle, mut ahead) = (moved(&[])?, Vec::<Vec<f64>>::new());
    let mut parts: Vec<Derivatives> = vec![(DVector::zeros(count), DMatrix::zeros(count, count)); middle.len()];
    for i in 0..count {
        let (up, down) = (moved(&[(i, STEP)])?, moved(&[(i, -STEP)])?);
        for (k, (gradient, hessian)) in parts.iter_mut().enumerate() {
            gradient[i] = (up[k] - down[k]) / (2.0 * STEP);
            hessian[(i, i)] = (up[k] - 2.0 * middle[k] + down[k]) / (STEP * STEP);
        }
        for (j, other) in ahead.iter().enumerate() {
            let both = moved(&[(i, STEP), (j, STEP)])?;
            for (k, (_, hessian)) in parts.iter_mut().enumerate() {
                let mixed = (both[k] - up[k] - other[k] + middle[k]) / (STEP * STEP);
                (hessian[(i, j)], hessian[(j, i)]) = (mixed, mixed);
            }
        }
        ahead.push(up);
    }
    let offset = DVector::from_fn(count, |i, _| at[i] - centre[i]);
    parts.iter_mut().for_each(|(gradient, hessian)| *gradient += &*hessian * &offset);
    Some(parts)
}
