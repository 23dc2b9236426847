//! Kienzle's law of the cutting force in turning.
//!
//! Fc = kc1.1·b·h^(1 − mc) in N, with the chip's thickness h = f·sin κ and width b = ap/sin κ in mm.
//! From O. Kienzle, "Die Bestimmung von Kräften und Leistungen an spanenden Werkzeugen und
//! Werkzeugmaschinen" (1952).
//!
//! ```
//! use cavaco_forces::kienzle::{Kienzle, TurningCut};
//! use cavaco_regression::Confidence;
//! use cavaco_units::{Angle, Length};
//!
//! // Synthetic: four times the feed, twice the force.
//! let cut = |feed, force| TurningCut::new(Length::from_mm(feed), Length::from_mm(2.0), force);
//! let law = Kienzle::fit(&[cut(0.04, 600.0), cut(0.16, 1200.0)], Angle::from_degrees(90.0), Confidence::default())?;
//! assert!((law.exponent().value - 0.5).abs() < 1e-12);
//! assert!((law.unit_force().value - 1500.0).abs() < 1e-9);
//! # Ok::<(), cavaco_forces::identify::IdentifyError>(())
//! ```

use cavaco_regression::{Confidence, Estimate};
use cavaco_units::{Angle, CuttingSpeed, Length};

use crate::identify::{IdentifyError, Line, positive};

/// One measured cut.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct TurningCut {
    /// The feed for each revolution.
    pub feed: Length,
    /// The depth of cut.
    pub depth: Length,
    /// The force along the cutting speed, in N.
    pub force: f64,
}

impl TurningCut {
    /// A cut and its force in N.
    pub fn new(feed: Length, depth: Length, force: f64) -> Self {
        Self { feed, depth, force }
    }

    /// The measured kc = Fc/(f·ap), in N/mm².
    pub fn specific_force(&self) -> f64 {
        self.force / (self.feed.mm() * self.depth.mm())
    }
}

/// A fitted law, with the range in which it was tested.
#[derive(Debug, Clone)]
pub struct Kienzle {
    /// ln kc against ln h.
    line: Line,
    edge_angle: Angle,
    cuts: Vec<TurningCut>,
}

impl Kienzle {
    /// Regresses ln kc = ln(Fc/(f·ap)) on ln h, for an edge at `edge_angle` κ to the feed.
    pub fn fit(cuts: &[TurningCut], edge_angle: Angle, confidence: Confidence) -> Result<Self, IdentifyError> {
        if !(edge_angle.degrees() > 0.0 && edge_angle.degrees() < 180.0) {
            return Err(IdentifyError::EdgeAngle);
        }
        let point = |cut: &TurningCut| {
            positive(cut.feed.mm(), "feed")?;
            positive(cut.depth.mm(), "depth of cut")?;
            positive(cut.force, "cutting force")?;
            let thickness = cut.feed.mm() * edge_angle.radians().sin();
            Ok((thickness.ln(), cut.specific_force().ln()))
        };
        let points = cuts.iter().map(point).collect::<Result<Vec<_>, IdentifyError>>()?;
        Ok(Self { line: Line::fit(points.into_iter(), confidence)?, edge_angle, cuts: cuts.to_vec() })
    }

    /// kc1.1, the force on a chip of 1 mm by 1 mm, in N/mm².
    pub fn unit_force(&self) -> Estimate {
        self.line.intercept.map_monotone(f64::exp)
    }

    /// mc.
    pub fn exponent(&self) -> Estimate {
        self.line.slope.scaled(-1.0)
    }

    /// The share of the variation of ln kc that the law explains; `None` for two cuts.
    pub fn r_squared(&self) -> Option<f64> {
        self.line.r_squared()
    }

    /// h = f·sin κ.
    pub fn chip_thickness(&self, feed: Length) -> Length {
        Length::from_mm(feed.mm() * self.edge_angle.radians().sin())
    }

    /// kc = kc1.1·h^−mc in N/mm²; `None` unless the feed is above zero.
    pub fn specific_force(&self, feed: Length) -> Option<Estimate> {
        let thickness = positive(self.chip_thickness(feed).mm(), "feed").ok()?;
        Some(self.line.at(thickness.ln())?.map_monotone(f64::exp))
    }

    /// Fc = kc·f·ap in N; `None` unless feed and depth are above zero.
    pub fn force(&self, feed: Length, depth: Length) -> Option<Estimate> {
        Some(self.specific_force(feed)?.scaled(feed.mm() * positive(depth.mm(), "depth").ok()?))
    }

    /// Pc = Fc·v/60,000 in kW, at the tool; `None` unless all three are above zero.
    pub fn power(&self, feed: Length, depth: Length, speed: CuttingSpeed) -> Option<Estimate> {
        Some(self.force(feed, depth)?.scaled(positive(speed.m_per_min(), "speed").ok()? / 60_000.0))
    }

    /// The least and the greatest feed tested.
    pub fn tested_feeds(&self) -> (Length, Length) {
        self.tested(|cut| cut.feed)
    }

    /// The least and the greatest depth tested.
    pub fn tested_depths(&self) -> (Length, Length) {
        self.tested(|cut| cut.depth)
    }

    fn tested(&self, of: fn(&TurningCut) -> Length) -> (Length, Length) {
        let values = || self.cuts.iter().map(|cut| of(cut).mm());
        (Length::from_mm(values().fold(f64::INFINITY, f64::min)), Length::from_mm(values().fold(0.0, f64::max)))
    }
}
