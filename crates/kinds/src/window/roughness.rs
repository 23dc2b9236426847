//! A roughness model, with its variables matched to the settings of the cut.

use std::path::PathBuf;

use cavaco_regression::{Confidence, Estimate, Setting, VariableKind};
use cavaco_units::{Conversion, Unit};
use clap::{Args, ValueEnum};

use super::above_zero;
use super::cut::{Cut, Role};
use super::limit::{Gauge, Point};
use super::models::Models;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::assignment;
use cavaco_analysis::model::Linear;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

const ROLES: &str = "spindle-speed, cutting-speed, feed-rate, feed-per-tooth, feed-per-revolution or depth";

#[derive(Args)]
#[command(next_help_heading = "Roughness")]
pub(super) struct RoughnessFlags {
    /// In a study, the analysis whose roughness model to use; ID.GROUP picks one
    #[arg(long, value_name = "ID")]
    roughness: Option<String>,
    /// A saved roughness model, from a report's models/ folder
    #[arg(long, value_name = "FILE", conflicts_with = "roughness")]
    roughness_file: Option<PathBuf>,
    /// Largest roughness allowed, in the model's unit unless it has its own
    #[arg(long, value_name = "VALUE")]
    max_roughness: Option<String>,
    /// Limit the one-sided prediction bound at --confidence, so that single parts meet the limit too
    #[arg(long, requires = "max_roughness")]
    prediction_bound: bool,
    /// What the model's variables are, as in S=spindle-speed; also cutting-speed, feed-rate, feed-per-tooth,
    /// feed-per-revolution and depth
    #[arg(long, value_name = "VARIABLE=SETTING", value_delimiter = ',', value_parser = assignment)]
    map: Vec<(String, String)>,
    /// Values of the model's other variables, as in r=0.8,tool=A
    #[arg(long, value_name = "VARIABLE=VALUE", value_delimiter = ',', value_parser = assignment)]
    fix: Vec<(String, String)>,
}

#[derive(Clone)]
enum Source {
    Fixed(Setting),
    /// A setting of the cut, and its conversion to the model's unit.
    Follows(Role, Conversion),
}

/// The setting that a name and a unit mean together, if they leave no doubt.
fn recognise(name: &str, unit: &str, cut: &Cut) -> Option<Role> {
    let name: String = name.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect();
    let is_like = |other: &str| Unit::or_label(unit).conversion_to(&Unit::or_label(other)).is_ok();
    let is_feed_rate = matches!(unit, "mm/min" | "mm/s" | "in/min" | "ipm");
    match (name.as_str(), unit) {
        (_, "") => None,
        (_, "rpm") => Some(Role::SpindleSpeed),
        (_, "mm/tooth" | "in/tooth" | "ipt") => Some(Role::FeedPerTooth),
        (_, "mm/rev" | "in/rev" | "ipr") => Some(Role::FeedPerRevolution),
        ("n" | "speed" | "spindlespeed", _) if is_like("rpm") => Some(Role::SpindleSpeed),
        ("vc" | "cuttingspeed", _) if is_like("m/min") => Some(Role::CuttingSpeed),
        ("v" | "speed", _) if is_like("m/min") && !is_feed_rate => Some(Role::CuttingSpeed),
        ("vf" | "feedrate" | "f" | "feed", _) if is_like("mm/min") => Some(Role::FeedRate),
        ("fz" | "feedpertooth", _) if is_like("mm") => Some(Role::FeedPerTooth),
        ("fn" | "feedperrevolution", _) if is_like("mm") => Some(Role::FeedPerRevolution),
        ("f" | "feed", _) if is_like("mm") && cut.teeth == 1 => Some(cut.feed_role()),
        ("ap" | "depth" | "doc" | "depthofcut" | "axialdepth", _) if is_like("mm") => Some(Role::Depth),
        _ => None,
    }
}

impl RoughnessFlags {
    pub(super) fn add_to(&self, context: &mut Unsplit, models: &mut Models, extrapolate: bool) -> Result<()> {
        let Some(linear) = self.open(context, models)? else { return Ok(()) };
        let sources = self.sources(context, &linear, models, extrapolate)?;
        let (cut, confidence) = (models.cut, context.confidence());
        let (name, unit) = (linear.response().to_owned(), linear.unit(linear.response()).to_owned());
        let most = self.max_roughness.as_ref().map(|text| linear.number(&name, text)).transpose()?;
        above_zero("--max-roughness", most)?;
        let predict = move |point: Point, confidence| {
            let setting = |source: &Source| match source {
                Source::Fixed(setting) => setting.clone(),
                Source::Follows(role, conversion) => Setting::Number(conversion.apply(cut.setting(*role, point))),
            };
            linear.model.predict(&sources.iter().map(setting).collect::<Vec<_>>(), confidence)
        };
        let (speed, size) = (cut.speeds.0.midpoint(cut.speeds.1), cut.sizes.0.midpoint(cut.sizes.1));
        let central = predict(Point { speed, size, stable_depth: f64::INFINITY }, confidence)?;
        let mean = predict.clone();
        let mean = move |point| mean(point, confidence).map_or(Estimate::exact(f64::NAN), |it| it.mean);
        models.add(Gauge::estimated(("roughness", &name, &unit), mean), most.filter(|_| !self.prediction_bound));
        if self.prediction_bound {
            if central.single.is_none() && !central.truncated {
                let cause = "the roughness model has no scatter, and so no prediction bound";
                return Err(Error::new(cause, "fit it to more runs, or leave out --prediction-bound"));
            }
            // One end of a two-sided interval at 2c − 1 is a one-sided bound at c.
            let two_sided = Confidence::new(2.0 * confidence.level() - 1.0)
                .map_err(|_| Error::new("a prediction bound needs a higher confidence", "raise --confidence"))?;
            let bound = move |at| predict(at, two_sided).ok().and_then(|it| it.single).map_or(f64::NAN, |it| it.upper);
            let name = format!("{name} ({} bound)", context.level());
            models.add(Gauge::new(("roughness_bound", &name, &unit), bound), most);
        }
        Ok(())
    }

