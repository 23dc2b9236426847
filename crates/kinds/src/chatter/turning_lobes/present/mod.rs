//! The limits in turning, as sentences, tables and figures.

mod chart;
mod limits;
mod lobes_figure;
mod machine;
mod orientation;
mod tested;

use cavaco_analysis::Record;

use super::compute::TurningStability;
use super::options::TurningLobes;

pub(super) fn stability(options: &TurningLobes, stability: &TurningStability, record: &mut Record) {
    let lobes = &stability.lobes;
    machine::assumptions(record, &stability.machine, stability.damping_is_approximate);
    if let Some(reconciliation) = &stability.reconciliation {
        tested::coefficient(record, reconciliation);
    }
    if let Some(denial) = &stability.denial {
        tested::denial(record, denial);
    }
    if let Some(shortfall) = &stability.shortfall {
        tested::shortfall(record, shortfall);
    }
    record.remarks("the modal fit", "this cut", &stability.remarks_on_modes);
    limits::absolute(record, &stability.absolute, lobes, options.process_damping.is_some());
    lobes_figure::draw(record, stability, options.speed.zip(options.width));
    chart::report(record, &stability.chart, lobes, options.diameter, stability.arnold.limit);
    tested::comparison(record, &stability.comparison);
    record.remarks("the set of cutting tests", "this set-up", &stability.remarks);
    machine::receptance(record, &stability.receptance, lobes.absolute().frequency);
    machine::modes(record, &stability.machine);
    if let Some(orientation) = &stability.orientation {
        orientation::report(record, orientation, lobes.absolute().width);
    }
    if let Some(coupling) = stability.coupling {
        limits::coupling(record, coupling);
    }
    limits::arnold(record, &stability.arnold, options.force_slope.is_some());
    if let Some(judgement) = &stability.judgement {
        limits::verdict(record, judgement);
        limits::beyond_coupling(record, judgement, stability.coupling);
    }
    record.method(
        "Regenerative chatter in a linear cut that fully overlaps the last revolution's, after Tlusty and Artioli \
         (1975). At each speed the phase equation is solved, and the lowest lobe kept. Process damping, if given, \
         follows Tyler and Schmitz. Intervals are percentiles of 200 seeded draws, and hold at each speed by itself.",
    );
}
