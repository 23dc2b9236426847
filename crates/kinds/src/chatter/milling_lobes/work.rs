//! How long a request takes: refusing the endless, and showing the progress of the long.

use std::sync::Mutex;

use cavaco_units::{Length, SpindleSpeed, significant};
use rayon::prelude::*;

use super::cuts::Cut;
use super::solver::Solver;
use super::verdict::searched_depth;
use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

/// In seconds on one thread, so that the same request is refused on every machine.
const MOST_WORK: f64 = 900.0;
const NOTICEABLE: f64 = 1.0;

/// Seconds for the limit at each of `speeds`.
pub(super) fn of_chart(solver: &Solver, speeds: &[SpindleSpeed]) -> f64 {
    speeds.iter().map(|&speed| solver.work(speed, solver.max_depth)).sum()
}

pub(super) fn check(
    solver: &Solver,
    speeds: &[SpindleSpeed],
    cuts: &[Cut],
    cut: Option<(SpindleSpeed, Length)>,
    draws: usize,
) -> Result<()> {
    let judged = cut.map_or(0.0, |(speed, depth)| solver.work(speed, searched_depth(solver, depth)));
    let measured: f64 = cuts.iter().map(|cut| solver.work(cut.speed, cut.depth)).sum();
    let seconds = (of_chart(solver, speeds) + judged) * (draws + 1) as f64 + measured;
    if seconds <= MOST_WORK {
        return Ok(());
    }
    let all = speeds.iter().copied().chain(cuts.iter().map(|cut| cut.speed)).chain(cut.map(|cut| cut.0));
    let lowest = SpindleSpeed::from_rpm(all.clone().map(SpindleSpeed::rpm).fold(f64::INFINITY, f64::min));
    if !seconds.is_finite() {
        let cause = format!("{lowest} is too slow for the Floquet method: the vibration dies out between two teeth");
        return Err(Error::new(cause, "raise the lowest speed, or use --method zero-order"));
    }
    let (band, fewer) =
        if draws > 0 { (format!(" with {draws} draws"), " or --resamples") } else { (String::new(), "") };
    let time = if seconds < 1e6 { format!("about {} min", significant(seconds / 60.0, 2)) } else { "weeks".to_owned() };
    Err(Error::new(
        format!(
            "{} from {lowest}{band} would take {time}, and the limit is {} min",
            words::count(all.count(), "speed"),
            MOST_WORK / 60.0
        ),
        format!(
            "raise the lowest speed, lower --points{fewer} or --max-depth, leave out the highest modes, or use \
             --method zero-order"
        ),
    ))
}

/// `solve` of each item, in parallel and in their order. `seconds` is the estimate for them all.
pub(super) fn each<I: Sync, T: Send>(task: &str, seconds: f64, items: &[I], solve: impl Fn(&I) -> T + Sync) -> Vec<T> {
    let done = Mutex::new(0);
    // Each item is a task of its own, since the first, the lowest speeds, take much the longest.
    let solved = items.par_iter().with_max_len(1).map(|item| {
        let result = solve(item);
        if let Some(mut done) = (seconds > NOTICEABLE).then(|| done.lock().ok()).flatten() {
            *done += 1;
            cavaco_analysis::progress::report(task, *done, items.len() as u64);
        }
        result
    });
    solved.collect()
}
