//! One cut, as far as it is known.

use std::fmt;

use cavaco_forces::milling::Engagement;
use cavaco_units::{Angle, CuttingSpeed, Feed, FeedBasis, FeedRate, Length, SpindleSpeed};
use serde::{Deserialize, Serialize};

use crate::parameter::Parameter;

/// How the material is removed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Operation {
    /// With one edge, always in the cut.
    Turning,
    /// With a rotating cutter.
    Milling,
}

impl Operation {
    /// What "the feed" means in it, if nothing more is said.
    pub fn feed_basis(self) -> FeedBasis {
        match self {
            Self::Turning => FeedBasis::Revolution,
            Self::Milling => FeedBasis::Tooth,
        }
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Turning => "turning",
            Self::Milling => "milling",
        })
    }
}

/// The cut that a model is asked about. What is not known is `None`, and is not checked.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Cut {
    /// Turning or milling.
    pub operation: Option<Operation>,
    /// Of the cutter, or of the turned part.
    pub diameter: Option<Length>,
    /// In turning it goes without saying.
    pub teeth: Option<u32>,
    /// Where a milling cutter is in the work.
    pub engagement: Option<Engagement>,
    /// κ, in turning.
    pub edge_angle: Option<Angle>,
    /// ae, where it is known without the engagement.
    pub radial_depth: Option<Length>,
    /// With the diameter, it gives the cutting speed.
    pub spindle_speed: Option<SpindleSpeed>,
    /// With the diameter, it gives the spindle speed.
    pub cutting_speed: Option<CuttingSpeed>,
    /// Without a basis of its own, it has that of the operation.
    pub feed: Option<Feed>,
    /// Without it, the feed and the spindle speed give it.
    pub feed_rate: Option<FeedRate>,
    /// Axial in milling.
    pub depth: Option<Length>,
}

impl Cut {
    /// The value of a parameter, if it is given or follows from what is.
    pub fn value(&self, parameter: Parameter) -> Option<f64> {
        match parameter {
            Parameter::SpindleSpeed => self.known_spindle_speed().map(SpindleSpeed::rpm),
            Parameter::CuttingSpeed => self.known_cutting_speed().map(CuttingSpeed::m_per_min),
            Parameter::FeedRate if self.feed_rate.is_some() => self.feed_rate.map(FeedRate::mm_per_min),
            Parameter::FeedRate => {
                let feed = self.feed_per(FeedBasis::Revolution)?;
                Some(self.known_spindle_speed()?.feed_rate(feed, 1).mm_per_min())
            }
            Parameter::FeedPerTooth => self.feed_per(FeedBasis::Tooth).map(Length::mm),
            Parameter::FeedPerRevolution => self.feed_per(FeedBasis::Revolution).map(Length::mm),
            Parameter::Feed => match self.operation {
                Some(operation) => self.feed_per(operation.feed_basis()).map(Length::mm),
                None => self.feed.map(|feed| feed.length().mm()),
            },
            Parameter::Depth => self.depth.map(Length::mm),
            Parameter::Diameter => self.diameter.map(Length::mm),
            Parameter::Teeth => self.known_teeth().map(f64::from),
            Parameter::Entry => self.engagement.map(|engagement| engagement.entry().degrees()),
            Parameter::Exit => self.engagement.map(|engagement| engagement.exit().degrees()),
            Parameter::EdgeAngle => self.edge_angle.map(Angle::degrees),
            Parameter::WearLimit => None,
            Parameter::RadialDepth if self.radial_depth.is_some() => self.radial_depth.map(Length::mm),
            Parameter::RadialDepth => Some(self.engagement?.immersion() * self.diameter?.mm()),
        }
    }

    /// Sets a parameter. The angles of engagement and the wear limit cannot be set this way, and are left alone.
    pub fn set(&mut self, parameter: Parameter, value: f64) {
        match parameter {
            Parameter::SpindleSpeed => self.spindle_speed = Some(SpindleSpeed::from_rpm(value)),
            Parameter::CuttingSpeed => self.cutting_speed = Some(CuttingSpeed::from_m_per_min(value)),
            Parameter::FeedRate => self.feed_rate = Some(FeedRate::from_mm_per_min(value)),
            Parameter::Depth => self.depth = Some(Length::from_mm(value)),
            Parameter::Diameter => self.diameter = Some(Length::from_mm(value)),
            Parameter::Teeth => self.teeth = Some(value as u32),
            Parameter::RadialDepth => self.radial_depth = Some(Length::from_mm(value)),
            Parameter::EdgeAngle => self.edge_angle = Some(Angle::from_degrees(value)),
            _ if parameter.is_feed() => self.feed = Some(Feed::new(Length::from_mm(value), parameter.feed_basis())),
            _ => {}
        }
    }

    /// The feed on a basis; nothing if that takes the number of teeth, and it is not known.
    pub fn feed_per(&self, basis: FeedBasis) -> Option<Length> {
        let feed = self.known_feed()?;
        match feed.basis() {
            Some(own) if own != basis => Some(feed.per(basis, self.known_teeth()?)),
            _ => Some(feed.length()),
        }
    }

    pub(crate) fn known_feed(&self) -> Option<Feed> {
        let from_rate = || {
            let length = Length::from_mm(self.feed_rate?.mm_per_min() / self.known_spindle_speed()?.rpm());
            Some(Feed::new(length, Some(FeedBasis::Revolution)))
        };
        let feed = self.feed.or_else(from_rate)?;
        Some(self.operation.map_or(feed, |operation| feed.or_basis(operation.feed_basis())))
    }

    pub(crate) fn known_teeth(&self) -> Option<u32> {
        if self.operation == Some(Operation::Turning) { Some(1) } else { self.teeth }
    }

    pub(crate) fn known_spindle_speed(&self) -> Option<SpindleSpeed> {
        self.spindle_speed.or_else(|| Some(self.cutting_speed?.spindle_speed(self.diameter?)))
    }

    pub(crate) fn known_cutting_speed(&self) -> Option<CuttingSpeed> {
        self.cutting_speed.or_else(|| Some(self.spindle_speed?.cutting_speed(self.diameter?)))
    }
}
