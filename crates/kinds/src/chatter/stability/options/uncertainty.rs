//! The uncertainty of a machine and a cut, as typed in an option.

use cavaco_analysis::flags::{assignment, fraction};
use cavaco_chatter::stability::Uncertainty;

/// Relative standard deviations, as in `frequency=1%,damping=10%`.
pub(crate) fn uncertainty(text: &str) -> Result<Uncertainty, String> {
    let assignments = text.split(',').map(assignment).collect::<Result<Vec<_>, _>>()?;
    let mut all = Uncertainty::default();
    for (name, value) in assignments {
        let deviation = match name.as_str() {
            "frequency" => &mut all.frequency,
            "damping" => &mut all.damping,
            "stiffness" => &mut all.stiffness,
            "ks" | "coefficients" => &mut all.coefficient,
            _ => return Err(format!("`{name}` is none of frequency, damping, stiffness and coefficients (or ks)")),
        };
        *deviation = fraction(&value)?;
        if !(0.0..=0.5).contains(deviation) {
            return Err("an uncertainty must lie between 0 and 50%; write 0.05 or 5%".to_owned());
        }
    }
    Ok(all)
}
