//! Which parameter of a cut a column sets. Models are handed on by this guess, so it is made only beyond doubt.

use cavaco_io::Field;
use cavaco_process::Parameter;
use cavaco_units::{FeedBasis, Unit};

use super::matching::{Match, is_separator};
use super::vocabulary::Role;

/// The parameter of a cut that a name and a unit mean together, if they leave no doubt.
pub fn parameter(name: &str, unit: &str) -> Option<Parameter> {
    // Some units belong to one parameter alone.
    if let Some(basis) = Unit::or_label(unit).feed_basis() {
        return Some(Parameter::feed(Some(basis)));
    }
    if Role::SpindleSpeed.is_usual_in(unit) {
        return Some(Parameter::SpindleSpeed);
    }
    let is = |role: Role| role.fits(unit) && is_called(name, role, role);
    // A cutting speed and a feed rate have one dimension, so a bare `v` or `speed` goes by the unit itself.
    let may_be_feed_rate = Role::FeedRate.is_usual_in(unit) && Role::CuttingSpeed.is_hinted_by(name);
    if is(Role::SpindleSpeed) {
        Some(Parameter::SpindleSpeed)
    } else if is(Role::CuttingSpeed) && !may_be_feed_rate {
        Some(Parameter::CuttingSpeed)
    } else if is(Role::FeedRate) {
        Some(Parameter::FeedRate)
    } else if is(Role::Depth) {
        Some(Parameter::Depth)
    } else if is(Role::Diameter) {
        Some(Parameter::Diameter)
    } else if Role::Feed.fits(unit) {
        let basis = feed_basis(name, None);
        (basis.is_some() || is(Role::Feed)).then(|| Parameter::feed(basis))
    } else {
        None
    }
}

/// What a column of feeds is counted for. Its unit decides; a plain length leaves that to its name.
pub fn feed_basis(name: &str, unit: Option<&Unit>) -> Option<FeedBasis> {
    let is = |role: Role| is_called(name, role, role) || is_called(name, Role::Feed, role);
    if let Some(basis) = unit.and_then(Unit::feed_basis) {
        Some(basis)
    } else if is(Role::FeedPerTooth) {
        Some(FeedBasis::Tooth)
    } else if is(Role::FeedPerRevolution) {
        Some(FeedBasis::Revolution)
    } else {
        None
    }
}

/// The same for a column that was read.
pub fn basis_of(feeds: &Field) -> Option<FeedBasis> {
    feed_basis(feeds.name(), feeds.written_unit())
}

/// Whether all of `name` means `role`, or it spells out `described` before the role's symbol: `Depth of cut, ap`.
fn is_called(name: &str, described: Role, role: Role) -> bool {
    if role.matches(name, Match::Hint) {
        return true;
    }
    let Some((description, symbol)) = name.trim_end_matches(is_separator).rsplit_once(is_separator) else {
        return false;
    };
    described.matches(description, Match::Name) && role.matches(symbol, Match::Hint)
}
