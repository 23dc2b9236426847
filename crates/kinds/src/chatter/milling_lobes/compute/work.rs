//! How long a request takes: refusing the endless, and showing the progress of the long.

use std::sync::Mutex;

use cavaco_analysis::{Error, Result, progress, words};
use cavaco_chatter::stability::MillingSolver;
use cavaco_units::{SpindleSpeed, significant};
use rayon::prelude::*;

use super::verdict::Cut;

/// In seconds on one thread, so that the same request is refused on every machine.
const MOST_WORK: f64 = 900.0;
/// A task of more seconds than this shows its progress.
const NOTICEABLE: f64 = 1.0;

/// Seconds for the limit at each of `speeds`.
pub(super) fn of_chart(solver: &MillingSolver, speeds: &[SpindleSpeed]) -> f64 {
    speeds.iter().map(|&speed| solver.work(speed, solver.max_depth())).sum()
}

/// Seconds to tell whether each cut is stable.
pub(super) fn of_cuts(solver: &MillingSolver, cuts: impl IntoIterator<Item = Cut>) -> f64 {
    cuts.into_iter().map(|cut| solver.work(cut.speed, cut.depth)).sum()
}

pub(super) fn check(
    solver: &MillingSolver,
    speeds: &[SpindleSpeed],
    tried: &[Cut],
    judged: Option<Cut>,
    draws: usize,
) -> Result<()> {
    let of_judged = judged.map_or(0.0, |cut| solver.work(cut.speed, cut.searched_depth(solver)));
    // The cuts that were tried get no band.
    let with_band = (of_chart(solver, speeds) + of_judged) * (draws + 1) as f64;
    let seconds = with_band + of_cuts(solver, tried.iter().copied());
    if seconds <= MOST_WORK {
        return Ok(());
    }
    let cut_speeds = tried.iter().chain(&judged).map(|cut| cut.speed);
    let all: Vec<SpindleSpeed> = speeds.iter().copied().chain(cut_speeds).collect();
    Err(refusal(seconds, &all, draws))
}

fn refusal(seconds: f64, speeds: &[SpindleSpeed], draws: usize) -> Error {
    let lowest = SpindleSpeed::from_rpm(speeds.iter().map(|speed| speed.rpm()).fold(f64::INFINITY, f64::min));
    if !seconds.is_finite() {
        let cause = format!("{lowest} is too slow for the Floquet method: the vibration dies out between two teeth");
        return Error::new(cause, "raise the lowest speed, or use --method zero-order");
    }
    let count = words::count(speeds.len(), "speed");
    let with_draws = if draws > 0 { format!(" with {draws} draws") } else { String::new() };
    let or_resamples = if draws > 0 { " or --resamples" } else { "" };
    let time = if seconds < 1e6 { format!("about {} min", significant(seconds / 60.0, 2)) } else { "weeks".to_owned() };
    Error::new(
        format!("{count} from {lowest}{with_draws} would take {time}, and the limit is {} min", MOST_WORK / 60.0),
        format!(
            "raise the lowest speed, lower --points{or_resamples} or --max-depth, leave out the highest modes, or use \
             --method zero-order"
        ),
    )
}

/// `solve` of each item, in parallel and in their order. `seconds` is the estimate for them all.
pub(super) fn each<I: Sync, T: Send>(task: &str, seconds: f64, items: &[I], solve: impl Fn(&I) -> T + Sync) -> Vec<T> {
    // A lock, not an atomic, so that the counts are reported in order.
    let done = Mutex::new(0);
    // Each item is a task of its own, since the first, the lowest speeds, take much the longest.
    let solved = items.par_iter().with_max_len(1).map(|item| {
        let result = solve(item);
        if seconds > NOTICEABLE
            && let Ok(mut done) = done.lock()
        {
            *done += 1;
            progress::report(task, *done, items.len() as u64);
        }
        result
    });
    solved.collect()
}
