//! A value as it was printed, whose digits say how closely it must be met.

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Printed {
    pub(super) text: String,
}

impl Printed {
    pub(super) fn new(text: &str) -> Self {
        Self { text: text.trim().to_owned() }
    }

    fn plain(&self) -> String {
        self.text.replace('−', "-").replace(',', ".").to_lowercase()
    }

    /// The number, unless it is a word.
    pub(super) fn value(&self) -> Option<f64> {
        self.plain().parse().ok().filter(|value: &f64| value.is_finite())
    }

    /// Half a unit of the last digit: 0.005 for 1.30, and 5e7 for 4.6e9.
    pub(super) fn rounding(&self) -> f64 {
        let plain = self.plain();
        let (mantissa, exponent) = plain.split_once('e').unwrap_or((&plain, "0"));
        let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        0.5 * 10f64.powf(exponent.parse::<f64>().unwrap_or(0.0) - decimals as f64)
    }

    /// Whether `value` is within `tolerance`. An exact tie, such as 13.25 printed as 13.2, is.
    pub(super) fn is_met_by(&self, value: f64, tolerance: f64) -> bool {
        self.value().is_some_and(|printed| (value - printed).abs() <= tolerance + 1e-14 * printed.abs())
    }
}

#[cfg(test)]
mod tests {
    use super::Printed;

    #[test]
    fn the_printed_digits_set_the_tolerance() {
        for (text, met, missed) in
            [("1.30", 1.3049, 1.3051), ("1.3", 1.349, 1.351), ("4.6e9", 4.64e9, 4.66e9), ("13.2", 13.25, 13.26)]
        {
            let printed = Printed::new(text);
            assert!(printed.is_met_by(met, printed.rounding()), "{text}");
            assert!(!printed.is_met_by(missed, printed.rounding()), "{text}");
        }
    }
}
