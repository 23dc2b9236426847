//! From the shared options to speeds and receptances.

use std::path::Path;

use cavaco_analysis::flags::Span;
use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::Receptance;
use cavaco_chatter::modal::without_drift;
use cavaco_chatter::stability::StabilityError;
use cavaco_io::Table;
use cavaco_process::{Hold, Parameter, Range, Scope};
use cavaco_regression::{Estimate, Interval, spacing};
use cavaco_units::SpindleSpeed;

use super::options::{FileFlags, SpeedFlags, Speeds};
use crate::chatter::response::compute::{self as response, UnitlessFile};
use crate::chatter::response::left_out::LeftOut;

/// How many speeds are recommended.
pub(crate) const BEST_SPEEDS: usize = 5;

/// The speeds asked for, rising. A range has `default_points` unless told otherwise.
pub(crate) fn asked_speeds(flags: &SpeedFlags, default_points: u32) -> Vec<SpindleSpeed> {
    match &flags.speeds {
        Some(Speeds::Range(span)) => evenly(*span, flags.points.unwrap_or(default_points)),
        Some(Speeds::List(speeds)) => speeds.clone(),
        None => Vec::new(),
    }
}

/// At least two speeds, from one end to the other.
pub(crate) fn evenly(Span { low, high }: Span<SpindleSpeed>, points: u32) -> Vec<SpindleSpeed> {
    let steps = points.max(2) as usize - 1;
    spacing::inclusive(low.rpm(), high.rpm(), steps).map(SpindleSpeed::from_rpm).collect()
}

/// A nominal value with its band, unless the band is open above.
pub(crate) fn with_band(value: f64, band: Option<Interval>) -> Estimate {
    let interval = band.filter(|band| band.upper.is_finite());
    Estimate { interval, ..Estimate::exact(value) }
}

/// The error with a remedy in terms of the options.
pub(crate) fn explained(error: StabilityError) -> Error {
    let remedy = match &error {
        StabilityError::FloquetWithoutModes => "give --method zero-order, or fit modes with `modal`".to_owned(),
        StabilityError::UncertaintyWithoutModes => {
            "fit them with `modal`, or give the uncertainty of the coefficients alone".to_owned()
        }
        StabilityError::TooFewDraws { fewest, .. } => format!("give --resamples {fewest} or more, or 0 for no band"),
        _ => error.remedy(),
    };
    Error::new(error, remedy)
}

/// Reads receptances, and notes the files whose unit had to be assumed.
pub(crate) struct ReceptanceReader<'a> {
    flags: &'a FileFlags,
    pub(crate) unitless: Vec<UnitlessFile>,
    /// The worst that the band hides in any file.
    pub(crate) left_out: Option<LeftOut>,
}

impl<'a> ReceptanceReader<'a> {
    pub(crate) fn new(flags: &'a FileFlags, has_files: bool) -> Result<Self> {
        // A band that was silently ignored would look as if it had narrowed the modes.
        if flags.band.is_some() && !has_files {
            return Err(Error::new("--band applies to receptance files, and none is given", "leave it out"));
        }
        Ok(Self { flags, unitless: Vec::new(), left_out: None })
    }

    /// Of a file that an option names.
    pub(crate) fn further(&mut self, context: &mut Context, path: &Path) -> Result<Receptance> {
        let table = context.further_table(path)?;
        self.read(context, &table)
    }

    /// Of the analysis's data file.
    pub(crate) fn data(&mut self, context: &mut Context) -> Result<Receptance> {
        let table = context.table()?;
        self.read(context, &table)
    }

    fn read(&mut self, context: &mut Context, table: &Table) -> Result<Receptance> {
        let whole = response::read(&self.flags.response, context, table)?;
        self.unitless.extend(whole.unitless);
        let band = match self.flags.band {
            Some(Span { low, high }) => low..=high,
            None => without_drift(&whole.receptance),
        };
        let inside = response::within(&whole.receptance, band.clone())?;
        let lowest = inside.samples().iter().map(|(_, value)| value.re).fold(0.0, f64::min);
        let hidden = self.left_out.into_iter().chain(LeftOut::find(&whole.receptance, band, lowest));
        self.left_out = hidden.max_by(|a, b| a.factor.total_cmp(&b.factor));
        Ok(inside)
    }
}

/// The scope that a chart's speeds give. One speed is a cut to judge, and no range to keep to.
pub(crate) fn charted(span: Option<(SpindleSpeed, SpindleSpeed)>) -> Scope {
    let speeds = span.map(|(low, high)| Range::new(low.rpm(), high.rpm()));
    Scope::new().with(Parameter::SpindleSpeed, speeds.filter(|speeds| !speeds.is_single()), Hold::Fitted)
}
