//! Receptances from files.

use std::path::Path;

use cavaco_chatter::modal::{Motion, without_drift};
use cavaco_chatter::{Complex, Receptance};
use cavaco_io::{ResponseOptions, ResponseType};
use cavaco_units::Frequency;
use clap::Args;

use crate::WarningKind;
use crate::context::Context;
use crate::error::Result;
use crate::flags::Span;
use crate::kinds::modal::read_receptance;

#[derive(Args)]
pub(super) struct FileFlags {
    /// What the files hold, if they state no unit: receptance, mobility or accelerance, in SI
    #[arg(long, value_name = "TYPE", conflicts_with_all = ["mode", "from"])]
    response_type: Option<ResponseType>,
    /// Use only these frequencies of the files, as in 500..3500 (Hz); without it, all but the drift near 0 Hz
    #[arg(long, value_name = "LOW..HIGH", conflicts_with_all = ["mode", "from"])]
    band: Option<Span<Frequency>>,
    /// Column of FILE's frequencies (Hz)
    #[arg(long, value_name = "COLUMN", requires = "data")]
    frequency: Option<String>,
    /// Column of FILE's real parts
    #[arg(long, value_name = "COLUMN", requires = "data")]
    real: Option<String>,
    /// Column of FILE's imaginary parts
    #[arg(long, value_name = "COLUMN", requires = "data")]
    imaginary: Option<String>,
    /// Column of FILE's magnitudes
    #[arg(long, value_name = "COLUMN", requires = "data")]
    magnitude: Option<String>,
    /// Column of FILE's phases
    #[arg(long, value_name = "COLUMN", requires = "data")]
    phase: Option<String>,
}

impl FileFlags {
    pub(super) fn further(&self, context: &mut Context, path: &Path) -> Result<Receptance> {
        read_receptance(context, path, self.response_type, self.band)
    }

    /// The analysis's data file.
    pub(super) fn data(&self, context: &mut Context) -> Result<Receptance> {
        let (table, mut options) = (context.table()?, ResponseOptions::default());
        [options.frequency, options.real, options.imaginary, options.magnitude, options.phase] =
            [&self.frequency, &self.real, &self.imaginary, &self.magnitude, &self.phase].map(Clone::clone);
        options.response_type = self.response_type;
        let response = table.frequency_response(&options)?;
        context.record_input(table.reading(), &response.cautions);
        let motion = match response.response_type {
            Some(ResponseType::Accelerance) => Motion::Acceleration,
            Some(ResponseType::Mobility) => Motion::Velocity,
            Some(ResponseType::Receptance) => Motion::Displacement,
            None => {
                let symptom = format!("{} was taken for a receptance in m/N", table.reading().file);
                context.warn(
                    WarningKind::Assumption,
                    symptom,
                    "it states no unit",
                    "confirm or change it with --response-type",
                );
                Motion::Displacement
            }
        };
        let values =
            response.real.iter().zip(&response.imaginary).map(|(real, imaginary)| Complex::new(*real, *imaginary));
        let samples = response.frequencies.iter().copied().map(Frequency::from_hz).zip(values);
        let whole = Receptance::new(samples.filter_map(|(at, value)| Some((at, motion.receptance(at, value)?))))?;
        Ok(whole.within(self.band.map_or_else(|| without_drift(&whole), |band| band.low..=band.high))?)
    }
}
