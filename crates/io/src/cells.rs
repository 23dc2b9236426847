//! What a cell that is not a plain number may be: missing, a date, an error, a list of tool lives.

use crate::names::fold;
use crate::number::Numeral;
use crate::options::DecimalMark;

/// A tool's life, in the unit of its column.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Life {
    /// How long the tool ran.
    pub value: f64,
    /// Whether it was taken out before it failed.
    pub censored: bool,
}

pub(crate) const MISSING_MARKERS: [&str; 12] =
    ["", "-", "--", "–", "—", "NA", "N/A", "#N/A", "N/D", "#N/D", "NaN", "null"];

pub(crate) fn is_missing(text: &str, declared: &[String]) -> bool {
    MISSING_MARKERS.iter().any(|marker| marker.eq_ignore_ascii_case(text))
        || declared.iter().any(|marker| fold(marker) == fold(text))
}

/// `#DIV/0!`, `#VALOR!`, `#NAME?`, `Err:502`, or the `####` of a narrow column.
pub(crate) fn is_spreadsheet_error(text: &str) -> bool {
    text.starts_with('#') && text.ends_with(['!', '?']) && !text.contains(' ')
        || text.starts_with("###")
        || text.starts_with("Err:")
}

/// Whether a spreadsheet program wrote this as a date or a time of day.
pub(crate) fn is_date(text: &str) -> bool {
    const MONTHS: [&str; 19] = [
        "jan", "feb", "fev", "mar", "apr", "abr", "may", "mai", "jun", "jul", "aug", "ago", "sep", "set", "oct", "out",
        "nov", "dec", "dez",
    ];
    let digits = |part: &str| (1..=4).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_clock = |part: &str| part.contains(':') && part.split([':', '.', ',']).take(3).all(digits);
    if text.len() > 40 || !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return false;
    }
    let day = match text.split_once([' ', 'T']) {
        Some((day, rest)) if rest.contains(':') => day,
        _ => text,
    };
    let parts: Vec<&str> = day.split(['/', '-', '.', ' ']).collect();
    let month = |part: &str| part.len() == 3 && MONTHS.contains(&&*part.to_lowercase());
    let year = |part: &str| part.len() == 4 && (part.starts_with("19") || part.starts_with("20"));
    let small = |part: &str| part.parse::<u8>().is_ok_and(|number| (1..=31).contains(&number));
    if is_clock(day) {
        return true;
    }
    if parts.iter().any(|part| month(part)) {
        return (2..=3).contains(&parts.len()) && parts.iter().all(|part| digits(part) || month(part));
    }
    match parts[..] {
        _ if !parts.iter().all(|part| digits(part)) => false,
        // No one pads a piece count with a zero, or writes counts with slashes.
        [a, b, c] if !day.contains(' ') => {
            let padded = parts.iter().any(|part| part.len() == 2 && part.starts_with('0'));
            let mixed = day.contains('.') && day.contains('-');
            !mixed && small(b) && (year(a) && small(c) || small(a) && (year(c) || padded || day.contains('/')))
        }
        _ => false,
    }
}

/// `10-9-7-5`, `40+` or `>40` as tool lives.
pub(crate) fn lives(text: &str, mark: DecimalMark) -> Option<Vec<Life>> {
    let life = |item: &str| {
        let item = item.trim();
        let cut_short = item.strip_suffix('+').or_else(|| item.strip_prefix(['>', '≥']));
        let numeral = Numeral::parse(cut_short.unwrap_or(item).trim()).filter(|numeral| numeral.unit.is_none())?;
        let value = numeral.value(mark).or(numeral.value(mark.other()))?;
        Some(Life { value, censored: cut_short.is_some() })
    };
    text.split(['-', '–']).map(life).collect::<Option<_>>().filter(|_| !is_date(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_told_from_piece_counts() {
        for date in
            ["08/09/2007", "9/8/07", "2007-09-08", "08-09-07", "8.9.2007", "8-Sep", "08/set", "2007-09-08 00:00:00"]
        {
            assert!(is_date(date) && lives(date, DecimalMark::Point).is_none(), "{date}");
        }
        for counts in ["8-9-7", "20-28", "10-11-12", "1.5-2", "1.05-2"] {
            assert!(lives(counts, DecimalMark::Point).is_some(), "{counts}");
        }
    }

    #[test]
    fn a_tool_taken_out_early_is_censored() {
        let found = lives("10,5 - 40+ - >7", DecimalMark::Comma).unwrap();
        let pairs: Vec<_> = found.iter().map(|life| (life.value, life.censored)).collect();
        assert_eq!(pairs, [(10.5, false), (40.0, true), (7.0, true)]);
    }
}
