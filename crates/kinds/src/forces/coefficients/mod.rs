//! `coefficients`: the force coefficients of milling, or Kienzle's law of turning, from measured forces.

mod columns;
mod figures;
mod milling;
mod overlay;
mod traces;
mod turning;

use cavaco_io::{Need, Table};
use cavaco_units::{Angle, CuttingSpeed, FeedRate, Frequency, Length, SpindleSpeed};
use clap::{Args, ValueEnum};

use crate::forces::milling::EngagementFlags;
use cavaco_analysis::Unsplit;
use cavaco_analysis::UnsplitKind;
use cavaco_analysis::WarningKind;
use cavaco_analysis::flags::{RecordTime, Span};
use cavaco_analysis::{Error, Result};
use columns::Axes;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Operation {
    Milling,
    Turning,
}

#[derive(Args)]
pub(super) struct Coefficients {
    /// Milling gives six coefficients, from columns fz, Fx, Fy, Fz or fz, file; turning gives Kienzle's kc1.1 and mc
    #[arg(long, value_name = "NAME", default_value = "milling")]
    operation: Operation,
    /// Column of the feed (mm): per tooth in milling [default: fz], per revolution in turning [default: f]
    #[arg(long, value_name = "COLUMN")]
    feed: Option<String>,
    /// Column of the feed rate (mm/min), in place of the feed; needs --speed [default: vf]
    #[arg(long, value_name = "COLUMN", conflicts_with = "feed")]
    feed_rate: Option<String>,
    /// Depth of cut (mm); axial in milling
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    depth: Option<Length>,
    /// Spindle speed (rpm); a trace refines it, or without it gives an estimate
    #[arg(long, value_name = "SPEED", allow_hyphen_values = true)]
    speed: Option<SpindleSpeed>,
    /// Diameter of the cutter, or of the turned part (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    diameter: Option<Length>,
    /// Fit each group of these columns by itself
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    by: Vec<String>,
    /// Number of teeth
    #[arg(long, value_name = "COUNT", help_heading = "Milling")]
    teeth: Option<u32>,
    /// Helix angle (deg); with --diameter, it lets a revolution be predicted
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true, help_heading = "Milling")]
    helix: Option<Angle>,
    /// Columns and signs of the forces along the feed (x), across it (y) and along the cutter (z), as in x=Fy,y=Fx,z=-Fz
    #[arg(long, value_name = "AXIS=COLUMN", help_heading = "Milling")]
    axes: Option<Axes>,
    #[command(flatten, next_help_heading = "Milling")]
    engagement: EngagementFlags,
    /// Stretch of every trace to average (s), as in 8s..8.5s; a column `window` gives each its own [default: the steady cut]
    #[arg(long, value_name = "FROM..TO", allow_hyphen_values = true, help_heading = "Traces")]
    window: Option<Span<RecordTime>>,
    /// Column of times in the traces (s)
    #[arg(long, value_name = "COLUMN", help_heading = "Traces")]
    time: Option<String>,
    /// Sample rate of the traces (Hz), in place of their times
    #[arg(long, value_name = "RATE", help_heading = "Traces")]
    sample_rate: Option<Frequency>,
    /// Column of the cutting force (N) [default: Fc]
    #[arg(long, value_name = "COLUMN", help_heading = "Turning")]
    force: Option<String>,
    /// Column of the depth of cut (mm), in place of --depth [default: ap]
    #[arg(long, value_name = "COLUMN", conflicts_with = "depth", help_heading = "Turning")]
    depth_column: Option<String>,
    /// Angle between the cutting edge and the feed (deg) [default: 90]
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true, help_heading = "Turning")]
    edge_angle: Option<Angle>,
    /// Cutting speed at which to give the power (m/min), in place of --speed and --diameter
    #[arg(long, value_name = "SPEED", allow_hyphen_values = true, help_heading = "Turning")]
    cutting_speed: Option<CuttingSpeed>,
}

pub(crate) const ENTRY: cavaco_analysis::Entry = cavaco_analysis::Entry::unsplit::<Coefficients>();

