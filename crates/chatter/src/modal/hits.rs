//! Finding the hits in a hammer record, and those that are unfit to use.

use std::fmt;
use std::ops::Range;

use super::{Record, median};

/// A pulse within this many seconds of the one before is a bounce of the same hit.
const BOUNCE: f64 = 0.2;
/// Of each hit, at most this many seconds are used.
const LONGEST: f64 = 4.0;

/// Why a hit was left out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rejection {
    /// A second pulse reaches a tenth of the first.
    DoubleHit,
    /// The force or the response is cut flat at its extreme.
    Overload,
    /// The record starts during the pulse, or leaves under half the usual time after it.
    CutShort,
}

impl fmt::Display for Rejection {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::DoubleHit => "double hit",
            Self::Overload => "overload",
            Self::CutShort => "cut short",
        })
    }
}

/// One blow of the hammer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// The position of its record among those given.
    pub record: usize,
    /// The samples of its pulse, bounces included.
    pub pulse: Range<usize>,
    /// Its samples, from just before the pulse until the next hit.
    pub samples: Range<usize>,
    /// The largest force, in N.
    pub peak_force: f64,
    /// Why it takes no part, if so.
    pub rejection: Option<Rejection>,
}

/// The hits of all records, whose offsets have been taken out.
pub(super) fn find(records: &[Record]) -> Vec<Hit> {
    let mut hits: Vec<Hit> = records.iter().enumerate().flat_map(|(index, record)| in_record(index, record)).collect();
    let usual = median(hits.iter().filter(|hit| hit.rejection.is_none()).map(|hit| hit.samples.len() as f64).collect());
    for hit in hits.iter_mut().filter(|hit| (hit.samples.len() as f64) < (0.5 * usual).max(32.0)) {
        hit.rejection.get_or_insert(Rejection::CutShort);
    }
    hits
}

fn in_record(index: usize, record: &Record) -> Vec<Hit> {
    let top = extreme(&record.force);
    let noise = 1.48 * median(record.force.iter().map(|force| force.abs()).collect());
    let threshold = (0.04 * top.abs()).max(8.0 * noise);
    let push = |at: usize| record.force[at] * top.signum();
    let (mut groups, mut at) = (Vec::<Vec<Range<usize>>>::new(), 0);
    while let Some(from) = (at..record.force.len()).find(|at| push(*at) > threshold) {
        at = (from..record.force.len()).find(|at| push(*at) <= 0.5 * threshold).unwrap_or(record.force.len());
        let is_bounce = |before: &Range<usize>| ((from - before.end) as f64) < BOUNCE * record.sample_rate;
        match groups.last_mut().filter(|group| group.last().is_some_and(is_bounce)) {
            Some(group) => group.push(from..at),
            None => groups.push(std::iter::once(from..at).collect()),
        }
    }
    let lead = |group: &Vec<Range<usize>>| group[0].start.saturating_sub(2 * group[0].len() + 4);
    let response_top = extreme(&record.response);
    let hit = |(position, group): (usize, &Vec<Range<usize>>)| {
        let (start, pulse) = (lead(group), group[0].start..group[group.len() - 1].end);
        let next = groups.get(position + 1).map_or(record.force.len(), lead).max(pulse.end);
        let samples = start..next.min(start.saturating_add((LONGEST * record.sample_rate) as usize));
        let peak_force = extreme(&record.force[pulse.clone()]).abs();
        let pulses = group.iter().filter(|pulse| extreme(&record.force[(*pulse).clone()]).abs() > 0.1 * peak_force);
        let faults = [
            (pulses.count() > 1, Rejection::DoubleHit),
            (is_clipped(&record.force[samples.clone()], top), Rejection::Overload),
            (is_clipped(&record.response[samples.clone()], response_top), Rejection::Overload),
            (push(0) > 0.2 * peak_force && pulse.start == 0, Rejection::CutShort),
        ];
        let rejection = faults.into_iter().find_map(|(found, fault)| found.then_some(fault));
        Hit { record: index, pulse, samples, peak_force, rejection }
    };
    groups.iter().enumerate().map(hit).collect()
}

/// The value farthest from zero, with its sign.
pub(super) fn extreme(values: &[f64]) -> f64 {
    values.iter().copied().max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0)
}

/// Three equal samples at the record's extreme, reached too steeply for a rounded peak.
fn is_clipped(values: &[f64], top: f64) -> bool {
    values.windows(5).any(|run| run[2..].iter().all(|value| *value == top) && (run[0] - top).abs() > 0.03 * top.abs())
}
