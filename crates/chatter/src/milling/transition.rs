//! The transition matrix Φ(z) of a tooth period, and the characteristic function.
//!
//! Φ is a product of pieces, each a real matrix polynomial in z. A piece ends before its terms grow enough to
//! cancel, so low speeds take more pieces and lose no digits.

use super::period::{Period, Stage};

type Complex = crate::Complex<f64>;

const MOST_TERMS: usize = 26;
/// A term this small at the largest z is the last one kept.
const NEGLIGIBLE: f64 = 1e-9;
/// The free decay within a piece, as an exponent, that keeps that tolerance a relative one.
const MOST_DECAY: f64 = 4.0;

/// A piece being built: each row of the state holds its terms side by side, so that loops run along them.
struct Expansion {
    size: usize,
    terms: usize,
    rows: Vec<f64>,
    /// The sum of the modes' displacements in x and in y.
    tool: [Vec<f64>; 2],
}

impl Expansion {
    fn identity(size: usize) -> Self {
        let width = size * MOST_TERMS;
        let mut rows = vec![0.0; size * width];
        rows.iter_mut().step_by(width + 1).for_each(|entry| *entry = 1.0);
        Self { size, terms: 1, rows, tool: [vec![0.0; width], vec![0.0; width]] }
    }

    fn term(&self, power: usize) -> impl Iterator<Item = &[f64]> {
        self.rows.chunks_exact(self.size * MOST_TERMS).map(move |row| &row[power * self.size..][..self.size])
    }

    fn largest(&self, power: usize) -> f64 {
        self.term(power).flatten().fold(0.0, |largest, entry| entry.abs().max(largest))
    }

    fn needs_a_term(&self) -> bool {
        self.term(self.terms - 1).any(|row| row.iter().any(|entry| entry.abs() > NEGLIGIBLE))
    }

    /// How far z can change the piece, as an exponent.
    fn gain(&self) -> f64 {
        ((0..self.terms).map(|power| self.largest(power)).sum::<f64>() / self.largest(0)).ln()
    }

    fn advance(&mut self, period: &Period, stage: &Stage, radius: f64) {
        let (size, width, used) = (self.size, self.size * MOST_TERMS, self.size * self.terms);
        self.tool.iter_mut().for_each(|sum| sum[..used].fill(0.0));
        for (mode, rows) in period.modes.iter().zip(self.rows.chunks_exact(2 * width)) {
            self.tool[mode.axis].iter_mut().zip(&rows[..used - size]).for_each(|(sum, entry)| *sum += entry);
        }
        let states = self.rows.chunks_exact_mut(2 * width);
        for ((mode, &[upper, lower]), rows) in period.modes.iter().zip(period.flights(stage)).zip(states) {
            let (places, rates) = rows.split_at_mut(width);
            let push = stage.impulse[mode.axis].map(|entry| entry * mode.mobility * radius);
            // The factor z moves each term up by one power.
            for ((rate, x), y) in rates[size..used].iter_mut().zip(&self.tool[0]).zip(&self.tool[1]) {
                *rate += push[0] * x + push[1] * y;
            }
            for (place, rate) in places[..used].iter_mut().zip(rates) {
                (*place, *rate) = (upper[0] * *place + upper[1] * *rate, lower[0] * *place + lower[1] * *rate);
            }
        }
    }

    /// The matrices of the terms, one after another.
    fn finish(&self) -> Vec<f64> {
        let mut piece = Vec::with_capacity(self.terms * self.size * self.size);
        (0..self.terms).flat_map(|power| self.term(power)).for_each(|row| piece.extend_from_slice(row));
        piece
    }
}

pub(super) struct Transition {
    /// Twice the number of modes.
    pub(super) size: usize,
    /// The polynomials are in z over this, the largest |z|.
    radius: f64,
    /// In order of time.
    pieces: Vec<Vec<f64>>,
    /// About the most that ln Φ changes for a unit of z.
    pub(super) sensitivity: f64,
}

impl Transition {
    /// Valid for multipliers on the unit circle and depths up to `depth`.
    pub(super) fn new(period: &Period, depth: f64) -> Self {
        let (size, radius) = (2 * period.modes.len(), 2.0 * depth);
        let longest = MOST_DECAY / period.modes.iter().map(|mode| mode.decay()).fold(0.0, f64::max);
        let (mut piece, mut start, mut pieces, mut gain) = (Expansion::identity(size), 0.0, Vec::new(), 0.0);
        for (index, stage) in period.stages.iter().enumerate() {
            if stage.time - start > longest || piece.terms == MOST_TERMS && piece.needs_a_term() {
                gain += piece.gain();
                pieces.push(piece.finish());
                (piece, start) = (Expansion::identity(size), stage.time);
            }
            piece.terms += usize::from(piece.needs_a_term());
            // Before the last flight, which can fade everything.
            if index + 1 == period.stages.len() {
                gain += piece.gain();
            }
            piece.advance(period, stage, radius);
        }
        pieces.push(piece.finish());
        Self { size, radius, pieces, sensitivity: gain / radius }
    }
}

/// A complex matrix by rows, with its parts apart so that loops over it vectorise.
#[derive(Clone)]
struct Matrix {
    re: Vec<f64>,
    im: Vec<f64>,
}

impl Matrix {
    fn at(&self, index: usize) -> Complex {
        Complex::new(self.re[index], self.im[index])
    }

    fn clear(&mut self) {
        self.re.fill(0.0);
        self.im.fill(0.0);
    }

