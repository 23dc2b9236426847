//! The likelihood and its maximum.
//!
//! With z = τ·y − γ·x, where τ = 1/σ and γ = β/σ, the log-likelihood is concave in θ = (γ, τ)
//! (Pratt, "Concavity of the log likelihood", 1981), so Newton's method with halved steps finds its
//! one maximum, or runs off along a direction in which the curvature vanishes.

use nalgebra::{DMatrix, DVector};

use super::{CensoredError, Distribution, Lifetime};

const MOST_ITERATIONS: usize = 200;
/// Twice the gain that a further step promises, for each unit of weight, at which to stop.
const CONVERGED: f64 = 1e-18;
/// Below this promised gain, rounding would decide whether a step climbs.
const NEARLY_CONVERGED: f64 = 1e-9;
/// A curvature this far below the largest is that of a ridge without a top.
const FLAT: f64 = 1e-11;
/// The probability of a narrower standardised interval is better had from the density at its middle.
const NARROW: f64 = 1e-5;
/// A standardised column that adds less than this to the earlier ones is aliased.
const ALIASED: f64 = 1e-7;

/// The lives, centred and scaled, against orthonormal predictors.
pub(super) struct Likelihood {
    distribution: Distribution,
    bounds: Vec<(f64, f64)>,
    /// They add up to 1.
    weights: DVector<f64>,
    basis: DMatrix<f64>,
    /// Takes coefficients of the basis to those of the original columns.
    to_columns: DMatrix<f64>,
    column_spreads: Vec<f64>,
    centre: f64,
    spread: f64,
    /// What the changes of variable add to the log-likelihood.
    offset: f64,
}

/// The estimates in the original units. The covariance and the log-likelihood are for a total weight of 1.
pub(super) struct Maximum {
    pub(super) coefficients: DVector<f64>,
    pub(super) scale: f64,
    /// Of the coefficients, then ln σ.
    pub(super) covariance: DMatrix<f64>,
    pub(super) log_likelihood: f64,
    pub(super) iterations: usize,
}

struct Point {
    theta: DVector<f64>,
    value: f64,
    gradient: DVector<f64>,
    information: DMatrix<f64>,
}

impl Likelihood {
    /// `design` starts with the intercept's column, and `names` with the column after it.
    pub(super) fn new(
        distribution: Distribution,
        lives: &[Lifetime],
        weights: DVector<f64>,
        design: DMatrix<f64>,
        names: &[String],
    ) -> Result<Self, CensoredError> {
        let inner = |a: &DVector<f64>, b: &DVector<f64>| a.component_mul(b).dot(&weights);
        let moments = |values: &DVector<f64>| {
            let (mean, shifted) = (values[0], values.add_scalar(-values[0]));
            let deviations = shifted.add_scalar(-shifted.dot(&weights));
            (mean + shifted.dot(&weights), inner(&deviations, &deviations).sqrt())
        };
        let typical = lives.iter().map(|life| distribution.linearise(life.typical()));
        let (centre, spread) = moments(&DVector::from_iterator(lives.len(), typical));
        if !spread.is_normal() {
            return Err(CensoredError::NoScatter);
        }
        let (mut basis, size) = (design, names.len() + 1);
        let (mut to_columns, mut column_spreads) = (DMatrix::identity(size, size), Vec::new());
        for (j, name) in (1..).zip(names) {
            let (mut column, mut recipe) = (basis.column(j).into_owned(), to_columns.column(j).into_owned());
            let own_spread = moments(&column).1;
            // Gram and Schmidt's method needs a second pass to be accurate.
            for earlier in (0..j).chain(0..j) {
                let share = inner(&column, &basis.column(earlier).into_owned());
                column -= basis.column(earlier) * share;
                recipe -= to_columns.column(earlier) * share;
            }
            let length = inner(&column, &column).sqrt();
            if !own_spread.is_normal() || length <= ALIASED * own_spread {
                return Err(CensoredError::Aliased { term: name.clone() });
            }
            basis.set_column(j, &(column / length));
            to_columns.set_column(j, &(recipe / length));
            column_spreads.push(own_spread);
        }
        let mut offset = 0.0;
        let standard =
            |life: f64| if life.is_finite() { (distribution.linearise(life) - centre) / spread } else { life };
        let bounds = lives.iter().zip(&weights).map(|(life, weight)| {
            let (first, last) = life.bounds();
            let (low, high) = (standard(first), standard(last));
            if high - low >= NARROW {
                return (low, high);
            }
            let stretch = if distribution.is_logarithmic() { last } else { 1.0 };
            offset += weight * if high > low { (high - low).ln() } else { -(spread * stretch).ln() };
            (low.midpoint(high), low.midpoint(high))
        });
        let bounds = bounds.collect();
        Ok(Self { distribution, bounds, weights, basis, to_columns, column_spreads, centre, spread, offset })
    }

