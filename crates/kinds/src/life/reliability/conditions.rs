//! The conditions at which lives are given and drawn.

use cavaco_regression::Setting;
use cavaco_regression::censored::LifeDistribution;

use super::fitted::Fitted;
use cavaco_analysis::Unsplit;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

const MOST_CONDITIONS: usize = 40;

/// One value of each predictor, and the life there.
pub(super) struct Condition {
    pub(super) settings: Vec<Setting>,
    /// What follows a quantity's name, such as `.v=150`; empty without predictors.
    pub(super) suffix: String,
    /// Such as `v = 150 m/min`; empty without predictors.
    pub(super) label: String,
    pub(super) life: LifeDistribution,
}

/// The different items in order of appearance, unless there are too many.
fn distinct(items: impl Iterator<Item = Vec<Setting>>) -> Option<Vec<Vec<Setting>>> {
    let mut seen = Vec::new();
    for item in items {
        if !seen.contains(&item) {
            seen.push(item);
        }
        if seen.len() > MOST_CONDITIONS {
            return None;
        }
    }
    Some(seen)
}

impl Fitted {
    pub(super) fn condition(&self, settings: Vec<Setting>) -> Result<Condition> {
        let (mut suffix, mut labels) = (String::new(), Vec::new());
        for (field, setting) in self.sample.data.fields.iter().zip(&settings) {
            let (key, label) = match setting {
                Setting::Number(value) => (cavaco_units::significant(*value, 10), words::amount(*value, field.unit())),
                Setting::Level(level) => (level.clone(), level.clone()),
            };
            suffix.push_str(&format!(".{}={key}", field.name()));
            labels.push(format!("{} = {label}", field.name()));
        }
        Ok(Condition { life: self.model.at(&settings, self.confidence)?, settings, suffix, label: labels.join(", ") })
    }

    /// Each number at its mean, and each label at its first level.
    pub(super) fn centre(&self) -> Vec<Setting> {
        crate::experiments::linear::centre(self.model.location().variables())
    }

    /// The settings of each life.
    pub(super) fn settings(&self) -> impl Iterator<Item = Vec<Setting>> {
        (0..self.sample.lives.len()).map(|life| self.sample.settings(life))
    }

    /// The tested conditions, if they are few.
    pub(super) fn tested(&self) -> Option<Vec<Vec<Setting>>> {
        distinct(self.settings())
    }

    /// Every combination of the values in `at`, with the other predictors as they were tested.
    pub(super) fn conditions(&self, context: &mut Unsplit, at: &[(String, String)]) -> Result<Vec<Condition>> {
        let linear = self.saved().location();
        let variables = linear.model.variables();
        let mut given = vec![Vec::new(); variables.len()];
        for pair in at {
            let settings = linear.settings(std::slice::from_ref(pair))?;
            given.iter_mut().zip(settings).for_each(|(values, setting)| values.extend(setting));
        }
        let overridden = self.settings().map(|tested| {
            tested.into_iter().zip(&given).map(|(own, values)| values.first().cloned().unwrap_or(own)).collect()
        });
        let mut chosen = distinct(overridden).unwrap_or_else(|| {
            context.warn(
                WarningKind::Assumption,
                "lives are given with the predictors at their means or first levels",
                format!("more than {MOST_CONDITIONS} conditions were tested"),
                "choose the conditions with --at",
            );
            vec![self.centre()]
        });
        for (position, values) in given.iter().enumerate().filter(|(_, values)| !values.is_empty()) {
            let with = |settings: &[Setting], value: &Setting| {
                let mut settings = settings.to_vec();
                settings[position] = value.clone();
                settings
            };
            let all = values.iter().flat_map(|value| chosen.iter().map(move |settings| with(settings, value)));
            chosen = distinct(all).ok_or_else(|| {
                Error::new(format!("--at makes more than {MOST_CONDITIONS} conditions"), "give fewer values")
            })?;
        }
        let conditions = chosen.into_iter().map(|settings| self.condition(settings)).collect::<Result<Vec<_>>>()?;
        for variable in variables {
            if conditions.iter().any(|condition| condition.life.outside().contains(&variable.name)) {
                context.warn(
                    WarningKind::Extrapolation,
                    format!("--at sets {} outside the tested range of {}", variable.name, linear.tested(variable)),
                    "another kind of wear may end a tool's life there, which the intervals do not allow for",
                    "stay inside the range, or test at the new value",
                );
            }
        }
        Ok(conditions)
    }
}
