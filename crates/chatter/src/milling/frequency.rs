//! The chatter frequency at a boundary.

use std::f64::consts::TAU;

use cavaco_units::Frequency;

use super::crossings::Crossing;
use super::period::Period;
use super::transition::{Characteristic, Transition};

type Complex = crate::Complex<f64>;

/// The strongest of the harmonics (angle + 2π·k)/T in the displacement of the critical vibration.
///
/// Each is the receptance times the same harmonic of the cutting force, which is a sum over the impulses.
pub(super) fn dominant(period: &Period, transition: &Transition, crossing: &Crossing) -> Frequency {
    let mut state = Characteristic::new(transition).critical_state(crossing.angle, crossing.depth);
    let z = (1.0 - Complex::cis(-crossing.angle)) * crossing.depth;
    let reach = (period.fastest * period.seconds / TAU).ceil();
    let (lowest, spacing) = ((crossing.angle - TAU * reach) / period.seconds, TAU / period.seconds);
    let mut forces = vec![[Complex::default(); 2]; 2 * reach as usize + 1];
    for stage in &period.stages {
        let mut tool = [Complex::default(); 2];
        period.modes.iter().zip(state.iter().step_by(2)).for_each(|(mode, place)| tool[mode.axis] += place);
        let impulse = stage.impulse.map(|row| z * (row[0] * tool[0] + row[1] * tool[1]));
        let (mut phase, turn) = (Complex::cis(-lowest * stage.time), Complex::cis(-spacing * stage.time));
        for force in &mut forces {
            *force = [force[0] + impulse[0] * phase, force[1] + impulse[1] * phase];
            phase *= turn;
        }
        for ((mode, flight), state) in period.modes.iter().zip(period.flights(stage)).zip(state.chunks_exact_mut(2)) {
            let (place, rate) = (state[0], state[1] + impulse[mode.axis] * mode.mobility);
            state.copy_from_slice(&flight.map(|row| row[0] * place + row[1] * rate));
        }
    }
    let harmonics = forces.iter().enumerate().map(|(index, force)| {
        let frequency = Frequency::from_hz((lowest + spacing * index as f64).abs() / TAU);
        let mut receptance = [Complex::default(); 2];
        period.modes.iter().for_each(|mode| receptance[mode.axis] += mode.mode.receptance(frequency));
        (frequency, (receptance[0] * force[0]).norm_sqr() + (receptance[1] * force[1]).norm_sqr())
    });
    harmonics.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(frequency, _)| frequency).unwrap_or_default()
}
