//! The options of `detect`.

use cavaco_analysis::flags::{Span, fraction, seconds_span};
use cavaco_analysis::{Error, Result};
use cavaco_units::{Frequency, Length, Measure, SpindleSpeed};
use clap::Args;

#[derive(Args)]
pub(crate) struct Detect {
    /// Spindle speed as set (rpm)
    #[arg(long, value_name = "SPEED")]
    pub(crate) speed: SpindleSpeed,
    /// Number of teeth; 1 for turning
    #[arg(long, value_name = "COUNT")]
    pub(crate) teeth: u32,
    /// How far the true speed may be from the set one, up to 10%; 0 takes it as exact
    #[arg(long, value_name = "FRACTION", default_value = "3%", value_parser = fraction)]
    pub(crate) speed_tolerance: f64,
    /// Channels to judge; without it, each one
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(crate) channel: Vec<String>,
    /// Column of times (s), if it is not found
    #[arg(long, value_name = "COLUMN")]
    pub(crate) time: Option<String>,
    /// Samples per second, in place of the file's times (Hz)
    #[arg(long, value_name = "RATE")]
    pub(crate) sample_rate: Option<Frequency>,
    /// Part of the record to judge, as in 3.5..10 (s)
    #[arg(long, value_name = "FROM..TO", value_parser = seconds_span, allow_hyphen_values = true)]
    pub(crate) window: Option<Span<f64>>,
    /// Chatter amplitude that marks the onset, as in 6um or 20N; a bare number is in the channel's unit. Without it,
    /// 6 µm for a record of motion, or else a rise over the stable level
    #[arg(long, value_name = "AMPLITUDE")]
    pub(crate) threshold: Option<Measure>,
    /// Depths at the start and end of a tapered cut, as in 0.2..3 (mm)
    #[arg(long, value_name = "FROM..TO")]
    pub(crate) taper: Option<Span<Length>>,
    /// Times at which the taper has those depths (s); without it, the ends of the whole record
    #[arg(long, value_name = "FROM..TO", requires = "taper", value_parser = seconds_span, allow_hyphen_values = true)]
    pub(crate) taper_times: Option<Span<f64>>,
    /// Highest spindle speed to suggest (rpm)
    #[arg(long, value_name = "SPEED")]
    pub(crate) max_spindle_speed: Option<SpindleSpeed>,
}

impl Detect {
    pub(crate) fn check(&self) -> Result<()> {
        let refuse = |cause: &str, example: &str| Err(Error::new(cause, format!("give it as in {example}")));
        if self.threshold.as_ref().is_some_and(|threshold| threshold.value() <= 0.0) {
            return refuse("--threshold must be above zero", "6um");
        }
        if self.max_spindle_speed.is_some_and(|speed| speed.rpm() <= 0.0) {
            return refuse("--max-spindle-speed must be above zero", "8000rpm");
        }
        if self.taper.is_some_and(|taper| taper.low.mm() < 0.0) {
            return refuse("--taper cannot start below zero", "0.2..3mm");
        }
        Ok(())
    }
}
