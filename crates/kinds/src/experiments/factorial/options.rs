//! The flags of `factorial`, which are also its study keys.

use cavaco_analysis::flags;
use clap::Args;

#[derive(Args)]
pub(super) struct Factorial {
    /// The measured column; Ra also means the mean of Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    pub(super) response: String,
    /// The columns that were set at two levels, perhaps with centre points
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', required = true)]
    pub(super) factors: Vec<String>,
    /// The column that tells blocks of runs apart
    #[arg(long, value_name = "COLUMN")]
    pub(super) block: Option<String>,
    /// Highest order of interaction; 1 is the main effects [default: all that the design can estimate]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..))]
    pub(super) order: Option<u8>,
    /// Estimate only these effects, as in vf,N,vf:N
    #[arg(long, value_name = "TERM", value_delimiter = ',', conflicts_with = "order")]
    pub(super) terms: Vec<String>,
    /// Compare the equation with each run, and with the scatter between replicates
    #[arg(long)]
    pub(super) validate: bool,
    /// Validate these coded coefficients instead of the fitted ones: the intercept, then one per effect
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', allow_hyphen_values = true, value_parser = flags::finite)]
    pub(super) validate_with: Vec<f64>,
    /// Analyse each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
}
