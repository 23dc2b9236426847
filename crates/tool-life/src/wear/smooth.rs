//! Least squares for a monotone curve, and the band of all the curves that fit nearly as well.
//!
//! For a given shape the curve is linear in up to three amounts of one sign, so the best one is the
//! ordinary fit of some subset of them. The band holds every curve whose sum of squares is within
//! t²·s² of the least: the profile-likelihood band, which for a straight line is the usual one.

use cavaco_regression::Confidence;
use nalgebra::{Matrix3, Vector3};

use super::readings::mean;
use super::shape::{Knobs, Law, Shape};
use super::{Curve, Readings};

const MOST_STEPS: usize = 2000;
/// The part of the total sum of squares that rounding leaves uncertain.
const ROUNDING: f64 = 1e-14;

/// The ordinary fit of some of one shape's terms.
#[derive(Debug, Clone)]
struct Candidate {
    shape: Shape,
    centre: Vector3<f64>,
    amounts: Vector3<f64>,
    /// (XᵀX)⁻¹ of the centred terms, and zero for those left out.
    inverse: Matrix3<f64>,
    squares: f64,
}

#[derive(Debug, Clone)]
pub(super) struct Smooth {
    best: Candidate,
    /// Those within the band's allowance; none if there is no scatter to judge by.
    plausible: Vec<Candidate>,
    /// The largest sum of squares in the band.
    allowance: f64,
    mean: f64,
    count: f64,
    /// 1 for a rising curve and −1 for a falling one.
    pub(super) sign: f64,
    pub(super) parameters: usize,
    pub(super) squares: f64,
    pub(super) is_converged: bool,
}

struct Problem<'a> {
    curve: Curve,
    readings: &'a Readings,
    mean: f64,
    total: f64,
    terms: usize,
    knobs: usize,
}

fn is_monotone(amounts: &Vector3<f64>, sign: f64) -> bool {
    amounts.iter().all(|amount| sign * amount >= 0.0)
}

impl Problem<'_> {
    fn candidates(&self, knobs: Knobs) -> Vec<Candidate> {
        let (shape, points) = (Shape::new(self.curve, self.readings, knobs), self.readings.points());
        let rows: Vec<Vector3<f64>> = points.iter().map(|(x, _)| shape.terms(*x)).collect();
        let centre = rows.iter().sum::<Vector3<f64>>() / rows.len() as f64;
        let (mut gram, mut moments) = (Matrix3::zeros(), Vector3::zeros());
        for (row, (_, value)) in rows.iter().zip(points) {
            let row = row - centre;
            gram += row * row.transpose();
            moments += row * (value - self.mean);
        }
        let fit = |subset: usize| {
            let used = Matrix3::from_diagonal(&Vector3::from_fn(|term, _| (subset >> term & 1) as f64));
            let padded: Matrix3<f64> = used * gram * used + (Matrix3::identity() - used);
            let is_independent = padded.determinant() > 1e-10 * padded.diagonal().product();
            let inverse = used * padded.try_inverse().filter(|_| is_independent)? * used;
            let amounts = inverse * moments;
            Some(Candidate { shape, centre, amounts, inverse, squares: self.total - amounts.dot(&moments) })
        };
        (0..1 << self.terms).filter_map(fit).collect()
    }

    /// The best monotone curve of one shape. A flat one is always among the candidates.
    fn best(&self, knobs: Knobs) -> Option<Candidate> {
        let monotone = |it: &Candidate| is_monotone(&it.amounts, 1.0) || is_monotone(&it.amounts, -1.0);
        self.candidates(knobs).into_iter().filter(monotone).min_by(|a, b| a.squares.total_cmp(&b.squares))
    }

    fn best_of(&self, grid: &[Knobs]) -> Option<(Knobs, Candidate)> {
        let fits = grid.iter().filter_map(|&knobs| Some((knobs, self.best(knobs)?)));
        fits.min_by(|a, b| a.1.squares.total_cmp(&b.1.squares))
    }

    /// The settings up to `reach` steps from `centre`, along each free knob.
    fn grid(&self, centre: Knobs, step: f64, reach: i32) -> Vec<Knobs> {
        let along = |knob: usize| {
            let reach = if knob < self.knobs { reach } else { 0 };
            (-reach..=reach).map(move |steps| (centre[knob] + f64::from(steps) * step).clamp(0.0, 1.0))
        };
        along(0).flat_map(|first| along(1).map(move |second| [first, second])).collect()
    }

    /// A pattern search, and whether its step shrank to nothing before the steps ran out.
    fn refine(&self, mut best: (Knobs, Candidate), mut step: f64) -> ((Knobs, Candidate), bool) {
        for _ in 0..MOST_STEPS {
            if step < 1e-8 {
                return (best, true);
            }
            let to_beat = best.1.squares - 1e-8 * best.1.squares.abs() - ROUNDING * self.total;
            match self.best_of(&self.grid(best.0, step, 1)).filter(|next| next.1.squares < to_beat) {
                Some(next) => (best, step) = (next, 2.0 * step),
                None => step /= 2.0,
            }
        }
        (best, false)
    }
}

