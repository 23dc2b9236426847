//! Tail probabilities and quantiles of the normal, t and F distributions.
//!
//! The incomplete beta function of `statrs` loses digits, and may stop before it converges, at the
//! degrees of freedom of a long record, so the t and F tails are computed here.

use std::f64::consts::SQRT_2;

use statrs::function::erf::erfc_inv;
use statrs::function::gamma::ln_gamma;

/// Expected positions of `count` sorted normal values, ascending, for a normal probability plot:
/// Φ⁻¹((i − a)/(n + 1 − 2a)), with a = 3/8 up to ten values and 1/2 beyond, as R's `qqnorm`.
pub fn normal_scores(count: usize) -> Vec<f64> {
    let offset = if count <= 10 { 0.375 } else { 0.5 };
    let span = count as f64 + 1.0 - 2.0 * offset;
    (1..=count).map(|i| 0.0 - normal_multiplier(2.0 * (i as f64 - offset) / span)).collect()
}

/// Expected positions of `count` sorted absolute normal values, ascending: Φ⁻¹(½ + ½(i − ½)/n).
/// From Daniel, "Use of half-normal plots in interpreting factorial two-level experiments" (1959).
pub fn half_normal_scores(count: usize) -> Vec<f64> {
    (0..count).rev().map(|above| normal_multiplier((above as f64 + 0.5) / count as f64)).collect()
}

/// The z with P(|Z| > z) = `tails`.
pub(crate) fn normal_multiplier(tails: f64) -> f64 {
    SQRT_2 * erfc_inv(tails)
}

/// The t with P(|T| > t) = `tails`.
pub(crate) fn student_multiplier(tails: f64, df: f64) -> f64 {
    if df.is_nan() || df <= 0.0 {
        return f64::INFINITY;
    }
    let z = normal_multiplier(tails);
    let square = z * z;
    let first = (square + 1.0) / 4.0;
    if df >= 3000.0 || z == 0.0 {
        // Abramowitz and Stegun, "Handbook of mathematical functions", 26.7.5.
        let polynomial = |terms: &[f64]| terms.iter().fold(0.0, |sum, term| sum * square + term);
        let second = polynomial(&[5.0, 16.0, 3.0]) / 96.0;
        let third = polynomial(&[3.0, 19.0, 17.0, -15.0]) / 384.0;
        let fourth = polynomial(&[79.0, 776.0, 1482.0, -1920.0, -945.0]) / 92160.0;
        return z * (1.0 + (first + (second + (third + fourth / df) / df) / df) / df);
    }
    // Newton's method on ln P against ln t, a concave curve, converges from any start.
    let mut t = z * (1.0 + first / df);
    for _ in 0..200 {
        let odds = t * t / df;
        if !odds.is_finite() {
            return f64::INFINITY;
        }
        let probability = two_sided_p(t, df);
        let slope = 2.0 * beta_kernel(df / 2.0, 0.5, odds) / probability;
        let step = ((probability / tails).ln() / slope).clamp(-5.0, 5.0);
        t *= step.exp();
        if step.abs() < 1e-9 {
            break;
        }
    }
    t
}

/// P(|T| > |t|).
pub(crate) fn two_sided_p(t: f64, df: f64) -> f64 {
    f_survival(t * t, 1.0, df)
}

/// P(F > f), with full relative accuracy however small it is.
pub(crate) fn f_survival(f: f64, numerator_df: f64, denominator_df: f64) -> f64 {
    let (a, b) = (denominator_df / 2.0, numerator_df / 2.0);
    let odds = f * b / a;
    if odds <= 0.0 {
        return 1.0;
    }
    let kernel = beta_kernel(a, b, odds);
    if odds > (b + 1.0) / (a + 1.0) {
        kernel / (a * beta_fraction(a, b, 1.0 / (1.0 + odds)))
    } else {
        1.0 - kernel / (b * beta_fraction(b, a, odds / (1.0 + odds)))
    }
}

/// xᵃ(1 − x)ᵇ / B(a, b) at x = 1/(1 + odds).
fn beta_kernel(a: f64, b: f64, odds: f64) -> f64 {
    (-a * odds.ln_1p() - b * odds.recip().ln_1p() - ln_beta(a.min(b), a.max(b))).exp()
}

fn ln_beta(small: f64, large: f64) -> f64 {
    let both = small + large;
    if large < 20.0 {
        return ln_gamma(small) + ln_gamma(large) - ln_gamma(both);
    }
    // Stirling's series, with the large parts of ln Γ(large) − ln Γ(both) cancelled by hand.
    let remainder = |x: f64| {
        let q = (x * x).recip();
        (1.0 / 12.0 - q * (1.0 / 360.0 - q * (1.0 / 1260.0 - q / 1680.0))) / x
    };
    ln_gamma(small) + small - small * both.ln() - (large - 0.5) * (small / large).ln_1p()
        + (remainder(large) - remainder(both))
}

/// 1 + d₁/(1 + d₂/(1 + …)) of Abramowitz and Stegun 26.5.8, by Lentz's method.
fn beta_fraction(a: f64, b: f64, x: f64) -> f64 {
    let away_from_zero = |value: f64| if value == 0.0 { 1e-300 } else { value };
    let (mut fraction, mut upper, mut lower) = (1.0, 1.0, f64::INFINITY);
    for m in (0..100_000).map(f64::from) {
        let before = fraction;
        let base = a + 2.0 * m;
        let odd = -(a + m) * (a + b + m) * x / (base * (base + 1.0));
        let even = (m + 1.0) * (b - m - 1.0) * x / ((base + 1.0) * (base + 2.0));
        for term in [odd, even] {
            upper = away_from_zero(1.0 + term / upper);
            lower = away_from_zero(1.0 + term / lower);
            fraction *= upper / lower;
        }
        if (fraction / before - 1.0).abs() <= 2.0 * f64::EPSILON {
            break;
        }
    }
    fraction
}

#[cfg(test)]
mod tests {
    use super::f_survival;

    /// R's `pf(lower.tail = FALSE)`. The exponent of the kernel is a difference of numbers as large
    /// as the smaller df, which leaves nine digits when both are huge.
    #[test]
    fn upper_tails_of_f_match_r() {
        for (f, numerator, denominator, expected, tolerance) in [
            (2.5, 3.0, 7.0, 0.1435094562789392, 1e-12),
            (0.01, 1.0, 5.0, 0.9242301411546604, 1e-12),
            (1e6, 1.0, 40.0, 1.377389214185151e-89, 1e-12),
            (1e20, 2.0, 3.0, 1.837117307087368e-30, 1e-12),
            (900.0, 1.0, 1e6, 1.202009423366333e-197, 1e-9),
            (3.84, 1.0, 1e6, 0.05004379860996722, 1e-9),
            (1.001, 4e5, 6e5, 0.3645057056388686, 1e-9),
            (0.999, 4e5, 6e5, 0.6354711565898931, 1e-9),
        ] {
            let found = f_survival(f, numerator, denominator);
            assert!((found / expected - 1.0).abs() < tolerance, "{found} for {expected}");
        }
        assert_eq!(f_survival(0.0, 2.0, 3.0), 1.0);
        assert_eq!(f_survival(f64::INFINITY, 2.0, 3.0), 0.0);
    }
}
