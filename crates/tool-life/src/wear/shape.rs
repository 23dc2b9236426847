//! The smooth curves, each a constant plus terms that never fall.

use nalgebra::Vector3;

use super::{Curve, Readings};

/// With fewer positions than this, a three-stage curve keeps its middle shape.
const POSITIONS_FOR_FREE_STAGES: usize = 8;

/// A fitted equation for the measurement y at the position x.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Law {
    /// y = intercept + slope·x.
    Linear {
        /// y at zero.
        intercept: f64,
        /// The change in y for each unit of x.
        slope: f64,
    },
    /// y = intercept + coefficient·x^exponent.
    Power {
        /// y at zero.
        intercept: f64,
        /// The change in y up to x = 1.
        coefficient: f64,
        /// From 0.1 to 10.
        exponent: f64,
    },
    /// y = intercept + break_in·(1 − exp(−u/settling)) + steady·u + acceleration·u^exponent, where u
    /// runs from 0 at the first reading to 1 at the last. The three amounts share one sign.
    ThreeStage {
        /// y at the first reading.
        intercept: f64,
        /// The change in y from breaking in.
        break_in: f64,
        /// The time constant of breaking in, as a part of the test: 0.02 to 0.32.
        settling: f64,
        /// The change in y from steady wear, over the test.
        steady: f64,
        /// The change in y from accelerating wear, over the test.
        acceleration: f64,
        /// From 2 to 12.5.
        exponent: f64,
    },
}

/// The settings that enter a curve nonlinearly, each from 0 to 1 over its range on a log scale.
pub(super) type Knobs = [f64; 2];

/// A curve but for its linear coefficients.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Shape {
    curve: Curve,
    origin: f64,
    span: f64,
    settling: f64,
    exponent: f64,
}

impl Shape {
    pub(super) fn new(curve: Curve, readings: &Readings, knobs: Knobs) -> Self {
        let (first, last) = readings.range();
        let between = |low: f64, high: f64, knob: f64| low * (high / low).powf(knob);
        let (origin, exponent) = match curve {
            Curve::Power => (0.0, between(0.1, 10.0, knobs[0])),
            _ => (first, between(2.0, 12.5, knobs[0])),
        };
        Self { curve, origin, span: last - origin, settling: between(0.02, 0.32, knobs[1]), exponent }
    }

    /// How many linear terms a curve has, and how many knobs these readings can set.
    pub(super) fn freedom(curve: Curve, readings: &Readings) -> (usize, usize) {
        match curve {
            Curve::Power => (1, 1),
            Curve::ThreeStage if readings.means().len() < POSITIONS_FOR_FREE_STAGES => (3, 0),
            Curve::ThreeStage => (3, 2),
            _ => (1, 0),
        }
    }

    pub(super) fn terms(&self, position: f64) -> Vector3<f64> {
        let u = (position - self.origin) / self.span;
        match self.curve {
            Curve::Power => Vector3::new(u.max(0.0).powf(self.exponent), 0.0, 0.0),
            Curve::ThreeStage => {
                let u = u.max(0.0);
                Vector3::new(u, -(-u / self.settling).exp_m1(), u.powf(self.exponent))
            }
            _ => Vector3::new(u, 0.0, 0.0),
        }
    }

    pub(super) fn law(&self, intercept: f64, amounts: Vector3<f64>) -> Law {
        let Self { origin, span, settling, exponent, .. } = *self;
        match self.curve {
            Curve::Power => Law::Power { intercept, coefficient: amounts.x / span.powf(exponent), exponent },
            Curve::ThreeStage => {
                let (steady, break_in, acceleration) = (amounts.x, amounts.y, amounts.z);
                Law::ThreeStage { intercept, break_in, settling, steady, acceleration, exponent }
            }
            _ => Law::Linear { intercept: intercept - amounts.x * origin / span, slope: amounts.x / span },
        }
    }
}
