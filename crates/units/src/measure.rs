//! A number as typed in an option, with or without its unit.

use std::str::FromStr;

use crate::{Unit, UnitError};

/// A value such as `90s`, `1.5 min` or `2`.
#[derive(Debug, Clone, PartialEq)]
pub struct Measure {
    value: f64,
    unit: Option<Unit>,
}

impl Measure {
    /// The number as typed.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The unit, if one was typed.
    pub fn unit(&self) -> Option<&Unit> {
        self.unit.as_ref()
    }

    /// The value in `target`, which is also what a bare number is taken to be in.
    pub fn value_in(&self, target: &Unit) -> Result<f64, UnitError> {
        self.unit.as_ref().map_or(Ok(self.value), |unit| unit.convert(self.value, target))
    }
}

impl FromStr for Measure {
    type Err = UnitError;

    fn from_str(text: &str) -> Result<Self, UnitError> {
        let plain = text.trim().replace('−', "-");
        let numeric = plain.find(|c: char| !c.is_ascii_digit() && !"+-.eE".contains(c)).unwrap_or(plain.len());
        let (number, unit) = plain.split_at(plain[..numeric].trim_end_matches(['e', 'E']).len());
        let value = number.parse::<f64>().ok().filter(|value| value.is_finite() && !unit.starts_with(','));
        let value = value.ok_or_else(|| UnitError::NotANumber(text.trim().to_owned()))?;
        let unit = if unit.trim().is_empty() { None } else { Some(unit.parse()?) };
        Ok(Self { value, unit })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bare_number_takes_the_customary_unit() {
        let minutes = Unit::or_label("min");
        for (text, expected) in [("90s", 1.5), ("1.5 min", 1.5), ("2", 2.0), ("1e-1h", 6.0)] {
            assert_eq!(text.parse::<Measure>().unwrap().value_in(&minutes), Ok(expected));
        }
    }

    #[test]
    fn what_is_not_a_finite_number_is_refused() {
        for text in ["", "min", "NaN", "inf", "1e999", "1,5", "2 parsecs"] {
            assert!(text.parse::<Measure>().is_err(), "{text}");
        }
    }
}
