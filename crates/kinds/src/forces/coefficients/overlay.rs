//! The predicted revolution against each measured one, and K(θ).

use cavaco_forces::identify::Overlay;
use cavaco_forces::milling::{Coefficients, Cut, Cutter, Engagement};
use cavaco_report::{Table, row};
use cavaco_units::Length;

use super::figures;
use super::traces::Record;
use cavaco_analysis::Result;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

/// A miss above this share of the force is more than noise and a little runout give.
const POOR_MATCH: f64 = 0.3;
/// The table of K(θ) takes every fourth point, which is every 2°.
const STEP: usize = 4;

pub(super) fn report(
    context: &mut Unsplit,
    records: &[Record],
    cutter: Option<&Cutter>,
    (engagement, depth): (Engagement, Length),
    coefficients: &Coefficients,
) -> Result<()> {
    let Some(cutter) = cutter else {
        context.warn(
            WarningKind::NotComputed,
            "the predicted revolution and K(θ) are left out",
            "they depend on the cutter's diameter and helix, though the coefficients do not",
            "give --diameter and --helix",
        );
        return Ok(());
    };
    let mut overlays: Vec<(&Record, Overlay)> = Vec::new();
    for record in records {
        let overlay = record.steady.overlay(&Cut::new(cutter.clone(), engagement, depth, record.feed)?, coefficients);
        context.quantity(format!("trace.{}.relative_error", record.number), "", overlay.relative_error);
        overlays.push((record, overlay));
    }
    let errors = || overlays.iter().filter_map(|(_, overlay)| overlay.relative_error);
    if let Some((best, worst)) = errors().reduce(f64::min).zip(errors().reduce(f64::max)) {
        let range = format!("{} to {}", words::percent(best), words::percent(worst));
        context
            .finding(format!("Over a revolution, the model misses the measured force by {range} (root mean square)."));
        if worst > POOR_MATCH {
            context.warn(
                WarningKind::PoorFit,
                format!("the predicted revolution misses the measured one by up to {}", words::percent(worst)),
                "the axes, angles or helix are wrong; or there is runout or vibration, which hardly move the means",
                "look at the overlay: unequal teeth show runout, and fast waves show vibration",
            );
        }
    }
    context.figure(figures::overlay(&overlays));
    // The thickest chip is the least disturbed by edge forces and runout.
    let Some((record, overlay)) = overlays.iter().max_by(|a, b| a.0.feed.mm().total_cmp(&b.0.feed.mm())) else {
        return Ok(());
    };
    context.figure(figures::specific(&overlays));
    let rows = overlay.points.iter().step_by(STEP).map(|point| {
        let ([x, y, z], [t, r, a]) =
            (point.measured, [0, 1, 2].map(|axis| point.specific.map(|specific| specific[axis])));
        row![point.angle.degrees(), x, y, z, t, r, a]
    });
    let columns = ["θ [deg]", "Fx [N]", "Fy [N]", "Fz [N]", "Kt [N/mm²]", "Kr [N/mm²]", "Ka [N/mm²]"];
    let table = Table::new("specific", format!("The measured revolution and K(θ) at fz = {}", record.feed), columns);
    context.show(
        table.with_rows(rows).with_note("K(θ) is blank where the chip area is below a tenth of its peak."),
        Prominence::Folded,
    );
    Ok(())
}
