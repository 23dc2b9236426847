//! The measured revolution beside the predicted one.

use cavaco_units::Angle;
use nalgebra::Vector3;

use super::SteadyCut;
use super::means::response;
use crate::milling::{Coefficients, Cut};

/// Where the chip area is below this share of its peak, K(θ) only magnifies noise and edge forces.
const LEAST_AREA: f64 = 0.1;

/// A measured revolution, turned to the phase at which the model follows it best.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Overlay {
    /// At even steps of the angle of tooth 1.
    pub points: Vec<OverlayPoint>,
    /// The root mean square of the miss, over that of the measured force; `None` if there is no force.
    pub relative_error: Option<f64>,
}

/// The forces at one angle.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct OverlayPoint {
    /// θ, at the tip of tooth 1.
    pub angle: Angle,
    /// Fx, Fy and Fz in N.
    pub measured: [f64; 3],
    /// The model's.
    pub predicted: [f64; 3],
    /// Kt, Kr and Ka in N/mm², by K(θ) = Ar(θ)⁻¹·F(θ) (Kanenobu and Rossi, equation 14), where Ar is the
    /// chip area turned into x, y and z. It includes the edge forces. `None` where the area vanishes.
    pub specific: Option<[f64; 3]>,
    /// The same, of the predicted force.
    pub predicted_specific: Option<[f64; 3]>,
}

impl SteadyCut {
    /// Lays the mean revolution over the model's, at the phase of least squared error.
    pub fn overlay(&self, cut: &Cut, coefficients: &Coefficients) -> Overlay {
        let count = self.revolution.len();
        let angle = |point: usize| Angle::from_degrees(360.0 * point as f64 / count as f64);
        let loads = cut.revolution(count, coefficients);
        let predicted: Vec<Vector3<f64>> = loads.iter().map(|load| Vector3::new(load.fx, load.fy, load.fz)).collect();
        let measured = |shift: usize| self.revolution.iter().cycle().skip(shift).map(|&force| Vector3::from(force));
        let miss = |shift| measured(shift).zip(&predicted).map(|(a, b)| (a - b).norm_squared()).sum::<f64>();
        // The teeth are alike, so one pitch holds every phase.
        let is_even = cut.cutter().pitch().windows(2).all(|pair| pair[0] == pair[1])
            && cut.cutter().runout().iter().all(|runout| runout.mm() == 0.0);
        let phases = if is_even { count.div_ceil(cut.cutter().teeth() as usize) } else { count };
        let misses = (0..phases).map(|shift| (shift, miss(shift)));
        let (shift, miss) = misses.min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        let least = LEAST_AREA * loads.iter().map(|load| load.chip_area).fold(0.0, f64::max);
        let points = measured(shift).zip(&predicted).enumerate().map(|(point, (measured, &predicted))| {
            let area = response(0, |unit| cut.at(angle(point), unit));
            let inverse = area.try_inverse().filter(|_| area.column(0).norm() > least);
            OverlayPoint {
                angle: angle(point),
                measured: measured.into(),
                predicted: predicted.into(),
                specific: inverse.map(|inverse| (inverse * measured).into()),
                predicted_specific: inverse.map(|inverse| (inverse * predicted).into()),
            }
        });
        let size: f64 = measured(0).take(count).map(|force| force.norm_squared()).sum();
        Overlay { points: points.collect(), relative_error: (size > 0.0).then(|| (miss / size).sqrt()) }
    }
}
