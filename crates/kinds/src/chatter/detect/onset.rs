//! When the chatter began, and at what depth.

use std::f64::consts::TAU;

use cavaco_chatter::detection::{Onset, Verdict};
use cavaco_io::Signal;
use cavaco_units::{Measure, Unit};

use super::{Detect, Judged};
use cavaco_analysis::Unsplit;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

/// The amplitude at which Artioli's cutting test stops, in µm.
const ARTIOLI: f64 = 6.0;

/// The threshold in the channel's unit, and the time in seconds at which it was crossed.
#[derive(Clone, Copy)]
pub(super) struct Crossing {
    pub(super) threshold: f64,
    pub(super) time: Option<f64>,
}

/// The µm of displacement in one unit of a motion at `hz`: x = v/ω = a/ω².
fn micrometres_per_unit(unit: &Unit, hz: f64) -> Option<f64> {
    let scale = |(si, power)| Some(1e6 * unit.convert(1.0, &Unit::or_label(si)).ok()? / (TAU * hz).powi(power));
    [("m", 0), ("m/s", 1), ("m/s^2", 2)].into_iter().find_map(scale)
}

fn in_channel_unit(given: &Measure, judged: &Judged, scale: Option<f64>) -> Result<f64> {
    let Some(unit) = given.unit() else { return Ok(given.value()) };
    let direct = judged.channel.unit.as_ref().and_then(|target| given.value_in(target).ok());
    direct.or_else(|| Some(given.value_in(&Unit::or_label("µm")).ok()? / scale?)).ok_or_else(|| {
        let channel = words::heading(&judged.channel.name, judged.unit());
        let remedy = "give a bare number in the channel's unit, or choose the channel with --channel";
        Error::new(format!("a threshold in {} does not suit {channel}", unit.symbol()), remedy)
    })
}

pub(super) fn report(
    context: &mut Unsplit,
    options: &Detect,
    judged: &Judged,
    signal: &Signal,
) -> Result<Option<Crossing>> {
    let peak = judged.found.peak().filter(|_| judged.found.verdict() == Verdict::Chatter);
    let Some((peak, envelope)) = peak.and_then(|peak| Some((peak, peak.envelope.as_ref()?))) else {
        if options.taper.is_some() {
            context.finding("No chatter was established, so the taper gives no limit depth.");
        }
        return Ok(None);
    };
    let scale = judged.channel.unit.as_ref().and_then(|unit| micrometres_per_unit(unit, peak.frequency.hz()));
    context.quantity("chatter.displacement", "µm", scale.map(|scale| scale * envelope.greatest()));
    let (threshold, criterion, source) = match (&options.threshold, scale) {
        (Some(given), _) => (Some(in_channel_unit(given, judged, scale)?), "given", "the given threshold"),
        (None, Some(scale)) => (Some(ARTIOLI / scale), "artioli", "Artioli's 6 µm"),
        (None, None) => (envelope.rise_threshold(), "rise", "a clear rise over the stable level"),
    };
    context.verdict("onset.criterion", criterion);
    context.quantity("onset.threshold", judged.unit(), threshold);
    let level = match threshold {
        Some(value) if criterion != "artioli" || judged.unit() != "µm" => {
            format!("{source} ({})", words::amount(value, judged.unit()))
        }
        _ => source.to_owned(),
    };
    let mut time = None;
    match threshold.map_or(Onset::Before, |threshold| envelope.onset(threshold)) {
        Onset::Before => context.finding("The chatter is there from the start, so the record shows no onset."),
        Onset::Never => context.finding(format!("Its amplitude stays below {level}; --threshold sets another level.")),
        Onset::At(elapsed) => {
            let at = *time.insert(judged.start + elapsed.seconds());
            context.headline("onset.time", "s", at);
            context.quantity("onset.resolution", "s", envelope.window().seconds() / 2.0);
            let depth = depth(context, options, signal, at);
            context.headline("onset.depth", "mm", depth);
            let place = depth.map(|mm| format!(", at a depth of {}", words::amount(mm, "mm"))).unwrap_or_default();
            context.finding(format!("Its amplitude reaches {level} at {}{place}.", words::amount(at, "s")));
            if depth.is_some() {
                context.paragraph("Chatter takes time to grow, so the limit lies below the depth at onset: the more so, the steeper the taper.");
            }
        }
    }
    Ok(threshold.map(|threshold| Crossing { threshold, time }))
}

/// In mm, on a taper that deepens evenly with time.
fn depth(context: &mut Unsplit, options: &Detect, signal: &Signal, time: f64) -> Option<f64> {
    let taper = options.taper?;
    let whole = (signal.start, signal.time(signal.sample_count() - 1));
    let (from, to) = options.taper_times.map_or(whole, |it| (it.low, it.high));
    if !(from..=to).contains(&time) {
        context.warn(
            WarningKind::NotComputed,
            "the depth at onset is left out",
            "the onset lies outside the taper's times",
            "check --taper-times against the record",
        );
        return None;
    }
    Some(taper.low.mm() + (taper.high.mm() - taper.low.mm()) * (time - from) / (to - from))
}
