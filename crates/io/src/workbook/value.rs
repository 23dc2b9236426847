//! A stored value as a cell.

use calamine::{Data, ExcelDateTime};

use crate::cells;
use crate::grid::Cell;

pub(super) fn cell(value: &Data) -> Cell {
    match value {
        Data::Empty => Cell::Blank,
        Data::Int(number) => Cell::Number(*number as f64),
        Data::Float(number) if number.is_finite() => Cell::Number(without_noise(*number)),
        Data::Float(_) => Cell::from_text("#NUM!"),
        Data::String(text) => Cell::from_text(text),
        Data::Bool(truth) => Cell::from_text(if *truth { "TRUE" } else { "FALSE" }),
        Data::DateTime(serial) => Cell::Text(from_serial(serial)),
        Data::DateTimeIso(text) => match text.split_once('T') {
            Some((day, time)) => Cell::from_text(&moment(day, time)),
            None if text.contains(':') || text.is_empty() => Cell::from_text(text),
            None => Cell::from_text(&moment(text, MIDNIGHT)),
        },
        Data::DurationIso(text) => Cell::from_text(&seconds_in(text).map_or_else(|| text.clone(), clock)),
        Data::Error(error) => match error.to_string() {
            text if cells::is_spreadsheet_error(&text) || cells::is_missing(&text, &[]) && !text.is_empty() => {
                Cell::from_text(&text)
            }
            _ => Cell::from_text("#ERROR!"),
        },
    }
}

/// A series filled down stores 0.30000000000000004 where it shows, and exports, 0.3; left so, it
/// would be a level of its own. A number that is still long at Excel's 15 digits keeps every bit.
fn without_noise(number: f64) -> f64 {
    if number.fract() == 0.0 {
        return number;
    }
    let shown = format!("{number:.14e}");
    if shown.contains("00000e") { shown.parse().unwrap_or(number) } else { number }
}

const MIDNIGHT: &str = "00:00:00";
const DAY: f64 = 86_400.0;

fn from_serial(serial: &ExcelDateTime) -> String {
    if serial.is_duration() || serial.as_f64() < 1.0 {
        return clock(serial.as_f64() * DAY);
    }
    let (year, month, day, hour, minute, second, milli) = serial.to_ymd_hms_milli();
    let seconds = 3600.0 * f64::from(hour) + 60.0 * f64::from(minute) + f64::from(second) + f64::from(milli) / 1e3;
    moment(&format!("{year:04}-{month:02}-{day:02}"), &clock(seconds))
}

/// A far-off day keeps its time, or `2150-10-12` would pass for three tool lives.
fn moment(day: &str, time: &str) -> String {
    if time == MIDNIGHT && cells::is_date(day) { day.to_owned() } else { format!("{day} {time}") }
}

/// `255:10:10`, with milliseconds if there are any.
fn clock(seconds: f64) -> String {
    let millis = (seconds.abs() * 1e3).round() as u64;
    let (sign, whole) = (if seconds < 0.0 { "-" } else { "" }, millis / 1000);
    let fraction = if millis.is_multiple_of(1000) { String::new() } else { format!(".{:03}", millis % 1000) };
    format!("{sign}{:02}:{:02}:{:02}{fraction}", whole / 3600, whole / 60 % 60, whole % 60)
}

/// The length of an ISO 8601 duration such as `PT10H10M10.5S`.
fn seconds_in(duration: &str) -> Option<f64> {
    let (sign, unsigned) = duration.strip_prefix('-').map_or((1.0, duration), |rest| (-1.0, rest));
    let (days, time) = unsigned.strip_prefix('P')?.split_once('T')?;
    let mut total = if days.is_empty() { 0.0 } else { days.strip_suffix('D')?.parse::<f64>().ok()? * DAY };
    let mut rest = time;
    for (letter, length) in [('H', 3600.0), ('M', 60.0), ('S', 1.0)] {
        if let Some((count, after)) = rest.split_once(letter) {
            total += count.parse::<f64>().ok()? * length;
            rest = after;
        }
    }
    rest.is_empty().then_some(sign * total)
}

#[cfg(test)]
mod tests {
    use calamine::ExcelDateTimeType::{DateTime, TimeDelta};

    use super::*;

    /// Day 39333 of Excel's calendar is 8 September 2007; the 1904 calendar starts 1462 days later.
    #[test]
    fn dates_and_times_become_text_that_is_known_for_a_date() {
        let serial = |value, kind, is_1904| Data::DateTime(ExcelDateTime::new(value, kind, is_1904));
        for (value, text) in [
            (serial(39333.0, DateTime, false), "2007-09-08"),
            (serial(39333.5 - 1462.0, DateTime, true), "2007-09-08 12:00:00"),
            (serial(0.25, DateTime, false), "06:00:00"),
            (serial(1.5, TimeDelta, false), "36:00:00"),
            (Data::DateTimeIso("2007-09-08T00:00:00".to_owned()), "2007-09-08"),
            (Data::DurationIso("PT01H02M03.5S".to_owned()), "01:02:03.500"),
        ] {
            assert_eq!(cell(&value), Cell::Text(text.to_owned()));
            assert!(cells::is_date(text), "{text}");
        }
        let far = cell(&serial(100_000.0, DateTime, false));
        assert!(cells::lives(&far.text(), crate::DecimalMark::Point).is_none(), "{far:?}");
    }

    #[test]
    fn only_noise_is_rounded() {
        assert_eq!(without_noise(0.1 + 0.2), 0.3);
        assert_eq!(without_noise(1.0 / 3.0), 1.0 / 3.0);
    }
}
