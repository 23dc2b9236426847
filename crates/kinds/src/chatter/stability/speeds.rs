//! The spindle speeds of a stability chart.

use std::str::FromStr;

use cavaco_units::SpindleSpeed;
use clap::Args;

use cavaco_analysis::flags::{Span, parse};
use cavaco_regression::spacing;

const MOST_POINTS: u32 = 20_001;

/// `500..3000` or `800,1250,2000`.
#[derive(Debug, Clone, PartialEq)]
enum Speeds {
    Range(Span<SpindleSpeed>),
    /// Rising, without repeats.
    List(Vec<SpindleSpeed>),
}

#[derive(Debug, Clone, Args)]
pub(crate) struct SpeedFlags {
    /// Spindle speeds: a range such as 500..3000, or a list such as 800,1250,2000 (rpm)
    #[arg(long, value_name = "SPEEDS", allow_hyphen_values = true)]
    speeds: Option<Speeds>,
    /// Number of evenly spaced speeds in a range, ends included
    #[arg(long, value_name = "COUNT", requires = "speeds", value_parser = clap::value_parser!(u32).range(2..=i64::from(MOST_POINTS)))]
    points: Option<u32>,
}

/// A spindle speed that a machine might have.
pub(crate) fn spindle_speed(text: &str) -> Result<SpindleSpeed, String> {
    plausible(parse(text)?)
}

fn plausible(speed: SpindleSpeed) -> Result<SpindleSpeed, String> {
    let is_plausible = (0.01..=1e6).contains(&speed.rpm());
    is_plausible.then_some(speed).ok_or_else(|| "a speed must lie between 0.01 and a million rpm".to_owned())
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
    /// The speeds, rising; none if the option is not given. A range has `default_points` unless told otherwise.
    pub(crate) fn resolve(&self, default_points: u32) -> Vec<SpindleSpeed> {
        match &self.speeds {
            Some(Speeds::Range(span)) => evenly(*span, self.points.unwrap_or(default_points)),
            Some(Speeds::List(speeds)) => speeds.clone(),
            None => Vec::new(),
        }
    }

    /// Whether the speeds between those given may be used too.
    pub(crate) fn is_range(&self) -> bool {
        matches!(self.speeds, Some(Speeds::Range(_)))
    }
}

/// At least two speeds, from one end to the other.
pub(crate) fn evenly(Span { low, high }: Span<SpindleSpeed>, points: u32) -> Vec<SpindleSpeed> {
    spacing::inclusive(low.rpm(), high.rpm(), points.max(2) as usize - 1).map(SpindleSpeed::from_rpm).collect()
}
