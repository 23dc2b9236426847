//! The options that name a test sheet's columns, and the widths and speeds read from them.

use cavaco_chatter::cutting_test::width_of_cut;
use cavaco_io::{Extract, Field, Need, Table, find_name};
use cavaco_units::{Angle, Length, SpindleSpeed};
use clap::Args;

use cavaco_analysis::flags;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
pub(super) struct Columns {
    /// Column of the depth at which chatter began (mm), or the stem of depth1, depth2, …; >4.5 or 4.5+ is a test
    /// that never chattered [default: depth]
    #[arg(long, value_name = "COLUMN")]
    depth: Option<String>,
    /// Angle between the cutting edge and the feed direction (deg)
    #[arg(long, value_name = "ANGLE")]
    edge_angle: Option<Angle>,
    /// Column of the width at which chatter began (mm), in place of depth and edge angle
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["depth", "edge_angle"])]
    width: Option<String>,
    /// Column that says whether the test chattered: 1/0, yes/no, sim/não or true/false [default: chattered]
    #[arg(long, value_name = "COLUMN")]
    chattered: Option<String>,
    /// Columns that tell the machines apart [default: machine]
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
    /// Column that tells the workpieces apart [default: workpiece]
    #[arg(long, value_name = "COLUMN")]
    pub(super) workpiece: Option<String>,
    /// Columns of the settings that were varied [default: position,feed,speed]
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) factors: Vec<String>,
    /// Which factor is the position along the workpiece
    #[arg(long, value_name = "COLUMN", default_value = "position")]
    pub(super) position: String,
    /// Which factor is the feed (mm/rev)
    #[arg(long, value_name = "COLUMN", default_value = "feed")]
    pub(super) feed: String,
    /// Which factor is the cutting speed (m/min); without such a column it comes from spindle speed and diameter
    #[arg(long, value_name = "COLUMN", default_value = "speed")]
    pub(super) speed: String,
    /// Column of the spindle speed (rpm) [default: rpm]
    #[arg(long, value_name = "COLUMN")]
    spindle_speed: Option<String>,
    /// Column of the tachometer's reading (V) [default: tachometer]
    #[arg(long, value_name = "COLUMN", conflicts_with = "spindle_speed")]
    tachometer: Option<String>,
    /// Volts that the tachometer gives at 1000 rpm
    #[arg(long, value_name = "VOLTS", default_value = "7", value_parser = volts)]
    tachometer_volts: f64,
    /// Column of the diameter at the cut, or one diameter for all tests (mm) [default: diameter]
    #[arg(long, value_name = "COLUMN")]
    diameter: Option<String>,
    /// Speeds closer than this are one level, as a fraction or with %; 0 keeps them all apart
    #[arg(long, value_name = "FRACTION", default_value = "4%", value_parser = tolerance)]
    pub(super) speed_tolerance: f64,
    /// Column of the chatter frequency (Hz) [default: frequency]
    #[arg(long, value_name = "COLUMN")]
    frequency: Option<String>,
}

fn volts(text: &str) -> std::result::Result<f64, &'static str> {
    let volts = flags::finite(text.trim_end_matches('V')).ok();
    volts.filter(|volts| (1e-6..1e6).contains(volts)).ok_or("write a voltage above zero, such as 7")
}

fn tolerance(text: &str) -> std::result::Result<f64, &'static str> {
    flags::fraction(text).ok().filter(|share| (0.0..=0.5).contains(share)).ok_or("write a share from 0 to 50%")
}

/// The column that was named, or else the first of the usual names that the sheet has.
pub(super) fn named_or_usual(table: &Table, named: Option<&String>, usual: &[&str]) -> Option<String> {
    named.cloned().or_else(|| usual.iter().find_map(|name| table.spelling(name)))
}

/// Adds a need, and gives the place that its field will have.
pub(super) fn ask(needs: &mut Vec<Need>, need: Need) -> usize {
    needs.push(need);
    needs.len() - 1
}

/// Where the measurements are among the fields.
pub(super) struct Measurements {
    readings: Vec<usize>,
    edge_angle: Angle,
    chattered: Option<usize>,
    /// With the rpm for each unit.
    spindle: Option<(usize, f64)>,
    diameter: Option<usize>,
    common_diameter: Option<Length>,
    pub(super) frequency: Option<usize>,
}

impl Columns {
    pub(super) fn names_spindle(&self) -> bool {
        self.spindle_speed.is_some() || self.tachometer.is_some()
    }

