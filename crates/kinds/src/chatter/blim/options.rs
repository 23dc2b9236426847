//! The options of `blim`, which name a test sheet's columns.

use cavaco_analysis::flags;
use cavaco_units::Angle;
use clap::Args;

#[derive(Args)]
pub(crate) struct Blim {
    /// Column of the depth at which chatter began (mm), or the stem of depth1, depth2, …; >4.5 or 4.5+ is a test
    /// that never chattered [default: depth]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) depth: Option<String>,
    /// Angle between the cutting edge and the feed direction (deg)
    #[arg(long, value_name = "ANGLE")]
    pub(crate) edge_angle: Option<Angle>,
    /// Column of the width at which chatter began (mm), in place of depth and edge angle
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["depth", "edge_angle"])]
    pub(crate) width: Option<String>,
    /// Column that says whether the test chattered: 1/0, yes/no, sim/não or true/false [default: chattered]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) chattered: Option<String>,
    /// Columns that tell the machines apart [default: machine]
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(crate) by: Vec<String>,
    /// Column that tells the workpieces apart [default: workpiece]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) workpiece: Option<String>,
    /// Columns of the settings that were varied [default: position,feed,speed]
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(crate) factors: Vec<String>,
    /// Which factor is the position along the workpiece
    #[arg(long, value_name = "COLUMN", default_value = "position")]
    pub(crate) position: String,
    /// Which factor is the feed (mm/rev)
    #[arg(long, value_name = "COLUMN", default_value = "feed")]
    pub(crate) feed: String,
    /// Which factor is the cutting speed (m/min); without such a column it comes from spindle speed and diameter
    #[arg(long, value_name = "COLUMN", default_value = "speed")]
    pub(crate) speed: String,
    /// Column of the spindle speed (rpm) [default: rpm]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) spindle_speed: Option<String>,
    /// Column of the tachometer's reading (V) [default: tachometer]
    #[arg(long, value_name = "COLUMN", conflicts_with = "spindle_speed")]
    pub(crate) tachometer: Option<String>,
    /// Volts that the tachometer gives at 1000 rpm
    #[arg(long, value_name = "VOLTS", default_value = "7", value_parser = volts)]
    pub(crate) tachometer_volts: f64,
    /// Column of the diameter at the cut, or one diameter for all tests (mm) [default: diameter]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) diameter: Option<String>,
    /// Speeds closer than this are one level, as a fraction or with %; 0 keeps them all apart
    #[arg(long, value_name = "FRACTION", default_value = "4%", value_parser = tolerance)]
    pub(crate) speed_tolerance: f64,
    /// Column of the chatter frequency (Hz) [default: frequency]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) frequency: Option<String>,
}

fn volts(text: &str) -> Result<f64, &'static str> {
    let volts = flags::finite(text.trim_end_matches('V')).ok();
    volts.filter(|volts| (1e-6..1e6).contains(volts)).ok_or("write a voltage above zero, such as 7")
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    flags::fraction(text).ok().filter(|share| (0.0..=0.5).contains(share)).ok_or("write a share from 0 to 50%")
}
