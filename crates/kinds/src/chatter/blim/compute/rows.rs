//! The rows of a sheet that hold a whole test.

use cavaco_analysis::{Context, Error, Result};
use cavaco_io::{Extract, LeftOut, Table};
use cavaco_units::{Frequency, Length, SpindleSpeed};

use super::measurements::{Measurements, Reached};

/// A row that has all that a test needs.
pub(super) struct Row {
    /// Its place in the extract.
    pub(super) index: usize,
    pub(super) reached: Reached,
    pub(super) spindle_speed: Option<SpindleSpeed>,
    pub(super) diameter: Option<Length>,
    pub(super) frequency: Option<Frequency>,
}

impl Row {
    /// The measured speed, in rpm or else in m/min.
    pub(super) fn speed_in(&self, unit: &str) -> Option<f64> {
        let spindle = self.spindle_speed?;
        if unit == SpindleSpeed::UNIT {
            return Some(spindle.rpm());
        }
        Some(spindle.cutting_speed(self.diameter?).m_per_min())
    }
}

/// The others go on record as left out. `derived_speed` is the unit of the speed that each row must give, if any.
pub(super) fn usable(
    context: &mut Context,
    table: &Table,
    data: &Extract,
    measurements: &Measurements,
    derived_speed: Option<&str>,
) -> Result<Vec<Row>> {
    let readings = Error::collect((0..data.rows.len()).map(|index| measurements.reached(data, index)))?;
    let mut rows = Vec::new();
    let mut left_out = Vec::new();
    for (index, reached) in readings.into_iter().enumerate() {
        let Some(reached) = reached else {
            left_out.push(LeftOut::new(data.rows[index], "there is no reading of depth or width"));
            continue;
        };
        let row = Row {
            index,
            reached,
            spindle_speed: measurements.spindle_speed(data, index),
            diameter: measurements.diameter(data, index),
            frequency: measurements.frequency(data, index),
        };
        if derived_speed.is_some_and(|unit| row.speed_in(unit).is_none()) {
            left_out.push(LeftOut::new(data.rows[index], "the spindle speed or the diameter is missing"));
        } else {
            rows.push(row);
        }
    }
    if rows.is_empty() {
        let why = left_out.first().map(|first| format!("; in row {}, {}", first.row, first.reason)).unwrap_or_default();
        let error = Error::new(format!("no row holds a whole test{why}"), "fill in the sheet, one row for each test");
        return Err(error.within(&table.reading().place()));
    }
    context.record_input(table.reading(), &[]).left_out.extend(left_out);
    Ok(rows)
}

/// The numbers, in the file, of the rows that lack some of their readings.
pub(super) fn partly_read(rows: &[Row], data: &Extract, measurements: &Measurements) -> Vec<u32> {
    // A test that never chattered has nothing to read twice.
    let chattered = rows.iter().filter(|row| !row.reached.is_lower_bound);
    let partial = chattered.filter(|row| measurements.lacks_a_reading(data, row.index));
    partial.map(|row| data.rows[row.index]).collect()
}
