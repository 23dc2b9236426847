//! The options of `coefficients`, and which of them go together.

use cavaco_analysis::flags::{RecordTime, Span};
use cavaco_analysis::{Error, Result};
use cavaco_units::{Angle, CuttingSpeed, Frequency, Length, SpindleSpeed};
use clap::{Args, ValueEnum};

use super::axes::Axes;
use crate::forces::engagement::EngagementFlags;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Operation {
    Milling,
    Turning,
}

#[derive(Args)]
pub(crate) struct Coefficients {
    /// Milling gives six coefficients, from columns fz, Fx, Fy, Fz or fz, file; turning gives Kienzle's kc1.1 and mc
    #[arg(long, value_name = "NAME", default_value = "milling")]
    pub(crate) operation: Operation,
    /// Column of the feed, in mm/tooth or mm/rev; plain mm are for each tooth [default: fz in milling, f in turning]
    #[arg(long, value_name = "COLUMN")]
    pub(crate) feed: Option<String>,
    /// Column of the feed rate (mm/min), in place of the feed; needs --speed [default: vf]
    #[arg(long, value_name = "COLUMN", conflicts_with = "feed")]
    pub(crate) feed_rate: Option<String>,
    /// Depth of cut (mm); axial in milling
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) depth: Option<Length>,
    /// Spindle speed (rpm); a trace refines it, or without it gives an estimate
    #[arg(long, value_name = "SPEED", allow_hyphen_values = true)]
    pub(crate) speed: Option<SpindleSpeed>,
    /// Diameter of the cutter, or of the turned part (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) diameter: Option<Length>,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(crate) by: Vec<String>,
    /// Number of teeth
    #[arg(long, value_name = "COUNT", help_heading = "Milling")]
    pub(crate) teeth: Option<u32>,
    /// Helix angle (deg); with --diameter, it lets a revolution be predicted
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true, help_heading = "Milling")]
    pub(crate) helix: Option<Angle>,
    /// Columns and signs of the forces along the feed (x), across it (y) and along the cutter (z), as in x=Fy,y=Fx,z=-Fz
    #[arg(long, value_name = "AXIS=COLUMN", help_heading = "Milling")]
    pub(crate) axes: Option<Axes>,
    #[command(flatten, next_help_heading = "Milling")]
    pub(crate) engagement: EngagementFlags,
    /// Stretch of every trace to average (s), as in 8s..8.5s; a column `window` gives each its own [default: the steady cut]
    #[arg(long, value_name = "FROM..TO", allow_hyphen_values = true, help_heading = "Traces")]
    pub(crate) window: Option<Span<RecordTime>>,
    /// Column of times in the traces (s)
    #[arg(long, value_name = "COLUMN", help_heading = "Traces")]
    pub(crate) time: Option<String>,
    /// Sample rate of the traces (Hz), in place of their times
    #[arg(long, value_name = "RATE", help_heading = "Traces")]
    pub(crate) sample_rate: Option<Frequency>,
    /// Column of the cutting force (N) [default: Fc]
    #[arg(long, value_name = "COLUMN", help_heading = "Turning")]
    pub(crate) force: Option<String>,
    /// Column of the depth of cut (mm), in place of --depth [default: ap]
    #[arg(long, value_name = "COLUMN", conflicts_with = "depth", help_heading = "Turning")]
    pub(crate) depth_column: Option<String>,
    /// Angle between the cutting edge and the feed (deg) [default: that of the sheet, or else 90]
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true, help_heading = "Turning")]
    pub(crate) edge_angle: Option<Angle>,
    /// Cutting speed at which to give the power (m/min), in place of --speed and --diameter
    #[arg(long, value_name = "SPEED", allow_hyphen_values = true, help_heading = "Turning")]
    pub(crate) cutting_speed: Option<CuttingSpeed>,
}

impl Coefficients {
    /// Refuses an impossible size, and an option of the other operation.
    pub(crate) fn check(&self) -> Result<()> {
        self.check_sizes()?;
        match self.operation {
            Operation::Milling => {
                let of_turning = [
                    ("--force", self.force.is_some()),
                    ("--depth-column", self.depth_column.is_some()),
                    ("--edge-angle", self.edge_angle.is_some()),
                    ("--cutting-speed", self.cutting_speed.is_some()),
                ];
                refuse(&of_turning, "turning", "drop it, or give --operation turning")
            }
            Operation::Turning => {
                let of_milling = [
                    ("--teeth", self.teeth.is_some()),
                    ("--helix", self.helix.is_some()),
                    ("--axes", self.axes.is_some()),
                ];
                refuse(&of_milling, "milling", "drop it")?;
                self.refuse_trace_flags("milling traces", "drop it")
            }
        }
    }

    /// For data that holds no traces.
    pub(crate) fn refuse_trace_flags(&self, purpose: &str, remedy: &str) -> Result<()> {
        let of_traces = [
            ("--window", self.window.is_some()),
            ("--time", self.time.is_some()),
            ("--sample-rate", self.sample_rate.is_some()),
        ];
        refuse(&of_traces, purpose, remedy)
    }

    fn check_sizes(&self) -> Result<()> {
        let sizes = [
            ("--depth", self.depth.map(Length::mm)),
            ("--diameter", self.diameter.map(Length::mm)),
            ("--speed", self.speed.map(SpindleSpeed::rpm)),
            ("--cutting-speed", self.cutting_speed.map(CuttingSpeed::m_per_min)),
            ("--teeth", self.teeth.map(f64::from)),
        ];
        for (flag, size) in sizes {
            if size.is_some_and(|size| !(1e-6..1e7).contains(&size)) {
                let cause = format!("{flag} must be above zero, and of a size that exists");
                return Err(Error::new(cause, "check its value and unit"));
            }
        }
        Ok(())
    }
}

/// An option that would do nothing is an error. Each flag comes with whether it was given.
fn refuse(flags: &[(&str, bool)], purpose: &str, remedy: &str) -> Result<()> {
    match flags.iter().find(|(_, is_given)| *is_given) {
        Some((flag, _)) => Err(Error::new(format!("{flag} applies only to {purpose}"), remedy)),
        None => Ok(()),
    }
}
