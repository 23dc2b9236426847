//! The deepest cut that does not vibrate, by every mechanism that was looked at.

use cavaco_chatter::stability::{MillingBand, MillingSolver, TurningBand};
use cavaco_chatter::turning::Lobes;
use cavaco_units::{Angle, Length, SpindleSpeed, Stress};

use crate::cut::{Cut, Operation};
use crate::error::ProcessError;
use crate::parameter::{Parameter, Range};
use crate::scope::{Hold, Scope};

/// Tried cuts speak for the speeds within this share of theirs.
const SAME_SPEED: f64 = 0.02;
/// At a corner of two limits, the search ends within this share of each.
const TIE: f64 = 1e-6;

/// What ends the stable cuts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mechanism {
    /// Each pass cuts the waves of the last: the lobes.
    Regeneration,
    /// The force falls with speed faster than the machine damps (Arnold's limit).
    FallingForce,
    /// Two modes couple, or the tool digs in, without regeneration.
    ModeCoupling,
    /// No limit was found, and nothing deeper was searched.
    EndOfSearch,
    /// A cut at this speed chattered though the lobes allow it.
    Measured,
}

/// The stability limit at one speed.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct StableCut {
    /// Every shallower cut is stable.
    pub depth: Length,
    /// What sets it.
    pub mechanism: Mechanism,
}

#[derive(Debug, Clone)]
enum Chart {
    Turning { lobes: Lobes, band: TurningBand, at_any_speed: Vec<(Mechanism, Length)> },
    Milling { solver: Box<MillingSolver>, band: MillingBand },
}

/// Stability limits, with the cuts for which they hold.
#[derive(Debug, Clone)]
pub struct Stability {
    chart: Chart,
    /// The speeds at which the lobes were proved wrong, each with the deepest cut known to be stable there.
    disproved: Vec<(SpindleSpeed, Length)>,
    scope: Scope,
}

impl Stability {
    /// The lobes of turning, and the widths from which other mechanisms make it vibrate at any speed.
    pub fn turning(lobes: Lobes, band: TurningBand, at_any_speed: Vec<(Mechanism, Length)>) -> Self {
        Self {
            chart: Chart::Turning { lobes, band, at_any_speed },
            disproved: Vec::new(),
            scope: Scope::of(Operation::Turning),
        }
    }

    /// The lobes of milling, which hold for the solver's teeth and engagement alone.
    pub fn milling(solver: MillingSolver, band: MillingBand) -> Self {
        let process = solver.process();
        let scope = Scope::of(Operation::Milling)
            .with(Parameter::Teeth, Range::single(f64::from(process.teeth())), Hold::Exact)
            .with(Parameter::Entry, Range::single(process.entry().degrees()), Hold::Exact)
            .with(Parameter::Exit, Range::single(process.exit().degrees()), Hold::Exact);
        Self { chart: Chart::Milling { solver: Box::new(solver), band }, disproved: Vec::new(), scope }
    }

    /// Adds conditions that the limits do not know yet, such as the speeds that were charted.
    #[must_use]
    pub fn under(self, conditions: &Scope) -> Self {
        Self { scope: self.scope.and(conditions), ..self }
    }

    /// Records that a cut at a speed chattered below the limit. Within 2% of that speed, only `known_stable` is.
    #[must_use]
    pub fn disproved_at(mut self, speed: SpindleSpeed, known_stable: Length) -> Self {
        self.disproved.push((speed, known_stable));
        self
    }

    /// What was tested or assumed.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// The diameter of the workpiece, if the limits depend on it, as they do with process damping.
    pub fn damped_diameter(&self) -> Option<Length> {
        match &self.chart {
            Chart::Turning { lobes, .. } => lobes.cutting().diameter(),
            Chart::Milling { .. } => None,
        }
    }

    /// Kt, if these are the lobes of milling.
    pub(crate) fn tangential_coefficient(&self) -> Option<Stress> {
        match &self.chart {
            Chart::Turning { .. } => None,
            Chart::Milling { solver, .. } => Some(solver.process().kt()),
        }
    }

    /// The limits for the diameter of a cut.
    pub fn for_cut(&self, cut: &Cut) -> Result<Self, ProcessError> {
        let mut moved = self.clone();
        if let Chart::Turning { lobes, band, .. } = &mut moved.chart
            && let Some(diameter) = cut.diameter
        {
            *lobes = lobes.with_diameter(diameter)?;
            *band = band.with_diameter(diameter)?;
        }
        Ok(moved)
    }

    /// The lowest of the limits at a speed; nothing if no cut vibrates there. Without an edge angle, it is 90°.
    pub fn at(&self, speed: SpindleSpeed, edge_angle: Option<Angle>) -> Option<StableCut> {
        let nearby = self.disproved.iter().filter(|(tried, _)| (speed.rpm() / tried.rpm() - 1.0).abs() <= SAME_SPEED);
        let measured = nearby.map(|&(_, depth)| StableCut { depth, mechanism: Mechanism::Measured });
        lowest(self.predicted(speed, edge_angle).into_iter().chain(measured))
    }

    fn predicted(&self, speed: SpindleSpeed, edge_angle: Option<Angle>) -> Option<StableCut> {
        match &self.chart {
            Chart::Turning { lobes, at_any_speed, .. } => {
                // Beyond a measured band nothing is known, so there the absolute limit stands.
                let unknown = lobes.structure().band().map(|_| lobes.absolute());
                let regenerative = lobes.at(speed).or(unknown).map(|limit| (Mechanism::Regeneration, limit.width));
                let widths = regenerative.into_iter().chain(at_any_speed.iter().copied());
                lowest(
                    widths.map(|(mechanism, width)| StableCut { depth: depth_of(width.mm(), edge_angle), mechanism }),
                )
            }
            Chart::Milling { solver, .. } => Some(match solver.safe_depth(speed) {
                Some(depth) => StableCut { depth, mechanism: Mechanism::Regeneration },
                None => StableCut { depth: solver.max_depth(), mechanism: Mechanism::EndOfSearch },
            }),
        }
    }

    /// The depth at the lower end of the band around the lobes, if they have one.
    pub fn lower_end(&self, speed: SpindleSpeed, edge_angle: Option<Angle>) -> Option<Length> {
        let depth = match &self.chart {
            Chart::Turning { band, .. } => depth_of(band.at(speed)?.lower, edge_angle),
            Chart::Milling { solver, band } => Length::from_mm(band.at(speed, solver.max_depth())?.lower),
        };
        depth.mm().is_finite().then_some(depth)
    }
}

/// Of two that tie, the later is named, since the lobes come first and go without saying.
fn lowest(limits: impl Iterator<Item = StableCut>) -> Option<StableCut> {
    limits.reduce(|lowest, next| {
        let is_named = next.depth.mm() <= lowest.depth.mm() * (1.0 + TIE);
        let depth = Length::from_mm(next.depth.mm().min(lowest.depth.mm()));
        StableCut { depth, mechanism: if is_named { next.mechanism } else { lowest.mechanism } }
    })
}

/// In turning the limit is of the width, b = ap/sin κ.
fn depth_of(width_in_mm: f64, edge_angle: Option<Angle>) -> Length {
    Length::from_mm(edge_angle.map_or(1.0, |angle| angle.radians().sin()) * width_in_mm)
}
