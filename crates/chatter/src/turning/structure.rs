//! What the tool sees of the machine: its receptance along the normal of the cut surface.

use std::f64::consts::TAU;
use std::sync::Arc;

use cavaco_units::{Angle, Frequency};
use nalgebra::Complex;

use super::TurningError;
use crate::modal::ModalFit;
use crate::{Mode, Receptance};

/// The dynamics between tool and workpiece. Angles run from the surface normal towards the cutting speed.
#[derive(Debug, Clone)]
pub struct Structure {
    form: Form,
    force_angle: Angle,
    /// The fit that gave the modes of a [`Form::Modes`], if one did.
    directed_fit: Option<Arc<ModalFit>>,
}

#[derive(Debug, Clone)]
enum Form {
    Modes(Vec<(Mode, Angle)>),
    /// With pairs of a fitted mode and the one that stands in for it.
    Fitted(Box<ModalFit>, Vec<(Mode, Mode)>),
    Measured(Receptance),
    /// Along u, along v and across, with the angle from u to the normal.
    Plane(Box<[Receptance; 3]>, Angle),
}

/// Displacement along the normal in m/N, for a force along the cutting force and for one along the normal.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Response {
    pub(super) oriented: Complex<f64>,
    pub(super) normal: Complex<f64>,
}

/// A cosine that is exactly zero at a right angle, so that a mode out of the cut gives no limit rather than a huge one.
pub(super) fn cosine(degrees: f64) -> f64 {
    Some(degrees.to_radians().cos()).filter(|cosine| cosine.abs() > 1e-12).unwrap_or(0.0)
}

impl Structure {
    fn new(form: Form, force_angle: Angle) -> Self {
        Self { form, force_angle, directed_fit: None }
    }

    /// Modes at directions θ, with the force at β: φ = Σ cos θ·cos(β − θ)·φ_mode.
    pub fn from_modes(modes: impl IntoIterator<Item = (Mode, Angle)>, force_angle: Angle) -> Self {
        Self::new(Form::Modes(modes.into_iter().collect()), force_angle)
    }

    /// The modes of a fit, each at its direction, as in [`from_modes`](Self::from_modes).
    /// A [band](crate::stability::TurningBand) then allows for the uncertainty of the fit.
    pub fn from_directed_fit(fit: ModalFit, directions: &[Angle], force_angle: Angle) -> Self {
        // A mode without a direction lies along the normal.
        let directions = directions.iter().copied().chain(std::iter::repeat(Angle::default()));
        let structure = Self::from_modes(fit.modes().into_iter().zip(directions), force_angle);
        Self { directed_fit: Some(Arc::new(fit)), ..structure }
    }

    /// A fit of a receptance that is already oriented, with its residual terms, over its band.
    /// `modes` take the place of its own, in their order.
    pub fn from_fit(fit: ModalFit, modes: impl IntoIterator<Item = Mode>) -> Self {
        let swaps = fit.modes().into_iter().zip(modes).collect();
        Self::new(Form::Fitted(Box::new(fit), swaps), Angle::default())
    }

    /// A receptance measured along the normal, for a force along the cutting force.
    pub fn from_oriented(receptance: Receptance) -> Self {
        Self::new(Form::Measured(receptance), Angle::default())
    }

    /// The direct receptances along perpendicular axes u and v, then the cross one, with the normal at γ from u:
    /// φ = φ_u·cos γ·cos(γ + β) + φ_v·sin γ·sin(γ + β) + φ_uv·sin(2γ + β).
    pub fn from_plane(receptances: [Receptance; 3], normal: Angle, force_angle: Angle) -> Result<Self, TurningError> {
        let structure = Self::new(Form::Plane(Box::new(receptances), normal), force_angle);
        if structure.frequencies().len() >= 3 { Ok(structure) } else { Err(TurningError::NoCommonBand) }
    }

    /// The same machine with the tool, and so the normal and the force, turned by `angle`.
    /// `None` if it is known in one direction only.
    pub fn turned(&self, angle: Angle) -> Option<Self> {
        let plus = |start: Angle, sign: f64| Angle::from_degrees(start.degrees() + sign * angle.degrees());
        let form = match &self.form {
            Form::Modes(modes) => Form::Modes(modes.iter().map(|&(mode, at)| (mode, plus(at, -1.0))).collect()),
            Form::Plane(receptances, normal) => Form::Plane(receptances.clone(), plus(*normal, 1.0)),
            Form::Fitted(..) | Form::Measured(_) => return None,
        };
        Some(Self { form, force_angle: self.force_angle, directed_fit: self.directed_fit.clone() })
    }

    /// The directional factor u = cos θ·cos(β − θ) of a mode at θ.
    pub fn directional_factor(&self, direction: Angle) -> f64 {
        cosine(direction.degrees()) * cosine(self.force_angle.degrees() - direction.degrees())
    }

    /// The oriented receptance in m/N; zero outside the [`band`](Self::band).
    pub fn receptance(&self, frequency: Frequency) -> Complex<f64> {
        self.response(frequency.hz()).oriented
    }

