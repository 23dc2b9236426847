//! From the columns of a table to the edges that were tested.

use cavaco_analysis::{Error, Result, words};
use cavaco_io::Extract;
use cavaco_tool_life::laws::Edge;
use cavaco_units::{CuttingSpeed, Length, Time};

use super::columns::Column;

/// One edge as it was written down.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RecordedEdge {
    /// Its row in the file, if it comes from one.
    pub(crate) row: Option<u32>,
    /// In pieces or in minutes.
    pub(crate) life: f64,
    /// Whether it was taken out before it wore out.
    pub(crate) censored: bool,
    pub(crate) speed: CuttingSpeed,
    pub(crate) feed: Option<Length>,
    pub(crate) depth: Option<Length>,
    pub(crate) wear_limit: Option<Length>,
    /// Of one piece.
    pub(crate) cutting_time: Option<Time>,
    pub(crate) tool_change: Option<Time>,
}

/// What the lives of a table count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum LifeUnit {
    Minutes,
    Pieces,
}

impl RecordedEdge {
    /// Its time in the cut, which a count of pieces gives only with the cutting time of one.
    pub(crate) fn time_in_cut(&self, unit: LifeUnit) -> Option<Time> {
        let minutes = match unit {
            LifeUnit::Minutes => self.life,
            LifeUnit::Pieces => self.cutting_time?.minutes() * self.life,
        };
        Some(Time::from_minutes(minutes))
    }

    /// The edge as a life law takes it, if its time in the cut is known.
    pub(crate) fn timed(&self, unit: LifeUnit) -> Option<Edge> {
        Some(self.lasting(self.time_in_cut(unit)?))
    }

    /// An edge under the same conditions that lasts `life`.
    pub(crate) fn lasting(&self, life: Time) -> Edge {
        Edge::new(self.speed, life)
            .with_censored(self.censored)
            .with_cut(self.feed, self.depth)
            .with_wear_limit(self.wear_limit)
    }
}

/// Where a table says each thing about its edges. Speeds are asked for in m/min, lengths in mm and times in min.
pub(crate) struct EdgeColumns {
    /// A cell may list several edges.
    pub(crate) life: Column,
    pub(crate) speed: Column,
    pub(crate) feed: Option<Column>,
    pub(crate) depth: Option<Column>,
    pub(crate) wear_limit: Option<Column>,
    pub(crate) cutting_time: Option<Column>,
    pub(crate) tool_change: Option<Column>,
    /// Labels that say whether the edge wore out.
    pub(crate) failed: Option<Column>,
}

impl EdgeColumns {
    pub(crate) fn new(life: Column, speed: Column) -> Self {
        Self {
            life,
            speed,
            feed: None,
            depth: None,
            wear_limit: None,
            cutting_time: None,
            tool_change: None,
            failed: None,
        }
    }

    pub(crate) fn read(&self, data: &Extract) -> Result<Vec<RecordedEdge>> {
        let mut edges = Vec::new();
        for (position, &row) in data.rows.iter().enumerate() {
            let number = |column: Option<Column>| column?.of(data).number(position);
            let has_failed = self.has_failed(data, position).map_err(|error| error.within(&format!("row {row}")))?;
            for life in &self.life.of(data).lives()[position] {
                edges.push(RecordedEdge {
                    row: Some(row),
                    life: life.value,
                    censored: life.censored || !has_failed,
                    speed: CuttingSpeed::from_m_per_min(self.speed.of(data).numbers()[position]),
                    feed: number(self.feed).map(Length::from_mm),
                    depth: number(self.depth).map(Length::from_mm),
                    wear_limit: number(self.wear_limit).map(Length::from_mm),
                    cutting_time: number(self.cutting_time).map(Time::from_minutes),
                    tool_change: number(self.tool_change).map(Time::from_minutes),
                });
            }
        }
        Ok(edges)
    }

    fn has_failed(&self, data: &Extract, position: usize) -> Result<bool> {
        let Some(column) = self.failed else { return Ok(true) };
        let label = &column.of(data).labels()[position];
        words::yes_or_no(label).map_err(|why| Error::new(format!("`{label}` {why}"), "say whether the edge wore out"))
    }
}