    #[inline(always)]
    fn set_polynomial(&mut self, size: usize, terms: &[f64], z: Complex) {
        self.clear();
        let mut power = Complex::new(1.0, 0.0);
        for term in terms.chunks_exact(size * size) {
            for ((re, im), entry) in self.re[..size * size].iter_mut().zip(&mut self.im[..size * size]).zip(term) {
                *re += power.re * entry;
                *im += power.im * entry;
            }
            power *= z;
        }
    }

    #[inline(always)]
    fn set_product(&mut self, size: usize, left: &Self, right: &Self) {
        self.clear();
        for (row, (re, im)) in self.re.chunks_exact_mut(size).zip(self.im.chunks_exact_mut(size)).enumerate() {
            for (inner, parts) in right.re.chunks_exact(size).zip(right.im.chunks_exact(size)).enumerate() {
                add_multiple((re, im), left.at(row * size + inner), parts);
            }
        }
    }

    /// Leaves the upper triangle of Gaussian elimination with row pivoting, and gives the determinant.
    #[inline(always)]
    fn eliminate(&mut self, size: usize) -> Complex {
        let mut determinant = Complex::new(1.0, 0.0);
        for column in 0..size {
            let weight = |row: usize| self.at(row * size + column).l1_norm();
            let best = (column + 1..size).fold(column, |best, row| if weight(row) > weight(best) { row } else { best });
            let (upper_re, lower_re) = self.re[column * size..].split_at_mut(size);
            let (upper_im, lower_im) = self.im[column * size..].split_at_mut(size);
            if best != column {
                upper_re.swap_with_slice(&mut lower_re[(best - column - 1) * size..][..size]);
                upper_im.swap_with_slice(&mut lower_im[(best - column - 1) * size..][..size]);
                determinant = -determinant;
            }
            let pivot = Complex::new(upper_re[column], upper_im[column]);
            determinant *= pivot;
            let inverse = -pivot.conj() * pivot.norm_sqr().max(f64::MIN_POSITIVE).recip();
            for (re, im) in lower_re.chunks_exact_mut(size).zip(lower_im.chunks_exact_mut(size)) {
                let factor = Complex::new(re[column], im[column]) * inverse;
                add_multiple((re, im), factor, (upper_re, upper_im));
            }
        }
        determinant
    }
}

#[inline(always)]
fn add_multiple(sum: (&mut [f64], &mut [f64]), factor: Complex, row: (&[f64], &[f64])) {
    for ((sum_re, sum_im), (re, im)) in sum.0.iter_mut().zip(sum.1).zip(row.0.iter().zip(row.1)) {
        *sum_re += factor.re * re - factor.im * im;
        *sum_im += factor.re * im + factor.im * re;
    }
}

/// The characteristic function at a point.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    /// det(Φ/μ − I).
    pub(super) value: Complex,
    /// The logarithm of the norm of Φ, which bounds its eigenvalues.
    pub(super) growth: f64,
}

/// Evaluates a transition at multipliers μ = exp(i·angle), without allocating.
pub(super) struct Characteristic<'a> {
    pub(super) transition: &'a Transition,
    matrices: [Matrix; 3],
}

impl<'a> Characteristic<'a> {
    pub(super) fn new(transition: &'a Transition) -> Self {
        let zeros = vec![0.0; transition.size.pow(2)];
        Self { transition, matrices: std::array::from_fn(|_| Matrix { re: zeros.clone(), im: zeros.clone() }) }
    }

    pub(super) fn at(&mut self, angle: f64, depth: f64) -> Sample {
        // A size known to the compiler unrolls the loops.
        match self.transition.size {
            2 => self.sized(2, angle, depth),
            4 => self.sized(4, angle, depth),
            8 => self.sized(8, angle, depth),
            size => self.sized(size, angle, depth),
        }
    }

    #[inline(always)]
    fn sized(&mut self, size: usize, angle: f64, depth: f64) -> Sample {
        let delay = Complex::cis(-angle);
        let z = (1.0 - delay) * (depth / self.transition.radius);
        let [whole, piece, product] = &mut self.matrices;
        for (index, terms) in self.transition.pieces.iter().enumerate() {
            piece.set_polynomial(size, terms, z);
            if index == 0 {
                std::mem::swap(whole, piece);
            } else {
                product.set_product(size, piece, whole);
                std::mem::swap(whole, product);
            }
        }
        let squares: f64 = (0..size * size).map(|index| whole.at(index).norm_sqr()).sum();
        for diagonal in (0..size).map(|row| row * (size + 1)) {
            whole.re[diagonal] -= delay.re;
            whole.im[diagonal] += delay.im;
        }
        let value = whole.eliminate(size) * delay.powu(size as u32);
        Sample { value, growth: squares.clamp(1e-300, f64::INFINITY).ln() / 2.0 }
    }

    /// The state at the start of the period of the vibration at a root, by one step of inverse iteration.
    pub(super) fn critical_state(&mut self, angle: f64, depth: f64) -> Vec<Complex> {
        self.at(angle, depth);
        let (size, upper) = (self.transition.size, &self.matrices[0]);
        let mut state = vec![Complex::default(); size];
        for row in (0..size).rev() {
            let known: Complex = (row + 1..size).map(|column| upper.at(row * size + column) * state[column]).sum();
            let pivot = upper.at(row * (size + 1));
            state[row] = (1.0 - known) / if pivot.l1_norm() > 1e-30 { pivot } else { 1e-30.into() };
        }
        state
    }
}
