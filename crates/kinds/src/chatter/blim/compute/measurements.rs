//! What was measured in each test: the width, the spindle speed, the diameter and the chatter frequency.

use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Error, Result, words};
use cavaco_chatter::cutting_test::width_of_cut;
use cavaco_io::{Extract, Need};
use cavaco_units::{Angle, Frequency, Length, SpindleSpeed};

use super::columns::Columns;
use crate::chatter::blim::options::Blim;

/// Where the measurements are among the fields.
pub(super) struct Measurements {
    readings: Vec<usize>,
    /// With an edge angle the readings are depths; without one they are widths.
    edge_angle: Option<Angle>,
    chattered: Option<usize>,
    spindle: Option<SpindleField>,
    diameter: Option<Diameter>,
    frequency: Option<usize>,
}

/// A field of spindle speeds, or of a tachometer's volts.
#[derive(Clone, Copy)]
struct SpindleField {
    field: usize,
    rpm_per_unit: f64,
}

#[derive(Clone, Copy)]
enum Diameter {
    Common(Length),
    Field(usize),
}

/// How far a test went.
#[derive(Clone, Copy)]
pub(super) struct Reached {
    pub(super) width: Length,
    /// It never chattered.
    pub(super) is_lower_bound: bool,
}

impl Measurements {
    pub(super) fn ask(options: &Blim, columns: &mut Columns) -> Result<Self> {
        let (name, edge_angle) = depth_or_width(options, columns)?;
        let mut readings = Vec::new();
        for name in columns.readings_of(&name) {
            readings.push(columns.ask(Need::lives(&name).in_unit("mm").positive().optional()));
        }
        let chattered = columns.named_or_usual(options.chattered.as_ref(), Role::ReachedChatter);
        Ok(Self {
            readings,
            edge_angle,
            chattered: chattered.map(|name| columns.ask(Need::labels(&name).optional())),
            spindle: SpindleField::ask(options, columns),
            diameter: Diameter::ask(options, columns)?,
            frequency: columns.ask_if_there(options.frequency.as_ref(), Role::ChatterFrequency),
        })
    }

    pub(super) fn has_spindle(&self) -> bool {
        self.spindle.is_some()
    }

    pub(super) fn has_diameter(&self) -> bool {
        self.diameter.is_some()
    }

    pub(super) fn spindle_speed(&self, data: &Extract, row: usize) -> Option<SpindleSpeed> {
        let SpindleField { field, rpm_per_unit } = self.spindle?;
        Some(SpindleSpeed::from_rpm(data.fields[field].number(row)? * rpm_per_unit))
    }

    pub(super) fn diameter(&self, data: &Extract, row: usize) -> Option<Length> {
        match self.diameter? {
            Diameter::Common(diameter) => Some(diameter),
            Diameter::Field(field) => data.fields[field].number(row).map(Length::from_mm),
        }
    }

    pub(super) fn frequency(&self, data: &Extract, row: usize) -> Option<Frequency> {
        data.fields[self.frequency?].number(row).map(Frequency::from_hz)
    }

    pub(super) fn lacks_a_reading(&self, data: &Extract, row: usize) -> bool {
        self.readings.iter().any(|&field| data.fields[field].lives()[row].is_empty())
    }

    /// From the mean of a row's readings, which is a bound if any of them is one. `None` if it has no reading.
    pub(super) fn reached(&self, data: &Extract, row: usize) -> Result<Option<Reached>> {
        let readings: Vec<_> = self.readings.iter().flat_map(|&field| &data.fields[field].lives()[row]).collect();
        if readings.is_empty() {
            return Ok(None);
        }
        // Dividing first keeps the sum from overflowing.
        let mean = Length::from_mm(readings.iter().map(|reading| reading.value / readings.len() as f64).sum());
        let is_written_as_bound = readings.iter().any(|reading| reading.censored);
        let is_lower_bound = self.never_chattered(data, row, is_written_as_bound)?;
        let width = match self.edge_angle {
            Some(edge_angle) => width_of_cut(mean, edge_angle)?,
            None => mean,
        };
        Ok(Some(Reached { width, is_lower_bound }))
    }

    /// What the row's cell says, where it has one; or else how its readings are written.
    fn never_chattered(&self, data: &Extract, row: usize, is_written_as_bound: bool) -> Result<bool> {
        let Some(field) = self.chattered.map(|field| &data.fields[field]) else { return Ok(is_written_as_bound) };
        let text = &field.labels()[row];
        if text.is_empty() {
            return Ok(is_written_as_bound);
        }
        let refusal = |fault: &str| {
            let cause = format!("row {}, column `{}`: `{text}` {fault}", data.rows[row], field.name());
            Error::new(cause, "correct the cell, or leave its row out with --where")
        };
        let chattered = words::yes_or_no(text).map_err(refusal)?;
        if chattered && is_written_as_bound {
            return Err(refusal("contradicts a reading written as a bound"));
        }
        Ok(!chattered)
    }
}

/// The column of the readings, with the edge angle if they are depths.
fn depth_or_width(options: &Blim, columns: &Columns) -> Result<(String, Option<Angle>)> {
    if let Some(width) = &options.width {
        return Ok((width.clone(), None));
    }
    if let Some(edge_angle) = options.edge_angle {
        // An impossible angle is refused before any cell is read.
        width_of_cut(Length::default(), edge_angle)?;
        return Ok((options.depth.as_deref().unwrap_or("depth").to_owned(), Some(edge_angle)));
    }
    if options.depth.is_none()
        && let Some(width) = Role::Width.column(columns.table, Match::Name)
    {
        return Ok((width, None));
    }
    Err(Error::new("a depth gives no width without the edge angle", "pass --edge-angle, or name widths with --width"))
}

impl SpindleField {
    /// A column of speeds comes before a tachometer's, unless that one is named.
    fn ask(options: &Blim, columns: &mut Columns) -> Option<Self> {
        if options.tachometer.is_none()
            && let Some(field) = columns.ask_if_there(options.spindle_speed.as_ref(), Role::TestedSpindleSpeed)
        {
            return Some(Self { field, rpm_per_unit: 1.0 });
        }
        let field = columns.ask_if_there(options.tachometer.as_ref(), Role::Tachometer)?;
        Some(Self { field, rpm_per_unit: 1000.0 / options.tachometer_volts })
    }
}

impl Diameter {
    /// The option is a diameter if it reads as a length, and otherwise the name of a column.
    fn ask(options: &Blim, columns: &mut Columns) -> Result<Option<Self>> {
        let Some(common) = options.diameter.as_ref().and_then(|text| text.parse::<Length>().ok()) else {
            return Ok(columns.ask_if_there(options.diameter.as_ref(), Role::TestedDiameter).map(Self::Field));
        };
        if common.mm() <= 0.0 {
            return Err(Error::new("--diameter is not above zero", "give a diameter such as 80mm, or a column"));
        }
        Ok(Some(Self::Common(common)))
    }
}
