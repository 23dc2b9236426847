//! The values that `--sweep` gives to one input.

use std::str::FromStr;

use cavaco_analysis::flags::{Span, assignment, fraction, value_in};
use cavaco_regression::spacing;
use cavaco_units::{CuttingSpeed, Feed, FeedBasis, Length, SpindleSpeed, Time, Unit, significant};
use clap::{Arg, Args, Command, FromArgMatches};

use super::inputs::Inputs;

/// The values of a range that gives no count.
pub(crate) const USUAL_VALUES: usize = 11;
const MOST_VALUES: usize = 200;

/// An input, by its flag, and the values to give it in its customary unit.
#[derive(Clone)]
pub(crate) struct Sweep {
    pub(crate) input: String,
    pub(crate) unit: &'static str,
    pub(crate) values: Vec<f64>,
}

/// A value as the names of quantities spell it.
pub(crate) fn value_name(value: f64) -> String {
    significant(value, 8)
}

impl Sweep {
    /// The inputs with one of them replaced, through its own flag's parser. `None` if that refuses the value.
    pub(crate) fn apply(&self, inputs: &Inputs, value: f64) -> Option<Inputs> {
        let matches = parser().try_get_matches_from([format!("--{}={value}", self.input)]).ok()?;
        let mut swept = inputs.clone();
        swept.update_from_arg_matches(&matches).ok()?;
        // Plain feeds in a sweep are on the basis of the feed that they replace.
        if let Some(basis) = Unit::or_label(self.unit).feed_basis().or(inputs.feed.and_then(Feed::basis)) {
            swept.feed = swept.feed.map(|feed| feed.or_basis(basis));
        }
        Some(swept)
    }
}

impl FromStr for Sweep {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (input, list) = assignment(text)?;
        let input = input.replace('_', "-");
        let unit = match written_basis(&list).filter(|_| input == "feed") {
            Some(basis) => basis.unit(),
            None => unit_of(&input)?,
        };
        let mut values = Vec::new();
        for item in list.split(',') {
            values.extend(values_of(item.trim(), unit)?);
        }
        values.sort_by(f64::total_cmp);
        // Two values of one name would give their quantities the same names.
        values.dedup_by_key(|value| value_name(*value));
        if values.len() > MOST_VALUES {
            return Err(format!("a sweep takes up to {MOST_VALUES} values"));
        }
        Ok(Self { input, unit, values })
    }
}

/// The basis of the first feed in a list whose unit has one. A feed on the other is then refused.
fn written_basis(list: &str) -> Option<FeedBasis> {
    let mut values = list.split([',', ':']).flat_map(|item| item.split(".."));
    values.find_map(|value| value.parse::<Feed>().ok()?.basis())
}

fn parser() -> Command {
    Inputs::augment_args_for_update(Command::new("sweep")).no_binary_name(true)
}

/// The unit of an input, which the name of its flag's value tells.
fn unit_of(input: &str) -> Result<&'static str, String> {
    let parser = parser();
    let Some(flag) = parser.get_arguments().find(|flag| flag.get_long() == Some(input)) else {
        let names: Vec<&str> = parser.get_arguments().filter_map(Arg::get_long).collect();
        return Err(format!("there is no input `{input}`; {}", cavaco_io::suggest(input, &names)));
    };
    let value_name = flag.get_value_names().and_then(<[_]>::first);
    Ok(match value_name.map(|name| name.as_str()) {
        Some("TIME") => Time::UNIT,
        Some("LENGTH") => Length::UNIT,
        Some("SPEED") => CuttingSpeed::UNIT,
        Some("RPM") => SpindleSpeed::UNIT,
        _ => "",
    })
}

/// The values of a list item: `2`, `90s`, `1..5` or `1..5:9`.
fn values_of(item: &str, unit: &str) -> Result<Vec<f64>, String> {
    if !item.contains("..") {
        return Ok(vec![one_value(item, unit)?]);
    }
    let (range, count) = match item.split_once(':') {
        Some((range, count)) => (range, count.trim().parse().ok()),
        None => (item, Some(USUAL_VALUES)),
    };
    let Some(count @ 2..=MOST_VALUES) = count else {
        return Err(format!("a range takes from 2 to {MOST_VALUES} values"));
    };
    let (low, high) = ends_of(range, unit)?;
    Ok(spacing::linear(low, high, count - 1).collect())
}

fn one_value(text: &str, unit: &str) -> Result<f64, String> {
    if unit.is_empty() { fraction(text) } else { value_in(text, unit) }
}

fn ends_of(range: &str, unit: &str) -> Result<(f64, f64), String> {
    match unit {
        Time::UNIT => range.parse().map(|Span::<Time> { low, high }| (low.minutes(), high.minutes())),
        Length::UNIT => range.parse().map(|Span::<Length> { low, high }| (low.mm(), high.mm())),
        _ if Unit::or_label(unit).feed_basis().is_some() => {
            let Span::<Feed> { low, high } = range.parse()?;
            // Through its text, so that a range on the other basis is refused as a single value is.
            one_value(&high.to_string(), unit)?;
            Ok((low.length().mm(), high.length().mm()))
        }
        CuttingSpeed::UNIT => {
            range.parse().map(|Span::<CuttingSpeed> { low, high }| (low.m_per_min(), high.m_per_min()))
        }
        _ => {
            let (low, high) = range.split_once("..").ok_or("write a range as low..high:count")?;
            Ok((one_value(low, unit)?, one_value(high, unit)?))
        }
    }
}
