//! From the cells of a table to lives.

use cavaco_io::{Extract, Field, Life, Need};
use cavaco_regression::censored::Lifetime;
use cavaco_regression::{Dataset, Formula, Setting};
use cavaco_units::Unit;
use clap::Args;

use crate::experiments::linear;
use cavaco_analysis::model::setting_at;
use cavaco_analysis::words;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
pub(super) struct Columns {
    /// Column of lives: numbers, lists such as 10-9-7, or 40+ for a tool that did not fail
    #[arg(long, value_name = "COLUMN")]
    life: String,
    /// Column that says whether the tool failed: 1/0, yes/no, sim/não or true/false
    #[arg(long, value_name = "COLUMN")]
    failed: Option<String>,
    /// Column of the age at which a tool was found failed; --life is then when it was last seen
    /// working, and an empty cell is an open end
    #[arg(long, value_name = "COLUMN", conflicts_with = "failed")]
    life_upper: Option<String>,
    /// Column of the cutting time for each piece (min), to turn counts of pieces into minutes
    #[arg(long, value_name = "COLUMN")]
    cutting_time: Option<String>,
    /// Column of how many tools each row stands for
    #[arg(long, value_name = "COLUMN")]
    weights: Option<String>,
}

/// The lives of one group, in minutes if they are times.
pub(super) struct Sample {
    pub(super) data: Extract,
    pub(super) unit: String,
    pub(super) heading: String,
    pub(super) lives: Vec<Lifetime>,
    pub(super) weights: Vec<f64>,
    /// For each life, its position among the rows of `data`, which keeps only the predictors.
    pub(super) rows: Vec<usize>,
}

impl Columns {
    /// What a saved model calls the life: a count that was turned into minutes is a count no more.
    pub(super) fn response(&self) -> &str {
        if self.cutting_time.is_some() { "tool life" } else { &self.life }
    }

    /// The life, the predictors, then whichever of the other columns are named.
    pub(super) fn needs(&self, formula: &Formula) -> Vec<Need> {
        let mut needs = linear::needs(formula);
        needs[0] = match self.life_upper {
            Some(_) => Need::numbers(&self.life).optional(),
            None => Need::lives(&self.life).positive(),
        };
        needs.extend(self.failed.as_deref().map(Need::labels));
        needs.extend(self.life_upper.as_deref().map(|name| Need::numbers(name).positive().optional()));
        needs.extend(self.cutting_time.as_deref().map(|name| Need::numbers(name).in_unit("min").positive()));
        needs.extend(self.weights.as_deref().map(Need::numbers));
        needs
    }

