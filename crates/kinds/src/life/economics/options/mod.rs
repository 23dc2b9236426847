//! The flags of `economics`.

mod inputs;
mod source;
mod sweep;

use clap::Args;

pub(super) use inputs::Inputs;
pub(super) use source::{Columns, NamedLaw, SourceFlags};
pub(super) use sweep::{Sweep, USUAL_VALUES, value_name};

#[derive(Args)]
pub(crate) struct Economics {
    #[command(flatten)]
    pub(crate) source: SourceFlags,
    #[command(flatten)]
    pub(crate) inputs: Inputs,
    /// Vary a numeric input over a list, or over low..high in 11 values or low..high:COUNT, as in
    /// edge-cost=10,20,50; may be repeated
    #[arg(long, value_name = "INPUT=VALUES")]
    pub(crate) sweep: Vec<Sweep>,
}
