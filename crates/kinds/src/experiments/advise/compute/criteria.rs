//! Goals and limits, read from their text.

use cavaco_analysis::{Error, Result};
use cavaco_io::find_name;
use cavaco_regression::Confidence;
use cavaco_regression::advice::{AdviceError, Criterion, Goal, Limit};
use cavaco_regression::optimise::{Bound, Expression};
use cavaco_units::Measure;

use super::errors::{explained, find};
use super::reader::Reader;

/// A criterion as the user wrote it.
pub(crate) struct Stated {
    pub(crate) text: String,
    /// Known only for a single name.
    pub(crate) unit: String,
    /// The factor or the response, if the text is a single name.
    name: Option<String>,
}

pub(crate) struct StatedGoal {
    pub(crate) stated: Stated,
    pub(crate) goal: Goal,
}

pub(crate) struct StatedLimit {
    /// What is limited.
    pub(crate) stated: Stated,
    pub(crate) limit: Limit,
}

/// A limit's text, taken apart.
struct Inequality {
    left: String,
    /// Whether `left` may be at most `right`, or else must be at least that.
    is_ceiling: bool,
    right: String,
}

impl Inequality {
    fn new(text: &str) -> Result<Self> {
        let plain = text.replace("<=", "<").replace(">=", ">").replace('≤', "<").replace('≥', ">");
        let sides: Vec<&str> = plain.split(['<', '>']).map(str::trim).collect();
        let [left, right] = sides[..] else {
            let remedy = "write it in quotes with one <= or >=, as in \"Ra<=2\"; give a range as two limits";
            return Err(Error::new(format!("`{text}` is not a limit"), remedy));
        };
        let is_ceiling = plain.contains('<');
        // `2 >= Ra` is `Ra <= 2`.
        if left.parse::<f64>().is_ok() {
            return Ok(Self { left: right.to_owned(), is_ceiling: !is_ceiling, right: left.to_owned() });
        }
        Ok(Self { left: left.to_owned(), is_ceiling, right: right.to_owned() })
    }
}

impl StatedGoal {
    pub(super) fn new(reader: &Reader, text: &str, direction: fn(Criterion) -> Goal) -> Result<Self> {
        let (stated, criterion) = criterion(reader, text, Bound::Mean, Confidence::default())?;
        Ok(Self { stated, goal: direction(criterion) })
    }
}

impl StatedLimit {
    pub(super) fn new(reader: &Reader, text: &str, bound: Bound, confidence: Confidence) -> Result<Self> {
        let Inequality { left, is_ceiling, right } = Inequality::new(text)?;
        let limit = if is_ceiling { Limit::at_most } else { Limit::at_least };
        let (stated, limited) = criterion(reader, &left, bound, confidence)?;
        let value = match (right.parse::<Expression>(), &stated.name) {
            (Ok(constant), _) if constant.names().is_empty() => constant.value(&|_| 0.0),
            // With names on both sides, the limit is on their difference.
            (Ok(_), _) => {
                let (stated, difference) = criterion(reader, &format!("{left} - ({right})"), bound, confidence)?;
                return Ok(Self { stated, limit: limit(difference, 0.0) });
            }
            // A number with a unit is no expression.
            (Err(_), Some(name)) if !stated.unit.is_empty() && right.parse::<Measure>().is_ok() => {
                Some(reader.number(name, &right)?)
            }
            (Err(error), _) => return Err(Error::from(error).within(text)),
        };
        match value {
            Some(value) if value.is_finite() => Ok(Self { stated, limit: limit(limited, value) }),
            _ => Err(Error::new(format!("`{right}` has no value"), "give a finite limit")),
        }
    }
}

fn criterion(reader: &Reader, text: &str, bound: Bound, confidence: Confidence) -> Result<(Stated, Criterion)> {
    let text = text.trim();
    let names = reader.space.names();
    let spelt = |typed: &str| find_name(typed, &names).map(|position| names[position].to_owned());
    // A name by itself needs no backticks, whatever signs it holds.
    let name = spelt(text);
    let expression: Expression = if name.is_some() { format!("`{text}`").parse()? } else { text.parse()? };
    Error::collect(expression.names().iter().map(|typed| check_name(reader, typed)))?;
    let expression = expression.rename(|typed| spelt(typed).unwrap_or_else(|| typed.to_owned()));

    let criterion =
        Criterion::with_bound(&reader.space, expression, bound, confidence).map_err(|error| match error {
            AdviceError::CriterionSize { most_responses } => Error::new(
                format!("`{text}` must hold a factor or a response, and at most {most_responses} responses"),
                "write it as in vf*ap, and a limit as in \"Ra<=2\"",
            ),
            _ => explained(error),
        })?;
    let unit = match &name {
        Some(name) => reader.model_with(name)?.unit(name).to_owned(),
        None => String::new(),
    };
    Ok((Stated { text: text.to_owned(), unit, name }, criterion))
}

/// Refuses an unknown name with the nearest known one, and a factor of labels.
fn check_name(reader: &Reader, typed: &str) -> Result<()> {
    let position = find(typed, &reader.space.names(), "factor or response")?;
    // The factors come first among the names.
    if position < reader.space.factors().len() {
        reader.numeric_factor(typed)?;
    }
    Ok(())
}
