//! Whether a chosen band hides the mode that matters most.

use std::ops::RangeInclusive;

use cavaco_chatter::Receptance;
use cavaco_chatter::modal::useful_band;
use cavaco_process::Flaw;
use cavaco_units::Frequency;

/// The lowest of many noisy samples is too low, so it counts only if it is deeper by this factor.
const CLEARLY_DEEPER: f64 = 1.2;

/// A real part outside the band that is clearly lower than any inside it.
#[derive(Clone, Copy)]
pub(crate) struct LeftOut {
    pub(crate) frequency: Frequency,
    /// Over the lowest real part inside the band.
    pub(crate) factor: f64,
}

impl LeftOut {
    pub(crate) fn flaw(self) -> Flaw {
        Flaw::ModeLeftOut(self.factor)
    }

    /// `lowest_inside` is in m/N.
    pub(crate) fn find(whole: &Receptance, band: RangeInclusive<Frequency>, lowest_inside: f64) -> Option<Self> {
        // Beyond the useful band lie drift and noise.
        let useful = useful_band(whole);
        let outside =
            whole.samples().iter().filter(|(frequency, _)| useful.contains(frequency) && !band.contains(frequency));
        let &(frequency, lowest) = outside.min_by(|(_, a), (_, b)| a.re.total_cmp(&b.re))?;
        let factor = lowest.re / lowest_inside;
        (lowest_inside < 0.0 && factor > CLEARLY_DEEPER).then_some(Self { frequency, factor })
    }
}
