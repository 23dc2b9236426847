//! Values sampled over a rectangle.

use super::Point;

/// Values at the crossings of a set of x and a set of y positions. Cells that touch a value that
/// is not finite are left blank.
#[derive(Debug, Clone)]
#[must_use]
pub struct Grid {
    pub(super) xs: Vec<f64>,
    pub(super) ys: Vec<f64>,
    pub(super) values: Vec<f64>,
}

impl Grid {
    /// A grid from its values row by row: every x at the first y, then every x at the second.
    /// Values that are missing at the end are blank.
    pub fn new(
        xs: impl IntoIterator<Item = f64>,
        ys: impl IntoIterator<Item = f64>,
        values: impl IntoIterator<Item = f64>,
    ) -> Self {
        let (xs, ys): (Vec<f64>, Vec<f64>) = (xs.into_iter().collect(), ys.into_iter().collect());
        let values = values.into_iter().take(xs.len().saturating_mul(ys.len())).collect();
        Self { xs, ys, values }
    }

    /// Evaluates a function of `(x, y)` at `count` by `count` evenly spaced points, from the low to
    /// the high end of each `(low, high)` range. About 80 gives smooth curves.
    pub fn sample(x_range: (f64, f64), y_range: (f64, f64), count: usize, value: impl Fn(f64, f64) -> f64) -> Self {
        let count = count.clamp(2, 2000);
        let spaced = |(low, high): (f64, f64)| -> Vec<f64> {
            let inner = (0..count - 1).map(|step| low + (high - low) * step as f64 / (count - 1) as f64);
            inner.chain([high]).collect()
        };
        let (xs, ys) = (spaced(x_range), spaced(y_range));
        let values = ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y))).map(|(x, y)| value(x, y)).collect();
        Self { xs, ys, values }
    }

    /// Each crossing and its value, row by row. A blank value is not finite.
    pub fn nodes(&self) -> impl Iterator<Item = (Point, f64)> {
        self.ys.iter().enumerate().flat_map(move |(row, &y)| {
            self.xs.iter().enumerate().map(move |(column, &x)| ((x, y), self.value(column, row)))
        })
    }

    pub(super) fn value(&self, column: usize, row: usize) -> f64 {
        self.values.get(row * self.xs.len() + column).copied().unwrap_or(f64::NAN)
    }
}
