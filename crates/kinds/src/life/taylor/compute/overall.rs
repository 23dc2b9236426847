//! Taylor's law over all the edges of a group.

use cavaco_analysis::Result;
use cavaco_analysis::model::Linear;
use cavaco_process::models::LifeLaw;
use cavaco_regression::{Confidence, Estimate, spacing};
use cavaco_tool_life::laws::{Edge, LawError, TaylorFit};
use cavaco_units::{CuttingSpeed, Time};

use super::doubts::Doubt;
use super::models;
use super::trial::Trial;
use crate::life::edges::{LifeUnit, RecordedEdge};

/// The life at which catalogues state a speed.
const CATALOGUE_LIFE: Time = Time::from_minutes(15.0);
const CURVE_STEPS: usize = 40;

pub(crate) struct Overall {
    /// How many edges have a life above zero. Only those are fitted.
    pub(crate) lasted: usize,
    zero_lives: usize,
    pub(crate) censored: usize,
    /// The edges that lasted, if all their lives are known in minutes.
    pub(crate) timed: Option<Vec<Edge>>,
    pub(crate) x_from_counts: Option<Estimate>,
    pub(crate) law: Law,
}

/// As much of the law as the edges give.
pub(crate) enum Law {
    Fitted(Box<FittedLaw>),
    /// x from piece counts, without a cutting time.
    ExponentOnly(Estimate),
    NotFitted(LawError),
}

pub(crate) struct FittedLaw {
    pub(crate) fit: TaylorFit,
    /// For later analyses.
    pub(crate) law: LifeLaw,
    /// For `models/`.
    pub(crate) linear: Option<Linear>,
    pub(crate) x: Estimate,
    pub(crate) ln_k: Estimate,
    /// `None` if it is too large or too small for a number.
    pub(crate) k: Option<Estimate>,
    pub(crate) n: Option<Estimate>,
    pub(crate) c: Option<Estimate>,
    /// The speed for a life of 15 min, in m/min.
    pub(crate) v15: Option<Estimate>,
    /// The median life in min, over the tested speeds.
    pub(crate) curve: Vec<(CuttingSpeed, Estimate)>,
}

impl Overall {
    pub(super) fn new(trial: &Trial, confidence: Confidence) -> Result<Self> {
        let lasted: Vec<&RecordedEdge> = trial.edges.iter().filter(|edge| edge.life > 0.0).collect();
        let timed: Option<Vec<Edge>> = lasted.iter().map(|edge| edge.timed(trial.unit)).collect();
        let law = match &timed {
            Some(edges) => match TaylorFit::new(edges, confidence) {
                Ok(fit) => Law::Fitted(Box::new(FittedLaw::new(fit, trial, confidence)?)),
                Err(error) => Law::NotFitted(error),
            },
            None => x_from_counts(&lasted, confidence).map_or_else(Law::NotFitted, Law::ExponentOnly),
        };
        let x_from_counts = match &law {
            Law::ExponentOnly(x) => Some(*x),
            _ if trial.unit == LifeUnit::Pieces => x_from_counts(&lasted, confidence).ok(),
            _ => None,
        };
        Ok(Self {
            lasted: lasted.len(),
            zero_lives: trial.edges.len() - lasted.len(),
            censored: lasted.iter().filter(|edge| edge.censored).count(),
            timed,
            x_from_counts,
            law,
        })
    }

    pub(crate) fn fitted(&self) -> Option<&FittedLaw> {
        if let Law::Fitted(fitted) = &self.law { Some(fitted) } else { None }
    }

    pub(crate) fn has_exponent(&self) -> bool {
        !matches!(self.law, Law::NotFitted(_))
    }

    pub(super) fn doubts(&self) -> Vec<Doubt> {
        let mut doubts = Vec::new();
        if self.zero_lives > 0 {
            doubts.push(Doubt::ZeroLives(self.zero_lives));
        }
        if self.censored > 0 {
            doubts.push(Doubt::Censored(self.censored));
        }
        if self.timed.is_none() {
            doubts.push(Doubt::NoCuttingTime);
        }
        match &self.law {
            Law::Fitted(fitted) => doubts.extend(fitted.doubts()),
            Law::ExponentOnly(x) if x.value <= 0.0 => doubts.push(Doubt::LifeRises),
            Law::ExponentOnly(_) => {}
            Law::NotFitted(error) => doubts.push(Doubt::NoFit(error.clone())),
        }
        doubts
    }
}

/// The length of cut on a piece changes k but not x, so a metre serves: such a piece takes 1/v minutes.
fn x_from_counts(edges: &[&RecordedEdge], confidence: Confidence) -> std::result::Result<Estimate, LawError> {
    let life = |edge: &RecordedEdge| Time::from_minutes(edge.life / edge.speed.m_per_min());
    let edges: Vec<Edge> = edges.iter().map(|edge| edge.lasting(life(edge))).collect();
    Ok(TaylorFit::new(&edges, confidence)?.x())
}

impl FittedLaw {
    fn new(fit: TaylorFit, trial: &Trial, confidence: Confidence) -> Result<Self> {
        let (low, high) = fit.tested_speeds();
        let speeds = spacing::geometric(low.m_per_min(), high.m_per_min(), CURVE_STEPS);
        let ln_k = fit.ln_k();
        let law = models::life_law(fit.clone(), trial, confidence);
        Ok(Self {
            x: fit.x(),
            ln_k,
            k: Some(ln_k.map_monotone(f64::exp)).filter(|k| k.value.is_normal()),
            n: fit.n(),
            c: fit.c(),
            v15: fit.speed_for(CATALOGUE_LIFE),
            curve: speeds.map(CuttingSpeed::from_m_per_min).map(|speed| (speed, fit.life(speed))).collect(),
            linear: models::linear(fit.edges(), &law, trial.feed_basis)?,
            law,
            fit,
        })
    }

    /// Lets both of the models that are handed on say that they miss their own tests, if they do.
    pub(super) fn note_misfit(&mut self, factor: Option<f64>) {
        self.law = self.law.clone().missing_by(factor);
        if let Some(linear) = &mut self.linear {
            linear.scope = linear.scope.clone().missing_by(factor);
        }
    }

    /// v15, if it lies outside the tested speeds.
    pub(crate) fn untested_v15(&self) -> Option<CuttingSpeed> {
        let (low, high) = self.fit.tested_speeds();
        let v15 = CuttingSpeed::from_m_per_min(self.v15?.value);
        if (low..=high).contains(&v15) { None } else { Some(v15) }
    }

    fn doubts(&self) -> Vec<Doubt> {
        let mut doubts = Vec::new();
        match self.x.interval {
            _ if self.x.value <= 0.0 => doubts.push(Doubt::LifeRises),
            None => doubts.push(Doubt::NoScatter),
            Some(interval) if interval.lower <= 0.0 => doubts.push(Doubt::UnclearSlope),
            Some(_) => {}
        }
        if let Some(v15) = self.untested_v15() {
            doubts.push(Doubt::CatalogueSpeedOutside(v15));
        }
        doubts
    }
}
