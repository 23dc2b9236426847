//! From files to one direction's receptance.

use cavaco_chatter::Receptance;
use cavaco_chatter::modal::{Averaged, Motion, Record};
use cavaco_io::{Channel, Signal, SignalOptions, Table};
use cavaco_units::{Frequency, Time, Unit};
use clap::Args;

use crate::chatter::response::compute::{self as response, motion_of};
use crate::chatter::response::options::ResponseFlags;
use crate::chatter::response::present::warn_of_unit;
use cavaco_analysis::Unsplit;
use cavaco_analysis::WarningKind;
use cavaco_analysis::{Error, Result};

/// A headerless file whose first column steps by more than one over this holds frequencies, not times.
const SLOWEST_RECORD: f64 = 100.0;

const MOTIONS: [(Motion, &str); 3] =
    [(Motion::Acceleration, "m/s²"), (Motion::Velocity, "m/s"), (Motion::Displacement, "m")];

#[derive(Args, Default)]
#[command(next_help_heading = "What the files hold")]
pub(super) struct Columns {
    #[command(flatten)]
    flags: ResponseFlags,
    /// Column of a hammer record's force (N)
    #[arg(long, value_name = "COLUMN")]
    force: Option<String>,
    /// Column of a hammer record's response (m/s²)
    #[arg(long, value_name = "COLUMN")]
    response: Option<String>,
    /// Column of a hammer record's times (s)
    #[arg(long, value_name = "COLUMN")]
    time: Option<String>,
    /// Sample rate of a hammer record (Hz)
    #[arg(long, value_name = "RATE")]
    sample_rate: Option<Frequency>,
}

/// The measurement in one direction.
pub(super) struct Measured {
    pub(super) receptance: Receptance,
    pub(super) taps: Option<Taps>,
    /// Whether the unit came from a file or an option.
    pub(super) has_unit: bool,
}

/// Hammer records, their files' names, and what they give.
pub(super) struct Taps {
    pub(super) files: Vec<String>,
    pub(super) records: Vec<Record>,
    pub(super) averaged: Averaged,
    /// Of the records' responses.
    pub(super) unit: &'static str,
}

/// A unit that only some files have cannot be trusted to hold for the rest.
pub(super) fn check_units(has_unit: &[bool]) -> Result<()> {
    if has_unit.contains(&true) && has_unit.contains(&false) {
        let remedy = "state it in every file, or for all of them with --response-unit";
        return Err(Error::new("only some of the files have a unit for the response", remedy));
    }
    Ok(())
}

impl Columns {
    /// One frequency response, or any number of hammer records.
    pub(super) fn measure(&self, context: &mut Unsplit, tables: &[Table], window: Option<Time>) -> Result<Measured> {
        let (mut files, mut records, mut motions, mut has_unit) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for table in tables {
            let file = &table.reading().file;
            let Some(signal) = self.signal(table)? else {
                if tables.len() == 1 {
                    return self.frequency_response(context, table);
                }
                let cause = format!("{file} is a frequency response, and only hammer records are averaged");
                return Err(Error::new(cause, "give one file, or three with --angles or --orthogonal"));
            };
            context.record_input(table.reading(), &signal.cautions);
            let (record, motion, stated) = self.record(context, &signal, file).map_err(|error| error.within(file))?;
            files.push(file.clone());
            records.push(record);
            motions.push(motion);
            has_unit.push(stated);
        }
        check_units(&has_unit)?;
        motions.dedup();
        let [motion] = motions[..] else {
            return Err(Error::new("the records measure different motions", "average records of one sensor"));
        };
        let averaged = Averaged::new(&records, motion, window)?;
        let receptance = averaged.receptance.clone();
        let unit = MOTIONS.iter().find(|it| it.0 == motion).map_or("", |it| it.1);
        Ok(Measured {
            receptance,
            taps: Some(Taps { files, records, averaged, unit }),
            has_unit: has_unit.contains(&true),
        })
    }

    /// The table as a hammer record, if it is one.
    fn signal(&self, table: &Table) -> Result<Option<Signal>> {
        let mut options = SignalOptions::default();
        (options.time, options.sample_rate) = (self.time.clone(), self.sample_rate.map(Frequency::hz));
        if self.sample_rate.is_some() || [&self.force, &self.response, &self.time].iter().any(|it| it.is_some()) {
            return Ok(Some(table.signal(&options)?));
        }
        let response = table.frequency_response(&self.flags.options());
        // Nothing but a headerless record, read as frequencies, has so fine a step.
        let is_fine = |hz: &[f64]| hz[hz.len() - 1] - hz[0] < hz.len() as f64 / SLOWEST_RECORD;
        match response {
            Ok(response) if response.response_type.is_none() && is_fine(&response.frequencies) => {
                Ok(Some(table.signal(&options)?))
            }
            Ok(_) if self.flags.response_type.is_none() => Ok(None),
            _ if ["time", "t"].iter().any(|name| table.spelling(name).is_some()) => Ok(Some(table.signal(&options)?)),
            _ => Ok(table.signal(&options).ok().filter(|signal| signal.sample_rate >= SLOWEST_RECORD)),
        }
    }

