//! What the options state of the cuts, against what their sheet shows.

use cavaco_process::{Cut, Parameter, Range, Remark, Scope};

use crate::error::{Error, Result};

/// Forces, chatter and the feed for each tooth are worked out from these, so a wrong one makes every result wrong.
const STATED: [(Parameter, &str); 4] = [
    (Parameter::Depth, "--depth"),
    (Parameter::Teeth, "--teeth"),
    (Parameter::RadialDepth, "the engagement"),
    (Parameter::EdgeAngle, "--edge-angle"),
];

const OR_RENAME: &str = "if that column is something else, give it another name";

/// Refuses cuts whose own columns give another depth, number of teeth, width or edge angle than is `stated` for all.
pub fn agree(stated: &Cut, seen: &Scope) -> Result<()> {
    let mut stated = *stated;
    let own_diameter = seen.find(Parameter::Diameter).filter(|diameter| !diameter.varies());
    if let Some(diameter) = own_diameter.filter(|_| stated.diameter.is_none()) {
        stated.set(Parameter::Diameter, diameter.range.low);
    }
    let remarks = seen.check(&stated)?;
    for (parameter, option) in STATED {
        let Some(shown) = seen.find(parameter) else { continue };
        let shows = format!("the sheet gives these cuts {}", parameter.describe(shown.range));
        let value = stated.value(parameter);
        // Without a diameter an engagement has no width, but it is still one for all.
        let is_one_for_all = value.is_some() || (parameter == Parameter::RadialDepth && stated.engagement.is_some());
        if is_one_for_all && shown.varies() {
            let remedy = format!("choose rows that share it with --where; {OR_RENAME}");
            return Err(Error::new(format!("{shows}, and they must all have the same"), remedy));
        }
        let is_outside = |remark: &Remark| matches!(remark, Remark::Outside { tested, .. } if tested == shown);
        if let Some(value) = value.filter(|_| remarks.iter().any(is_outside)) {
            let cause = format!("{shows}, and {option} gives them {}", parameter.describe(Range::single(value)));
            return Err(Error::new(cause, format!("state what the sheet has; {OR_RENAME}")));
        }
    }
    Ok(())
}
