//! What a file of frequency responses holds.

use cavaco_io::{ResponseOptions, ResponseType};
use cavaco_units::Unit;
use clap::Args;

#[derive(Args, Default)]
pub(crate) struct ResponseFlags {
    /// receptance, mobility or accelerance, for a response without a unit, which is then in SI
    #[arg(long, value_name = "TYPE")]
    pub(crate) response_type: Option<ResponseType>,
    /// Unit of the response in every file, such as um/N or g/N; of a hammer record, g, m/s2, mm/s or um
    #[arg(long, value_name = "UNIT")]
    pub(crate) response_unit: Option<Unit>,
    /// Column of frequencies (Hz)
    #[arg(long, value_name = "COLUMN")]
    frequency: Option<String>,
    /// Column of real parts
    #[arg(long, value_name = "COLUMN")]
    real: Option<String>,
    /// Column of imaginary parts
    #[arg(long, value_name = "COLUMN")]
    imaginary: Option<String>,
    /// Column of magnitudes
    #[arg(long, value_name = "COLUMN")]
    magnitude: Option<String>,
    /// Column of phases
    #[arg(long, value_name = "COLUMN")]
    phase: Option<String>,
}

impl ResponseFlags {
    pub(crate) fn options(&self) -> ResponseOptions {
        let mut options = ResponseOptions::default();
        options.frequency.clone_from(&self.frequency);
        options.real.clone_from(&self.real);
        options.imaginary.clone_from(&self.imaginary);
        options.magnitude.clone_from(&self.magnitude);
        options.phase.clone_from(&self.phase);
        options.unit.clone_from(&self.response_unit);
        options.response_type = self.response_type;
        options
    }
}
