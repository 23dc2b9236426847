//! Every limit that was found, with the conditions under which it holds.

use cavaco_analysis::Result;
use cavaco_analysis::handover::TestedLimit;
use cavaco_chatter::stability::TurningBand;
use cavaco_chatter::turning::Lobes;
use cavaco_process::models::{Mechanism, Stability};
use cavaco_process::{Cut, Hold, Parameter, Range, Remark, Scope};
use cavaco_units::Length;

use super::limits::{Arnold, Coupling};
use crate::chatter::turning_lobes::options::TurningLobes;

/// The conditions of some cutting tests together.
pub(super) fn scope_of(tests: &[TestedLimit]) -> Scope {
    tests.iter().fold(Scope::new(), |all, test| all.spanning(&test.conditions))
}

/// What the tests' scope says of the cut that the options describe.
pub(super) fn remarks(tested: &Scope, options: &TurningLobes, rests_on_tests: bool) -> Result<Vec<Remark>> {
    let mut cut = Cut::default();
    // Process damping at a test's speed is worked out for this diameter, so it must have been the test's.
    cut.diameter = options.process_damping.and(options.diameter);
    if rests_on_tests {
        cut.spindle_speed = options.speed;
        cut.cutting_speed = options.speed.zip(options.diameter).map(|(speed, diameter)| speed.cutting_speed(diameter));
    }
    Ok(tested.check(&cut)?)
}

/// The set-up that the options describe.
pub(super) fn set_up(diameter: Option<Length>) -> Scope {
    Scope::new().with(Parameter::Diameter, diameter.map(|diameter| Range::single(diameter.mm())), Hold::Noted)
}

pub(super) fn limits(lobes: &Lobes, band: TurningBand, arnold: &Arnold, coupling: Option<Coupling>) -> Stability {
    let at_any_speed = [
        arnold.limit.map(|width| (Mechanism::FallingForce, width)),
        coupling.and_then(Coupling::limit).map(|limit| (Mechanism::ModeCoupling, limit.width)),
    ];
    Stability::turning(lobes.clone(), band, at_any_speed.into_iter().flatten().collect())
}
