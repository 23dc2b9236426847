//! Numbers as labs type them, under either decimal mark.

use cavaco_units::Unit;

use crate::DecimalMark;

/// A cell that is a number under at least one decimal mark.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Numeral {
    with_point: Option<f64>,
    with_comma: Option<f64>,
    /// A unit typed in the cell.
    pub(crate) unit: Option<Box<Unit>>,
}

impl Numeral {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        if text.is_ascii() { Self::parse_plain(text) } else { Self::parse_plain(&plain(text)) }
    }

    fn parse_plain(text: &str) -> Option<Self> {
        let currency = ["R$", "US$", "$", "€"].into_iter().find(|sign| text.starts_with(sign));
        let text = text[currency.map_or(0, str::len)..].trim_start();
        let end = text.find(|c: char| !c.is_ascii_digit() && !"+-.,' eE".contains(c)).unwrap_or(text.len());
        let (digits, suffix) = text.split_at(text[..end].trim_end_matches([' ', 'e', 'E']).len());
        let (with_point, with_comma) = (read(digits, '.', ','), read(digits, ',', '.'));
        with_point.or(with_comma)?;
        let unit = match currency.unwrap_or(suffix.trim()) {
            "" => None,
            _ if currency.is_some() && !suffix.is_empty() => return None,
            unit => Some(Box::new(unit.parse().ok()?)),
        };
        Some(Self { with_point, with_comma, unit })
    }

    pub(crate) fn value(&self, mark: DecimalMark) -> Option<f64> {
        if mark == DecimalMark::Point { self.with_point } else { self.with_comma }
    }

    /// The mark that this cell proves, by being no number under the other.
    pub(crate) fn proves(&self) -> Option<DecimalMark> {
        match (self.with_point, self.with_comma) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    /// For a cell such as `1.500`, the mark under which it is 1.5 rather than 1500.
    pub(crate) fn ambiguous_mark(&self) -> Option<DecimalMark> {
        let (point, comma) = self.with_point.zip(self.with_comma).filter(|(point, comma)| point != comma)?;
        Some(if point.abs() < comma.abs() { DecimalMark::Point } else { DecimalMark::Comma })
    }
}

/// Replaces the typographic minus, fixed spaces and full-width digits by their ASCII twins.
fn plain(text: &str) -> String {
    let twin = |c: char| match c {
        '−' | '–' | '‐' | '‑' => '-',
        '\u{a0}' | '\u{202f}' | '\u{2009}' => ' ',
        '’' => '\'',
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        _ => c,
    };
    text.chars().map(twin).collect()
}

fn read(text: &str, mark: char, other_mark: char) -> Option<f64> {
    let all_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let mantissa = text.split(['e', 'E']).next()?;
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let whole = whole.strip_prefix(['+', '-']).unwrap_or(whole);
    if !all_digits(fraction) {
        return None;
    }
    let value: f64 = match whole.chars().find(|c| !c.is_ascii_digit()) {
        None if mark == '.' || !text.contains(mark) => text.parse().ok()?,
        None => text.replace(mark, ".").parse().ok()?,
        Some(gap) => {
            // Thousands come in threes after a first group that does not start with zero.
            let mut groups = whole.split(gap);
            let first = groups.next().filter(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
            let grouped = first.is_some() && groups.all(|group| group.len() == 3 && all_digits(group));
            if !grouped || ![other_mark, ' ', '\''].contains(&gap) || mantissa.len() != text.len() {
                return None;
            }
            text.replace(gap, "").replace(mark, ".").parse().ok()?
        }
    };
    value.is_finite().then_some(value)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_has_its_values_under_point_and_comma() {
        for (text, point, comma) in [
            ("6739.5362", Some(6739.5362), None),
            ("1.299,99", None, Some(1299.99)),
            ("1,299.99", Some(1299.99), None),
            ("1\u{a0}299", Some(1299.0), Some(1299.0)),
            ("1.500", Some(1.5), Some(1500.0)),
            ("0.500", Some(0.5), None),
            ("1.500e3", Some(1500.0), None),
            ("−2,5E-3", None, Some(-0.0025)),
            (".49", Some(0.49), None),
            ("2,5 µm", None, Some(2.5)),
            ("１２", Some(12.0), Some(12.0)),
        ] {
            let numeral = Numeral::parse(text).unwrap();
            assert_eq!(
                (numeral.value(DecimalMark::Point), numeral.value(DecimalMark::Comma)),
                (point, comma),
                "{text}"
            );
        }
    }

    #[test]
    fn other_text_is_no_number() {
        for text in ["", "-", ".", "e", "1e", "1 2", "8-9-7", "1.2.3", "12 apples", "inf", "1e999", "10²", "40+", "3D"]
        {
            assert_eq!(Numeral::parse(text), None, "{text}");
        }
    }
}
