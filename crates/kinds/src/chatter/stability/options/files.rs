//! How to read receptances from files.

use cavaco_analysis::flags::Span;
use cavaco_units::Frequency;
use clap::Args;

use crate::chatter::response::options::ResponseFlags;

#[derive(Args)]
pub(crate) struct FileFlags {
    /// Use only these frequencies of the files, as in 500..3500 (Hz); without it, all but the drift near 0 Hz
    #[arg(long, value_name = "LOW..HIGH")]
    pub(crate) band: Option<Span<Frequency>>,
    #[command(flatten)]
    pub(crate) response: ResponseFlags,
}
