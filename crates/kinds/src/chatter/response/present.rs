//! What was assumed of a frequency response.

use cavaco_analysis::{Record, WarningKind};

use super::compute::UnitlessFile;

pub(crate) fn warn_of_unit(record: &mut Record, UnitlessFile { file }: &UnitlessFile) {
    record.warn(
        WarningKind::Assumption,
        format!("{file} was taken for a receptance in m/N"),
        "it states no unit, and every stiffness depends on that",
        "confirm or change it with --response-type receptance, mobility or accelerance",
    );
}
