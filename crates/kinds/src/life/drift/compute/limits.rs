//! The limits that end a tool's life: typed in, or from Ferraresi's table.

use std::collections::BTreeSet;

use cavaco_analysis::roles::{Match, Role};
use cavaco_analysis::{Error, Result};
use cavaco_tool_life::wear::{Operation, ToolMaterial, WearMeasure, recommended_limits};
use cavaco_units::significant;

use super::scales::Scales;
use crate::life::columns::value_in;
use crate::life::drift::options::{Cut, LimitFlags, Material, Wear};

/// A limit as the names of quantities spell it.
pub(crate) fn limit_name(limit: f64) -> String {
    significant(limit, 9)
}

/// The different limits, in the unit of the response and in the order given.
pub(super) fn resolve(flags: &LimitFlags, scales: &Scales) -> Result<Vec<f64>> {
    let mut limits = match flags.tool_material.zip(flags.operation) {
        Some((material, cut)) => look_up(material, cut, wear_measure(flags.wear, scales)?, scales)?,
        None => flags.limit.iter().map(|limit| value_in(limit, &scales.unit, "--limit")).collect::<Result<_>>()?,
    };
    // Two limits of one name would give their quantities the same names.
    let mut names = BTreeSet::new();
    limits.retain(|limit| names.insert(limit_name(*limit)));
    Ok(limits)
}

/// As `--wear` says, or else as the response's name does.
fn wear_measure(given: Option<Wear>, scales: &Scales) -> Result<WearMeasure> {
    match given.or_else(|| wear_named(&scales.response)) {
        Some(Wear::Vb) => Ok(WearMeasure::Flank),
        Some(Wear::Vbmax) => Ok(WearMeasure::GreatestFlank),
        Some(Wear::Kt) => Ok(WearMeasure::Crater),
        None => {
            let cause = format!("Ferraresi's table limits VB, VBmax and KT, and the response is {}", scales.response);
            Err(Error::new(cause, "say which of them it is with --wear, or give --limit"))
        }
    }
}

fn wear_named(response: &str) -> Option<Wear> {
    let measures = [(Role::FlankWear, Wear::Vb), (Role::GreatestFlankWear, Wear::Vbmax), (Role::CraterWear, Wear::Kt)];
    measures.into_iter().find(|(role, _)| role.matches(response, Match::Name)).map(|(_, wear)| wear)
}

fn look_up(material: Material, cut: Cut, measure: WearMeasure, scales: &Scales) -> Result<Vec<f64>> {
    let material = match material {
        Material::HighSpeedSteel => ToolMaterial::HighSpeedSteel,
        Material::Carbide => ToolMaterial::Carbide,
        Material::BrazedCarbide => ToolMaterial::BrazedCarbide,
        Material::CoatedCarbide => ToolMaterial::CoatedCarbide,
        Material::Alumina => ToolMaterial::Alumina,
        Material::SiliconNitride => ToolMaterial::SiliconNitride,
    };
    let operation = match cut {
        Cut::Finishing => Operation::Finishing,
        Cut::Roughing => Operation::Roughing,
    };
    let Some(ends) = recommended_limits(material, operation, measure) else {
        let cause = format!("Ferraresi's table has no limit on {} for this material and operation", scales.response);
        return Err(Error::new(cause, "give your own with --limit"));
    };
    let unit = scales.unit_length("--tool-material")?;
    Ok(ends.iter().map(|end| end.mm() / unit.mm()).collect())
}
