//! A function of two variables, sampled for a map.

use cavaco_regression::spacing;

pub(crate) struct Mesh {
    pub(crate) xs: Vec<f64>,
    pub(crate) ys: Vec<f64>,
    /// Every x at the first y, then every x at the second. NaN where there is no value.
    pub(crate) values: Vec<f64>,
}

impl Mesh {
    /// At `count` by `count` points, from the low to the high end of each range.
    pub(crate) fn sample(
        (left, right): (f64, f64),
        (bottom, top): (f64, f64),
        count: usize,
        mut value: impl FnMut(f64, f64) -> f64,
    ) -> Self {
        let xs: Vec<f64> = spacing::inclusive(left, right, count - 1).collect();
        let ys: Vec<f64> = spacing::inclusive(bottom, top, count - 1).collect();
        let mut values = Vec::with_capacity(count * count);
        for &y in &ys {
            for &x in &xs {
                values.push(value(x, y));
            }
        }
        Self { xs, ys, values }
    }
}
