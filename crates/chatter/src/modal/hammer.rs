//! From hammer and response records to a receptance.

use std::f64::consts::TAU;

use cavaco_units::{Frequency, Time};
use realfft::RealFftPlanner;

use super::fit::decay_rate;
use super::hits::{self, Hit, extreme};
use super::{ModalError, median};
use crate::{Complex, Receptance};

/// What a sensor measures, in SI.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    /// In m.
    Displacement,
    /// In m/s.
    Velocity,
    /// In m/s².
    Acceleration,
}

impl Motion {
    /// The receptance that a response of this motion to force stands for; `None` at 0 Hz unless it is one already.
    pub fn receptance(self, frequency: Frequency, response: Complex<f64>) -> Option<Complex<f64>> {
        self.integrated(Complex::new(0.0, TAU * frequency.hz()), response)
    }

    fn integrated(self, s: Complex<f64>, response: Complex<f64>) -> Option<Complex<f64>> {
        let value = match self {
            Self::Displacement => response,
            Self::Velocity => response / s,
            Self::Acceleration => response / (s * s),
        };
        value.is_finite().then_some(value)
    }
}

/// Force and response, sampled together, over one or more hits.
#[derive(Debug, Clone, PartialEq)]
pub struct Record {
    /// Samples per second.
    pub sample_rate: f64,
    /// In N.
    pub force: Vec<f64>,
    /// In the unit of its [`Motion`].
    pub response: Vec<f64>,
}

/// A [`Record`], under a name that stays clear beside records of other things.
pub type HammerRecord = Record;

/// The H1 estimate Σ X·F̄ / Σ F·F̄ over the sound hits.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Averaged {
    /// Up to where the force spectrum has fallen by 60 dB. It bears the window: fit it with the same one.
    pub receptance: Receptance,
    /// |Σ X·F̄|²/(Σ F·F̄ · Σ X·X̄) at each of its frequencies; one hit has none.
    pub coherence: Option<Vec<f64>>,
    /// Every hit, used or not.
    pub hits: Vec<Hit>,
    /// The time constant of the exponential window, if there was one.
    pub window: Option<Time>,
}

impl Averaged {
    /// Without a `window`, one is applied only if the response still rings when a hit's time is up.
    pub fn new(records: &[Record], motion: Motion, window: Option<Time>) -> Result<Self, ModalError> {
        let rate = records.first().ok_or(ModalError::NoHit)?.sample_rate;
        let is_sound = |record: &Record| {
            (record.sample_rate / rate - 1.0).abs() < 1e-6
                && record.force.len() == record.response.len()
                && record.force.iter().chain(&record.response).all(|value| value.is_finite())
        };
        if !(rate > 0.0 && records.iter().all(is_sound)) {
            return Err(ModalError::Records);
        }
        let records: Vec<Record> = records
            .iter()
            .map(|record| Record {
                sample_rate: rate,
                force: centred(&record.force),
                response: centred(&record.response),
            })
            .collect();
        let hits = hits::find(&records);
        let used: Vec<&Hit> = hits.iter().filter(|hit| hit.rejection.is_none()).collect();
        let Some(length) = used.iter().map(|hit| hit.samples.len()).min() else {
            let faults: Vec<String> = hits.iter().filter_map(|hit| Some(hit.rejection?.to_string())).take(10).collect();
            return Err(if hits.is_empty() { ModalError::NoHit } else { ModalError::AllRejected(faults.join(", ")) });
        };
        let response = |hit: &Hit| &records[hit.record].response[hit.samples.start..][..length];
        // The window ends at e⁻⁵, under 1%.
        let needed = used.iter().any(|hit| still_rings(response(hit)));
        let window = window.or(needed.then(|| Time::from_seconds(length as f64 / rate / 5.0)));
        let decay = decay_rate(window)?;
        let transform = RealFftPlanner::new().plan_fft_forward(length);
        let spectrum = |values: &[f64]| {
            let mut faded = vec![0.0; length];
            for (at, (faded, value)) in faded.iter_mut().zip(values).enumerate() {
                *faded = value * (-decay * at as f64 / rate).exp();
            }
            let mut spectrum = transform.make_output_vec();
            transform.process(&mut faded, &mut spectrum).map(|()| spectrum).map_err(|_| ModalError::Records)
        };
        let mut sums = vec![(Complex::default(), 0.0, 0.0); length / 2 + 1];
        for hit in &used {
            // The force window: well after the pulse the hammer's channel holds only noise.
            let end = (hit.pulse.end + 10 * hit.pulse.len() + 32).min(hit.samples.end);
            let force = spectrum(&records[hit.record].force[hit.samples.start..end])?;
            for (sum, (force, response)) in sums.iter_mut().zip(force.iter().zip(spectrum(response(hit))?)) {
                *sum = (sum.0 + response * force.conj(), sum.1 + force.norm_sqr(), sum.2 + response.norm_sqr());
            }
        }
        let strongest = sums.iter().map(|sum| sum.1).fold(0.0, f64::max);
        let excited = sums.iter().enumerate().skip(1).take_while(|(_, sum)| sum.1 > 1e-6 * strongest);
        let (samples, coherence): (Vec<_>, Vec<f64>) = excited
            .filter_map(|(line, &(cross, force, response))| {
                let hz = line as f64 * rate / length as f64;
                let value = motion.integrated(Complex::new(decay, TAU * hz), cross / force)?;
                let coherence = if response > 0.0 { (cross.norm_sqr() / (force * response)).min(1.0) } else { 0.0 };
                Some(((Frequency::from_hz(hz), value), coherence))
            })
            .unzip();
        let coherence = (used.len() > 1).then_some(coherence);
        Ok(Self { receptance: Receptance::new(samples)?, coherence, hits, window })
    }

    /// The mean coherence between two frequencies.
    pub fn coherence_over(&self, band: std::ops::RangeInclusive<Frequency>) -> Option<f64> {
        let lines = self.receptance.samples().iter().zip(self.coherence.as_ref()?);
        let inside: Vec<f64> =
            lines.filter(|((at, _), _)| band.contains(at)).map(|(_, coherence)| *coherence).collect();
        (!inside.is_empty()).then(|| inside.iter().sum::<f64>() / inside.len() as f64)
    }
}

fn centred(values: &[f64]) -> Vec<f64> {
    let offset = median(values.to_vec());
    values.iter().map(|value| value - offset).collect()
}

/// Whether the last tenth keeps over 1% of the peak, as a root mean square.
fn still_rings(response: &[f64]) -> bool {
    let tail = &response[response.len() * 9 / 10..];
    (tail.iter().map(|value| value * value).sum::<f64>() / tail.len() as f64).sqrt() > 0.01 * extreme(response).abs()
}
