//! The limit in milling, as sentences, tables and a figure.

mod best;
mod chart;
mod cuts;
mod figure;
mod outline;

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::stability::MillingSolver;
use cavaco_report::{Table, row};
use cavaco_units::significant;

use super::compute::{MillingStability, PulsedForce};
use super::options::{Method, MillingLobes};
use crate::chatter::response::present::{warn_of_band, warn_of_unit};

pub(super) fn stability(options: &MillingLobes, stability: &MillingStability, record: &mut Record) {
    coefficients(record, stability);
    record.remarks("the modal fit", "this cut", &stability.doubts.remarks_on_modes);
    if let Some(left_out) = stability.doubts.left_out {
        warn_of_band(record, left_out);
    }
    for file in &stability.doubts.unitless {
        warn_of_unit(record, file);
    }
    if let Some(figure) = figure::lobes(stability, options, &record.level()) {
        record.figure(figure);
    }
    best::report(record, &stability.best, options);
    chart::report(record, &stability.chart, stability.summary.as_ref(), options);
    if let Some(judgement) = &stability.judgement {
        cuts::verdict(record, judgement);
    }
    cuts::predictions(record, &stability.predictions);
    modes(record, &stability.solver);
    if let Some(pulsed) = &stability.doubts.pulsed_force {
        warn_of_averaging(record, pulsed, stability.engagement.immersion());
    }
    record.method(method_note(options.method, stability.band.draws()));
}

fn coefficients(record: &mut Record, stability: &MillingStability) {
    let process = stability.solver.process();
    if stability.doubts.radial_looks_like_a_ratio {
        record.warn(
            WarningKind::Assumption,
            format!("the radial coefficient is only {}", process.kr()),
            "many books give Kr as a ratio to Kt, but here it is a force over an area",
            "if it is a ratio, multiply it by Kt",
        );
    }
    record.remarks("the force model", "this cut", &stability.doubts.remarks);
    if let Some(untested) = &stability.doubts.untested_speed {
        record.remarks("the force model", &format!("the cut at {}", untested.speed), &untested.remarks);
    }
    record.quantity("kt", "N/mm²", process.kt().n_per_mm2());
    record.quantity("kr", "N/mm²", process.kr().n_per_mm2());
}

fn modes(record: &mut Record, solver: &MillingSolver) {
    let mut table = Table::new("modes", "Modes", ["axis", "frequency [Hz]", "damping ratio", "stiffness [N/m]"]);
    for (name, axis) in ["x", "y"].into_iter().zip(solver.axes()) {
        for mode in axis.modes() {
            table.push(row![name, mode.frequency().hz(), mode.damping(), mode.stiffness().n_per_m()]);
        }
    }
    record.show(table, Prominence::Folded);
}

fn warn_of_averaging(record: &mut Record, pulsed: &PulsedForce, immersion: f64) {
    record.warn(
        WarningKind::LowImmersion,
        format!(
            "the zero-order limit may be far off at {} immersion, with {} teeth in the cut on average",
            words::percent(immersion),
            significant(pulsed.teeth_in_cut, 2)
        ),
        "the force comes in pulses, and averaging it hides the period-doubling lobes",
        "use --method floquet, with modes fitted by `modal` if need be",
    );
}

fn method_note(method: Method, draws: usize) -> String {
    let mut note = String::new();
    if method != Method::ZeroOrder {
        note += "The limit is the least depth at which a Floquet multiplier of the time-periodic cut leaves the \
                 unit circle: as a complex pair (Hopf) or through −1 (flip, or period doubling). ";
    }
    if method != Method::Floquet {
        note += "The zero-order limit averages the force over a tooth period (Altintas and Budak, 1995). ";
    }
    if draws > 0 {
        note += &format!("Intervals are percentiles of {draws} seeded draws, at each speed by itself. ");
    }
    note + "The cut is linear, with straight, evenly spaced teeth and no process damping."
}