    fn open(&self, context: &mut Unsplit, _models: &mut Models) -> Result<Option<Linear>> {
        if let Some(id) = &self.roughness {
            return context.take_one(id).map(Some);
        }
        let Some(file) = &self.roughness_file else {
            if self.max_roughness.is_some() || !self.map.is_empty() || !self.fix.is_empty() {
                let cause = "--max-roughness, --map and --fix need a roughness model";
                return Err(Error::new(cause, "give --roughness or --roughness-file"));
            }
            return Ok(None);
        };
        context.saved_linear(file).map(Some)
    }

    fn mapped(&self, linear: &Linear) -> Result<Vec<Option<Role>>> {
        let mut roles = vec![None; linear.model.variables().len()];
        for (name, text) in &self.map {
            let role = Role::from_str(text, true)
                .map_err(|_| Error::new(format!("`{text}` is no setting of the cut"), format!("write {ROLES}")))?;
            if roles[linear.position(name)?].replace(role).is_some() {
                return Err(Error::new(format!("`{name}` is mapped twice"), "map it once"));
            }
        }
        Ok(roles)
    }

    fn sources(
        &self,
        context: &mut Unsplit,
        linear: &Linear,
        models: &mut Models,
        extrapolate: bool,
    ) -> Result<Vec<Source>> {
        let (mut readings, mut taken) = (Vec::new(), Vec::new());
        let given = linear.settings(&self.fix)?.into_iter().zip(self.mapped(linear)?);
        let sources = linear.model.variables().iter().zip(given).map(|(variable, (fixed, mapped))| {
            let (name, unit, tested) = (&variable.name, linear.unit(&variable.name), linear.tested(variable));
            let range =
                if let VariableKind::Numeric { min, max, .. } = variable.kind { Some((min, max)) } else { None };
            let role = mapped.or_else(|| recognise(name, unit, &models.cut));
            match (fixed, role, range) {
                (Some(_), ..) if mapped.is_some() => {
                    Err(Error::new(format!("`{name}` is both mapped and fixed"), "do one or the other"))
                }
                (Some(setting), ..) => {
                    if let (Setting::Number(value), Some((min, max))) = (&setting, range)
                        && !(min..=max).contains(value)
                    {
                        let symptom = format!("`{name}` is fixed outside the tested {tested}");
                        if !extrapolate {
                            return Err(Error::new(symptom, "stay inside the range, or give --extrapolate"));
                        }
                        context.warn(
                            WarningKind::Extrapolation,
                            symptom,
                            "no run shows the roughness there",
                            "test it",
                        );
                    }
                    if let Some(role) = role {
                        let symptom = format!("`{name}` is fixed, though it looks like the {}", role.naming().1);
                        let cause = "the roughness then ignores that setting of the chart";
                        context.warn(WarningKind::Assumption, symptom, cause, "leave it out of --fix, if it is");
                    }
                    readings.push(format!(
                        "{name} is fixed at {}",
                        cavaco_analysis::model::setting_cell(&setting).display()
                    ));
                    Ok(Source::Fixed(setting))
                }
                (None, Some(role), Some((min, max))) => {
                    let (key, meaning, customary) = role.naming();
                    if taken.contains(&role) {
                        let cause = format!("`{name}` and another variable both read as the {meaning}");
                        return Err(Error::new(cause, "settle them with --map or --fix"));
                    }
                    taken.push(role);
                    let unit = if unit.is_empty() { customary } else { unit };
                    let conversion = Unit::or_label(customary).conversion_to(&Unit::or_label(unit)).map_err(|_| {
                        Error::new(format!("`{name}` is in {unit}, so it is no {meaning}"), "correct --map")
                    })?;
                    let scale = conversion.apply(1.0);
                    models.tested_over("roughness", role, (min / scale, max / scale));
                    context.verdict(format!("variable.{name}"), key);
                    readings.push(format!("{name} is the {meaning} in {unit}"));
                    Ok(Source::Follows(role, conversion))
                }
                _ => Err(Error::new(
                    format!("it is not clear what the roughness model's `{name}` is (tested: {tested})"),
                    format!("give --fix {name}=VALUE, or for a number --map {name}=SETTING, with {ROLES}"),
                )),
            }
        });
        let sources = Error::collect(sources)?;
        context.finding(format!("In the roughness model, {}.", words::list(readings)));
        Ok(sources)
    }
}
