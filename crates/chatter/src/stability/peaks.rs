//! The distinct peaks of any merit against the spindle speed.

use cavaco_regression::search::minimum;
use cavaco_units::SpindleSpeed;

/// Two peaks are one, with noise on it, unless the curve between them falls to this share of the lower.
const VALLEY: f64 = 0.9;

/// A point of the curve. Without a merit, it is unbounded there.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub(super) speed: SpindleSpeed,
    pub(super) merit: Option<f64>,
}

#[derive(Clone, Copy)]
pub(super) struct Peak {
    /// Of the sample at or beside it.
    pub(super) position: usize,
    pub(super) speed: SpindleSpeed,
    pub(super) merit: f64,
}

/// The merit at any speed.
pub(super) type Between<'a> = &'a dyn Fn(SpindleSpeed) -> Option<f64>;

/// The `count` highest peaks of a curve at rising speeds, the highest first.
pub(super) fn highest(curve: &[Sample], between: Option<Between>, count: usize) -> Vec<Peak> {
    let tops = (0..curve.len()).filter_map(|position| top_at(curve, position, between));
    let mut candidates: Vec<Peak> = tops.filter(|top| !is_ripple(curve, top)).collect();
    candidates.sort_by(|a, b| b.merit.total_cmp(&a.merit));

    let mut peaks: Vec<Peak> = Vec::new();
    for candidate in candidates {
        if peaks.len() < count && peaks.iter().all(|higher| has_valley_between(curve, &candidate, higher)) {
            peaks.push(candidate);
        }
    }
    peaks
}

/// The top at or beside a sample that stands above its neighbours. Of a plateau, only the first sample does.
fn top_at(curve: &[Sample], position: usize, between: Option<Between>) -> Option<Peak> {
    let sample = curve[position];
    // At an end of the curve, the sample is its own neighbour.
    let before = curve[position.saturating_sub(1)];
    let after = *curve.get(position + 1).unwrap_or(&sample);
    let merit = sample.merit?;
    let rises_to_it = position == 0 || merit > before.merit?;
    let falls_from_it = merit >= after.merit?;
    if !(rises_to_it && falls_from_it) {
        return None;
    }
    let sampled = Peak { position, speed: sample.speed, merit };
    let refined = between.and_then(|merit_at| {
        let negated = |rpm| merit_at(SpindleSpeed::from_rpm(rpm)).map_or(f64::NAN, |merit| -merit);
        let (rpm, least) = minimum(negated, before.speed.rpm(), after.speed.rpm(), 2)?;
        Some(Peak { position, speed: SpindleSpeed::from_rpm(rpm), merit: -least })
    });
    Some(refined.filter(|refined| refined.merit > merit).unwrap_or(sampled))
}

/// A ripple on a slope reaches higher ground, on one side, before any valley.
fn is_ripple(curve: &[Sample], top: &Peak) -> bool {
    let share_of_top = |sample: &Sample| sample.merit.unwrap_or(f64::INFINITY) / top.merit;
    let leaves_the_top = |share: &f64| !(VALLEY..=1.0).contains(share);
    let (slower, faster) = curve.split_at(top.position);
    let to_the_left = slower.iter().rev().map(share_of_top).find(leaves_the_top);
    let to_the_right = faster.iter().map(share_of_top).find(leaves_the_top);
    let ends_in_valleys = [to_the_left, to_the_right].into_iter().flatten().all(|share| share < 1.0);
    !ends_in_valleys
}

fn has_valley_between(curve: &[Sample], lower: &Peak, higher: &Peak) -> bool {
    let lies_between = |sample: &&Sample| (sample.speed < lower.speed) != (sample.speed < higher.speed);
    let mut merits = curve.iter().filter(lies_between).filter_map(|sample| sample.merit);
    merits.any(|merit| merit < VALLEY * lower.merit)
}
