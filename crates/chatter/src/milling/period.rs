//! One tooth period as impulses of the cutting force between exact free flights.
//!
//! The weights are the sixth-order splitting SRKN₁₁ᵇ of Blanes and Moan, "Practical symplectic partitioned
//! Runge–Kutta and Runge–Kutta–Nyström methods" (2002). An impulse is linear in the depth, so the
//! transition over a period is a polynomial in it.

use super::model::{Model, Oscillator, Square};

/// The first halves of the symmetric sequences of impulses and flights, as shares of a step.
const IMPULSES: [f64; 5] =
    [0.0414649985182624, 0.198128671918067, -0.0400061921041533, 0.0752539843015807, -0.0115113874206879];
const FLIGHTS: [f64; 5] =
    [0.123229775946271, 0.290553797799558, -0.127049212625417, -0.246331761062075, 0.357208872795928];
/// The radians of the fastest motion in one step.
const STEP: f64 = 2.5;

/// An impulse and the flight after it.
pub(super) struct Stage {
    pub(super) time: f64,
    /// The impulse in x and y for a unit displacement and a unit z.
    pub(super) impulse: Square,
    /// Where its flights start in the period's table.
    flight: usize,
}

pub(super) struct Period<'a> {
    pub(super) modes: &'a [Oscillator],
    pub(super) seconds: f64,
    /// The highest frequency that it is made for, in rad/s.
    pub(super) fastest: f64,
    pub(super) stages: Vec<Stage>,
    flights: Vec<Square>,
}

impl<'a> Period<'a> {
    /// Resolved for depths up to `depth`, at `spin` rad/s. It starts as a tooth enters.
    pub(super) fn new(model: &'a Model, spin: f64, depth: f64) -> Self {
        // The directional matrix itself turns at twice the spindle's rate.
        let (seconds, fastest) = (model.pitch / spin, model.fastest(depth) + 2.0 * spin);
        let mut period = Self { modes: &model.modes, seconds, fastest, stages: Vec::new(), flights: Vec::new() };
        let half = |shares: &[f64; 5], whole: f64, parts: f64, index: usize| {
            shares.get(index).copied().unwrap_or_else(|| whole - parts * shares.iter().sum::<f64>())
        };
        let impulses: [f64; 11] = std::array::from_fn(|stage| half(&IMPULSES, 0.5, 1.0, stage.min(11 - stage)));
        let flights: [f64; 11] = std::array::from_fn(|stage| half(&FLIGHTS, 1.0, 2.0, stage.min(10 - stage)));
        for (index, span) in model.spans.iter().enumerate() {
            let steps = (fastest * span.width / spin / STEP).ceil().max(1.0);
            let step = span.width / spin / steps;
            let tabled = [0, 1, 2, 3, 4, 5].map(|stage| period.table(flights[stage] * step));
            let stage_at = |time: f64, share: f64, flight| {
                let impulse = model.directional(span, time * spin).map(|row| row.map(|entry| entry * share * step));
                Stage { time, impulse, flight }
            };
            let mut time = span.start / spin;
            for count in 0..11 * steps as usize {
                let stage = count % 11;
                // The last impulse of a step and the first of the next fall together.
                let share = if stage == 0 && count > 0 { 2.0 * impulses[0] } else { impulses[stage] };
                period.stages.push(stage_at(time, share, tabled[stage.min(10 - stage)]));
                time += flights[stage] * step;
            }
            let flight = period.table(if index + 1 == model.spans.len() { seconds - time } else { 0.0 });
            period.stages.push(stage_at(time, impulses[0], flight));
        }
        period
    }

    /// Each mode's free motion after the stage's impulse.
    pub(super) fn flights(&self, stage: &Stage) -> &[Square] {
        &self.flights[stage.flight..][..self.modes.len()]
    }

    fn table(&mut self, seconds: f64) -> usize {
        let start = self.flights.len();
        self.flights.extend(self.modes.iter().map(|mode| mode.flight(seconds)));
        start
    }
}
