//! Numbers as people read them.

/// `value` rounded to `digits` significant digits, without trailing zeros.
///
/// Very large and very small values take an exponent. Digits before the decimal point are never
/// rounded away below that size, so 56543 stays 56543.
///
/// ```
/// use cavaco_units::significant;
/// assert_eq!(significant(1.306667, 4), "1.307");
/// assert_eq!(significant(4.152e9, 3), "4.15e9");
/// ```
pub fn significant(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".to_owned();
    }
    if !value.is_finite() {
        return "undefined".to_owned();
    }
    let digits = digits.max(1);
    let scientific = format!("{value:.*e}", digits - 1);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    if (-4..6).contains(&exponent) {
        let decimals = (digits as i32 - 1 - exponent).max(0) as usize;
        without_trailing_zeros(&format!("{value:.decimals$}")).to_owned()
    } else {
        format!("{}e{exponent}", without_trailing_zeros(mantissa))
    }
}

fn without_trailing_zeros(number: &str) -> &str {
    if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }
}

#[cfg(test)]
mod tests {
    use super::significant;

    #[test]
    fn rounds_to_significant_digits() {
        for (value, text) in [
            (0.0383333, "0.03833"),
            (-0.66, "-0.66"),
            (56543.2, "56543"),
            (9.99996, "10"),
            (1200.0, "1200"),
            (999999.9, "1e6"),
            (1.25e-7, "1.25e-7"),
            (-0.0, "0"),
        ] {
            assert_eq!(significant(value, 4), text);
        }
    }
}
