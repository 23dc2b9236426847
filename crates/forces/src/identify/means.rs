//! The six coefficients from mean forces at several feeds.

use cavaco_regression::{Confidence, Estimate};
use cavaco_units::Length;
use nalgebra::{Matrix3, Vector3};

use super::{AxisMap, IdentifyError, Line, positive};
use crate::milling::{Coefficients, Engagement, Load, mean_load};

/// Below this mean force from a unit chip on one tooth, about half a degree of arc, nothing can be measured.
const LEAST_RESPONSE: f64 = 1e-5;
/// Krc/Ktc of a usual sharp cutter; it only ranks mappings that are all plausible.
const USUAL_RATIO: f64 = 0.35;

/// The forces that each of three unit coefficients gives, from the `first`: 0 for cutting, 3 for edge.
pub(super) fn response(first: usize, load: impl Fn(&Coefficients) -> Load) -> Matrix3<f64> {
    Matrix3::from_columns(&[0, 1, 2].map(|column| {
        let load = load(&Coefficients::new(std::array::from_fn(|i| if i == first + column { 1.0 } else { 0.0 })));
        Vector3::new(load.fx, load.fy, load.fz)
    }))
}

/// Coefficients fitted to mean forces.
///
/// The mean force is F = f_z·C·Kc + E·Ke, where the matrices C and E follow from the engagement (Budak,
/// Altintas and Armarego, "Prediction of milling force coefficients from orthogonal cutting data", 1996).
/// So Kc is the slope of C⁻¹·F against feed, and Ke the intercept of E⁻¹·F. Each is a plain line, whose
/// Student interval on n − 2 degrees of freedom holds whatever the scatter and correlation of the axes.
#[derive(Debug, Clone)]
pub struct Identification {
    estimates: [Estimate; 6],
    lines: Vec<Line>,
    /// C⁻¹ and E⁻¹.
    inverses: [Matrix3<f64>; 2],
}

/// A reason to doubt that the forces are in the model's axes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Implausible {
    /// Ktc is not above zero: the cut would drive the spindle.
    NegativeTangential,
    /// Krc is clearly below zero.
    NegativeRadial,
    /// Krc exceeds Ktc.
    RadialAboveTangential,
    /// Kac is clearly below zero, as with a left-hand helix.
    NegativeAxial,
}

impl Identification {
    /// Fits cuts given as the feed per tooth and the mean Fx, Fy and Fz in N.
    pub fn fit(
        teeth: u32,
        depth: Length,
        engagement: Engagement,
        cuts: &[(Length, [f64; 3])],
        confidence: Confidence,
    ) -> Result<Self, IdentifyError> {
        let edge_length = positive(f64::from(teeth), "number of teeth")? * positive(depth.mm(), "depth of cut")?;
        cuts.iter().try_for_each(|cut| positive(cut.0.mm(), "feed per tooth").map(drop))?;
        let inverse = |first| {
            let matrix = response(first, |unit| mean_load(teeth, depth, engagement, Length::from_mm(1.0), unit));
            let inverse = matrix.try_inverse().filter(|_| matrix[(2, 2)] > LEAST_RESPONSE * edge_length);
            inverse.ok_or(IdentifyError::SingularEngagement)
        };
        let inverses = [inverse(0)?, inverse(3)?];
        let lines_of = |matrix: Matrix3<f64>| -> Result<Vec<Line>, IdentifyError> {
            let points =
                |row| cuts.iter().map(move |cut| (cut.0.mm(), (matrix * Vector3::from(cut.1)).as_slice()[row]));
            (0..3_usize).map(|row| Line::fit(points(row), confidence)).collect()
        };
        let (cutting, edge) = (lines_of(inverses[0])?, lines_of(inverses[1])?);
        let estimates = std::array::from_fn(|i| if i < 3 { cutting[i].slope } else { edge[i - 3].intercept });
        Ok(Self { estimates, lines: lines_of(Matrix3::identity())?, inverses })
    }

    /// Ktc, Krc and Kac in N/mm², then Kte, Kre and Kae in N/mm. Two cuts give no interval.
    pub fn estimates(&self) -> [Estimate; 6] {
        self.estimates
    }

    /// The point estimates, to predict with.
    pub fn coefficients(&self) -> Coefficients {
        Coefficients::new(self.estimates.map(|estimate| estimate.value))
    }

    /// The fitted mean Fx, Fy and Fz in N, with confidence intervals.
    pub fn mean_force(&self, feed_per_tooth: Length) -> [Option<Estimate>; 3] {
        [0, 1, 2].map(|axis| self.lines[axis].at(feed_per_tooth.mm()))
    }

    /// How much of each mean force's variation its line explains, where that is defined.
    pub fn r_squared(&self) -> [Option<f64>; 3] {
        [0, 1, 2].map(|axis| self.lines[axis].r_squared())
    }

    /// The gravest reason to doubt the axes, if there is one.
    pub fn implausible(&self) -> Option<Implausible> {
        let [tangential, radial, axial, ..] = self.estimates;
        let is_negative = |of: Estimate| of.interval.map_or(of.value, |ends| ends.upper) < -0.01 * tangential.value;
        let doubts = [
            (tangential.value <= 0.0, Implausible::NegativeTangential),
            (is_negative(radial), Implausible::NegativeRadial),
            (radial.value > tangential.value, Implausible::RadialAboveTangential),
            (is_negative(axial), Implausible::NegativeAxial),
        ];
        doubts.into_iter().find_map(|(holds, doubt)| holds.then_some(doubt))
    }

    /// If the fit is [implausible](Self::implausible), the swaps and reversals of its axes that give
    /// 0 < Krc < Ktc and a positive Kac, each with its coefficients, the likeliest first.
    pub fn better_axes(&self) -> Vec<(AxisMap, Coefficients)> {
        let slopes = [0, 1, 2].map(|axis| self.lines[axis].slope.value);
        let intercepts = [0, 1, 2].map(|axis| self.lines[axis].intercept.value);
        let reverse_z = self.estimates[2].value < 0.0;
        let candidates = AxisMap::about_z(reverse_z).filter(|_| self.implausible().is_some()).map(|map| {
            let cutting = self.inverses[0] * Vector3::from(map.apply(slopes));
            let edge = self.inverses[1] * Vector3::from(map.apply(intercepts));
            (map, [cutting.x, cutting.y, cutting.z, edge.x, edge.y, edge.z])
        });
        let mut plausible: Vec<_> = candidates.filter(|(_, k)| k[1] > 0.0 && k[1] < k[0]).collect();
        let oddness =
            |k: &[f64; 6]| f64::from(u8::from(k[3] < 0.0) + u8::from(k[4] < 0.0)) + (k[1] / k[0] - USUAL_RATIO).abs();
        plausible.sort_by(|a, b| oddness(&a.1).total_cmp(&oddness(&b.1)));
        plausible.into_iter().map(|(map, values)| (map, Coefficients::new(values))).collect()
    }
}
