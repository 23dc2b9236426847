//! The hits behind a receptance, and how well they agree.

use cavaco_chatter::Mode;
use cavaco_chatter::modal::{Averaged, HammerRecord, Motion};
use cavaco_units::Frequency;

/// The customary least coherence at a resonance.
pub(crate) const LOW_COHERENCE: f64 = 0.9;
/// Coherence is averaged at least this share of the frequency to either side of a mode.
const LEAST_HALF_WIDTH: f64 = 0.01;

/// Hammer records, their files' names, and what they give.
pub(crate) struct Taps {
    pub(crate) files: Vec<String>,
    pub(crate) records: Vec<HammerRecord>,
    pub(crate) averaged: Averaged,
    pub(crate) motion: Motion,
    /// One for each fitted mode.
    pub(crate) coherences: Vec<ModeCoherence>,
}

pub(crate) struct ModeCoherence {
    pub(crate) frequency: Frequency,
    /// Over the mode's half-power band. One hit has none.
    pub(crate) mean: Option<f64>,
}

impl ModeCoherence {
    pub(crate) fn is_low(&self) -> bool {
        self.mean.is_some_and(|mean| mean < LOW_COHERENCE)
    }
}

impl Taps {
    /// No modes are known yet.
    pub(super) fn new(files: Vec<String>, records: Vec<HammerRecord>, averaged: Averaged, motion: Motion) -> Self {
        Self { files, records, averaged, motion, coherences: Vec::new() }
    }

    pub(super) fn rate_coherence(&mut self, modes: &[Mode]) {
        let at_mode = |mode: &Mode| {
            let half_width = mode.damping().max(LEAST_HALF_WIDTH);
            let low = Frequency::from_hz(mode.frequency().hz() * (1.0 - half_width));
            let high = Frequency::from_hz(mode.frequency().hz() * (1.0 + half_width));
            ModeCoherence { frequency: mode.frequency(), mean: self.averaged.coherence_over(low..=high) }
        };
        self.coherences = modes.iter().map(at_mode).collect();
    }
}
