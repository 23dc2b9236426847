//! Cost, time and life over the speeds around the optima.

use cavaco_analysis::flags::Span;
use cavaco_regression::spacing;
use cavaco_tool_life::economics::Piece;
use cavaco_units::{CuttingSpeed, Time};

use super::solution::Solution;

const STEPS: usize = 200;
/// A chart runs from this share of the lowest speed that it marks…
const BELOW: f64 = 0.7;
/// …to this multiple of the highest.
const ABOVE: f64 = 1.2;

pub(crate) struct Charts {
    /// The account of a piece at each speed, from slow to fast.
    pub(crate) pieces: Vec<(CuttingSpeed, Piece)>,
    pub(crate) life: LifeChart,
}

/// It takes in every break of the curve, however far from the optima.
pub(crate) struct LifeChart {
    /// The shortest life at each speed, from slow to fast.
    pub(crate) envelope: Vec<(CuttingSpeed, Time)>,
    /// The same by each law alone, if there are several.
    pub(crate) laws: Vec<Vec<(CuttingSpeed, Time)>>,
    pub(crate) corners: Vec<(CuttingSpeed, Time)>,
}

impl Charts {
    pub(super) fn new(solution: &Solution) -> Option<Self> {
        if !solution.has_optimum() {
            return None;
        }
        let piece = |speed| (speed, solution.setup.operation.piece(&solution.curve, speed));
        let pieces = speeds_around(solution, Vec::new()).into_iter().map(piece).collect();
        Some(Self { pieces, life: LifeChart::new(solution) })
    }
}

impl LifeChart {
    fn new(solution: &Solution) -> Self {
        let curve = &solution.curve;
        let speeds = speeds_around(solution, curve.crossings().collect());
        let mut laws = Vec::new();
        if curve.laws().len() > 1 {
            for law in curve.laws() {
                laws.push(speeds.iter().map(|&speed| (speed, law.life(speed))).collect());
            }
        }
        let point = |speed| (speed, curve.life(speed));
        Self {
            envelope: speeds.into_iter().map(point).collect(),
            laws,
            corners: curve.crossings().map(point).collect(),
        }
    }
}

/// Speeds evenly spaced in logarithm around the optima, the tests and further `marks`.
fn speeds_around(solution: &Solution, mut marks: Vec<CuttingSpeed>) -> Vec<CuttingSpeed> {
    marks.extend(solution.optima.all().iter().map(|optimum| optimum.speed));
    if let Some(Span { low, high }) = solution.tested {
        marks.extend([low, high]);
    }
    let (slowest, fastest) = spacing::extent(marks.into_iter().map(CuttingSpeed::m_per_min));
    let shown = BELOW * slowest..ABOVE * fastest;
    let mut speeds: Vec<f64> = spacing::geometric(shown.start, shown.end, STEPS).collect();
    // Without the curve's own corners among them, a line would cut across each.
    speeds.extend(solution.curve.crossings().map(CuttingSpeed::m_per_min).filter(|speed| shown.contains(speed)));
    speeds.sort_by(f64::total_cmp);
    speeds.into_iter().map(CuttingSpeed::from_m_per_min).collect()
}
