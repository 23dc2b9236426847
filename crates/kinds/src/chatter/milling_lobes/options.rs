//! The options of `milling-lobes`.

use std::path::PathBuf;

use cavaco_analysis::flags::parse;
use cavaco_chatter::Mode;
use cavaco_chatter::stability::Uncertainty;
use cavaco_units::{Feed, Length, SpindleSpeed, Stress};
use clap::{Args, ValueEnum};

use crate::chatter::stability::options::{FileFlags, SpeedFlags, TypedMode, spindle_speed, uncertainty};
use crate::forces::engagement::EngagementFlags;

#[derive(Args)]
pub(crate) struct MillingLobes {
    /// Number of teeth, evenly spaced
    #[arg(long, value_name = "COUNT")]
    pub(crate) teeth: u32,
    /// Tangential cutting coefficient (N/mm²)
    #[arg(long, value_name = "STRESS", requires = "kr", allow_hyphen_values = true)]
    pub(crate) kt: Option<Stress>,
    /// Radial cutting coefficient, itself and not its ratio to --kt (N/mm²)
    #[arg(long, value_name = "STRESS", requires = "kt", allow_hyphen_values = true)]
    pub(crate) kr: Option<Stress>,
    /// Take both coefficients from this earlier `coefficients` analysis
    #[arg(long, value_name = "ID", conflicts_with_all = ["kt", "kr"])]
    pub(crate) coefficients_from: Option<String>,
    #[command(flatten)]
    pub(crate) engagement: EngagementFlags,
    #[command(flatten)]
    pub(crate) speeds: SpeedFlags,
    /// Greatest axial depth to search and draw (mm)
    #[arg(long, value_name = "LENGTH", default_value = "20mm", value_parser = size, allow_hyphen_values = true)]
    pub(crate) max_depth: Length,
    /// How to find the limit
    #[arg(long, value_name = "NAME", default_value = "floquet")]
    pub(crate) method: Method,
    /// Diameter of the cutter (mm)
    #[arg(long, value_name = "LENGTH", value_parser = size, allow_hyphen_values = true)]
    pub(crate) diameter: Option<Length>,
    /// Feed for each tooth, for the removal rate (mm); one in mm/rev or ipr is divided by the teeth
    #[arg(long, value_name = "LENGTH", requires = "diameter", value_parser = feed, allow_hyphen_values = true)]
    pub(crate) feed_per_tooth: Option<Feed>,
    /// Axial depth of a cut to judge (mm)
    #[arg(long, value_name = "LENGTH", requires = "speed", value_parser = size, allow_hyphen_values = true)]
    pub(crate) depth: Option<Length>,
    /// Spindle speed of that cut (rpm)
    #[arg(long, value_name = "SPEED", requires = "depth", value_parser = spindle_speed, allow_hyphen_values = true)]
    pub(crate) speed: Option<SpindleSpeed>,
    /// Relative standard deviations, for a band, as in frequency=1%,damping=10%,stiffness=5%,coefficients=10%
    #[arg(long, value_name = "NAME=FRACTION", value_parser = uncertainty)]
    pub(crate) uncertainty: Option<Uncertainty>,
    /// Random draws behind the band, if anything is uncertain: 40 or more, or 0 for no band
    #[arg(long, value_name = "COUNT", default_value = "200", value_parser = clap::value_parser!(u32).range(0..=2000))]
    pub(crate) resamples: u32,
    #[command(flatten)]
    pub(crate) source: SourceFlags,
    #[command(flatten)]
    pub(crate) cuts: CutFlags,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Method {
    /// Time-periodic: right at any immersion; needs modes
    Floquet,
    /// The force averaged over a tooth period (Altintas and Budak); takes measured receptances too
    ZeroOrder,
    /// Floquet, with the zero-order limit beside it
    Both,
}

#[derive(Args)]
#[command(next_help_heading = "The machine: x is along the feed and y across it; an axis left out is rigid")]
pub(crate) struct SourceFlags {
    /// A mode along x: frequency (Hz), damping ratio and stiffness (N/m), as in 922Hz,0.011,1.34e6N/m; repeat it for each
    #[arg(long, value_name = "MODE", value_parser = along_axis, allow_hyphen_values = true)]
    pub(crate) mode_x: Vec<Mode>,
    /// A mode along y; repeat it for each
    #[arg(long, value_name = "MODE", value_parser = along_axis, allow_hyphen_values = true)]
    pub(crate) mode_y: Vec<Mode>,
    /// Take the modes along x from this earlier `modal` analysis
    #[arg(long, value_name = "ID", conflicts_with = "mode_x")]
    pub(crate) from_x: Option<String>,
    /// Take the modes along y from this earlier `modal` analysis
    #[arg(long, value_name = "ID", conflicts_with = "mode_y")]
    pub(crate) from_y: Option<String>,
    /// File of the direct receptance along x, for --method zero-order
    #[arg(long, value_name = "FILE", conflicts_with_all = ["mode_x", "from_x"])]
    pub(crate) receptance_x: Option<PathBuf>,
    /// File of the direct receptance along y, for --method zero-order
    #[arg(long, value_name = "FILE", conflicts_with_all = ["mode_y", "from_y"])]
    pub(crate) receptance_y: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) files: FileFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Measured cuts, in FILE")]
pub(crate) struct CutFlags {
    /// Column of spindle speeds (rpm); without it, N, speed or rpm
    #[arg(long, value_name = "COLUMN", requires = "data")]
    pub(crate) speed_column: Option<String>,
    /// Column of axial depths (mm); without it, ap or depth
    #[arg(long, value_name = "COLUMN", requires = "data")]
    pub(crate) depth_column: Option<String>,
    /// Column that says stable or chatter; without it, result, or else stable or chatter, which may hold yes and no
    #[arg(long, value_name = "COLUMN", requires = "data")]
    pub(crate) result_column: Option<String>,
}

fn feed(text: &str) -> Result<Feed, String> {
    size(text)?;
    parse(text)
}

fn size(text: &str) -> Result<Length, String> {
    let length: Length = parse(text)?;
    if !(1e-4..=2000.0).contains(&length.mm()) {
        return Err("it must lie between 0.1 µm and 2 m".to_owned());
    }
    Ok(length)
}

fn along_axis(text: &str) -> Result<Mode, String> {
    let TypedMode { mode, direction } = text.parse()?;
    if direction.is_some() {
        return Err("a mode lies along its axis here, so leave out the direction".to_owned());
    }
    Ok(mode)
}
