//! A unit: read from text, compared and converted.

use std::fmt;
use std::str::FromStr;

use crate::atoms::{self, Atom, Dimension};
use crate::feed::FeedBasis;

/// Why a unit or a value with a unit could not be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum UnitError {
    /// The text names no unit that converts.
    #[error(
        "`{0}` is not a known unit; write one such as mm, µm, in, m/min, sfm, mm/rev, rpm, s, min, N, MPa, Hz or deg"
    )]
    Unknown(String),
    /// The two units measure different things.
    #[error("`{found}` is {found_kind}, but {wanted_kind} is needed, such as {wanted}")]
    WrongDimension {
        /// The unit given.
        found: String,
        /// What it measures.
        found_kind: &'static str,
        /// The unit asked for.
        wanted: String,
        /// What that measures.
        wanted_kind: &'static str,
    },
    /// The text does not start with a finite number.
    #[error("`{0}` is not a number; write it with a decimal point and, if you like, a unit, as in 1.5min")]
    NotANumber(String),
    /// One unit is of a feed for each tooth, and the other of a feed for each revolution.
    #[error("a feed in {found} becomes one in {wanted} only by the number of teeth")]
    OtherFeedBasis {
        /// The unit given.
        found: String,
        /// The unit asked for.
        wanted: String,
    },
}

/// A unit of measure, or a label such as `HRC` that is carried along and never converted.
#[derive(Debug, Clone, PartialEq)]
pub struct Unit {
    symbol: String,
    scale: Option<Scale>,
}

#[derive(Debug, Clone, PartialEq)]
struct Scale {
    in_si: f64,
    dimension: Dimension,
    metric_symbol: String,
    feed_basis: Option<FeedBasis>,
}

/// Takes values from one unit to another.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Conversion {
    times: f64,
    over: f64,
}

impl Conversion {
    /// `value` in the new unit.
    pub fn apply(self, value: f64) -> f64 {
        value * self.times / self.over
    }

    /// Whether values stay as they are.
    pub fn is_identity(self) -> bool {
        self.times == self.over
    }
}

impl Unit {
    /// The unit that `text` names, or else a label with that text.
    pub fn or_label(text: &str) -> Self {
        // Headings typed in capitals give `[S]` and `[M/MIN]`; `NM` could be a length or a torque.
        let in_capitals =
            || Some(text.to_lowercase()).filter(|lower| lower.to_uppercase() == text && lower != "nm")?.parse().ok();
        text.parse().ok().or_else(in_capitals).unwrap_or_else(|| Self { symbol: text.trim().to_owned(), scale: None })
    }

    /// The usual spelling: `um` gives `µm`, `N/mm2` gives `N/mm²`.
    pub fn symbol(&self) -> &str {
        &self.symbol
    }

    /// The metric twin of an inch unit; any other unit stays as it is.
    pub fn metric(&self) -> Self {
        self.scale.as_ref().map_or_else(|| self.clone(), |scale| Self::or_label(&scale.metric_symbol))
    }

    /// What a feed in this unit is counted for; nothing for a plain length, or for any other unit.
    pub fn feed_basis(&self) -> Option<FeedBasis> {
        self.scale.as_ref()?.feed_basis
    }

    /// How to take values to `target`. A feed keeps its basis: [`Feed::per`](crate::Feed::per) changes that.
    pub fn conversion_to(&self, target: &Self) -> Result<Conversion, UnitError> {
        if self.feed_basis().zip(target.feed_basis()).is_some_and(|(found, wanted)| found != wanted) {
            return Err(UnitError::OtherFeedBasis { found: self.symbol.clone(), wanted: target.symbol.clone() });
        }
        match (&self.scale, &target.scale) {
            _ if self.symbol == target.symbol => Ok(Conversion { times: 1.0, over: 1.0 }),
            (Some(from), Some(to)) if from.dimension == to.dimension => {
                // Dividing by 60 is exact where multiplying by 1/60 is not.
                Ok(if from.in_si >= to.in_si {
                    Conversion { times: snapped(from.in_si / to.in_si), over: 1.0 }
                } else {
                    Conversion { times: 1.0, over: snapped(to.in_si / from.in_si) }
                })
            }
            (None, _) if !atoms::is_label(&self.symbol) => Err(UnitError::Unknown(self.symbol.clone())),
            _ => Err(UnitError::WrongDimension {
                found: self.symbol.clone(),
                found_kind: self.kind(),
                wanted: target.symbol.clone(),
                wanted_kind: target.kind(),
            }),
        }
    }

