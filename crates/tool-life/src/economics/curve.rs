//! The life of an edge that can fail in several ways.

use cavaco_units::{CuttingSpeed, Time};

use super::EconomicsError;
use crate::laws::TaylorLaw;

/// The lower envelope of Taylor laws: an edge lasts until it chips or wears, whichever comes first
/// (Ferraresi, figure 15).
#[derive(Debug, Clone, PartialEq)]
pub struct LifeCurve {
    laws: Vec<TaylorLaw>,
    /// From slow to fast: the ln v from which a law governs, and its position in `laws`.
    segments: Vec<(f64, usize)>,
}

/// A speed at which one law takes over from another.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Break {
    /// The speed.
    pub speed: CuttingSpeed,
    /// The position of the law that ends the life just below it.
    pub below: usize,
    /// The position of the law that ends the life just above it.
    pub above: usize,
}

impl From<TaylorLaw> for LifeCurve {
    fn from(law: TaylorLaw) -> Self {
        Self { laws: vec![law], segments: vec![(f64::NEG_INFINITY, 0)] }
    }
}

impl LifeCurve {
    /// The envelope of one law or more.
    pub fn new(laws: Vec<TaylorLaw>) -> Result<Self, EconomicsError> {
        let numbered = || laws.iter().enumerate();
        // In logarithms the laws are lines: the flattest governs first, and only a steeper one takes over.
        let flattest = numbered().min_by(|(_, a), (_, b)| a.x().total_cmp(&b.x()).then(a.ln_k().total_cmp(&b.ln_k())));
        let mut next = Some((f64::NEG_INFINITY, flattest.ok_or(EconomicsError::NoLaw)?.0));
        let mut segments = Vec::new();
        while let Some((from, position)) = next {
            segments.push((from, position));
            let current = &laws[position];
            next = numbered()
                .filter(|(_, law)| law.x() > current.x())
                .map(|(position, law)| (((law.ln_k() - current.ln_k()) / (law.x() - current.x())).max(from), position))
                .min_by(|a, b| a.0.total_cmp(&b.0).then(laws[b.1].x().total_cmp(&laws[a.1].x())));
        }
        Ok(Self { laws, segments })
    }

    /// The laws, in the order given.
    pub fn laws(&self) -> &[TaylorLaw] {
        &self.laws
    }

    /// The position of the law that ends the edge's life at a speed.
    pub fn governing(&self, speed: CuttingSpeed) -> usize {
        let ln_speed = speed.m_per_min().ln();
        self.segments.iter().rfind(|(from, _)| *from <= ln_speed).unwrap_or(&self.segments[0]).1
    }

    /// The shortest of the laws' lives.
    pub fn life(&self, speed: CuttingSpeed) -> Time {
        self.laws[self.governing(speed)].life(speed)
    }

    /// The speeds at which the curve breaks, from slow to fast.
    pub fn crossings(&self) -> impl Iterator<Item = CuttingSpeed> {
        self.segments.iter().skip(1).map(|(from, _)| CuttingSpeed::from_m_per_min(from.exp()))
    }

    /// The [crossings](Self::crossings), each with the laws that meet there.
    pub fn breaks(&self) -> impl Iterator<Item = Break> {
        // Three laws may meet at one speed, and the middle one then governs nowhere.
        const ASIDE: f64 = 1e-9;
        self.crossings().map(|speed| {
            let law = |factor: f64| self.governing(CuttingSpeed::from_m_per_min(speed.m_per_min() * factor));
            Break { speed, below: law(1.0 - ASIDE), above: law(1.0 + ASIDE) }
        })
    }

    /// The speed at which (1 + penalty/T)/v is least; infinite if it falls for ever, as when x ≤ 1.
    ///
    /// On one law that is where T = (x − 1)·penalty. The function is convex in ln v, so the first
    /// segment on which it stops falling holds the minimum, perhaps at its start.
    pub(super) fn least(&self, penalty: Time) -> f64 {
        let ends = self.segments.iter().skip(1).map(|(from, _)| *from).chain([f64::INFINITY]);
        let turning_point = |(&(from, position), to): (&(f64, usize), f64)| {
            let law = self.laws.get(position).filter(|law| law.x() > 1.0)?;
            let ln_speed = (law.ln_k() - ((law.x() - 1.0) * penalty.minutes()).ln()) / law.x();
            (ln_speed <= to).then(|| ln_speed.max(from).exp())
        };
        self.segments.iter().zip(ends).find_map(turning_point).unwrap_or(f64::INFINITY)
    }
}
