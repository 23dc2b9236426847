//! From the cells of a table to lives.

use cavaco_analysis::model::setting_at;
use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Error, Result, measured, words};
use cavaco_io::{Extract, Field, Life, Need};
use cavaco_regression::censored::Lifetime;
use cavaco_regression::{Dataset, Formula, Setting};
use cavaco_units::{Time, Unit};

use crate::experiments::linear;
use crate::life::columns::{Column, Needs};
use crate::life::reliability::options::Columns;

/// The lives of one group, in minutes if they are times.
pub(crate) struct Sample {
    /// The rows that were read, with the predictors as their only fields.
    pub(super) data: Extract,
    pub(crate) unit: String,
    pub(super) lives: Vec<Lifetime>,
    pub(super) weights: Vec<f64>,
    /// For each life, its position among the rows of `data`.
    pub(super) rows: Vec<usize>,
}

pub(super) struct SampleColumns {
    life: Column,
    predictors: Vec<Column>,
    failed: Option<Column>,
    upper: Option<Column>,
    cutting_time: Option<Column>,
    weights: Option<Column>,
}

/// What is wrong with a cell.
type Fault = String;

impl SampleColumns {
    pub(super) fn new(named: &Columns, formula: &Formula) -> (Self, Needs) {
        let life = match named.life_upper {
            // Either end of a bounded life may be open.
            Some(_) => Need::numbers(&named.life).optional(),
            None => Need::lives(&named.life).positive(),
        };
        // The formula's first need is its response, which only names the lives.
        let predictors = linear::needs(formula).into_iter().skip(1);
        let mut needs = Needs::default();
        let columns = Self {
            life: needs.add(life),
            predictors: predictors.map(|need| needs.add(need)).collect(),
            failed: needs.add_named(named.failed.as_deref(), Need::labels),
            upper: needs.add_named(named.life_upper.as_deref(), |name| Need::numbers(name).positive().optional()),
            cutting_time: needs.add_named(named.cutting_time.as_deref(), |name| measured(name, Time::UNIT)),
            weights: needs.add_named(named.weights.as_deref(), Need::numbers),
        };
        (columns, needs)
    }

    pub(super) fn read(&self, data: &Extract) -> Result<Sample> {
        let life = self.life.of(data);
        let to_minutes = factor(life.unit(), Time::UNIT);
        if to_minutes.is_some() && self.cutting_time.is_some() {
            let cause = format!("`{}` is already a time, in {}", life.name(), life.unit());
            return Err(Error::new(cause, "leave out --cutting-time, which turns counts of pieces into minutes"));
        }
        let upper_factor = self.upper_factor(data)?;
        let is_time = to_minutes.is_some() || self.cutting_time.is_some();
        let mut sample = Sample {
            data: data.clone(),
            unit: if is_time { Time::UNIT } else { own_unit(life) }.to_owned(),
            lives: Vec::new(),
            weights: Vec::new(),
            rows: Vec::new(),
        };
        sample.data.fields = self.predictors.iter().map(|column| column.of(data).clone()).collect();

        let mut faults = Vec::new();
        for (row, number) in data.rows.iter().enumerate() {
            let cutting_time = self.cutting_time.and_then(|column| column.of(data).number(row));
            let scale = cutting_time.or(to_minutes).unwrap_or(1.0);
            match (self.lives(data, row, upper_factor), self.weight(data, row)) {
                (Err(fault), _) | (_, Err(fault)) => faults.push(format!("row {number}, {fault}")),
                (Ok(lives), Ok(weight)) if weight > 0.0 => {
                    for life in lives {
                        sample.lives.push(life.map(|age| age * scale));
                        sample.weights.push(weight);
                        sample.rows.push(row);
                    }
                }
                // The row stands for no tool.
                (Ok(_), Ok(_)) => {}
            }
        }
        if faults.is_empty() {
            return Ok(sample);
        }
        let cause = format!("{} cannot be used", words::count(faults.len(), "cell"));
        Err(Error::new(cause, "correct the cell, or leave its row out with --where").with_details(faults.into_iter()))
    }

