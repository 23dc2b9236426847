//! Quantiles of a sample, and so its median.
//!
//! ```
//! use cavaco_regression::quantile::{Rule, quantile};
//!
//! let mut wear = [0.4, 0.1, 0.3, 0.2];
//! assert_eq!(quantile(&mut wear, 0.5, Rule::Midpoint), Some(0.25));
//! assert_eq!(quantile(&mut wear, 0.5, Rule::Lower), Some(0.2));
//! assert_eq!(quantile(&mut wear, 0.5, Rule::ByCount), Some(0.3));
//! assert_eq!(quantile(&mut [], 0.5, Rule::Midpoint), None);
//! ```

/// Which of n sorted values, counted from 0, is the quantile at a share p.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// The one at ⌊p·(n − 1)⌋. As a median, the lower of two middle values.
    Lower,
    /// The one nearest to p·(n − 1), and the higher of two that are equally near.
    Nearest,
    /// The mean of the two on either side of p·(n − 1). At p = 0.5, the usual median.
    Midpoint,
    /// The one that has ⌊p·n⌋ values before it, or else the last. As a median, the higher of two middle values.
    ByCount,
}

/// The value below which `share` of the values lie. `None` if there are none.
///
/// It reorders `values`, in time proportional to their number. A share beyond 0 or 1 gives the least or the greatest
/// value. The order is that of [`f64::total_cmp`], so leave out NaN first.
pub fn quantile(values: &mut [f64], share: f64, rule: Rule) -> Option<f64> {
    let last = values.len().checked_sub(1)?;
    let share = share.clamp(0.0, 1.0);
    let position = share * last as f64;
    let rank = match rule {
        Rule::Lower | Rule::Midpoint => position as usize,
        Rule::Nearest => position.round() as usize,
        Rule::ByCount => last.min((share * values.len() as f64) as usize),
    };
    let (_, &mut value, above) = values.select_nth_unstable_by(rank, f64::total_cmp);
    if rule == Rule::Midpoint && position > rank as f64 {
        let next = above.iter().copied().min_by(f64::total_cmp)?;
        return Some(value.midpoint(next));
    }
    Some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    const RULES: [Rule; 4] = [Rule::Lower, Rule::Nearest, Rule::Midpoint, Rule::ByCount];

    fn by_each_rule(values: &[f64], share: f64) -> [f64; 4] {
        RULES.map(|rule| quantile(&mut values.to_vec(), share, rule).unwrap())
    }

    /// Of six values, the shares 0.25, 0.35 and 0.5 fall at the positions 1.25, 1.75 and 2.5.
    #[test]
    fn the_rules_differ_between_two_values() {
        let values = [50.0, 10.0, 60.0, 30.0, 20.0, 40.0];
        assert_eq!(by_each_rule(&values, 0.25), [20.0, 20.0, 25.0, 20.0]);
        assert_eq!(by_each_rule(&values, 0.35), [20.0, 30.0, 25.0, 30.0]);
        assert_eq!(by_each_rule(&values, 0.5), [30.0, 40.0, 35.0, 40.0]);
    }

    #[test]
    fn the_rules_agree_at_the_ends_and_on_the_median_of_an_odd_number() {
        let values = [3.0, f64::INFINITY, 1.0, 2.0, 4.0];
        for (share, expected) in [(-1.0, 1.0), (0.0, 1.0), (0.5, 3.0), (1.0, f64::INFINITY), (2.0, f64::INFINITY)] {
            assert_eq!(by_each_rule(&values, share), [expected; 4]);
        }
    }
}
