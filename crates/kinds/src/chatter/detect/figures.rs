//! The spectrum, and the record with its chatter amplitude.

use cavaco_chatter::detection::{Detection, Verdict};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::Judged;
use super::onset::Crossing;
use cavaco_analysis::words;

pub(super) fn spectrum(judged: &Judged) -> Figure {
    let found = &judged.found;
    let points: Vec<_> = found.spectrum().skip(1).map(|(at, amplitude, aside)| (at.hz(), amplitude, aside)).collect();
    let top = points.iter().map(|point| point.1).fold(found.forced_amplitude(), f64::max);
    // Each band takes its flanks with it, so that the two lines meet.
    let is_aside = |i: usize| points[i.saturating_sub(1)..points.len().min(i + 2)].iter().any(|point| point.2);
    let shown = |i: usize, is_shown: bool| (points[i].0, if is_shown { points[i].1.max(1e-5 * top) } else { f64::NAN });
    let amplitude = Axis::log(words::heading(&format!("Amplitude of {}", judged.channel.name), judged.unit()));
    let threshold = Detection::CHATTER_STRENGTH * found.forced_amplitude();
    let mut panel = Panel::new(Axis::linear("Frequency [Hz]").including(0.0), amplitude.including(2.0 * top)).layers([
        Layer::line((0..points.len()).map(|i| shown(i, is_aside(i)))).neutral().thin().label("spindle harmonics"),
        Layer::line((0..points.len()).map(|i| shown(i, !points[i].2))).series(0).thin().label("the rest"),
        Layer::horizontal_rule(threshold).ink().dashed().thin().label("chatter threshold"),
    ]);
    if let Some(peak) = found.peak() {
        let point = (peak.frequency.hz(), peak.amplitude);
        let name = if found.verdict() == Verdict::Chatter { "chatter" } else { "suspect peak" };
        panel = panel
            .layers([Layer::points([point]).alert().label(name), Layer::labels([(point, peak.frequency.to_string())])]);
    }
    let caption = "The spectrum, over the part of the record where the marked peak is strong, or else over all of it. Grey \
        lines are spindle harmonics, which a stable cut also makes. Chatter is a narrow, lasting blue peak above the dashed line.";
    Figure::new("spectrum", caption).panel(panel)
}

pub(super) fn record(judged: &Judged, rate: f64, crossing: Option<Crossing>) -> Figure {
    let panel = |name: &str| Panel::new(Axis::linear("Time [s]"), Axis::linear(words::heading(name, judged.unit())));
    let onset = || crossing.and_then(|it| it.time).map(|time| Layer::vertical_rule(time).alert().label("onset"));
    let samples = judged.samples.iter().enumerate().map(|(i, &value)| (judged.start + i as f64 / rate, value));
    let record = panel(&judged.channel.name).layer(Layer::line(samples).thin().series(0)).layers(onset());
    let Some(envelope) = judged.found.peak().and_then(|peak| peak.envelope.as_ref()) else {
        return Figure::new("record", "The record that was judged.").panel(record);
    };
    let amplitude = panel("Amplitude")
        .layer(Layer::horizontal_rule(0.0).neutral().thin())
        .layer(Layer::line(envelope.points().map(|(time, value)| (judged.start + time.seconds(), value))).series(0))
        .layers(crossing.map(|it| Layer::horizontal_rule(it.threshold).ink().dashed().label("threshold")))
        .layers(onset());
    let caption = "The record, and below it the amplitude at the peak's frequency alone. Chatter grows and then holds; \
        its onset, if there is one, is where it rises through the threshold.";
    Figure::new("record", caption).columns(1).shared_x().panel(record).panel(amplitude)
}
