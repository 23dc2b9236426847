//! Amplitude spectra of overlapping frames, and their peaks.

use std::f64::consts::TAU;

use realfft::RealFftPlanner;

/// A peak is compared with the median of this many bins on each side.
const NEIGHBOURS: usize = 16;

/// A spectral line, corrected for where it falls between bins.
#[derive(Debug, Clone, Copy)]
pub(super) struct Line {
    pub(super) hz: f64,
    pub(super) amplitude: f64,
}

/// Amplitudes of sine waves, `step` Hz apart from zero.
#[derive(Debug, Clone)]
pub(super) struct Spectrum {
    pub(super) step: f64,
    pub(super) amplitudes: Vec<f64>,
}

/// The Hann window, scaled so that a sine wave's transform is its amplitude.
pub(super) fn hann(length: usize) -> Vec<f64> {
    let size = length as f64;
    (0..length).map(|i| (1.0 - (TAU * (i as f64 + 0.5) / size).cos()) * 2.0 / size).collect()
}

/// The samples less their least-squares line, which takes out offset and drift.
pub(super) fn detrended(samples: &[f64]) -> impl Iterator<Item = f64> {
    let size = samples.len() as f64;
    let (middle, mean) = ((size - 1.0) / 2.0, samples.iter().sum::<f64>() / size);
    let moment: f64 = samples.iter().enumerate().map(|(i, value)| (i as f64 - middle) * (value - mean)).sum();
    let slope = 12.0 * moment / (size * (size * size - 1.0));
    samples.iter().enumerate().map(move |(i, value)| value - mean - slope * (i as f64 - middle))
}

impl Spectrum {
    /// Frames of `length` samples that overlap by half or a little more, and cover the record.
    pub(super) fn of_frames(samples: &[f64], rate: f64, length: usize) -> Vec<Self> {
        let (window, transform) = (hann(length), RealFftPlanner::new().plan_fft_forward(length));
        let spare = samples.len() - length;
        let hops = spare.div_ceil(length / 2);
        let frame = |hop: usize| {
            let part = &samples[hop * spare / hops.max(1)..][..length];
            let mut input: Vec<f64> = detrended(part).zip(&window).map(|(value, weight)| value * weight).collect();
            let mut output = transform.make_output_vec();
            transform.process(&mut input, &mut output).expect("the buffers have the planned lengths");
            Self { step: rate / length as f64, amplitudes: output.iter().map(|it| it.norm_sqr().sqrt()).collect() }
        };
        (0..=hops).map(frame).collect()
    }

    /// The root mean square of one or more frames.
    pub(super) fn mean<'a>(frames: impl IntoIterator<Item = &'a Self>) -> Self {
        let frames: Vec<&Self> = frames.into_iter().collect();
        let power = |bin: usize| frames.iter().map(|it| it.amplitudes[bin].powi(2)).sum::<f64>() / frames.len() as f64;
        let amplitudes = (0..frames[0].amplitudes.len()).map(|bin| power(bin).sqrt()).collect();
        Self { step: frames[0].step, amplitudes }
    }

    /// Every local maximum. Under a Hann window, a line δ bins from the middle one of amplitudes a, b, c has
    /// δ = 2(c − a)/(a + 2b + c), and shows sinc δ/(1 − δ²) of its amplitude.
    pub(super) fn lines(&self) -> impl Iterator<Item = Line> {
        self.amplitudes.windows(3).enumerate().filter(|(_, it)| it[1] > it[0] && it[1] >= it[2]).map(|(bin, it)| {
            let shift = (2.0 * (it[2] - it[0]) / (it[0] + 2.0 * it[1] + it[2])).clamp(-0.5, 0.5);
            let angle = TAU / 2.0 * shift;
            let shown = if angle == 0.0 { 1.0 } else { angle.sin() / angle / (1.0 - shift * shift) };
            Line { hz: (bin as f64 + 1.0 + shift) * self.step, amplitude: it[1] / shown }
        })
    }

    /// Whether a line is over `factor` times the median around it, which broad noise never is.
    pub(super) fn stands_out(&self, line: Line, factor: f64) -> bool {
        let bin = (line.hz / self.step).round() as usize;
        let around = &self.amplitudes[bin.saturating_sub(NEIGHBOURS)..self.amplitudes.len().min(bin + NEIGHBOURS + 1)];
        2 * around.iter().filter(|&&value| factor * value < line.amplitude).count() > around.len()
    }
}
