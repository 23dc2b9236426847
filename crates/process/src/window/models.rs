//! A window's models and limits, and what they give at a point.

use cavaco_forces::milling::Load;
use cavaco_regression::Estimate;
use cavaco_tool_life::economics::{Part, Piece, Shop};
use cavaco_units::{Angle, Length, SpindleSpeed, Stress, Time};

use super::limit::{Limit, Model, Origin, Quantity};
use super::plane::Plane;
use crate::cut::{Cut, Operation};
use crate::error::{ProcessError, plausible};
use crate::models::{ForceLaw, ForceModel, LifeLaw, Roughness, Stability};
use crate::parameter::{Parameter, Range};
use crate::scope::{SLIGHT_CHANGE, Scope};

/// A value at the very end of a range must not fall outside it by the rounding of a conversion.
const ROUNDING: f64 = 1e-12;

/// Which minutes a life law counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LifeCounts {
    /// Those of feeding through the work, as in life tests with this cutter and engagement.
    Feeding,
    /// Only those that a tooth is in the material, as a law from turning does.
    Contact,
}

/// A plane of cuts, with models and limits over it. Each model is checked against its scope as it is set.
#[derive(Debug, Clone)]
pub struct Window {
    pub(super) plane: Plane,
    roughness: Option<Roughness>,
    life: Option<LifeLaw>,
    /// The share of the minutes of feeding that the law counts.
    counted_share: f64,
    shop: Option<Shop>,
    force: Option<ForceModel>,
    efficiency: Option<f64>,
    pub(super) stability: Option<Stability>,
    limits: Vec<Limit>,
    pub(super) extrapolates: bool,
}

impl Window {
    /// A window without models or limits.
    pub fn new(plane: Plane) -> Self {
        Self {
            plane,
            roughness: None,
            life: None,
            counted_share: 1.0,
            shop: None,
            force: None,
            efficiency: None,
            stability: None,
            limits: Vec::new(),
            extrapolates: false,
        }
    }

    /// Its plane.
    pub fn plane(&self) -> &Plane {
        &self.plane
    }

    /// Sets the model of the finish.
    pub fn set_roughness(&mut self, roughness: Roughness) -> Result<(), ProcessError> {
        roughness.scope().check(&self.plane.centre())?;
        roughness.predict(&self.plane.centre())?;
        self.roughness = Some(roughness);
        Ok(())
    }

    /// Sets the law of tool life.
    pub fn set_life(&mut self, law: LifeLaw, counts: LifeCounts) -> Result<(), ProcessError> {
        law.scope().check(&self.plane.centre())?;
        self.life = Some(law);
        self.counted_share = if counts == LifeCounts::Contact { self.plane.contact_share() } else { 1.0 };
        Ok(())
    }

    /// Sets the tool change and the costs, which take effect with a life law.
    pub fn set_shop(&mut self, shop: Shop) {
        self.shop = Some(shop);
    }

    /// Sets the force model. A plane without an edge angle takes that of a fitted law.
    pub fn set_force(&mut self, force: ForceModel) -> Result<(), ProcessError> {
        force.scope().check(&self.plane.centre())?;
        let fitted_at = force.scope().find(Parameter::EdgeAngle).map(|tested| Angle::from_degrees(tested.range.low));
        self.plane.common.edge_angle = self.plane.common.edge_angle.or(fitted_at);
        self.force = Some(force);
        Ok(())
    }

    /// Sets the share of the motor's power that reaches the tool.
    pub fn set_efficiency(&mut self, share: f64) -> Result<(), ProcessError> {
        plausible("the efficiency", [share])?;
        self.efficiency = Some(share);
        Ok(())
    }

    /// Sets the stability limit, found again if this cut needs that, and leaves a share of it unused.
    pub fn set_stability(&mut self, stability: &Stability, margin: f64) -> Result<(), ProcessError> {
        stability.scope().check(&self.plane.centre())?;
        self.stability = Some(stability.for_cut(&self.plane.common)?);
        self.limit(Limit::at_most(Quantity::StabilityUsed, 100.0 * (1.0 - margin)))
    }

