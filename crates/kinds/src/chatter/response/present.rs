//! What was assumed of a frequency response.

use cavaco_analysis::{Record, WarningKind};

use super::compute::UnitlessFile;
use super::left_out::LeftOut;

pub(crate) fn warn_of_band(record: &mut Record, LeftOut { frequency, factor }: LeftOut) {
    record.warn(
        WarningKind::UnsafeLimit,
        format!("the band leaves out a G_min at {frequency} that is {factor:.1} times as deep as the one inside it"),
        "a more flexible mode lies outside the band, so any limit of the cut from inside it is too high",
        "widen the --band, unless that mode plays no part in the cut",
    );
}

pub(crate) fn warn_of_unit(record: &mut Record, UnitlessFile { file }: &UnitlessFile) {
    record.warn(
        WarningKind::Assumption,
        format!("{file} was taken for a receptance in m/N"),
        "it states no unit, and every stiffness depends on that",
        "confirm or change it with --response-type receptance, mobility or accelerance",
    );
}
