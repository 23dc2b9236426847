//! The spindle's true speed, from the lines in a trace's spectrum.

use std::f64::consts::TAU;

use cavaco_regression::quantile::{Rule, quantile};
use realfft::RealFftPlanner;

/// How far a real spindle is taken to stray from its setting.
const SLIP: f64 = 0.03;
/// A line stands this far above the power around it; noise and the leakage of a step do not.
const PROMINENCE: f64 = 50.0;
/// Lines below this share of the strongest one's power say nothing reliable.
const FAINT: f64 = 0.01;
/// With fewer cycles in the record, a line merges with the rise and fall of the cut.
const FEWEST_CYCLES: usize = 6;

/// The distinct lines of a spectrum, strongest first, as (cycles per sample, power).
pub(super) struct Lines(Vec<(f64, f64)>);

impl Lines {
    pub(super) fn of(channels: [&[f64]; 3]) -> Self {
        let count = channels[0].len().max(1);
        let size = (2 * count).next_power_of_two();
        let power = power_spectrum(channels, size);
        let is_peak = |&bin: &usize| power[bin] > power[bin - 1] && power[bin] >= power[bin + 1];
        let mut peaks: Vec<usize> = (FEWEST_CYCLES * size / count..power.len() - 1).filter(is_peak).collect();
        peaks.sort_by(|&a, &b| power[b].total_cmp(&power[a]));
        let stands_out = |&bin: &usize| {
            let band = &power[bin / 2..(bin + bin / 2).min(power.len())];
            let mut around: Vec<f64> = band.iter().step_by(band.len() / 500 + 1).copied().collect();
            let floor = quantile(&mut around, 0.25, Rule::ByCount).unwrap_or(0.0);
            power[bin] > PROMINENCE * floor
        };
        let mut lines: Vec<(f64, f64)> = Vec::new();
        for bin in peaks.into_iter().take(2000).filter(stands_out) {
            if lines.first().is_some_and(|strongest| power[bin] < FAINT * strongest.1) {
                break;
            }
            // The top of a Hann window's line is nearly a parabola in the logarithm.
            let [before, at, after] = [bin - 1, bin, bin + 1].map(|bin| power[bin].ln());
            let shift = Some(0.5 * (before - after) / (before - 2.0 * at + after)).filter(|shift| shift.is_finite());
            lines.push(((bin as f64 + shift.unwrap_or(0.0)) / size as f64, power[bin]));
        }
        Self(lines)
    }

    /// The revolutions per sample near `stated`, from the tooth-passing line, that of runout, or a harmonic.
    pub(super) fn near(&self, stated: f64, teeth: u32) -> Option<f64> {
        let teeth = f64::from(teeth);
        [teeth, 1.0, 2.0 * teeth, 3.0 * teeth, 4.0 * teeth]
            .into_iter()
            .find_map(|order| self.0.iter().map(|line| line.0 / order).find(|rate| (rate / stated - 1.0).abs() <= SLIP))
    }

    /// The revolutions per sample, with nothing stated.
    ///
    /// The strongest line may be any harmonic, so this takes the highest frequency whose multiples hold
    /// nearly all the power. That is the tooth-passing frequency, or with runout the spindle's own: then
    /// the multiples of the number of teeth hold most of the power.
    pub(super) fn estimate(&self, teeth: u32) -> Option<f64> {
        let (strongest, teeth) = (self.0.first()?.0, f64::from(teeth));
        let power_on = |base: f64| -> f64 {
            let is_multiple = |ratio: f64| ratio > 0.5 && (ratio - ratio.round()).abs() < 0.03;
            self.0.iter().filter(|line| is_multiple(line.0 / base)).map(|line| line.1).sum()
        };
        let total: f64 = self.0.iter().map(|line| line.1).sum();
        let mut bases = (1..=16).map(|order| strongest / f64::from(order));
        let base = bases.find(|&base| power_on(base) > 0.9 * total).unwrap_or(strongest);
        Some(if power_on(base * teeth) > 0.5 * power_on(base) { base } else { base / teeth })
    }
}

/// The channels' summed power under a Hann window, padded to `size` samples.
fn power_spectrum(channels: [&[f64]; 3], size: usize) -> Vec<f64> {
    let transform = RealFftPlanner::new().plan_fft_forward(size);
    let (mut power, mut spectrum) = (vec![0.0; size / 2 + 1], transform.make_output_vec());
    for channel in channels {
        let count = channel.len() as f64;
        let mean = channel.iter().sum::<f64>() / count;
        let tapered =
            channel.iter().enumerate().map(|(i, value)| (value - mean) * (1.0 - (TAU * i as f64 / count).cos()));
        let mut padded: Vec<f64> = tapered.collect();
        padded.resize(size, 0.0);
        transform.process(&mut padded, &mut spectrum).expect("buffers of the planned size");
        power.iter_mut().zip(&spectrum).for_each(|(sum, bin)| *sum += bin.norm_sqr());
    }
    power
}
