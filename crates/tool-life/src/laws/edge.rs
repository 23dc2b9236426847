//! One cutting edge's test, and the geometry of its corner.

use cavaco_units::{Angle, CuttingSpeed, Length, Time};

use super::error::{LawError, positive};

/// How long one edge cut, and under what conditions.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Edge {
    /// The cutting speed.
    pub speed: CuttingSpeed,
    /// The time in the cut.
    pub life: Time,
    /// Whether it was taken out before it wore out, so that its life is only a lower bound.
    pub censored: bool,
    /// The feed for each revolution or tooth.
    pub feed: Option<Length>,
    /// The depth of cut.
    pub depth: Option<Length>,
    /// The wear, VB or KT, that ended its life.
    pub wear_limit: Option<Length>,
}

impl Edge {
    /// An edge that wore out.
    pub fn new(speed: CuttingSpeed, life: Time) -> Self {
        Self { speed, life, censored: false, feed: None, depth: None, wear_limit: None }
    }

    /// Sets [`censored`](Self::censored).
    #[must_use]
    pub fn with_censored(self, censored: bool) -> Self {
        Self { censored, ..self }
    }

    /// Sets [`feed`](Self::feed) and [`depth`](Self::depth).
    #[must_use]
    pub fn with_cut(self, feed: Option<Length>, depth: Option<Length>) -> Self {
        Self { feed, depth, ..self }
    }

    /// Sets [`wear_limit`](Self::wear_limit).
    #[must_use]
    pub fn with_wear_limit(self, wear_limit: Option<Length>) -> Self {
        Self { wear_limit, ..self }
    }
}

/// A setting on which life depends.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Factor {
    Speed,
    Feed,
    Depth,
    Wear,
}

impl Factor {
    pub(super) const ALL: [Self; 4] = [Self::Speed, Self::Feed, Self::Depth, Self::Wear];

    pub(super) fn name(self) -> &'static str {
        ["cutting speed", "feed", "depth of cut", "wear limit"][self as usize]
    }

    /// Its value in m/min or mm.
    pub(super) fn of(self, edge: &Edge) -> Option<f64> {
        match self {
            Self::Speed => Some(edge.speed.m_per_min()),
            Self::Feed => edge.feed.map(Length::mm),
            Self::Depth => edge.depth.map(Length::mm),
            Self::Wear => edge.wear_limit.map(Length::mm),
        }
    }

    /// The logarithm of its value for every edge.
    pub(super) fn logs(self, edges: &[Edge]) -> Result<Vec<f64>, LawError> {
        let log = |edge| Ok(positive(self.of(edge).ok_or(LawError::Missing(self.name()))?, self.name())?.ln());
        edges.iter().map(log).collect()
    }

    /// The least and the greatest value.
    pub(super) fn range(self, edges: &[Edge]) -> Option<(f64, f64)> {
        let values = || edges.iter().filter_map(|edge| self.of(edge));
        values().reduce(f64::min).zip(values().reduce(f64::max))
    }

    pub(super) fn varies(self, edges: &[Edge]) -> bool {
        self.range(edges).is_some_and(|(low, high)| low < high)
    }
}

/// Checks that the edges which wore out have `needed` distinct `values`. A censored life bounds the
/// law from one side only, so it cannot stand in for one of them.
pub(super) fn require_levels(
    edges: &[Edge],
    values: &[f64],
    variable: &'static str,
    needed: usize,
) -> Result<(), LawError> {
    let mut levels: Vec<f64> = values.iter().zip(edges).filter(|(_, edge)| !edge.censored).map(|(v, _)| *v).collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();
    if levels.len() < needed { Err(LawError::TooFewLevels { variable, needed }) } else { Ok(()) }
}

/// The corner of a turning tool.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ToolCorner {
    radius: f64,
    angle: f64,
}

impl ToolCorner {
    /// From the nose radius and the angle κ between the major edge and the feed.
    pub fn new(nose_radius: Length, edge_angle: Angle) -> Result<Self, LawError> {
        let radius = positive(nose_radius.mm(), "the nose radius")?;
        let angle = positive(edge_angle.radians(), "the edge angle")?;
        if edge_angle.degrees() < 180.0 { Ok(Self { radius, angle }) } else { Err(LawError::BadCorner) }
    }

    /// Woxén's equivalent chip thickness, the chip's area over the length of edge in the cut:
    /// h_e = ap·f / ((ap − r·(1 − cos κ))/sin κ + κ·r + f/2).
    ///
    /// From Woxén, "A theory and an equation for the life of lathe tools". It is rough for a depth
    /// well below the nose radius.
    pub fn chip_thickness(self, feed: Length, depth: Length) -> Result<Length, LawError> {
        let (feed, depth) = (positive(feed.mm(), "the feed")?, positive(depth.mm(), "the depth of cut")?);
        let straight = (depth - self.radius * (1.0 - self.angle.cos())) / self.angle.sin();
        let engaged = straight + self.angle * self.radius + feed / 2.0;
        if engaged > 0.0 { Ok(Length::from_mm(depth * feed / engaged)) } else { Err(LawError::BadCorner) }
    }
}
