//! A column's heading: its name and the unit written beside it.

use cavaco_units::Unit;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Heading {
    pub(crate) name: String,
    pub(crate) unit: Option<Unit>,
    /// Other texts that find the column, such as the heading as written.
    pub(crate) aliases: Vec<String>,
}

impl Heading {
    /// Reads `Ra [µm]`, `v (m/min)` and `Fx/N`. Only square brackets can hold a unit we do not
    /// know, because `Ra (new)` and `ae/D` are names.
    pub(crate) fn parse(text: &str) -> Self {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let known = |unit: &str| if is_no_unit(unit) { Some(None) } else { unit.parse().ok().map(Some) };
        let enclosed = |open, close| text.strip_suffix(close).and_then(|rest: &str| rest.split_once(open));
        let split = enclosed('[', ']')
            .map(|(name, unit)| (name, known(unit).unwrap_or_else(|| Some(Unit::or_label(unit)))))
            .or_else(|| {
                let (name, unit) = text.strip_suffix(')')?.rsplit_once('(')?;
                Some((name, known(unit)?))
            })
            .or_else(|| {
                let (name, unit) = text.split_once('/').filter(|_| text.parse::<Unit>().is_err())?;
                Some((name, Some(unit.parse().ok()?)))
            })
            .map(|(name, unit)| (name.trim_end_matches([' ', '/', ',', '_']), unit));
        match split {
            Some((name, unit)) if !name.is_empty() => Self { name: name.to_owned(), unit, aliases: vec![text.clone()] },
            _ => Self { name: text, unit: None, aliases: Vec::new() },
        }
    }
}

fn is_no_unit(text: &str) -> bool {
    matches!(text.trim(), "" | "-" | "–" | "—")
}

/// A cell of a unit row: the unit, if it states one, and whether it is surely a unit.
pub(crate) fn unit_cell(text: &str) -> (Option<Unit>, bool) {
    let bracketed = text.strip_prefix(['[', '(']).and_then(|rest| rest.strip_suffix([']', ')']));
    let inner = bracketed.unwrap_or(text);
    let sure = bracketed.is_some() || inner.parse::<Unit>().is_ok();
    ((!is_no_unit(inner)).then(|| Unit::or_label(inner)), sure)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_split_from_names() {
        for (text, name, unit) in [
            ("Ra [um]", "Ra", Some("µm")),
            ("v (m/min)", "v", Some("m/min")),
            ("Fx/N", "Fx", Some("N")),
            ("vc / m/min", "vc", Some("m/min")),
            ("Accel Y (m/s^2)", "Accel Y", Some("m/s²")),
            ("wear [counts]", "wear", Some("counts")),
            ("ratio [-]", "ratio", None),
            ("Ra (new)", "Ra (new)", None),
            ("ae/D", "ae/D", None),
            ("mm/min", "mm/min", None),
        ] {
            let heading = Heading::parse(text);
            assert_eq!((heading.name.as_str(), heading.unit.as_ref().map(Unit::symbol)), (name, unit), "{text}");
        }
    }
}
