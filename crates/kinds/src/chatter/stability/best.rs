//! The speeds that allow the largest cut.

use cavaco_regression::search::minimum;
use cavaco_units::{Length, SpindleSpeed};

/// Two peaks are one, with noise on it, unless the curve between them falls to this share of the lower.
const VALLEY: f64 = 0.9;

/// The `count` highest peaks of a curve at rising speeds, the highest first. An end that the curve rises to is a peak.
///
/// With `between`, the limit at any speed, each is moved to the top between its neighbours. Speeds without a limit
/// (`None`) are not peaks, and nor is the climb towards them.
pub(crate) fn best_speeds(
    curve: &[(SpindleSpeed, Option<Length>)],
    between: Option<&dyn Fn(SpindleSpeed) -> Option<Length>>,
    count: usize,
) -> Vec<(SpindleSpeed, Length)> {
    let peak = |position: usize| {
        let (speed, limit) = (curve[position].0, curve[position].1?);
        let (before, after) = (curve[position.saturating_sub(1)], curve[(position + 1).min(curve.len() - 1)]);
        ((position == 0 || limit > before.1?) && limit >= after.1?).then_some(())?;
        let top = between.and_then(|limit| {
            let depth = |rpm| limit(SpindleSpeed::from_rpm(rpm)).map_or(f64::NAN, |limit| -limit.mm());
            minimum(depth, before.0.rpm(), after.0.rpm(), 2)
        });
        let top = top.map(|(rpm, depth)| (SpindleSpeed::from_rpm(rpm), Length::from_mm(-depth)));
        let top = top.filter(|top| top.1 > limit).unwrap_or((speed, limit));
        // A ripple on a slope reaches higher ground before any valley.
        let height = |(_, limit): &(SpindleSpeed, Option<Length>)| limit.map_or(f64::INFINITY, Length::mm) / top.1.mm();
        let is_off = |height: &f64| !(VALLEY..=1.0).contains(height);
        let sides = [
            curve[..position].iter().rev().map(height).find(is_off),
            curve[position..].iter().map(height).find(is_off),
        ];
        sides.into_iter().flatten().all(|height| height < 1.0).then_some(top)
    };
    let mut peaks: Vec<_> = (0..curve.len()).filter_map(peak).collect();
    peaks.sort_by(|a, b| b.1.mm().total_cmp(&a.1.mm()));
    let mut best: Vec<(SpindleSpeed, Length)> = Vec::new();
    for (speed, limit) in peaks {
        let is_apart = |&(other, _): &(SpindleSpeed, Length)| {
            let mut between = curve.iter().filter(|(at, _)| (*at < speed) != (*at < other));
            between.any(|(_, dip)| dip.is_some_and(|dip| dip.mm() < VALLEY * limit.mm()))
        };
        if best.len() < count && best.iter().all(is_apart) {
            best.push((speed, limit));
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ripples_and_the_climb_to_no_limit_are_not_peaks() {
        let heights = [f64::INFINITY, 9.0, 7.0, 7.1, 2.0, 4.0, 3.9, 3.95, 2.0, 5.0];
        let point =
            |(rpm, mm): (u8, f64)| (SpindleSpeed::from_rpm(rpm.into()), mm.is_finite().then(|| Length::from_mm(mm)));
        let curve: Vec<_> = (1..).zip(heights).map(point).collect();
        let found: Vec<f64> = best_speeds(&curve, None, 5).iter().map(|(speed, _)| speed.rpm()).collect();
        assert_eq!(found, [10.0, 6.0]);
    }
}
