//! The forces: over a revolution, and angle by angle.

use cavaco_analysis::{Prominence, Record, words};
use cavaco_forces::milling::{Coefficients, Component, Extremes, Load, Summary};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_units::Angle;

use crate::forces::milling::compute::{Prediction, Sign};

/// A component that the report lists.
struct Listed {
    component: Component,
    /// In the names of quantities.
    name: &'static str,
    label: &'static str,
    unit: &'static str,
}

const LISTED: [Listed; 6] = [
    Listed { component: Component::Fx, name: "fx", label: "Fx", unit: "N" },
    Listed { component: Component::Fy, name: "fy", label: "Fy", unit: "N" },
    Listed { component: Component::Fz, name: "fz", label: "Fz", unit: "N" },
    Listed { component: Component::Resultant, name: "resultant", label: "resultant", unit: "N" },
    Listed { component: Component::Tangential, name: "tangential", label: "tangential force", unit: "N" },
    Listed { component: Component::ChipArea, name: "chip_area", label: "chip area", unit: "mm²" },
];

pub(super) fn summary(prediction: &Prediction, record: &mut Record) {
    let summary = &prediction.summary;
    let mut table = Table::new("summary", "Over a revolution", ["", "mean", "least", "greatest", "greatest at [deg]"]);
    for Listed { component, name, label, unit } in LISTED {
        let mean = mean_of(component, summary);
        let extremes = summary.extremes(component);
        record.quantity(format!("mean.{name}"), unit, mean);
        record.quantity(format!("least.{name}"), unit, extremes.least);
        record.quantity(format!("greatest.{name}"), unit, extremes.greatest);
        record.quantity(format!("peak.{name}"), unit, extremes.peak());
        table.push(row![words::heading(label, unit), mean, extremes.least, extremes.greatest, peak_angle(&extremes)]);
    }
    record.verdict("sign.fx", sign_word(prediction.mean_fx_sign));
    record.verdict("sign.fy", sign_word(prediction.mean_fy_sign));
    record.quantity("peak.in_plane", "N", summary.extremes(Component::InPlane).greatest);
    let resultant = summary.extremes(Component::Resultant);
    record.quantity("peaks", "", resultant.peaks);
    record.quantity("peak_angle", "deg", peak_angle(&resultant));

    record.finding(finding(prediction));
    record.equation(tangential_force(prediction.material.coefficients));
    record.show(table, Prominence::Summary);
}

fn mean_of(component: Component, summary: &Summary) -> f64 {
    match component {
        Component::Resultant => summary.mean_resultant(),
        linear => summary.mean_load().component(linear),
    }
}

/// In degrees. A steady value has none.
fn peak_angle(extremes: &Extremes) -> Option<f64> {
    (extremes.peaks > 0).then_some(extremes.greatest_at.degrees())
}

fn sign_word(sign: Sign) -> &'static str {
    match sign {
        Sign::Negative => "negative",
        Sign::Zero => "zero",
        Sign::Positive => "positive",
    }
}

fn finding(prediction: &Prediction) -> String {
    let newtons = |value| words::amount(value, "N");
    let resultant = prediction.summary.extremes(Component::Resultant);
    let least = newtons(resultant.least);
    let greatest = newtons(resultant.greatest);
    let course = match resultant.peaks {
        0 => format!("is steady at {greatest}"),
        peaks => format!("runs from {least} to {greatest}, with {} a revolution", words::count(peaks, "peak")),
    };
    let opening = if prediction.material.is_illustrative() { "With illustrative coefficients, the" } else { "The" };
    let mean = prediction.summary.mean_load();
    let means = words::list([mean.fx, mean.fy, mean.fz].map(newtons));
    format!("{opening} force on the cutter {course}. Fx, Fy and Fz average {means}.")
}

fn tangential_force(coefficients: Coefficients) -> Equation {
    let [ktc, _, _, kte, ..] = coefficients.to_array();
    let cutting = (ktc, vec![Math::variable("h"), Math::variable("da")]);
    let edge = (kte, vec![Math::variable("da")]);
    let label = "Tangential force on a height da of edge with a chip of thickness h, in N and mm";
    Equation::sum(label, Math::variable("dF").subscript("t"), [cutting, edge])
}

pub(super) fn at_angles(prediction: &Prediction, record: &mut Record) {
    for (angle, load) in &prediction.at_angles {
        for Listed { component, name, unit, .. } in LISTED {
            record.quantity(format!("at.{}.{name}", angle.degrees()), unit, load.component(component));
        }
    }
    let table = load_table("at", "At the given angles", &prediction.at_angles, prediction);
    record.show(table, Prominence::Summary);
}

pub(super) fn revolution(prediction: &Prediction, record: &mut Record) {
    let table = load_table("revolution", "Angle by angle", &prediction.revolution, prediction);
    record.show(table, Prominence::Folded);
}

fn load_table(id: &str, title: &str, loads: &[(Angle, Load)], prediction: &Prediction) -> Table {
    let columns =
        ["angle [deg]", "Fx [N]", "Fy [N]", "Fz [N]", "resultant [N]", "torque [N·m]", "power [kW]", "chip area [mm²]"];
    let mut table = Table::new(id, title, columns);
    for (angle, load) in loads {
        let torque = load.torque(prediction.cut.cutter().diameter());
        let power = prediction.spindle.as_ref().map(|spindle| load.power(spindle.cutting_speed).kw());
        table.push(row![angle.degrees(), load.fx, load.fy, load.fz, load.resultant(), torque, power, load.chip_area]);
    }
    table
}
