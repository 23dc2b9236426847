//! From the options and the earlier models to a solved window.

mod life;
mod limits;
mod load;
mod plane;
mod roughness;

use cavaco_analysis::{Context, Error, Result};
use cavaco_process::models::Stability;
use cavaco_process::window::{Plane, Solution, Window};
use cavaco_units::{Length, Stress};

use super::options::{Options, StabilityFlags};
use crate::forces::efficiency::Efficiency;
pub(super) use life::LifeTaken;
pub(super) use roughness::{Finish, Matched};

pub(crate) struct Computed {
    pub(super) plane: Plane,
    pub(super) solution: Solution,
    pub(super) finish: Option<Finish>,
    pub(super) life: Option<LifeTaken>,
    pub(super) efficiency: Option<Efficiency>,
    /// Whether 90° stands in for an edge angle on which a result depends.
    pub(super) assumes_edge_angle: bool,
    /// Kt of the lobes and of the force model, if the first is clearly lower.
    pub(super) coefficients_apart: Option<[Stress; 2]>,
    /// The diameter for which the lobes were charted, if they had to be found again for this one.
    pub(super) lobes_moved_from: Option<Length>,
}

pub(super) fn compute(options: &Options, context: &mut Context) -> Result<Computed> {
    let mut window = Window::new(plane::of(&options.cut)?);
    let finish = roughness::add(&options.roughness, options.extrapolate, context, &mut window)?;
    let life = life::add(&options.life, context, &mut window)?;
    let load = load::add(&options.load, context, &mut window)?;
    let lobes_moved_from = add_stability(&options.stability, context, &mut window)?;
    limits::add_machine(&options.machine, &mut window)?;
    if options.extrapolate {
        window.extrapolate();
    }
    // An angle that the force law only assumed is no better known for having come from there.
    let has_assumed_angle = load.assumed_edge_angle && options.cut.edge_angle.is_none();
    let assumes_edge_angle =
        window.assumes_edge_angle() || (has_assumed_angle && options.stability.stability.is_some());
    Ok(Computed {
        plane: *window.plane(),
        solution: window.solve(options.points as usize)?,
        finish,
        life,
        efficiency: load.efficiency,
        assumes_edge_angle,
        coefficients_apart: window.coefficients_apart(),
        lobes_moved_from,
    })
}

/// Gives the diameter of the lobes, if they depend on it and the window has another.
fn add_stability(flags: &StabilityFlags, context: &mut Context, window: &mut Window) -> Result<Option<Length>> {
    let Some(id) = &flags.stability else { return Ok(None) };
    let margin = flags.margin.unwrap_or_default();
    if !(0.0..1.0).contains(&margin) {
        return Err(Error::new("the margin must be at least 0 and below 100%", "write it as 0.2 or 20%"));
    }
    let stability: Stability = context.take_one(id)?;
    let unfit = |error| Error::from(error).within(&format!("the stability limit of `{id}`"));
    window.set_stability(&stability, margin).map_err(unfit)?;
    Ok(stability.damped_diameter().filter(|charted| *charted != window.plane().diameter()))
}
