//! The verdict in words and numbers.

use cavaco_chatter::detection::{Detection, Doubt, Verdict};
use cavaco_report::{Table, row};

use super::{Detect, Judged};
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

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

pub(super) fn verdict(context: &mut Unsplit, options: &Detect, judged: &Judged) {
    let (found, unit) = (&judged.found, judged.unit());
    context.verdict("verdict", word(found.verdict()));
    context.verdict("channel", judged.channel.name.as_str());
    context.headline("speed", "rpm", found.speed().rpm());
    context.quantity("tooth_passing_frequency", "Hz", found.speed().rpm() / 60.0 * f64::from(options.teeth));
    context.quantity("forced_amplitude", unit, found.forced_amplitude());
    context.quantity("threshold.chatter", "", Detection::CHATTER_STRENGTH);
    context.quantity("threshold.inconclusive", "", Detection::DOUBTFUL_STRENGTH);
    context.quantity("threshold.prominence", "", Detection::PROMINENCE);
    let [chatter, doubtful] = [Detection::CHATTER_STRENGTH, Detection::DOUBTFUL_STRENGTH].map(words::percent);
    let mut seen = String::new();
    if let Some(peak) = found.peak() {
        let name = if found.verdict() == Verdict::Chatter { "chatter" } else { "suspect" };
        context.headline(format!("{name}.frequency"), "Hz", peak.frequency.hz());
        context.headline(format!("{name}.strength"), "", peak.strength);
        context.quantity(format!("{name}.amplitude"), unit, peak.amplitude);
        context.verdict(format!("{name}.kind"), if peak.doubles_period { "flip" } else { "hopf" });
        let (amplitude, strength) = (words::amount(peak.amplitude, unit), words::percent(peak.strength));
        seen = format!(" at {}, with an amplitude of {amplitude}: {strength} of the forced vibration", peak.frequency);
    }
    match found.verdict() {
        Verdict::Chatter => context.finding(format!("The cut chatters{seen} (the threshold is {chatter}).")),
        Verdict::Stable => context.finding(format!(
            "The cut is stable: no narrow, lasting peak between the spindle harmonics reaches {doubtful} of the greatest."
        )),
        Verdict::Inconclusive(doubt) => {
            let peak = if seen.is_empty() { seen } else { format!(" There is a peak{seen}.") };
            context.finding(format!("The record is inconclusive.{peak}"));
            let (cause, remedy) = explain(doubt);
            context.warn(WarningKind::Inconclusive, "chatter is neither shown nor ruled out", cause, remedy);
        }
    }
    if found.peak().is_some_and(|peak| peak.doubles_period) {
        context.finding("That is an odd multiple of half the tooth-passing frequency, as in period doubling.");
    }
    if options.teeth.is_multiple_of(2) && found.verdict() != Verdict::Chatter {
        context.finding(
            "With an even number of teeth, period doubling falls on spindle harmonics, and one record cannot tell it \
             from runout. Other chatter is not affected.",
        );
    }
    if !found.hum().is_empty() {
        context.finding(format!("A level tone at {} was set aside as mains hum.", words::list(found.hum())));
    }
    if found.is_speed_known() && options.speed_tolerance > 0.0 {
        context.finding(format!(
            "The harmonics put the spindle at {}; it was set to {}.",
            found.speed(),
            options.speed
        ));
    } else if !found.is_speed_known() && found.verdict() != Verdict::Inconclusive(Doubt::Speed) {
        context.warn(
            WarningKind::Assumption,
            "the speed is taken as given",
            "the record shows no spindle harmonics to refine it from, as is common in turning",
            "check the speed with a tachometer, and that the record holds a cut",
        );
    }
}

pub(super) fn channels(context: &mut Unsplit, all: &[Judged], decisive: &Judged) {
    if all.len() < 2 {
        return;
    }
    let name = &decisive.channel.name;
    context.finding(if all.iter().all(|it| it.found.verdict() == Verdict::Stable) {
        format!("Every channel is stable; {name} is shown.")
    } else {
        format!("Of {} channels, {name} decides: it has the worst verdict, and the strongest peak of those.", all.len())
    });
    let columns = ["channel", "verdict", "speed [rpm]", "peak [Hz]", "strength"];
    let mut table = Table::new("channels", "Each channel", columns);
    for Judged { channel, number, found, .. } in all {
        context.verdict(format!("channel.{number}.verdict"), word(found.verdict()));
        let (hz, strength) = found.peak().map(|peak| (peak.frequency.hz(), peak.strength)).unzip();
        table.push(row![channel.name.as_str(), word(found.verdict()), found.speed().rpm(), hz, strength]);
    }
    context.show(table, Prominence::Summary);
}

pub(super) fn speeds(context: &mut Unsplit, options: &Detect, judged: &Judged) {
    let speeds = judged.found.speeds_to_try(options.max_spindle_speed);
    let Some((_, nearest)) = speeds.first() else { return };
    context.finding(format!("Try {nearest} next: it puts a tooth-passing harmonic on the chatter frequency."));
    let mut table =
        Table::new("speeds", "Speeds to try, nearest first", ["speed [rpm]", "waves per tooth", "change [%]"]);
    for (position, &(waves, speed)) in speeds.iter().enumerate() {
        context.quantity(format!("try.{}.speed", position + 1), "rpm", speed.rpm());
        table.push(row![speed.rpm(), waves as usize, 100.0 * (speed.rpm() / judged.found.speed().rpm() - 1.0)]);
    }
    let note =
        "N = 60·fc/(z·k). These are true speeds. Fewer waves give a wider stable pocket; record again after a change.";
    context.show(table.with_note(note), Prominence::Summary);
}
