//! The true spindle frequency, from the comb of its harmonics.

use super::Spindle;
use super::spectrum::Spectrum;

/// The revolutions in a frame: longer than for the verdict, to place the lines well.
const REVOLUTIONS: f64 = 64.0;
const PROMINENCE: f64 = 4.0;
const MOST_LINES: usize = 60;
/// Lines this far below the strongest may be rounding or distortion.
const FAINTEST: f64 = 1e-3;

/// In Hz; none if no comb lies within the tolerance.
///
/// Lines vote by their number and not their height, so a chatter peak has one vote. A comb must hold the spindle's or
/// the teeth's own line, or three lines that are not all multiples of one higher line, as chatter's overtones are.
pub(super) fn refine(samples: &[f64], rate: f64, spindle: &Spindle) -> Option<f64> {
    let (nominal, teeth) = (spindle.hz(), u64::from(spindle.teeth));
    let length = ((REVOLUTIONS * rate / nominal) as usize).min(samples.len());
    let spectrum = Spectrum::mean(&Spectrum::of_frames(samples, rate, length));
    let mut lines: Vec<_> =
        spectrum.lines().filter(|&line| line.hz > 0.8 * nominal && spectrum.stands_out(line, PROMINENCE)).collect();
    lines.sort_by(|a, b| b.amplitude.total_cmp(&a.amplitude));
    let faintest = FAINTEST * lines.first()?.amplitude;
    lines.truncate(MOST_LINES);
    lines.retain(|line| line.amplitude >= faintest);

    let comb = |hz: f64| {
        let (mut votes, mut count, mut divisor, mut has_base, mut moment, mut squares) = (0.0, 0, 0, false, 0.0, 0.0);
        for line in &lines {
            let order = (line.hz / hz).round();
            if (line.hz - order * hz).abs() <= 0.2 * spectrum.step + 2e-4 * line.hz {
                let whole = order as u64;
                // A low order is the less likely to fit by chance.
                votes += if whole.is_multiple_of(teeth) { 2.0 } else { 1.0 } * (1.0 + 1.0 / order);
                (count, divisor) = (count + 1, common_divisor(divisor, whole));
                has_base |= whole == 1 || whole == teeth;
                (moment, squares) = (moment + order * line.hz, squares + order * order);
            }
        }
        (has_base || (count >= 3 && teeth.is_multiple_of(divisor))).then(|| (votes, moment / squares))
    };
    let (low, high) = (nominal * (1.0 - spindle.tolerance), nominal * (1.0 + spindle.tolerance));
    let proposals = lines.iter().flat_map(|line| {
        let orders = (line.hz / high).ceil() as u32..=((line.hz / low) as u32).min(200 * spindle.teeth);
        orders.map(|order| line.hz / f64::from(order))
    });
    proposals.filter_map(comb).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, hz)| hz.clamp(low, high))
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
