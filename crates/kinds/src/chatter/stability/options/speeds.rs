//! The spindle speeds of a stability chart.

use std::str::FromStr;

use cavaco_analysis::flags::{Span, parse};
use cavaco_units::SpindleSpeed;
use clap::Args;

const MOST_POINTS: u32 = 20_001;

/// `500..3000` or `800,1250,2000`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Speeds {
    Range(Span<SpindleSpeed>),
    /// Rising, without repeats.
    List(Vec<SpindleSpeed>),
}

#[derive(Debug, Clone, Args)]
pub(crate) struct SpeedFlags {
    /// Spindle speeds: a range such as 500..3000, or a list such as 800,1250,2000 (rpm)
    #[arg(long, value_name = "SPEEDS", allow_hyphen_values = true)]
    pub(crate) speeds: Option<Speeds>,
    /// Number of evenly spaced speeds in a range, ends included
    #[arg(long, value_name = "COUNT", requires = "speeds", value_parser = clap::value_parser!(u32).range(2..=i64::from(MOST_POINTS)))]
    pub(crate) points: Option<u32>,
}

/// A spindle speed that a machine might have.
pub(crate) fn spindle_speed(text: &str) -> Result<SpindleSpeed, String> {
    plausible(parse(text)?)
}

fn plausible(speed: SpindleSpeed) -> Result<SpindleSpeed, String> {
    if !(0.01..=1e6).contains(&speed.rpm()) {
        return Err("a speed must lie between 0.01 and a million rpm".to_owned());
    }
    Ok(speed)
}

impl FromStr for Speeds {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.contains("..") {
            let Span { low, high } = text.parse()?;
            return Ok(Self::Range(Span { low: plausible(low)?, high: plausible(high)? }));
        }
        let mut speeds = text.split(',').map(spindle_speed).collect::<Result<Vec<_>, _>>()?;
        if speeds.len() > MOST_POINTS as usize {
            return Err(format!("give at most {MOST_POINTS} speeds"));
        }
        speeds.sort_by(|a, b| a.rpm().total_cmp(&b.rpm()));
        speeds.dedup();
        Ok(Self::List(speeds))
    }
}

impl SpeedFlags {
    /// Whether the speeds between those given may be used too.
    pub(crate) fn is_range(&self) -> bool {
        matches!(self.speeds, Some(Speeds::Range(_)))
    }
}