    /// Adds a limit on something that the models set so far can give.
    pub fn limit(&mut self, limit: Limit) -> Result<(), ProcessError> {
        plausible("a limit", [limit.bound])?;
        if !self.gives(limit.quantity) {
            return Err(ProcessError::NoModel);
        }
        if let Some(roughness) = self.roughness.as_ref().filter(|_| limit.quantity == Quantity::RoughnessBound) {
            roughness.upper_bound(&self.plane.centre())?;
        }
        self.limits.push(limit);
        Ok(())
    }

    /// Lets the window reach beyond the ranges over which its models were tested. That is still remarked on.
    pub fn extrapolate(&mut self) {
        self.extrapolates = true;
    }

    /// Whether its models give a quantity.
    pub fn gives(&self, quantity: Quantity) -> bool {
        match quantity {
            Quantity::Parameter(parameter) => self.plane.centre().value(parameter).is_some(),
            Quantity::RemovalRate => true,
            Quantity::Roughness | Quantity::RoughnessBound => self.roughness.is_some(),
            Quantity::Life => self.life.is_some(),
            Quantity::NetRemovalRate => self.life.is_some() && self.shop.is_some(),
            Quantity::Cost => self.unit_volume(&self.plane.centre()).is_some_and(|piece| piece.cost.is_some()),
            Quantity::Force | Quantity::Torque | Quantity::CuttingPower => self.force.is_some(),
            Quantity::MotorPower => self.force.is_some() && self.efficiency.is_some(),
            Quantity::StableDepth | Quantity::StabilityUsed => self.stability.is_some(),
        }
    }

    /// Whether a result depends on an edge angle that nothing gave, so that 90° stands in.
    pub fn assumes_edge_angle(&self) -> bool {
        let law = self.force.as_ref().map(ForceModel::law);
        let follows_chip_thickness = matches!(law, Some(ForceLaw::Specific { exponent, .. }) if *exponent > 0.0);
        let is_needed = self.stability.is_some() || follows_chip_thickness;
        self.plane.operation() == Operation::Turning && self.plane.common.edge_angle.is_none() && is_needed
    }

    /// Whether its law has an edge last longer at the chart's highest speed than at its lowest, as no wear does.
    pub fn life_rises_with_speed(&self) -> bool {
        let speeds = self.plane.speeds();
        let size = Length::from_mm(self.plane.sizes().high);
        let life = |rpm| self.life_of_feeding(&self.plane.cut(SpindleSpeed::from_rpm(rpm), size));
        life(speeds.low).zip(life(speeds.high)).is_some_and(|(slow, fast)| fast.value > slow.value)
    }

    /// In milling, the tangential coefficient of the lobes and that of the force model, if the first is clearly lower.
    pub fn coefficients_apart(&self) -> Option<[Stress; 2]> {
        let ForceLaw::Milling(coefficients) = self.force.as_ref()?.law() else { return None };
        let [of_forces, ..] = coefficients.to_array().map(Stress::from_n_per_mm2);
        let of_lobes = self.stability.as_ref()?.tangential_coefficient()?;
        (of_lobes.n_per_mm2() < (1.0 - SLIGHT_CHANGE) * of_forces.n_per_mm2()).then_some([of_lobes, of_forces])
    }

    /// The scope of each model that is set.
    pub(super) fn scopes(&self) -> Vec<(Model, &Scope)> {
        let scopes = [
            (Model::Roughness, self.roughness.as_ref().map(Roughness::scope)),
            (Model::Life, self.life.as_ref().map(LifeLaw::scope)),
            (Model::Force, self.force.as_ref().map(ForceModel::scope)),
            (Model::Stability, self.stability.as_ref().map(Stability::scope)),
        ];
        scopes.into_iter().filter_map(|(model, scope)| Some((model, scope?))).collect()
    }

