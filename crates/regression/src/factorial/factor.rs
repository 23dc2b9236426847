//! A factor's two levels, read from its column.

use super::error::FactorialError;
use crate::Coding;
use crate::dataset::Values;

/// Values closer than this share of the half range are one level: they differ by arithmetic only.
const SAME_LEVEL: f64 = 1e-9;
/// A value this near the midpoint, as a share of the half range, is the centre whatever its
/// digits: a change of unit hides how it was rounded.
const NEAR_CENTRE: f64 = 0.03;
/// The farthest that rounding may move a centre point. Between 1 and 4, 2 is a level of its own.
const ROUNDED_CENTRE: f64 = 0.10;

/// Labels that mean the low level, and the high one, in English and Portuguese.
const LOW_LABELS: &[&str] = &[
    "-", "−", "–", "low", "lo", "min", "no", "off", "false", "without", "baixo", "baixa", "não", "nao", "sem",
    "inferior", "menor",
];
const HIGH_LABELS: &[&str] =
    &["+", "high", "hi", "max", "yes", "on", "true", "with", "alto", "alta", "sim", "com", "superior", "maior"];

/// One of a factor's two levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Coded −1.
    Low,
    /// Coded +1.
    High,
}

impl Level {
    /// Low, then high.
    pub const BOTH: [Self; 2] = [Self::Low, Self::High];

    /// −1 or +1.
    pub fn coded(self) -> f64 {
        match self {
            Self::Low => -1.0,
            Self::High => 1.0,
        }
    }
}

/// What a factor's levels are in the data.
#[derive(Clone, Debug, PartialEq)]
pub enum Levels {
    /// Numbers, in the column's unit.
    Numbers {
        /// The value coded −1.
        low: f64,
        /// The value coded +1.
        high: f64,
        /// The value at the centre points, coded 0; if they differ, the farthest from the midpoint.
        /// `None` without centre points, or if they were run at both levels of this factor.
        centre: Option<f64>,
    },
    /// Text.
    Labels {
        /// The label coded −1.
        low: String,
        /// The label coded +1.
        high: String,
    },
}

/// A factor of the design.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Factor {
    /// Its column's name.
    pub name: String,
    /// Its levels.
    pub levels: Levels,
}

impl Factor {
    /// The factor, and each value coded −1, 0 or +1. The values must be finite.
    pub(super) fn from_numbers(name: &str, values: &[f64]) -> Result<(Self, Vec<i8>), FactorialError> {
        let mut distinct = values.to_vec();
        distinct.sort_by(f64::total_cmp);
        let (Some(&low), Some(&high)) = (distinct.first(), distinct.last()) else {
            return Err(FactorialError::NoRuns);
        };
        let Coding { centre: midpoint, half_range } = coding(low, high);
        if half_range <= 4.0 * f64::EPSILON * midpoint.abs() {
            return Err(FactorialError::ConstantFactor { factor: name.to_owned(), level: low.to_string() });
        }
        let same = |a: f64, b: f64| (a - b).abs() <= SAME_LEVEL * half_range;
        distinct.dedup_by(|a, b| same(*a, *b));
        let inner = || distinct.iter().copied().filter(|&v| !same(v, low) && !same(v, high));
        if !inner().all(|value| is_centre(value, midpoint, half_range)) {
            return Err(FactorialError::NotTwoLevels {
                factor: name.to_owned(),
                levels: distinct.iter().map(f64::to_string).collect(),
            });
        }
        let centre = inner().max_by(|a, b| (a - midpoint).abs().total_cmp(&(b - midpoint).abs()));
        let coded = values.iter().map(|&v| i8::from(same(v, high)) - i8::from(same(v, low)));
        let levels = Levels::Numbers { low, high, centre };
        Ok((Self { name: name.to_owned(), levels }, coded.collect()))
    }

    /// The factor, and each label coded −1 or +1.
    pub(super) fn from_labels(name: &str, labels: &[String]) -> Result<(Self, Vec<i8>), FactorialError> {
        // There cannot be more levels than labels, so the limit is never met.
        let (mut distinct, _) = Values::Labels(labels.to_vec()).levels(labels.len()).unwrap_or_default();
        distinct.sort_by_cached_key(|label| rank(label));
        let factor = name.to_owned();
        match distinct.as_slice() {
            [] => Err(FactorialError::NoRuns),
            [level] => Err(FactorialError::ConstantFactor { factor, level: level.clone() }),
            [low, high] => {
                let coded = labels.iter().map(|label| if label == high { 1 } else { -1 }).collect();
                let levels = Levels::Labels { low: low.clone(), high: high.clone() };
                Ok((Self { name: factor, levels }, coded))
            }
            _ => Err(FactorialError::NotTwoLevels { factor, levels: distinct }),
        }
    }

    /// A level as the data have it.
    pub fn label(&self, level: Level) -> String {
        match (&self.levels, level) {
            (Levels::Numbers { low, .. }, Level::Low) => low.to_string(),
            (Levels::Numbers { high, .. }, Level::High) => high.to_string(),
            (Levels::Labels { low, .. }, Level::Low) => low.clone(),
            (Levels::Labels { high, .. }, Level::High) => high.clone(),
        }
    }

    /// The centre and half range that give the coded units; `None` for a text factor.
    pub fn coding(&self) -> Option<Coding> {
        let Levels::Numbers { low, high, .. } = self.levels else { return None };
        Some(coding(low, high))
    }

    /// The low and high values; −1 and +1 for a text factor.
    pub(super) fn ends(&self) -> (f64, f64) {
        match self.levels {
            Levels::Numbers { low, high, .. } => (low, high),
            Levels::Labels { .. } => (-1.0, 1.0),
        }
    }

    /// The centre points' value, if it is not quite the midpoint. The analysis takes it for the
    /// midpoint, which is right if only the typing was rounded.
    pub fn rounded_centre(&self) -> Option<f64> {
        let Levels::Numbers { low, high, centre } = self.levels else { return None };
        centre.filter(|&centre| coding(low, high).code(centre).abs() > SAME_LEVEL)
    }
}

fn coding(low: f64, high: f64) -> Coding {
    Coding { centre: low / 2.0 + high / 2.0, half_range: high / 2.0 - low / 2.0 }
}

/// Whether `value` is the midpoint, perhaps rounded: 62 between 45 and 80, 50 between 25 and 78.
fn is_centre(value: f64, midpoint: f64, half_range: f64) -> bool {
    let offset = (value - midpoint).abs() - SAME_LEVEL * half_range;
    offset <= NEAR_CENTRE * half_range || offset <= (ROUNDED_CENTRE * half_range).min(last_digit_place(value) / 2.0)
}

/// The place of the last significant digit: 0.01 for 0.18, 10 for 50, and 1 for 0.
fn last_digit_place(value: f64) -> f64 {
    let text = format!("{:e}", value.abs());
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, digits)| digits.len());
    10_f64.powi(exponent.parse::<i32>().unwrap_or(0) - decimals as i32)
}

/// −1 for a label that says "low", +1 for one that says "high", else 0.
fn rank(label: &str) -> i8 {
    let label = label.trim().to_lowercase();
    let negative = label.starts_with(['-', '−']);
    i8::from(HIGH_LABELS.contains(&label.as_str())) - i8::from(negative || LOW_LABELS.contains(&label.as_str()))
}
