//! The flags of `reliability`.

use cavaco_analysis::flags;
use cavaco_regression::censored::Distribution;
use clap::Args;

pub(super) const DISTRIBUTIONS: [Distribution; 3] =
    [Distribution::Weibull, Distribution::Lognormal, Distribution::Normal];

#[derive(Args)]
pub(crate) struct Reliability {
    #[command(flatten)]
    pub(super) columns: Columns,
    /// What life depends on, as in "log(v) + cat(tool)"
    #[arg(long, value_name = "TERMS")]
    pub(super) terms: Option<String>,
    /// weibull, lognormal or normal
    #[arg(long, value_name = "NAME", default_value = "weibull", value_parser = distribution)]
    pub(super) distribution: Distribution,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
    /// Where to give lives, as in v=150,v=200; a predictor left out takes its tested values
    #[arg(long, value_name = "NAME=VALUE", value_delimiter = ',', value_parser = flags::assignment)]
    pub(super) at: Vec<(String, String)>,
    /// Also give the life that this share of tools reaches, as a fraction or with %
    #[arg(long, value_name = "FRACTION", value_parser = share)]
    pub(super) reliability: Option<f64>,
    /// Whole cost of one planned tool change, in any currency
    #[arg(long, value_name = "MONEY", requires = "failure_cost", value_parser = flags::finite)]
    pub(super) planned_cost: Option<f64>,
    /// Whole cost of one change after a failure, scrap included
    #[arg(long, value_name = "MONEY", requires = "planned_cost", value_parser = flags::finite)]
    pub(super) failure_cost: Option<f64>,
}

#[derive(Args)]
pub(super) struct Columns {
    /// Column of lives: numbers, lists such as 10-9-7, or 40+ for a tool that did not fail
    #[arg(long, value_name = "COLUMN")]
    pub(super) life: String,
    /// Column that says whether the tool failed: 1/0, yes/no, sim/não or true/false
    #[arg(long, value_name = "COLUMN")]
    pub(super) failed: Option<String>,
    /// Column of the age at which a tool was found failed; --life is then when it was last seen
    /// working, and an empty cell is an open end
    #[arg(long, value_name = "COLUMN", conflicts_with = "failed")]
    pub(super) life_upper: Option<String>,
    /// Column of the cutting time for each piece (min), to turn counts of pieces into minutes
    #[arg(long, value_name = "COLUMN")]
    pub(super) cutting_time: Option<String>,
    /// Column of how many tools each row stands for
    #[arg(long, value_name = "COLUMN")]
    pub(super) weights: Option<String>,
}

fn distribution(text: &str) -> Result<Distribution, &'static str> {
    let found = DISTRIBUTIONS.into_iter().find(|known| known.to_string().eq_ignore_ascii_case(text.trim()));
    found.ok_or("write weibull, lognormal or normal")
}

fn share(text: &str) -> Result<f64, &'static str> {
    flags::fraction(text).ok().filter(|share| *share > 0.0 && *share < 1.0).ok_or("write a share such as 0.95 or 95%")
}
