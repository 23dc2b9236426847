//! The numbers that describe a cut, and ranges of them.

use std::fmt;

use cavaco_units::{FeedBasis, significant};
use serde::{Deserialize, Serialize};

/// One of the numbers that describe a cut. Its values are always in its [`unit`](Self::unit).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Parameter {
    /// N.
    SpindleSpeed,
    /// vc.
    CuttingSpeed,
    /// vf.
    FeedRate,
    /// fz.
    FeedPerTooth,
    /// f = z·fz.
    FeedPerRevolution,
    /// A feed of which it is not known whether it is for each tooth or for each revolution.
    Feed,
    /// ap; axial in milling.
    Depth,
    /// Of the cutter, or of the turned part.
    Diameter,
    /// z.
    Teeth,
    /// The angle at which a tooth enters the work.
    Entry,
    /// The angle at which it leaves.
    Exit,
    /// κ, between the edge and the feed.
    EdgeAngle,
    /// The wear that ends a tool's life.
    WearLimit,
    /// ae, the width of a cut in milling.
    RadialDepth,
}

impl Parameter {
    /// The feed on a basis, or on none that is known.
    pub fn feed(basis: Option<FeedBasis>) -> Self {
        match basis {
            Some(FeedBasis::Tooth) => Self::FeedPerTooth,
            Some(FeedBasis::Revolution) => Self::FeedPerRevolution,
            None => Self::Feed,
        }
    }

    /// Whether it is a feed for each tooth or revolution; the feed rate is none.
    pub fn is_feed(self) -> bool {
        matches!(self, Self::FeedPerTooth | Self::FeedPerRevolution | Self::Feed)
    }

    /// Whether both tell the same thing, in the same terms or in others: a speed, or a feed.
    pub fn is_like(self, other: Self) -> bool {
        let felt = |parameter| match parameter {
            Self::SpindleSpeed => Self::CuttingSpeed,
            Self::FeedRate | Self::FeedPerTooth | Self::FeedPerRevolution => Self::Feed,
            other => other,
        };
        felt(self) == felt(other)
    }

    /// The basis, if it is a feed that has one.
    pub fn feed_basis(self) -> Option<FeedBasis> {
        match self {
            Self::FeedPerTooth => Some(FeedBasis::Tooth),
            Self::FeedPerRevolution => Some(FeedBasis::Revolution),
            _ => None,
        }
    }

    /// Its name in a sentence.
    pub fn name(self) -> &'static str {
        match self {
            Self::SpindleSpeed => "spindle speed",
            Self::CuttingSpeed => "cutting speed",
            Self::FeedRate => "feed rate",
            Self::FeedPerTooth => "feed per tooth",
            Self::FeedPerRevolution => "feed per revolution",
            Self::Feed => "feed",
            Self::Depth => "depth of cut",
            Self::Diameter => "diameter",
            Self::Teeth => "number of teeth",
            Self::Entry => "entry angle",
            Self::Exit => "exit angle",
            Self::EdgeAngle => "edge angle",
            Self::WearLimit => "wear limit",
            Self::RadialDepth => "radial depth of cut",
        }
    }

    /// The unit of its values. That of a feed is plain mm, since the name gives the basis.
    pub fn unit(self) -> &'static str {
        match self {
            Self::SpindleSpeed => "rpm",
            Self::CuttingSpeed => "m/min",
            Self::FeedRate => "mm/min",
            Self::FeedPerTooth | Self::FeedPerRevolution | Self::Feed => "mm",
            Self::Depth | Self::RadialDepth | Self::Diameter | Self::WearLimit => "mm",
            Self::Teeth => "",
            Self::Entry | Self::Exit | Self::EdgeAngle => "deg",
        }
    }

    /// Values of it in words: `a feed per tooth of 0.1 to 0.2 mm`, `an edge angle of 60°`, `4 teeth`.
    pub fn describe(self, range: Range) -> String {
        let name = self.name();
        match self.unit() {
            "" if range == Range::single(1.0) => "1 tooth".to_owned(),
            "" => format!("{range} teeth"),
            "deg" => format!("an {name} of {range}°"),
            unit => format!("a {name} of {range} {unit}"),
        }
    }
}

/// The values from one end to the other, both included. A single value is a range too.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Range {
    /// The least value.
    pub low: f64,
    /// The greatest value.
    pub high: f64,
}

impl Range {
    /// From `low` to `high`.
    pub const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    /// One value alone.
    pub const fn single(value: f64) -> Self {
        Self::new(value, value)
    }

    /// From the least of some values to the greatest; nothing if none is finite.
    pub fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let singles = values.into_iter().filter(|value| value.is_finite()).map(Self::single);
        singles.reduce(|all, next| Self::new(all.low.min(next.low), all.high.max(next.high)))
    }

    /// Whether it has one value only.
    pub fn is_single(self) -> bool {
        self.low == self.high
    }

    /// The range with each end moved outwards by a share of itself.
    pub(crate) fn widened(self, share: f64) -> Self {
        Self::new(self.low - share * self.low.abs(), self.high + share * self.high.abs())
    }

    pub(crate) fn contains(self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }
}

impl fmt::Display for Range {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [low, high] = [self.low, self.high].map(|end| significant(end, 4));
        if low == high { write!(formatter, "{low}") } else { write!(formatter, "{low} to {high}") }
    }
}
