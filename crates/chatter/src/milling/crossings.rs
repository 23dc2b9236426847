//! Every point of a band of depths at which a multiplier lies on the unit circle, shallowest first.
//!
//! The plane of the multiplier's angle and the depth is cut into cells of 3 × 3 samples. A cell is dropped only
//! when the characteristic function stays clear of zero by several times its error of interpolation, and
//! solved only when the function is so nearly linear that it has one root at most. Any other is halved. Two
//! roots close together, the edges of a thin island, thus force small cells instead of hiding in a large one.

use std::array::from_fn;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::f64::consts::PI;

use super::Kind;
use super::transition::{Characteristic, Sample, Transition};

type Complex = crate::Complex<f64>;

/// The clearance from zero, in second differences; interpolation errs by an eighth of one.
const CLEARANCE: f64 = 0.4;
/// How far the samples may lie from a plane, in half cells, for Newton's method to take over.
const NEARLY_LINEAR: f64 = 0.25;
/// The radians that the function's terms may turn between samples, well short of aliasing.
const TURN: f64 = 1.5;
/// A cell that is still undecided after this many halvings is at the limit of rounding.
const MOST_HALVINGS: u32 = 80;

/// A multiplier exp(i·angle), with the angle from 0 to π, at a depth in metres.
#[derive(Debug, Clone, Copy)]
pub(super) struct Crossing {
    pub(super) angle: f64,
    pub(super) depth: f64,
    outward: bool,
}

impl Crossing {
    pub(super) fn kind(&self) -> Kind {
        if (self.angle - PI).abs() < 1e-7 { Kind::Flip } else { Kind::Hopf }
    }

    /// How many multipliers leave the unit circle as the depth rises; negative if they return.
    pub(super) fn leaving(&self) -> i32 {
        (if self.kind() == Kind::Flip { 1 } else { 2 }) * if self.outward { 1 } else { -1 }
    }

    /// Whether two cells or two bands have found one root.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.leaving() == other.leaving()
            && (self.angle - other.angle).abs() < 1e-3
            && (self.depth / other.depth - 1.0).abs() < 1e-4
    }
}

struct Cell {
    /// The angle and the depth.
    centre: [f64; 2],
    half: [f64; 2],
    /// By angle, then by depth.
    samples: [[Sample; 3]; 3],
    halvings: u32,
}

impl Cell {
    /// The largest second difference along the angle and along the depth.
    fn bends(&self, part: impl Fn(&Sample) -> Complex) -> [f64; 2] {
        let grid = self.samples.each_ref().map(|row| row.each_ref().map(&part));
        let largest = |bends: [Complex; 3]| bends.iter().map(Complex::norm_sqr).fold(0.0, f64::max).sqrt();
        [
            largest(from_fn(|line| grid[0][line] + grid[2][line] - 2.0 * grid[1][line])),
            largest(grid.map(|row| row[0] + row[2] - 2.0 * row[1])),
        ]
    }

    /// The change over half the cell along the angle and along the depth.
    fn slopes(&self) -> [Complex; 2] {
        let at = |angle: usize, depth: usize| self.samples[angle][depth].value;
        [(at(2, 1) - at(0, 1)) / 2.0, (at(1, 2) - at(1, 0)) / 2.0]
    }

    /// Whether Φ is too small throughout to have an eigenvalue on the unit circle.
    fn fades(&self) -> bool {
        let under = |bound: f64| self.samples.as_flattened().iter().all(|sample| sample.growth < bound);
        under(-0.3) && under(-0.3 - self.bends(|sample| sample.growth.into()).iter().sum::<f64>())
    }

    /// Whether a line through zero has all the samples well to one side.
    fn is_clear(&self, bends: [f64; 2]) -> bool {
        let (centre, slopes) = (self.samples[1][1].value, self.slopes());
        [centre, slopes[0] * Complex::I, slopes[1] * Complex::I].iter().any(|normal| {
            let along = |value: Complex| value.re * normal.re + value.im * normal.im;
            let (side, margin) = (along(centre).signum(), CLEARANCE * (bends[0] + bends[1]) * size(*normal));
            self.samples.as_flattened().iter().all(|sample| side * along(sample.value) > margin)
        })
    }

    fn is_nearly_linear(&self) -> bool {
        let (centre, slopes) = (self.samples[1][1].value, self.slopes());
        self.samples.as_flattened().iter().enumerate().all(|(index, sample)| {
            let (across, up) = ((index / 3) as f64 - 1.0, (index % 3) as f64 - 1.0);
            let shift = solve(slopes, sample.value - centre - slopes[0] * across - slopes[1] * up);
            shift.iter().all(|shift| shift.abs() < NEARLY_LINEAR)
        })
    }

    /// The axis whose halving straightens the function most.
    fn more_bent(&self, bends: [f64; 2]) -> usize {
        let at = |angle: usize, depth: usize| self.samples[angle][depth].value;
        let (twist, slopes) = (size(at(0, 0) + at(2, 2) - at(0, 2) - at(2, 0)) / 2.0, self.slopes().map(size));
        let score = |axis: usize| bends[axis] + twist * slopes[axis] / (slopes[0] + slopes[1]);
        score(1).partial_cmp(&score(0)).map_or(self.halvings as usize % 2, |order| usize::from(order.is_gt()))
    }
}

fn size(value: Complex) -> f64 {
    value.norm_sqr().sqrt()
}

