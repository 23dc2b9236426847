//! A modal fit, as sentences, tables and figures.

mod figures;
mod hits;
mod modes;
mod quality;
mod scale;

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_units::Time;

use super::compute::TapTest;
use super::compute::hammer::AssumedUnits;
use super::compute::measurement::Measurement;
use crate::chatter::response::present::warn_of_unit;

pub(super) fn tap_test(test: &TapTest, record: &mut Record) {
    assumptions(record, &test.measurements);
    modes::report(record, test);
    quality::report(record, test);
    figures::draw(record, test);
    for (number, measurement) in (1..).zip(&test.measurements) {
        let Some(taps) = &measurement.taps else { continue };
        // Each of three directions has hits of its own, under its number.
        let suffix = if test.is_total() { format!(".{number}") } else { String::new() };
        hits::report(record, taps, &test.fit, &suffix);
    }
    record.quantity("window", "s", test.window.map(Time::seconds));
    record.method(
        "Peak picking proposes one mode at a time, and a complex least-squares fit of all modes, with residual \
         terms for those outside the band, keeps it if it removes clearly more than noise would. Stiffnesses are \
         positive, so modes cannot cancel. Intervals allow for uneven and correlated residuals, but not for errors \
         of calibration. The fit holds inside its band, for the machine as it stood when tapped.",
    );
}

fn assumptions(record: &mut Record, measurements: &[Measurement]) {
    for measurement in measurements {
        if let Some(file) = &measurement.unitless {
            warn_of_unit(record, file);
        }
        for assumed in &measurement.assumed_units {
            warn_of_channels(record, assumed);
        }
    }
    for (number, measurement) in (1..).zip(measurements) {
        if measurement.is_reversed {
            record.warn(
                WarningKind::AxesMismatch,
                format!("the sign of response {number} was reversed"),
                "its imaginary part is positive, as when the sensor faces the hammer",
                "check that force and response were measured at one point, along one line, and the response type",
            );
        }
    }
}

fn warn_of_channels(record: &mut Record, AssumedUnits { file, force, response }: &AssumedUnits) {
    let force = force.as_ref().map(|name| format!("`{name}` for the force in N"));
    let response = response.as_ref().map(|name| format!("`{name}` for the response in m/s²"));
    let taken: Vec<String> = force.into_iter().chain(response).collect();
    if !taken.is_empty() {
        record.warn(
            WarningKind::Assumption,
            format!("in {file}, cavaco took {}", words::list(taken)),
            "the file states no unit, and every stiffness depends on that",
            "name the columns with --force and --response, and the units with --unit or --response-unit",
        );
    }
}
