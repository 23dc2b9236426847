//! The amplitude of one frequency over time.

use std::f64::consts::TAU;

use cavaco_regression::quantile::{Rule, quantile};
use cavaco_units::Time;
use nalgebra::Complex;

use super::spectrum::{detrended, hann};

const STEPS_PER_WINDOW: usize = 8;

/// The amplitude at a peak's frequency over time, in the record's unit.
#[derive(Debug, Clone)]
pub struct Envelope {
    /// Seconds from the first sample to the first value, and between values.
    first: f64,
    step: f64,
    values: Vec<f64>,
    /// The position of the greatest value.
    top: usize,
}

/// When an amplitude reaches a threshold.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Onset {
    /// It stays below.
    Never,
    /// It is above from the start.
    Before,
    /// It last rises through the threshold, on the way to its greatest value, this long after the first sample.
    At(Time),
}

/// How a vibration behaves around its greatest amplitude.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Course {
    /// It grows or holds.
    Sustained,
    /// It is over, or mostly over, soon after its top, with most of the record quiet.
    Passing,
    /// It comes and goes, or the record is too short to tell.
    Unsteady,
}

impl Envelope {
    /// A sliding Hann window of about eight revolutions or more, with a null on the nearest spindle harmonic.
    pub(super) fn new(samples: &[f64], rate: f64, hz: f64, spindle_hz: f64) -> Self {
        let distance = (hz / spindle_hz - (hz / spindle_hz).round()).abs().max(0.04);
        Self::following(samples, rate, |_| hz, spindle_hz, distance)
    }

    /// The frequency is `hz` of the share of the record gone by, and the null lies `distance` orders from it.
    pub(super) fn following(
        samples: &[f64],
        rate: f64,
        hz: impl Fn(f64) -> f64,
        spindle_hz: f64,
        distance: f64,
    ) -> Self {
        let revolutions = (8.0 * distance).ceil().max(2.0) / distance;
        let length = ((revolutions * rate / spindle_hz).round() as usize).min(samples.len());
        let (window, hop, spare) = (hann(length), length / STEPS_PER_WINDOW, (samples.len() - length).max(1));
        let amplitude = |(start, part): (usize, &[f64])| {
            let turn = Complex::from_polar(1.0, TAU * hz(start as f64 / spare as f64) / rate);
            let weighted = detrended(part).zip(&window).map(|(value, weight)| value * weight);
            weighted.fold(Complex::new(0.0, 0.0), |sum, value| sum * turn + value).norm()
        };
        let values: Vec<f64> = samples.windows(length).enumerate().step_by(hop).map(amplitude).collect();
        let top = (0..values.len()).max_by(|&a, &b| values[a].total_cmp(&values[b])).unwrap_or(0);
        Self { first: (length - 1) as f64 / 2.0 / rate, step: hop as f64 / rate, values, top }
    }

    fn time(&self, position: f64) -> Time {
        Time::from_seconds(self.first + position * self.step)
    }

    /// The time since the first sample, and the amplitude.
    pub fn points(&self) -> impl Iterator<Item = (Time, f64)> {
        self.values.iter().enumerate().map(|(i, &value)| (self.time(i as f64), value))
    }

    /// The length of the sliding window, which blurs faster changes.
    pub fn window(&self) -> Time {
        Time::from_seconds(2.0 * self.first)
    }

    /// The greatest amplitude.
    pub fn greatest(&self) -> f64 {
        self.values[self.top]
    }

    /// Artioli's amplitude criterion, with `threshold` in the record's unit.
    pub fn onset(&self, threshold: f64) -> Onset {
        if self.greatest() < threshold {
            return Onset::Never;
        }
        self.values[..self.top].iter().rposition(|&value| value < threshold).map_or(Onset::Before, |i| {
            Onset::At(self.time(i as f64 + (threshold - self.values[i]) / (self.values[i + 1] - self.values[i])))
        })
    }

    /// A threshold for a record without a scale: four times the stable level (the lower quartile before the top), and
    /// at least a tenth of the top. None if the amplitude never rises that much.
    pub fn rise_threshold(&self) -> Option<f64> {
        let threshold = (4.0 * amplitude_quantile(&self.values[..=self.top], 0.25)).max(0.1 * self.greatest());
        (threshold < self.greatest()).then_some(threshold)
    }

    /// Whether it is there from end to end, cutting or not.
    pub(super) fn is_level(&self) -> bool {
        amplitude_quantile(&self.values, 0.1) > 0.6 * amplitude_quantile(&self.values, 0.9)
    }

    /// Chatter grows and then holds. A resonance driven by noise keeps fading, and a transient dies away, so either
    /// has much of its energy outside the unbroken run around its top.
    pub(super) fn course(&self) -> Course {
        let (values, greatest) = (&self.values, self.greatest());
        let end = self.top + values[self.top..].iter().take_while(|&&value| value >= 0.5 * greatest).count();
        let mut least = greatest;
        let is_on_the_way_up = |value: &&f64| {
            least = least.min(**value);
            **value >= 0.1 * greatest && (least >= 0.5 * greatest || **value <= 1.5 * least)
        };
        let start = self.top - values[..self.top].iter().rev().take_while(is_on_the_way_up).count();
        let loud = |value: &&f64| **value >= 0.2 * greatest;
        let energy = |part: &[f64]| part.iter().filter(loud).map(|value| value * value).sum::<f64>();
        let windows = (end - start) as f64 / STEPS_PER_WINDOW as f64;
        let share = energy(&values[start..end]) / energy(values);
        // Noise does not rise tenfold after a long calm, so chatter that breaks out late needs less time to show.
        let breaks_out = start >= 3 * STEPS_PER_WINDOW && amplitude_quantile(&values[..start], 0.75) < 0.1 * greatest;
        let needed = if breaks_out { 1.5 } else { 3.0 };
        if (windows >= needed && share >= 0.9) || (windows >= 15.0 && energy(&values[end..]) < 0.1 * energy(values)) {
            return Course::Sustained;
        }
        // Chatter in each of several passes: long runs, with little between loud and quiet.
        let strong = values.chunk_by(|a, b| (*a >= 0.5 * greatest) == (*b >= 0.5 * greatest));
        let held: f64 =
            strong.filter(|run| run[0] >= 0.5 * greatest && run.len() >= 6 * STEPS_PER_WINDOW).map(energy).sum();
        if held >= 0.9 * energy(values) {
            return Course::Sustained;
        }
        let is_brief = 4 * values.iter().filter(loud).count() < values.len();
        if is_brief && end < values.len() && windows < 3.0 { Course::Passing } else { Course::Unsteady }
    }
}

/// The amplitude below which `share` of the amplitudes lie; zero if there are none.
pub(super) fn amplitude_quantile(amplitudes: &[f64], share: f64) -> f64 {
    quantile(&mut amplitudes.to_vec(), share, Rule::Lower).unwrap_or(0.0)
}
