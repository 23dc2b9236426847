//! Force, torque and power.

use std::f64::consts::TAU;

use cavaco_forces::kienzle::Kienzle;
use cavaco_forces::milling::{Load, mean_load};
use cavaco_units::{Angle, Length, Power, Stress};
use clap::Args;

use super::above_zero;
use super::cut::Role;
use super::limit::{Gauge, Point};
use super::models::Models;
use crate::forces::milling::efficiency_or_illustrative;
use cavaco_analysis::Unsplit;
use cavaco_analysis::flags::{finite, fraction, value_in};
use cavaco_analysis::{Error, Result};
use cavaco_analysis::{WarningKind, words};

#[derive(Args)]
#[command(next_help_heading = "Force and power")]
pub(super) struct LoadFlags {
    /// In a study, the `coefficients` or `forces` analysis whose force model to use
    #[arg(long, value_name = "ID")]
    force: Option<String>,
    /// Specific cutting force; with --mc, Kienzle's kc1.1 (N/mm²)
    #[arg(long, value_name = "STRESS", conflicts_with = "force")]
    kc: Option<Stress>,
    /// Kienzle's exponent, of kc = kc1.1·h^−mc
    #[arg(long, value_name = "NUMBER", value_parser = finite, requires = "kc", conflicts_with = "force")]
    mc: Option<f64>,
    /// Largest force along the cutting speed; in milling, its mean over a revolution (N)
    #[arg(long, value_name = "FORCE", value_parser = |text: &str| value_in(text, "N"))]
    max_force: Option<f64>,
    /// Largest mean torque at the spindle (N·m)
    #[arg(long, value_name = "TORQUE", value_parser = |text: &str| value_in(text, "N·m"))]
    max_torque: Option<f64>,
    /// Power of the spindle motor (kW)
    #[arg(long, value_name = "POWER")]
    machine_power: Option<Power>,
    /// Share of that power which reaches the tool, as in 0.8 or 80%; without it, an illustrative 80%
    #[arg(long, value_name = "FRACTION", value_parser = fraction, requires = "machine_power")]
    efficiency: Option<f64>,
}

const FORCE: (&str, &str, &str) = ("force", "cutting force", "N");
const MEAN_FORCE: (&str, &str, &str) = ("force", "mean cutting force", "N");

/// sin κ, and whether it is known or only taken as 1.
#[derive(Clone, Copy)]
pub(super) struct Edge(Option<f64>);

impl Edge {
    pub(super) fn new(angle: Option<Angle>) -> Self {
        Self(angle.map(|angle| angle.radians().sin()))
    }

    /// Warns the first time that it has to be assumed.
    pub(super) fn sine(&mut self, context: &mut Unsplit) -> f64 {
        *self.0.get_or_insert_with(|| {
            let cause = "the chip's thickness and width depend on it";
            context.warn(WarningKind::Assumption, "the edge angle was taken as 90°", cause, "give --edge-angle");
            1.0
        })
    }
}

impl LoadFlags {
    pub(super) fn add_to(&self, context: &mut Unsplit, models: &mut Models, edge: &mut Edge) -> Result<()> {
        let limits = [self.max_force, self.max_torque, self.machine_power.map(Power::kw)];
        above_zero("a limit of force, torque or power", limits.into_iter().flatten())?;
        let force = match (&self.force, self.kc) {
            (Some(id), _) => fitted(context, id, models, edge)?,
            (None, Some(kc)) => self.typed(context, kc, models, edge)?,
            (None, None) if limits.iter().all(Option::is_none) => return Ok(()),
            (None, None) => {
                return Err(Error::new(
                    "a limit of force, torque or power needs a force model",
                    "give --kc or --force",
                ));
            }
        };
        models.add(force.clone(), self.max_force);
        let cut = models.cut;
        let load = move |point: Point| {
            let mut load = Load::default();
            load.tangential = force.value(point);
            load
        };
        let turning = load.clone();
        let torque = Gauge::new(("torque", "torque", "N·m"), move |point| turning(point).torque(cut.diameter));
        models.add(torque, self.max_torque);
        let power = move |point| load(point).power(cut.cutting_speed(point)).kw();
        models.add(Gauge::new(("cutting_power", "power at the tool", "kW"), power.clone()), None);
        if let Some(motor) = self.machine_power {
            let efficiency = efficiency_or_illustrative(context, self.efficiency)?;
            models.add(Gauge::new(("power", "motor power", "kW"), move |at| power(at) / efficiency), Some(motor.kw()));
        }
        Ok(())
    }

    /// Fc = kc1.1·h^−mc·A. In turning h = f·sin κ and A = f·ap. In milling h is the mean over the
    /// arc, and A the mean area in cut, z·ap·h·arc/2π.
    fn typed(&self, context: &mut Unsplit, kc: Stress, models: &Models, edge: &mut Edge) -> Result<Gauge> {
        let (cut, kc, mc) = (models.cut, kc.n_per_mm2(), self.mc.unwrap_or_default());
        above_zero("--kc", [kc])?;
        if !(0.0..1.0).contains(&mc) {
            return Err(Error::new("--mc must be at least 0 and below 1", "give mc, not 1 − mc; it is near 0.25"));
        }
        let (naming, thinning, engaged) = match cut.engagement {
            Some(engagement) => {
                let (entry, exit) = (engagement.entry().radians(), engagement.exit().radians());
                let swept = entry.cos() - exit.cos();
                (MEAN_FORCE, swept / (exit - entry), f64::from(cut.teeth) * swept / TAU)
            }
            None => (FORCE, if mc > 0.0 { edge.sine(context) } else { 1.0 }, 1.0),
        };
        Ok(Gauge::new(naming, move |point| {
            let feed = cut.feed(point).mm();
            kc * (feed * thinning).powf(-mc) * engaged * feed * cut.depth(point).mm()
        }))
    }
}

fn fitted(context: &mut Unsplit, id: &str, models: &mut Models, edge: &mut Edge) -> Result<Gauge> {
    let cut = models.cut;
    if let Some(engagement) = cut.engagement {
        let coefficients = context.take_one::<cavaco_analysis::handover::MillingForces>(id)?.real(id)?;
        let mean = move |at| mean_load(cut.teeth, cut.depth(at), engagement, cut.feed(at), &coefficients).tangential;
        return Ok(Gauge::new(MEAN_FORCE, mean));
    }
    let law = context.take_one::<Kienzle>(id)?;
    let sine = law.chip_thickness(Length::from_mm(1.0)).mm();
    if edge.0.replace(sine).is_some_and(|given| (given - sine).abs() > 1e-6) {
        let fitted = words::amount(sine.asin().to_degrees(), "deg");
        let cause = format!("the force law of `{id}` is for an edge angle of {fitted}");
        return Err(Error::new(cause, "give both analyses the same --edge-angle"));
    }
    // The law makes force proportional to depth, so tests at one depth do not confine it.
    for (role, (low, high)) in [(cut.feed_role(), law.tested_feeds()), (Role::Depth, law.tested_depths())] {
        if low < high {
            models.tested_over("force", role, (low.mm(), high.mm()));
        }
    }
    let undefined = cavaco_regression::Estimate::exact(f64::NAN);
    Ok(Gauge::estimated(FORCE, move |point| law.force(cut.feed(point), cut.depth(point)).unwrap_or(undefined)))
}
