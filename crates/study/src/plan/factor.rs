//! A factor as it is typed: `vf=25..78mm/min`, `ap=1,2,4mm` or `tool=A,B,C`.

use cavaco_analysis::{Error, Result, words};
use cavaco_report::Cell;

pub(super) struct Factor {
    pub(super) name: String,
    pub(super) unit: String,
    levels: Levels,
}

enum Levels {
    Range(f64, f64),
    Numbers(Vec<f64>),
    Labels(Vec<String>),
}

/// The parts of `Ra [µm]`.
pub(super) fn name_and_unit(heading: &str) -> (&str, &str) {
    let (name, unit) = heading.trim().strip_suffix(']').and_then(|rest| rest.rsplit_once('[')).unwrap_or((heading, ""));
    (name.trim(), unit.trim())
}

/// A number, and whatever follows it.
fn number_and_unit(text: &str) -> Option<(f64, &str)> {
    let ends = text.char_indices().map(|(start, letter)| start + letter.len_utf8()).take(40);
    let (number, unit) = ends.filter_map(|end| Some((text[..end].parse::<f64>().ok()?, text[end..].trim()))).last()?;
    (number.abs() < 1e60 && !unit.starts_with(['.', ','])).then_some((number, unit))
}

/// Numbers that share one unit, which is written after the last or after each.
fn numbers<'a>(texts: &[&'a str]) -> Option<(Vec<f64>, &'a str)> {
    let parsed: Vec<(f64, &str)> = texts.iter().map(|text| number_and_unit(text)).collect::<Option<_>>()?;
    let unit = parsed.last()?.1;
    parsed.iter().all(|it| it.1.is_empty() || it.1 == unit).then(|| (parsed.iter().map(|it| it.0).collect(), unit))
}

/// A value between two ends, to a ten-thousandth of their distance or better: finer than a machine is set.
fn between(low: f64, high: f64, fraction: f64) -> f64 {
    if fraction == 0.0 || fraction == 1.0 {
        return if fraction == 0.0 { low } else { high };
    }
    let value = low + (high - low) * fraction;
    // A centre point must be exactly midway.
    let digits = if fraction == 0.5 { 9.0 } else { 4.0 };
    let decimals = (digits - (high - low).log10().floor()).max(0.0) as usize;
    format!("{value:.decimals$}").parse::<f64>().unwrap_or(value) + 0.0
}

impl Factor {
    pub(super) fn parse(text: &str) -> Result<Self> {
        let bad = |why: &str| {
            Error::new(format!("--factor {text}: {why}"), "write it as vf=25..78mm/min, ap=1,2,4mm or tool=A,B,C")
        };
        let (heading, levels) = text.split_once('=').ok_or_else(|| bad("it has no `=`"))?;
        let (name, named_unit) = name_and_unit(heading);
        let is_range = levels.contains("..");
        let texts: Vec<&str> = levels.split(if is_range { ".." } else { "," }).map(str::trim).collect();
        let repeats = |same: &dyn Fn(usize, usize) -> bool| (0..texts.len()).any(|a| (0..a).any(|b| same(a, b)));
        let (levels, unit) = match numbers(&texts) {
            _ if name.contains(',') => return Err(bad("a name cannot hold a comma")),
            _ if texts.len() < 2 || texts.contains(&"") => {
                return Err(bad("it needs two or more levels, none of them empty"));
            }
            Some((ends, unit)) if is_range && ends.len() == 2 && ends[1] - ends[0] > 1e-60 => {
                (Levels::Range(ends[0], ends[1]), unit)
            }
            _ if is_range => return Err(bad("a range is two numbers in one unit, the smaller first")),
            Some((values, _)) if repeats(&|a, b| values[a] == values[b]) => return Err(bad("a level is given twice")),
            Some((values, unit)) => (Levels::Numbers(values), unit),
            None if repeats(&|a, b| texts[a] == texts[b]) => return Err(bad("a level is given twice")),
            None => (Levels::Labels(texts.iter().map(ToString::to_string).collect()), ""),
        };
        if !unit.is_empty() && !named_unit.is_empty() && unit != named_unit {
            return Err(bad("it has two units"));
        }
        Ok(Self { name: name.to_owned(), unit: if unit.is_empty() { named_unit } else { unit }.to_owned(), levels })
    }

    /// Turns a range into `count` even levels, and gives the number of levels.
    pub(super) fn divide(&mut self, count: usize) -> usize {
        match &self.levels {
            &Levels::Range(low, high) => {
                let level = |step: usize| between(low, high, step as f64 / (count - 1) as f64);
                self.levels = Levels::Numbers((0..count).map(level).collect());
                count
            }
            Levels::Numbers(values) => values.len(),
            Levels::Labels(labels) => labels.len(),
        }
    }

    pub(super) fn level(&self, position: usize) -> Cell {
        match &self.levels {
            Levels::Range(low, high) => [*low, *high].get(position).copied().into(),
            Levels::Numbers(values) => values.get(position).copied().into(),
            Levels::Labels(labels) => labels.get(position).cloned().into(),
        }
    }

    /// The setting at a coded value, the two levels being −1 and +1.
    pub(super) fn at_coded(&self, coded: f64) -> Result<Cell> {
        let bad = |why: &str, remedy: &str| Err(Error::new(format!("factor `{}` {why}", self.name), remedy));
        let (low, high) = match &self.levels {
            &Levels::Range(low, high) => (low, high),
            Levels::Numbers(ends) if ends.len() == 2 => (ends[0].min(ends[1]), ends[0].max(ends[1])),
            Levels::Labels(labels) if labels.len() == 2 && coded.abs() == 1.0 => {
                return Ok(self.level(usize::from(coded > 0.0)));
            }
            Levels::Labels(labels) if labels.len() == 2 => {
                return bad(
                    "has labels, so it has no centre",
                    "give it numbers, or plan a factorial without centre points",
                );
            }
            _ => return bad("has more than two levels", "give its range, or use the design `full` or `taguchi`"),
        };
        match between(low, high, (coded + 1.0) / 2.0) {
            value if low > 0.0 && value <= 0.0 => bad(
                &format!("would be {} at an axial point", words::amount(value, &self.unit)),
                "narrow its range, or keep the axial points within it by --alpha 1",
            ),
            value => Ok(value.into()),
        }
    }
}
