//! The hits of the hammer, and their coherence.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::modal::{Hit, ModalFit};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Table, row};

use super::scale::frequency_axis;
use crate::chatter::modal::compute::hammer::si_unit;
use crate::chatter::modal::compute::taps::{LOW_COHERENCE, Taps};

/// `suffix` ends every name, to tell one direction's hits from another's.
pub(super) fn report(record: &mut Record, taps: &Taps, fit: &ModalFit, suffix: &str) {
    record.show(table(taps, suffix), Prominence::Page);
    rejections(record, taps, suffix);
    coherence(record, taps, suffix);
    record.figure(traces(taps, suffix));
    if let Some(figure) = coherence_figure(taps, fit, suffix) {
        record.figure(figure);
    }
}

fn table(taps: &Taps, suffix: &str) -> Table {
    let columns = ["hit", "file", "time into the record [s]", "peak force [N]", "verdict"];
    let rows = (1..).zip(&taps.averaged.hits).map(|(number, hit)| {
        let seconds = hit.pulse.start as f64 / taps.records[hit.record].sample_rate;
        let verdict = hit.rejection.map_or("used".to_owned(), |rejection| rejection.to_string());
        row![format!("{number}"), taps.files[hit.record].as_str(), seconds, hit.peak_force, verdict]
    });
    Table::new(format!("hits{suffix}"), "Hits of the hammer", columns).with_rows(rows)
}

fn rejections(record: &mut Record, taps: &Taps, suffix: &str) {
    let hits = &taps.averaged.hits;
    let rejected: Vec<String> =
        (1..).zip(hits).filter_map(|(number, hit)| Some(format!("{number} ({})", hit.rejection?))).collect();
    record.headline(format!("hits_used{suffix}"), "", hits.len() - rejected.len());
    record.quantity(format!("hits_rejected{suffix}"), "", rejected.len());
    if !rejected.is_empty() {
        let count = words::count(rejected.len(), "hit");
        record.warn(
            WarningKind::RejectedHit,
            format!("{count} of {} left out: {}", words::list(&taps.files), words::list(&rejected)),
            "a bounce, a clipped signal or a short record distorts the spectrum",
            "the results hold for the other hits; tap again if few are left",
        );
    }
}

fn coherence(record: &mut Record, taps: &Taps, suffix: &str) {
    if taps.averaged.coherence.is_none() {
        record.warn(
            WarningKind::FewData,
            "only one hit was used",
            "coherence compares hits, so nothing shows whether this one would repeat",
            "record about five, in one file or --with others",
        );
    }
    for (number, at_mode) in (1..).zip(&taps.coherences) {
        record.quantity(format!("mode.{number}.coherence{suffix}"), "", at_mode.mean);
    }
    let low = taps.coherences.iter().filter(|at_mode| at_mode.is_low());
    let frequencies = words::list(low.map(|at_mode| at_mode.frequency));
    if !frequencies.is_empty() {
        record.warn(
            WarningKind::LowCoherence,
            format!("the coherence of {} is below {LOW_COHERENCE} at {frequencies}", words::list(&taps.files)),
            "the hits differ, or excite those frequencies too weakly",
            "hit the same spot each time, with a harder tip for high frequencies",
        );
    }
}

fn traces(taps: &Taps, suffix: &str) -> Figure {
    let hits = &taps.averaged.hits;
    // The force is over long before the response, so it gets a time scale of its own.
    let longest_pulse = hits.iter().map(|hit| hit.pulse.end - hit.samples.start).max().unwrap_or(0);
    let mut forces = Panel::new(Axis::linear("Time [ms]"), Axis::linear("Force [N]"));
    let mut responses =
        Panel::new(Axis::linear("Time [ms]"), Axis::linear(format!("Response [{}]", si_unit(taps.motion))));
    for hit in hits {
        let signals = &taps.records[hit.record];
        let force = signals.force[hit.samples.clone()].iter().take(2 * longest_pulse);
        let response = signals.response[hit.samples.clone()].iter();
        forces = forces.layer(trace(hit, force, signals.sample_rate));
        responses = responses.layer(trace(hit, response, signals.sample_rate));
    }
    let caption = "Each hit's force and response. A sound hit is one smooth pulse, and its response dies away.";
    Figure::new(format!("hits{suffix}"), caption).panel(forces).panel(responses).columns(1)
}

fn trace<'a>(hit: &Hit, values: impl Iterator<Item = &'a f64>, sample_rate: f64) -> Layer {
    let against_milliseconds = values.enumerate().map(|(sample, &value)| (1e3 * sample as f64 / sample_rate, value));
    let line = Layer::line(against_milliseconds).thin();
    match hit.rejection {
        Some(_) => line.alert().dashed().label("rejected"),
        None => line.series(0).label("used"),
    }
}

fn coherence_figure(taps: &Taps, fit: &ModalFit, suffix: &str) -> Option<Figure> {
    let coherence = taps.averaged.coherence.as_ref()?;
    let frequencies = taps.averaged.receptance.samples().iter().map(|(frequency, _)| frequency.hz());
    let line = Layer::line(frequencies.zip(coherence.iter().copied())).series(0);
    let modes = taps.coherences.iter().map(|at_mode| at_mode.frequency.hz());
    let rules = modes.map(|hz| Layer::vertical_rule(hz).neutral().dashed().label("mode"));
    let panel = Panel::new(frequency_axis(fit), Axis::linear("Coherence").range(0.0, 1.05));
    let caption = "Coherence between the hits. It should be near 1 at every mode; dips between modes are harmless.";
    Some(Figure::new(format!("coherence{suffix}"), caption).panel(panel.layers(rules).layer(line)))
}
