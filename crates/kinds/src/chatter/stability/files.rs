//! Receptances from files.

use std::path::Path;

use cavaco_chatter::Receptance;
use cavaco_units::Frequency;
use clap::Args;

use crate::chatter::modal::ResponseFlags;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::Span;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
pub(crate) struct FileFlags {
    /// Use only these frequencies of the files, as in 500..3500 (Hz); without it, all but the drift near 0 Hz
    #[arg(long, value_name = "LOW..HIGH")]
    band: Option<Span<Frequency>>,
    #[command(flatten)]
    response: ResponseFlags,
}

impl FileFlags {
    /// A band that was silently ignored would look as if it had narrowed the modes.
    pub(crate) fn refuse_idle_band(&self, reads_files: bool) -> Result<()> {
        if self.band.is_some() && !reads_files {
            return Err(Error::new("--band applies to receptance files, and none is given", "leave it out"));
        }
        Ok(())
    }

    /// A file that an option names.
    pub(crate) fn further(&self, context: &mut Unsplit, path: &Path) -> Result<Receptance> {
        let table = context.further_table(path)?;
        self.response.receptance(context, &table, self.band)
    }

    /// The analysis's data file.
    pub(crate) fn data(&self, context: &mut Unsplit) -> Result<Receptance> {
        let table = context.table()?;
        self.response.receptance(context, &table, self.band)
    }
}
