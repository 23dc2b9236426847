//! The best allowed point of the plane, and the conflict when there is none.
//!
//! At each speed every limit's boundary is located by bisection, so an allowed strip thinner than
//! the grid is still found. Across speeds the best few peaks are climbed without derivatives,
//! since stability limits have cliffs. A result is always a point at which the limits were evaluated.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use cavaco_regression::optimise::{DropFirst, deletion_filter};
use cavaco_regression::search::minimum;
use cavaco_regression::spacing;
use rayon::prelude::*;

use super::limit::Limit;
use super::solution::{Map, Relaxation};
use crate::parameter::Range;

/// Rows of the grid.
const SIZES: usize = 49;
/// How many of the grid's peaks are climbed.
const PEAKS: usize = 5;
/// Halvings of the step in speed while climbing, which locate a peak to about eight digits.
const SPEED_HALVINGS: usize = 24;
/// Halvings of a row's height, which locate a boundary to nearly the last digit.
const SIZE_HALVINGS: usize = 42;

/// A point of the plane.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Point {
    /// In rpm.
    pub(super) speed: f64,
    /// The depth or the feed, whichever varies, in mm.
    pub(super) size: f64,
    /// The deepest stable cut at this speed, in mm. It is slow to find, so the point carries it.
    pub(super) stable_depth: f64,
}

/// What the search needs to know of the limits.
pub(super) trait Constraints: Sync {
    fn limits(&self) -> &[Limit];

    /// The value at a point of what the limit at this position bounds.
    fn value(&self, limit: usize, point: Point) -> Option<f64>;

    /// In mm, at a speed in rpm.
    fn stable_depth(&self, speed: f64) -> f64;

    fn excess(&self, limit: usize, point: Point) -> f64 {
        self.limits()[limit].excess(self.value(limit, point))
    }
}

/// What to make least.
pub(super) type Objective<'a> = &'a (dyn Fn(Point) -> f64 + Sync);

pub(super) struct Search<'a, C> {
    constraints: &'a C,
    speed_range: Range,
    size_range: Range,
    speeds: Vec<f64>,
    sizes: Vec<f64>,
    /// Those surveyed so far, by the bits of their speed.
    columns: Mutex<BTreeMap<u64, Arc<Column>>>,
}

struct Sample {
    point: Point,
    /// One for each limit.
    excess: Vec<f64>,
}

/// The samples at one speed.
struct Column {
    /// One at each of the grid's sizes.
    even: Vec<Sample>,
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

    fn is_allowed(&self) -> bool {
        self.violation <= 0.0
    }

    fn order(&self, other: &Self) -> Ordering {
        self.violation.total_cmp(&other.violation).then(self.score.total_cmp(&other.score))
    }

    fn beats(&self, other: &Self) -> bool {
        self.order(other).is_lt()
    }
}

impl<'a, C: Constraints> Search<'a, C> {
    /// `speed_count` is at least two.
    pub(super) fn new(constraints: &'a C, speed_range: Range, speed_count: usize, size_range: Range) -> Self {
        let spaced = |range: Range, count: usize| spacing::inclusive(range.low, range.high, count - 1).collect();
        Self {
            constraints,
            speed_range,
            size_range,
            speeds: spaced(speed_range, speed_count),
            sizes: spaced(size_range, SIZES),
            columns: Mutex::default(),
        }
    }

    /// The allowed point of least `objective`, if any point is allowed.
    pub(super) fn best(&self, objective: Objective) -> Option<Point> {
        self.best_under(&self.every_limit(), objective)
    }

    /// For an empty region: limits that cannot hold together, though without any one of them the rest can.
    pub(super) fn conflict(&self) -> Vec<Relaxation> {
        let all = self.every_limit();
        // The user's own limits come first, and are the ones to name where there is a choice.
        let conflict = deletion_filter(all.len(), DropFirst::Latest, |kept| self.is_feasible(kept));
        let relax = |&limit: &usize| {
            let nearest_under = |limits: &[usize]| {
                let others: Vec<usize> = limits.iter().copied().filter(|&other| other != limit).collect();
                self.best_under(&others, &|point| self.constraints.excess(limit, point))
            };
            let under_all = nearest_under(&all);
            let nearest = under_all.or_else(|| nearest_under(&conflict));
            let needed = nearest.and_then(|point| self.constraints.value(limit, point));
            let needed = needed.filter(|value| value.is_finite());
            Relaxation { limit, needed, suffices: under_all.is_some() && needed.is_some() }
        };
        conflict.iter().map(relax).collect()
    }

