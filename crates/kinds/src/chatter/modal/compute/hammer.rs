//! From a table to a hammer record in SI units.

use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Error, Result, words};
use cavaco_chatter::modal::{HammerRecord, Motion};
use cavaco_io::{Channel, Signal, SignalOptions, Table, suggest};
use cavaco_units::{Frequency, Unit};

use crate::chatter::modal::options::Columns;
use crate::chatter::response::compute::motion_of;

/// A headerless file whose first column steps by more than one over this holds frequencies, not times.
const SLOWEST_RECORD: f64 = 100.0;
/// In m/s².
const GRAVITY: f64 = 9.80665;

pub(super) struct HammerFile {
    pub(super) record: HammerRecord,
    pub(super) motion: Motion,
    pub(super) assumed: AssumedUnits,
}

/// The channels of a record whose unit nothing states.
pub(crate) struct AssumedUnits {
    pub(crate) file: String,
    /// Taken to be in N.
    pub(crate) force: Option<String>,
    /// Taken to be in m/s².
    pub(crate) response: Option<String>,
}

pub(crate) fn si_unit(motion: Motion) -> &'static str {
    match motion {
        Motion::Acceleration => "m/s²",
        Motion::Velocity => "m/s",
        Motion::Displacement => "m",
    }
}

/// The table as a hammer record, if it is one.
pub(super) fn signal(columns: &Columns, table: &Table) -> Result<Option<Signal>> {
    let mut options = SignalOptions::default();
    options.time.clone_from(&columns.time);
    options.sample_rate = columns.sample_rate.map(Frequency::hz);
    let as_record = || Ok(Some(table.signal(&options)?));

    let names_a_channel = columns.force.is_some() || columns.response.is_some() || columns.time.is_some();
    if names_a_channel || columns.sample_rate.is_some() {
        return as_record();
    }
    let has_times = Role::Time.column(table, Match::Name).is_some();
    match table.frequency_response(&columns.flags.options()) {
        Ok(response) if response.response_type.is_none() && has_step_of_times(&response.frequencies) => as_record(),
        Ok(_) if columns.flags.response_type.is_none() => Ok(None),
        _ if has_times => as_record(),
        // What is no plausible record either is left to fail as a frequency response.
        _ => Ok(table.signal(&options).ok().filter(|signal| signal.sample_rate >= SLOWEST_RECORD)),
    }
}

/// Nothing but a headerless record, read as frequencies, has so fine a step.
fn has_step_of_times(frequencies: &[f64]) -> bool {
    let [first, .., last] = frequencies else { return true };
    last - first < frequencies.len() as f64 / SLOWEST_RECORD
}

pub(super) fn in_si(columns: &Columns, signal: &Signal, file: &str) -> Result<HammerFile> {
    let (force, response) = channels(columns, signal)?;
    let stated_unit = columns.flags.response_unit.as_ref().or(response.unit.as_ref());
    let stated_motion = columns.flags.response_type.map(motion_of);
    let (motion, to_si) = match stated_unit {
        Some(unit) => motion_and_factor(unit, stated_motion)?,
        None => (stated_motion.unwrap_or(Motion::Acceleration), 1.0),
    };
    let to_newtons = match &force.unit {
        Some(unit) => unit
            .convert(1.0, &Unit::or_label("N"))
            .map_err(|error| Error::new(error, "name the hammer's column with --force, in a unit of force"))?,
        None => 1.0,
    };

    let scaled = |channel: &Channel, factor: f64| channel.values.iter().map(|value| value * factor).collect();
    let record = HammerRecord {
        sample_rate: signal.sample_rate,
        force: scaled(force, to_newtons),
        response: scaled(response, to_si),
    };
    let assumed = AssumedUnits {
        file: file.to_owned(),
        force: force.unit.is_none().then(|| force.name.clone()),
        response: (stated_unit.is_none() && stated_motion.is_none()).then(|| response.name.clone()),
    };
    Ok(HammerFile { record, motion, assumed })
}

/// The motion that a unit measures, and the unit's size in SI.
fn motion_and_factor(unit: &Unit, expected: Option<Motion>) -> Result<(Motion, f64)> {
    // Beside a hammer, g is gravity and not the gram.
    let is_gravity = unit.symbol() == "g";
    let amount = if is_gravity { GRAVITY } else { 1.0 };
    let unit = if is_gravity { &Unit::or_label("m/s²") } else { unit };
    for motion in [Motion::Acceleration, Motion::Velocity, Motion::Displacement] {
        if expected.is_none_or(|expected| expected == motion)
            && let Ok(factor) = unit.convert(amount, &Unit::or_label(si_unit(motion)))
        {
            return Ok((motion, factor));
        }
    }
    let cause = format!("the response is in `{}`, which is not the motion expected", unit.symbol());
    Err(Error::new(cause, "give g, m/s2, mm/s or um with --response-unit, and check any --response-type"))
}

/// Force and response: by name, by the force's unit, or else in that order.
fn channels<'a>(columns: &Columns, signal: &'a Signal) -> Result<(&'a Channel, &'a Channel)> {
    let names: Vec<&str> = signal.channels.iter().map(|channel| channel.name.as_str()).collect();
    let named = |name: &String| {
        signal.channel(name).ok_or_else(|| Error::new(format!("there is no channel `{name}`"), suggest(name, &names)))
    };
    let named_force = columns.force.as_ref().map(named).transpose()?;
    let named_response = columns.response.as_ref().map(named).transpose()?;
    let other_than = |taken: Option<&Channel>| -> Vec<&'a Channel> {
        signal.channels.iter().filter(|channel| taken.is_none_or(|taken| taken.name != channel.name)).collect()
    };

    let candidates = other_than(named_response);
    let in_newtons = candidates.iter().copied().find(|channel| is_force(channel));
    let force = named_force.or(in_newtons).or(candidates.first().copied());
    let only_other = match other_than(force)[..] {
        [only] => Some(only),
        _ => None,
    };
    match (force, named_response.or(only_other)) {
        (Some(force), Some(response)) if force.name != response.name => Ok((force, response)),
        _ => Err(Error::new(
            format!("a hammer record needs one force and one response, and this has {}", words::list(&names)),
            "name them with --force and --response",
        )),
    }
}

fn is_force(channel: &Channel) -> bool {
    channel.unit.as_ref().is_some_and(|unit| unit.conversion_to(&Unit::or_label("N")).is_ok())
}
