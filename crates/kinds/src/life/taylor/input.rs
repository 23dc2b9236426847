//! The edges' lives, from a table or from an earlier analysis.

use std::convert::Infallible;
use std::str::FromStr;

use cavaco_io::{Extract, Field, Need};
use cavaco_tool_life::laws::Edge;
use cavaco_units::{CuttingSpeed, Length, Time};

use super::Taylor;
use cavaco_analysis::handover::ToolLife;
use cavaco_analysis::measured;
use cavaco_analysis::{Error, Result};

/// A time for all rows, or the column that gives one for each.
#[derive(Debug, Clone)]
pub(super) enum TimeSource {
    Value(Time),
    Column(String),
}

impl FromStr for TimeSource {
    type Err = Infallible;

    fn from_str(text: &str) -> std::result::Result<Self, Infallible> {
        Ok(text.parse().map_or_else(|_| Self::Column(text.to_owned()), Self::Value))
    }
}

pub(super) fn value(source: Option<&TimeSource>) -> Option<Time> {
    if let Some(TimeSource::Value(time)) = source { Some(*time) } else { None }
}

pub(super) fn column(source: Option<&TimeSource>) -> Option<&str> {
    if let Some(TimeSource::Column(name)) = source { Some(name) } else { None }
}

/// One edge as it was written down.
#[derive(Debug, Clone, Copy)]
pub(super) struct Record {
    /// In pieces or in minutes.
    pub(super) life: f64,
    /// Its conditions; [`Self::lasting`] sets the life.
    pub(super) edge: Edge,
    pub(super) cutting_time: Option<Time>,
    pub(super) tool_change: Option<Time>,
}

impl Record {
    pub(super) fn speed(&self) -> f64 {
        self.edge.speed.m_per_min()
    }

    pub(super) fn lasting(&self, minutes: f64) -> Edge {
        let mut edge = self.edge;
        edge.life = Time::from_minutes(minutes);
        edge
    }
}

/// The edges of one group.
pub(super) struct Trial {
    pub(super) records: Vec<Record>,
    pub(super) in_pieces: bool,
}

impl Trial {
    /// A record's life in minutes, if it is known.
    pub(super) fn minutes(&self, record: &Record) -> Option<f64> {
        if self.in_pieces { record.cutting_time.map(|time| time.minutes() * record.life) } else { Some(record.life) }
    }

    /// Whether feed, depth or wear limit differ between edges.
    pub(super) fn cut_varies(&self) -> bool {
        let cut = |record: &Record| (record.edge.feed, record.edge.depth, record.edge.wear_limit);
        self.records.windows(2).any(|pair| cut(&pair[0]) != cut(&pair[1]))
    }
}

impl Taylor {
    /// What to read: life and speed, then one need or none for each optional column.
    pub(super) fn needs(&self) -> Result<Vec<Option<Need>>> {
        let life = self.life.as_ref().map(|name| Need::lives(name).in_unit(Time::UNIT));
        let life = life.or(self.pieces.as_deref().map(Need::lives));
        let (Some(life), Some(speed)) = (life, &self.speed) else {
            let remedy = "name the columns with --speed, and with --life (minutes) or --pieces (pieces per edge)";
            return Err(Error::new("the columns of speed and of life are not both given", remedy));
        };
        let length = |name: &Option<String>| name.as_deref().map(|name| measured(name, Length::UNIT));
        let time = |source: &Option<_>| column(source.as_ref()).map(|name| measured(name, Time::UNIT).optional());
        Ok(vec![
            Some(life),
            Some(measured(speed, CuttingSpeed::UNIT)),
            length(&self.feed),
            length(&self.depth),
            length(&self.wear_limit),
            time(&self.cutting_time),
            time(&self.tool_change),
            self.failed.as_deref().map(Need::labels),
        ])
    }

    pub(super) fn read(&self, needs: &[Option<Need>], data: &Extract) -> Result<Trial> {
        let mut found = data.fields.iter();
        let [_, _, feed, depth, wear, cutting_time, tool_change, failed]: [Option<&Field>; 8] =
            std::array::from_fn(|i| needs[i].as_ref().and_then(|_| found.next()));
        let mut records = Vec::new();
        for (row, (lives, speed)) in data.fields[0].lives().iter().zip(data.fields[1].numbers()).enumerate() {
            let place = |error: Error| error.within(&format!("row {}", data.rows[row]));
            let length = |field: Option<&Field>| field?.number(row).map(Length::from_mm);
            let time = |field: Option<&Field>| field?.number(row).map(Time::from_minutes);
            let has_failed = failed.map_or(Ok(true), |field| has_failed(&field.labels()[row])).map_err(place)?;
            let edge = Edge::new(CuttingSpeed::from_m_per_min(*speed), Time::default());
            let edge = edge.with_cut(length(feed), length(depth)).with_wear_limit(length(wear));
            if lives.iter().any(|life| life.value < 0.0) {
                return Err(place(Error::new("a life is negative", "correct it, or leave the cell empty")));
            }
            records.extend(lives.iter().map(|life| Record {
                life: life.value,
                edge: edge.with_censored(life.censored || !has_failed),
                cutting_time: time(cutting_time),
                tool_change: time(tool_change),
            }));
        }
        Ok(self.with_typed_times(records, self.pieces.is_some()))
    }

    pub(super) fn adopt(&self, lives: &[ToolLife]) -> Result<Trial> {
        let record = |tool: &ToolLife| {
            let no_speed = || Error::new("the earlier analysis has no cutting speeds", "give it the key `speed`");
            let edge = Edge::new(tool.speed.ok_or_else(no_speed)?, Time::default());
            let edge = edge.with_censored(tool.censored).with_cut(tool.feed, tool.depth);
            Ok(Record { life: tool.life, edge, cutting_time: None, tool_change: None })
        };
        let records = lives.iter().map(record).collect::<Result<_>>()?;
        Ok(self.with_typed_times(records, lives.iter().any(|tool| !tool.in_minutes)))
    }

    /// A typed cutting time holds at the lowest speed, and the same piece takes less at the others.
    fn with_typed_times(&self, mut records: Vec<Record>, in_pieces: bool) -> Trial {
        let lowest = records.iter().map(Record::speed).fold(f64::INFINITY, f64::min);
        for record in &mut records {
            let scaled = |time: Time| Time::from_minutes(time.minutes() * lowest / record.speed());
            record.cutting_time = record.cutting_time.or(value(self.cutting_time.as_ref()).map(scaled));
            record.tool_change = record.tool_change.or(value(self.tool_change.as_ref()));
        }
        Trial { records, in_pieces }
    }
}

fn has_failed(label: &str) -> Result<bool> {
    cavaco_analysis::words::yes_or_no(label)
        .map_err(|why| Error::new(format!("`{label}` {why}"), "say whether the edge wore out"))
}
