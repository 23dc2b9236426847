//! The options of `turning-lobes`.

use std::path::PathBuf;

use cavaco_analysis::flags::{assignment, finite};
use cavaco_chatter::stability::Uncertainty;
use cavaco_units::{Angle, Length, SpindleSpeed, Stiffness, Stress};
use clap::Args;

use crate::chatter::stability::options::{FileFlags, SpeedFlags, TypedMode, spindle_speed, uncertainty};

#[derive(Args)]
pub(crate) struct TurningLobes {
    /// Cutting coefficient: force over chip area (N/mm²); without it, the one that matches --tests
    #[arg(long, value_name = "STRESS", allow_hyphen_values = true)]
    pub(crate) ks: Option<Stress>,
    /// Angle by which the force leads the chip thickness (deg)
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    pub(crate) force_phase: Option<Angle>,
    #[command(flatten)]
    pub(crate) speeds: SpeedFlags,
    /// Process damping coefficient C, of a force C·b/v for each unit of velocity along the normal (N/m)
    #[arg(long, value_name = "C", requires = "diameter", allow_hyphen_values = true)]
    pub(crate) process_damping: Option<Stiffness>,
    /// Diameter of the workpiece (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) diameter: Option<Length>,
    /// Fall of the cutting force with speed, for Arnold's limit (N for each mm of width and each m/min)
    #[arg(long, value_name = "SLOPE", value_parser = finite, allow_hyphen_values = true)]
    pub(crate) force_slope: Option<f64>,
    /// Relative standard deviations, for a band, as in frequency=1%,damping=10%,stiffness=5%,ks=10%
    #[arg(long, value_name = "NAME=FRACTION", value_parser = uncertainty)]
    pub(crate) uncertainty: Option<Uncertainty>,
    /// Width of a cut to judge (mm)
    #[arg(long, value_name = "LENGTH", allow_hyphen_values = true)]
    pub(crate) width: Option<Length>,
    /// Spindle speed of that cut (rpm)
    #[arg(long, value_name = "SPEED", requires = "width", value_parser = spindle_speed, allow_hyphen_values = true)]
    pub(crate) speed: Option<SpindleSpeed>,
    #[command(flatten)]
    pub(crate) source: SourceFlags,
    #[command(flatten)]
    pub(crate) tests: TestFlags,
}

#[derive(Args)]
#[command(next_help_heading = "The machine: modes, a modal fit, an oriented receptance as FILE, or three receptances")]
pub(crate) struct SourceFlags {
    /// A mode: frequency (Hz), damping ratio, stiffness (N/m) and perhaps its direction from the surface normal (deg),
    /// as in 150Hz,0.03,2e7N/m,30deg; repeat it for each mode
    #[arg(long, value_name = "MODE", allow_hyphen_values = true)]
    pub(crate) mode: Vec<TypedMode>,
    /// Take the modes of this earlier `modal` analysis
    #[arg(long, value_name = "ID")]
    pub(crate) from: Option<String>,
    /// File of the direct receptance along an axis u
    #[arg(long, value_name = "FILE", requires_all = ["direct_v", "cross"])]
    pub(crate) direct_u: Option<PathBuf>,
    /// File of the direct receptance along v, at 90° from u
    #[arg(long, value_name = "FILE", requires = "direct_u")]
    pub(crate) direct_v: Option<PathBuf>,
    /// File of the cross receptance between u and v
    #[arg(long, value_name = "FILE", requires = "direct_u")]
    pub(crate) cross: Option<PathBuf>,
    /// Angle from u to the surface normal (deg); 0 without it
    #[arg(long, value_name = "ANGLE", requires = "direct_u", allow_hyphen_values = true)]
    pub(crate) normal_angle: Option<Angle>,
    /// Angle from the surface normal to the cutting force (deg); 0 without it
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    pub(crate) force_angle: Option<Angle>,
    #[command(flatten)]
    pub(crate) files: FileFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Cutting tests")]
pub(crate) struct TestFlags {
    /// Compare with the tests of this earlier `blim` analysis, or of one of its groups, as in tests.A
    #[arg(long, value_name = "ID")]
    pub(crate) tests: Option<String>,
    /// Use only the tests with these labels, as in workpiece=1; several labels of one column are alternatives
    #[arg(long, value_name = "COLUMN=LABEL", value_delimiter = ',', value_parser = assignment, requires = "tests")]
    pub(crate) tests_where: Vec<(String, String)>,
}
