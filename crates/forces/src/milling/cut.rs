//! A cutter in a cut.

use std::f64::consts::TAU;
use std::fmt;

use cavaco_units::{Angle, Length, SpindleSpeed};

use super::chip::{self, Arc};
use super::error::{MillingError, check_size};
use super::wave::Wave;
use super::{Coefficients, Cutter, Engagement, Load, Profile};

/// A lag below this many radians is that of a straight flute: angles cannot resolve its ramps.
const STRAIGHT: f64 = 1e-9;
/// A straight flute's force jumps. Within this many radians before a jump, rounding counts as after it.
pub(super) const JUMP: f64 = 1e-12;

/// A steady cut. Its angle is that of the tip of the first tooth.
#[derive(Debug, Clone, PartialEq)]
pub struct Cut {
    cutter: Cutter,
    engagement: Engagement,
    depth: Length,
    feed_per_tooth: Length,
    pub(super) arcs: Vec<Arc>,
    /// The angle that a flute spans over the depth, in radians.
    pub(super) span: f64,
    /// How far a flute's leading end is ahead of its tip: nothing, unless the helix is left-handed.
    lead: f64,
}

/// Whether a whole flute is ever in the cut (Kanenobu and Rossi, table 4.1.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EngagementType {
    /// The lag is at most the arc of engagement.
    One,
    /// The lag is longer: the tip leaves before the top enters.
    Two,
}

impl fmt::Display for EngagementType {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(if *self == Self::One { "I" } else { "II" })
    }
}

impl Cut {
    /// `depth` is axial. With unequal pitch, `feed_per_tooth` is the mean over the teeth.
    pub fn new(
        cutter: Cutter,
        engagement: Engagement,
        depth: Length,
        feed_per_tooth: Length,
    ) -> Result<Self, MillingError> {
        Self::check_depth(depth)?;
        let arcs = chip::arcs(&cutter, engagement, check_size("feed per tooth", feed_per_tooth)?.mm());
        let lag = 2.0 * depth.mm() * cutter.helix().radians().tan() / cutter.diameter().mm();
        let lag = if lag.abs() < STRAIGHT { 0.0 } else { lag };
        Ok(Self { cutter, engagement, depth, feed_per_tooth, arcs, span: lag.abs(), lead: (-lag).max(0.0) })
    }

    /// Refuses an axial depth that [`new`](Self::new) would.
    pub fn check_depth(depth: Length) -> Result<(), MillingError> {
        check_size("axial depth", depth)?;
        Ok(())
    }

    /// The cutter.
    pub fn cutter(&self) -> &Cutter {
        &self.cutter
    }

    /// The arc of the cut.
    pub fn engagement(&self) -> Engagement {
        self.engagement
    }

    /// The axial depth.
    pub fn depth(&self) -> Length {
        self.depth
    }

    /// The mean feed for each tooth.
    pub fn feed_per_tooth(&self) -> Length {
        self.feed_per_tooth
    }

    /// The radial depth.
    pub fn radial_depth(&self) -> Length {
        Length::from_mm(self.engagement.immersion() * self.cutter.diameter().mm())
    }

    /// δ = 2·ap·tan λ/d, by which the top of the cut trails the tip.
    pub fn lag(&self) -> Angle {
        Angle::from_degrees(self.span.to_degrees().copysign(self.cutter.helix().degrees()))
    }

    /// Type I or II.
    pub fn engagement_type(&self) -> EngagementType {
        let arc = self.engagement.exit().radians() - self.engagement.entry().radians();
        if self.span <= arc { EngagementType::One } else { EngagementType::Two }
    }

    /// Q = ap·ae·vf, in cm³/min.
    pub fn removal_rate(&self, speed: SpindleSpeed) -> f64 {
        let feed_rate = speed.feed_rate(self.feed_per_tooth, self.cutter.teeth());
        self.depth.mm() * self.radial_depth().mm() * feed_rate.mm_per_min() / 1000.0
    }

