//! A feed, and whether it is for each tooth or for each revolution.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::{Length, Measure, Unit, UnitError, significant};

/// What a feed is counted for. With one tooth, as in turning, the two are the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FeedBasis {
    /// fz, as in mm/tooth and ipt.
    Tooth,
    /// f = z·fz, as in mm/rev and ipr.
    Revolution,
}

impl FeedBasis {
    /// The metric unit of such a feed.
    pub const fn unit(self) -> &'static str {
        match self {
            Self::Tooth => "mm/tooth",
            Self::Revolution => "mm/rev",
        }
    }
}

/// A feed that knows its basis, if its unit or its name gave one.
///
/// ```
/// use cavaco_units::{Feed, FeedBasis};
///
/// let feed: Feed = "0.4 mm/rev".parse()?;
/// assert_eq!(feed.per(FeedBasis::Tooth, 4).mm(), 0.1);
/// # Ok::<(), cavaco_units::UnitError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Feed {
    length: Length,
    basis: Option<FeedBasis>,
}

impl Feed {
    /// `basis` is `None` for a plain length, which does not say what it is for.
    pub const fn new(length: Length, basis: Option<FeedBasis>) -> Self {
        Self { length, basis }
    }

    /// The length as it was given, on its own basis.
    pub const fn length(self) -> Length {
        self.length
    }

    /// The basis, if it is known.
    pub const fn basis(self) -> Option<FeedBasis> {
        self.basis
    }

    /// The same feed, on `basis` if it had none.
    #[must_use]
    pub fn or_basis(self, basis: FeedBasis) -> Self {
        Self { basis: self.basis.or(Some(basis)), ..self }
    }

    /// The feed on `basis`, for a tool of `teeth`. One without a basis is taken to be on that one already.
    pub fn per(self, basis: FeedBasis, teeth: u32) -> Length {
        let teeth = f64::from(teeth);
        match (self.basis, basis) {
            (Some(FeedBasis::Tooth), FeedBasis::Revolution) => Length::from_mm(self.length.mm() * teeth),
            (Some(FeedBasis::Revolution), FeedBasis::Tooth) => Length::from_mm(self.length.mm() / teeth),
            _ => self.length,
        }
    }
}

/// Feeds on different bases have no order, since that would take the number of teeth.
impl PartialOrd for Feed {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match self.basis.zip(other.basis) {
            Some((own, others)) if own != others => None,
            // A plain length may be on either basis, so it is not the same feed as any that has one.
            _ => self.length.partial_cmp(&other.length).filter(|order| order.is_ne() || self.basis == other.basis),
        }
    }
}

impl FromStr for Feed {
    type Err = UnitError;

    fn from_str(text: &str) -> Result<Self, UnitError> {
        let basis = text.parse::<Measure>()?.unit().and_then(Unit::feed_basis);
        Ok(Self { length: text.parse()?, basis })
    }
}

impl fmt::Display for Feed {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unit = self.basis.map_or(Length::UNIT, FeedBasis::unit);
        write!(formatter, "{} {unit}", significant(self.length.mm(), 4))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_feed_converts_by_the_teeth() {
        for (text, per_tooth) in [
            ("0.4mm/rev", 0.1),
            ("0.4 mm/rot", 0.1),
            ("400 um/r", 0.1),
            ("0.02ipr", 0.127),
            ("0.02 in/rev", 0.127),
            ("0.1mm/tooth", 0.1),
            ("0.1 mm/z", 0.1),
            ("0.1 mm/rev/tooth", 0.1),
            ("0.005ipt", 0.127),
        ] {
            let feed: Feed = text.parse().unwrap();
            assert!((feed.per(FeedBasis::Tooth, 4).mm() - per_tooth).abs() < 1e-15, "{text}");
            assert!((feed.per(FeedBasis::Revolution, 4).mm() - 4.0 * per_tooth).abs() < 1e-15, "{text}");
        }
    }

    #[test]
    fn a_plain_length_is_on_the_basis_that_is_asked_for() {
        let feed: Feed = "0.1mm".parse().unwrap();
        assert_eq!(feed.basis(), None);
        assert_eq!(feed.per(FeedBasis::Revolution, 4).mm(), 0.1);
        assert_eq!(feed.or_basis(FeedBasis::Tooth).per(FeedBasis::Revolution, 4).mm(), 0.4);
    }

    #[test]
    fn units_of_different_bases_do_not_convert_without_the_teeth() {
        let convert = |from: &str, to: &str| Unit::or_label(from).convert(1.0, &Unit::or_label(to));
        assert!(matches!(convert("ipr", "mm/tooth"), Err(UnitError::OtherFeedBasis { .. })));
        assert_eq!(convert("ipt", "mm/tooth"), Ok(25.4));
        assert_eq!(convert("mm/rev", "mm"), Ok(1.0));
        assert_eq!(Unit::or_label("rev/min").feed_basis(), None);
    }
}
