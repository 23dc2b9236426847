//! The canonical analysis of ŷ = b₀ + xᵀb + xᵀBx, in coded units.

use nalgebra::{DMatrix, DVector};

use crate::{Confidence, Estimate, LinearModel};

/// Beside the largest coefficient, one this small is rounding error.
const ROUNDING: f64 = 1e-10;

/// The shape of a surface. An axis is flat if the interval of its eigenvalue includes zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Nature {
    /// It curves down along every axis.
    Maximum,
    /// It curves up along every axis.
    Minimum,
    /// It curves up along one axis and down along another.
    Saddle,
    /// Some axes are flat, and it shows no slope along them.
    StationaryRidge,
    /// It slopes along a flat axis.
    RisingRidge,
    /// Every axis is flat.
    NoClearCurvature,
}

/// A principal axis, along which the response changes by slope·w + eigenvalue·w² at w coded units from the centre.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct PrincipalAxis {
    /// An eigenvalue of B.
    pub eigenvalue: Estimate,
    /// The slope at the centre. The uncertainty of the direction is counted for a flat axis only.
    pub slope: Estimate,
    /// The unit vector, with its largest element positive.
    pub direction: Vec<f64>,
    /// Whether the eigenvalue cannot be told from zero.
    pub is_flat: bool,
}

#[derive(Debug, Clone)]
pub(super) struct Canonical {
    pub(super) axes: Vec<PrincipalAxis>,
    pub(super) nature: Nature,
    /// −B⁻¹b/2, unless B is singular.
    pub(super) stationary: Option<Vec<Estimate>>,
}

/// Standard errors are by the delta method, which for eigenvalues equals the double linear regression of
/// Bisgaard and Ankenman, "Standard errors for the eigenvalues in second-order response surface models" (1996).
pub(super) fn analyse(model: &LinearModel, confidence: Confidence) -> Canonical {
    let count = model.variables().len();
    if count == 0 {
        return Canonical { axes: Vec::new(), nature: Nature::NoClearCurvature, stationary: None };
    }
    let quadratic = Quadratic::new(model, confidence);
    let Quadratic { linear, curvature, .. } = &quadratic;
    let rounding = ROUNDING * linear.amax().max(curvature.amax());
    let is_nil = |it: Estimate| it.value.abs() <= rounding || it.interval.is_some_and(|ends| ends.contains(0.0));
    let eigen = curvature.clone().symmetric_eigen();
    let mut pairs: Vec<(Estimate, DVector<f64>)> = (eigen.eigenvalues.iter().zip(eigen.eigenvectors.column_iter()))
        .map(|(&value, vector)| {
            let sign = vector[vector.iamax()].signum();
            let vector = vector.map(|part| if part.abs() < 1e-14 { 0.0 } else { sign * part });
            let value = if value.abs() <= rounding { 0.0 } else { value };
            (quadratic.estimate(value, &DVector::zeros(count), &(&vector * vector.transpose())), vector)
        })
        .collect();
    pairs.sort_by(|a, b| b.0.value.total_cmp(&a.0.value));

    let axis = |(eigenvalue, vector): &(Estimate, DVector<f64>)| {
        let is_flat = is_nil(*eigenvalue);
        // An error in B tilts a flat axis towards the curved ones, whose slopes then leak into its own.
        let curved = pairs.iter().filter(|(other, _)| is_flat && !is_nil(*other));
        let tilt = curved.fold(DMatrix::zeros(count, count), |sum, (other, towards)| {
            sum + towards * vector.transpose() * (towards.dot(linear) / (eigenvalue.value - other.value))
        });
        let slope = quadratic.estimate(vector.dot(linear), vector, &tilt);
        PrincipalAxis { eigenvalue: *eigenvalue, slope, direction: vector.iter().copied().collect(), is_flat }
    };
    let axes: Vec<PrincipalAxis> = pairs.iter().map(axis).collect();
    let curves = |sign: f64| axes.iter().any(|axis| !axis.is_flat && axis.eigenvalue.value * sign > 0.0);
    let nature = match (curves(1.0), curves(-1.0)) {
        (true, true) => Nature::Saddle,
        (false, false) => Nature::NoClearCurvature,
        _ if axes.iter().any(|axis| axis.is_flat && !is_nil(axis.slope)) => Nature::RisingRidge,
        _ if axes.iter().any(|axis| axis.is_flat) => Nature::StationaryRidge,
        (true, false) => Nature::Minimum,
        (false, true) => Nature::Maximum,
    };

    let is_regular = axes.iter().all(|axis| axis.eigenvalue.value != 0.0);
    let stationary = is_regular.then(|| curvature.clone().try_inverse()).flatten().map(|inverse| {
        let point = &inverse * linear * -0.5;
        let coordinate = |factor: usize| {
            // A ratio whose denominator may be zero has no finite interval.
            if axes.iter().any(|axis| axis.is_flat) {
                return Estimate::exact(point[factor]);
            }
            let row = inverse.column(factor);
            quadratic.estimate(point[factor], &(row * 0.5), &(row * point.transpose()))
        };
        (0..count).map(coordinate).collect()
    });
    Canonical { axes, nature, stationary }
}

