//! The options of `forces`.

use cavaco_analysis::flags::{finite, fraction};
use cavaco_units::{Angle, CuttingSpeed, Feed, FeedRate, Length, Power, SpindleSpeed, Stress};
use clap::{Args, ValueEnum};

use crate::forces::engagement::EngagementFlags;

#[derive(Args)]
pub(crate) struct Forces {
    /// Diameter of the cutter (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) diameter: Length,
    /// Number of teeth
    #[arg(long, value_name = "COUNT")]
    pub(crate) teeth: u32,
    /// Helix angle (deg); 0 for straight flutes, negative for a left-hand helix
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    pub(crate) helix: Angle,
    /// Angle from each tooth to the one that follows it, as in 70,110,70,110 (deg); even without it
    #[arg(long, value_name = "ANGLE", value_delimiter = ',')]
    pub(crate) pitch: Vec<Angle>,
    /// How far each tooth stands out radially, as in 10um,0,-5um,0 (mm)
    #[arg(long, value_name = "LENGTH", value_delimiter = ',', allow_hyphen_values = true)]
    pub(crate) runout: Vec<Length>,
    /// Axial depth of cut (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) depth: Length,
    #[command(flatten)]
    pub(crate) engagement: EngagementFlags,
    /// Feed for each tooth (mm); one in mm/rev or ipr is divided by the teeth
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) feed_per_tooth: Option<Feed>,
    /// Feed rate, in place of the feed per tooth (mm/min)
    #[arg(long, value_name = "RATE", conflicts_with = "feed_per_tooth")]
    pub(crate) feed_rate: Option<FeedRate>,
    /// Spindle speed, for the power and the removal rate (rpm)
    #[arg(long, value_name = "SPEED", allow_hyphen_values = true)]
    pub(crate) speed: Option<SpindleSpeed>,
    /// Cutting speed, in place of the spindle speed (m/min)
    #[arg(long, value_name = "SPEED", conflicts_with = "speed")]
    pub(crate) cutting_speed: Option<CuttingSpeed>,
    /// Also give the forces at these angles of the first tooth's tip, as in 20deg,75deg (deg)
    #[arg(long, value_name = "ANGLE", value_delimiter = ',', allow_hyphen_values = true)]
    pub(crate) at: Vec<Angle>,
    /// Rows of the table over a revolution; means and peaks do not depend on it
    #[arg(long, value_name = "COUNT", default_value = "360", value_parser = clap::value_parser!(u32).range(1..=100_000))]
    pub(crate) points: u32,
    #[command(flatten)]
    pub(crate) material: MaterialFlags,
    #[command(flatten)]
    pub(crate) machine: MachineFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Coefficients")]
pub(crate) struct MaterialFlags {
    /// Ktc,Krc,Kac (N/mm²) and Kte,Kre,Kae (N/mm); without any source, illustrative values are used
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', value_parser = finite, allow_hyphen_values = true)]
    pub(crate) coefficients: Vec<f64>,
    /// In a study, the id of an earlier `coefficients` analysis
    #[arg(long, value_name = "ID", conflicts_with = "coefficients")]
    pub(crate) from: Option<String>,
    /// Shear stress of the material, to derive the coefficients from the shear plane (N/mm²)
    #[arg(long, value_name = "STRESS", requires_all = ["rake_angle", "friction"], conflicts_with_all = ["coefficients", "from"])]
    pub(crate) shear_stress: Option<Stress>,
    #[command(flatten)]
    pub(crate) plane: PlaneFlags,
}

#[derive(Args)]
#[group(requires = "shear_stress", conflicts_with_all = ["coefficients", "from"])]
pub(crate) struct PlaneFlags {
    /// Normal rake angle (deg)
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    pub(crate) rake_angle: Option<Angle>,
    /// Friction angle on the rake face (deg)
    #[arg(long = "friction-angle", value_name = "ANGLE")]
    pub(crate) friction: Option<Angle>,
    /// Shear angle (deg); without it, Merchant's
    #[arg(long, value_name = "ANGLE")]
    pub(crate) shear_angle: Option<Angle>,
    /// Shear-plane model; without it, oblique, with the edge inclined by the helix angle
    #[arg(long, value_name = "NAME")]
    pub(crate) model: Option<ShearModel>,
    /// Kte,Kre,Kae, which the shear plane does not predict (N/mm); without them, zero
    #[arg(long, value_name = "NUMBER", value_delimiter = ',', value_parser = finite, allow_hyphen_values = true)]
    pub(crate) edge_coefficients: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum ShearModel {
    Orthogonal,
    Oblique,
}

#[derive(Args)]
#[command(next_help_heading = "Machine")]
pub(crate) struct MachineFlags {
    /// Power of the spindle motor at this speed, to say whether the cut fits (kW)
    #[arg(long, value_name = "POWER")]
    pub(crate) machine_power: Option<Power>,
    /// Share of that power which reaches the cutter, as in 0.8 or 80%; without it, an illustrative 80%
    #[arg(long, value_name = "FRACTION", value_parser = fraction, requires = "machine_power")]
    pub(crate) efficiency: Option<f64>,
}