    /// `value`, given in this unit, in `target`.
    pub fn convert(&self, value: f64, target: &Self) -> Result<f64, UnitError> {
        Ok(self.conversion_to(target)?.apply(value))
    }

    fn kind(&self) -> &'static str {
        self.scale.as_ref().map_or("a scale of its own", |scale| atoms::describe(scale.dimension))
    }
}

/// Removes the rounding left by going through SI, so that 1 mm is exactly 1000 µm.
fn snapped(ratio: f64) -> f64 {
    let short = format!("{ratio:.9e}").parse().unwrap_or(ratio);
    if (short / ratio - 1.0).abs() < 1e-14 { short } else { ratio }
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.symbol)
    }
}

impl FromStr for Unit {
    type Err = UnitError;

    fn from_str(text: &str) -> Result<Self, UnitError> {
        let text = text.trim();
        if atoms::is_label(text) {
            return Ok(Self { symbol: text.replace('º', "°"), scale: None });
        }
        let powers = powers_of_atoms(text).ok_or_else(|| UnitError::Unknown(text.to_owned()))?;
        let mut dimension = atoms::COUNT;
        let mut in_si = 1.0;
        for (atom, power) in &powers {
            in_si *= atom.in_si.powi(*power);
            for (total, exponent) in dimension.iter_mut().zip(atom.dimension) {
                *total += exponent * power;
            }
        }
        let metric_symbol = spell(&powers, |atom| atom.metric_twin.unwrap_or(atom.spellings[0]));
        let feed_basis = basis_of(&powers).filter(|_| dimension == atoms::LENGTH);
        Ok(Self {
            symbol: spell(&powers, |atom| atom.spellings[0]),
            scale: Some(Scale { in_si, dimension, metric_symbol, feed_basis }),
        })
    }
}

