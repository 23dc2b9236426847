//! From a dynamometer's record to the mean force and the mean revolution of its steady cut.

use std::ops::Range;

use cavaco_units::{Frequency, SpindleSpeed, Time};
use nalgebra::Vector3;

use super::IdentifyError;
use super::error::positive;
use super::speed::Lines;
use super::stretches::{self, Turn};

/// The points of the mean revolution.
const POINTS: usize = 720;
/// No dynamometer reads this many newtons, and sums of squares stay finite below it.
const LARGEST_FORCE: f64 = 1e12;

/// Fx, Fy and Fz in N, sampled evenly.
#[derive(Debug, Clone)]
pub struct Trace {
    forces: [Vec<f64>; 3],
    /// In Hz.
    rate: f64,
    /// In seconds.
    start: f64,
}

/// Where a trace's spindle speed comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum SpeedSource {
    /// As stated: the signal shows no line near it.
    Stated,
    /// The stated speed, corrected by the signal.
    Refined,
    /// The signal alone.
    Estimated,
}

/// What the idle stretches allowed to be taken out of a trace.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Zeroing {
    /// Nothing: the record has no idle stretch.
    Nothing,
    /// A constant, from one short idle stretch.
    Offset,
    /// A straight line in time.
    OffsetAndDrift,
}

/// The steady part of a trace, averaged over whole revolutions.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct SteadyCut {
    /// The mean of Fx, Fy and Fz in N, less the zero.
    pub mean: [f64; 3],
    /// The forces at even steps of one revolution from the window's start, averaged over the window.
    pub revolution: Vec<[f64; 3]>,
    /// The start and end of what was averaged.
    pub window: (Time, Time),
    /// How many revolutions that is.
    pub revolutions: usize,
    /// The spindle speed that was used.
    pub speed: SpindleSpeed,
    /// Where it comes from.
    pub speed_source: SpeedSource,
    /// The idle stretches.
    pub idle: Vec<(Time, Time)>,
    /// What was taken out.
    pub zeroing: Zeroing,
    /// The zero of each force in the middle of the window, in N.
    pub zero: [f64; 3],
    /// Its drift, in N/s.
    pub drift: [f64; 3],
    /// The largest departure of a quarter of the window from the mean force, as a share of that force.
    pub unsteadiness: f64,
    /// Whether a force rests at its extreme, as when an amplifier saturates.
    pub is_clipped: bool,
}

/// The dynamometer's zero as a line over the position in samples.
#[derive(Default)]
struct Zero {
    offset: Vector3<f64>,
    slope: Vector3<f64>,
}

impl Zero {
    fn at(&self, position: f64) -> Vector3<f64> {
        self.offset + self.slope * position
    }

    /// By least squares on the idle revolutions. One short stretch cannot carry a slope across the cut.
    fn fit(turns: &[Turn], idle: &[Range<usize>; 2], period: f64) -> (Self, Zeroing) {
        let points = || idle.iter().cloned().flatten().map(|turn| ((turn as f64 + 0.5) * period, turns[turn].mean));
        let count = points().count();
        if count == 0 {
            return (Self::default(), Zeroing::Nothing);
        }
        let middle = points().map(|point| point.0).sum::<f64>() / count as f64;
        let mean = points().map(|point| point.1).sum::<Vector3<f64>>() / count as f64;
        if idle.iter().any(Range::is_empty) && 3 * count < turns.len() {
            return (Self { offset: mean, ..Self::default() }, Zeroing::Offset);
        }
        let spread: f64 = points().map(|point| (point.0 - middle).powi(2)).sum();
        let slope = points().map(|point| (point.1 - mean) * (point.0 - middle)).sum::<Vector3<f64>>() / spread;
        (Self { offset: mean - slope * middle, slope }, Zeroing::OffsetAndDrift)
    }
}

impl Trace {
    /// A record whose first sample is at `start`.
    pub fn new(forces: [Vec<f64>; 3], sample_rate: Frequency, start: Time) -> Result<Self, IdentifyError> {
        let is_sound =
            |force: &Vec<f64>| force.len() == forces[0].len() && force.iter().all(|f| f.abs() < LARGEST_FORCE);
        if !forces.iter().all(is_sound) || !start.minutes().is_finite() {
            return Err(IdentifyError::BadSamples);
        }
        Ok(Self { forces, rate: positive(sample_rate.hz(), "sample rate")?, start: start.seconds() })
    }

