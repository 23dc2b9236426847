//! One tool's readings, in order.

use super::WearError;

/// Sums of squares of larger numbers would overflow.
const LARGEST: f64 = 1e100;

/// The way a measurement moves as the tool wears.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// It grows towards an upper limit, as wear does.
    Rising,
    /// It shrinks towards a lower limit, as a bore does.
    Falling,
}

impl Direction {
    pub(super) fn sign(self) -> f64 {
        if self == Self::Rising { 1.0 } else { -1.0 }
    }
}

/// `(position, value)` pairs at two or more positions, which count from the new tool.
#[derive(Debug, Clone, PartialEq)]
pub struct Readings {
    points: Vec<(f64, f64)>,
    means: Vec<(f64, f64)>,
}

impl Readings {
    /// Checks and sorts the pairs. A position may repeat.
    pub fn new(points: impl IntoIterator<Item = (f64, f64)>) -> Result<Self, WearError> {
        let mut points: Vec<(f64, f64)> = points.into_iter().collect();
        let is_usable = |(x, y): &(f64, f64)| (0.0..LARGEST).contains(x) && y.abs() < LARGEST;
        if let Some(&(position, value)) = points.iter().find(|point| !is_usable(point)) {
            return Err(WearError::BadReading { position, value });
        }
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let means: Vec<(f64, f64)> = points.chunk_by(|a, b| a.0 == b.0).map(|same| (same[0].0, mean(same))).collect();
        if means.len() < 2 {
            return Err(WearError::TooFewReadings { needed: 2, found: means.len() });
        }
        Ok(Self { points, means })
    }

    /// The pairs, by position.
    pub fn points(&self) -> &[(f64, f64)] {
        &self.points
    }

    /// The first and the last position.
    pub fn range(&self) -> (f64, f64) {
        (self.means[0].0, self.means[self.means.len() - 1].0)
    }

    /// The mean at each position.
    pub(super) fn means(&self) -> &[(f64, f64)] {
        &self.means
    }

    /// The value on straight lines between the means; beyond them, the nearest mean.
    pub(super) fn interpolate(&self, position: f64) -> f64 {
        let after = self.means.partition_point(|(x, _)| *x < position).clamp(1, self.means.len() - 1);
        let (from, to) = (self.means[after - 1], self.means[after]);
        from.1 + (to.1 - from.1) * ((position - from.0) / (to.0 - from.0)).clamp(0.0, 1.0)
    }

    /// Where those lines first reach `level`, from `start` on.
    pub(super) fn reach(&self, level: f64, direction: Direction, start: f64) -> Option<f64> {
        let is_reached = |value: f64| direction.sign() * (value - level) >= 0.0;
        let mut from = (start, self.interpolate(start));
        if is_reached(from.1) {
            return Some(start);
        }
        for &to in self.means.iter().filter(|(x, _)| *x > start) {
            if is_reached(to.1) {
                return Some(to.0 - (to.0 - from.0) * (to.1 - level) / (to.1 - from.1));
            }
            from = to;
        }
        None
    }
}

/// The mean value, taken about the first so that equal values give it exactly.
pub(super) fn mean(points: &[(f64, f64)]) -> f64 {
    let first = points.first().map_or(0.0, |point| point.1);
    first + points.iter().map(|(_, value)| value - first).sum::<f64>() / points.len() as f64
}
