//! What the search of a window finds.

use cavaco_regression::Estimate;
use cavaco_units::{Length, SpindleSpeed};

use super::limit::{Limit, Model, Quantity, Side};
use crate::cut::Cut;
use crate::models::StableCut;
use crate::parameter::Parameter;
use crate::scope::Remark;

/// A window's best points or, if it has none, its conflict.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Solution {
    /// Those that were added, then the ends of the models' ranges. The other fields refer to them by position.
    pub limits: Vec<Limit>,
    /// The most productive point, then the cheapest if there are costs. None if no point is allowed.
    pub optima: Vec<Optimum>,
    /// If no point is allowed: limits that cannot hold together, though without any one of them the rest can.
    pub conflict: Vec<Relaxation>,
    /// What the most productive point has most of: the removal rate, with tool changes if they are known.
    pub output: Quantity,
    /// What the models' scopes say of the whole plane.
    pub remarks: Vec<(Model, Remark)>,
    /// The models that have no term for the parameter up the chart, and are used over a range of it all the same.
    pub blind_to_size: Vec<Model>,
    /// Where each limit is met, for drawing.
    pub map: Map,
}

/// What a point is best at.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// The most [output](Solution::output).
    Productive,
    /// The least cost of a cm³.
    Cheapest,
}

/// The best allowed point for one goal.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Optimum {
    /// What it is best at.
    pub goal: Goal,
    /// Its place across the chart.
    pub speed: SpindleSpeed,
    /// Its place up the chart.
    pub size: Length,
    /// The whole cut.
    pub cut: Cut,
    /// Every quantity that the window gives; `None` where it is not finite.
    pub readings: Vec<(Quantity, Option<Estimate>)>,
    /// For each limit, the room left to it as a share of it; `None` where the point is on the limit.
    pub room: Vec<Option<f64>>,
    /// The positions of the limits that decide it.
    pub binding: Vec<usize>,
    /// The ends of the chart that decide it, where no limit does.
    pub chart_ends: Vec<ChartEnd>,
    /// What the models' scopes say of this point, beyond what they say of the whole plane.
    pub remarks: Vec<(Model, Remark)>,
    /// The stability limit at its speed.
    pub stable: Option<StableCut>,
    /// The lower end of that limit's band, if it has one.
    pub surely_stable: Option<Length>,
    /// The lesser of the stable depths at 1% more and 1% less speed.
    pub stable_nearby: Option<Length>,
}

impl Optimum {
    /// The value of one of the [readings](Self::readings).
    pub fn reading(&self, quantity: Quantity) -> Option<Estimate> {
        let (_, estimate) = self.readings.iter().find(|(other, _)| *other == quantity)?;
        *estimate
    }
}

/// One of the four sides of the chart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChartEnd {
    /// The spindle speed, or the parameter up the chart.
    pub parameter: Parameter,
    /// [`Side::AtLeast`] at its lowest value.
    pub side: Side,
}

/// One limit of a conflict, and the value of it that would end the conflict.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub struct Relaxation {
    /// Its position among the limits.
    pub limit: usize,
    /// What its bound would have to be.
    pub needed: Option<f64>,
    /// Whether that also satisfies every limit outside the conflict.
    pub suffices: bool,
}

/// Every limit on an even grid over the plane.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Map {
    /// Across, in rpm.
    pub speeds: Vec<f64>,
    /// Up, in mm.
    pub sizes: Vec<f64>,
    /// For each limit, how far each point is past it as a share of it, row by row from the least size.
    /// Zero or less is allowed.
    pub excess: Vec<Vec<f64>>,
}

impl Map {
    /// Whether the point at these positions among the speeds and the sizes exists, and meets every limit.
    pub fn allows(&self, column: usize, row: usize) -> bool {
        let is_on_grid = column < self.speeds.len() && row < self.sizes.len();
        is_on_grid && self.excess.iter().all(|excess| excess[row * self.speeds.len() + column] <= 0.0)
    }
}