    /// Each sample's time and forces, as recorded.
    pub fn samples(&self) -> impl Iterator<Item = (Time, [f64; 3])> + '_ {
        (0..self.forces[0].len()).map(|position| (self.time(position as f64), self.force(position).into()))
    }

    /// Averages the whole revolutions of `window`, or else of the longest steady stretch.
    pub fn steady_cut(
        &self,
        teeth: u32,
        speed: Option<SpindleSpeed>,
        window: Option<(Time, Time)>,
    ) -> Result<SteadyCut, IdentifyError> {
        positive(f64::from(teeth), "number of teeth")?;
        let count = self.forces[0].len();
        let stated = window.map(|window| self.positions(window)).transpose()?;
        let (period, speed_source) = self.period(teeth, speed, stated.clone().unwrap_or(0..count))?;
        let turns: Vec<Turn> =
            (0..(count as f64 / period) as usize).map(|i| self.turn(i as f64 * period, period)).collect();
        let idle = stretches::idle(&turns);
        let (zero, zeroing) = Zero::fit(&turns, &idle, period);
        let (from, revolutions) = match stated {
            // A window of nominally whole revolutions keeps its last one on a spindle a little slow.
            Some(stated) => {
                let room = (stated.len() as f64 + 0.01 * period).min((count - stated.start) as f64);
                (stated.start as f64, (room / period) as usize)
            }
            None => {
                let zeroed =
                    |(i, turn): (usize, &Turn)| Turn { mean: turn.mean - zero.at((i as f64 + 0.5) * period), ..*turn };
                let turns: Vec<Turn> = turns.iter().enumerate().map(zeroed).collect();
                let steady = stretches::steady(&turns).ok_or(IdentifyError::NoSteadyCut)?;
                (steady.start as f64 * period, steady.len())
            }
        };
        if revolutions == 0 {
            return Err(IdentifyError::TooShort);
        }
        let length = revolutions as f64 * period;
        let mean_of = |from: f64, length: f64| self.turn(from, length).mean - zero.at(from + length / 2.0);
        let (mean, quarter) = (mean_of(from, length), revolutions.div_ceil(4));
        let quarters =
            (0..4).map(|i| mean_of(from + (i * (revolutions - quarter) / 3) as f64 * period, quarter as f64 * period));
        let departure = quarters.map(|part| (part - mean).norm()).fold(0.0, f64::max);
        let at_angle = |point: usize| {
            let positions = (0..revolutions).map(|turn| from + (turn as f64 + point as f64 / POINTS as f64) * period);
            (positions.map(|at| self.between(at) - zero.at(at)).sum::<Vector3<f64>>() / revolutions as f64).into()
        };
        let span =
            |turns: &Range<usize>| (self.time(turns.start as f64 * period), self.time(turns.end as f64 * period));
        Ok(SteadyCut {
            mean: mean.into(),
            revolution: (0..POINTS).map(at_angle).collect(),
            window: (self.time(from), self.time(from + length)),
            revolutions,
            speed: SpindleSpeed::from_rpm(60.0 * self.rate / period),
            speed_source,
            idle: idle.iter().filter(|turns| !turns.is_empty()).map(span).collect(),
            zeroing,
            zero: zero.at(from + length / 2.0).into(),
            drift: (zero.slope * self.rate).into(),
            unsteadiness: departure / mean.norm().max(departure).max(f64::MIN_POSITIVE),
            is_clipped: self
                .forces
                .iter()
                .any(|force| is_clipped(&force[from as usize..count.min((from + length) as usize)])),
        })
    }

    fn time(&self, position: f64) -> Time {
        Time::from_seconds(self.start + position / self.rate)
    }

    fn positions(&self, (from, to): (Time, Time)) -> Result<Range<usize>, IdentifyError> {
        let [from, to] = [from, to].map(|time| ((time.seconds() - self.start) * self.rate).round());
        let count = self.forces[0].len() as f64;
        if from >= 0.0 && from <= to && to <= count {
            Ok(from as usize..to as usize)
        } else {
            Err(IdentifyError::WindowOutside(self.start, self.start + (count - 1.0) / self.rate))
        }
    }

    /// The samples in one revolution.
    fn period(
        &self,
        teeth: u32,
        speed: Option<SpindleSpeed>,
        part: Range<usize>,
    ) -> Result<(f64, SpeedSource), IdentifyError> {
        let lines = Lines::of(self.forces.each_ref().map(|force| &force[part.clone()]));
        let (per_sample, source) = match speed {
            Some(speed) => {
                let stated = positive(speed.rpm(), "spindle speed")? / 60.0 / self.rate;
                lines.near(stated, teeth).map_or((stated, SpeedSource::Stated), |found| (found, SpeedSource::Refined))
            }
            None => (lines.estimate(teeth).ok_or(IdentifyError::NoToothPassing)?, SpeedSource::Estimated),
        };
        if per_sample * f64::from(teeth) > 0.5 { Err(IdentifyError::TooCoarse) } else { Ok((1.0 / per_sample, source)) }
    }

    fn force(&self, position: usize) -> Vector3<f64> {
        Vector3::from_fn(|axis, _| self.forces[axis][position.min(self.forces[axis].len() - 1)])
    }

    fn between(&self, position: f64) -> Vector3<f64> {
        self.force(position as usize).lerp(&self.force(position as usize + 1), position.fract())
    }

    /// A revolution is seldom a whole number of samples, so those at its ends count in part.
    fn turn(&self, from: f64, length: f64) -> Turn {
        let to = from + length;
        let weight = |position: usize| (to.min(position as f64 + 1.0) - from.max(position as f64)) / length;
        let samples = || (from as usize..to.ceil() as usize).map(|position| (self.force(position), weight(position)));
        let mean: Vector3<f64> = samples().map(|(force, weight)| force * weight).sum();
        let variance: f64 = samples().map(|(force, weight)| (force - mean).norm_squared() * weight).sum();
        Turn { mean, ripple: variance.sqrt() }
    }
}

/// Whether the reading furthest from zero holds from sample to sample for 2% of a varying force.
fn is_clipped(force: &[f64]) -> bool {
    let extreme = force.iter().fold(0.0, |extreme: f64, value| extreme.max(value.abs()));
    let resting = force.windows(2).filter(|pair| pair[0] == pair[1] && pair[0].abs() == extreme).count();
    resting * 50 > force.len() && force.iter().any(|value| value.abs() < 0.8 * extreme)
}
