//! Numbers and lists inside sentences.

use cavaco_regression::Estimate;
use cavaco_units::significant;

/// A value to four digits.
pub fn number(value: f64) -> String {
    significant(value, 4)
}

/// `1.307 µm`, `34%`.
pub fn amount(value: f64, unit: &str) -> String {
    with_unit(number(value), unit)
}

fn with_unit(number: String, unit: &str) -> String {
    match unit {
        "" | "%" => number + unit,
        "deg" => number + "°",
        _ => format!("{number} {unit}"),
    }
}

/// A fraction as a percentage.
pub fn percent(fraction: f64) -> String {
    // Three digits would turn 99.97% into 100%.
    let digits = if fraction < 1.0 && fraction > 0.999 { 6 } else { 3 };
    format!("{}%", significant(100.0 * fraction, digits))
}

/// `1.31 µm (95% interval 0.572 to 2.04)`, with as many digits as the interval's width calls for.
pub fn estimate(estimate: Estimate, unit: &str) -> String {
    let Some(interval) = estimate.interval else { return amount(estimate.value, unit) };
    let sharpness = (estimate.value.abs() / (interval.upper - interval.lower)).log10();
    let shown = |value| significant(value, (sharpness.ceil() + 1.0).clamp(3.0, 10.0) as usize);
    let (level, lower, upper) = (percent(interval.level), shown(interval.lower), shown(interval.upper));
    format!("{} ({level} interval {lower} to {upper})", with_unit(shown(estimate.value), unit))
}

/// `p = 0.0034` or `p < 0.0001`.
pub fn p_value(p: f64) -> String {
    if p < 1e-4 { "p < 0.0001".to_owned() } else { format!("p = {}", significant(p, 2)) }
}

/// `a, b and c`; a long list is cut short.
pub fn list(items: impl IntoIterator<Item = impl ToString>) -> String {
    const LISTED: usize = 10;
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(LISTED).map(|item| item.to_string()).collect();
    match items.count() {
        0 => {}
        more => shown.push(format!("{more} more")),
    }
    match shown.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}

/// `1 run`, `16 runs`.
pub fn count(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `Ra [µm]`, or the name alone.
pub fn heading(name: &str, unit: &str) -> String {
    if unit.is_empty() { name.to_owned() } else { format!("{name} [{unit}]") }
}

/// What a cell that answers a question says, or how to write it.
pub fn yes_or_no(text: &str) -> Result<bool, &'static str> {
    match text.to_lowercase().as_str() {
        "1" | "yes" | "y" | "true" | "sim" | "verdadeiro" | "failed" => Ok(true),
        "0" | "no" | "n" | "false" | "não" | "nao" | "falso" | "censored" => Ok(false),
        _ => Err("is none of 1/0, yes/no, sim/não and true/false"),
    }
}

/// A sentence as it reads after a label such as "remedy:".
pub fn as_clause(sentence: &str) -> String {
    let mut letters = sentence.trim_end_matches('.').chars();
    let first = letters.next().into_iter().flat_map(char::to_lowercase);
    first.chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use cavaco_regression::Interval;

    use super::*;

    #[test]
    fn a_narrow_interval_gets_the_digits_that_show_it() {
        let interval = Some(Interval { lower: 107.86814, upper: 107.86817, level: 0.95 });
        let text = estimate(Estimate { value: 107.868154, standard_error: None, interval }, "mm");
        assert_eq!(text, "107.86815 mm (95% interval 107.86814 to 107.86817)");
    }

    #[test]
    fn lists_read_as_prose() {
        assert_eq!(list(["a"]), "a");
        assert_eq!(list(["a", "b", "c"]), "a, b and c");
        assert_eq!(list(1..=13), "1, 2, 3, 4, 5, 6, 7, 8, 9, 10 and 3 more");
    }
}
