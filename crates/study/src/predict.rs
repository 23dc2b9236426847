//! Evaluating a saved model.

use std::path::Path;

use cavaco_analysis::flags::{self, ReadFlags};
use cavaco_analysis::model::{Linear, Model, SavedModel, setting_at, setting_cell};
use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::remarks::{self, Said};
use cavaco_analysis::{Error, Files, Result, Warning, WarningKind, conditions_by_row, words};
use cavaco_io::{Disk, Need, Source, Table};
use cavaco_process::{Cut, Parameter, Remark, Scope};
use cavaco_regression::censored::CensoredModel;
use cavaco_regression::{Confidence, Estimate, Interval, Prediction, Setting, Variable, VariableKind};
use cavaco_report::row;
use cavaco_units::{FeedBasis, Length, Unit};
use serde_json::json;

use crate::keys::{self, Keys};
use crate::results::pretty;

/// A saved model's predictions, with their intervals and range checks.
pub struct Predictions {
    synthetic: bool,
    linear: Linear,
    /// For a life model, of which `linear` is the location.
    life: Option<CensoredModel>,
    points: Vec<Point>,
    warnings: Vec<Warning>,
}

struct Point {
    /// The row of the data file, if there is one.
    row: Option<u32>,
    settings: Vec<Setting>,
    prediction: Prediction,
}

/// How to read a variable from a table. A feed whose heading gives its basis is read in mm, and comes with it.
fn column_of(variable: &Variable, linear: &Linear, table: &Table) -> (Need, Option<FeedBasis>) {
    let name = &variable.name;
    let basis = table.unit_of(name).and_then(Unit::feed_basis).filter(|_| linear.has_feed_basis(name));
    let need = match (&variable.kind, linear.unit(name)) {
        (VariableKind::Categorical { .. }, _) => return (Need::labels(name), None),
        _ if basis.is_some() => Need::readings(name).in_unit(Length::UNIT),
        (_, "") => Need::readings(name),
        (_, unit) => Need::readings(name).in_unit(unit),
    };
    (need, basis)
}

impl Predictions {
    /// At one point, from settings such as `vf=50` or `ap=0.1in`. `level` is that of the intervals.
    pub fn at(model: &Path, settings: &[String], level: &str) -> Result<Self> {
        Self::from_source_at(&Disk, model, settings, level)
    }

    /// As [`Self::at`], with the model from `source`.
    pub fn from_source_at(source: &dyn Source, model: &Path, settings: &[String], level: &str) -> Result<Self> {
        let (mut predictions, confidence) = Self::open(source, model, level)?;
        let linear = &predictions.linear;
        let pairs = settings
            .iter()
            .map(|text| flags::assignment(text).map_err(|why| Error::new(format!("`{text}` is not a setting"), why)));
        let given = linear.settings(&Error::collect(pairs)?)?;
        let complete = given.into_iter().zip(linear.model.variables()).map(|(setting, variable)| {
            let remedy = format!("add {}=VALUE; the model was fitted over {}", variable.name, linear.tested(variable));
            setting.ok_or_else(|| Error::new(format!("`{}` is not given", variable.name), remedy))
        });
        predictions.add(None, Error::collect(complete)?, confidence)?;
        Ok(predictions.checked())
    }

    /// At each row of a table that has a column for each predictor.
    pub fn over(model: &Path, data: &Path, reading: &ReadFlags, level: &str) -> Result<Self> {
        let (predictions, confidence) = Self::open(&Disk, model, level)?;
        predictions.at_each_row(Files::new(&Disk), data, reading, confidence)
    }

    /// As [`Self::over`], with the model and the table from `source`. `reading` holds the keys that say how to read
    /// the table, such as `sheet`.
    pub fn from_source_over(
        source: &dyn Source,
        model: &Path,
        data: &Path,
        reading: &Keys,
        level: &str,
    ) -> Result<Self> {
        let (flags, wording) = keys::reading(reading)?;
        let (predictions, confidence) = Self::open(source, model, level)?;
        let predict = |files: Files| predictions.at_each_row(files, data, &flags, confidence);
        wording.apply(Files::new(source), predict, |wording, predictions| wording.warnings(&mut predictions.warnings))
    }

