//! The part of a measured receptance that is worth fitting.

use std::ops::RangeInclusive;

use cavaco_units::Frequency;

use super::{around, median, roughness, samples_of};
use crate::Receptance;

/// At least six samples, and 3% in frequency.
struct Stretch {
    from: f64,
    /// The root mean square of the magnitude.
    size: f64,
    noise: f64,
}

impl Stretch {
    fn is_clear(&self) -> bool {
        self.size > 4.0 * self.noise
    }
}

fn stretches(receptance: &Receptance) -> Vec<Stretch> {
    let (frequencies, values): (Vec<f64>, Vec<_>) = samples_of(receptance).into_iter().unzip();
    let (noise, mut found, mut from) = (roughness(&values), Vec::new(), 0);
    while from + 6 <= values.len() {
        let to = frequencies.partition_point(|hz| *hz < 1.03 * frequencies[from]).max(from + 6);
        let size = (super::model::energy(&values[from..to]) / (to - from) as f64).sqrt();
        found.push(Stretch { from: frequencies[from], size, noise: median(noise[from..to].to_vec()).sqrt() });
        from = to;
    }
    found
}

/// From where an accelerometer's drift, which grows as 1/f² towards 0 Hz, has died away, to the last frequency.
pub fn without_drift(receptance: &Receptance) -> RangeInclusive<Frequency> {
    let (whole, stretches) = (receptance.band(), stretches(receptance));
    let mut lowest = 0;
    for (at, stretch) in stretches.iter().enumerate() {
        if stretch.size < stretches[lowest].size {
            lowest = at;
        } else if stretch.is_clear() && stretch.size > 2.0 * stretches[lowest].size {
            let starts_near_zero = whole.start().hz() < 0.2 * stretches[lowest].from;
            if starts_near_zero && stretches[0].size > 2.0 * stretches[lowest].size {
                return Frequency::from_hz(stretches[lowest].from)..=*whole.end();
            }
            break;
        }
    }
    whole
}

/// From half the lowest to 1.5 times the highest peak that stands clear of noise and reaches a tenth of
/// the largest. Drift is left out, and so is everything past the point where noise reaches that tenth.
pub fn useful_band(receptance: &Receptance) -> RangeInclusive<Frequency> {
    let whole = without_drift(receptance);
    let mut stretches = stretches(receptance);
    stretches.retain(|stretch| stretch.from >= whole.start().hz());
    let is_peak = |at: &usize| around(&stretches, *at, 2).iter().all(|near| near.size <= stretches[*at].size);
    let peaks: Vec<&Stretch> =
        (1..stretches.len()).filter(is_peak).map(|at| &stretches[at]).filter(|it| it.is_clear()).collect();
    let Some(main) = peaks.iter().max_by(|a, b| a.size.total_cmp(&b.size)) else { return whole };
    let drowned = stretches.iter().find(|it| it.from > 1.5 * main.from && !it.is_clear() && it.noise > 0.1 * main.size);
    let end = drowned.map_or(whole.end().hz(), |stretch| stretch.from);
    let tall = peaks.iter().filter(|peak| peak.size > 0.1 * main.size && peak.from < end);
    let (low, high) = tall.fold((main.from, main.from), |(low, high), peak| (low.min(peak.from), high.max(peak.from)));
    // On a coarse grid a peak may lie well beyond the start of its stretch.
    let beyond = stretches.iter().filter(|stretch| stretch.from > high).nth(1).map_or(end, |stretch| stretch.from);
    Frequency::from_hz((0.5 * low).max(whole.start().hz()))..=Frequency::from_hz((1.5 * high).max(beyond).min(end))
}
