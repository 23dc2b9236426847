//! What the window's quantities and limits are called.

use cavaco_analysis::words;
use cavaco_process::window::{Goal, Limit, Model, Origin, Quantity, Side};
use cavaco_process::{Operation, Parameter};

use crate::window::compute::Computed;

/// The names of one quantity.
pub(super) struct Naming {
    /// In the names of results.
    pub(super) key: &'static str,
    /// In sentences.
    pub(super) name: String,
    pub(super) unit: String,
}

pub(super) struct Names {
    roughness: String,
    roughness_unit: String,
    /// The level of the roughness's bound, in words.
    level: String,
    operation: Operation,
}

impl Names {
    pub(super) fn new(computed: &Computed, level: String) -> Self {
        let linear = computed.finish.as_ref().map(|finish| &finish.linear);
        Self {
            roughness: linear.map_or("", |linear| linear.response()).to_owned(),
            roughness_unit: linear.map_or("", |linear| linear.unit(linear.response())).to_owned(),
            level,
            operation: computed.plane.operation(),
        }
    }

    pub(super) fn of(&self, quantity: Quantity) -> Naming {
        let named = |key, name: &str, unit: &str| Naming { key, name: name.to_owned(), unit: unit.to_owned() };
        match quantity {
            Quantity::Parameter(parameter) => named(parameter_key(parameter), parameter.name(), parameter.unit()),
            Quantity::RemovalRate => named("removal_rate", "removal rate", "cm³/min"),
            Quantity::Roughness => named("roughness", &self.roughness, &self.roughness_unit),
            Quantity::RoughnessBound => {
                named("roughness_bound", &format!("{} ({} bound)", self.roughness, self.level), &self.roughness_unit)
            }
            Quantity::Life => named("life", "tool life", "min"),
            Quantity::NetRemovalRate => named("net_removal_rate", "removal rate with tool changes", "cm³/min"),
            Quantity::Cost => named("cost", "cost", "per cm³"),
            Quantity::Force if self.operation == Operation::Milling => named("force", "mean cutting force", "N"),
            Quantity::Force => named("force", "cutting force", "N"),
            Quantity::Torque => named("torque", "torque", "N·m"),
            Quantity::CuttingPower => named("cutting_power", "power at the tool", "kW"),
            Quantity::MotorPower => named("power", "motor power", "kW"),
            Quantity::StableDepth => named("stable_depth", "deepest stable cut", "mm"),
            Quantity::StabilityUsed => named("stability_used", "share of the stability limit", "%"),
            _ => named("other", "another quantity", ""),
        }
    }

    /// `max_power`, `life_tests_min_feed_per_tooth`.
    pub(super) fn key(&self, limit: &Limit) -> String {
        let origin = match limit.origin {
            Origin::Economics => "economics_".to_owned(),
            Origin::Tested(model) => format!("{}_tests_", model_key(model)),
            _ => String::new(),
        };
        format!("{origin}{}_{}", side_key(limit.side), self.of(limit.quantity).key)
    }

    /// `motor power ≤ 4 kW`.
    pub(super) fn statement(&self, limit: &Limit) -> String {
        let Naming { name, unit, .. } = self.of(limit.quantity);
        let sign = if limit.side == Side::AtMost { "≤" } else { "≥" };
        let bound = words::amount(limit.bound, &unit);
        match limit.origin {
            _ if limit.quantity == Quantity::StabilityUsed => format!("chatter (depth ≤ {bound} of the stable one)"),
            Origin::Machine => format!("{name} {sign} {bound} (machine)"),
            Origin::Economics => format!("{name} {sign} {bound} (economics)"),
            Origin::Tested(model) => format!("{name} {sign} {bound} (range of the {} model)", model_key(model)),
            _ => format!("{name} {sign} {bound}"),
        }
    }
}

pub(super) fn parameter_key(parameter: Parameter) -> &'static str {
    match parameter {
        Parameter::SpindleSpeed => "speed",
        Parameter::CuttingSpeed => "cutting_speed",
        Parameter::FeedRate => "feed_rate",
        Parameter::FeedPerTooth => "feed_per_tooth",
        Parameter::FeedPerRevolution => "feed_per_revolution",
        Parameter::Depth => "depth",
        Parameter::RadialDepth => "radial_depth",
        Parameter::Diameter => "diameter",
        Parameter::Teeth => "teeth",
        // No other varies over a chart or bounds one.
        _ => "other",
    }
}

pub(super) fn side_key(side: Side) -> &'static str {
    if side == Side::AtMost { "max" } else { "min" }
}

fn model_key(model: Model) -> &'static str {
    match model {
        Model::Roughness => "roughness",
        Model::Life => "life",
        Model::Force => "force",
        _ => "stability",
    }
}

/// As the subject of a sentence.
pub(super) fn model_name(model: Model) -> &'static str {
    match model {
        Model::Roughness => "the roughness model",
        Model::Life => "the life law",
        Model::Force => "the force model",
        _ => "the stability limit",
    }
}

pub(super) fn goal_key(goal: Goal) -> &'static str {
    if goal == Goal::Productive { "productive" } else { "cheapest" }
}

pub(super) fn goal_name(goal: Goal) -> &'static str {
    if goal == Goal::Productive { "most productive" } else { "cheapest" }
}
