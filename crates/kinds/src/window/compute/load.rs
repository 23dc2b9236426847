//! Force, torque and power.

use cavaco_analysis::handover::Forces;
use cavaco_analysis::{Context, Error, Result};
use cavaco_process::models::ForceModel;
use cavaco_process::window::{Quantity, Window};
use cavaco_units::{Power, Stress};

use super::limits::{above_zero, cap};
use crate::forces::efficiency::Efficiency;
use crate::window::options::LoadFlags;

/// What the force model and the motor leave to be said.
#[derive(Default)]
pub(super) struct Load {
    pub(super) efficiency: Option<Efficiency>,
    /// Whether the force law was fitted at an edge angle that nobody gave.
    pub(super) assumed_edge_angle: bool,
}

pub(super) fn add(flags: &LoadFlags, context: &mut Context, window: &mut Window) -> Result<Load> {
    let motor_power = flags.machine_power.map(Power::kw);
    let limits = [flags.max_force, flags.max_torque, motor_power];
    above_zero("a limit of force, torque or power", limits.into_iter().flatten())?;
    let mut load = Load::default();
    match (&flags.force, flags.kc) {
        (Some(id), _) => {
            let forces: Forces = context.take_one(id)?;
            let unfit = |error| Error::from(error).within(&format!("the force model of `{id}`"));
            window.set_force(forces.real(id)?.clone()).map_err(unfit)?;
            load.assumed_edge_angle = forces.assumed_edge_angle;
        }
        (None, Some(kc)) => window.set_force(typed(kc, flags.mc.unwrap_or_default())?)?,
        (None, None) if limits.iter().all(Option::is_none) => return Ok(load),
        (None, None) => {
            return Err(Error::new("a limit of force, torque or power needs a force model", "give --kc or --force"));
        }
    }
    if motor_power.is_some() {
        let efficiency = Efficiency::new(flags.efficiency)?;
        window.set_efficiency(efficiency.share())?;
        load.efficiency = Some(efficiency);
    }
    cap(window, Quantity::Force, flags.max_force)?;
    cap(window, Quantity::Torque, flags.max_torque)?;
    cap(window, Quantity::MotorPower, motor_power)?;
    Ok(load)
}

fn typed(unit_force: Stress, exponent: f64) -> Result<ForceModel> {
    above_zero("--kc", [unit_force.n_per_mm2()])?;
    if !(0.0..1.0).contains(&exponent) {
        return Err(Error::new("--mc must be at least 0 and below 1", "give mc, not 1 − mc; it is near 0.25"));
    }
    Ok(ForceModel::specific(unit_force, exponent))
}
