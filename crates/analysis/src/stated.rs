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
        let given = match stated.value(parameter) {
            Some(value) => parameter.describe(Range::single(value)),
            // Without a diameter an engagement has no width, but it is still one for all.
            None if parameter == Parameter::RadialDepth && stated.engagement.is_some() => "only one".to_owned(),
            None => continue,
        };
        let is_outside =
            remarks.iter().any(|remark| matches!(remark, Remark::Outside { tested, .. } if tested == shown));
        if is_outside || shown.varies() {
            return Err(Error::new(
                format!(
                    "the sheet gives these cuts {}, and {option} gives them {given}",
                    parameter.describe(shown.range)
                ),
                "state what the sheet has, and choose rows that share it with --where; if that column is something \
                 else, give it another name",
            ));
        }
    }
    Ok(())
}
