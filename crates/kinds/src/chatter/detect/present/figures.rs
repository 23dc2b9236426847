//! The spectrum, and the record with its chatter amplitude.

use cavaco_analysis::words;
use cavaco_chatter::detection::{Detection, Verdict};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use crate::chatter::detect::compute::Diagnosis;
use crate::chatter::detect::compute::channels::JudgedChannel;
use crate::chatter::detect::compute::onset::{Beginning, Growth};

/// The logarithmic axis reaches down to this share of the greatest amplitude.
const FLOOR: f64 = 1e-5;

/// One point of the spectrum.
struct Bin {
    hz: f64,
    amplitude: f64,
    is_harmonic: bool,
}

pub(super) fn spectrum(channel: &JudgedChannel) -> Figure {
    let detection = &channel.detection;
    // The first bin is the offset, which was taken out.
    let bins = detection.spectrum().skip(1);
    let bins: Vec<Bin> = bins.map(|(at, amplitude, is_harmonic)| Bin { hz: at.hz(), amplitude, is_harmonic }).collect();
    let top = bins.iter().map(|bin| bin.amplitude).fold(detection.forced_amplitude(), f64::max);
    let harmonics = broken_line(&bins, FLOOR * top, |position| is_on_or_beside_harmonic(&bins, position));
    let rest = broken_line(&bins, FLOOR * top, |position| !bins[position].is_harmonic);
    let threshold = Detection::CHATTER_STRENGTH * detection.forced_amplitude();

    let amplitude = Axis::log(words::heading(&format!("Amplitude of {}", channel.name), channel.unit_symbol()));
    let mut panel = Panel::new(Axis::linear("Frequency [Hz]").including(0.0), amplitude.including(2.0 * top))
        .layer(harmonics.neutral().thin().label("spindle harmonics"))
        .layer(rest.series(0).thin().label("the rest"))
        .layer(Layer::horizontal_rule(threshold).ink().dashed().thin().label("chatter threshold"));
    if let Some(peak) = detection.peak() {
        let point = (peak.frequency.hz(), peak.amplitude);
        let name = if detection.verdict() == Verdict::Chatter { "chatter" } else { "suspect peak" };
        panel = panel
            .layer(Layer::points([point]).alert().label(name))
            .layer(Layer::labels([(point, peak.frequency.to_string())]));
    }
    let caption = "The spectrum, over the part of the record where the marked peak is strong, or else over all of it. Grey \
        lines are spindle harmonics, which a stable cut also makes. Chatter is a narrow, lasting blue peak above the dashed line.";
    Figure::new("spectrum", caption).panel(panel)
}

/// Each harmonic takes its flanks with it, so that its line meets that of the rest.
fn is_on_or_beside_harmonic(bins: &[Bin], position: usize) -> bool {
    let around = position.saturating_sub(1)..bins.len().min(position + 2);
    bins[around].iter().any(|bin| bin.is_harmonic)
}

/// A line through the bins at the positions that are shown, broken at the others.
fn broken_line(bins: &[Bin], floor: f64, is_shown: impl Fn(usize) -> bool) -> Layer {
    Layer::line(bins.iter().enumerate().map(|(position, bin)| {
        let amplitude = if is_shown(position) { bin.amplitude.max(floor) } else { f64::NAN };
        (bin.hz, amplitude)
    }))
}

pub(super) fn record(diagnosis: &Diagnosis) -> Figure {
    let channel = diagnosis.channels.decisive();
    let growth = diagnosis.growth.as_ref();
    let against_time =
        |name: &str| Panel::new(Axis::linear("Time [s]"), Axis::linear(words::heading(name, channel.unit_symbol())));

    let samples = against_time(&channel.name)
        .layer(Layer::line(diagnosis.excerpt.points()).thin().series(0))
        .layers(growth.and_then(onset_rule));
    let Some(envelope) = channel.detection.peak().and_then(|peak| peak.envelope.as_ref()) else {
        return Figure::new("record", "The record that was judged.").panel(samples);
    };
    let start = diagnosis.excerpt.start;
    let amplitudes = envelope.points().map(|(elapsed, amplitude)| (start + elapsed.seconds(), amplitude));
    let amplitude = against_time("Amplitude")
        .layer(Layer::horizontal_rule(0.0).neutral().thin())
        .layer(Layer::line(amplitudes).series(0))
        .layers(growth.and_then(threshold_rule))
        .layers(growth.and_then(onset_rule));
    let caption = "The record, and below it the amplitude at the peak's frequency alone. Chatter grows and then holds; \
        its onset, if there is one, is where it rises through the threshold.";
    Figure::new("record", caption).columns(1).shared_x().panel(samples).panel(amplitude)
}

fn threshold_rule(growth: &Growth) -> Option<Layer> {
    Some(Layer::horizontal_rule(growth.threshold?).ink().dashed().label("threshold"))
}

fn onset_rule(growth: &Growth) -> Option<Layer> {
    let Beginning::At(crossing) = &growth.beginning else { return None };
    Some(Layer::vertical_rule(crossing.seconds).alert().label("onset"))
}
