//! The options of `modal`.

use std::path::PathBuf;

use cavaco_analysis::flags::{Span, record_time};
use cavaco_units::{Angle, Frequency, Time};
use clap::Args;

use crate::chatter::response::options::ResponseFlags;

#[derive(Args)]
pub(crate) struct Modal {
    /// Frequencies to fit, as in 500..3500 (Hz); without it, those around the clear peaks
    #[arg(long, value_name = "LOW..HIGH")]
    pub(crate) band: Option<Span<Frequency>>,
    /// Number of modes; without it, as many as the data support
    #[arg(long, value_name = "COUNT")]
    pub(crate) modes: Option<usize>,
    /// Further files: more hammer records to average, or the second and third direction
    #[arg(long, value_name = "FILE", value_delimiter = ',')]
    pub(crate) with: Vec<PathBuf>,
    /// The three files are direct receptances in one plane, at these angles from the surface normal (deg)
    #[arg(long, value_name = "ANGLE", value_delimiter = ',', allow_hyphen_values = true)]
    pub(crate) angles: Vec<Angle>,
    /// The three files are direct receptances along orthogonal axes u, v and w
    #[arg(long, conflicts_with = "angles")]
    pub(crate) orthogonal: bool,
    /// Time constant of the exponential window (s), as in 0.1: the one to apply to hammer records, or the one that a
    /// receptance was measured with. Its damping is removed
    #[arg(long, value_name = "TIME", value_parser = record_time)]
    pub(crate) exponential_window: Option<Time>,
    #[command(flatten)]
    pub(crate) columns: Columns,
}

#[derive(Args, Default)]
#[command(next_help_heading = "What the files hold")]
pub(crate) struct Columns {
    #[command(flatten)]
    pub(crate) flags: ResponseFlags,
    /// Column of a hammer record's force (N)
    #[arg(long, value_name = "COLUMN")]
    pub(crate) force: Option<String>,
    /// Column of a hammer record's response (m/s²)
    #[arg(long, value_name = "COLUMN")]
    pub(crate) response: Option<String>,
    /// Column of a hammer record's times (s)
    #[arg(long, value_name = "COLUMN")]
    pub(crate) time: Option<String>,
    /// Sample rate of a hammer record (Hz)
    #[arg(long, value_name = "RATE")]
    pub(crate) sample_rate: Option<Frequency>,
}
