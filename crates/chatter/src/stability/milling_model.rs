//! The two methods for milling, behind the questions that both can answer.

use cavaco_units::{Length, SpindleSpeed};

use super::error::StabilityError;
use crate::milling::{Boundary, Kind, Milling, Process};
use crate::zero_order::{Flexibility, ZeroOrder};

/// Seconds for one zero-order limit.
const ZERO_ORDER_WORK: f64 = 5e-5;

/// How to find the limit in milling.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The time-periodic cut of [`Milling`]: right at any immersion, but it needs modes.
    Floquet,
    /// The averaged cut of [`ZeroOrder`]: it takes measured receptances too, but cannot see period doubling.
    ZeroOrder,
}

#[derive(Debug, Clone)]
pub(super) enum Model {
    Floquet(Box<Milling>),
    ZeroOrder(Box<ZeroOrder>),
}

impl Model {
    pub(super) fn new(
        method: Method,
        x: Flexibility,
        y: Flexibility,
        process: Process,
    ) -> Result<Self, StabilityError> {
        if method == Method::ZeroOrder {
            return Ok(Self::ZeroOrder(Box::new(ZeroOrder::new(x, y, process))));
        }
        let (Flexibility::Modes(x_modes), Flexibility::Modes(y_modes)) = (x, y) else {
            return Err(StabilityError::FloquetWithoutModes);
        };
        Ok(Self::Floquet(Box::new(Milling::new(&x_modes, &y_modes, process)?)))
    }

    pub(super) fn limit(&self, speed: SpindleSpeed, max_depth: Length) -> Option<Boundary> {
        match self {
            Self::Floquet(milling) => milling.limit(speed, max_depth),
            Self::ZeroOrder(lobes) => {
                let limit = lobes.limit(speed).filter(|limit| limit.depth <= max_depth)?;
                // Without the periodic part of the force, nothing can double its period.
                Some(Boundary { depth: limit.depth, kind: Kind::Hopf, frequency: limit.frequency })
            }
        }
    }

    pub(super) fn work(&self, speed: SpindleSpeed, max_depth: Length) -> f64 {
        match self {
            Self::Floquet(milling) => milling.work(speed, max_depth),
            Self::ZeroOrder(_) => ZERO_ORDER_WORK,
        }
    }
}
