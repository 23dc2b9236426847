//! The dynamics of each axis, from wherever they are given.

use std::path::PathBuf;

use cavaco_analysis::handover::Tapped;
use cavaco_analysis::{Context, Error, Result};
use cavaco_chatter::stability::Dynamics;
use cavaco_chatter::{Mode, Receptance};
use cavaco_process::Scope;

use crate::chatter::milling_lobes::options::SourceFlags;
use crate::chatter::response::compute::UnitlessFile;
use crate::chatter::response::left_out::LeftOut;
use crate::chatter::stability::compute::ReceptanceReader;

pub(super) struct Machine {
    /// x, then y.
    pub(super) axes: [Dynamics; 2],
    pub(super) unitless: Vec<UnitlessFile>,
    pub(super) left_out: Option<LeftOut>,
    /// Of the modal fits that were taken.
    pub(super) scope: Scope,
}

impl Machine {
    pub(super) fn read(flags: &SourceFlags, context: &mut Context) -> Result<Self> {
        let has_files = flags.receptance_x.is_some() || flags.receptance_y.is_some();
        let mut reader = ReceptanceReader::new(&flags.files, has_files)?;
        let mut scope = Scope::new();
        let mut axis = |modes: &[Mode], from: &Option<String>, file: &Option<PathBuf>| match (from, file) {
            (Some(id), _) => {
                let tapped = undirected(context, id)?;
                scope = tapped.scope.and(&scope);
                Ok(Dynamics::Fitted(Box::new(tapped.fit)))
            }
            (None, Some(path)) => reader.further(context, path).map(Dynamics::Measured),
            (None, None) => Ok(Dynamics::Modes(modes.to_vec())),
        };
        let x = axis(&flags.mode_x, &flags.from_x, &flags.receptance_x)?;
        let y = axis(&flags.mode_y, &flags.from_y, &flags.receptance_y)?;
        match [x, y] {
            [Dynamics::Modes(x), Dynamics::Modes(y)] if x.is_empty() && y.is_empty() => Err(Error::new(
                "the dynamics of the machine are not given",
                "give --mode-x, --from-x or --receptance-x, and the same for y unless it is rigid",
            )),
            [Dynamics::Measured(x), Dynamics::Measured(y)] if !overlap(&x, &y) => {
                Err(Error::new("the two receptances share no frequencies", "check their units, and --band"))
            }
            axes => Ok(Self { axes, unitless: reader.unitless, left_out: reader.left_out, scope }),
        }
    }
}

fn undirected(context: &mut Context, id: &str) -> Result<Tapped> {
    let tapped = context.take_one::<Tapped>(id)?;
    if tapped.directions.is_some() {
        let cause = format!("the modes of `{id}` have directions of their own");
        return Err(Error::new(cause, "fit one direct receptance along each axis"));
    }
    Ok(tapped)
}

/// Whether either has enough samples inside the other's band to make a receptance.
fn overlap(x: &Receptance, y: &Receptance) -> bool {
    y.within(x.band()).is_ok() || x.within(y.band()).is_ok()
}
