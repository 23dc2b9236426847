//! When the chatter began, and at what depth.

use cavaco_analysis::flags::Span;
use cavaco_analysis::{Error, Result, words};
use cavaco_chatter::detection::{ARTIOLI_MICROMETRES, Onset, Verdict};
use cavaco_units::{Length, Measure, Time, Unit};

use super::channels::JudgedChannel;
use crate::chatter::detect::options::Detect;

/// How the chatter's amplitude grew.
pub(crate) struct Growth {
    /// The greatest amplitude in µm, if the channel measures a motion.
    pub(crate) displacement: Option<f64>,
    pub(crate) criterion: Criterion,
    /// In the channel's unit. `None` if the amplitude never rises clearly over its first level.
    pub(crate) threshold: Option<f64>,
    pub(crate) beginning: Beginning,
}

/// Where the threshold comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Criterion {
    Given,
    Artioli,
    /// A rise over the stable level.
    Rise,
}

pub(crate) enum Beginning {
    BeforeTheRecord,
    BelowThreshold,
    At(Crossing),
}

/// The amplitude rises through the threshold.
pub(crate) struct Crossing {
    /// On the record's own clock.
    pub(crate) seconds: f64,
    /// Half of the window over which the amplitude is taken.
    pub(crate) resolution: Time,
    pub(crate) depth: Depth,
}

pub(crate) enum Depth {
    NotTapered,
    OutsideTaper,
    OnTaper(Length),
}

impl Growth {
    /// `start` is the time of the first sample judged, and `whole` spans the record; both are in seconds.
    pub(super) fn new(channel: &JudgedChannel, start: f64, whole: Span<f64>, options: &Detect) -> Result<Option<Self>> {
        let detection = &channel.detection;
        let Some(peak) = detection.peak().filter(|_| detection.verdict() == Verdict::Chatter) else { return Ok(None) };
        let Some(envelope) = &peak.envelope else { return Ok(None) };

        let micrometres_per_unit = channel.unit.as_ref().and_then(|unit| peak.micrometres_per(unit));
        let (criterion, threshold) = match (&options.threshold, micrometres_per_unit) {
            (Some(given), _) => (Criterion::Given, Some(in_channel_unit(given, channel, micrometres_per_unit)?)),
            (None, Some(scale)) => (Criterion::Artioli, Some(ARTIOLI_MICROMETRES / scale)),
            (None, None) => (Criterion::Rise, envelope.rise_threshold()),
        };
        // Chatter that never rises was there all along.
        let onset = threshold.map_or(Onset::Before, |threshold| envelope.onset(threshold));
        let beginning = match onset {
            Onset::Before => Beginning::BeforeTheRecord,
            Onset::Never => Beginning::BelowThreshold,
            Onset::At(elapsed) => {
                let seconds = start + elapsed.seconds();
                let resolution = Time::from_minutes(envelope.window().minutes() / 2.0);
                let depth = depth_at(seconds, options.taper, options.taper_times.unwrap_or(whole));
                Beginning::At(Crossing { seconds, resolution, depth })
            }
        };
        let displacement = micrometres_per_unit.map(|scale| scale * envelope.greatest());
        Ok(Some(Self { displacement, criterion, threshold, beginning }))
    }
}

fn in_channel_unit(given: &Measure, channel: &JudgedChannel, micrometres_per_unit: Option<f64>) -> Result<f64> {
    let Some(given_unit) = given.unit() else { return Ok(given.value()) };
    if let Some(unit) = &channel.unit
        && let Ok(value) = given.value_in(unit)
    {
        return Ok(value);
    }
    // A displacement suits a velocity or an acceleration too, at the chatter's frequency.
    if let Some(scale) = micrometres_per_unit
        && let Ok(micrometres) = given.value_in(&Unit::or_label("µm"))
    {
        return Ok(micrometres / scale);
    }
    let heading = words::heading(&channel.name, channel.unit_symbol());
    let remedy = "give a bare number in the channel's unit, or choose the channel with --channel";
    Err(Error::new(format!("a threshold in {} does not suit {heading}", given_unit.symbol()), remedy))
}

/// On a taper that deepens evenly over `times`, in seconds.
fn depth_at(seconds: f64, taper: Option<Span<Length>>, times: Span<f64>) -> Depth {
    let Some(taper) = taper else { return Depth::NotTapered };
    if !(times.low..=times.high).contains(&seconds) {
        return Depth::OutsideTaper;
    }
    let whole_rise = taper.high.mm() - taper.low.mm();
    let rise = whole_rise * (seconds - times.low) / (times.high - times.low);
    Depth::OnTaper(Length::from_mm(taper.low.mm() + rise))
}
