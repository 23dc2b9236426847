//! The conditions at which lives are given and drawn.

use cavaco_analysis::{Error, Result};
use cavaco_regression::Setting;
use cavaco_regression::censored::LifeDistribution;

use super::fitted::Fitted;

pub(crate) const MOST_CONDITIONS: usize = 40;

/// One value of each predictor, and the life there.
pub(crate) struct Condition {
    pub(crate) settings: Vec<Setting>,
    pub(crate) life: LifeDistribution,
}

pub(super) struct Chosen {
    pub(super) conditions: Vec<Condition>,
    /// Whether so many conditions were tested that their centre stands for them.
    pub(super) is_at_centre: bool,
}

impl Condition {
    pub(super) fn new(fitted: &Fitted, settings: Vec<Setting>) -> Result<Self> {
        Ok(Self { life: fitted.at(&settings)?, settings })
    }
}

/// The different conditions in order of appearance, unless there are too many.
pub(super) fn distinct(conditions: impl IntoIterator<Item = Vec<Setting>>) -> Option<Vec<Vec<Setting>>> {
    let mut seen = Vec::new();
    for settings in conditions {
        if !seen.contains(&settings) {
            seen.push(settings);
        }
        if seen.len() > MOST_CONDITIONS {
            return None;
        }
    }
    Some(seen)
}

/// Every combination of the values in `at`, with the other predictors as they were tested.
pub(super) fn choose(fitted: &Fitted, at: &[(String, String)]) -> Result<Chosen> {
    let given = given_values(fitted, at)?;
    // Tests that differ only in a given predictor count as one.
    let overridden = fitted.sample.settings().map(|tested| {
        tested.into_iter().zip(&given).map(|(own, values)| values.first().cloned().unwrap_or(own)).collect()
    });
    let tested = distinct(overridden);
    let is_at_centre = tested.is_none();
    let mut chosen = tested.unwrap_or_else(|| vec![fitted.centre()]);
    for (predictor, values) in given.iter().enumerate().filter(|(_, values)| !values.is_empty()) {
        let mut combined = Vec::new();
        for value in values {
            for mut settings in chosen.iter().cloned() {
                settings[predictor] = value.clone();
                combined.push(settings);
            }
        }
        let too_many = || Error::new(format!("--at makes more than {MOST_CONDITIONS} conditions"), "give fewer values");
        chosen = distinct(combined).ok_or_else(too_many)?;
    }
    let conditions = chosen.into_iter().map(|settings| Condition::new(fitted, settings)).collect::<Result<_>>()?;
    Ok(Chosen { conditions, is_at_centre })
}

/// For each predictor, the values that `--at` gives it.
fn given_values(fitted: &Fitted, at: &[(String, String)]) -> Result<Vec<Vec<Setting>>> {
    let linear = fitted.saved().location();
    let mut given = vec![Vec::new(); linear.model.variables().len()];
    // One at a time, since a predictor may be named more than once.
    for assignment in at {
        let settings = linear.settings(std::slice::from_ref(assignment))?;
        for (values, setting) in given.iter_mut().zip(settings) {
            values.extend(setting);
        }
    }
    Ok(given)
}
