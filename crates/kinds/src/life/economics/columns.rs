//! Taylor's law straight from a file of tool lives.

use cavaco_io::{Extract, Need};
use cavaco_tool_life::laws::{Edge, TaylorFit};
use cavaco_units::{CuttingSpeed, Time};
use clap::Args;

use cavaco_analysis::measured;
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{GroupName, Unsplit};

const HEADING: &str = "The law from a file";

#[derive(Args)]
pub(super) struct Columns {
    /// Column of the cutting speed (m/min)
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    speed: Option<String>,
    /// Column of tool lives (min); 40+ marks an edge taken out early
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    life: Option<String>,
    /// Column of pieces per edge, in place of --life
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    pieces: Option<String>,
    /// Column of the cutting time of one piece (min), for --pieces
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    cutting_time: Option<String>,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',', help_heading = HEADING)]
    by: Vec<String>,
}

impl Columns {
    pub(super) fn are_named(&self) -> bool {
        [&self.speed, &self.life, &self.pieces, &self.cutting_time].into_iter().flatten().chain(&self.by).count() > 0
    }

    pub(super) fn fit(&self, context: &mut Unsplit) -> Result<Vec<(GroupName, TaylorFit)>> {
        let needs = match (&self.speed, &self.life, &self.pieces, &self.cutting_time) {
            (Some(speed), Some(life), None, None) => {
                vec![measured(speed, CuttingSpeed::UNIT), Need::lives(life).in_unit(Time::UNIT)]
            }
            (Some(speed), None, Some(pieces), Some(time)) => {
                vec![measured(speed, CuttingSpeed::UNIT), Need::lives(pieces), measured(time, Time::UNIT)]
            }
            _ => {
                let remedy = "name --speed, and either --life or both --pieces and --cutting-time";
                return Err(Error::new("the columns named do not give each edge's speed and minutes of life", remedy));
            }
        };
        let table = context.table()?;
        context.for_each_group(&table, &self.by, &needs, |context, data| {
            Ok(TaylorFit::new(&edges(data), context.confidence())?)
        })
    }
}

/// From the fields of speed, of lives and, if those are in pieces, of the cutting time.
fn edges(data: &Extract) -> Vec<Edge> {
    let rows = data.fields[0].numbers().iter().zip(data.fields[1].lives()).enumerate();
    let edges = rows.flat_map(|(row, (speed, lives))| {
        let minutes = data.fields.get(2).and_then(|time| time.number(row)).unwrap_or(1.0);
        lives.iter().map(move |life| {
            Edge::new(CuttingSpeed::from_m_per_min(*speed), Time::from_minutes(life.value * minutes))
                .with_censored(life.censored)
        })
    });
    edges.collect()
}
