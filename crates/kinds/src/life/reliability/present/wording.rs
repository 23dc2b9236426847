//! Conditions and units as names, sentences and tables spell them.

use cavaco_analysis::words;
use cavaco_regression::Setting;
use cavaco_report::Cell;
use cavaco_units::significant;

use crate::life::reliability::compute::Sample;

/// Such as `v = 150 m/min`; empty without predictors.
pub(super) fn label(sample: &Sample, settings: &[Setting]) -> String {
    let parts = sample.predictors().iter().zip(settings).map(|(field, setting)| match setting {
        Setting::Number(value) => format!("{} = {}", field.name(), words::amount(*value, field.unit())),
        Setting::Level(level) => format!("{} = {level}", field.name()),
    });
    parts.collect::<Vec<_>>().join(", ")
}

/// What follows a quantity's name, such as `.v=150`; empty without predictors.
pub(super) fn suffix(sample: &Sample, settings: &[Setting]) -> String {
    let parts = sample.predictors().iter().zip(settings).map(|(field, setting)| match setting {
        Setting::Number(value) => format!(".{}={}", field.name(), significant(*value, 10)),
        Setting::Level(level) => format!(".{}={level}", field.name()),
    });
    parts.collect()
}

/// The unit of a cost for each unit of life.
pub(super) fn rate_unit(unit: &str) -> String {
    match unit {
        "" => String::new(),
        "pieces" => "per piece".to_owned(),
        _ => format!("per {unit}"),
    }
}

/// A text, or an empty cell, so that a column of nothing is dropped.
pub(super) fn text_cell(text: &str) -> Cell {
    Some(text).filter(|text| !text.is_empty()).into()
}