    fn at_each_row(mut self, files: Files, data: &Path, reading: &ReadFlags, confidence: Confidence) -> Result<Self> {
        let linear = &self.linear;
        let table = files.table(data, &reading.options())?;
        let columns = linear.model.variables().iter().map(|variable| column_of(variable, linear, &table));
        let (needs, bases): (Vec<Need>, Vec<Option<FeedBasis>>) = columns.unzip();
        let extract = table.extract(&needs)?;
        self.warnings.extend(table.cautions().iter().chain(&extract.cautions).map(Warning::from));
        self.warnings.extend(Warning::rows_left_out(&table.reading().file, &extract.left_out));
        let mut conditions = conditions_by_row(&table, &extract.rows, &[]);
        for (position, &row) in extract.rows.iter().enumerate() {
            let teeth = bases.iter().any(Option::is_some).then(|| conditions.next()?.teeth()).flatten();
            let columns = self.linear.model.variables().iter().zip(&extract.fields).zip(&bases);
            let settings = columns.map(|((variable, field), &basis)| match setting_at(field, position) {
                Setting::Number(mm) if basis.is_some() => {
                    let factor = self.linear.feed_factor(&variable.name, basis, teeth)?;
                    Ok(Setting::Number(mm * factor.unwrap_or(1.0)))
                }
                other => Ok(other),
            });
            let settings = settings.collect::<Result<_>>()?;
            self.add(Some(row), settings, confidence).map_err(|error| error.within(&format!("row {row}")))?;
        }
        if !self.linear.scope.tested().is_empty() {
            self.mark_rows(conditions_by_row(&table, &extract.rows, &extract.fields))?;
        }
        Ok(self.checked())
    }

    /// Adds to each point the conditions of its row that lie outside the scope, and warns of the first such row.
    fn mark_rows(&mut self, rows: impl Iterator<Item = Scope>) -> Result<()> {
        let mut first: Vec<(Parameter, Remark, Option<u32>)> = Vec::new();
        for (point, conditions) in self.points.iter_mut().zip(rows) {
            for remark in self.linear.scope.check(&conditions.as_cut())? {
                let (Remark::Outside { tested, .. } | Remark::Unchecked(tested)) = remark else { continue };
                point.prediction.outside.push(tested.parameter.name().replace(' ', "_"));
                if first.iter().all(|(parameter, ..)| *parameter != tested.parameter) {
                    first.push((tested.parameter, remark, point.row));
                }
            }
        }
        for (_, remark, row) in first {
            self.warn_of(&[remark], &format!("row {}", words::list(row)));
        }
        Ok(())
    }

    fn open(source: &dyn Source, model: &Path, level: &str) -> Result<(Self, Confidence)> {
        let confidence =
            flags::confidence(level).map_err(|why| Error::new(format!("`{level}` is not a level"), why))?;
        let (SavedModel { synthetic, model, .. }, _) = SavedModel::open(source, model)?;
        let (linear, life) = match model {
            Model::Linear(linear) => (linear, None),
            Model::Life(life) => (life.location(), Some(life.model)),
        };
        Ok((Self { synthetic, linear, life, points: Vec::new(), warnings: Vec::new() }, confidence))
    }

    fn add(&mut self, row: Option<u32>, settings: Vec<Setting>, confidence: Confidence) -> Result<()> {
        let prediction = match &self.life {
            Some(life) => life.predict(&settings, confidence)?,
            None => self.linear.model.predict(&settings, confidence)?,
        };
        self.points.push(Point { row, settings, prediction });
        Ok(())
    }

    fn warn_of(&mut self, remarks: &[Remark], cut: &str) {
        for remark in remarks {
            if let Some(Said::Warning(warning)) = remarks::say("the model", cut, remark) {
                self.warnings.push(warning);
            }
        }
    }

