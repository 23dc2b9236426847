//! The force along the cutting speed, at any cut.

use std::f64::consts::TAU;

use cavaco_forces::kienzle::Kienzle;
use cavaco_forces::milling::{Coefficients, mean_load};
use cavaco_regression::Estimate;
use cavaco_units::{Angle, FeedBasis, Length, Stress};

use crate::cut::{Cut, Operation};
use crate::parameter::{Parameter, Range};
use crate::scope::{Hold, Scope};

/// What a [`ForceModel`] is made of.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum ForceLaw {
    /// kc = kc1.1·h^−mc, from a handbook; for turning and milling.
    Specific {
        /// kc1.1.
        unit_force: Stress,
        /// mc.
        exponent: f64,
    },
    /// Kienzle's law, fitted to turning tests.
    Kienzle(Box<Kienzle>),
    /// The six coefficients of milling.
    Milling(Coefficients),
}

/// A law of the cutting force, with the cuts for which it holds.
#[derive(Debug, Clone)]
pub struct ForceModel {
    law: ForceLaw,
    scope: Scope,
}

impl ForceModel {
    /// From kc1.1 and mc, of which nothing is known to have been tested.
    pub fn specific(unit_force: Stress, exponent: f64) -> Self {
        Self { law: ForceLaw::Specific { unit_force, exponent }, scope: Scope::new() }
    }

    /// A fitted law, with the edge angle at which it was fitted.
    pub fn kienzle(law: Kienzle, edge_angle: Angle) -> Self {
        let range = |(low, high): (Length, Length)| Range::new(low.mm(), high.mm());
        let depths = range(law.tested_depths());
        // The law makes force proportional to depth, so tests at one depth do not confine it.
        let hold_of_depth = if depths.is_single() { Hold::Computed } else { Hold::Fitted };
        let scope = Scope::of(Operation::Turning)
            .with(Parameter::FeedPerRevolution, range(law.tested_feeds()), Hold::Fitted)
            .with(Parameter::Depth, depths, hold_of_depth)
            .with(Parameter::EdgeAngle, Range::single(edge_angle.degrees()), Hold::Exact);
        Self { law: ForceLaw::Kienzle(Box::new(law)), scope }
    }

    /// Milling coefficients, with the feeds for each tooth, in mm, from which they were identified, if they were.
    pub fn milling(coefficients: Coefficients, feeds: Option<Range>) -> Self {
        let scope = Scope::of(Operation::Milling).with(Parameter::FeedPerTooth, feeds, Hold::Fitted);
        Self { law: ForceLaw::Milling(coefficients), scope }
    }

    /// Adds conditions that the model does not know yet, such as the speed of its tests.
    #[must_use]
    pub fn under(self, conditions: &Scope) -> Self {
        // No law of force has a term for the speed.
        let conditions = conditions.averaged_over(|parameter| parameter.is_like(Parameter::CuttingSpeed));
        Self { scope: self.scope.and(&conditions), ..self }
    }

    /// The law itself.
    pub fn law(&self) -> &ForceLaw {
        &self.law
    }

    /// What was tested or assumed.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// The force along the cutting speed in N; in milling, its mean over a revolution.
    ///
    /// Nothing if the cut lacks something that the law needs. An edge angle that is not given is 90°.
    pub fn force(&self, cut: &Cut) -> Option<Estimate> {
        let feed = cut.feed_per(FeedBasis::Tooth)?;
        let depth = cut.depth?;
        match &self.law {
            ForceLaw::Kienzle(law) => law.force(feed, depth),
            ForceLaw::Milling(coefficients) => {
                Some(Estimate::exact(mean_load(cut.teeth?, depth, cut.engagement?, feed, coefficients).tangential))
            }
            ForceLaw::Specific { unit_force, exponent } => {
                let chip = MeanChip::of(cut)?;
                let specific_force = unit_force.n_per_mm2() * (feed.mm() * chip.thickness_over_feed).powf(-exponent);
                Some(Estimate::exact(specific_force * chip.edges_in_cut * feed.mm() * depth.mm()))
            }
        }
    }
}

/// The chip of a cut, on average, beside one that is a feed thick and a depth wide.
struct MeanChip {
    thickness_over_feed: f64,
    /// The mean area in cut over feed × depth.
    edges_in_cut: f64,
}

impl MeanChip {
    /// In turning h = f·sin κ and A = f·ap. In milling h is the mean over the arc, and A = z·ap·h·arc/2π.
    fn of(cut: &Cut) -> Option<Self> {
        if cut.operation? == Operation::Turning {
            let sine = cut.edge_angle.map_or(1.0, |angle| angle.radians().sin());
            return Some(Self { thickness_over_feed: sine, edges_in_cut: 1.0 });
        }
        let entry = cut.engagement?.entry().radians();
        let exit = cut.engagement?.exit().radians();
        // The integral of sin φ over the arc.
        let swept = entry.cos() - exit.cos();
        Some(Self { thickness_over_feed: swept / (exit - entry), edges_in_cut: f64::from(cut.teeth?) * swept / TAU })
    }
}
