//! The flags of `drift`.

use cavaco_units::{Angle, Length, Measure};
use clap::{Args, ValueEnum};

#[derive(Args)]
pub(crate) struct Drift {
    /// Column of the measurement, such as Ra, VB, KT or a diameter; Ra also means the mean of Ra1, Ra2, …
    #[arg(long, value_name = "COLUMN")]
    pub(super) response: String,
    /// Column of the cutting time or the number of pieces, counted from the new tool
    #[arg(long, value_name = "COLUMN")]
    pub(super) along: String,
    /// Columns that tell one tool from another
    #[arg(long, value_name = "COLUMN", value_delimiter = ',')]
    pub(super) by: Vec<String>,
    /// Form of the curve
    #[arg(long, value_name = "NAME", default_value = "linear")]
    pub(super) curve: Form,
    /// Whether the measurement rises to its limits or falls to them; without it, the readings decide
    #[arg(long, value_name = "NAME")]
    pub(super) direction: Option<Way>,
    #[command(flatten)]
    pub(super) limits: LimitFlags,
    #[command(flatten)]
    pub(super) offsets: OffsetFlags,
    /// Column of each tool's cutting speed (m/min), to pass on with its life
    #[arg(long, value_name = "COLUMN")]
    pub(super) speed: Option<String>,
    /// Column of each tool's feed (mm), likewise
    #[arg(long, value_name = "COLUMN")]
    pub(super) feed: Option<String>,
    /// Column of each tool's depth of cut (mm), likewise
    #[arg(long, value_name = "COLUMN")]
    pub(super) depth: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Form {
    /// A straight line
    Linear,
    /// A starting value plus a power of time or pieces
    Power,
    /// Break-in, steady and accelerating wear
    ThreeStage,
    /// Straight lines between the readings
    Interpolation,
    /// For each tool, whichever of the first three has the least AICc
    Best,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Way {
    Rising,
    Falling,
}

#[derive(Args)]
pub(super) struct LimitFlags {
    /// Values that end the tool's life, as in 0.3mm,0.5mm; a bare number is in the column's unit, made metric
    #[arg(long, value_name = "VALUE", value_delimiter = ',', allow_hyphen_values = true)]
    pub(super) limit: Vec<Measure>,
    /// Take the limits from Ferraresi's table for this material: both ends of its range, the lower first
    #[arg(long, value_name = "NAME", requires = "operation", conflicts_with = "limit")]
    pub(super) tool_material: Option<Material>,
    /// Kind of cut, for the table
    #[arg(long, value_name = "NAME", requires = "tool_material")]
    pub(super) operation: Option<Cut>,
    /// What the response measures, for the table, if its name does not say
    #[arg(long, value_name = "NAME", requires = "tool_material", ignore_case = true)]
    pub(super) wear: Option<Wear>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Material {
    #[value(alias = "hss")]
    HighSpeedSteel,
    Carbide,
    BrazedCarbide,
    CoatedCarbide,
    Alumina,
    SiliconNitride,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Cut {
    Finishing,
    Roughing,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Wear {
    Vb,
    Vbmax,
    Kt,
}

#[derive(Args)]
pub(super) struct OffsetFlags {
    /// Width of the band in which offset resets are to hold the diameter (mm), as in 20um
    #[arg(long, value_name = "WIDTH")]
    pub(super) band: Option<Length>,
    /// Clearance angle of the tool (deg), if the response for --band is flank wear and not the diameter
    #[arg(long, value_name = "ANGLE", requires = "band")]
    pub(super) clearance_angle: Option<Angle>,
    /// The flank wear is that of a boring tool, so the diameter shrinks
    #[arg(long, requires = "clearance_angle")]
    pub(super) bore: bool,
}