    /// The frequencies between which it is known; `None` for modes, which hold at all.
    pub fn band(&self) -> Option<(Frequency, Frequency)> {
        match &self.form {
            Form::Modes(_) => None,
            Form::Fitted(fit, _) => Some(fit.band().into_inner()),
            Form::Measured(receptance) => Some(receptance.band().into_inner()),
            Form::Plane(receptances, _) => {
                let bands = receptances.iter().map(|receptance| receptance.band().into_inner());
                bands.reduce(|a, b| (if a.0 > b.0 { a.0 } else { b.0 }, if a.1 < b.1 { a.1 } else { b.1 }))
            }
        }
    }

    /// The fit whose modes it has, unless others stand in for them.
    pub(crate) fn fit(&self) -> Option<&ModalFit> {
        match &self.form {
            Form::Fitted(fit, swaps) if swaps.is_empty() => Some(fit),
            _ => self.directed_fit.as_deref(),
        }
    }

    /// The modes that act; a measured receptance has none.
    pub(crate) fn modes(&self) -> Vec<Mode> {
        match &self.form {
            Form::Modes(modes) => modes.iter().map(|&(mode, _)| mode).collect(),
            Form::Fitted(fit, swaps) => {
                let stand_ins = swaps.iter().map(|&(_, stand_in)| stand_in);
                stand_ins.chain(fit.modes().into_iter().skip(swaps.len())).collect()
            }
            Form::Measured(_) | Form::Plane(..) => Vec::new(),
        }
    }

    /// The same with `modes` in the place of its [own](Self::modes).
    pub(crate) fn with_modes(&self, modes: Vec<Mode>) -> Self {
        match &self.form {
            Form::Modes(own) => {
                let directions = own.iter().map(|&(_, direction)| direction);
                Self::from_modes(modes.into_iter().zip(directions), self.force_angle)
            }
            Form::Fitted(fit, _) => Self::from_fit(ModalFit::clone(fit), modes),
            Form::Measured(_) | Form::Plane(..) => self.clone(),
        }
    }

    /// Whether it is a formula, with extremes between the [`frequencies`](Self::frequencies).
    pub(crate) fn is_smooth(&self) -> bool {
        matches!(self.form, Form::Modes(_) | Form::Fitted(..))
    }

    pub(super) fn response(&self, hz: f64) -> Response {
        let frequency = Frequency::from_hz(hz);
        let alike = |value| Response { oriented: value, normal: value };
        match &self.form {
            Form::Modes(modes) => modes.iter().fold(Response::default(), |sum, &(mode, direction)| {
                let value = mode.receptance(frequency);
                Response {
                    oriented: sum.oriented + value * self.directional_factor(direction),
                    normal: sum.normal + value * cosine(direction.degrees()).powi(2),
                }
            }),
            Form::Fitted(fit, swaps) if fit.band().contains(&frequency) => {
                let changes = swaps.iter().map(|(old, new)| new.receptance(frequency) - old.receptance(frequency));
                alike(fit.receptance(frequency) + changes.sum::<Complex<f64>>())
            }
            Form::Fitted(..) => Response::default(),
            Form::Measured(receptance) => alike(receptance.at(frequency).unwrap_or_default()),
            Form::Plane(receptances, normal) => {
                let [u, v, cross] = receptances.each_ref().map(|it| it.at(frequency).unwrap_or_default());
                let (normal, sine) = (normal.degrees(), |degrees: f64| cosine(degrees - 90.0));
                let along = |force: f64| {
                    u * cosine(normal) * cosine(force) + v * sine(normal) * sine(force) + cross * sine(normal + force)
                };
                Response { oriented: along(normal + self.force_angle.degrees()), normal: along(normal) }
            }
        }
    }

    /// Rising frequencies in Hz, so close that the receptance turns by a few degrees at most between neighbours.
    pub(super) fn frequencies(&self) -> Vec<f64> {
        let sampled = |it: &Receptance| it.samples().iter().map(|(frequency, _)| frequency.hz()).collect::<Vec<_>>();
        let mut all = match &self.form {
            Form::Modes(_) | Form::Fitted(..) => around(self.modes()),
            Form::Measured(receptance) => sampled(receptance),
            Form::Plane(receptances, _) => receptances.iter().flat_map(sampled).collect(),
        };
        if let Some((low, high)) = self.band() {
            all.extend([low.hz(), high.hz()]);
            all.retain(|hz| (low.hz()..=high.hz()).contains(hz));
        }
        all.retain(|hz| *hz > 0.0 && (hz * TAU).is_finite());
        all.sort_by(f64::total_cmp);
        all.dedup();
        all
    }
}

/// Dense through each resonance, and geometric from far below the modes to beyond any spindle's frequency.
fn around(modes: Vec<Mode>) -> Vec<f64> {
    let natural = || modes.iter().map(|mode| mode.frequency().hz());
    let (low, high) = (1e-3 * natural().fold(1e5, f64::min), 1e3 * natural().fold(100.0, f64::max));
    let far = (0..=200).map(|step| low * (high / low).powf(f64::from(step) / 200.0));
    let near = modes.iter().flat_map(|mode| {
        let offsets = (-300..=300).map(|step| mode.damping() * (0.06 * f64::from(step)).sinh());
        offsets.filter(|offset| offset.abs() < 0.8).map(|offset| mode.frequency().hz() * offset.exp())
    });
    far.chain(near).collect()
}