    pub(super) fn map(&self) -> Map {
        let columns: Vec<Arc<Column>> = self.speeds.iter().map(|&speed| self.column(speed)).collect();
        let grid_of = |limit: usize| {
            let row = |row: usize| columns.iter().map(move |column| column.even[row].excess[limit]);
            (0..SIZES).flat_map(row).collect()
        };
        let excess = self.every_limit().into_iter().map(grid_of).collect();
        Map { speeds: self.speeds.clone(), sizes: self.sizes.clone(), excess }
    }

    fn every_limit(&self) -> Vec<usize> {
        (0..self.constraints.limits().len()).collect()
    }

    fn column(&self, speed: f64) -> Arc<Column> {
        let columns = || self.columns.lock().unwrap_or_else(PoisonError::into_inner);
        // The lock is not held during a survey, so that speeds are surveyed in parallel.
        let known = columns().get(&speed.to_bits()).cloned();
        known.unwrap_or_else(|| {
            let column = Arc::new(self.survey(speed));
            columns().insert(speed.to_bits(), Arc::clone(&column));
            column
        })
    }

    fn survey(&self, speed: f64) -> Column {
        let stable_depth = self.constraints.stable_depth(speed);
        let limits = self.every_limit();
        let sample = |point: Point| {
            let excess = limits.iter().map(|&limit| self.constraints.excess(limit, point));
            Sample { point, excess: excess.collect() }
        };
        let even: Vec<Sample> = self.sizes.iter().map(|&size| sample(Point { speed, size, stable_depth })).collect();
        let mut boundaries = Vec::new();
        for &limit in &limits {
            for (below, above) in even.iter().zip(&even[1..]) {
                let (allowed, forbidden) = match (below.excess[limit] > 0.0, above.excess[limit] > 0.0) {
                    (false, true) => (below, above),
                    (true, false) => (above, below),
                    _ => continue,
                };
                boundaries.push(sample(self.last_allowed(limit, allowed.point, forbidden.point)));
            }
        }
        Column { even, boundaries }
    }

    /// The boundary of a limit between two points at one speed, from its allowed side.
    fn last_allowed(&self, limit: usize, mut allowed: Point, mut forbidden: Point) -> Point {
        for _ in 0..SIZE_HALVINGS {
            let middle = Point { size: allowed.size.midpoint(forbidden.size), ..allowed };
            if self.constraints.excess(limit, middle) > 0.0 {
                forbidden = middle;
            } else {
                allowed = middle;
            }
        }
        allowed
    }

    fn best_sample(&self, speed: f64, active: &[usize], objective: Objective) -> Option<Candidate> {
        let column = self.column(speed);
        let judged =
            |sample: &Sample| Candidate::new(sample.point, active.iter().map(|&limit| sample.excess[limit]), objective);
        column.even.iter().chain(&column.boundaries).map(judged).min_by(Candidate::order)
    }

    /// The best sample, or a better point between samples.
    fn best_at(&self, speed: f64, active: &[usize], objective: Objective) -> Option<Candidate> {
        let best = self.best_sample(speed, active, objective)?;
        let at = |size| Point { size, ..best.point };
        let judged = |size| {
            let excess = active.iter().map(|&limit| self.constraints.excess(limit, at(size)));
            Candidate::new(at(size), excess, objective)
        };
        let row_height = self.sizes[1] - self.sizes[0];
        let from = (best.point.size - row_height).max(self.size_range.low);
        let to = (best.point.size + row_height).min(self.size_range.high);
        let merit = |size| if best.is_allowed() { objective(at(size)) } else { judged(size).violation };
        let between = minimum(merit, from, to, 2).map(|(size, _)| judged(size));
        Some(between.filter(|between| between.beats(&best)).unwrap_or(best))
    }

    fn climb(&self, speed: f64, active: &[usize], objective: Objective) -> Option<Candidate> {
        let Range { low, high } = self.speed_range;
        let mut step = self.speeds[1] - self.speeds[0];
        let mut best = self.best_at(speed, active, objective)?;
        for halving in 0..SPEED_HALVINGS {
            step /= 2.0;
            // Only at the first step can the peak be more than one step away.
            let most_steps = if halving == 0 { self.speeds.len() } else { 1 };
            for _ in 0..most_steps {
                let beside = [-step, step].map(|step| (best.point.speed + step).clamp(low, high));
                let mut beside = beside.into_iter().filter_map(|speed| self.best_at(speed, active, objective));
                let Some(better) = beside.find(|other| other.beats(&best)) else { break };
                best = better;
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
        climbed.into_iter().min_by(Candidate::order).filter(Candidate::is_allowed).map(|best| best.point)
    }

    fn is_feasible(&self, active: &[usize]) -> bool {
        let any_point = &|_| 0.0;
        let has_allowed_sample =
            |&speed: &f64| self.best_sample(speed, active, any_point).is_some_and(|best| best.is_allowed());
        self.speeds.iter().any(has_allowed_sample) || self.best_under(active, any_point).is_some()
    }
}
