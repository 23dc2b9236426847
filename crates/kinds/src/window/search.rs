//! The best allowed point of the plane, and the conflict when there is none.
//!
//! At each speed every limit's boundary is located by bisection, so an allowed strip thinner than
//! the grid is still found. Across speeds the best few peaks are climbed without derivatives,
//! since stability limits have cliffs. A result is always a point at which the limits were evaluated.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use cavaco_regression::search::minimum;
use rayon::prelude::*;

use super::limit::{Limit, Point};
use cavaco_regression::spacing;

const SIZES: usize = 49;
const PEAKS: usize = 5;
const HALVINGS: usize = 24;

/// What to make least.
pub(super) type Objective<'a> = &'a (dyn Fn(Point) -> f64 + Sync);

pub(super) struct Plane<'a> {
    pub(super) limits: &'a [Limit],
    pub(super) speeds: Vec<f64>,
    pub(super) sizes: Vec<f64>,
    stable_depth: &'a (dyn Fn(f64) -> f64 + Sync),
    /// By the bits of the speed.
    columns: Mutex<BTreeMap<u64, Arc<Column>>>,
}

pub(super) struct Sample {
    pub(super) point: Point,
    /// One for each limit.
    pub(super) excess: Vec<f64>,
}

/// The samples at one speed.
pub(super) struct Column {
    /// One at each of the plane's sizes.
    pub(super) even: Vec<Sample>,
    /// One just inside each boundary.
    boundaries: Vec<Sample>,
}

/// Any allowed point beats any forbidden one, and forbidden ones rank by how far out they are.
#[derive(Clone, Copy)]
struct Candidate {
    point: Point,
    violation: f64,
    score: f64,
}

impl Candidate {
    fn new(point: Point, excess: impl Iterator<Item = f64>, objective: Objective) -> Self {
        let violation = excess.fold(0.0, f64::max);
        let score = if violation > 0.0 { 0.0 } else { objective(point) };
        // Along a limit of power many points remove the same; the slowest spares the tool.
        let score = score + 1e-9 * score.abs() * point.speed.ln();
        Self { point, violation, score: if score.is_nan() { f64::INFINITY } else { score } }
    }

    fn order(&self, other: &Self) -> std::cmp::Ordering {
        self.violation.total_cmp(&other.violation).then(self.score.total_cmp(&other.score))
    }

    fn beats(&self, other: &Self) -> bool {
        self.order(other).is_lt()
    }
}

/// One limit of a conflict, and the value of it that would end the conflict.
pub(super) struct Relaxation {
    pub(super) limit: usize,
    pub(super) needed: Option<f64>,
    /// Whether that also satisfies every limit outside the conflict.
    pub(super) suffices: bool,
}

fn spaced((low, high): (f64, f64), count: usize) -> Vec<f64> {
    spacing::inclusive(low, high, count - 1).collect()
}

impl<'a> Plane<'a> {
    /// `count`, the number of speeds, is at least two.
    pub(super) fn new(
        limits: &'a [Limit],
        (speeds, count): ((f64, f64), usize),
        sizes: (f64, f64),
        stable_depth: &'a (dyn Fn(f64) -> f64 + Sync),
    ) -> Self {
        let (speeds, sizes) = (spaced(speeds, count), spaced(sizes, SIZES));
        Self { limits, speeds, sizes, stable_depth, columns: Mutex::default() }
    }

    /// The lowest and the highest speed, then size.
    pub(super) fn ranges(&self) -> [(f64, f64); 2] {
        [&self.speeds, &self.sizes].map(|values| (values[0], values[values.len() - 1]))
    }

    pub(super) fn column(&self, speed: f64) -> Arc<Column> {
        let columns = || self.columns.lock().unwrap_or_else(PoisonError::into_inner);
        let known = columns().get(&speed.to_bits()).cloned();
        known.unwrap_or_else(|| {
            let column = Arc::new(self.survey(speed));
            columns().insert(speed.to_bits(), Arc::clone(&column));
            column
        })
    }

    fn survey(&self, speed: f64) -> Column {
        let stable_depth = (self.stable_depth)(speed);
        let at = |size| Point { speed, size, stable_depth };
        let sample = |size| {
            let point = at(size);
            Sample { point, excess: self.limits.iter().map(|limit| limit.excess(point)).collect() }
        };
        let even: Vec<Sample> = self.sizes.iter().copied().map(sample).collect();
        let mut boundaries = Vec::new();
        for (index, limit) in self.limits.iter().enumerate() {
            for pair in even.windows(2).filter(|pair| (pair[0].excess[index] > 0.0) != (pair[1].excess[index] > 0.0)) {
                let allowed = usize::from(pair[0].excess[index] > 0.0);
                let mut ends = [pair[allowed].point.size, pair[1 - allowed].point.size];
                for _ in 0..42 {
                    let middle = ends[0].midpoint(ends[1]);
                    ends[usize::from(limit.excess(at(middle)) > 0.0)] = middle;
                }
                boundaries.push(sample(ends[0]));
            }
        }
        Column { even, boundaries }
    }