    /// The thickest chip of each tooth; zero for one that runout keeps out of the cut.
    pub fn thickest_chips(&self) -> Vec<Length> {
        let of_tooth = |tooth| self.arcs.iter().filter(move |arc| arc.tooth == tooth).map(Arc::thickest);
        (0..self.cutter.pitch().len()).map(|tooth| Length::from_mm(of_tooth(tooth).fold(0.0, f64::max))).collect()
    }

    /// The load at one angle. A straight flute cuts at its entry angle and not at its exit angle.
    pub fn at(&self, angle: Angle, coefficients: &Coefficients) -> Load {
        self.load(angle.degrees().rem_euclid(360.0).to_radians(), coefficients)
    }

    /// The loads at `points` even steps of a turn, from 0° and short of 360°.
    pub fn revolution(&self, points: usize, coefficients: &Coefficients) -> Vec<Load> {
        self.profile(coefficients).sample(points)
    }

    /// The load as an exact function of the angle.
    pub fn profile(&self, coefficients: &Coefficients) -> Profile {
        Profile::new(self, coefficients)
    }

    /// The mean over a revolution, which does not depend on the helix.
    pub fn mean(&self, coefficients: &Coefficients) -> Load {
        self.arcs.iter().fold(Load::default(), |sum, arc| {
            let average = arc.wave(coefficients).average(arc.start + arc.width / 2.0, arc.width);
            sum.plus(self.depth.mm() * arc.width / TAU, average)
        })
    }

    /// The angle of the cutter at which the leading end of a flute reaches the start of `arc`.
    pub(super) fn arrival(&self, arc: &Arc) -> f64 {
        arc.start + arc.behind - self.lead
    }

    /// How far the leading end is past the start of `arc`, within a turn.
    pub(super) fn progress(&self, arc: &Arc, angle: f64) -> f64 {
        (angle - self.arrival(arc) + self.jump()).rem_euclid(TAU) - self.jump()
    }

    pub(super) fn jump(&self) -> f64 {
        if self.span == 0.0 { JUMP } else { 0.0 }
    }

    /// Each stretch of flute inside an arc bears its height times the arc's average over it.
    pub(super) fn load(&self, angle: f64, coefficients: &Coefficients) -> Load {
        let (mut sum, depth) = (Load::default(), self.depth.mm());
        let rest = self.span % TAU;
        let turns = ((self.span - rest) / TAU).round();
        for arc in &self.arcs {
            let (wave, progress) = (arc.wave(coefficients), self.progress(arc, angle));
            if self.span == 0.0 {
                if progress + JUMP < arc.width {
                    sum = sum.plus(depth, wave.average(arc.start + progress, 0.0));
                }
                continue;
            }
            if turns > 0.0 {
                let whole = wave.average(arc.start + arc.width / 2.0, arc.width);
                sum = sum.plus(depth * turns * arc.width / self.span, whole);
            }
            // What is left of the flute can reach this pass of the arc and the one before.
            for progress in [progress, progress + TAU] {
                let (near, far) = ((progress - arc.width).max(0.0), progress.min(rest));
                if far > near {
                    let average = wave.average(arc.start + progress - (near + far) / 2.0, far - near);
                    sum = sum.plus(depth * (far - near) / self.span, average);
                }
            }
        }
        sum
    }
}

/// The mean load of a cutter without runout, whatever its diameter, helix and pitch:
/// z·ap/2π times the integral of an element's load from entry to exit. It is linear in the coefficients.
pub fn mean_load(
    teeth: u32,
    depth: Length,
    engagement: Engagement,
    feed_per_tooth: Length,
    coefficients: &Coefficients,
) -> Load {
    let (entry, exit) = (engagement.entry().radians(), engagement.exit().radians());
    let average = Wave::of_edge(feed_per_tooth.mm(), 0.0, coefficients).average((entry + exit) / 2.0, exit - entry);
    Load::default().plus(f64::from(teeth) * depth.mm() * (exit - entry) / TAU, average)
}