    fn checked(mut self) -> Self {
        // What the scope says of any cut at all. With nothing of the cut given, it refuses none.
        let remarks = self.linear.scope.check(&Cut::default()).unwrap_or_default();
        self.warn_of(&remarks, "this cut");
        for variable in self.linear.model.variables() {
            let outside = || self.points.iter().filter(|point| point.prediction.outside.contains(&variable.name));
            if outside().next().is_some() {
                let rows = words::list(outside().filter_map(|point| point.row));
                let place = if rows.is_empty() { rows } else { format!(", in row {rows}") };
                self.warnings.push(Warning::new(
                    WarningKind::Extrapolation,
                    format!("{} is outside the tested range of {}{place}", variable.name, self.linear.tested(variable)),
                    "the intervals assume that the model still holds there, which no run shows",
                    "stay inside the range, or test at the new value",
                ));
            }
        }
        if self.points.iter().any(|point| point.prediction.truncated) {
            let cause = "on the model's scale it reaches values that no response can have";
            let symptom = "an interval was cut short or left out";
            self.warnings.push(Warning::new(WarningKind::FewData, symptom, cause, "treat that prediction as rough"));
        }
        self
    }

    /// Each prediction, in the model's unit: one, or one for each row that was used.
    pub fn points(&self) -> impl Iterator<Item = &Prediction> {
        self.points.iter().map(|point| &point.prediction)
    }

    /// A line on the conditions that all the model's tests had in common, if any are known.
    fn held(&self) -> String {
        let held = self.linear.scope.tested().iter().filter(|tested| !tested.varies());
        match words::list(held.map(|tested| tested.parameter.describe(tested.range))) {
            conditions if conditions.is_empty() => conditions,
            conditions => format!("The model was tested with {conditions}, and holds for no other.\n"),
        }
    }

    /// Extrapolations and doubts about the data file.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Sentences for one point, or comma-separated values for the rows of a table.
    pub fn to_text(&self) -> String {
        let (median, one) = if self.life.is_some() { ("median ", "tool") } else { ("", "run") };
        let response = format!("{median}{}", self.linear.response());
        let unit = self.linear.unit(self.linear.response());
        if let [Point { row: None, prediction, .. }] = &self.points[..] {
            let notice = if self.synthetic { "This model was fitted to synthetic data.\n" } else { "" };
            let single = prediction.single.map_or(String::new(), |Interval { lower, upper, level }| {
                let level = words::percent(level);
                let lower = words::number(lower);
                let upper = words::amount(upper, unit);
                format!("A single new {one}: {lower} to {upper} ({level} prediction interval)\n")
            });
            return format!("{notice}{response} = {}\n{single}{}", words::estimate(prediction.mean, unit), self.held());
        }
        let predictors = self
            .linear
            .model
            .variables()
            .iter()
            .map(|Variable { name, .. }| words::heading(name, self.linear.unit(name)));
        let predicted = format!("predicted {response}{}", if self.synthetic { " from synthetic data" } else { "" });
        let results =
            [&*predicted, "lower", "upper", "single lower", "single upper"].map(|name| words::heading(name, unit));
        let columns =
            ["row".to_owned()].into_iter().chain(predictors).chain(results).chain(["outside range".to_owned()]);
        let rows = self.points.iter().map(|Point { row, settings, prediction }| {
            let mut cells = row![row.map(f64::from)];
            cells.extend(settings.iter().map(setting_cell));
            cells.push(prediction.mean.value.into());
            cells.extend(interval_cells(prediction.mean));
            cells.extend(interval_cells(Estimate { interval: prediction.single, ..prediction.mean }));
            cells.push(prediction.outside.join(" ").into());
            cells
        });
        String::from_utf8_lossy(&cavaco_report::Table::new("", "", columns).with_rows(rows).to_csv()).into_owned()
    }

    /// Every prediction at full precision.
    pub fn to_json(&self) -> String {
        let point = |Point { row, settings, prediction }: &Point| {
            let names = self.linear.model.variables().iter().map(|variable| variable.name.clone());
            let at: serde_json::Map<_, _> =
                names.zip(settings.iter().map(|setting| json!(setting_cell(setting)))).collect();
            json!({
                "row": row,
                "at": at,
                "value": prediction.mean.value,
                "interval": prediction.mean.interval,
                "prediction_interval": prediction.single,
                "outside_range": prediction.outside,
            })
        };
        pretty(&json!({
            "format": cavaco_analysis::FORMAT,
            "response": self.linear.response(),
            "unit": self.linear.unit(self.linear.response()),
            "synthetic": self.synthetic,
            "predictions": self.points.iter().map(point).collect::<Vec<_>>(),
            "warnings": self.warnings,
        }))
    }
}
