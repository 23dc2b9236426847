//! The flags of `sample-size`.

use cavaco_units::Measure;
use clap::Args;

#[derive(Args)]
pub(crate) struct SampleSize {
    /// Column that holds a first sample of measurements
    #[arg(long, value_name = "COLUMN")]
    pub(super) column: Option<String>,
    /// How far the mean may be off, as in 6s; a bare number is in the unit of the measurements
    #[arg(long, value_name = "VALUE")]
    pub(super) error: Measure,
    /// Standard deviation of one measurement, in place of a file, as in 11.8s
    #[arg(long, value_name = "VALUE", conflicts_with_all = ["column", "by"])]
    pub(super) standard_deviation: Option<Measure>,
    /// Number of measurements behind --standard-deviation; without it, that is taken as exact
    #[arg(long, value_name = "COUNT", conflicts_with = "column")]
    pub(super) measurements: Option<u32>,
    /// Treat each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
}
