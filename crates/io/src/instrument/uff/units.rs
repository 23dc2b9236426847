//! The units of a function's axes: from their labels, or else from their data types.

use cavaco_units::Unit;

use super::{field, stated};
use crate::{Caution, CautionKind, ResponseType};

/// How many of the file's units make a metre and a newton.
#[derive(Debug, Clone, Copy)]
pub(super) struct System {
    length: f64,
    force: f64,
}

impl System {
    pub(super) fn new(factors: &[f64]) -> Option<Self> {
        let factor =
            |position| factors.get(position).copied().filter(|factor: &f64| factor.is_normal() && *factor > 0.0);
        Some(Self { length: factor(0)?, force: factor(1)? })
    }
}

/// One of a function's four axis lines.
pub(super) struct Axis {
    data_type: i32,
    /// Of length and of force, for the general data type.
    exponents: (i32, i32),
    rotation: bool,
    pub(super) label: Option<String>,
    unit: Option<Unit>,
}

/// A unit, and what the file's numbers are multiplied by to be in it.
pub(super) type Scale = (Option<Unit>, f64);

impl Axis {
    pub(super) fn parse(line: &str, direction: i32) -> Self {
        let integer = |from, to| field(line, from, to).parse().unwrap_or(0);
        Self {
            data_type: integer(0, 10),
            exponents: (integer(10, 15), integer(15, 20)),
            rotation: direction.unsigned_abs() > 3,
            label: stated(&field(line, 25, 46)),
            unit: stated(&field(line, 46, 80)).map(|label| unit(&label)),
        }
    }

    /// The name, the SI unit, and the exponents of length and force, by the standard's Addendum A.
    pub(super) fn quantity(&self) -> Option<(&'static str, &'static str, (i32, i32))> {
        Some(match (self.data_type, self.rotation) {
            (2, false) => ("stress", "Pa", (-2, 1)),
            (8, false) => ("displacement", "m", (1, 0)),
            (8, true) => ("rotation", "rad", (0, 0)),
            (9 | 13, false) => ("force", "N", (0, 1)),
            (9 | 13, true) => ("moment", "Nm", (1, 1)),
            (11, false) => ("velocity", "m/s", (1, 0)),
            (11, true) => ("angular velocity", "rad/s", (0, 0)),
            (12, false) => ("acceleration", "m/s²", (1, 0)),
            (12, true) => ("angular acceleration", "rad/s²", (0, 0)),
            (15, false) => ("pressure", "Pa", (-2, 1)),
            (16, false) => ("mass", "kg", (-1, 1)),
            (17, _) => ("time", "s", (0, 0)),
            (18, _) => ("frequency", "Hz", (0, 0)),
            (19, _) => ("speed", "rpm", (0, 0)),
            _ => return None,
        })
    }

    /// The label's unit, with the numbers as they are.
    pub(super) fn as_labelled(&self) -> Scale {
        (self.unit.clone(), 1.0)
    }

    /// A label takes precedence, as the standard says; without one the numbers are taken to SI.
    pub(super) fn scale(&self, system: Option<System>, cautions: &mut Vec<Caution>) -> Scale {
        let general = if self.data_type == 1 { self.exponents } else { (0, 0) };
        let (length, force) = self.quantity().map_or(general, |(_, _, exponents)| exponents);
        let to_si = system.map_or(1.0, |system| 1.0 / (system.length.powi(length) * system.force.powi(force)));
        let Some((name, si, _)) = self.quantity() else {
            return if self.unit.is_some() { self.as_labelled() } else { (None, to_si) };
        };
        let (si, has_dimension) = (Unit::or_label(si), (length, force) != (0, 0));
        let mut doubt = |symptom: String, cause: String| {
            let remedy = "if that is wrong, give the column's unit with --unit";
            let caution = Caution::new(CautionKind::AssumedUnit, symptom, cause, remedy);
            if has_dimension && !cautions.contains(&caution) {
                cautions.push(caution);
            }
        };
        match &self.unit {
            None if system.is_none() => {
                doubt(format!("the file gives no unit of {name}"), format!("it was taken to be in {si}"));
            }
            Some(unit)
                if system.is_some() && unit.convert(1.0, &si).is_ok_and(|own| (own / to_si - 1.0).abs() > 1e-3) =>
            {
                let symptom = format!("the {name} is labelled {unit}, which is not the unit of the file's dataset 164");
                doubt(symptom, "the label was followed".to_owned());
            }
            _ => {}
        }
        if self.unit.is_some() { self.as_labelled() } else { (Some(si), to_si) }
    }

    /// The scale of this axis over `denominator`, unless its label already is the whole ratio.
    pub(super) fn scale_over(&self, denominator: &Self, system: Option<System>, cautions: &mut Vec<Caution>) -> Scale {
        if self.unit.as_ref().and_then(ResponseType::of).is_some() {
            return self.as_labelled();
        }
        let ((above, times), (below, over)) = (self.scale(system, cautions), denominator.scale(system, cautions));
        let ratio = match (above, below) {
            (Some(above), Some(below)) => Some(product(&[above.symbol()], Some(below.symbol()))),
            (above, _) => above,
        };
        (ratio, times / over)
    }
}

/// Analysers write products of bracketed ratios, as in `(1/N)*(m/s²)`.
fn unit(label: &str) -> Unit {
    let factors = label.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).filter(|inner| inner.contains(")*("));
    factors.map_or_else(|| Unit::or_label(label), |inner| product(&inner.split(")*(").collect::<Vec<_>>(), None))
}

/// The product of `factors` over `divisor`, each of which may be a ratio itself.
fn product(factors: &[&str], divisor: Option<&str>) -> Unit {
    let mut sides = [Vec::new(), Vec::new()];
    for (text, side) in factors.iter().map(|text| (*text, 0)).chain(divisor.map(|text| (text, 1))) {
        for (position, part) in text.split('/').enumerate().filter(|(_, part)| *part != "1") {
            sides[if position == 0 { side } else { 1 - side }].push(part);
        }
    }
    let [above, mut below] = sides;
    // Force goes last, as in m/s²/N.
    below.sort_by_key(|part| !part.starts_with('s'));
    let above = if above.is_empty() { "1".to_owned() } else { above.join("·") };
    Unit::or_label(&[vec![above.as_str()], below].concat().join("/"))
}
