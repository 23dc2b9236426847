//! From measured forces to fitted coefficients.

mod columns;
pub(super) mod curve;
pub(super) mod milling;
pub(super) mod overlay;
pub(super) mod traces;
pub(super) mod turning;

use cavaco_analysis::{Context, Result};

use super::options::{Coefficients, Operation};
use milling::Milling;
use turning::Turning;

pub(crate) enum Identified {
    Milling(Milling),
    Turning(Turning),
}

pub(super) fn identify(options: &Coefficients, context: &mut Context) -> Result<Identified> {
    options.check()?;
    match options.operation {
        Operation::Milling => milling::identify(options, context).map(Identified::Milling),
        Operation::Turning => turning::identify(options, context).map(Identified::Turning),
    }
}
