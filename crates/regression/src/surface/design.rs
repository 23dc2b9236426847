//! Recognising a second-order design from its points.

use crate::Coding;

/// How far from midway, in half ranges, rounding may have put a centre level.
const OFF_CENTRE: f64 = 0.1;

/// The pattern that the runs form.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Design {
    /// A two-level cube and points on its axes (Box and Wilson, 1951).
    CentralComposite {
        /// The coded distance α of the nearest axial point.
        nearest: f64,
        /// That of the farthest.
        farthest: f64,
    },
    /// Three levels, with some factors midway in every run (Box and Behnken, 1960).
    BoxBehnken,
    /// Every combination of three levels.
    ThreeLevelFactorial,
    /// Any other.
    Other,
}

pub(super) fn levels(values: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut levels: Vec<f64> = values.collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    levels
}

fn spanning(levels: &[f64]) -> Coding {
    let (low, high) = (levels[0] / 2.0, levels[levels.len() - 1] / 2.0);
    Coding { centre: high + low, half_range: high - low }
}

/// The design and each factor's coding: from the cube of a central composite design, else from the range.
pub(super) fn recognise(columns: &[&[f64]]) -> (Design, Vec<Coding>) {
    let count = columns.len();
    let mut points: Vec<Vec<f64>> =
        (0..columns[0].len()).map(|row| columns.iter().map(|column| column[row] + 0.0).collect()).collect();
    points.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    points.dedup();
    // The median, unlike the middle of the range, survives a lost axial run.
    let median = |factor: usize| {
        let mut values: Vec<f64> = points.iter().map(|point| point[factor]).collect();
        *values.select_nth_unstable_by(points.len() / 2, f64::total_cmp).1
    };
    let centre: Vec<f64> = (0..count).map(median).collect();
    let moved = |point: &[f64]| point.iter().zip(&centre).filter(|(value, centre)| value != centre).count();
    let with_moved = |wanted: usize| points.iter().filter(move |point| moved(point) == wanted);
    let is_centred = |levels: &Vec<f64>, factor: usize| spanning(levels).code(centre[factor]).abs() <= OFF_CENTRE;
    let all_have = |levels: &[Vec<f64>], wanted: usize| {
        levels.iter().enumerate().all(|(factor, levels)| levels.len() == wanted && is_centred(levels, factor))
    };
    let patterns = levels(points.iter().map(|point| moved(point) as f64).filter(|&moved| moved > 0.0));

    let cube: Vec<_> = (0..count).map(|factor| levels(with_moved(count).map(|point| point[factor]))).collect();
    if patterns == [1.0, count as f64] && all_have(&cube, 2) {
        let codings: Vec<Coding> = cube.iter().map(|levels| spanning(levels)).collect();
        let distance = |point: &Vec<f64>| {
            point.iter().zip(&codings).map(|(&value, coding)| coding.code(value).abs()).fold(0.0, f64::max)
        };
        let distances = levels(with_moved(1).map(distance));
        return (Design::CentralComposite { nearest: distances[0], farthest: distances[distances.len() - 1] }, codings);
    }
    let all: Vec<_> = (0..count).map(|factor| levels(points.iter().map(|point| point[factor]))).collect();
    let design = match patterns[..] {
        [moved] if moved >= 2.0 && moved < count as f64 && all_have(&all, 3) => Design::BoxBehnken,
        _ if all.iter().all(|levels| levels.len() == 3) && points.len() == 3_usize.pow(count as u32) => {
            Design::ThreeLevelFactorial
        }
        _ => Design::Other,
    };
    (design, all.iter().map(|levels| spanning(levels)).collect())
}
