//! From a recorded cut to a verdict, an onset and speeds to try.

pub(super) mod channels;
pub(super) mod onset;

use std::ops::Range;

use cavaco_analysis::flags::Span;
use cavaco_analysis::{Context, Error, Result, words};
use cavaco_chatter::detection::Spindle;
use cavaco_io::{Signal, SignalOptions};
use cavaco_units::{Frequency, SpindleSpeed};

use super::options::Detect;
use channels::Channels;
use onset::Growth;

pub(crate) struct Diagnosis {
    pub(crate) channels: Channels,
    /// What was judged of the decisive channel.
    pub(crate) excerpt: Excerpt,
    /// `None` unless chatter was established, off the harmonics.
    pub(crate) growth: Option<Growth>,
    /// Each with its waves per tooth, the nearest first.
    pub(crate) speeds_to_try: Vec<(u32, SpindleSpeed)>,
}

/// The samples of one channel inside the window.
pub(crate) struct Excerpt {
    /// The time of the first, in seconds on the record's own clock.
    pub(crate) start: f64,
    sample_rate: Frequency,
    samples: Vec<f64>,
}

impl Excerpt {
    /// Takes the samples without copying them, since a record may hold many millions.
    fn new(mut signal: Signal, channel: usize, window: Range<usize>) -> Self {
        let start = signal.time(window.start);
        let mut samples = signal.channels.swap_remove(channel).values;
        samples.truncate(window.end);
        samples.drain(..window.start);
        Self { start, sample_rate: Frequency::from_hz(signal.sample_rate), samples }
    }

    /// Each sample's time in seconds, and its value.
    pub(crate) fn points(&self) -> impl Iterator<Item = (f64, f64)> {
        let time = |position: usize| self.start + position as f64 / self.sample_rate.hz();
        self.samples.iter().enumerate().map(move |(position, &value)| (time(position), value))
    }
}

pub(super) fn diagnose(options: &Detect, context: &mut Context) -> Result<Diagnosis> {
    let spindle = Spindle::new(options.speed, options.teeth, options.speed_tolerance)?;
    options.check()?;
    let signal = read(options, context)?;
    let window = samples_within(options.window, &signal)?;
    let channels = Channels::judge(&signal, window.clone(), &spindle)?;

    let decisive = channels.decisive();
    let growth = Growth::new(decisive, signal.time(window.start), ends(&signal), options)?;
    let speeds_to_try = decisive.detection.speeds_to_try(options.max_spindle_speed);
    let excerpt = Excerpt::new(signal, decisive.position, window);
    Ok(Diagnosis { channels, excerpt, growth, speeds_to_try })
}

fn read(options: &Detect, context: &mut Context) -> Result<Signal> {
    let table = context.table()?;
    let mut wanted = SignalOptions::default();
    for name in &options.channel {
        wanted = wanted.channel(name);
    }
    wanted.time.clone_from(&options.time);
    wanted.sample_rate = options.sample_rate.map(Frequency::hz);
    let signal = table.signal(&wanted)?;
    context.record_input(table.reading(), &signal.cautions);
    Ok(signal)
}

/// The times of the first and the last sample, in seconds.
fn ends(signal: &Signal) -> Span<f64> {
    Span { low: signal.start, high: signal.time(signal.sample_count() - 1) }
}

/// The positions of the samples in a window of seconds; without one, all.
fn samples_within(window: Option<Span<f64>>, signal: &Signal) -> Result<Range<usize>> {
    let count = signal.sample_count();
    // The cast turns a time before the record into its start.
    let position = |time: f64| (((time - signal.start) * signal.sample_rate).round() as usize).min(count);
    let samples = match window {
        Some(window) => position(window.low)..position(window.high),
        None => 0..count,
    };
    if samples.is_empty() {
        let whole = ends(signal);
        let remedy = format!("choose one from {} to {} s", words::number(whole.low), words::number(whole.high));
        return Err(Error::new("the window holds no samples", remedy));
    }
    Ok(samples)
}
