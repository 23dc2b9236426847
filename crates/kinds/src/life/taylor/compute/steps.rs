//! The mean life at each speed, and the law from each speed to the next.

use cavaco_analysis::Result;
use cavaco_regression::{Confidence, Estimate};
use cavaco_tool_life::laws::{Advice, NextStep, SpeedInterval, SpeedLevel};
use cavaco_units::{CuttingSpeed, Time};

use super::doubts::{Doubt, Slope};
use super::trial::Trial;
use crate::life::edges::{LifeUnit, RecordedEdge};

/// The edges at one speed.
pub(crate) struct Level {
    pub(crate) speed: CuttingSpeed,
    pub(crate) edges: usize,
    pub(crate) censored: usize,
    /// Each edge's count. `None` if an edge is censored, as are `minutes`.
    pieces: Option<Vec<f64>>,
    minutes: Option<Vec<f64>>,
    pub(crate) mean_pieces: Option<f64>,
    pub(crate) mean_life: Option<Time>,
    pub(crate) cutting_time: Option<Time>,
    tool_change: Option<Time>,
}

/// From one speed to the next.
pub(crate) struct Step {
    pub(crate) low: CuttingSpeed,
    pub(crate) high: CuttingSpeed,
    /// As at the lower speed.
    pub(crate) tool_change: Option<Time>,
    /// From piece counts, this takes the cutting time as proportional to 1/v.
    pub(crate) law: StepLaw,
    /// From piece counts and the cutting time that is given at each speed.
    pub(crate) measured: Option<StepLaw>,
    pub(crate) next: Option<NextStep>,
}

/// Taylor's law through two mean lives.
pub(crate) struct StepLaw {
    interval: SpeedInterval,
    pub(crate) x: Estimate,
    pub(crate) k: Option<f64>,
    /// That of maximum production.
    pub(crate) best_speed: Option<CuttingSpeed>,
}

/// From the lowest speed.
pub(super) fn levels(trial: &Trial) -> Vec<Level> {
    let mut edges = trial.edges.clone();
    edges.sort_by(|a, b| a.speed.m_per_min().total_cmp(&b.speed.m_per_min()));
    edges.chunk_by(|a, b| a.speed == b.speed).map(|edges| Level::new(edges, trial.unit)).collect()
}

impl Level {
    fn new(edges: &[RecordedEdge], unit: LifeUnit) -> Self {
        let censored = edges.iter().filter(|edge| edge.censored).count();
        let mut pieces: Option<Vec<f64>> = None;
        let mut minutes: Option<Vec<f64>> = None;
        // A mean that took lower bounds for lives would be too short.
        if censored == 0 {
            minutes = edges.iter().map(|edge| edge.time_in_cut(unit).map(Time::minutes)).collect();
            if unit == LifeUnit::Pieces {
                pieces = Some(edges.iter().map(|edge| edge.life).collect());
            }
        }
        Self {
            speed: edges[0].speed,
            edges: edges.len(),
            censored,
            mean_pieces: pieces.as_deref().and_then(mean),
            mean_life: minutes.as_deref().and_then(mean).map(Time::from_minutes),
            pieces,
            minutes,
            cutting_time: mean_time(edges.iter().filter_map(|edge| edge.cutting_time)),
            tool_change: mean_time(edges.iter().filter_map(|edge| edge.tool_change)),
        }
    }

    fn in_pieces(&self) -> Option<SpeedLevel> {
        SpeedLevel::new(self.speed, self.pieces.clone()?).ok()
    }

    fn in_minutes(&self) -> Option<SpeedLevel> {
        SpeedLevel::new(self.speed, self.minutes.clone()?).ok()
    }
}

fn mean(values: &[f64]) -> Option<f64> {
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}

fn mean_time(times: impl Iterator<Item = Time>) -> Option<Time> {
    let minutes: Vec<f64> = times.map(Time::minutes).collect();
    mean(&minutes).map(Time::from_minutes)
}

/// A step for each two neighbouring speeds that both have a mean life.
pub(super) fn between(levels: &[Level], unit: LifeUnit, confidence: Confidence) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    for (low, high) in levels.iter().zip(levels.iter().skip(1)) {
        let timed = match low.in_minutes().zip(high.in_minutes()) {
            Some((slow, fast)) => Some(SpeedInterval::from_minutes(&slow, &fast, confidence)?),
            None => None,
        };
        let counts = if unit == LifeUnit::Pieces { low.in_pieces().zip(high.in_pieces()) } else { None };
        let (interval, measured) = match (counts, timed) {
            (Some((slow, fast)), _) => (SpeedInterval::from_pieces(&slow, &fast, low.cutting_time, confidence)?, timed),
            (None, Some(timed)) => (timed, None),
            (None, None) => continue,
        };
        let tool_change = low.tool_change;
        steps.push(Step {
            low: low.speed,
            high: high.speed,
            tool_change,
            law: StepLaw::new(interval, tool_change),
            measured: measured.map(|interval| StepLaw::new(interval, tool_change)),
            next: tool_change.and_then(|time| interval.next_step(time)),
        });
    }
    Ok(steps)
}

pub(super) fn advice(steps: &[Step]) -> Option<Advice> {
    Advice::new(steps.iter().filter_map(|step| Some((step.law.interval, step.next?))))
}

impl StepLaw {
    fn new(interval: SpeedInterval, tool_change: Option<Time>) -> Self {
        let law = interval.law();
        Self {
            interval,
            x: interval.x(),
            k: law.map(|law| law.ln_k().exp()).filter(|k| k.is_normal()),
            best_speed: law.zip(tool_change).and_then(|(law, time)| law.fastest_production(time)),
        }
    }
}

impl Step {
    pub(super) fn doubts(&self, wants_best_speed: bool) -> Vec<Doubt> {
        let slope = Slope { x: self.law.x.value, low: self.low, high: self.high };
        let mut doubts = Vec::new();
        if slope.x <= 0.0 {
            doubts.push(Doubt::LifeRisesBetween(slope));
        }
        if self.next == Some(NextStep::NoOptimum) {
            doubts.push(Doubt::NoOptimum(slope));
        } else if wants_best_speed && self.tool_change.is_none() {
            doubts.push(Doubt::NoToolChange(slope));
        }
        let best_speeds = [self.law.best_speed, self.measured.as_ref().and_then(|law| law.best_speed)];
        if let Some(speed) = best_speeds.into_iter().flatten().find(|speed| !(self.low..=self.high).contains(speed)) {
            doubts.push(Doubt::BestSpeedOutside(speed));
        }
        doubts
    }
}