fn cross(first: Complex, second: Complex) -> f64 {
    first.re * second.im - first.im * second.re
}

/// The real multiples of the two slopes that add up to `value`.
fn solve(slopes: [Complex; 2], value: Complex) -> [f64; 2] {
    [cross(value, slopes[1]), cross(slopes[0], value)].map(|area| area / cross(slopes[0], slopes[1]))
}

/// What is still to do, ordered so that the shallowest comes first.
enum Task {
    Search(Box<Cell>),
    Report(Crossing),
}

impl Task {
    fn depth(&self) -> f64 {
        match self {
            Self::Search(cell) => cell.centre[1] - cell.half[1],
            Self::Report(crossing) => crossing.depth,
        }
    }
}

impl Ord for Task {
    fn cmp(&self, other: &Self) -> Ordering {
        other.depth().total_cmp(&self.depth())
    }
}

impl PartialOrd for Task {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Task {}

/// The crossings in rising depth. One on the edge of two cells comes twice.
pub(super) struct Crossings<'a> {
    function: Characteristic<'a>,
    tasks: BinaryHeap<Task>,
}

impl<'a> Crossings<'a> {
    pub(super) fn new(transition: &'a Transition, from: f64, to: f64) -> Self {
        let mut function = Characteristic::new(transition);
        let (centre, half) = ([PI / 2.0, (from + to) / 2.0], [PI / 2.0, (to - from) / 2.0]);
        let samples = [0.0, PI / 2.0, PI].map(|angle| [from, centre[1], to].map(|depth| function.at(angle, depth)));
        let whole = Task::Search(Box::new(Cell { centre, half, samples, halvings: 0 }));
        Self { function, tasks: BinaryHeap::from([whole]) }
    }

    fn search(&mut self, cell: &Cell) {
        // The first cells are too coarse to trust even the norm.
        if cell.half[0] < PI / 7.0 && cell.fades() {
            return;
        }
        let Transition { size, sensitivity, .. } = *self.function.transition;
        let turns = [
            cell.half[0] * (size as f64 + 2.0 * sensitivity * (cell.centre[1] + cell.half[1])),
            cell.half[1] * 3.0 * sensitivity,
        ];
        if turns[0].max(turns[1]) > TURN {
            return self.halve(cell, usize::from(turns[1] > turns[0]));
        }
        let bends = cell.bends(|sample| sample.value);
        if cell.is_clear(bends) {
            return;
        }
        if let Some(root) = cell.is_nearly_linear().then(|| self.newton(cell)).flatten() {
            let inside = |axis: usize, at: f64| (at - cell.centre[axis]).abs() <= cell.half[axis] * (1.0 + 1e-6);
            if inside(0, root.angle) && inside(1, root.depth) {
                self.tasks.push(Task::Report(root));
            }
        } else if cell.halvings < MOST_HALVINGS {
            self.halve(cell, cell.more_bent(bends));
        } else {
            // A multiplier that touches the circle to within rounding counts as unstable.
            self.tasks.push(Task::Report(Crossing { angle: cell.centre[0], depth: cell.centre[1], outward: true }));
        }
    }

    fn halve(&mut self, cell: &Cell, axis: usize) {
        for side in 0..2 {
            let (mut centre, mut half) = (cell.centre, cell.half);
            half[axis] /= 2.0;
            centre[axis] += half[axis] * (2.0 * side as f64 - 1.0);
            let mut samples = cell.samples;
            for (across, up) in (0..9).map(|index| (index / 3, index % 3)) {
                let mut place = [across, up];
                samples[across][up] = if place[axis] == 1 {
                    let [angle, depth] = from_fn(|axis| centre[axis] + half[axis] * (place[axis] as f64 - 1.0));
                    self.function.at(angle, depth)
                } else {
                    place[axis] = side + place[axis] / 2;
                    cell.samples[place[0]][place[1]]
                };
            }
            self.tasks.push(Task::Search(Box::new(Cell { centre, half, samples, halvings: cell.halvings + 1 })));
        }
    }

    /// The root in or near a cell, by Newton's method with Broyden's updates of the slopes.
    fn newton(&mut self, cell: &Cell) -> Option<Crossing> {
        let (mut place, mut value, mut slopes) = ([0.0; 2], cell.samples[1][1].value, cell.slopes());
        // The angle moves by −(slope in depth)/(slope in angle); a negative imaginary part means |μ| > 1.
        let outward = cross(slopes[0], slopes[1]) > 0.0;
        for _ in 0..30 {
            let step = solve(slopes, -value);
            place = from_fn(|axis| place[axis] + step[axis]);
            if !place.iter().all(|place| place.abs() < 2.5) {
                return None;
            }
            let [angle, depth] = from_fn(|axis| cell.centre[axis] + cell.half[axis] * place[axis]);
            let length = step[0].powi(2) + step[1].powi(2);
            if length < 1e-16 {
                return Some(Crossing { angle, depth, outward });
            }
            value = self.function.at(angle, depth).value;
            slopes = from_fn(|axis| slopes[axis] + value * (step[axis] / length));
        }
        None
    }
}

impl Iterator for Crossings<'_> {
    type Item = Crossing;

    fn next(&mut self) -> Option<Crossing> {
        loop {
            match self.tasks.pop()? {
                Task::Search(cell) => self.search(&cell),
                Task::Report(crossing) => return Some(crossing),
            }
        }
    }
}
