//! Each tool's curve and lives in sentences, tables and figures.

mod curves;
mod figures;
mod lives;
mod offsets;
mod warnings;
mod wording;

use cavaco_analysis::Record;

use super::compute::WearTests;
use super::options::{Drift, Form};

pub(super) fn present(options: &Drift, WearTests { scales, limits, tools }: &WearTests, record: &mut Record) {
    if options.limits.tool_material.is_some() {
        let listed = scales.limit_list(limits.iter().copied());
        record.paragraph(format!("The limits are the ends of the range in Ferraresi's table I: {listed}."));
    }
    record.each_group(tools, |record, tool| {
        record.finding(lives::finding(tool, scales));
        curves::quantities(record, tool, scales);
        lives::quantities(record, tool, scales);
        warnings::warn(record, tool, scales);
        offsets::describe(record, tool, scales);
    });
    curves::equations(record, tools, scales);
    figures::draw(record, tools, scales);
    lives::tabulate(record, tools, scales);
    curves::tabulate(record, tools, scales);
    offsets::tabulate(record, tools, scales);
    record.method(if matches!(options.curve, Form::Interpolation) {
        "A life is where straight lines between the readings first reach the limit. It has no interval, and is never \
         extrapolated."
    } else {
        "Least squares, with a curve that only rises or only falls. A life's interval is where the curve's confidence \
         band meets the limit: Fieller's interval for a line, and the profile-likelihood one otherwise. It assumes \
         independent readings with equal scatter, and holds for that tool alone: other tools differ by more."
    });
}