    fn frequency_response(&self, context: &mut Unsplit, table: &Table) -> Result<Measured> {
        let response = context.read(|context| response::read(&self.flags, context, table))?;
        if let Some(file) = &response.unitless {
            warn_of_unit(context, file);
        }
        Ok(Measured { receptance: response.receptance, taps: None, has_unit: response.unitless.is_none() })
    }

    /// The record in SI, its motion, and whether the response's unit was stated.
    fn record(&self, context: &mut Unsplit, signal: &Signal, file: &str) -> Result<(Record, Motion, bool)> {
        let (force, response) = self.channels(signal)?;
        let unit = self.flags.response_unit.as_ref().or(response.unit.as_ref());
        // Beside a hammer, g is gravity and not the gram.
        let unit =
            unit.map(|unit| if unit.symbol() == "g" { (9.80665, Unit::or_label("m/s²")) } else { (1.0, unit.clone()) });
        let (motion, factor) = match &unit {
            None => (self.flags.response_type.map_or(Motion::Acceleration, motion_of), 1.0),
            Some((factor, unit)) => MOTIONS
                .into_iter()
                .filter(|(motion, _)| self.flags.response_type.is_none_or(|given| motion_of(given) == *motion))
                .find_map(|(motion, si)| Some((motion, unit.convert(*factor, &Unit::or_label(si)).ok()?)))
                .ok_or_else(|| {
                    let cause = format!("the response is in `{}`, which is not the motion expected", unit.symbol());
                    Error::new(cause, "give g, m/s2, mm/s or um with --response-unit, and check any --response-type")
                })?,
        };
        let newtons = force.unit.as_ref().map_or(Ok(1.0), |unit| unit.convert(1.0, &Unit::or_label("N")));
        let newtons =
            newtons.map_err(|error| Error::new(error, "name the hammer's column with --force, in a unit of force"))?;
        let stated = unit.is_some() || self.flags.response_type.is_some();
        let assumed =
            [(force.unit.is_none(), &force.name, "the force in N"), (!stated, &response.name, "the response in m/s²")];
        let assumed: Vec<_> =
            assumed.iter().filter(|it| it.0).map(|(_, name, what)| format!("`{name}` for {what}")).collect();
        if !assumed.is_empty() {
            context.warn(
                WarningKind::Assumption,
                format!("in {file}, cavaco took {}", cavaco_analysis::words::list(assumed)),
                "the file states no unit, and every stiffness depends on that",
                "name the columns with --force and --response, and the units with --unit or --response-unit",
            );
        }
        let scaled = |channel: &Channel, factor: f64| channel.values.iter().map(|value| value * factor).collect();
        Ok((
            Record {
                sample_rate: signal.sample_rate,
                force: scaled(force, newtons),
                response: scaled(response, factor),
            },
            motion,
            stated,
        ))
    }

    /// Force and response: by name, by the force's unit, or else in that order.
    fn channels<'a>(&self, signal: &'a Signal) -> Result<(&'a Channel, &'a Channel)> {
        let names: Vec<&str> = signal.channels.iter().map(|channel| channel.name.as_str()).collect();
        let named = |name: &String| {
            signal
                .channel(name)
                .ok_or_else(|| Error::new(format!("there is no channel `{name}`"), cavaco_io::suggest(name, &names)))
        };
        let (force, response) =
            (self.force.as_ref().map(named).transpose()?, self.response.as_ref().map(named).transpose()?);
        let others = |taken: Option<&Channel>| -> Vec<&Channel> {
            signal.channels.iter().filter(|channel| taken.is_none_or(|taken| taken.name != channel.name)).collect()
        };
        let is_force = |channel: &&Channel| {
            channel.unit.as_ref().is_some_and(|unit| unit.conversion_to(&Unit::or_label("N")).is_ok())
        };
        let force = force.or(others(response).into_iter().find(is_force)).or(others(response).first().copied());
        let only_other = Some(others(force)).filter(|others| others.len() == 1).map(|others| others[0]);
        force.zip(response.or(only_other)).filter(|(force, response)| force.name != response.name).ok_or_else(|| {
            let cause = format!(
                "a hammer record needs one force and one response, and this has {}",
                cavaco_analysis::words::list(&names)
            );
            Error::new(cause, "name them with --force and --response")
        })
    }
}
