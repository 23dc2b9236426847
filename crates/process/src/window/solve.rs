//! Searching a window, and describing what was found.

use cavaco_units::{Angle, Length, SpindleSpeed};

use super::limit::{Limit, Model, Quantity, Side};
use super::models::Window;
use super::search::{Constraints, Point, Search};
use super::solution::{ChartEnd, Goal, Optimum, Solution};
use crate::cut::{Cut, Operation};
use crate::error::ProcessError;
use crate::parameter::{Parameter, Range};
use crate::scope::{Hold, Remark, Scope, Tested};

/// A limit binds when a point is within this share of it.
const BINDING: f64 = 1e-4;

/// A window with all its limits, as the search sees it.
struct Limited<'a> {
    window: &'a Window,
    limits: Vec<Limit>,
}

impl Constraints for Limited<'_> {
    fn limits(&self) -> &[Limit] {
        &self.limits
    }

    fn value(&self, limit: usize, point: Point) -> Option<f64> {
        self.window.value_at(self.limits[limit].quantity, point)
    }

    fn stable_depth(&self, speed: f64) -> f64 {
        self.window.stable_depth(speed)
    }
}

impl Window {
    /// Finds the best points. Each limit's boundary is located at `speeds` evenly spaced speeds, at least two, and
    /// the best points are refined between them; a lobe narrower than that spacing may be missed.
    pub fn solve(&self, speeds: usize) -> Result<Solution, ProcessError> {
        let limited = Limited { window: self, limits: self.all_limits() };
        let search = Search::new(&limited, self.plane.speeds(), speeds.max(2), self.plane.sizes());
        let remarks = self.remarks_on_plane()?;

        let has_tool_changes = self.gives(Quantity::NetRemovalRate);
        let output = if has_tool_changes { Quantity::NetRemovalRate } else { Quantity::RemovalRate };
        let value = |quantity, point| self.value_at(quantity, point).unwrap_or(f64::NAN);
        let mut optima = Vec::new();
        if let Some(point) = search.best(&|point| -value(output, point)) {
            optima.push(limited.describe(Goal::Productive, point, &remarks)?);
            if self.gives(Quantity::Cost)
                && let Some(point) = search.best(&|point| value(Quantity::Cost, point))
            {
                optima.push(limited.describe(Goal::Cheapest, point, &remarks)?);
            }
        }
        let conflict = if optima.is_empty() { search.conflict() } else { Vec::new() };
        let map = search.map();
        let blind_to_size = self.blind_to_size();
        Ok(Solution { limits: limited.limits, optima, conflict, output, remarks, blind_to_size, map })
    }

    fn cut_at(&self, point: Point) -> Cut {
        self.plane.cut(SpindleSpeed::from_rpm(point.speed), Length::from_mm(point.size))
    }

    fn value_at(&self, quantity: Quantity, point: Point) -> Option<f64> {
        Some(self.read(quantity, &self.cut_at(point), point.stable_depth)?.value)
    }

    /// In mm, at a speed in rpm; infinite where nothing limits it.
    fn stable_depth(&self, speed: f64) -> f64 {
        let edge_angle = self.plane.common.edge_angle;
        let limit = self.stability.as_ref().and_then(|limit| limit.at(SpindleSpeed::from_rpm(speed), edge_angle));
        limit.map_or(f64::INFINITY, |stable| stable.depth.mm())
    }

    fn remarks_on(&self, cut: &Cut) -> Result<Vec<(Model, Remark)>, ProcessError> {
        let mut cut = *cut;
        if self.plane.operation() == Operation::Turning {
            // The angle that stands in for a missing one is held against the models too.
            cut.edge_angle.get_or_insert(Angle::from_degrees(90.0));
        }
        let mut remarks = Vec::new();
        for (model, scope) in self.scopes() {
            remarks.extend(scope.check(&cut)?.into_iter().map(|remark| (model, remark)));
        }
        Ok(remarks)
    }

    /// A remark that is the same, values and all, at opposite corners is about something that does not vary.
    fn remarks_on_plane(&self) -> Result<Vec<(Model, Remark)>, ProcessError> {
        let [lightest, heaviest] = self.plane.corners();
        let mut remarks = self.remarks_on(&lightest)?;
        let at_heaviest = self.remarks_on(&heaviest)?;
        remarks.retain(|remark| at_heaviest.contains(remark));
        Ok(remarks)
    }

