//! `detect`: whether a recorded cut chatters, since when, and what speed to try next.

mod figures;
mod onset;
mod report;

use cavaco_chatter::detection::{Detection, DetectionError, Doubt, Spindle, Verdict};
use cavaco_io::{Channel, Signal, SignalOptions};
use cavaco_units::{Frequency, Length, Measure, SpindleSpeed, Unit};
use clap::Args;

use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::flags::{Span, fraction, seconds_span};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

#[derive(Args)]
pub(super) struct Detect {
    /// Spindle speed as set (rpm)
    #[arg(long, value_name = "SPEED")]
    speed: SpindleSpeed,
    /// Number of teeth; 1 for turning
    #[arg(long, value_name = "COUNT")]
    teeth: u32,
    /// How far the true speed may be from the set one, up to 10%; 0 takes it as exact
    #[arg(long, value_name = "FRACTION", default_value = "3%", value_parser = fraction)]
    speed_tolerance: f64,
    /// Channels to judge; without it, each one
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    channel: Vec<String>,
    /// Column of times (s), if it is not found
    #[arg(long, value_name = "COLUMN")]
    time: Option<String>,
    /// Samples per second, in place of the file's times (Hz)
    #[arg(long, value_name = "RATE")]
    sample_rate: Option<Frequency>,
    /// Part of the record to judge, as in 3.5..10 (s)
    #[arg(long, value_name = "FROM..TO", value_parser = seconds_span, allow_hyphen_values = true)]
    window: Option<Span<f64>>,
    /// Chatter amplitude that marks the onset, as in 6um or 20N; a bare number is in the channel's unit. Without it,
    /// 6 µm for a record of motion, or else a rise over the stable level
    #[arg(long, value_name = "AMPLITUDE")]
    threshold: Option<Measure>,
    /// Depths at the start and end of a tapered cut, as in 0.2..3 (mm)
    #[arg(long, value_name = "FROM..TO")]
    taper: Option<Span<Length>>,
    /// Times at which the taper has those depths (s); without it, the ends of the whole record
    #[arg(long, value_name = "FROM..TO", requires = "taper", value_parser = seconds_span, allow_hyphen_values = true)]
    taper_times: Option<Span<f64>>,
    /// Highest spindle speed to suggest (rpm)
    #[arg(long, value_name = "SPEED")]
    max_spindle_speed: Option<SpindleSpeed>,
}

/// One channel inside the window, and what it shows.
struct Judged<'a> {
    channel: &'a Channel,
    /// Its position among the channels, from 1.
    number: usize,
    samples: &'a [f64],
    /// The time of the first of them, in seconds.
    start: f64,
    found: Detection,
}

impl Judged<'_> {
    fn unit(&self) -> &str {
        self.channel.unit.as_ref().map_or("", Unit::symbol)
    }

    /// The worst verdict decides, then the strongest peak. A channel that does not see the cut comes last.
    fn rank(&self) -> (u8, f64) {
        let gravity = match self.found.verdict() {
            Verdict::Chatter => 4,
            Verdict::Inconclusive(Doubt::Speed) if self.found.peak().is_none() => 0,
            Verdict::Inconclusive(Doubt::Speed) => 1,
            Verdict::Inconclusive(_) => 3,
            Verdict::Stable => 2,
        };
        (gravity, self.found.peak().map_or(0.0, |peak| peak.strength))
    }
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Detect>();

impl UnsplitKind for Detect {
    const NAME: &'static str = "detect";
    const ABOUT: &'static str = "Find chatter in a record of sound, force or motion, and speeds to try next";
    const EXAMPLE: &'static str =
        "cavaco detect data/synthetic-chatter/taper.csv --speed 3000rpm --teeth 3 --taper 0.5..6 --synthetic";
    const FIGURES: &'static [&'static str] = &["spectrum", "record"];

    fn title(&self) -> String {
        "Chatter in a recorded cut".to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let spindle = Spindle::new(self.speed, self.teeth, self.speed_tolerance)?;
        self.check()?;
        let table = context.table()?;
        let mut wanted = self.channel.iter().fold(SignalOptions::default(), |wanted, name| wanted.channel(name));
        (wanted.time, wanted.sample_rate) = (self.time.clone(), self.sample_rate.map(Frequency::hz));
        let signal = table.signal(&wanted)?;
        context.record_input(table.reading(), &signal.cautions);
        let all = self.judge(context, &signal, &spindle)?;
        let decisive = all.iter().reduce(|best, it| if it.rank() > best.rank() { it } else { best });
        let decisive = decisive.ok_or(DetectionError::Constant)?;
        report::verdict(context, self, decisive);
        report::channels(context, &all, decisive);
        let crossing = onset::report(context, self, decisive, &signal)?;
        report::speeds(context, self, decisive);
        context.figure(figures::spectrum(decisive));
        context.figure(figures::record(decisive, signal.sample_rate, crossing));
        context.method(format!(
            "The speed is refined within {} from the comb of its harmonics, which are all set aside. In frames of up \
             to 32 revolutions, chatter is a line between them that is {} times the spectrum around it, at least {} of \
             the greatest harmonic, and grows or holds. From {} it is inconclusive. The thresholds are conventions: \
             any strong, steady tone from another source passes them too, so confirm on the machined surface.",
            words::percent(self.speed_tolerance),
            Detection::PROMINENCE,
            words::percent(Detection::CHATTER_STRENGTH),
            words::percent(Detection::DOUBTFUL_STRENGTH),
        ));
        Ok(())
    }
}

impl Detect {
    fn check(&self) -> Result<()> {
        let faults = [
            (self.threshold.as_ref().is_some_and(|it| it.value() <= 0.0), "--threshold must be above zero", "6um"),
            (
                self.max_spindle_speed.is_some_and(|it| it.rpm() <= 0.0),
                "--max-spindle-speed must be above zero",
                "8000rpm",
            ),
            (self.taper.is_some_and(|it| it.low.mm() < 0.0), "--taper cannot start below zero", "0.2..3mm"),
        ];
        let fault = faults.into_iter().find(|fault| fault.0);
        fault.map_or(Ok(()), |(_, cause, example)| Err(Error::new(cause, format!("give it as in {example}"))))
    }

    /// A dead channel among live ones is left out with a warning.
    fn judge<'a>(&self, context: &mut Unsplit, signal: &'a Signal, spindle: &Spindle) -> Result<Vec<Judged<'a>>> {
        let count = signal.sample_count();
        let position = |time: f64| (((time - signal.start) * signal.sample_rate).round() as usize).min(count);
        let (from, to) = self.window.map_or((0, count), |it| (position(it.low), position(it.high)));
        if from == to {
            let [first, last] = [0, count - 1].map(|end| words::number(signal.time(end)));
            return Err(Error::new("the window holds no samples", format!("choose one from {first} to {last} s")));
        }
        let mut all = Vec::new();
        for (position, channel) in signal.channels.iter().enumerate() {
            let samples = &channel.values[from..to];
            match Detection::new(samples, Frequency::from_hz(signal.sample_rate), spindle) {
                Err(error @ DetectionError::Constant) => context.warn(
                    WarningKind::DoubtfulRecord,
                    format!("channel {} is left out", channel.name),
                    error.to_string(),
                    error.remedy(),
                ),
                found => {
                    all.push(Judged {
                        channel,
                        number: position + 1,
                        samples,
                        start: signal.time(from),
                        found: found?,
                    });
                }
            }
        }
        Ok(all)
    }
}