    /// What takes the upper ends to the unit of the lower ones.
    fn upper_factor(&self, data: &Extract) -> Result<f64> {
        let lower_unit = self.life.of(data).unit();
        let upper_unit = self.upper.map_or("", |column| column.of(data).unit());
        if upper_unit.is_empty() || upper_unit == lower_unit {
            return Ok(1.0);
        }
        factor(upper_unit, lower_unit).ok_or_else(|| {
            Error::new("--life and --life-upper have different units", "give both columns a unit of the same kind")
        })
    }

    fn lives(&self, data: &Extract, row: usize, upper_factor: f64) -> std::result::Result<Vec<Lifetime>, Fault> {
        let life = self.life.of(data);
        match self.upper {
            Some(upper) => Ok(vec![bounded(life, row, upper.of(data).number(row).map(|age| age * upper_factor))?]),
            None => listed(&life.lives()[row], self.failed.map(|column| column.of(data)), row),
        }
    }

    /// How many tools a row stands for.
    fn weight(&self, data: &Extract, row: usize) -> std::result::Result<f64, Fault> {
        let Some(field) = self.weights.map(|column| column.of(data)) else { return Ok(1.0) };
        let weight = field.number(row).unwrap_or(1.0);
        if weight < 0.0 {
            return Err(format!("column `{}`: `{weight}` is a negative count", field.name()));
        }
        Ok(weight)
    }
}

/// The unit of lives that are not times.
fn own_unit(life: &Field) -> &str {
    let is_count = Role::Pieces.matches(life.name(), Match::Hint);
    if life.unit().is_empty() && is_count { Role::Pieces.unit() } else { life.unit() }
}

/// From one unit to another, if both are known and of one kind.
fn factor(from: &str, to: &str) -> Option<f64> {
    if from.is_empty() || to.is_empty() {
        return None;
    }
    Unit::or_label(from).convert(1.0, &Unit::or_label(to)).ok()
}

/// The lives that one cell lists.
fn listed(lives: &[Life], failed: Option<&Field>, row: usize) -> std::result::Result<Vec<Lifetime>, Fault> {
    let mut has_failed = true;
    if let Some(field) = failed {
        let text = &field.labels()[row];
        let fault = |why: &str| format!("column `{}`: `{text}` {why}", field.name());
        has_failed = words::yes_or_no(text).map_err(fault)?;
        if has_failed && lives.iter().all(|life| life.censored) {
            return Err(fault("contradicts a life written as a bound"));
        }
    }
    let lifetime = |life: &Life| {
        if has_failed && !life.censored { Lifetime::Exact(life.value) } else { Lifetime::Above(life.value) }
    };
    Ok(lives.iter().map(lifetime).collect())
}

/// A life between two ends. A lower end of zero is an open one.
fn bounded(lower: &Field, row: usize, upper: Option<f64>) -> std::result::Result<Lifetime, Fault> {
    let fault = |why: &str| Err(format!("column `{}`: {why}", lower.name()));
    match (lower.number(row).filter(|age| *age != 0.0), upper) {
        (None, None) => fault("the life has neither a lower nor an upper end"),
        (Some(low), _) if low < 0.0 => fault(&format!("`{low}` is a negative life")),
        (Some(low), Some(high)) if low > high => fault(&format!("`{low}` is above the upper end, {high}")),
        (Some(low), Some(high)) if low == high => Ok(Lifetime::Exact(low)),
        (Some(low), Some(high)) => Ok(Lifetime::Between(low, high)),
        (Some(low), None) => Ok(Lifetime::Above(low)),
        (None, Some(high)) => Ok(Lifetime::Below(high)),
    }
}

impl Sample {
    pub(crate) fn predictors(&self) -> &[Field] {
        &self.data.fields
    }

    /// The greatest age on record, whether the tool failed or not.
    pub(crate) fn longest_run(&self) -> f64 {
        self.lives.iter().map(|life| life.typical()).fold(0.0, f64::max)
    }

    /// The predictors, with a row for each life.
    pub(super) fn dataset(&self) -> Dataset {
        linear::dataset(self.predictors(), self.rows.iter().copied())
    }

    /// The predictors' values for each life.
    pub(super) fn settings(&self) -> impl Iterator<Item = Vec<Setting>> {
        self.rows.iter().map(|&row| self.predictors().iter().map(|field| setting_at(field, row)).collect())
    }

    /// Each life with its weight.
    pub(super) fn weighted(&self) -> impl Iterator<Item = (Lifetime, f64)> {
        self.lives.iter().copied().zip(self.weights.iter().copied())
    }
}
