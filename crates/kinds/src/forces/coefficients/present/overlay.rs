//! The predicted revolution against each measured one, and K(θ).

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_report::{Table, row};

use super::figures;
use crate::forces::coefficients::compute::overlay::{Miss, OverlaidCut, Overlays};

/// The table of K(θ) takes every fourth point, which is every 2°.
const STEP: usize = 4;

pub(super) fn warn_of_unknown_cutter(record: &mut Record) {
    record.warn(
        WarningKind::NotComputed,
        "the predicted revolution and K(θ) are left out",
        "they depend on the cutter's diameter and helix, though the coefficients do not",
        "give --diameter and --helix",
    );
}

pub(super) fn overlays(overlays: &Overlays, record: &mut Record) {
    for cut in &overlays.cuts {
        record.quantity(format!("trace.{}.relative_error", cut.number), "", cut.overlay.relative_error);
    }
    if let Some(miss) = overlays.miss {
        agreement(miss, record);
    }
    record.figure(figures::overlay(&overlays.cuts));
    record.figure(figures::specific(&overlays.cuts));
    if let Some(cut) = overlays.thickest_chip() {
        record.show(specific_forces(cut), Prominence::Folded);
    }
}

fn agreement(miss: Miss, record: &mut Record) {
    let best = words::percent(miss.best);
    let worst = words::percent(miss.worst);
    record.finding(format!(
        "Over a revolution, the model misses the measured force by {best} to {worst} (root mean square)."
    ));
    if miss.is_poor() {
        record.warn(
            WarningKind::PoorFit,
            format!("the predicted revolution misses the measured one by up to {worst}"),
            "the axes, angles or helix are wrong; or there is runout or vibration, which hardly move the means",
            "look at the overlay: unequal teeth show runout, and fast waves show vibration",
        );
    }
}

fn specific_forces(cut: &OverlaidCut) -> Table {
    let columns = ["θ [deg]", "Fx [N]", "Fy [N]", "Fz [N]", "Kt [N/mm²]", "Kr [N/mm²]", "Ka [N/mm²]"];
    let mut table = Table::new("specific", format!("The measured revolution and K(θ) at fz = {}", cut.feed), columns);
    for point in cut.overlay.points.iter().step_by(STEP) {
        let [fx, fy, fz] = point.measured;
        let [kt, kr, ka] = point.specific.map_or([None; 3], |specific| specific.map(Some));
        table.push(row![point.angle.degrees(), fx, fy, fz, kt, kr, ka]);
    }
    table.with_note("K(θ) is blank where the chip area is below a tenth of its peak.")
}
