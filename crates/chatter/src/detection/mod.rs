//! Chatter in a record of sound, force or motion.
//!
//! A stable cut repeats every revolution, so its spectrum holds only spindle harmonics and noise. Chatter is a narrow,
//! strong and lasting line between them.
//!
//! ```
//! use cavaco_chatter::detection::{Detection, Spindle, Verdict};
//!
//! let wave = |hz: f64, i: u32| (std::f64::consts::TAU * hz * f64::from(i) / 5000.0).sin();
//! let record: Vec<f64> = (0..10_000).map(|i| wave(148.5, i) + wave(297.0, i) + wave(812.0, i)).collect();
//! let found = Detection::new(&record, "5kHz".parse()?, &Spindle::new("3000rpm".parse()?, 3, 0.03)?)?;
//! assert_eq!(found.verdict(), Verdict::Chatter);
//! assert!((found.speed().rpm() - 2970.0).abs() < 0.1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod envelope;
mod error;
mod judge;
mod spectrum;
mod speed;

use std::f64::consts::TAU;

use cavaco_units::{Frequency, SpindleSpeed, Unit};
pub use envelope::{Envelope, Onset};
pub use error::DetectionError;
use judge::{Comb, Evidence};
use spectrum::Spectrum;

/// The amplitude of displacement, in µm, at which a cutting test is stopped as chattering (Artioli, "Estabilidade na
/// usinagem em tornos", 1975).
pub const ARTIOLI_MICROMETRES: f64 = 6.0;

/// A frame holds this many revolutions, or a third of a shorter record.
const FRAME_REVOLUTIONS: f64 = 32.0;
const LEAST_REVOLUTIONS: f64 = 40.0;

/// The spindle as it was set.
#[derive(Debug, Clone, Copy)]
pub struct Spindle {
    speed: SpindleSpeed,
    teeth: u32,
    tolerance: f64,
}

impl Spindle {
    /// The true speed is sought within the share `tolerance` of `speed`; zero takes it as exact.
    pub fn new(speed: SpindleSpeed, teeth: u32, tolerance: f64) -> Result<Self, DetectionError> {
        let turns = speed.rpm().is_normal() && speed.rpm() > 0.0;
        let is_valid = turns && (1..=1000).contains(&teeth) && (0.0..=0.1).contains(&tolerance);
        is_valid.then_some(Self { speed, teeth, tolerance }).ok_or(DetectionError::Spindle)
    }

    fn hz(&self) -> f64 {
        self.speed.rpm() / 60.0
    }
}

/// What a record shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    /// Only harmonics, noise, hum and transients.
    Stable,
    /// The record does not settle it.
    Inconclusive(Doubt),
    /// A narrow, strong and lasting line between the harmonics.
    Chatter,
}

/// Why a record is inconclusive.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Doubt {
    /// The peak lasts, but is weak.
    Weak,
    /// The peak comes and goes, or is too brief to judge.
    Unsteady,
    /// A harmonic that the teeth do not drive is strong: runout, or chatter on top of it.
    OnHarmonic,
    /// The peak may be a tooth-passing harmonic from above half the sample rate.
    Alias,
    /// A level line lies on a multiple of the mains frequency, with no hum at the mains frequency itself.
    Hum,
    /// No harmonics were found near the given speed.
    Speed,
}

/// The line that decides a verdict other than stable.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Peak {
    /// Where it is strongest.
    pub frequency: Frequency,
    /// In the record's unit, from zero to peak.
    pub amplitude: f64,
    /// The amplitude over that of the greatest harmonic; of a peak on a harmonic, over the greatest driven one.
    pub strength: f64,
    /// Whether it lies at an odd multiple of half the tooth-passing frequency.
    pub doubles_period: bool,
    /// Its amplitude over time, unless it lies on a harmonic.
    pub envelope: Option<Envelope>,
}

impl Peak {
    /// The µm of displacement in one `unit` of displacement, velocity or acceleration at this frequency:
    /// x = v/ω = a/ω². `None` for a unit of anything else, such as force or sound.
    pub fn micrometres_per(&self, unit: &Unit) -> Option<f64> {
        let angular_frequency = TAU * self.frequency.hz();
        let derivatives = [("m", 0), ("m/s", 1), ("m/s^2", 2)];
        derivatives.into_iter().find_map(|(si_unit, order)| {
            let in_si = unit.convert(1.0, &Unit::or_label(si_unit)).ok()?;
            Some(1e6 * in_si / angular_frequency.powi(order))
        })
    }
}

/// What a channel's verdict counts for beside those of the others, the least first.
#[derive(PartialEq, PartialOrd)]
enum Weight {
    /// It shows neither harmonics nor a peak, so it does not see the cut.
    Blind,
    /// It shows a peak, but no harmonics.
    WithoutHarmonics,
    Stable,
    Inconclusive,
    Chatter,
}

/// One channel, judged.
#[derive(Debug, Clone)]
pub struct Detection {
    verdict: Verdict,
    peak: Option<Peak>,
    hum: Vec<Frequency>,
    forced: f64,
    comb: Comb,
    is_speed_known: bool,
    spectrum: Spectrum,
}

impl Detection {
    /// Chatter is at least this share of the greatest harmonic.
    pub const CHATTER_STRENGTH: f64 = 0.2;
    /// A line below this share of the greatest harmonic is passed over.
    pub const DOUBTFUL_STRENGTH: f64 = 0.1;
    /// A line is narrow if it is this many times the median of the spectrum around it.
    pub const PROMINENCE: f64 = 8.0;

