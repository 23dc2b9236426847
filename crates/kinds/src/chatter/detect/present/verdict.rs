//! The verdict in words and numbers.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_chatter::detection::{Detection, Doubt, Peak, Verdict};
use cavaco_report::{Table, row};

use crate::chatter::detect::compute::Diagnosis;
use crate::chatter::detect::compute::channels::JudgedChannel;
use crate::chatter::detect::options::Detect;

pub(super) fn verdict(channel: &JudgedChannel, options: &Detect, record: &mut Record) {
    quantities(channel, record);
    conclusion(channel, record);
    remarks(&channel.detection, options, record);
    true_speed(&channel.detection, options, record);
}

fn quantities(channel: &JudgedChannel, record: &mut Record) {
    let detection = &channel.detection;
    record.verdict("verdict", word(detection.verdict()));
    record.verdict("channel", channel.name.as_str());
    record.headline("speed", "rpm", detection.speed().rpm());
    record.quantity("tooth_passing_frequency", "Hz", detection.tooth_passing_frequency().hz());
    record.quantity("forced_amplitude", channel.unit_symbol(), detection.forced_amplitude());
    record.quantity("threshold.chatter", "", Detection::CHATTER_STRENGTH);
    record.quantity("threshold.inconclusive", "", Detection::DOUBTFUL_STRENGTH);
    record.quantity("threshold.prominence", "", Detection::PROMINENCE);
    if let Some(peak) = detection.peak() {
        // A doubtful peak goes under a name of its own, so that no reader takes it for chatter.
        let name = if detection.verdict() == Verdict::Chatter { "chatter" } else { "suspect" };
        record.headline(format!("{name}.frequency"), "Hz", peak.frequency.hz());
        record.headline(format!("{name}.strength"), "", peak.strength);
        record.quantity(format!("{name}.amplitude"), channel.unit_symbol(), peak.amplitude);
        record.verdict(format!("{name}.kind"), if peak.doubles_period { "flip" } else { "hopf" });
    }
}

fn conclusion(channel: &JudgedChannel, record: &mut Record) {
    let peak = channel.detection.peak().map(|peak| peak_in_words(peak, channel.unit_symbol()));
    match channel.detection.verdict() {
        Verdict::Chatter => {
            let threshold = words::percent(Detection::CHATTER_STRENGTH);
            record.finding(format!("The cut chatters{} (the threshold is {threshold}).", peak.unwrap_or_default()));
        }
        Verdict::Stable => {
            let doubtful = words::percent(Detection::DOUBTFUL_STRENGTH);
            record.finding(format!(
                "The cut is stable: no narrow, lasting peak between the spindle harmonics reaches {doubtful} of the greatest."
            ));
        }
        Verdict::Inconclusive(doubt) => {
            let suspect = peak.map(|peak| format!(" There is a peak{peak}.")).unwrap_or_default();
            record.finding(format!("The record is inconclusive.{suspect}"));
            let (cause, remedy) = explain(doubt);
            record.warn(WarningKind::Inconclusive, "chatter is neither shown nor ruled out", cause, remedy);
        }
    }
}

/// The end of a sentence, with the space before it.
fn peak_in_words(peak: &Peak, unit: &str) -> String {
    let amplitude = words::amount(peak.amplitude, unit);
    let strength = words::percent(peak.strength);
    format!(" at {}, with an amplitude of {amplitude}: {strength} of the forced vibration", peak.frequency)
}

fn remarks(detection: &Detection, options: &Detect, record: &mut Record) {
    if detection.peak().is_some_and(|peak| peak.doubles_period) {
        record.finding("That is an odd multiple of half the tooth-passing frequency, as in period doubling.");
    }
    if options.teeth.is_multiple_of(2) && detection.verdict() != Verdict::Chatter {
        record.finding(
            "With an even number of teeth, period doubling falls on spindle harmonics, and one record cannot tell it \
             from runout. Other chatter is not affected.",
        );
    }
    if !detection.hum().is_empty() {
        record.finding(format!("A level tone at {} was set aside as mains hum.", words::list(detection.hum())));
    }
}

fn true_speed(detection: &Detection, options: &Detect, record: &mut Record) {
    if detection.is_speed_known() {
        // Without a tolerance the speed was taken as exact, and not sought.
        if options.speed_tolerance > 0.0 {
            let found = detection.speed();
            record.finding(format!("The harmonics put the spindle at {found}; it was set to {}.", options.speed));
        }
    } else if detection.verdict() != Verdict::Inconclusive(Doubt::Speed) {
        record.warn(
            WarningKind::Assumption,
            "the speed is taken as given",
            "the record shows no spindle harmonics to refine it from, as is common in turning",
            "check the speed with a tachometer, and that the record holds a cut",
        );
    }
}

/// Each channel's verdict, if there are several.
pub(super) fn channels(diagnosis: &Diagnosis, record: &mut Record) {
    let judged = &diagnosis.channels.judged;
    if judged.len() < 2 {
        return;
    }
    let name = &diagnosis.channels.decisive().name;
    if judged.iter().all(|channel| channel.detection.verdict() == Verdict::Stable) {
        record.finding(format!("Every channel is stable; {name} is shown."));
    } else {
        let count = judged.len();
        record.finding(format!(
            "Of {count} channels, {name} decides: it has the worst verdict, and the strongest peak of those."
        ));
    }
    let columns = ["channel", "verdict", "speed [rpm]", "peak [Hz]", "strength"];
    let mut table = Table::new("channels", "Each channel", columns);
    for JudgedChannel { name, position, detection, .. } in judged {
        let verdict = word(detection.verdict());
        let hz = detection.peak().map(|peak| peak.frequency.hz());
        let strength = detection.peak().map(|peak| peak.strength);
        record.verdict(format!("channel.{}.verdict", position + 1), verdict);
        table.push(row![name.as_str(), verdict, detection.speed().rpm(), hz, strength]);
    }
    record.show(table, Prominence::Summary);
}

fn word(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Chatter => "chatter",
        Verdict::Stable => "stable",
        Verdict::Inconclusive(_) => "inconclusive",
    }
}

/// The cause and the remedy.
fn explain(doubt: Doubt) -> (&'static str, &'static str) {
    match doubt {
        Doubt::Weak => ("the peak lasts, but is weak beside the harmonics", "cut a little deeper: chatter would grow"),
        Doubt::OnHarmonic => (
            "a spindle harmonic that the teeth do not drive is strong: runout, or chatter that falls on it",
            "check --teeth, then repeat at half the depth: runout scales with the depth, and chatter vanishes",
        ),
        Doubt::Alias => (
            "the peak lies where a tooth-passing harmonic above half the sample rate would fold",
            "sample faster, or filter before sampling",
        ),
        Doubt::Hum => (
            "a level tone lies on a multiple of the mains frequency: hum, or chatter that happens to fall there",
            "start the record before the cut: hum is there already",
        ),
        Doubt::Speed => (
            "no spindle harmonics were found near the given speed, so they cannot be set aside",
            "check --speed and --teeth and that the record holds a cut, or widen --speed-tolerance",
        ),
        _ => (
            "the peak fades or is brief, like a resonance driven by noise, a slow transient or a cut near its limit",
            "record a longer cut, or choose a steady part with --window",
        ),
    }
}