    pub(super) fn measurements(&self, table: &Table, needs: &mut Vec<Need>) -> Result<Measurements> {
        let usual = if self.edge_angle.is_none() && table.spelling("width").is_some() { "width" } else { "depth" };
        let name = self.width.as_deref().or(self.depth.as_deref()).unwrap_or(usual);
        let is_width = self.width.is_some() || (self.depth.is_none() && usual == "width");
        let edge_angle = self.edge_angle.or(is_width.then_some(Angle::from_degrees(90.0))).ok_or_else(|| {
            Error::new(
                "a depth gives no width without the edge angle",
                "pass --edge-angle, or name widths with --width",
            )
        })?;
        width_of_cut(Length::default(), edge_angle)?;
        let readings = reading_columns(table, name);
        let readings = readings.iter().map(|name| ask(needs, Need::lives(name).in_unit("mm").positive().optional()));
        let readings = readings.collect();
        let chattered = named_or_usual(table, self.chattered.as_ref(), &["chattered"]);
        let chattered = chattered.map(|name| ask(needs, Need::labels(&name).optional()));
        let mut optional = |named: Option<&String>, usual: &[&str], unit: &str| {
            let name = named_or_usual(table, named, usual)?;
            Some(ask(needs, Need::readings(&name).in_unit(unit).positive().optional()))
        };
        let rpm =
            self.tachometer.is_none().then(|| optional(self.spindle_speed.as_ref(), &["rpm", "spindle speed"], "rpm"));
        let spindle = rpm.flatten().map(|field| (field, 1.0)).or_else(|| {
            Some((optional(self.tachometer.as_ref(), &["tachometer"], "V")?, 1000.0 / self.tachometer_volts))
        });
        let common_diameter = self.diameter.as_ref().and_then(|text| text.parse::<Length>().ok());
        if common_diameter.is_some_and(|diameter| diameter.mm() <= 0.0) {
            return Err(Error::new("--diameter is not above zero", "give a diameter such as 80mm, or a column"));
        }
        let diameter =
            common_diameter.is_none().then(|| optional(self.diameter.as_ref(), &["diameter"], "mm")).flatten();
        let frequency = optional(self.frequency.as_ref(), &["frequency", "chatter frequency"], "Hz");
        Ok(Measurements { readings, edge_angle, chattered, spindle, diameter, common_diameter, frequency })
    }
}

/// The column `name`, or its numbered readings.
fn reading_columns(table: &Table, name: &str) -> Vec<String> {
    let names = table.names();
    let Some(stem) = table.spelling(name).filter(|stem| !names.contains(&stem.as_str())) else {
        return vec![name.to_owned()];
    };
    let is_reading = |name: &&str| {
        let own = name.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end_matches([' ', '_', '-', '.', '#']);
        find_name(own, &[stem.as_str()]).is_some()
    };
    names.into_iter().filter(is_reading).map(str::to_owned).collect()
}

impl Measurements {
    pub(super) fn has_spindle(&self) -> bool {
        self.spindle.is_some()
    }

    pub(super) fn has_diameter(&self) -> bool {
        self.diameter.is_some() || self.common_diameter.is_some()
    }

    pub(super) fn spindle_speed(&self, data: &Extract, row: usize) -> Option<SpindleSpeed> {
        let (field, rpm) = self.spindle?;
        Some(SpindleSpeed::from_rpm(data.fields[field].number(row)? * rpm))
    }

    pub(super) fn diameter(&self, data: &Extract, row: usize) -> Option<Length> {
        self.common_diameter.or_else(|| data.fields[self.diameter?].number(row).map(Length::from_mm))
    }

    pub(super) fn lacks_a_reading(&self, data: &Extract, row: usize) -> bool {
        self.readings.iter().any(|&field| data.fields[field].lives()[row].is_empty())
    }

    /// The width from the mean of a row's readings, and whether it is a bound, as it is if any reading is one.
    pub(super) fn width(&self, data: &Extract, row: usize) -> Result<Option<(Length, bool)>> {
        let readings: Vec<_> = self.readings.iter().flat_map(|&field| &data.fields[field].lives()[row]).collect();
        let Some(mean) = readings.iter().map(|reading| reading.value / readings.len() as f64).reduce(|a, b| a + b)
        else {
            return Ok(None);
        };
        let is_written_as_bound = readings.iter().any(|reading| reading.censored);
        let is_bound = match self.chattered.map(|field| &data.fields[field]) {
            Some(field) => never_chattered(field, row, is_written_as_bound).map_err(|fault| {
                let cause =
                    format!("row {}, column `{}`: `{}` {fault}", data.rows[row], field.name(), field.labels()[row]);
                Error::new(cause, "correct the cell, or leave its row out with --where")
            })?,
            None => is_written_as_bound,
        };
        Ok(Some((width_of_cut(Length::from_mm(mean), self.edge_angle)?, is_bound)))
    }
}

fn never_chattered(field: &Field, row: usize, is_written_as_bound: bool) -> std::result::Result<bool, &'static str> {
    match field.labels()[row].as_str() {
        "" => Ok(is_written_as_bound),
        text if cavaco_analysis::words::yes_or_no(text)? && is_written_as_bound => {
            Err("contradicts a reading written as a bound")
        }
        text => Ok(!cavaco_analysis::words::yes_or_no(text)?),
    }
}