    fn best_sample(&self, speed: f64, active: &[usize], objective: Objective) -> Option<Candidate> {
        let column = self.column(speed);
        let judged = |it: &Sample| Candidate::new(it.point, active.iter().map(|&limit| it.excess[limit]), objective);
        column.even.iter().chain(&column.boundaries).map(judged).min_by(Candidate::order)
    }

    /// The best sample, or a better point between samples.
    fn best_at(&self, speed: f64, active: &[usize], objective: Objective) -> Option<Candidate> {
        let best = self.best_sample(speed, active, objective)?;
        let at = |size| Point { size, ..best.point };
        let judged =
            |size| Candidate::new(at(size), active.iter().map(|&it| self.limits[it].excess(at(size))), objective);
        let ([_, (low, high)], step) = (self.ranges(), self.sizes[1] - self.sizes[0]);
        let (from, to) = ((best.point.size - step).max(low), (best.point.size + step).min(high));
        let merit = |size| if best.violation > 0.0 { judged(size).violation } else { objective(at(size)) };
        let between = minimum(merit, from, to, 2).map(|(size, _)| judged(size));
        Some(between.filter(|between| between.beats(&best)).unwrap_or(best))
    }

    fn climb(&self, speed: f64, active: &[usize], objective: Objective) -> Option<Candidate> {
        let ([(low, high), _], mut step) = (self.ranges(), self.speeds[1] - self.speeds[0]);
        let mut best = self.best_at(speed, active, objective)?;
        for halving in 0..HALVINGS {
            step /= 2.0;
            for _ in 0..self.speeds.len() {
                let beside = [-step, step].map(|step| (best.point.speed + step).clamp(low, high));
                let mut beside = beside.into_iter().filter_map(|speed| self.best_at(speed, active, objective));
                let Some(better) = beside.find(|other| other.beats(&best)) else { break };
                best = better;
                // Only at the first step can the peak be more than one step away.
                if halving > 0 {
                    break;
                }
            }
            // Still far outside after a close look: no allowed point hides here.
            if halving >= 5 && best.violation > 0.05 {
                break;
            }
        }
        Some(best)
    }

    fn best_under(&self, active: &[usize], objective: Objective) -> Option<Point> {
        let coarse: Vec<Candidate> =
            self.speeds.par_iter().filter_map(|&speed| self.best_sample(speed, active, objective)).collect();
        let is_peak = |&index: &usize| {
            let beats_left = index == 0 || coarse[index].beats(&coarse[index - 1]);
            beats_left && coarse.get(index + 1).is_none_or(|right| !right.beats(&coarse[index]))
        };
        let mut peaks: Vec<Candidate> = (0..coarse.len()).filter(is_peak).map(|index| coarse[index]).collect();
        peaks.sort_by(Candidate::order);
        peaks.truncate(PEAKS);
        let climbed: Vec<Candidate> =
            peaks.par_iter().filter_map(|peak| self.climb(peak.point.speed, active, objective)).collect();
        climbed.into_iter().min_by(Candidate::order).filter(|best| best.violation <= 0.0).map(|best| best.point)
    }

    fn every_limit(&self) -> Vec<usize> {
        (0..self.limits.len()).collect()
    }

    /// The allowed point of least `objective`, if any point is allowed.
    pub(super) fn best(&self, objective: Objective) -> Option<Point> {
        self.best_under(&self.every_limit(), objective)
    }

    fn is_feasible(&self, active: &[usize]) -> bool {
        let is_allowed = |&speed: &f64| self.best_sample(speed, active, &|_| 0.0).is_some_and(|it| it.violation <= 0.0);
        self.speeds.iter().any(is_allowed) || self.best_under(active, &|_| 0.0).is_some()
    }

    /// For an empty region: limits that cannot hold together, though without any one of them the
    /// rest can. This is the deletion filter of Chinneck and Dravnieks (1991); it drops the last limits first.
    pub(super) fn conflict(&self) -> Vec<Relaxation> {
        let without = |set: &[usize], limit| set.iter().copied().filter(|&other| other != limit).collect::<Vec<_>>();
        let mut conflict = self.every_limit();
        for limit in (0..self.limits.len()).rev() {
            let rest = without(&conflict, limit);
            if !self.is_feasible(&rest) {
                conflict = rest;
            }
        }
        let relax = |&limit: &usize| {
            let excess = |point| self.limits[limit].excess(point);
            let whole = self.best_under(&without(&self.every_limit(), limit), &excess);
            let point = whole.or_else(|| self.best_under(&without(&conflict, limit), &excess));
            let needed = point.map(|point| self.limits[limit].gauge.value(point)).filter(|value| value.is_finite());
            Relaxation { limit, needed, suffices: whole.is_some() && needed.is_some() }
        };
        conflict.iter().map(relax).collect()
    }
}
