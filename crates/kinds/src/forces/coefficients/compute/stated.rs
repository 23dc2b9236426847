//! What the options state of the cuts, against what their sheet shows.

use cavaco_analysis::{Error, Result};
use cavaco_process::{Cut, Parameter, Range, Remark, Scope};

/// The coefficients are forces over these, so a wrong one makes them all wrong.
const DIVISORS: [(Parameter, &str); 3] =
    [(Parameter::Depth, "--depth"), (Parameter::Teeth, "--teeth"), (Parameter::RadialDepth, "the engagement")];

/// Refuses cuts whose own columns give another depth, number of teeth or width than is `stated` for all.
pub(super) fn agree(stated: &Cut, seen: &Scope) -> Result<()> {
    let mut stated = *stated;
    let own_diameter = seen.find(Parameter::Diameter).filter(|diameter| !diameter.varies());
    if let Some(diameter) = own_diameter.filter(|_| stated.diameter.is_none()) {
        stated.set(Parameter::Diameter, diameter.range.low);
    }
    let remarks = seen.check(&stated)?;
    for (parameter, option) in DIVISORS {
        let Some((shown, value)) = seen.find(parameter).zip(stated.value(parameter)) else { continue };
        let is_outside =
            remarks.iter().any(|remark| matches!(remark, Remark::Outside { tested, .. } if tested == shown));
        if is_outside || shown.varies() {
            let (shown, value) = (parameter.describe(shown.range), parameter.describe(Range::single(value)));
            return Err(Error::new(
                format!("the sheet gives these cuts {shown}, and {option} gives them {value}"),
                "state what the sheet has, and choose rows that share it with --where; if that column is something \
                 else, give it another name",
            ));
        }
    }
    Ok(())
}