impl UnsplitKind for Coefficients {
    const NAME: &'static str = "coefficients";
    const ABOUT: &'static str = "Identify cutting force coefficients from mean forces or dynamometer traces";
    const EXAMPLE: &'static str = "cavaco coefficients data/synthetic-forces/cuts.csv --teeth 3 --depth 3mm --entry 0deg \
        --exit 90deg --speed 1500rpm --diameter 12mm --helix 30deg --axes x=Fy,y=Fx,z=-Fz --synthetic";
    const FIGURES: &'static [&'static str] = &["means", "traces", "overlay", "specific", "kienzle"];

    fn title(&self) -> String {
        match self.operation {
            Operation::Milling => "Force coefficients in milling",
            Operation::Turning => "Kienzle's cutting force in turning",
        }
        .to_owned()
    }

    fn run(&self, context: &mut Unsplit) -> Result<()> {
        let sizes = [
            ("--depth", self.depth.map(Length::mm)),
            ("--diameter", self.diameter.map(Length::mm)),
            ("--speed", self.speed.map(SpindleSpeed::rpm)),
            ("--cutting-speed", self.cutting_speed.map(CuttingSpeed::m_per_min)),
            ("--teeth", self.teeth.map(f64::from)),
        ];
        if let Some((flag, _)) = sizes.iter().find(|(_, size)| size.is_some_and(|size| !(1e-6..1e7).contains(&size))) {
            return Err(Error::new(
                format!("{flag} must be above zero, and of a size that exists"),
                "check its value and unit",
            ));
        }
        match self.operation {
            Operation::Milling => {
                let given = [
                    ("--force", self.force.is_some()),
                    ("--depth-column", self.depth_column.is_some()),
                    ("--edge-angle", self.edge_angle.is_some()),
                    ("--cutting-speed", self.cutting_speed.is_some()),
                ];
                refuse(&given, "turning", "drop it, or give --operation turning")?;
                milling::run(self, context)
            }
            Operation::Turning => {
                let given = [
                    ("--teeth", self.teeth.is_some()),
                    ("--helix", self.helix.is_some()),
                    ("--axes", self.axes.is_some()),
                ];
                refuse(&given, "milling", "drop it")?;
                refuse(&self.trace_flags(), "milling traces", "drop it")?;
                turning::run(self, context)
            }
        }
    }
}

impl Coefficients {
    fn trace_flags(&self) -> [(&'static str, bool); 3] {
        [
            ("--window", self.window.is_some()),
            ("--time", self.time.is_some()),
            ("--sample-rate", self.sample_rate.is_some()),
        ]
    }

    /// The feed's column, the need for it, and the factor that turns it into the feed for each of `teeth`.
    fn feed_need(&self, table: &Table, usual: &str, teeth: u32) -> Result<(String, Need, f64)> {
        let need = |name: String, unit, factor| (name.clone(), Need::numbers(&name).in_unit(unit).positive(), factor);
        let (feed, rate) = (self.feed.as_deref().unwrap_or(usual), self.feed_rate.as_deref().unwrap_or("vf"));
        if let Some(name) = columns::feed_column(table, feed).filter(|_| self.feed_rate.is_none()) {
            return Ok(need(name, Length::UNIT, 1.0));
        }
        let name = columns::feed_column(table, rate).filter(|_| self.feed.is_none());
        let name = name.ok_or_else(|| columns::no_feed(table, self.feed_rate.as_deref().unwrap_or(feed)))?;
        let speed = self
            .speed
            .ok_or_else(|| Error::new(format!("the feed rate `{name}` needs the spindle speed"), "give --speed"))?;
        Ok(need(name, "mm/min", FeedRate::from_mm_per_min(1.0).feed_per_tooth(speed, teeth).mm()))
    }
}

/// An option that would do nothing is an error.
fn refuse(flags: &[(&str, bool)], purpose: &str, remedy: &str) -> Result<()> {
    let given = flags.iter().find(|(_, is_given)| *is_given);
    given.map_or(Ok(()), |(flag, _)| Err(Error::new(format!("{flag} applies only to {purpose}"), remedy)))
}

fn warn_of_two_cuts(context: &mut Unsplit, cuts: usize) {
    if cuts == 2 {
        let cause = "a line passes through any two cuts, which leaves no scatter to estimate";
        context.warn(WarningKind::FewData, "there are no intervals", cause, "measure at four or five feeds");
    }
}
