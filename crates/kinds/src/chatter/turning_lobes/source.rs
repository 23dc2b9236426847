//! Where the dynamics come from, and how well they are known.

use std::path::PathBuf;

use cavaco_chatter::Mode;
use cavaco_chatter::modal::ModalFit;
use cavaco_chatter::turning::Structure;
use cavaco_regression::Random;
use cavaco_units::Angle;
use clap::Args;

use crate::chatter::stability::files::FileFlags;
use crate::chatter::stability::typed_mode::TypedMode;
use crate::chatter::stability::uncertainty::Uncertainty;
use cavaco_analysis::Unsplit;
use cavaco_analysis::WarningKind;
use cavaco_analysis::handover::Tapped;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
#[command(next_help_heading = "The machine: modes, a modal fit, an oriented receptance as FILE, or three receptances")]
pub(super) struct SourceFlags {
    /// A mode: frequency (Hz), damping ratio, stiffness (N/m) and perhaps its direction from the surface normal (deg),
    /// as in 150Hz,0.03,2e7N/m,30deg; repeat it for each mode
    #[arg(long, value_name = "MODE", allow_hyphen_values = true)]
    mode: Vec<TypedMode>,
    /// Take the modes of this earlier `modal` analysis
    #[arg(long, value_name = "ID")]
    from: Option<String>,
    /// File of the direct receptance along an axis u
    #[arg(long, value_name = "FILE", requires_all = ["direct_v", "cross"])]
    direct_u: Option<PathBuf>,
    /// File of the direct receptance along v, at 90° from u
    #[arg(long, value_name = "FILE", requires = "direct_u")]
    direct_v: Option<PathBuf>,
    /// File of the cross receptance between u and v
    #[arg(long, value_name = "FILE", requires = "direct_u")]
    cross: Option<PathBuf>,
    /// Angle from u to the surface normal (deg); 0 without it
    #[arg(long, value_name = "ANGLE", requires = "direct_u", allow_hyphen_values = true)]
    normal_angle: Option<Angle>,
    /// Angle from the surface normal to the cutting force (deg); 0 without it
    #[arg(long, value_name = "ANGLE", allow_hyphen_values = true)]
    force_angle: Option<Angle>,
    #[command(flatten)]
    files: FileFlags,
}

pub(super) struct Source {
    pub(super) structure: Structure,
    /// Typed or fitted; none for a measured receptance.
    pub(super) modes: Vec<TypedMode>,
    pub(super) force_angle: Angle,
    /// Whether directions are known, so that the tool can be turned.
    pub(super) is_oriented: bool,
    pub(super) fit: Option<ModalFit>,
}

/// A mode without a direction lies along the normal.
fn directed(modes: impl IntoIterator<Item = TypedMode>) -> Vec<(Mode, Angle)> {
    modes.into_iter().map(|typed| (typed.mode, typed.direction.unwrap_or_default())).collect()
}

impl SourceFlags {
    pub(super) fn resolve(&self, context: &mut Unsplit) -> Result<Source> {
        let given = [!self.mode.is_empty(), self.from.is_some(), self.direct_u.is_some(), context.has_data()];
        let remedy =
            "give one of --mode, --from, a FILE with the oriented receptance, or --direct-u, --direct-v and --cross";
        match given.into_iter().filter(|given| *given).count() {
            0 => return Err(Error::new("the dynamics of the machine are not given", remedy)),
            1 => {}
            _ => return Err(Error::new("the dynamics of the machine are given in more than one way", remedy)),
        }
        self.files.refuse_idle_band(context.has_data() || self.direct_u.is_some())?;
        let force_angle = self.force_angle.unwrap_or_default();
        let (mut modes, mut fit) = (self.mode.clone(), None);
        let structure = if let Some(id) = &self.from {
            let tapped = context.take_one::<Tapped>(id)?;
            let direction = |position: usize| tapped.directions.as_ref()?.get(position).copied();
            let fitted = tapped.fit.modes().into_iter().enumerate();
            modes = fitted.map(|(position, mode)| TypedMode { mode, direction: direction(position) }).collect();
            fit = Some(tapped.fit.clone());
            match tapped.directions {
                Some(_) => Structure::from_modes(directed(modes.clone()), force_angle),
                None => Structure::from_fit(tapped.fit, []),
            }
        } else if let (Some(u), Some(v), Some(cross)) = (&self.direct_u, &self.direct_v, &self.cross) {
            let mut read = |path| self.files.further(context, path);
            Structure::from_plane(
                [read(u)?, read(v)?, read(cross)?],
                self.normal_angle.unwrap_or_default(),
                force_angle,
            )?
        } else if modes.is_empty() {
            Structure::from_oriented(self.files.data(context)?)
        } else {
            Structure::from_modes(directed(modes.clone()), force_angle)
        };
        let has_directions = self.direct_u.is_some() || modes.iter().any(|mode| mode.direction.is_some());
        if self.force_angle.is_some() && !has_directions && self.mode.is_empty() {
            return Err(Error::new(
                "--force-angle needs directions, and a single receptance is taken as already oriented",
                "leave it out, or give modes with directions, or direct and cross receptances",
            ));
        }
        if self.force_angle.is_none() && has_directions {
            context.warn(
                WarningKind::Assumption,
                "the cutting force is taken to lie along the surface normal",
                "directions are given for the machine, but none for the force",
                "give --force-angle, which is usually 60° to 75°",
            );
        }
        Ok(Source { structure, modes, force_angle, is_oriented: has_directions || self.force_angle.is_some(), fit })
    }
}

impl Source {
    pub(super) fn directed_modes(&self) -> Vec<(Mode, Angle)> {
        directed(self.modes.clone())
    }

    /// A machine that the measurements could as well have come from.
    pub(super) fn sample(&self, uncertainty: &Uncertainty, random: &mut Random) -> Structure {
        let drawn = match &self.fit {
            Some(fit) => fit.sample(random),
            None => self.modes.iter().map(|typed| typed.mode).collect(),
        };
        let drawn = drawn.into_iter().map(|mode| uncertainty.disturb(mode, random));
        match &self.fit {
            Some(fit) if !self.is_oriented => Structure::from_fit(fit.clone(), drawn),
            _ if self.modes.is_empty() => self.structure.clone(),
            _ => Structure::from_modes(drawn.zip(self.directed_modes().into_iter().map(|it| it.1)), self.force_angle),
        }
    }
}
