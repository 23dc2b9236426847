//! The operation, and what a point of the plane means in it.

use cavaco_forces::milling::{Cutter, Engagement};
use cavaco_units::{Angle, CuttingSpeed, Length, SpindleSpeed};
use clap::{Args, ValueEnum};

use super::above_zero;
use super::limit::{Gauge, Point};
use crate::forces::milling::EngagementFlags;
use cavaco_analysis::flags::Span;
use cavaco_analysis::{Error, Result};

#[derive(Args)]
pub(super) struct CutFlags {
    /// The operation; milling needs --teeth and the engagement
    #[arg(long, value_name = "NAME")]
    operation: Operation,
    /// Diameter of the turned part, or of the cutter (mm)
    #[arg(long, value_name = "LENGTH")]
    diameter: Length,
    /// Spindle speeds to chart, as in 500..3000 (rpm)
    #[arg(long, value_name = "LOW..HIGH")]
    speeds: Span<SpindleSpeed>,
    /// Depths of cut to chart, as in 0.5..6, with --feed held (mm); axial in milling
    #[arg(long, value_name = "LOW..HIGH")]
    depths: Option<Span<Length>>,
    /// Feed to hold (mm): for each revolution in turning, for each tooth in milling
    #[arg(long, value_name = "LENGTH")]
    feed: Option<Length>,
    /// Feeds to chart, as in 0.05..0.4, with --depth held (mm)
    #[arg(long, value_name = "LOW..HIGH")]
    feeds: Option<Span<Length>>,
    /// Depth of cut to hold (mm)
    #[arg(long, value_name = "LENGTH")]
    depth: Option<Length>,
    /// In turning, the angle κ between the edge and the feed (deg); without it, that of --force, or 90
    #[arg(long, value_name = "ANGLE")]
    pub(super) edge_angle: Option<Angle>,
    /// Number of teeth of the milling cutter
    #[arg(long, value_name = "COUNT")]
    teeth: Option<u32>,
    #[command(flatten)]
    engagement: EngagementFlags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Operation {
    Turning,
    Milling,
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Held {
    Feed(Length),
    Depth(Length),
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Cut {
    pub(super) diameter: Length,
    /// One in turning.
    pub(super) teeth: u32,
    /// Given in milling.
    pub(super) engagement: Option<Engagement>,
    pub(super) held: Held,
    pub(super) speeds: (f64, f64),
    pub(super) sizes: (f64, f64),
}

/// The settings that a model may depend on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Role {
    SpindleSpeed,
    CuttingSpeed,
    FeedRate,
    FeedPerTooth,
    FeedPerRevolution,
    Depth,
}

impl Role {
    /// The key, the name and the unit.
    pub(super) fn naming(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::SpindleSpeed => ("speed", "spindle speed", "rpm"),
            Self::CuttingSpeed => ("cutting_speed", "cutting speed", "m/min"),
            Self::FeedRate => ("feed_rate", "feed rate", "mm/min"),
            Self::FeedPerTooth => ("feed_per_tooth", "feed per tooth", "mm"),
            Self::FeedPerRevolution => ("feed_per_revolution", "feed per revolution", "mm"),
            Self::Depth => ("depth", "depth of cut", "mm"),
        }
    }
}

impl CutFlags {
    pub(super) fn resolve(&self) -> Result<Cut> {
        let (sizes, held, value) = match (self.depths, self.feed, self.feeds, self.depth) {
            (Some(depths), Some(feed), None, None) => (depths, Held::Feed(feed), feed),
            (None, None, Some(feeds), Some(depth)) => (feeds, Held::Depth(depth), depth),
            _ => {
                let remedy = "give --depths with --feed, or --feeds with --depth";
                return Err(Error::new("one of depth and feed must vary, and the other be held", remedy));
            }
        };
        let (speeds, sizes) = ((self.speeds.low.rpm(), self.speeds.high.rpm()), (sizes.low.mm(), sizes.high.mm()));
        above_zero("each end of --speeds", [speeds.0, speeds.1])?;
        above_zero("each depth and feed", [sizes.0, sizes.1, value.mm()])?;
        above_zero("--diameter", [self.diameter.mm()])?;
        if self.edge_angle.is_some_and(|angle| !(1.0..=179.0).contains(&angle.degrees())) {
            return Err(Error::new("the edge angle must lie between 1° and 179°", "check --edge-angle"));
        }
        let (teeth, engagement) = match (self.operation, self.teeth) {
            (Operation::Turning, None) if !self.engagement.is_given() => (1, None),
            (Operation::Turning, _) => {
                let remedy = "leave them out, or give --operation milling";
                return Err(Error::new("turning has no teeth and no engagement", remedy));
            }
            (Operation::Milling, _) if self.edge_angle.is_some() => {
                return Err(Error::new("the milling models are of a square end mill", "leave out --edge-angle"));
            }
            (Operation::Milling, Some(teeth)) => {
                let cutter = Cutter::new(self.diameter, teeth, Angle::default())?;
                (cutter.teeth(), Some(self.engagement.resolve(Some(self.diameter))?))
            }
            (Operation::Milling, None) => return Err(Error::new("milling needs the number of teeth", "give --teeth")),
        };
        Ok(Cut { diameter: self.diameter, teeth, engagement, held, speeds, sizes })
    }
}

impl Cut {
    pub(super) fn cutting_speed(&self, point: Point) -> CuttingSpeed {
        SpindleSpeed::from_rpm(point.speed).cutting_speed(self.diameter)
    }

    /// For each tooth; a turning tool has one.
    pub(super) fn feed(&self, point: Point) -> Length {
        if let Held::Feed(feed) = self.held { feed } else { Length::from_mm(point.size) }
    }

    pub(super) fn depth(&self, point: Point) -> Length {
        if let Held::Depth(depth) = self.held { depth } else { Length::from_mm(point.size) }
    }

    /// What "the feed" means in this operation.
    pub(super) fn feed_role(&self) -> Role {
        if self.engagement.is_some() { Role::FeedPerTooth } else { Role::FeedPerRevolution }
    }

    /// The setting that varies up the chart, and the one that is held.
    pub(super) fn varied_and_held(&self) -> (Role, Role, Length) {
        match self.held {
            Held::Feed(feed) => (Role::Depth, self.feed_role(), feed),
            Held::Depth(depth) => (self.feed_role(), Role::Depth, depth),
        }
    }

    pub(super) fn setting(&self, role: Role, point: Point) -> f64 {
        match role {
            Role::SpindleSpeed => point.speed,
            Role::CuttingSpeed => self.cutting_speed(point).m_per_min(),
            Role::FeedRate => SpindleSpeed::from_rpm(point.speed).feed_rate(self.feed(point), self.teeth).mm_per_min(),
            Role::FeedPerTooth => self.feed(point).mm(),
            Role::FeedPerRevolution => self.feed(point).mm() * f64::from(self.teeth),
            Role::Depth => self.depth(point).mm(),
        }
    }

    pub(super) fn gauge(self, role: Role) -> Gauge {
        Gauge::new(role.naming(), move |point| self.setting(role, point))
    }

    /// In cm³/min: v·f·ap in turning, and ap·ae·vf in milling.
    pub(super) fn removal_rate(&self, point: Point) -> f64 {
        let swept = match self.engagement {
            Some(engagement) => engagement.immersion() * self.diameter.mm() * self.setting(Role::FeedRate, point) / 1e3,
            None => self.cutting_speed(point).m_per_min() * self.feed(point).mm(),
        };
        swept * self.depth(point).mm()
    }
}
