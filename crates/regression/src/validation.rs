//! How far predictions are from measurements.

/// The usual measures of prediction error, and the ratio measure of Kanenobu and Rossi.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Validation {
    /// √(Σe²/n), in the response's unit.
    pub root_mean_square: f64,
    /// Σ|e|/n, in the response's unit.
    pub mean_absolute: f64,
    /// The largest |e|, in the response's unit.
    pub largest: f64,
    /// Σ|e/measured|/n, as a fraction; `None` if a measured value is zero.
    pub mean_relative: Option<f64>,
    /// For each run, [`ratio_excess`] of its measured and predicted values.
    pub ratio_errors: Vec<Option<f64>>,
}

impl Validation {
    /// From pairs of measured and predicted values; `None` if there are none.
    pub fn new(pairs: &[(f64, f64)]) -> Option<Self> {
        let errors = || pairs.iter().map(|(measured, predicted)| (measured - predicted).abs());
        let count = pairs.len() as f64;
        let relative: f64 = errors().zip(pairs).map(|(error, (measured, _))| error / measured.abs()).sum();
        Some(Self {
            root_mean_square: (errors().map(|error| error * error).sum::<f64>() / count).sqrt(),
            mean_absolute: errors().sum::<f64>() / count,
            largest: errors().reduce(f64::max)?,
            mean_relative: relative.is_finite().then_some(relative / count),
            ratio_errors: pairs.iter().map(|&(measured, predicted)| ratio_excess(&[measured, predicted])).collect(),
        })
    }
}

/// max/min − 1 of two or more positive values, as in section 11.1 of Kanenobu and Rossi,
/// *Modelagem de processos de usinagem: fresamento de topo* (2004).
pub fn ratio_excess(values: &[f64]) -> Option<f64> {
    let least = values.iter().copied().reduce(f64::min).filter(|least| *least > 0.0 && values.len() > 1)?;
    Some(values.iter().copied().fold(least, f64::max) / least - 1.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn measures_follow_their_definitions() {
        let validation = Validation::new(&[(4.0, 1.0), (4.0, 8.0), (1.0, -1.0), (2.0, 2.0)]).unwrap();
        assert_eq!(validation.root_mean_square, 7.25f64.sqrt());
        assert_eq!((validation.mean_absolute, validation.largest), (2.25, 4.0));
        assert_eq!(validation.mean_relative, Some(0.9375));
        assert_eq!(validation.ratio_errors, [Some(3.0), Some(1.0), None, Some(0.0)]);
    }
}
