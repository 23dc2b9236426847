//! Milling in the time domain, tooth by tooth, sharing nothing with the solver.

use std::f64::consts::TAU;

use cavaco_chatter::Complex;

/// Hz, ζ and N/m.
pub(super) type Row = (f64, f64, f64);

#[derive(Debug, Clone)]
pub(super) struct System {
    pub(super) axes: [Vec<Row>; 2],
    pub(super) teeth: u32,
    /// Entry and exit, in degrees.
    pub(super) arc: [f64; 2],
    /// Kt and Kr, in N/mm².
    pub(super) coefficients: [f64; 2],
    pub(super) rpm: f64,
}

pub(super) struct Motion {
    /// The logarithm of the growth in amplitude from the third quarter of the run to the fourth.
    pub(super) growth: f64,
    /// Time, step, and x and y, in the last periods.
    tail: Vec<(f64, f64, [f64; 2])>,
}

const PERIODS: usize = 800;
const TAIL: usize = 200;

impl Motion {
    /// The power near a frequency, through a Hann window.
    pub(super) fn power(&self, hz: f64) -> f64 {
        let length = self.tail.last().map_or(1.0, |last| last.0 + last.1);
        let line = |axis: usize| {
            let term = |&(time, step, tool): &(f64, f64, [f64; 2])| {
                Complex::cis(TAU * hz * time) * tool[axis] * step * (1.0 - (TAU * time / length).cos())
            };
            self.tail.iter().map(term).sum::<Complex<f64>>().norm_sqr()
        };
        line(0) + line(1)
    }
}

impl System {
    /// Classical Runge–Kutta. The steps repeat every period and end where teeth enter and exit, and each stage
    /// takes its delayed displacement from the same stage a period earlier, which keeps the fourth order.
    pub(super) fn simulate(&self, depth_mm: f64) -> Motion {
        let modes: Vec<(usize, Row)> =
            (0..2).flat_map(|axis| self.axes[axis].iter().map(move |&(hz, z, k)| (axis, (TAU * hz, z, k)))).collect();
        let steps = self.steps(modes.iter().map(|mode| mode.1.0).fold(0.0, f64::max));
        let [kt, kr] = self.coefficients.map(|coefficient| coefficient * depth_mm * 1e3);
        let mut state: Vec<[f64; 2]> = (0..modes.len()).map(|index| [1.0 / (1.0 + index as f64), 0.0]).collect();
        let (mut trial, mut next) = (state.clone(), state.clone());
        let mut wave = vec![[[0.0; 2]; 4]; steps.len()];
        let (mut scale, mut quarters, mut time, mut tail) = (0.0, [0.0; 4], 0.0, Vec::new());
        for period in 0..PERIODS {
            for ((step, teeth), wave) in steps.iter().zip(&mut wave) {
                for (stage, (ahead, weight)) in [(0.5, 1.0), (0.5, 2.0), (1.0, 2.0), (0.0, 1.0)].iter().enumerate() {
                    let (mut tool, mut force) = ([0.0; 2], [0.0; 2]);
                    modes.iter().zip(&trial).for_each(|(mode, state)| tool[mode.0] += state[0]);
                    for (sin, cos) in teeth.iter().map(|angles| angles[stage]) {
                        let chip = (tool[0] - wave[stage][0]) * sin + (tool[1] - wave[stage][1]) * cos;
                        force = [force[0] - chip * (kt * cos + kr * sin), force[1] + chip * (kt * sin - kr * cos)];
                    }
                    wave[stage] = tool;
                    for (index, &(axis, (omega, damping, stiffness))) in modes.iter().enumerate() {
                        let [place, rate] = trial[index];
                        let slope = [rate, omega * (omega * (force[axis] / stiffness - place) - 2.0 * damping * rate)];
                        for part in 0..2 {
                            trial[index][part] = state[index][part] + step * ahead * slope[part];
                            next[index][part] += step * weight / 6.0 * slope[part];
                        }
                    }
                }
                state.copy_from_slice(&next);
                trial.copy_from_slice(&next);
                if period >= PERIODS - TAIL {
                    tail.push((time, *step, wave[0].map(|place| place * f64::exp(scale))));
                    time += step;
                }
            }
            // Rescaled each period, so that fast growth or decay stays in range.
            let size = wave.iter().map(|wave| wave[0][0].powi(2) + wave[0][1].powi(2)).sum::<f64>().sqrt();
            let states = [&mut state, &mut trial, &mut next].into_iter().flatten();
            states.chain(wave.iter_mut().flatten()).flatten().for_each(|value| *value /= size);
            scale += size.ln();
            quarters[4 * period / PERIODS] += scale / (PERIODS / 4) as f64;
        }
        Motion { growth: quarters[3] - quarters[2], tail }
    }

    /// Each step's length, and the sine and cosine of each cutting tooth at its four stages.
    fn steps(&self, omega: f64) -> Vec<(f64, Vec<Stages>)> {
        let (spin, pitch) = (self.rpm * TAU / 60.0, TAU / f64::from(self.teeth));
        let [entry, exit] = self.arc.map(f64::to_radians);
        let mut breaks = [0.0, entry % pitch, exit % pitch, pitch];
        breaks.sort_by(f64::total_cmp);
        let mut steps = Vec::new();
        for ends in breaks.windows(2).filter(|ends| ends[1] - ends[0] > 1e-12) {
            let count = ((ends[1] - ends[0]) * omega / spin / 0.2).ceil().max(12.0);
            let turn = (ends[1] - ends[0]) / count;
            for step in 0..count as u32 {
                let angles = (0..self.teeth).map(|tooth| ends[0] + turn * f64::from(step) + pitch * f64::from(tooth));
                let cutting = angles.filter(|angle| (entry..exit).contains(&(angle + turn / 2.0)));
                let stages = |angle: f64| [0.0, 0.5, 0.5, 1.0].map(|share| (angle + share * turn).sin_cos());
                steps.push((turn / spin, cutting.map(stages).collect()));
            }
        }
        steps
    }
}

type Stages = [(f64, f64); 4];
