//! Where the dynamics of each axis come from.

use std::path::PathBuf;

use cavaco_chatter::modal::ModalFit;
use cavaco_chatter::zero_order::Flexibility;
use cavaco_chatter::{Mode, Receptance};
use cavaco_regression::Random;
use cavaco_report::{Table, row};
use clap::Args;

use crate::chatter::stability::files::FileFlags;
use crate::chatter::stability::typed_mode::TypedMode;
use crate::chatter::stability::uncertainty::Uncertainty;
use cavaco_analysis::Unsplit;
use cavaco_analysis::handover::Tapped;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
#[command(next_help_heading = "The machine: x is along the feed and y across it; an axis left out is rigid")]
pub(super) struct SourceFlags {
    /// A mode along x: frequency (Hz), damping ratio and stiffness (N/m), as in 922Hz,0.011,1.34e6N/m; repeat it for each
    #[arg(long, value_name = "MODE", value_parser = along_axis, allow_hyphen_values = true)]
    mode_x: Vec<Mode>,
    /// A mode along y; repeat it for each
    #[arg(long, value_name = "MODE", value_parser = along_axis, allow_hyphen_values = true)]
    mode_y: Vec<Mode>,
    /// Take the modes along x from this earlier `modal` analysis
    #[arg(long, value_name = "ID", conflicts_with = "mode_x")]
    from_x: Option<String>,
    /// Take the modes along y from this earlier `modal` analysis
    #[arg(long, value_name = "ID", conflicts_with = "mode_y")]
    from_y: Option<String>,
    /// File of the direct receptance along x, for --method zero-order
    #[arg(long, value_name = "FILE", conflicts_with_all = ["mode_x", "from_x"])]
    receptance_x: Option<PathBuf>,
    /// File of the direct receptance along y, for --method zero-order
    #[arg(long, value_name = "FILE", conflicts_with_all = ["mode_y", "from_y"])]
    receptance_y: Option<PathBuf>,
    #[command(flatten)]
    files: FileFlags,
}

fn along_axis(text: &str) -> std::result::Result<Mode, String> {
    let TypedMode { mode, direction } = text.parse()?;
    direction.map_or(Ok(mode), |_| Err("a mode lies along its axis here, so leave out the direction".to_owned()))
}

enum Axis {
    Typed(Vec<Mode>),
    Fitted(Box<ModalFit>),
    Measured(Receptance),
}

/// x, then y.
pub(super) struct Source([Axis; 2]);

impl SourceFlags {
    pub(super) fn resolve(&self, context: &mut Unsplit) -> Result<Source> {
        self.files.refuse_idle_band(self.receptance_x.is_some() || self.receptance_y.is_some())?;
        let mut axis = |modes: &[Mode], from: &Option<String>, file: &Option<PathBuf>| match (from, file) {
            (Some(id), _) => match context.take_one::<Tapped>(id)? {
                Tapped { fit, directions: None, .. } => Ok(Axis::Fitted(Box::new(fit))),
                _ => Err(Error::new(
                    format!("the modes of `{id}` have directions of their own"),
                    "fit one direct receptance along each axis",
                )),
            },
            (_, Some(path)) => self.files.further(context, path).map(Axis::Measured),
            _ => Ok(Axis::Typed(modes.to_vec())),
        };
        let x = axis(&self.mode_x, &self.from_x, &self.receptance_x)?;
        match [x, axis(&self.mode_y, &self.from_y, &self.receptance_y)?] {
            [Axis::Typed(x), Axis::Typed(y)] if x.is_empty() && y.is_empty() => Err(Error::new(
                "the dynamics of the machine are not given",
                "give --mode-x, --from-x or --receptance-x, and the same for y unless it is rigid",
            )),
            [Axis::Measured(x), Axis::Measured(y)] if y.within(x.band()).is_err() && x.within(y.band()).is_err() => {
                Err(Error::new("the two receptances share no frequencies", "check their units, and --band"))
            }
            axes => Ok(Source(axes)),
        }
    }
}

impl Source {
    pub(super) fn is_fitted(&self) -> bool {
        self.0.iter().any(|axis| matches!(axis, Axis::Fitted(_)))
    }

    pub(super) fn is_measured(&self) -> bool {
        self.0.iter().any(|axis| matches!(axis, Axis::Measured(_)))
    }

    fn map(&self, mut modes: impl FnMut(Vec<Mode>, Option<&ModalFit>) -> Vec<Mode>) -> [Flexibility; 2] {
        self.0.each_ref().map(|axis| match axis {
            Axis::Typed(typed) => Flexibility::Modes(modes(typed.clone(), None)),
            Axis::Fitted(fit) => Flexibility::Modes(modes(fit.modes(), Some(fit))),
            Axis::Measured(receptance) => Flexibility::Measured(receptance.clone()),
        })
    }

    pub(super) fn nominal(&self) -> [Flexibility; 2] {
        self.map(|modes, _| modes)
    }

    /// A machine that the measurements could as well have come from.
    pub(super) fn sample(&self, uncertainty: &Uncertainty, random: &mut Random) -> [Flexibility; 2] {
        self.map(|modes, fit| {
            let drawn = fit.map_or(modes, |fit| fit.sample(random));
            drawn.into_iter().map(|mode| uncertainty.disturb(mode, random)).collect()
        })
    }

    pub(super) fn report(&self, context: &mut Unsplit) {
        let mut table = Table::new("modes", "Modes", ["axis", "frequency [Hz]", "damping ratio", "stiffness [N/m]"]);
        for (name, axis) in ["x", "y"].into_iter().zip(self.nominal()) {
            let Flexibility::Modes(modes) = axis else { continue };
            for mode in modes {
                table.push(row![name, mode.frequency().hz(), mode.damping(), mode.stiffness().n_per_m()]);
            }
        }
        context.show(table, Prominence::Folded);
    }
}
