//! The time and cost of one piece.

use std::f64::consts::PI;

use cavaco_units::{CuttingSpeed, Length, Time};

use super::error::{EconomicsError, not_negative, positive};

/// What a tool change takes and, if known, what an hour and an edge cost.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Shop {
    tool_change: Time,
    costs: Option<Costs>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Costs {
    per_minute: f64,
    per_edge: f64,
}

/// What is cut on each piece, and what else the piece takes and earns.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Part {
    /// The metres that the edge travels through the material: v·t_c.
    path: f64,
    /// The minutes that do not depend on the speed.
    handling: f64,
    material_cost: f64,
    price: Option<f64>,
}

/// The account of one piece.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// t = t_c + t_s + t_p/lot + t_ft·t_c/T.
    pub time: Time,
    /// T/t_c.
    pub pieces_per_edge: f64,
    /// t·S/60 + K·t_c/T and the material, if the shop has costs.
    pub cost: Option<f64>,
    /// The price less the cost, if both are known.
    pub profit: Option<f64>,
    /// The profit in an hour.
    pub profit_rate: Option<f64>,
}

impl Shop {
    /// A shop whose costs are not known, from the time t_ft to change an edge.
    pub fn new(tool_change: Time) -> Result<Self, EconomicsError> {
        positive("tool change time", tool_change.minutes())?;
        Ok(Self { tool_change, costs: None })
    }

    /// With the rate S of labour and machine for an hour, and the cost K of an edge.
    pub fn with_costs(self, hourly_rate: f64, edge_cost: f64) -> Result<Self, EconomicsError> {
        let per_minute = positive("rate", hourly_rate)? / 60.0;
        Ok(Self { costs: Some(Costs { per_minute, per_edge: not_negative("edge cost", edge_cost)? }), ..self })
    }

    /// The time to change an edge.
    pub fn tool_change(&self) -> Time {
        self.tool_change
    }

    /// t_ft + 60·K/S: the shop's time that costs as much as an edge and its change.
    pub(super) fn edge_as_time(&self) -> Option<Time> {
        self.costs.map(|costs| Time::from_minutes(self.tool_change.minutes() + costs.per_edge / costs.per_minute))
    }

    /// The account of a piece that is cut for `cutting_time` by edges that last `life`, both above zero.
    pub fn piece(&self, part: &Part, cutting_time: Time, life: Time) -> Piece {
        let edges = cutting_time.minutes() / life.minutes();
        let minutes = cutting_time.minutes() + part.handling + edges * self.tool_change.minutes();
        let cost = self.costs.map(|costs| minutes * costs.per_minute + edges * costs.per_edge + part.material_cost);
        let profit = part.price.zip(cost).map(|(price, cost)| price - cost);
        let profit_rate = profit.map(|profit| 60.0 * profit / minutes);
        Piece { time: Time::from_minutes(minutes), pieces_per_edge: edges.recip(), cost, profit, profit_rate }
    }
}

impl Part {
    /// A kilometre of cut and nothing else, which stands in for a part that is not described.
    pub const KILOMETRE: Self = Self { path: 1000.0, handling: 0.0, material_cost: 0.0, price: None };

    /// A cylinder turned in one pass: t_c = π·d·l/(1000·f·v).
    pub fn turned(diameter: Length, length: Length, feed: Length) -> Result<Self, EconomicsError> {
        let area = PI * positive("diameter", diameter.mm())? * positive("length", length.mm())?;
        Ok(Self { path: area / (1000.0 * positive("feed", feed.mm())?), ..Self::KILOMETRE })
    }

    /// Any part, from its cutting time at one speed. The time is taken to fall as 1/v.
    pub fn timed(cutting_time: Time, speed: CuttingSpeed) -> Result<Self, EconomicsError> {
        let path = positive("cutting time", cutting_time.minutes())? * positive("speed", speed.m_per_min())?;
        Ok(Self { path, ..Self::KILOMETRE })
    }

    /// With the idle time t_s of each piece, and the set-up time t_p that a lot shares.
    pub fn with_handling(self, idle: Time, setup: Time, lot: f64) -> Result<Self, EconomicsError> {
        let share = not_negative("set-up time", setup.minutes())? / positive("lot", lot)?;
        Ok(Self { handling: not_negative("idle time", idle.minutes())? + share, ..self })
    }

    /// With the cost of its blank, and whatever else does not depend on time.
    pub fn with_material_cost(self, cost: f64) -> Result<Self, EconomicsError> {
        Ok(Self { material_cost: not_negative("material cost", cost)?, ..self })
    }

    /// With what it sells for.
    pub fn with_price(self, price: f64) -> Result<Self, EconomicsError> {
        Ok(Self { price: Some(positive("price", price)?), ..self })
    }

    /// The cutting time at a speed.
    pub fn cutting_time(&self, speed: CuttingSpeed) -> Time {
        Time::from_minutes(self.path / speed.m_per_min())
    }
}
