//! What the goals and the laws are called.

use cavaco_tool_life::economics::Goal;

use crate::life::economics::compute::Setup;
use crate::life::economics::options::NamedLaw;

/// From the slowest to the fastest.
pub(super) const GOALS: [Goal; 3] = [Goal::MinimumCost, Goal::MaximumProfit, Goal::MaximumProduction];

/// A goal as names, sentences and figures know it.
pub(super) struct Aim {
    pub(super) key: &'static str,
    pub(super) name: &'static str,
    pub(super) series: usize,
}

pub(super) fn aim(goal: Goal) -> Aim {
    match goal {
        Goal::MinimumCost => Aim { key: "min_cost", name: "minimum cost", series: 0 },
        Goal::MaximumProduction => Aim { key: "max_production", name: "maximum production", series: 1 },
        Goal::MaximumProfit => Aim { key: "max_profit", name: "maximum profit", series: 2 },
    }
}

/// The law at a position of the life curve, which starts with those of `--law`.
pub(super) fn law_name(given: &[NamedLaw], position: usize) -> String {
    let own = given.get(position).and_then(|law| law.name.clone());
    own.unwrap_or_else(|| format!("law {}", position + 1))
}

/// What a time or a cost is counted for.
pub(super) fn per_piece(setup: &Setup) -> &'static str {
    if setup.has_part { "per piece" } else { "per km of cut" }
}
