//! The dynamics of the machine, from wherever they are given.

use cavaco_analysis::handover::Tapped;
use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::Mode;
use cavaco_chatter::turning::Structure;
use cavaco_process::Scope;
use cavaco_units::Angle;

use crate::chatter::response::compute::UnitlessFile;
use crate::chatter::response::left_out::LeftOut;
use crate::chatter::stability::compute::ReceptanceReader;
use crate::chatter::stability::options::TypedMode;
use crate::chatter::turning_lobes::options::SourceFlags;

pub(crate) struct Machine {
    pub(crate) structure: Structure,
    /// Typed or fitted; none for a measured receptance.
    pub(crate) modes: Vec<TypedMode>,
    pub(crate) force_angle: Angle,
    /// Whether directions are known, so that the tool can be turned.
    pub(crate) is_oriented: bool,
    /// The machine has directions but the force has none, and is taken to lie along the normal.
    pub(crate) force_angle_is_assumed: bool,
    pub(crate) unitless: Vec<UnitlessFile>,
    pub(crate) left_out: Option<LeftOut>,
    /// Of the modal fit, if one was taken.
    pub(crate) scope: Scope,
}

impl Machine {
    pub(super) fn read(flags: &SourceFlags, context: &mut Context) -> Result<Self> {
        check_one_source(flags, context.has_data())?;
        let mut reader = ReceptanceReader::new(&flags.files, context.has_data() || flags.direct_u.is_some())?;
        let force_angle = flags.force_angle.unwrap_or_default();
        let mut modes = flags.mode.clone();
        let mut scope = Scope::new();
        let structure = if let Some(id) = &flags.from {
            let tapped = context.take_one::<Tapped>(id)?;
            modes = fitted_modes(&tapped);
            scope = tapped.scope;
            match tapped.directions {
                Some(directions) => Structure::from_directed_fit(tapped.fit, &directions, force_angle),
                None => Structure::from_fit(tapped.fit, []),
            }
        } else if let (Some(u), Some(v), Some(cross)) = (&flags.direct_u, &flags.direct_v, &flags.cross) {
            let (u, v) = (reader.further(context, u)?, reader.further(context, v)?);
            let of_direct = reader.left_out;
            let receptances = [u, v, reader.further(context, cross)?];
            // The sign of a cross receptance goes by the axes, so its lowest real part tells nothing.
            reader.left_out = of_direct;
            Structure::from_plane(receptances, flags.normal_angle.unwrap_or_default(), force_angle)?
        } else if modes.is_empty() {
            Structure::from_oriented(reader.data(context)?)
        } else {
            Structure::from_modes(directed(&modes, Angle::default()), force_angle)
        };

        let has_directions = flags.direct_u.is_some() || modes.iter().any(|mode| mode.direction.is_some());
        if flags.force_angle.is_some() && !has_directions && flags.mode.is_empty() {
            return Err(Error::new(
                "--force-angle needs directions, and a single receptance is taken as already oriented",
                "leave it out, or give modes with directions, or direct and cross receptances",
            ));
        }
        Ok(Self {
            structure,
            modes,
            force_angle,
            is_oriented: has_directions || flags.force_angle.is_some(),
            force_angle_is_assumed: has_directions && flags.force_angle.is_none(),
            unitless: reader.unitless,
            left_out: reader.left_out,
            scope,
        })
    }
}

/// Each mode with its direction from the surface normal, or else with `default`.
pub(super) fn directed(modes: &[TypedMode], default: Angle) -> Vec<(Mode, Angle)> {
    modes.iter().map(|typed| (typed.mode, typed.direction.unwrap_or(default))).collect()
}

fn fitted_modes(tapped: &Tapped) -> Vec<TypedMode> {
    let mut directions = tapped.directions.iter().flatten().copied();
    tapped.fit.modes().into_iter().map(|mode| TypedMode { mode, direction: directions.next() }).collect()
}

fn check_one_source(flags: &SourceFlags, has_data: bool) -> Result<()> {
    let sources = [!flags.mode.is_empty(), flags.from.is_some(), flags.direct_u.is_some(), has_data];
    let cause = match sources.into_iter().filter(|is_given| *is_given).count() {
        0 => "the dynamics of the machine are not given",
        1 => return Ok(()),
        _ => "the dynamics of the machine are given in more than one way",
    };
    let remedy =
        "give one of --mode, --from, a FILE with the oriented receptance, or --direct-u, --direct-v and --cross";
    Err(Error::new(cause, remedy))
}