impl Smooth {
    pub(super) fn new(curve: Curve, readings: &Readings, confidence: Confidence) -> Option<Self> {
        let (points, (terms, knobs)) = (readings.points(), Shape::freedom(curve, readings));
        let (mean, count) = (mean(points), points.len() as f64);
        let total = points.iter().map(|(_, value)| (value - mean).powi(2)).sum();
        let problem = Problem { curve, readings, mean, total, terms, knobs };
        let (reach, near) = if knobs == 1 { (100, 16) } else { (8, 4) };
        let step = 0.5 / f64::from(reach);
        let mut shapes = problem.grid([0.5; 2], step, reach);
        let ((found, best), is_converged) = problem.refine(problem.best_of(&shapes)?, step);
        if knobs > 0 {
            // Precise readings allow only shapes that lie between the points of the coarse grid.
            shapes.extend([4.0, 16.0, 64.0].into_iter().flat_map(|finer| problem.grid(found, step / finer, near)));
        }
        let sign = if is_monotone(&best.amounts, 1.0) { 1.0 } else { -1.0 };
        let (parameters, allowance) = (1 + terms + knobs, best.squares);
        let plausible = Vec::new();
        let mut fit = Self { best, plausible, allowance, mean, count, sign, parameters, squares: 0.0, is_converged };
        fit.squares = points.iter().map(|(x, y)| (y - fit.value(*x)).powi(2)).sum();
        if let Some(scatter) = fit.scatter() {
            let margin = confidence.t_multiplier(count - parameters as f64) * scatter;
            fit.allowance += margin.powi(2).max(ROUNDING * total);
            let all = shapes.into_iter().flat_map(|knobs| problem.candidates(knobs));
            fit.plausible = all.filter(|candidate| candidate.squares <= fit.allowance).collect();
        }
        Some(fit)
    }

    pub(super) fn scatter(&self) -> Option<f64> {
        let df = self.count - self.parameters as f64;
        (df > 0.0).then(|| (self.squares / df).sqrt())
    }

    /// Whether a flat line fits clearly worse.
    pub(super) fn excludes_flat(&self) -> bool {
        let is_flat = |candidate: &Candidate| candidate.amounts == Vector3::zeros();
        !is_flat(&self.best) && !self.plausible.iter().any(is_flat)
    }

    pub(super) fn value(&self, position: f64) -> f64 {
        self.mean + self.best.amounts.dot(&(self.best.shape.terms(position) - self.best.centre))
    }

    pub(super) fn law(&self) -> Law {
        self.best.shape.law(self.mean - self.best.amounts.dot(&self.best.centre), self.best.amounts)
    }

    /// The lowest and highest plausible value of the mean curve, or of one more reading.
    pub(super) fn band(&self, position: f64, is_single: bool) -> Option<(f64, f64)> {
        self.scatter()?;
        let mut ends = (self.value(position), self.value(position));
        for candidate in &self.plausible {
            let row = candidate.shape.terms(position) - candidate.centre;
            let pull = candidate.inverse * row;
            let variance = f64::from(u8::from(is_single)) + 1.0 / self.count + row.dot(&pull);
            let reach = ((self.allowance - candidate.squares) / variance).sqrt();
            for reach in [-reach, reach] {
                if is_monotone(&(candidate.amounts + pull * reach), self.sign) {
                    let value = self.mean + candidate.amounts.dot(&row) + reach * variance;
                    ends = (ends.0.min(value), ends.1.max(value));
                }
            }
        }
        Some(ends)
    }
}
