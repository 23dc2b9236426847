//! The flags of `taguchi`, which are also its study keys.

use clap::{Args, ValueEnum};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Aim {
    /// Smaller is better, as for roughness, wear or force
    Smaller,
    /// Larger is better, as for tool life
    Larger,
    /// Nominal is best, as for a diameter; needs repeated readings or replicates
    Nominal,
}

#[derive(Args)]
pub(super) struct Taguchi {
    /// The measured column; Ra also means the repeated readings Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    pub(super) response: String,
    /// The columns that were set, each at two or more numbers or labels
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', required = true)]
    pub(super) factors: Vec<String>,
    /// What is wanted of the response
    #[arg(long)]
    pub(super) goal: Aim,
    /// Count the variation of these factors as error
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) pool: Vec<String>,
    /// Analyse each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
}
