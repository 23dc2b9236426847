//! The section of `blim`.

mod figures;
mod levels;
mod limit;
mod machine;
mod pair;
mod ranking;
mod tables;
mod trends;

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_io::CautionKind;

use super::compute::Limits;
use super::compute::sheet::Sheet;

pub(super) fn limits(limits: &Limits, record: &mut Record) {
    let sheet = &limits.sheet;
    warn_of_missing_readings(sheet, record);
    warn_of_gathered_speeds(sheet, record);
    if let Some(ranking) = &limits.ranking {
        ranking::ranking(ranking, sheet.machines(), record);
    }
    record.each_group(&limits.machines, |record, machine| machine::machine(machine, sheet, record));
    warn_of_bounds(sheet, record);
    figures::draw(limits, record);
    tables::show(limits, record);
    record.method(
        "b_lim is the mean depth over the sine of the edge angle. Its logarithm is taken to be normal, so means are \
         geometric and scatter is relative. A test that never chattered enters the likelihood as a lower bound. \
         Levels, workpieces and machines are compared only where all other settings are equal, and differ beyond \
         scatter only if the F test and the interval of their ratio agree. The test follows Artioli, Estabilidade \
         na usinagem em tornos (1975).",
    );
}

fn warn_of_missing_readings(sheet: &Sheet, record: &mut Record) {
    if !sheet.partly_read.is_empty() {
        record.warn(
            WarningKind::Reading(CautionKind::MissingReadings),
            format!("some readings are missing, in row {}", words::list(&sheet.partly_read)),
            "each such test counts with the mean of the readings that it has",
            "fill them in if they were measured",
        );
    }
}

fn warn_of_gathered_speeds(sheet: &Sheet, record: &mut Record) {
    for factor in &sheet.factors {
        let Some(tolerance) = factor.gathered_within else { continue };
        record.warn(
            WarningKind::Assumption,
            format!("the speeds were gathered into the levels {} {}", words::list(&factor.labels), factor.unit),
            format!("speeds within {} of each other were taken as one setting", words::percent(tolerance)),
            "if those are not the speeds that were set, change --speed-tolerance",
        );
    }
}

fn warn_of_bounds(sheet: &Sheet, record: &mut Record) {
    let bounds = sheet.tests.iter().filter(|test| test.is_lower_bound()).count();
    if bounds > 0 {
        record.warn(
            WarningKind::Censored,
            format!("{bounds} of {} never chattered", words::count(sheet.tests.len(), "test")),
            "each counts as a lower bound on b_lim, and a condition with no other test has no estimate",
            "to get values there, use a workpiece that allows a wider cut",
        );
    }
}
