//! The options of `window`.

use std::path::PathBuf;

use cavaco_analysis::flags::{Span, assignment, finite, fraction, value_in};
use cavaco_units::{Angle, CuttingSpeed, Feed, FeedRate, Length, Power, SpindleSpeed, Stress, Time};
use clap::{Args, ValueEnum};

use crate::forces::engagement::EngagementFlags;

#[derive(Args)]
pub(super) struct Options {
    #[command(flatten)]
    pub(super) cut: CutFlags,
    /// Let the window reach beyond the ranges over which the models were tested
    #[arg(long)]
    pub(super) extrapolate: bool,
    /// Number of speeds searched before refining; raise it if the lobes are narrow
    #[arg(long, value_name = "COUNT", default_value = "301", value_parser = clap::value_parser!(u32).range(50..=5000))]
    pub(super) points: u32,
    #[command(flatten)]
    pub(super) roughness: RoughnessFlags,
    #[command(flatten)]
    pub(super) life: LifeFlags,
    #[command(flatten)]
    pub(super) load: LoadFlags,
    #[command(flatten)]
    pub(super) stability: StabilityFlags,
    #[command(flatten)]
    pub(super) machine: MachineLimits,
}

#[derive(Args)]
pub(super) struct CutFlags {
    /// The operation; milling needs --teeth and the engagement
    #[arg(long, value_name = "NAME")]
    pub(super) operation: Operation,
    /// Diameter of the turned part, or of the cutter (mm)
    #[arg(long, value_name = "LENGTH")]
    pub(super) diameter: Length,
    /// Spindle speeds to chart, as in 500..3000 (rpm)
    #[arg(long, value_name = "LOW..HIGH")]
    pub(super) speeds: Span<SpindleSpeed>,
    /// Depths of cut to chart, as in 0.5..6, with --feed held (mm); axial in milling
    #[arg(long, value_name = "LOW..HIGH")]
    pub(super) depths: Option<Span<Length>>,
    /// Feed to hold, in mm/rev or mm/tooth; a plain length (mm) is for each revolution in turning, each tooth in milling
    #[arg(long, value_name = "LENGTH")]
    pub(super) feed: Option<Feed>,
    /// Feeds to chart, as in 0.05..0.4, with --depth held (mm)
    #[arg(long, value_name = "LOW..HIGH")]
    pub(super) feeds: Option<Span<Feed>>,
    /// Depth of cut to hold (mm)
    #[arg(long, value_name = "LENGTH")]
    pub(super) depth: Option<Length>,
    /// In turning, the angle κ between the edge and the feed (deg); without it, that of --force, or 90
    #[arg(long, value_name = "ANGLE")]
    pub(super) edge_angle: Option<Angle>,
    /// Number of teeth of the milling cutter
    #[arg(long, value_name = "COUNT")]
    pub(super) teeth: Option<u32>,
    #[command(flatten)]
    pub(super) engagement: EngagementFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Operation {
    Turning,
    Milling,
}

#[derive(Args)]
#[command(next_help_heading = "Roughness")]
pub(super) struct RoughnessFlags {
    /// In a study, the analysis whose roughness model to use; ID.GROUP picks one
    #[arg(long, value_name = "ID")]
    pub(super) roughness: Option<String>,
    /// A saved roughness model, from a report's models/ folder
    #[arg(long, value_name = "FILE", conflicts_with = "roughness")]
    pub(super) roughness_file: Option<PathBuf>,
    /// Largest roughness allowed, in the model's unit unless it has its own
    #[arg(long, value_name = "VALUE")]
    pub(super) max_roughness: Option<String>,
    /// Limit the one-sided prediction bound at --confidence, so that single parts meet the limit too
    #[arg(long, requires = "max_roughness")]
    pub(super) prediction_bound: bool,
    /// What the model's variables are, as in S=spindle-speed; also cutting-speed, feed-rate, feed-per-tooth,
    /// feed-per-revolution, depth, radial-depth, diameter and teeth
    #[arg(long, value_name = "VARIABLE=SETTING", value_delimiter = ',', value_parser = assignment)]
    pub(super) map: Vec<(String, String)>,
    /// Values of the model's other variables, as in r=0.8,tool=A
    #[arg(long, value_name = "VARIABLE=VALUE", value_delimiter = ',', value_parser = assignment)]
    pub(super) fix: Vec<(String, String)>,
}

#[derive(Args)]
#[command(next_help_heading = "Tool life and cost")]
pub(super) struct LifeFlags {
    /// In a study, the `taylor` analysis whose law to use; ID.GROUP picks one
    #[arg(long, value_name = "ID")]
    pub(super) life: Option<String>,
    /// n of v·T^n = C
    #[arg(long, value_name = "NUMBER", value_parser = finite, requires = "c", conflicts_with = "life")]
    pub(super) n: Option<f64>,
    /// C of v·T^n = C (m/min)
    #[arg(long, value_name = "SPEED", requires = "n", conflicts_with = "life")]
    pub(super) c: Option<CuttingSpeed>,
    /// In milling, the law counts only the time that a tooth is in the material, as one from turning does
    #[arg(long)]
    pub(super) contact_time: bool,
    /// Least tool life allowed (min)
    #[arg(long, value_name = "TIME")]
    pub(super) min_life: Option<Time>,
    /// In a study, the `economics` analysis whose shop to use, and whose law unless another is given
    #[arg(long, value_name = "ID", conflicts_with_all = ["tool_change", "rate", "edge_cost"])]
    pub(super) economics: Option<String>,
    /// Time to change an edge, or all those of a cutter (min)
    #[arg(long, value_name = "TIME")]
    pub(super) tool_change: Option<Time>,
    /// Cost of an hour of labour and machine together, in any one currency
    #[arg(long, value_name = "MONEY", value_parser = finite, requires_all = ["edge_cost", "tool_change"])]
    pub(super) rate: Option<f64>,
    /// Cost of an edge, or of all those of a cutter
    #[arg(long, value_name = "MONEY", value_parser = finite, requires = "rate")]
    pub(super) edge_cost: Option<f64>,
    /// Largest cost allowed for each cm³ removed
    #[arg(long, value_name = "MONEY", value_parser = finite)]
    pub(super) max_cost: Option<f64>,
}

#[derive(Args)]
#[command(next_help_heading = "Force and power")]
pub(super) struct LoadFlags {
    /// In a study, the `coefficients` or `forces` analysis whose force model to use
    #[arg(long, value_name = "ID")]
    pub(super) force: Option<String>,
    /// Specific cutting force; with --mc, Kienzle's kc1.1 (N/mm²)
    #[arg(long, value_name = "STRESS", conflicts_with = "force")]
    pub(super) kc: Option<Stress>,
    /// Kienzle's exponent, of kc = kc1.1·h^−mc
    #[arg(long, value_name = "NUMBER", value_parser = finite, requires = "kc", conflicts_with = "force")]
    pub(super) mc: Option<f64>,
    /// Largest force along the cutting speed; in milling, its mean over a revolution (N)
    #[arg(long, value_name = "FORCE", value_parser = |text: &str| value_in(text, "N"))]
    pub(super) max_force: Option<f64>,
    /// Largest mean torque at the spindle (N·m)
    #[arg(long, value_name = "TORQUE", value_parser = |text: &str| value_in(text, "N·m"))]
    pub(super) max_torque: Option<f64>,
    /// Power of the spindle motor (kW)
    #[arg(long, value_name = "POWER")]
    pub(super) machine_power: Option<Power>,
    /// Share of that power which reaches the tool, as in 0.8 or 80%; without it, an illustrative 80%
    #[arg(long, value_name = "FRACTION", value_parser = fraction, requires = "machine_power")]
    pub(super) efficiency: Option<f64>,
}

#[derive(Args)]
#[command(next_help_heading = "Chatter")]
pub(super) struct StabilityFlags {
    /// In a study, the `turning-lobes` or `milling-lobes` analysis whose limit to keep under
    #[arg(long, value_name = "ID")]
    pub(super) stability: Option<String>,
    /// Share of the stability limit to leave unused, as in 0.2 or 20%
    #[arg(long, value_name = "FRACTION", value_parser = fraction, requires = "stability")]
    pub(super) margin: Option<f64>,
}

#[derive(Args)]
#[command(next_help_heading = "The machine")]
pub(super) struct MachineLimits {
    /// Lowest spindle speed (rpm)
    #[arg(long, value_name = "SPEED")]
    pub(super) min_spindle_speed: Option<SpindleSpeed>,
    /// Highest spindle speed (rpm)
    #[arg(long, value_name = "SPEED")]
    pub(super) max_spindle_speed: Option<SpindleSpeed>,
    /// Highest feed rate (mm/min)
    #[arg(long, value_name = "RATE")]
    pub(super) max_feed_rate: Option<FeedRate>,
    /// Least depth of cut (mm)
    #[arg(long, value_name = "LENGTH")]
    pub(super) min_depth: Option<Length>,
    /// Greatest depth of cut (mm)
    #[arg(long, value_name = "LENGTH")]
    pub(super) max_depth: Option<Length>,
}
