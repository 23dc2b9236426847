//! The power of the response that suits the model best.

use std::ops::Range;

use rayon::prelude::*;

use crate::numeric::{BLOCK_ROWS, add_elements, reduce_blocks, sum};
use crate::{Confidence, Interval};

/// The powers tried first. The search stays between the outer two.
const GRID: [f64; 7] = [-3.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0];
const CONVENTIONAL: [f64; 7] = [-2.0, -1.0, -0.5, 0.0, 0.5, 1.0, 2.0];
const TOLERANCE: f64 = 1e-8;

/// The power λ for which (y^λ − 1)/λ, or log y at λ = 0, is most likely to follow the model with
/// normal errors of equal variance. From Box and Cox, "An analysis of transformations" (1964).
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct BoxCox {
    /// The most likely power between −3 and 3.
    pub lambda: f64,
    /// The profile-likelihood interval. If it contains 1, no transform is called for.
    pub interval: Interval,
    /// The nearest of −2, −1, −0.5, 0, 0.5, 1 and 2, which may lie outside the interval.
    pub conventional: f64,
    /// Whether the interval is cut short at −3 or 3.
    pub truncated: bool,
}

impl BoxCox {
    /// `basis` holds the rows of Q, whose span must include a constant.
    pub(super) fn new(response: &[f64], basis: &[f64], confidence: Confidence) -> Option<Self> {
        if response.iter().any(|&y| y <= 0.0) {
            return None;
        }
        let rows = response.len() as f64;
        let mut logs: Vec<f64> = response.iter().map(|y| y.ln()).collect();
        let mean = sum(logs.iter().copied()) / rows;
        logs.iter_mut().for_each(|log| *log -= mean);
        let mut profile = Profile { transformed: vec![0.0; logs.len()], logs, basis };

        let grid = GRID.map(|lambda| profile.at(lambda));
        if !grid.iter().all(|point| point.squares.is_finite() && point.slope.is_finite()) {
            return None;
        }
        let lowest = (0..grid.len()).min_by(|&a, &b| grid[a].squares.total_cmp(&grid[b].squares))?;
        let downhill = if grid[lowest].slope > 0.0 { lowest.wrapping_sub(1) } else { lowest + 1 };
        let best = grid
            .get(downhill)
            .map_or(grid[lowest], |&neighbour| profile.root(grid[lowest], neighbour, |point| point.slope));

        // The log-likelihood is −(n/2)·ln SSE and may fall by χ²₁/2. The square root makes the
        // rise of SSE nearly linear in λ.
        let allowed = (best.squares * (confidence.z_multiplier().powi(2) / rows).exp_m1()).sqrt();
        let excess = |point: Point| (point.squares - best.squares).max(0.0).sqrt() - allowed;
        let rejected = || grid.into_iter().filter(|&point| excess(point) > 0.0);
        let below = rejected().rfind(|point| point.lambda < best.lambda);
        let above = rejected().find(|point| point.lambda > best.lambda);
        let mut end = |beyond: Option<Point>, limit: f64| {
            beyond.map_or(limit, |beyond| profile.root(best, beyond, excess).lambda)
        };
        let (lower, upper) = (end(below, GRID[0]), end(above, GRID[GRID.len() - 1]));
        let distance = |power: &f64| (power - best.lambda).abs();
        Some(Self {
            lambda: best.lambda,
            interval: Interval::between(lower, upper, confidence.level())?,
            conventional: CONVENTIONAL.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))?,
            truncated: below.is_none() || above.is_none(),
        })
    }
}

/// The residual sum of squares at one power, and its derivative.
#[derive(Clone, Copy)]
struct Point {
    lambda: f64,
    squares: f64,
    slope: f64,
}

/// Projects each transformed response on the one Q, in place of fitting it anew.
struct Profile<'a> {
    /// ln(y / geometric mean): on this scale the transform's Jacobian is 1.
    logs: Vec<f64>,
    transformed: Vec<f64>,
    basis: &'a [f64],
}

impl Profile<'_> {
    fn at(&mut self, lambda: f64) -> Point {
        let transform = |log: f64| if lambda == 0.0 { log } else { (lambda * log).exp_m1() / lambda };
        let blocks = self.transformed.par_chunks_mut(BLOCK_ROWS).zip(self.logs.par_chunks(BLOCK_ROWS));
        blocks.for_each(|(out, logs)| out.iter_mut().zip(logs).for_each(|(z, &u)| *z = transform(u)));

        let (count, width) = (self.logs.len(), self.basis.len() / self.logs.len());
        let block = |rows: Range<usize>| {
            let basis = self.basis[rows.start * width..rows.end * width].chunks_exact(width);
            basis.zip(self.transformed[rows.clone()].iter().zip(&self.logs[rows]))
        };
        let project = |rows| {
            let mut sums = vec![0.0; width];
            for (q, (z, _)) in block(rows) {
                sums.iter_mut().zip(q).for_each(|(sum, q)| *sum += q * z);
            }
            sums
        };
        let effects = reduce_blocks(0..count, BLOCK_ROWS, &project, &add_elements);
        let measure = |rows| {
            let (mut squares, mut slope) = (0.0, 0.0);
            for (q, (&z, &u)) in block(rows) {
                let residual = z - q.iter().zip(&effects).map(|(q, e)| q * e).sum::<f64>();
                // dz/dλ, by its series where the closed form cancels.
                let rate = match lambda * u {
                    small if small.abs() < 1e-5 => u * u * (0.5 + small / 3.0),
                    _ => u * z + (u - z) / lambda,
                };
                squares += residual * residual;
                slope += 2.0 * residual * rate;
            }
            vec![squares, slope]
        };
        let sums = reduce_blocks(0..count, BLOCK_ROWS, &measure, &add_elements);
        Point { lambda, squares: sums[0], slope: sums[1] }
    }

    /// Where `function` is zero between two points, or `start` if it keeps its sign. This is the
    /// Illinois form of false position, which bisects while the ends differ hugely in size.
    fn root(&mut self, start: Point, end: Point, function: impl Fn(Point) -> f64) -> Point {
        let (mut newest, mut value) = (start, function(start));
        let (mut other, mut other_value) = (end.lambda, function(end));
        if value == 0.0 || (value > 0.0) == (other_value > 0.0) {
            return start;
        }
        for _ in 0..200 {
            let lopsided = other_value.abs() > 1e3 * value.abs() && (other - newest.lambda).abs() > 0.1;
            let fraction = if lopsided { 0.5 } else { value / (value - other_value) };
            let step = fraction * (other - newest.lambda);
            let next = self.at(newest.lambda + step);
            if (function(next) > 0.0) == (value > 0.0) {
                other_value /= 2.0;
            } else {
                (other, other_value) = (newest.lambda, value);
            }
            (newest, value) = (next, function(next));
            if step.abs() < TOLERANCE || value == 0.0 {
                break;
            }
        }
        newest
    }
}