    fn blind_to_size(&self) -> Vec<Model> {
        let varied = self.plane.varied();
        let is_blind = |model: Model, scope: &Scope| {
            let has_term = |parameter| scope.find(parameter).is_some_and(|tested| tested.hold == Hold::Fitted);
            // A term for the feed rate is one for the feed too.
            if has_term(varied) || (varied.is_feed() && has_term(Parameter::FeedRate)) {
                return false;
            }
            let tested = scope.find(varied);
            let pins_it = |tested: &Tested| tested.is_bound() && tested.range.is_single() && !self.extrapolates;
            match model {
                Model::Life => !tested.is_some_and(pins_it),
                // The finish follows the feed above all, but often not the depth.
                Model::Roughness => varied.is_feed(),
                Model::Force | Model::Stability => false,
            }
        };
        self.scopes().into_iter().filter(|(model, scope)| is_blind(*model, scope)).map(|(model, _)| model).collect()
    }
}

impl Limited<'_> {
    fn describe(&self, goal: Goal, point: Point, said: &[(Model, Remark)]) -> Result<Optimum, ProcessError> {
        let window = self.window;
        let cut = window.cut_at(point);
        let speed = SpindleSpeed::from_rpm(point.speed);
        let read = |quantity| window.read(quantity, &cut, point.stable_depth).filter(|read| read.value.is_finite());
        let room = |limit| Some(-self.excess(limit, point)).filter(|room| *room >= BINDING);
        let binding = self.binding(point);
        let mut remarks = window.remarks_on(&cut)?;
        remarks.retain(|remark| !said.contains(remark));
        let stability = window.stability.as_ref();
        // Rounding the speed, or a small error in a natural frequency, must not surprise the user.
        let nearby = window.stable_depth(point.speed * 0.99).min(window.stable_depth(point.speed * 1.01));
        Ok(Optimum {
            goal,
            speed,
            size: Length::from_mm(point.size),
            cut,
            readings: self.quantities().into_iter().map(|quantity| (quantity, read(quantity))).collect(),
            room: (0..self.limits.len()).map(room).collect(),
            chart_ends: self.chart_ends(point, &binding),
            binding,
            remarks,
            stable: stability.and_then(|limit| limit.at(speed, cut.edge_angle)),
            surely_stable: stability.and_then(|limit| limit.lower_end(speed, cut.edge_angle)),
            stable_nearby: nearby.is_finite().then_some(Length::from_mm(nearby)),
        })
    }

    /// All that the models give; the bound of the roughness only if it is limited.
    fn quantities(&self) -> Vec<Quantity> {
        let feed = self.window.plane.feed();
        let settings = [Parameter::SpindleSpeed, Parameter::Depth, feed, Parameter::CuttingSpeed, Parameter::FeedRate];
        let results = [
            Quantity::RemovalRate,
            Quantity::Roughness,
            Quantity::RoughnessBound,
            Quantity::Life,
            Quantity::NetRemovalRate,
            Quantity::Cost,
            Quantity::Force,
            Quantity::Torque,
            Quantity::CuttingPower,
            Quantity::MotorPower,
            Quantity::StableDepth,
            Quantity::StabilityUsed,
        ];
        let is_wanted = |&quantity: &Quantity| match quantity {
            Quantity::RoughnessBound => self.limits.iter().any(|limit| limit.quantity == quantity),
            _ => self.window.gives(quantity),
        };
        settings.map(Quantity::Parameter).into_iter().chain(results).filter(is_wanted).collect()
    }

    fn binding(&self, point: Point) -> Vec<usize> {
        // A limit on a held parameter alone is met everywhere or nowhere, and so decides nothing here.
        let moved =
            Point { speed: point.speed * 1.01, size: point.size * 1.02, stable_depth: point.stable_depth * 0.9 };
        let binds = |&limit: &usize| {
            let excess = self.excess(limit, point);
            excess > -BINDING && self.excess(limit, moved) != excess
        };
        (0..self.limits.len()).filter(binds).collect()
    }

    fn chart_ends(&self, point: Point, binding: &[usize]) -> Vec<ChartEnd> {
        let plane = &self.window.plane;
        let mut ends = Vec::new();
        let mut look_along = |parameter: Parameter, value: f64, range: Range| {
            let is_along = |limit: &Limit| match limit.quantity {
                Quantity::Parameter(other) => other == parameter || (other.is_feed() && parameter.is_feed()),
                _ => false,
            };
            for (end, side) in [(range.low, Side::AtLeast), (range.high, Side::AtMost)] {
                let mut limits = binding.iter().map(|&limit| &self.limits[limit]);
                let is_a_limit = limits.any(|limit| is_along(limit) && limit.side == side);
                if (value / end - 1.0).abs() < BINDING && !is_a_limit {
                    ends.push(ChartEnd { parameter, side });
                }
            }
        };
        look_along(Parameter::SpindleSpeed, point.speed, plane.speeds());
        look_along(plane.varied(), point.size, plane.sizes());
        ends
    }
}