/// Teeth come first, since `mm/rev/tooth` is a feed for each tooth.
fn basis_of(powers: &[(&'static Atom, i32)]) -> Option<FeedBasis> {
    let has = |symbol: &str, exponent: i32| {
        powers.iter().any(|(atom, power)| atom.spellings[0] == symbol && *power == exponent)
    };
    if has("tooth", -1) || has("ipt", 1) {
        Some(FeedBasis::Tooth)
    } else if has("rev", -1) || has("ipr", 1) {
        Some(FeedBasis::Revolution)
    } else {
        None
    }
}

/// `N/mm^2` as `[(N, 1), (mm, -2)]`. Everything after the first slash divides.
fn powers_of_atoms(text: &str) -> Option<Vec<(&'static Atom, i32)>> {
    // A factor after a closed bracket would multiply, and below everything after a slash divides.
    let reopens = text
        .split_once('/')
        .and_then(|(_, below)| below.split_once(')'))
        .is_some_and(|(_, rest)| rest.starts_with(['*', '·', '.', ' ', '(']));
    if text.len() > 40
        || reopens
        || text.split("/(").skip(1).any(|inner| inner.split(')').next().is_some_and(|inner| inner.contains('/')))
    {
        return None;
    }
    let mut plain = text.replace("**", "").replace('μ', "µ").replace(['⁻', '−'], "-").replace(['^', '(', ')'], "");
    for (raised, digit) in [('¹', "1"), ('²', "2"), ('³', "3")] {
        plain = plain.replace(raised, digit);
    }
    let mut powers = Vec::new();
    for (position, part) in plain.split('/').map(str::trim).enumerate() {
        match part {
            "" => return None,
            "1" if position == 0 => continue,
            // As drawings write feeds: mm/r, mm/z, mm/t.
            "r" | "U" if position > 0 => powers.push((atoms::find("rev")?, -1)),
            "z" | "t" if position > 0 => powers.push((atoms::find("tooth")?, -1)),
            _ => {
                for factor in part.split(['*', '·', '.', ' ']).filter(|factor| !factor.is_empty()) {
                    let name = factor.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
                    let power = match &factor[name.len()..] {
                        "" => 1,
                        digits => digits.parse::<i32>().ok().filter(|power| matches!(power, -3..=-1 | 2 | 3))?,
                    };
                    powers.push((atoms::find(name)?, if position == 0 { power } else { -power }));
                }
            }
        }
    }
    (!powers.is_empty()).then_some(powers)
}

fn spell(powers: &[(&'static Atom, i32)], name: impl Fn(&Atom) -> &'static str) -> String {
    let side = |sign: i32| -> Vec<String> {
        let raised = |power: i32| ["", "", "²", "³"][power.unsigned_abs() as usize];
        let on_this_side = powers.iter().filter(|(_, power)| power.signum() == sign);
        on_this_side.map(|(atom, power)| format!("{}{}", name(atom), raised(*power))).collect()
    };
    let (above, below) = (side(1), side(-1));
    let above = if above.is_empty() { "1".to_owned() } else { above.join("·") };
    std::iter::once(above).chain(below).collect::<Vec<_>>().join("/")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn convert(value: f64, from: &str, to: &str) -> Result<f64, UnitError> {
        from.parse::<Unit>()?.convert(value, &to.parse()?)
    }

    /// Factors from NIST Special Publication 811, which prints seven digits.
    #[test]
    fn converts_by_the_published_factors() {
        for (from, to, factor) in [
            ("in", "mm", 25.4),
            ("uin", "um", 0.0254),
            ("sfm", "m/min", 0.3048),
            ("ipr", "mm/rev", 25.4),
            ("lbf", "N", 4.448222),
            ("hp", "kW", 0.7456999),
            ("psi", "N/mm2", 6.894757e-3),
            ("lbf/in", "N/m", 175.1268),
            ("kgf/mm²", "MPa", 9.80665),
            ("g", "m/s^2", 9.80665),
            ("Hz", "RPM", 60.0),
            ("min-1", "rpm", 1.0),
            ("rad", "°", 57.29578),
        ] {
            let found = convert(1.0, from, to).unwrap();
            assert!((found / factor - 1.0).abs() < 5e-7, "{from} to {to}: {found}");
        }
    }

    #[test]
    fn round_ratios_convert_exactly() {
        assert_eq!(convert(90.0, "s", "min"), Ok(1.5));
        assert_eq!(convert(0.25, "mm", "µm"), Ok(250.0));
        assert_eq!(convert(600.0, "MPa", "N/mm^2"), Ok(600.0));
    }

    #[test]
    fn spellings_are_made_one() {
        for (typed, shown) in [
            ("um", "µm"),
            ("M/MIN", "m/min"),
            ("μm", "µm"),
            ("N/mm2", "N/mm²"),
            ("mm/rot", "mm/rev"),
            ("mm/z", "mm/tooth"),
        ] {
            assert_eq!(Unit::or_label(typed).symbol(), shown);
        }
        assert_eq!(Unit::or_label("in/min").metric().symbol(), "mm/min");
    }

    #[test]
    fn the_wrong_dimension_is_refused_by_name() {
        let message = convert(1.0, "mm", "min").unwrap_err().to_string();
        assert_eq!(message, "`mm` is a length, but a time is needed, such as min");
    }

    #[test]
    fn names_are_not_taken_for_units() {
        for text in ["", "/", "f", "n", "M", "Ra", "m1", "1", "mm/", "m99999999999", "(1/N)*(m/s2)", "N/(m/s)"] {
            assert!(text.parse::<Unit>().is_err(), "{text}");
        }
    }
}
