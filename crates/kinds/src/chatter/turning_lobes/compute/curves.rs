//! The oriented receptance against frequency, and the absolute limit against the turn of the tool.

use cavaco_chatter::Complex;
use cavaco_chatter::turning::{Lobes, Orientations};
use cavaco_regression::spacing;
use cavaco_units::{Angle, Frequency, Length};

use super::machine::Machine;

const FREQUENCY_STEPS: usize = 2000;

/// The oriented receptance, in m/N.
pub(crate) struct ReceptanceCurve {
    pub(crate) low: Frequency,
    pub(crate) high: Frequency,
    pub(crate) samples: Vec<(Frequency, Complex<f64>)>,
    /// At the chatter frequency of the absolute limit.
    pub(crate) at_limit: Complex<f64>,
}

impl ReceptanceCurve {
    pub(super) fn new(machine: &Machine, lobes: &Lobes) -> Self {
        let structure = &machine.structure;
        let chatter = lobes.absolute().frequency;
        let (low, high) = structure.band().unwrap_or_else(|| {
            // Modes hold at every frequency, so take those around them.
            let natural = machine.modes.iter().map(|typed| typed.mode.frequency().hz());
            let (lowest, highest) = spacing::extent(natural.chain([chatter.hz()]));
            (Frequency::from_hz(0.5 * lowest), Frequency::from_hz(1.5 * highest))
        });
        let samples = spacing::linear(low.hz(), high.hz(), FREQUENCY_STEPS).map(|hz| {
            // Rounding must not carry the last sample out of the band, where the receptance is zero.
            let frequency = Frequency::from_hz(hz.min(high.hz()));
            (frequency, structure.receptance(frequency))
        });
        Self { low, high, samples: samples.collect(), at_limit: structure.receptance(chatter) }
    }
}

/// The absolute limit as the tool is turned about the workpiece.
pub(crate) struct Orientation {
    pub(crate) extremes: Orientations,
    /// At each degree from −90° to 89°, after which the limits repeat.
    pub(crate) half_turn: Vec<(Angle, Option<Length>)>,
}

impl Orientation {
    pub(super) fn new(machine: &Machine, lobes: &Lobes) -> Option<Self> {
        if !machine.is_oriented {
            return None;
        }
        let extremes = lobes.orientations()?;
        let turns = (-90..90).map(|degrees| Angle::from_degrees(f64::from(degrees)));
        let half_turn = turns.map(|turn| (turn, lobes.absolute_when_turned(turn))).collect();
        Some(Self { extremes, half_turn })
    }
}