    fn at(&self, theta: DVector<f64>) -> Option<Point> {
        let last = self.basis.ncols();
        let (tau, locations) = (theta[last], &self.basis * theta.rows(0, last));
        let (mut value, mut gradient) = (0.0, DVector::zeros(last + 1));
        let mut information = DMatrix::<f64>::zeros(last + 1, last + 1);
        for (row, (&bounds, weight)) in self.bounds.iter().zip(&self.weights).enumerate() {
            let [own, by_location, by_tau, location_twice, mixed, tau_twice] =
                contribution(self.distribution, bounds, locations[row], tau).map(|part| part * weight);
            value += own;
            gradient[last] += by_tau;
            information[(last, last)] -= tau_twice;
            for i in 0..last {
                let x = self.basis[(row, i)];
                gradient[i] += by_location * x;
                information[(last, i)] -= mixed * x;
                (0..=i).for_each(|j| information[(i, j)] -= location_twice * x * self.basis[(row, j)]);
            }
        }
        information.fill_upper_triangle_with_lower_triangle();
        let is_sound = tau > 0.0 && value.is_finite() && information.iter().all(|it| it.is_finite());
        is_sound.then_some(Point { theta, value, gradient, information })
    }

    pub(super) fn maximise(&self, names: &[String]) -> Result<Maximum, CensoredError> {
        let last = self.basis.ncols();
        let ends = self.bounds.iter().flat_map(|&(low, high)| [low, high]).filter(|end| end.is_finite());
        let mut start = DVector::zeros(last + 1);
        start[last] = 3.0 / ends.map(f64::abs).fold(3.0, f64::max);
        let mut point = self.at(start).ok_or(CensoredError::NotConverged)?;
        for iterations in 0..MOST_ITERATIONS {
            let Some(factor) = point.information.clone().cholesky() else { break };
            let step = factor.solve(&point.gradient);
            let promise = step.dot(&point.gradient);
            if promise < CONVERGED {
                self.refuse_ridge(&point, names)?;
                return Ok(self.maximum(&point, &factor.inverse(), iterations));
            }
            let mut trials = (0..50).filter_map(|halvings| self.at(&point.theta + &step * 0.5f64.powi(halvings)));
            let Some(next) = trials.find(|next| next.value > point.value || promise < NEARLY_CONVERGED) else { break };
            point = next;
        }
        self.refuse_ridge(&point, names)?;
        Err(CensoredError::NotConverged)
    }

    /// Names the parameter that leads along a direction without curvature, if there is one.
    fn refuse_ridge(&self, point: &Point, names: &[String]) -> Result<(), CensoredError> {
        let (last, eigen) = (self.basis.ncols(), point.information.clone().symmetric_eigen());
        let (flattest, curvature) = eigen.eigenvalues.argmin();
        if curvature > FLAT * eigen.eigenvalues.max().max(1.0) {
            return Ok(());
        }
        let direction = eigen.eigenvectors.column(flattest);
        let changes = &self.to_columns * direction.rows(0, last);
        let shares = changes.iter().skip(1).zip(&self.column_spreads).map(|(change, spread)| (change * spread).abs());
        match shares.zip(names).max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((_, name)) if direction[last].abs() < 1e-3 => Err(CensoredError::Unbounded { term: name.clone() }),
            _ => Err(CensoredError::NoScatter),
        }
    }

    fn maximum(&self, point: &Point, covariance: &DMatrix<f64>, iterations: usize) -> Maximum {
        let last = self.basis.ncols();
        let (tau, scale) = (point.theta[last], self.spread / point.theta[last]);
        let mut coefficients = &self.to_columns * point.theta.rows(0, last) * scale;
        let mut jacobian = (&self.to_columns * scale).resize(last + 1, last + 1, 0.0);
        jacobian.set_column(last, &(coefficients.push(1.0) / -tau));
        coefficients[0] += self.centre;
        let covariance = &jacobian * covariance * jacobian.transpose();
        Maximum { coefficients, scale, covariance, log_likelihood: point.value + self.offset, iterations }
    }
}

/// One life's log-likelihood ℓ and, with m = γ·x, its derivatives ℓ_m, ℓ_τ, ℓ_mm, ℓ_mτ and ℓ_ττ.
fn contribution(distribution: Distribution, (low, high): (f64, f64), location: f64, tau: f64) -> [f64; 6] {
    let z = |y: f64| tau * y - location;
    if low == high {
        let [value, slope, bend] = distribution.log_density(z(low));
        return [value + tau.ln(), -slope, slope * low + 1.0 / tau, bend, -bend * low, bend * low * low - tau.powi(-2)];
    }
    let value = distribution.log_between(z(low), z(high));
    let mut sums = [0.0; 5];
    for (y, sign) in [(low, -1.0), (high, 1.0)].into_iter().filter(|(y, _)| y.is_finite()) {
        let [density, slope, _] = distribution.log_density(z(y));
        let first = sign * (density - value).exp();
        let second = if first == 0.0 { 0.0 } else { first * slope };
        let parts = [-first, first * y, second, -second * y, second * y * y];
        sums.iter_mut().zip(parts).for_each(|(sum, part)| *sum += part);
    }
    let [m, t, mm, mt, tt] = sums;
    [value, m, t, mm - m * m, mt - m * t, tt - t * t]
}
