//! A factor's values in words, for errors and for the report alike.

use cavaco_analysis::words;
use cavaco_regression::Setting;
use cavaco_regression::advice::Factor;

/// `N = 500 rpm`.
pub(super) fn set_at(factor: &Factor, setting: &Setting) -> String {
    match setting {
        Setting::Number(value) => format!("{} = {}", factor.name, words::amount(*value, &factor.unit)),
        Setting::Level(level) => format!("{} = {level}", factor.name),
    }
}

/// `25 to 78 mm/min`.
pub(super) fn span((low, high): (f64, f64), unit: &str) -> String {
    format!("{} to {}", words::number(low), words::amount(high, unit))
}

/// `vf = 90 mm/min is outside the tested range of 25 to 78 mm/min`.
pub(super) fn untested(factor: &Factor, value: f64) -> String {
    let setting = set_at(factor, &Setting::Number(value));
    format!("{setting} is outside the tested range of {}", span(factor.tested, &factor.unit))
}
