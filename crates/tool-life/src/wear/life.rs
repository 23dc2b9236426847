//! Where a curve reaches a limit.

use cavaco_regression::{Estimate, Interval};

use super::{Direction, WearFit};

/// A crossing more than 2²⁰ test lengths away counts as none.
const DOUBLINGS: i32 = 20;

/// How a curve meets a limit.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Crossing {
    /// It is beyond the limit at the first reading.
    FromTheStart,
    /// It reaches the limit, perhaps after the last reading.
    At(Life),
    /// It stays within the limit, and nothing tells when it would reach it.
    NotReached,
}

/// The position at which a curve reaches a limit.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Life {
    /// The time or the number of pieces.
    pub value: f64,
    /// Where the true mean curve may reach the limit. For a line this is Fieller's interval.
    pub mean: Option<Bounds>,
    /// Where one reading may equal the limit: the inversion interval of calibration.
    pub reading: Option<Bounds>,
    /// Whether it lies after the last reading.
    pub is_extrapolated: bool,
}

/// An interval of positions that may have no upper end.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    /// Zero if the tool may have been at the limit from the start.
    pub lower: f64,
    /// None if the readings allow a curve that never reaches the limit.
    pub upper: Option<f64>,
    level: f64,
}

impl Life {
    /// The life with the interval of the mean curve, if that has both ends.
    pub fn estimate(&self) -> Estimate {
        self.within(self.mean)
    }

    /// The life with the interval of one reading, if that has both ends.
    pub fn reading_estimate(&self) -> Estimate {
        self.within(self.reading)
    }

    fn within(&self, bounds: Option<Bounds>) -> Estimate {
        let interval = bounds.and_then(|Bounds { lower, upper, level }| Some(Interval { lower, upper: upper?, level }));
        Estimate { value: self.value, standard_error: None, interval }
    }
}

/// How long a tool was seen to last, which is never an extrapolation.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Service {
    /// The time or the number of pieces.
    pub life: f64,
    /// Whether the tool was still within the limit at `life`, its last reading.
    pub censored: bool,
}

impl WearFit {
    /// The way to `limits` as the readings tell it: they are upper ones, unless the measurement clearly falls
    /// from above them all.
    pub fn direction_to(&self, limits: &[f64]) -> Direction {
        let (first, _) = self.readings().range();
        let start = self.value(first);
        let falls_to_all = self.trend() == Some(Direction::Falling) && limits.iter().all(|limit| *limit < start);
        if falls_to_all { Direction::Falling } else { Direction::Rising }
    }

    /// Where the curve reaches a limit that the measurement approaches in `direction`.
    pub fn crossing(&self, limit: f64, direction: Direction) -> Crossing {
        let (first, last) = self.readings().range();
        if direction.sign() * (self.value(first) - limit) > 0.0 {
            return Crossing::FromTheStart;
        }
        let is_supported = |value: &f64| *value <= last || self.trend() == Some(direction);
        let Some(value) = self.reach(limit, direction, first).filter(is_supported) else {
            return Crossing::NotReached;
        };
        let bounds = |is_single| {
            let smooth = self.fitted().filter(|smooth| smooth.scatter().is_some())?;
            let edge = |is_leading: bool| {
                let is_high = is_leading == (direction == Direction::Rising);
                let pick = move |(low, high)| if is_high { high } else { low };
                let edge = |x| smooth.band(x, is_single).map_or(f64::NAN, pick);
                self.first_zero(|x| direction.sign() * (edge(x) - limit), 0.0)
            };
            let lower = edge(true).unwrap_or(0.0).min(value);
            Some(Bounds { lower, upper: edge(false).map(|end| end.max(value)), level: self.confidence.level() })
        };
        let is_extrapolated = value > last * (1.0 + 1e-12);
        Crossing::At(Life { value, mean: bounds(false), reading: bounds(true), is_extrapolated })
    }

    /// The life to pass on to a life law. A tool none of whose readings reached the limit is censored
    /// at the last one. `None` if it was at the limit from the start.
    pub fn service(&self, limit: f64, direction: Direction) -> Option<Service> {
        let (first, last) = self.readings().range();
        let Some(seen) = self.readings().reach(limit, direction, first) else {
            return Some(Service { life: last, censored: true });
        };
        let life = match self.crossing(limit, direction) {
            Crossing::At(life) if !life.is_extrapolated => life.value,
            Crossing::FromTheStart if seen <= first => return None,
            // The curve misses a crossing that the readings show: they decide, unless they came back.
            Crossing::FromTheStart => seen,
            _ if direction.sign() * (self.readings().interpolate(last) - limit) >= 0.0 => seen,
            _ => return Some(Service { life: last, censored: true }),
        };
        (life > 0.0).then_some(Service { life, censored: false })
    }

    /// Where the curve first reaches `level`, from `start` on.
    pub(super) fn reach(&self, level: f64, direction: Direction, start: f64) -> Option<f64> {
        match self.fitted() {
            Some(smooth) => self.first_zero(|x| direction.sign() * (smooth.value(x) - level), start),
            None => self.readings().reach(level, direction, start),
        }
    }

    /// Where a monotone function stops being negative, from `start` on.
    fn first_zero(&self, function: impl Fn(f64) -> f64, start: f64) -> Option<f64> {
        let (_, last) = self.readings().range();
        Interval::band_crossing(function, start, (0..=DOUBLINGS).map(|doublings| last * 2f64.powi(doublings)))
    }
}
