//! From files to each direction's receptance.

use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::Receptance;
use cavaco_chatter::modal::Averaged;
use cavaco_io::Table;
use cavaco_units::Time;

use super::hammer::{self, AssumedUnits};
use super::taps::Taps;
use crate::chatter::modal::options::{Columns, Modal};
use crate::chatter::response::compute::{self as response, UnitlessFile};

/// The measurement in one direction.
pub(crate) struct Measurement {
    pub(crate) receptance: Receptance,
    /// If it came from hammer records.
    pub(crate) taps: Option<Taps>,
    /// The exponential window that the receptance bears.
    pub(crate) window: Option<Time>,
    /// Whether the response's unit came from a file or an option.
    has_unit: bool,
    /// Of a frequency response.
    pub(crate) unitless: Option<UnitlessFile>,
    /// Of hammer records.
    pub(crate) assumed_units: Vec<AssumedUnits>,
    /// Whether the receptance is the negative of what was measured.
    pub(crate) is_reversed: bool,
}

/// One measurement, or one for each of three directions.
pub(super) fn read_all(options: &Modal, context: &mut Context) -> Result<Vec<Measurement>> {
    let has_directions = options.orthogonal || !options.angles.is_empty();
    if has_directions && (options.with.len() != 2 || !matches!(options.angles.len(), 0 | 3)) {
        let remedy = "give FILE --with SECOND,THIRD and either --orthogonal or three --angles, as in 0,45,90";
        return Err(Error::new("directions need three direct receptances", remedy));
    }
    let mut tables = vec![context.table()?];
    for path in &options.with {
        tables.push(context.further_table(path)?);
    }
    let files_per_direction = if has_directions { 1 } else { tables.len() };
    let mut measurements = Vec::new();
    for tables in tables.chunks(files_per_direction) {
        measurements.push(Measurement::read(&options.columns, context, tables, options.exponential_window)?);
    }
    all_or_none_have_units(measurements.iter().map(|measurement| measurement.has_unit))?;
    Ok(measurements)
}

/// Whether all have. A unit that only some files have cannot be trusted to hold for the rest.
fn all_or_none_have_units(has_unit: impl Iterator<Item = bool>) -> Result<bool> {
    let has_unit: Vec<bool> = has_unit.collect();
    if has_unit.contains(&true) && has_unit.contains(&false) {
        let remedy = "state it in every file, or for all of them with --response-unit";
        return Err(Error::new("only some of the files have a unit for the response", remedy));
    }
    Ok(has_unit.contains(&true))
}

impl Measurement {
    /// From one frequency response, or any number of hammer records.
    fn read(columns: &Columns, context: &mut Context, tables: &[Table], window: Option<Time>) -> Result<Self> {
        let mut files = Vec::new();
        for table in tables {
            let file = &table.reading().file;
            let Some(signal) = hammer::signal(columns, table)? else {
                if tables.len() == 1 {
                    return Self::of_frequency_response(columns, context, table, window);
                }
                let cause = format!("{file} is a frequency response, and only hammer records are averaged");
                return Err(Error::new(cause, "give one file, or three with --angles or --orthogonal"));
            };
            context.record_input(table.reading(), &signal.cautions);
            files.push(hammer::in_si(columns, &signal, file).map_err(|error| error.within(file))?);
        }
        Self::of_hammer_records(files, window)
    }

    fn of_frequency_response(
        columns: &Columns,
        context: &mut Context,
        table: &Table,
        window: Option<Time>,
    ) -> Result<Self> {
        let response = response::read(&columns.flags, context, table)?;
        Ok(Self {
            receptance: response.receptance,
            taps: None,
            window,
            has_unit: response.unitless.is_none(),
            unitless: response.unitless,
            assumed_units: Vec::new(),
            is_reversed: false,
        })
    }

    fn of_hammer_records(files: Vec<hammer::HammerFile>, window: Option<Time>) -> Result<Self> {
        let has_unit = all_or_none_have_units(files.iter().map(|file| file.assumed.response.is_none()))?;
        let mut motions: Vec<_> = files.iter().map(|file| file.motion).collect();
        motions.dedup();
        let [motion] = motions[..] else {
            return Err(Error::new("the records measure different motions", "average records of one sensor"));
        };
        let (records, assumed_units): (Vec<_>, Vec<_>) =
            files.into_iter().map(|file| (file.record, file.assumed)).unzip();
        let averaged = Averaged::new(&records, motion, window)?;
        let names = assumed_units.iter().map(|assumed| assumed.file.clone()).collect();
        Ok(Self {
            receptance: averaged.receptance.clone(),
            // Records that still ring at their end get a window unasked.
            window: averaged.window,
            taps: Some(Taps::new(names, records, averaged, motion)),
            has_unit,
            unitless: None,
            assumed_units,
            is_reversed: false,
        })
    }

    /// A structure absorbs energy, so the imaginary part of a direct receptance is negative.
    pub(super) fn correct_sign(&mut self, in_band: &Receptance) -> Result<()> {
        let imaginary = || in_band.samples().iter().map(|(_, value)| value.im);
        // Squares let the resonances outweigh the noise between them.
        let signed_squares: f64 = imaginary().map(|part| part * part.abs()).sum();
        let squares: f64 = imaginary().map(|part| part * part).sum();
        if signed_squares > 0.5 * squares {
            let negated = self.receptance.samples().iter().map(|&(frequency, value)| (frequency, -value));
            self.receptance = Receptance::new(negated)?;
            self.is_reversed = true;
        }
        Ok(())
    }
}
