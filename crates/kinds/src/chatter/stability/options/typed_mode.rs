//! A mode as typed in an option.

use std::str::FromStr;

use cavaco_analysis::flags::{fraction, parse};
use cavaco_analysis::words::as_clause;
use cavaco_chatter::Mode;
use cavaco_units::Angle;

/// `150Hz,0.03,2e7N/m`, perhaps followed by a direction.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct TypedMode {
    pub(crate) mode: Mode,
    pub(crate) direction: Option<Angle>,
}

impl FromStr for TypedMode {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parts: Vec<&str> = text.split(',').collect();
        let ([frequency, damping, stiffness] | [frequency, damping, stiffness, _]) = parts[..] else {
            return Err("write frequency, damping ratio and stiffness, as in 150Hz,0.03,2e7N/m".to_owned());
        };
        let direction = parts.get(3).copied();
        let mode = Mode::new(parse(frequency)?, fraction(damping)?, parse(stiffness)?)
            .map_err(|error| format!("{error}; {}", as_clause(&error.remedy())))?;
        if !(1e-3..=1e7).contains(&mode.frequency().hz()) || mode.damping() < 1e-6 {
            return Err("a mode must lie between 0.001 Hz and 10 MHz, with a damping ratio of 1e-6 or more".to_owned());
        }
        Ok(Self { mode, direction: direction.map(parse).transpose()? })
    }
}