    pub(super) fn sample(&self, data: &Extract, formula: &Formula) -> Result<Sample> {
        let (life, predictors) = (&data.fields[0], 1..=formula.predictors().len());
        let mut others = data.fields.iter().skip(predictors.end() + 1);
        let [failed, upper, cutting_time, weights] =
            [&self.failed, &self.life_upper, &self.cutting_time, &self.weights]
                .map(|named| named.as_ref().and_then(|_| others.next()));
        let to_minutes = factor(life.unit(), "min");
        if to_minutes.is_some() && cutting_time.is_some() {
            let cause = format!("`{}` is already a time, in {}", life.name(), life.unit());
            return Err(Error::new(cause, "leave out --cutting-time, which turns counts of pieces into minutes"));
        }
        let upper_factor = match upper.map(Field::unit).filter(|unit| !unit.is_empty() && *unit != life.unit()) {
            None => 1.0,
            Some(unit) => factor(unit, life.unit()).ok_or_else(|| {
                Error::new("--life and --life-upper have different units", "give both columns a unit of the same kind")
            })?,
        };
        let is_count = ["piece", "peça", "peca"].iter().any(|word| life.name().to_lowercase().contains(word));
        let unit = match life.unit() {
            _ if to_minutes.is_some() || cutting_time.is_some() => "min",
            "" if is_count => "pieces",
            own => own,
        };
        let mut sample = Sample {
            data: data.clone(),
            unit: unit.to_owned(),
            heading: words::heading("life", unit),
            lives: Vec::new(),
            weights: Vec::new(),
            rows: Vec::new(),
        };
        sample.data.fields = data.fields[predictors].to_vec();
        let mut faults = Vec::new();
        for (row, number) in data.rows.iter().enumerate() {
            let read = match upper {
                Some(upper) => bounded(life, row, upper.number(row).map(|age| age * upper_factor)),
                None => listed(&life.lives()[row], failed, row),
            };
            let weight = weights.and_then(|field| field.number(row)).unwrap_or(1.0);
            let minutes = cutting_time.and_then(|field| field.number(row)).or(to_minutes).unwrap_or(1.0);
            match (read, weights) {
                (Err(fault), _) => faults.push(format!("row {number}, {fault}")),
                (_, Some(field)) if weight < 0.0 => {
                    faults.push(format!("row {number}, column `{}`: `{weight}` is a negative count", field.name()));
                }
                (Ok(lives), _) if weight > 0.0 => {
                    sample.lives.extend(lives.iter().map(|life| life.map(|age| age * minutes)));
                    sample.weights.resize(sample.lives.len(), weight);
                    sample.rows.resize(sample.lives.len(), row);
                }
                _ => {}
            }
        }
        if faults.is_empty() {
            return Ok(sample);
        }
        let cause = format!("{} cannot be used", words::count(faults.len(), "cell"));
        Err(Error::new(cause, "correct the cell, or leave its row out with --where").with_details(faults.into_iter()))
    }
}

fn factor(from: &str, to: &str) -> Option<f64> {
    let known = !from.is_empty() && !to.is_empty();
    Unit::or_label(from).convert(1.0, &Unit::or_label(to)).ok().filter(|_| known)
}

fn listed(lives: &[Life], failed: Option<&Field>, row: usize) -> std::result::Result<Vec<Lifetime>, String> {
    let has_failed = failed.map_or(Ok(true), |field| {
        let text = &field.labels()[row];
        let fault = |why: &str| Err(format!("column `{}`: `{text}` {why}", field.name()));
        match words::yes_or_no(text) {
            Ok(true) if lives.iter().all(|life| life.censored) => fault("contradicts a life written as a bound"),
            answer => answer.or_else(fault),
        }
    })?;
    let lifetime =
        |life: &Life| if has_failed && !life.censored { Lifetime::Exact } else { Lifetime::Above }(life.value);
    Ok(lives.iter().map(lifetime).collect())
}

fn bounded(lower: &Field, row: usize, upper: Option<f64>) -> std::result::Result<Vec<Lifetime>, String> {
    let fault = |why: &str| Err(format!("column `{}`: {why}", lower.name()));
    Ok(vec![match (lower.number(row).filter(|age| *age != 0.0), upper) {
        (None, None) => return fault("the life has neither a lower nor an upper end"),
        (Some(low), _) if low < 0.0 => return fault(&format!("`{low}` is a negative life")),
        (Some(low), Some(high)) if low > high => return fault(&format!("`{low}` is above the upper end, {high}")),
        (Some(low), Some(high)) if low == high => Lifetime::Exact(low),
        (Some(low), Some(high)) => Lifetime::Between(low, high),
        (Some(low), None) => Lifetime::Above(low),
        (None, Some(high)) => Lifetime::Below(high),
    }])
}

impl Sample {
    /// The predictors, with a row for each life.
    pub(super) fn dataset(&self) -> Dataset {
        linear::dataset(&self.data.fields, self.rows.iter().copied())
    }

    /// The predictors' values for one life.
    pub(super) fn settings(&self, life: usize) -> Vec<Setting> {
        self.data.fields.iter().map(|field| setting_at(field, self.rows[life])).collect()
    }
}
