//! Frequency responses from files, for every kind that reads them.

use std::ops::RangeInclusive;

use cavaco_chatter::modal::{Motion, without_drift};
use cavaco_chatter::{Complex, Receptance};
use cavaco_io::{ResponseOptions, ResponseType, Table};
use cavaco_units::{Frequency, Unit};
use clap::Args;

use cavaco_analysis::Unsplit;
use cavaco_analysis::WarningKind;
use cavaco_analysis::flags::Span;
use cavaco_analysis::{Error, Result};

#[derive(Args, Default)]
pub(crate) struct ResponseFlags {
    /// receptance, mobility or accelerance, for a response without a unit, which is then in SI
    #[arg(long, value_name = "TYPE")]
    pub(super) response_type: Option<ResponseType>,
    /// Unit of the response in every file, such as um/N or g/N; of a hammer record, g, m/s2, mm/s or um
    #[arg(long, value_name = "UNIT")]
    pub(super) response_unit: Option<Unit>,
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
    /// The table's response as a receptance: within `band`, or else without the drift near 0 Hz.
    pub(crate) fn receptance(
        &self,
        context: &mut Unsplit,
        table: &Table,
        band: Option<Span<Frequency>>,
    ) -> Result<Receptance> {
        let (whole, _) = self.whole(context, table)?;
        within(&whole, band.map_or_else(|| without_drift(&whole), |band| band.low..=band.high))
    }

    pub(super) fn options(&self) -> ResponseOptions {
        let mut options = ResponseOptions::default();
        [options.frequency, options.real, options.imaginary, options.magnitude, options.phase] =
            [&self.frequency, &self.real, &self.imaginary, &self.magnitude, &self.phase].map(Clone::clone);
        (options.unit, options.response_type) = (self.response_unit.clone(), self.response_type);
        options
    }

    /// The receptance at every frequency, and whether a file or an option gave its unit.
    pub(super) fn whole(&self, context: &mut Unsplit, table: &Table) -> Result<(Receptance, bool)> {
        let (response, file) = (table.frequency_response(&self.options())?, &table.reading().file);
        context.record_input(table.reading(), &response.cautions);
        if response.response_type.is_none() {
            context.warn(
                WarningKind::Assumption,
                format!("{file} was taken for a receptance in m/N"),
                "it states no unit, and every stiffness depends on that",
                "confirm or change it with --response-type receptance, mobility or accelerance",
            );
        }
        let motion = response.response_type.map_or(Motion::Displacement, motion_of);
        let parts = response.real.iter().zip(&response.imaginary);
        let samples = response.frequencies.iter().zip(parts).filter_map(|(hz, (real, imaginary))| {
            let frequency = Frequency::from_hz(*hz);
            Some((frequency, motion.receptance(frequency, Complex::new(*real, *imaginary))?))
        });
        let receptance = Receptance::new(samples).map_err(|error| Error::from(error).within(file))?;
        Ok((receptance, response.response_type.is_some()))
    }
}

pub(super) fn within(whole: &Receptance, band: RangeInclusive<Frequency>) -> Result<Receptance> {
    whole.within(band.clone()).map_err(|_| {
        let measured = whole.band();
        Error::new(
            format!("the band from {} to {} holds fewer than three measured frequencies", band.start(), band.end()),
            format!("choose a --band between {} and {}", measured.start(), measured.end()),
        )
    })
}

pub(super) fn motion_of(response_type: ResponseType) -> Motion {
    match response_type {
        ResponseType::Receptance => Motion::Displacement,
        ResponseType::Mobility => Motion::Velocity,
        ResponseType::Accelerance => Motion::Acceleration,
    }
}
