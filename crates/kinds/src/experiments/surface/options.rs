//! The flags of `surface`, which are also its study keys.

use clap::Args;

#[derive(Args)]
pub(super) struct Surface {
    /// The measured column; Ra also means the mean of Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    pub(super) response: String,
    /// The numeric columns that were set at three or more levels
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', required = true)]
    pub(super) factors: Vec<String>,
    /// The column that tells blocks of runs apart
    #[arg(long, value_name = "COLUMN")]
    pub(super) block: Option<String>,
    /// Drop the terms that are not significant, one at a time, keeping those that others contain
    #[arg(long)]
    pub(super) reduce: bool,
    /// Analyse each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
}
