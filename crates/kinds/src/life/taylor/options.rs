//! The flags of `taylor`.

use std::convert::Infallible;
use std::str::FromStr;

use cavaco_units::{Angle, Length, Time};
use clap::Args;

#[derive(Args)]
pub(crate) struct Taylor {
    /// Column of the cutting speed (m/min)
    #[arg(long, value_name = "COLUMN")]
    pub(super) speed: Option<String>,
    /// Column of tool lives (min). A cell may list several edges, as in 12-15-20+, where + marks one taken out early
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["pieces", "cutting_time"])]
    pub(super) life: Option<String>,
    /// Column of pieces per edge, in place of --life
    #[arg(long, value_name = "COLUMN")]
    pub(super) pieces: Option<String>,
    /// Cutting time of one piece (min): a column, or its value at the lowest speed
    #[arg(long, value_name = "COLUMN|TIME")]
    pub(super) cutting_time: Option<TimeSource>,
    /// Time to change an edge (min), for each interval's best speed: a value, or a column read at its lower speed
    #[arg(long, value_name = "COLUMN|TIME")]
    pub(super) tool_change: Option<TimeSource>,
    /// Column that is 1 or yes if the edge wore out, and 0 or no if it was taken out early
    #[arg(long, value_name = "COLUMN")]
    pub(super) failed: Option<String>,
    /// Column of the feed, in mm/rev or mm/tooth
    #[arg(long, value_name = "COLUMN")]
    pub(super) feed: Option<String>,
    /// Number of teeth of the tested tool, so that the law's feed can be converted later; 1 in turning
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..=1000))]
    pub(super) teeth: Option<u32>,
    /// Column of the depth of cut (mm)
    #[arg(long, value_name = "COLUMN")]
    pub(super) depth: Option<String>,
    /// Column of the wear that ended each life, VB or KT (mm)
    #[arg(long, value_name = "COLUMN")]
    pub(super) wear_limit: Option<String>,
    /// Nose radius (mm), for Colding's law
    #[arg(long, value_name = "LENGTH", requires = "edge_angle")]
    pub(super) nose_radius: Option<Length>,
    /// Angle between the major cutting edge and the feed (deg), for the law's scope and for Colding's law
    #[arg(long, value_name = "ANGLE")]
    pub(super) edge_angle: Option<Angle>,
    /// Take the lives from this earlier `drift` analysis of the study, in place of a file
    #[arg(long, value_name = "ID", conflicts_with_all = ["speed", "life", "pieces", "failed", "feed", "depth", "wear_limit", "by"])]
    pub(super) from: Option<String>,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
    /// Give the mean life at each speed, and fit nothing
    #[arg(long)]
    pub(super) means_only: bool,
}

/// A time for all rows, or the column that gives one for each.
#[derive(Debug, Clone)]
pub(super) enum TimeSource {
    Value(Time),
    Column(String),
}

impl FromStr for TimeSource {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text.parse().map_or_else(|_| Self::Column(text.to_owned()), Self::Value))
    }
}

impl TimeSource {
    pub(super) fn value(&self) -> Option<Time> {
        if let Self::Value(time) = self { Some(*time) } else { None }
    }

    pub(super) fn column(&self) -> Option<&str> {
        if let Self::Column(name) = self { Some(name) } else { None }
    }
}

impl Taylor {
    /// The cutting time at the lowest speed, if it is given as a value.
    pub(super) fn typed_cutting_time(&self) -> Option<Time> {
        self.cutting_time.as_ref()?.value()
    }

    pub(super) fn typed_tool_change(&self) -> Option<Time> {
        self.tool_change.as_ref()?.value()
    }
}
