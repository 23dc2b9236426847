//! Which parameter of a cut an unused column shows. Its values and the other columns settle what a symbol leaves open.

use cavaco_process::{Parameter, Range};

use super::matching::Match;
use super::parameters::parameter;
use super::vocabulary::Role;

/// In mm. Tests are seldom deeper than this, and their cutters and bars seldom thinner.
const DEPTH_OR_DIAMETER: f64 = 5.0;
/// A larger count is of pieces.
const MOST_TEETH: f64 = 24.0;

/// What a column may be, going by its heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Candidate {
    Certainly(Parameter),
    /// `d` or `D`.
    DepthOrDiameter,
    /// `z`.
    TeethOrPieces,
}

impl Candidate {
    pub fn of(name: &str, unit: &str) -> Option<Self> {
        if let Some(parameter) = parameter(name, unit) {
            return Some(Self::Certainly(parameter));
        }
        let is_symbol = |role: Role| role.matches(name, Match::Symbol);
        let is = |role: Role| role.fits(unit) && (is_symbol(role) || role.matches(name, Match::Name));
        if is(Role::RadialDepth) {
            Some(Self::Certainly(Parameter::RadialDepth))
        } else if is(Role::WearLimit) {
            Some(Self::Certainly(Parameter::WearLimit))
        } else if is(Role::EdgeAngle) {
            Some(Self::Certainly(Parameter::EdgeAngle))
        } else if Role::Depth.fits(unit) && (is_symbol(Role::Depth) || is_symbol(Role::Diameter)) {
            Some(Self::DepthOrDiameter)
        } else if !unit.is_empty() {
            None
        } else if Role::Teeth.matches(name, Match::Name) {
            Some(Self::Certainly(Parameter::Teeth))
        } else {
            is_symbol(Role::Teeth).then_some(Self::TeethOrPieces)
        }
    }

    /// The unit in which to read it.
    pub fn unit(self) -> &'static str {
        match self {
            Self::Certainly(parameter) => parameter.unit(),
            Self::DepthOrDiameter => Parameter::Depth.unit(),
            Self::TeethOrPieces => "",
        }
    }

    /// Whether only a sheet of milling has such a column.
    pub fn is_of_milling(self) -> bool {
        matches!(self, Self::Certainly(Parameter::FeedPerTooth | Parameter::RadialDepth | Parameter::Teeth))
    }
}

/// What a column with these values is, beside the sheet's `others`; nothing if that stays open.
pub fn settle(
    candidate: Candidate,
    values: Range,
    others: impl Iterator<Item = Candidate> + Clone,
) -> Option<Parameter> {
    let has = |wanted: Candidate| others.clone().any(|other| other == wanted);
    match candidate {
        Candidate::Certainly(parameter) => Some(parameter),
        Candidate::DepthOrDiameter if has(Candidate::Certainly(Parameter::Depth)) => Some(Parameter::Diameter),
        Candidate::DepthOrDiameter if values.high < DEPTH_OR_DIAMETER => Some(Parameter::Depth),
        Candidate::DepthOrDiameter => (values.low > DEPTH_OR_DIAMETER).then_some(Parameter::Diameter),
        Candidate::TeethOrPieces => {
            let has_cutter = has(Candidate::DepthOrDiameter) || has(Candidate::Certainly(Parameter::Diameter));
            let is_of_milling = others.clone().any(Candidate::is_of_milling);
            // Pieces per edge differ from row to row, and a cutter's teeth do not.
            let may_be_teeth = (1.0..=MOST_TEETH).contains(&values.high) && values.high.fract() == 0.0;
            (may_be_teeth && (is_of_milling || (has_cutter && values.is_single()))).then_some(Parameter::Teeth)
        }
    }
}
