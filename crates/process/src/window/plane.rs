//! The chart of a window: spindle speed across, depth or feed up, and all else held.

use cavaco_forces::milling::Engagement;
use cavaco_units::{Angle, Feed, Length, SpindleSpeed};

use crate::cut::{Cut, Operation};
use crate::error::{ProcessError, plausible};
use crate::parameter::{Parameter, Range};

/// The tool, and how it meets the work.
#[derive(Debug, Clone, Copy)]
pub enum Tool {
    /// A turning tool.
    Turning {
        /// κ. Without it, that of the force law holds, or else 90°.
        edge_angle: Option<Angle>,
    },
    /// A square end mill.
    Milling {
        /// At least one.
        teeth: u32,
        /// Where it is in the work.
        engagement: Engagement,
    },
}

/// What varies up the chart, and what is held. A feed without a basis is for each tooth.
#[derive(Debug, Clone, Copy)]
pub enum Sizes {
    /// The depth varies.
    Depths {
        /// At the bottom of the chart.
        least: Length,
        /// At the top.
        greatest: Length,
        /// What is held.
        feed: Feed,
    },
    /// The feed varies.
    Feeds {
        /// At the bottom of the chart.
        least: Feed,
        /// At the top.
        greatest: Feed,
        /// What is held.
        depth: Length,
    },
}

/// The cuts among which a window is sought.
#[derive(Debug, Clone, Copy)]
pub struct Plane {
    operation: Operation,
    diameter: Length,
    /// All that the cuts have in common.
    pub(super) common: Cut,
    speeds: Range,
    sizes: Range,
    varies_depth: bool,
    held_size: Length,
}

impl Plane {
    /// `speeds` are in rpm. The diameter is that of the turned part, or of the cutter.
    pub fn new(tool: Tool, diameter: Length, speeds: Range, sizes: Sizes) -> Result<Self, ProcessError> {
        let mut common = Cut { diameter: Some(diameter), ..Cut::default() };
        let (operation, teeth) = match tool {
            Tool::Turning { edge_angle } => {
                common.edge_angle = edge_angle;
                (Operation::Turning, 1)
            }
            Tool::Milling { teeth, engagement } => {
                common.engagement = Some(engagement);
                (Operation::Milling, teeth)
            }
        };
        common.operation = Some(operation);
        common.teeth = Some(teeth);
        let usual = |feed: Feed| feed.per(operation.feed_basis(), teeth);
        let varies_depth = matches!(sizes, Sizes::Depths { .. });
        let (sizes, held_size) = match sizes {
            Sizes::Depths { least, greatest, feed } => (Range::new(least.mm(), greatest.mm()), usual(feed)),
            Sizes::Feeds { least, greatest, depth } => (Range::new(usual(least).mm(), usual(greatest).mm()), depth),
        };
        plausible("the number of teeth", [f64::from(teeth)])?;
        plausible("each end of the speeds", [speeds.low, speeds.high])?;
        plausible("each depth and feed", [sizes.low, sizes.high, held_size.mm()])?;
        plausible("the diameter", [diameter.mm()])?;
        plausible("the span of each axis", [speeds.high - speeds.low, sizes.high - sizes.low])?;
        Ok(Self { operation, diameter, common, speeds, sizes, varies_depth, held_size })
    }

    /// Turning or milling.
    pub fn operation(&self) -> Operation {
        self.operation
    }

    /// Of the turned part, or of the cutter.
    pub fn diameter(&self) -> Length {
        self.diameter
    }

    /// The spindle speeds, in rpm.
    pub fn speeds(&self) -> Range {
        self.speeds
    }

    /// The values of the [varied](Self::varied) parameter, in mm.
    pub fn sizes(&self) -> Range {
        self.sizes
    }

    /// What "the feed" means here: for each revolution in turning, and for each tooth in milling.
    pub fn feed(&self) -> Parameter {
        Parameter::feed(Some(self.operation.feed_basis()))
    }

    /// The parameter up the chart: the depth or the feed.
    pub fn varied(&self) -> Parameter {
        if self.varies_depth { Parameter::Depth } else { self.feed() }
    }

    /// The other of the two, and its value.
    pub fn held(&self) -> (Parameter, Length) {
        (if self.varies_depth { self.feed() } else { Parameter::Depth }, self.held_size)
    }

    /// The cut at a point of the chart.
    pub fn cut(&self, speed: SpindleSpeed, size: Length) -> Cut {
        let (depth, feed) = if self.varies_depth { (size, self.held_size) } else { (self.held_size, size) };
        Cut {
            spindle_speed: Some(speed),
            feed: Some(Feed::new(feed, Some(self.operation.feed_basis()))),
            depth: Some(depth),
            ..self.common
        }
    }

    /// The cut in the middle of the chart.
    pub fn centre(&self) -> Cut {
        let middle = |range: Range| range.low.midpoint(range.high);
        self.cut(SpindleSpeed::from_rpm(middle(self.speeds)), Length::from_mm(middle(self.sizes)))
    }

    /// The slowest and lightest cut, then the fastest and heaviest. Whatever varies differs between them.
    pub(super) fn corners(&self) -> [Cut; 2] {
        let cut = |rpm, mm| self.cut(SpindleSpeed::from_rpm(rpm), Length::from_mm(mm));
        [cut(self.speeds.low, self.sizes.low), cut(self.speeds.high, self.sizes.high)]
    }

    /// The share of a revolution for which a tooth is in the work.
    pub fn contact_share(&self) -> f64 {
        let arc = |engagement: Engagement| engagement.exit().degrees() - engagement.entry().degrees();
        self.common.engagement.map_or(1.0, |engagement| arc(engagement) / 360.0)
    }

    /// In cm³/min: v·f·ap in turning, and ap·ae·vf in milling.
    pub(super) fn removal_rate(&self, cut: &Cut) -> Option<f64> {
        let swept_area = match cut.engagement {
            Some(engagement) => engagement.immersion() * self.diameter.mm() * cut.value(Parameter::FeedRate)? / 1e3,
            None => cut.known_cutting_speed()?.m_per_min() * cut.feed?.length().mm(),
        };
        Some(swept_area * cut.depth?.mm())
    }
}
