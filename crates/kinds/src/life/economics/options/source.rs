//! The flags that say where the life law comes from.

use std::str::FromStr;

use cavaco_analysis::flags::{Span, finite, parse};
use cavaco_tool_life::laws::TaylorLaw;
use cavaco_units::CuttingSpeed;
use clap::Args;

const HEADING: &str = "The law from a file";

#[derive(Args)]
pub(crate) struct SourceFlags {
    /// A law v·T^n = C, as in 0.72,1440,chipping; of several, the shortest life holds
    #[arg(long, value_name = "N,C[,NAME]")]
    pub(crate) law: Vec<NamedLaw>,
    /// In a study, the `taylor` analysis whose laws to use; ID.GROUP picks one
    #[arg(long, value_name = "ID")]
    pub(crate) from: Option<String>,
    /// Speeds at which a law given by its constants was tested (m/min), as in 170..320
    #[arg(long, value_name = "LOW..HIGH")]
    pub(crate) tested: Option<Span<CuttingSpeed>>,
    /// Resamples behind the intervals of a fitted law's speeds
    #[arg(long, value_name = "COUNT", default_value_t = 4000, value_parser = clap::value_parser!(u32).range(200..=1_000_000))]
    pub(crate) resamples: u32,
    /// Seed of the resampling
    #[arg(long, value_name = "NUMBER", default_value_t = 1)]
    pub(crate) seed: u64,
    #[command(flatten)]
    pub(crate) columns: Columns,
}

#[derive(Args)]
pub(crate) struct Columns {
    /// Column of the cutting speed (m/min)
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    pub(crate) speed: Option<String>,
    /// Column of tool lives (min); 40+ marks an edge taken out early
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    pub(crate) life: Option<String>,
    /// Column of pieces per edge, in place of --life
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    pub(crate) pieces: Option<String>,
    /// Column of the cutting time of one piece (min), for --pieces
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    pub(crate) cutting_time: Option<String>,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', help_heading = HEADING)]
    pub(crate) by: Vec<String>,
}

impl Columns {
    pub(crate) fn are_named(&self) -> bool {
        let single = [&self.speed, &self.life, &self.pieces, &self.cutting_time];
        single.iter().any(|name| name.is_some()) || !self.by.is_empty()
    }
}

#[derive(Clone)]
pub(crate) struct NamedLaw {
    pub(crate) law: TaylorLaw,
    pub(crate) name: Option<String>,
}

impl FromStr for NamedLaw {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut parts = text.splitn(3, ',').map(str::trim);
        let (n, c) = parts.next().zip(parts.next()).ok_or("write it as n,C or n,C,name")?;
        let name = parts.next().filter(|name| !name.is_empty()).map(str::to_owned);
        // A decimal comma, as in 0,25,400, would otherwise make a name of C.
        if name.as_ref().is_some_and(|name| name.split(',').all(|part| finite(part).is_ok())) {
            return Err("it has more than two numbers; write n,C with a decimal point".to_owned());
        }
        let c: CuttingSpeed = parse(c)?;
        let law = TaylorLaw::from_n_c(finite(n)?, c.m_per_min()).map_err(|error| error.to_string())?;
        Ok(Self { law, name })
    }
}
