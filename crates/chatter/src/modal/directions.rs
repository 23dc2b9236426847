//! The directions of modes, from three direct receptances.

use std::f64::consts::FRAC_PI_2;

use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{Angle, Frequency};
use nalgebra::{DMatrix, DVector, Matrix3, Vector3};

use super::{ModalError, ModalFit, uncertainty};
use crate::{Complex, Receptance};

/// Where a mode points, in degrees.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Direction {
    /// In the plane of the three taps, measured as their angles are, from −90° to 90°.
    InPlane {
        /// The angle θ.
        angle: Estimate,
        /// 1 for motion along a line, 0 for a mode that is alike in all directions.
        linearity: f64,
    },
    /// The angles δ to three orthogonal axes, from cos²δ_u = k/k_u. Their signs stay open.
    ToAxes([Estimate; 3]),
}

/// Direct receptances in three directions, at common frequencies.
#[derive(Debug, Clone)]
pub struct Triad {
    samples: Vec<(Frequency, [Complex<f64>; 3])>,
    /// Turns the three into A, B and C of φ(α) = (A + B·cos 2α + C·sin 2α)/2; `None` for orthogonal axes.
    plane: Option<Matrix3<f64>>,
}

impl Triad {
    /// Along three orthogonal axes: 1/k = 1/k_u + 1/k_v + 1/k_w (Artioli, 1975).
    pub fn orthogonal([first, second, third]: [&Receptance; 3]) -> Self {
        let shared = |&(at, value): &(Frequency, _)| Some((at, [value, second.at(at)?, third.at(at)?]));
        Self { samples: first.samples().iter().filter_map(shared).collect(), plane: None }
    }

    /// At three angles α in one plane, where a mode at θ shows as cos²(α − θ)/k.
    pub fn in_plane(receptances: [&Receptance; 3], angles: [Angle; 3]) -> Result<Self, ModalError> {
        let is_apart = |at: usize| (angles[at].radians() - angles[(at + 1) % 3].radians()).sin().abs() > 0.17;
        let shares = Matrix3::from_fn(|row, column| {
            let (sin, cos) = (2.0 * angles[row].radians()).sin_cos();
            0.5 * [1.0, cos, sin][column]
        });
        let plane = shares.try_inverse().filter(|_| (0..3).all(is_apart)).ok_or(ModalError::Directions)?;
        Ok(Self { plane: Some(plane), ..Self::orthogonal(receptances) })
    }

    /// The sum over orthogonal directions, in which every mode shows with its own stiffness. Fit this.
    pub fn total(&self) -> Result<Receptance, ModalError> {
        let weights = self.plane.map_or(Vector3::repeat(1.0), |plane| plane.row(0).transpose());
        Ok(Receptance::new(self.samples.iter().map(|(frequency, values)| (*frequency, mixed(values, &weights))))?)
    }

    /// The direction of each mode of a fit to [`total`](Self::total); `None` if the data cannot tell.
    pub fn directions(&self, fit: &ModalFit, confidence: Confidence) -> Option<Vec<Direction>> {
        let (model, band) = (&fit.model, fit.band());
        let samples: Vec<_> = self.samples.iter().filter(|(frequency, _)| band.contains(frequency)).collect();
        // With the poles known, each receptance is linear in the modes' compliances.
        let design = DMatrix::from_fn(2 * samples.len(), model.terms.len() + 2, |row, column| {
            let s = model.laplace(samples[row / 2].0.hz());
            let residual = || if column == model.terms.len() { Complex::new(1.0, 0.0) } else { model.mass_line(s) };
            let value = model.terms.get(column).map_or_else(residual, |term| term.shape(s));
            [value.re, value.im][row % 2]
        });
        let inverse = uncertainty::factored_gram(&design)?.inverse();
        // A mode's compliance in a mixture of the three, its standard error and degrees of freedom.
        let compliance = |index: usize, weights: Vector3<f64>| {
            let values = samples.iter().map(|(_, values)| mixed(values, &weights) / fit.scale);
            let values = DVector::from_vec(values.flat_map(|value| [value.re, value.im]).collect());
            let solved = &inverse * design.tr_mul(&values);
            let misses = values - &design * &solved;
            let misses: Vec<_> = misses.as_slice().chunks(2).map(|parts| Complex::new(parts[0], parts[1])).collect();
            let (covariance, df) = uncertainty::covariance(design.clone(), &misses)?;
            Some((solved[index], covariance[(index, index)].abs().sqrt(), df))
        };
        let direction = |(index, term): (usize, super::model::Term)| {
            let Some(plane) = self.plane else {
                let to_axis = |axis: usize| {
                    let unit = Vector3::ith(axis, 1.0);
                    let share = compliance(index, unit)?.0 / term.compliance;
                    let (_, error, df) = compliance(index, unit.add_scalar(-share))?;
                    let share = Estimate::student(share, error / term.compliance, df, confidence);
                    Some(share.map_monotone(|share| (FRAC_PI_2 - share.clamp(0.0, 1.0).sqrt().asin()).to_degrees()))
                };
                return Some(Direction::ToAxes([to_axis(0)?, to_axis(1)?, to_axis(2)?]));
            };
            let [along, across] = [1, 2].map(|row| plane.row(row).transpose());
            let (cos, sin) = (compliance(index, along)?.0, compliance(index, across)?.0);
            let (doubled, size) = (sin.atan2(cos), sin.hypot(cos));
            // Only noise at right angles to (B, C) turns the mode.
            let (_, error, df) = compliance(index, across * doubled.cos() - along * doubled.sin())?;
            let angle = Estimate::student(doubled, error / size, df, confidence).scaled(0.5_f64.to_degrees());
            Some(Direction::InPlane { angle, linearity: size / term.compliance })
        };
        model.modes().map(direction).collect()
    }
}

fn mixed(values: &[Complex<f64>; 3], weights: &Vector3<f64>) -> Complex<f64> {
    values.iter().zip(weights).map(|(value, weight)| value * weight).sum()
}