struct Quadratic<'a> {
    model: &'a LinearModel,
    confidence: Confidence,
    /// The variables that each coefficient multiplies; that of a square is there twice.
    terms: Vec<Vec<usize>>,
    linear: DVector<f64>,
    curvature: DMatrix<f64>,
    /// R⁻ᵀ.
    inverse: DMatrix<f64>,
}

impl<'a> Quadratic<'a> {
    fn new(model: &'a LinearModel, confidence: Confidence) -> Self {
        let count = model.variables().len();
        let (mut linear, mut curvature) = (DVector::zeros(count), DMatrix::zeros(count, count));
        let mut terms = Vec::new();
        for term in model.equation() {
            let variables = term.factors.iter().flat_map(|factor| {
                let position = model.variables().iter().position(|variable| variable.name == factor.variable);
                std::iter::repeat_n(position, factor.power as usize).flatten()
            });
            let variables: Vec<usize> = variables.collect();
            match variables[..] {
                [i] => linear[i] = term.coefficient,
                [i, j] => [(i, j), (j, i)].into_iter().for_each(|at| curvature[at] += term.coefficient / 2.0),
                _ => {}
            }
            terms.push(variables);
        }
        Self { model, confidence, terms, linear, curvature, inverse: model.triangle.inverse_transposed() }
    }

    /// `value`, with the standard error that follows from its derivatives by b and by B.
    fn estimate(&self, value: f64, by_linear: &DVector<f64>, by_curvature: &DMatrix<f64>) -> Estimate {
        let gradient = DVector::from_fn(self.terms.len(), |term, _| match self.terms[term][..] {
            [i] => by_linear[i],
            [i, j] => (by_curvature[(i, j)] + by_curvature[(j, i)]) / 2.0,
            _ => 0.0,
        });
        self.model.residual_sd.map_or(Estimate::exact(value), |sd| {
            let error = sd * (&self.inverse * gradient).norm();
            Estimate::student(value, error, self.model.residual_df as f64, self.confidence)
        })
    }
}

impl Canonical {
    /// The highest (`sign` 1) or lowest (−1) point at a coded distance from the centre. Along each axis it is at
    /// slope/(2(μ − eigenvalue)), with μ beyond every eigenvalue (Draper, "Ridge analysis of response surfaces", 1963).
    pub(super) fn on_ridge(&self, radius: f64, sign: f64) -> Vec<f64> {
        let bend = |axis: usize| sign * self.axes[axis].eigenvalue.value;
        let all = || 0..self.axes.len();
        let Some(top) = all().max_by(|&a, &b| bend(a).total_cmp(&bend(b))) else { return Vec::new() };
        let along = |axis: usize, excess: f64| match self.axes[axis].slope.value {
            0.0 => 0.0,
            slope => sign * slope / (2.0 * (bend(top) - bend(axis) + excess)),
        };
        let slopes: f64 = self.axes.iter().map(|axis| axis.slope.value.abs()).sum();
        let (mut low, mut high) = (0.0, slopes / radius);
        for _ in 0..100 {
            let middle = (low + high) / 2.0;
            let is_beyond = all().map(|axis| along(axis, middle).powi(2)).sum::<f64>() > radius * radius;
            *(if is_beyond { &mut low } else { &mut high }) = middle;
        }
        let mut distances: Vec<f64> = all().map(|axis| if axis == top { 0.0 } else { along(axis, high) }).collect();
        // The top axis takes up the rest of the radius, which is right even if it has no slope.
        let rest = radius * radius - distances.iter().map(|distance| distance * distance).sum::<f64>();
        distances[top] = rest.max(0.0).sqrt().copysign(sign * self.axes[top].slope.value);
        all().map(|factor| all().map(|axis| distances[axis] * self.axes[axis].direction[factor]).sum()).collect()
    }
}
