//! The cost of an edge and the rate of a machine, from their parts.

use super::error::{EconomicsError, not_negative, positive};

/// One term of the edge cost K = insert/edges + holder/holder life (Ferraresi, equation 8): the
/// `cost` of an insert or a holder over the number of `edges` that it lasts.
pub fn share_per_edge(cost: f64, edges: f64) -> Result<f64, EconomicsError> {
    Ok(not_negative("cost of an insert or holder", cost)? / positive("number of edges that it lasts", edges)?)
}

/// What owning a machine costs.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Machine {
    /// V, the price when new.
    pub price: f64,
    /// m, in years.
    pub age: f64,
    /// M, the years over which it is written off.
    pub life: f64,
    /// j, the yearly interest as a fraction.
    pub interest: f64,
    /// k_mc, the maintenance in a year.
    pub maintenance: f64,
    /// E, the space that it takes.
    pub space: f64,
    /// k_e, the value of a unit of that space, on which interest is charged.
    pub space_cost: f64,
    /// H, the hours that it works in a year.
    pub hours_per_year: f64,
}

impl Machine {
    /// The cost of an hour: ((V − V·m/M)·j + V/M + k_mc + E·k_e·j)/H (Vilella, equation 3.13).
    ///
    /// A machine older than M is written off, and bears neither interest nor depreciation.
    pub fn hourly_rate(&self) -> Result<f64, EconomicsError> {
        let (price, interest) =
            (not_negative("machine's price", self.price)?, not_negative("interest", self.interest)?);
        let (age, life) = (not_negative("machine's age", self.age)?, positive("machine's life", self.life)?);
        let capital = if age > life { 0.0 } else { price * (1.0 - age / life) * interest + price / life };
        let space = not_negative("space", self.space)? * not_negative("cost of space", self.space_cost)? * interest;
        let yearly = capital + not_negative("maintenance", self.maintenance)? + space;
        Ok(yearly / positive("number of hours in a year", self.hours_per_year)?)
    }
}
