//! The coefficients, and what was assumed for them.

use cavaco_analysis::{Record, WarningKind, words};

use crate::forces::milling::compute::material::{Derivation, Material, Origin};

/// Each coefficient's name and unit.
const QUANTITIES: [(&str, &str); 6] =
    [("ktc", "N/mm²"), ("krc", "N/mm²"), ("kac", "N/mm²"), ("kte", "N/mm"), ("kre", "N/mm"), ("kae", "N/mm")];

pub(super) fn coefficients(material: &Material, record: &mut Record) {
    let values = material.coefficients.to_array();
    match &material.origin {
        Origin::ShearPlane(derivation) => shear_plane(derivation, record),
        Origin::Illustrative => record.warn(
            WarningKind::Assumption,
            format!("the coefficients are illustrative: {}", words::list(values)),
            "none were given, so the curves have the right shape but not the size for your material",
            "give --coefficients, --from or --shear-stress",
        ),
        Origin::Earlier(remarks) => record.remarks("the force model", "this cut", remarks),
        Origin::Typed => {}
    }
    // Derived coefficients are a result; the others only repeat the input.
    let are_derived = matches!(material.origin, Origin::ShearPlane(_));
    for ((name, unit), value) in QUANTITIES.into_iter().zip(values) {
        if are_derived {
            record.headline(name, unit, value);
        } else {
            record.quantity(name, unit, value);
        }
    }
}

fn shear_plane(derivation: &Derivation, record: &mut Record) {
    let degrees = derivation.shear_angle.degrees();
    record.headline("shear_angle", "deg", degrees);
    if derivation.is_angle_assumed {
        record.warn(
            WarningKind::Assumption,
            format!("the shear angle of {} is illustrative", words::amount(degrees, "deg")),
            "it is Merchant's, which is usually above the measured one, so the forces come out low",
            "give --shear-angle, from the measured chip thickness",
        );
    }
    if derivation.is_edge_assumed {
        record.warn(
            WarningKind::Assumption,
            "the edge coefficients of zero are illustrative",
            "the shear plane does not predict the edge's rubbing, which matters most at small feeds",
            "give --edge-coefficients",
        );
    }
}