    /// Those that were added, then the ends of the models' ranges.
    pub(super) fn all_limits(&self) -> Vec<Limit> {
        let mut limits = self.limits.clone();
        if !self.extrapolates {
            for (model, scope) in self.scopes() {
                limits.extend(self.ends_of(scope).into_iter().map(|end| end.set_by(Origin::Tested(model))));
            }
        }
        limits
    }

    fn ends_of(&self, scope: &Scope) -> Vec<Limit> {
        let cut = self.plane.centre();
        let mut ends = Vec::new();
        for tested in scope.tested().iter().filter(|tested| tested.is_bound()) {
            let parameter = if tested.parameter == Parameter::Feed { self.plane.feed() } else { tested.parameter };
            let Some((own, models)) = cut.value(parameter).zip(scope.value(tested.parameter, &cut)) else { continue };
            // They differ only for a feed for each revolution, tested with another number of teeth.
            let to_own = own / models;
            let mut range = tested.range.widened(ROUNDING);
            // A held value that the scope takes for a tested one, as 0.004 in for 0.1 mm, must not close the window.
            let is_held = self.plane.corners().iter().all(|corner| corner.value(parameter) == Some(own));
            if is_held && tested.admits(models) && !range.contains(models) {
                range = Range::new(range.low.min(models), range.high.max(models)).widened(ROUNDING);
            }
            ends.push(Limit::at_least(Quantity::Parameter(parameter), range.low * to_own));
            ends.push(Limit::at_most(Quantity::Parameter(parameter), range.high * to_own));
        }
        ends.retain(|end| end.bound > 0.0);
        ends
    }

    /// A quantity at a cut. The stable depth at its speed, in mm, is slow to find, so the caller keeps it.
    pub(super) fn read(&self, quantity: Quantity, cut: &Cut, stable_depth: f64) -> Option<Estimate> {
        let value = match quantity {
            Quantity::Roughness => return Some(self.roughness.as_ref()?.predict(cut).ok()?.mean),
            Quantity::Life => return self.life_of_feeding(cut),
            Quantity::Force => return self.force.as_ref()?.force(cut),
            Quantity::Parameter(parameter) => cut.value(parameter)?,
            Quantity::RemovalRate => self.plane.removal_rate(cut)?,
            Quantity::RoughnessBound => self.roughness.as_ref()?.upper_bound(cut).ok()??,
            Quantity::NetRemovalRate => 1.0 / self.unit_volume(cut)?.time.minutes(),
            Quantity::Cost => self.unit_volume(cut)?.cost?,
            Quantity::Torque => self.load(cut)?.torque(self.plane.diameter()),
            Quantity::CuttingPower => self.cutting_power(cut)?,
            Quantity::MotorPower => self.cutting_power(cut)? / self.efficiency?,
            Quantity::StableDepth => stable_depth,
            Quantity::StabilityUsed => 100.0 * cut.depth?.mm() / stable_depth,
        };
        Some(Estimate::exact(value))
    }

    fn life_of_feeding(&self, cut: &Cut) -> Option<Estimate> {
        Some(self.life.as_ref()?.life(cut).ok()?.scaled(1.0 / self.counted_share))
    }

    /// One cm³, accounted for as a piece that needs no handling.
    fn unit_volume(&self, cut: &Cut) -> Option<Piece> {
        let cutting_time = Time::from_minutes(1.0 / self.plane.removal_rate(cut)?);
        let life = Time::from_minutes(self.life_of_feeding(cut)?.value);
        Some(self.shop?.piece(&Part::KILOMETRE, cutting_time, life))
    }

    fn load(&self, cut: &Cut) -> Option<Load> {
        let mut load = Load::default();
        load.tangential = self.force.as_ref()?.force(cut)?.value;
        Some(load)
    }

    fn cutting_power(&self, cut: &Cut) -> Option<f64> {
        Some(self.load(cut)?.power(cut.known_cutting_speed()?).kw())
    }
}
