//! From a table to a receptance.

use std::ops::RangeInclusive;

use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::modal::Motion;
use cavaco_chatter::{Complex, Receptance};
use cavaco_io::{ResponseType, Table};
use cavaco_units::Frequency;

use super::options::ResponseFlags;

/// A file that states no unit, and was taken for a receptance in m/N.
#[derive(Debug, Clone)]
pub(crate) struct UnitlessFile {
    pub(crate) file: String,
}

pub(crate) struct Response {
    pub(crate) receptance: Receptance,
    /// Unless the file or an option gave the unit.
    pub(crate) unitless: Option<UnitlessFile>,
}

/// The table's response as a receptance, at every frequency that has one.
pub(crate) fn read(flags: &ResponseFlags, context: &mut Context, table: &Table) -> Result<Response> {
    let response = table.frequency_response(&flags.options())?;
    context.record_input(table.reading(), &response.cautions);

    let motion = response.response_type.map_or(Motion::Displacement, motion_of);
    let parts = response.real.iter().zip(&response.imaginary);
    let values = parts.map(|(&real, &imaginary)| Complex::new(real, imaginary));
    let samples = response.frequencies.iter().zip(values).filter_map(|(&hz, value)| {
        let frequency = Frequency::from_hz(hz);
        // A velocity or an acceleration at 0 Hz says nothing of the displacement.
        Some((frequency, motion.receptance(frequency, value)?))
    });
    let file = &table.reading().file;
    let receptance = Receptance::new(samples).map_err(|error| Error::from(error).within(file))?;
    let unitless = response.response_type.is_none().then(|| UnitlessFile { file: file.clone() });
    Ok(Response { receptance, unitless })
}

pub(crate) fn within(whole: &Receptance, band: RangeInclusive<Frequency>) -> Result<Receptance> {
    whole.within(band.clone()).map_err(|_| {
        let measured = whole.band();
        Error::new(
            format!("the band from {} to {} holds fewer than three measured frequencies", band.start(), band.end()),
            format!("choose a --band between {} and {}", measured.start(), measured.end()),
        )
    })
}

pub(crate) fn motion_of(response_type: ResponseType) -> Motion {
    match response_type {
        ResponseType::Receptance => Motion::Displacement,
        ResponseType::Mobility => Motion::Velocity,
        ResponseType::Accelerance => Motion::Acceleration,
    }
}