    /// Judges evenly spaced samples in any unit.
    pub fn new(samples: &[f64], sample_rate: Frequency, spindle: &Spindle) -> Result<Self, DetectionError> {
        let rate = sample_rate.hz();
        let needed = 4.0 * spindle.hz() * f64::from(spindle.teeth.max(2));
        if !rate.is_finite() || rate < needed {
            return Err(DetectionError::SampleRate { found: sample_rate, needed: Frequency::from_hz(needed) });
        }
        let revolutions = samples.len() as f64 / rate * spindle.hz();
        if revolutions < LEAST_REVOLUTIONS {
            return Err(DetectionError::TooShort { found: revolutions, needed: LEAST_REVOLUTIONS });
        }
        if !samples.iter().all(|value| value.abs() < 1e100) {
            return Err(DetectionError::Samples);
        }
        let size = samples.iter().fold(1e-90, |size: f64, value| size.max(value.abs()));
        if spectrum::detrended(samples).all(|value| value.abs() <= 1e-9 * size) {
            return Err(DetectionError::Constant);
        }
        let known = if spindle.tolerance > 0.0 { speed::refine(samples, rate, spindle) } else { Some(spindle.hz()) };
        let hz = known.unwrap_or(spindle.hz());
        let length = ((FRAME_REVOLUTIONS * rate / hz).round() as usize).min(samples.len() / 3);
        let comb = Comb { hz, teeth: spindle.teeth, step: rate / length as f64 };
        let frames = &Spectrum::of_frames(samples, rate, length);
        Ok(Evidence { samples, rate, comb, frames, is_speed_known: known.is_some() }.judge())
    }

    /// The position of the one that decides, among the channels of one cut; `None` if there are none.
    ///
    /// The worst verdict decides, then the strongest peak, then the first channel. One that shows no spindle
    /// harmonics may not see the cut at all, and gives way even to a stable one.
    pub fn decisive<'a>(channels: impl IntoIterator<Item = &'a Self>) -> Option<usize> {
        let rank = |channel: &Self| (channel.weight(), channel.peak().map_or(0.0, |peak| peak.strength));
        let channels = channels.into_iter().enumerate();
        let (position, _) =
            channels.reduce(
                |(best_position, best), (position, channel)| {
                    if rank(channel) > rank(best) { (position, channel) } else { (best_position, best) }
                },
            )?;
        Some(position)
    }

    fn weight(&self) -> Weight {
        match self.verdict {
            Verdict::Inconclusive(Doubt::Speed) if self.peak.is_none() => Weight::Blind,
            Verdict::Inconclusive(Doubt::Speed) => Weight::WithoutHarmonics,
            Verdict::Stable => Weight::Stable,
            Verdict::Inconclusive(_) => Weight::Inconclusive,
            Verdict::Chatter => Weight::Chatter,
        }
    }

    /// Chatter, stable or inconclusive.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The line that decides, if any.
    pub fn peak(&self) -> Option<&Peak> {
        self.peak.as_ref()
    }

    /// The speed found in the record, or else the given one.
    pub fn speed(&self) -> SpindleSpeed {
        SpindleSpeed::from_rpm(60.0 * self.comb.hz)
    }

    /// How often a tooth passes, at that [`speed`](Self::speed).
    pub fn tooth_passing_frequency(&self) -> Frequency {
        Frequency::from_hz(self.speed().rpm() / 60.0 * f64::from(self.comb.teeth))
    }

    /// Whether the record confirmed the speed, or it was given as exact.
    pub fn is_speed_known(&self) -> bool {
        self.is_speed_known
    }

    /// The amplitude of the greatest lasting spindle harmonic.
    pub fn forced_amplitude(&self) -> f64 {
        self.forced
    }

    /// The lines set aside as mains hum.
    pub fn hum(&self) -> &[Frequency] {
        &self.hum
    }

    /// Frequency, amplitude and whether it is set aside: over the frames where the peak is strong, or else over all.
    pub fn spectrum(&self) -> impl Iterator<Item = (Frequency, f64, bool)> {
        self.spectrum.amplitudes.iter().enumerate().map(|(bin, &amplitude)| {
            let hz = bin as f64 * self.spectrum.step;
            (Frequency::from_hz(hz), amplitude, self.comb.order(hz).is_some())
        })
    }

    /// Up to five speeds N = 60·fc/(z·k) in rpm, each with its k, nearest first; none unless the cut chatters.
    /// They put a tooth-passing harmonic on the chatter frequency (Smith and Tlusty).
    pub fn speeds_to_try(&self, maximum: Option<SpindleSpeed>) -> Vec<(u32, SpindleSpeed)> {
        let Some(peak) = self.peak.as_ref().filter(|_| self.verdict == Verdict::Chatter) else { return Vec::new() };
        let one_wave_rpm = 60.0 * peak.frequency.hz() / f64::from(self.comb.teeth);
        let recorded_rpm = self.speed().rpm();
        let maximum = maximum.map_or(f64::INFINITY, SpindleSpeed::rpm);
        // The five nearest are among the five on either side of the speed recorded, or of the maximum below it.
        let middle = (one_wave_rpm / recorded_rpm.min(maximum)) as u32;
        let waves = middle.saturating_sub(5).max(1)..=middle.saturating_add(5);
        let mut speeds: Vec<_> = waves.map(|k| (k, SpindleSpeed::from_rpm(one_wave_rpm / f64::from(k)))).collect();
        speeds.retain(|(_, speed)| speed.rpm() <= maximum);
        let distance = |speed: &SpindleSpeed| (speed.rpm() - recorded_rpm).abs();
        speeds.sort_by(|(_, a), (_, b)| distance(a).total_cmp(&distance(b)));
        speeds.truncate(5);
        speeds
    }
}
