//! The flags of `regress`, which are also its study keys.

use clap::Args;

#[derive(Args)]
pub(super) struct Regress {
    /// The model, as in "log(Ra) ~ vf*N + ap + ap^2 + cat(tool)"; `0 +` drops the intercept
    #[arg(long, value_name = "FORMULA")]
    pub(super) model: String,
    /// Drop the terms that are not significant, one at a time, keeping those that others contain
    #[arg(long)]
    pub(super) reduce: bool,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
}
