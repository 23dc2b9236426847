//! Whether a cut chatters at a speed or, without one, may do so at some speed.

use cavaco_chatter::stability::TurningBand;
use cavaco_chatter::turning::Lobes;
use cavaco_units::{Length, SpindleSpeed};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// The force falls with speed faster than the modes damp.
    BeyondArnold,
    /// No lobe lies at a measured frequency, and others are not known.
    OutsideMeasuredBand,
    WithinUncertainty,
    Stable,
    Chatters,
    /// No speed is given, and the cut is wider than the absolute limit.
    DependsOnSpeed,
    /// The lobes allow it, and some of the cutting tests do not.
    DeniedByTests,
}

pub(crate) struct Judgement {
    pub(crate) width: Length,
    pub(crate) speed: Option<SpindleSpeed>,
    pub(crate) verdict: Verdict,
    /// The lower of the regenerative limit and Arnold's, if there is either.
    pub(crate) limit: Option<Length>,
    /// By what share the limit exceeds the width.
    pub(crate) margin: Option<f64>,
}

impl Judgement {
    /// Withdraws a "stable" that the lobes of the cutting tests do not share.
    pub(super) fn heeding(self, tested: &Lobes) -> Self {
        let limit = self.speed.map_or(Some(tested.absolute()), |speed| tested.at(speed));
        let is_denied = self.verdict == Verdict::Stable && limit.is_some_and(|limit| self.width >= limit.width);
        if is_denied { Self { verdict: Verdict::DeniedByTests, ..self } } else { self }
    }

    pub(super) fn new(
        width: Length,
        speed: Option<SpindleSpeed>,
        lobes: &Lobes,
        band: &TurningBand,
        arnold_limit: Option<Length>,
    ) -> Self {
        let regenerative = speed.map_or(Some(lobes.absolute()), |speed| lobes.at(speed));
        let interval = speed.map_or_else(|| band.absolute_width(), |speed| band.at(speed));
        let limits = [regenerative.map(|limit| limit.width), arnold_limit];
        let finite = limits.into_iter().flatten().filter(|limit| limit.mm().is_finite());
        let limit = finite.min_by(|a, b| a.mm().total_cmp(&b.mm()));

        let verdict = if arnold_limit.is_some_and(|limit| width >= limit) {
            Verdict::BeyondArnold
        } else if regenerative.is_none() && lobes.structure().band().is_some() {
            Verdict::OutsideMeasuredBand
        } else if interval.is_some_and(|interval| interval.contains(width.mm())) {
            Verdict::WithinUncertainty
        } else if limit.is_none_or(|limit| width < limit) {
            Verdict::Stable
        } else if speed.is_some() {
            Verdict::Chatters
        } else {
            Verdict::DependsOnSpeed
        };
        let margin = limit.map(|limit| limit.mm() / width.mm() - 1.0);
        Self { width, speed, verdict, limit, margin }
    }
}
