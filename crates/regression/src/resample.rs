//! Seeded randomness that gives the same numbers at any thread count.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rayon::prelude::*;

use crate::quantile::{Rule, quantile};
use crate::{Confidence, Interval};

/// A stream of random numbers, fixed by its seed.
#[derive(Debug, Clone)]
pub struct Random(ChaCha8Rng);

impl Random {
    /// The stream of a seed.
    pub fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    /// Uniform from 0 to below 1.
    pub fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    /// Standard normal, by the method of Box and Muller.
    pub fn normal(&mut self) -> f64 {
        (-2.0 * (1.0 - self.uniform()).ln()).sqrt() * (std::f64::consts::TAU * self.uniform()).cos()
    }

    /// A position from 0 to below `count`; 0 if there is none.
    pub fn index(&mut self, count: usize) -> usize {
        self.0.random_range(0..count.max(1) as u64) as usize
    }
}

/// `count` results of `draw`, computed in parallel, each from a stream of its own.
pub fn resample<T: Send>(count: usize, seed: u64, draw: impl Fn(&mut Random) -> T + Sync) -> Vec<T> {
    let start = Random::new(seed);
    let one = |stream: usize| {
        let mut random = start.clone();
        random.0.set_stream(stream as u64 + 1);
        draw(&mut random)
    };
    (0..count).into_par_iter().map(one).collect()
}

/// The central interval of resampled values, which may be infinite. `None` if there are none.
pub fn percentile_interval(mut values: Vec<f64>, confidence: Confidence) -> Option<Interval> {
    values.retain(|value| !value.is_nan());
    let level = confidence.level();
    let tail = (1.0 - level) / 2.0;
    let lower = quantile(&mut values, tail, Rule::Nearest)?;
    // The upper end is the lower one of the mirrored values, so that both tails lose the same number.
    for value in &mut values {
        *value = -*value;
    }
    let upper = -quantile(&mut values, tail, Rule::Nearest)?;
    Some(Interval { lower, upper, level })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The 2.5% point of 40,000 draws has a standard error of 0.013.
    #[test]
    fn normal_draws_have_the_normal_interval_at_any_thread_count() {
        let draws = |threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| resample(40_000, 1, Random::normal))
        };
        assert_eq!(draws(1), draws(3));
        let interval = percentile_interval(draws(2), Confidence::default()).unwrap();
        assert!((interval.lower + 1.96).abs() < 0.05 && (interval.upper - 1.96).abs() < 0.05, "{interval:?}");
    }
}
