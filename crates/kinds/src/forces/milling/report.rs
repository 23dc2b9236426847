//! The findings, quantities, equations and tables of `forces`.

use cavaco_forces::milling::{Component, Cut, Load, Profile};
use cavaco_report::{Cell, Equation, Math, Table, row};
use cavaco_units::{Angle, Length};

use super::MillingCase;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

/// Each component's name in quantities, its label and its unit.
const COMPONENTS: [(Component, &str, &str, &str); 6] = [
    (Component::Fx, "fx", "Fx", "N"),
    (Component::Fy, "fy", "Fy", "N"),
    (Component::Fz, "fz", "Fz", "N"),
    (Component::Resultant, "resultant", "resultant", "N"),
    (Component::Tangential, "tangential", "tangential force", "N"),
    (Component::ChipArea, "chip_area", "chip area", "mm²"),
];

pub(super) fn forces(context: &mut Unsplit, case: &MillingCase, profile: &Profile) {
    let mean = case.cut.mean(&case.coefficients);
    let mut table = Table::new("summary", "Over a revolution", ["", "mean", "least", "greatest", "greatest at [deg]"]);
    for (component, name, label, unit) in COMPONENTS {
        let extremes = profile.extremes(component);
        let average =
            if component == Component::Resultant { profile.mean_resultant() } else { mean.component(component) };
        let values = [("mean", average), ("least", extremes.least), ("greatest", extremes.greatest)];
        for (statistic, value) in values.into_iter().chain([("peak", extremes.peak())]) {
            context.quantity(format!("{statistic}.{name}"), unit, value);
        }
        let place = (extremes.peaks > 0).then_some(extremes.greatest_at.degrees());
        table.push(row![words::heading(label, unit), average, extremes.least, extremes.greatest, place]);
    }
    for (name, value) in [("fx", mean.fx), ("fy", mean.fy)] {
        // A mean that cancels leaves only rounding, whose sign means nothing.
        let noise = 1e-12 * mean.tangential.abs();
        let sign = if value.abs() <= noise {
            "zero"
        } else if value < 0.0 {
            "negative"
        } else {
            "positive"
        };
        context.verdict(format!("sign.{name}"), sign);
    }
    context.quantity("peak.in_plane", "N", profile.extremes(Component::InPlane).greatest);
    let resultant = profile.extremes(Component::Resultant);
    context.quantity("peaks", "", resultant.peaks);
    context.quantity("peak_angle", "deg", (resultant.peaks > 0).then_some(resultant.greatest_at.degrees()));

    let newtons = |value| words::amount(value, "N");
    let course = match resultant.peaks {
        0 => format!("is steady at {}", newtons(resultant.greatest)),
        peaks => format!(
            "runs from {} to {}, with {} a revolution",
            newtons(resultant.least),
            newtons(resultant.greatest),
            words::count(peaks, "peak")
        ),
    };
    context.finding(format!(
        "{} force on the cutter {course}. Fx, Fy and Fz average {}.",
        if case.illustrative { "With illustrative coefficients, the" } else { "The" },
        words::list([mean.fx, mean.fy, mean.fz].map(newtons))
    ));
    context.equation(tangential_force(case));
    context.show(table, Prominence::Summary);
}

fn tangential_force(case: &MillingCase) -> Equation {
    let [cutting, _, _, edge, ..] = case.coefficients.to_array();
    let label = "Tangential force on a height da of edge with a chip of thickness h, in N and mm";
    let terms = [(cutting, ["h", "da"].map(Math::variable).to_vec()), (edge, vec![Math::variable("da")])];
    Equation::sum(label, Math::variable("dF").subscript("t"), terms)
}

pub(super) fn geometry(context: &mut Unsplit, cut: &Cut) {
    let (entry, exit) = (cut.engagement().entry().degrees(), cut.engagement().exit().degrees());
    context.quantity("entry", "deg", entry);
    context.quantity("exit", "deg", exit);
    context.quantity("radial_depth", "mm", cut.radial_depth().mm());
    context.quantity("feed_per_tooth", "mm", cut.feed_per_tooth().mm());
    context.quantity("lag", "deg", cut.lag().degrees());
    context.verdict("type", cut.engagement_type().to_string());
    let [lag, entry, exit] = [cut.lag().degrees(), entry, exit].map(|angle| words::amount(angle, "deg"));
    context.finding(format!(
        "The engagement is of type {}: a tooth cuts from {entry} to {exit}, and its flute lags by {lag} over the depth.",
        cut.engagement_type()
    ));

    let chips: Vec<f64> = cut.thickest_chips().into_iter().map(Length::mm).collect();
    context.quantity("peak.chip_thickness", "mm", chips.iter().copied().reduce(f64::max));
    if chips.windows(2).any(|pair| (pair[0] - pair[1]).abs() > 1e-9 * cut.feed_per_tooth().mm()) {
        let rows = chips.iter().enumerate().map(|(index, &chip)| row![index + 1, chip]);
        let table = Table::new("teeth", "How the teeth share the cut", ["tooth", "thickest chip [mm]"]);
        context.show(table.with_rows(rows), Prominence::Summary);
    }
    let idle: Vec<usize> = (1..).zip(&chips).filter(|(_, chip)| **chip <= 0.0).map(|(tooth, _)| tooth).collect();
    if !idle.is_empty() {
        context.warn(
            WarningKind::Unbalanced,
            format!(
                "runout keeps {} {} out of the cut",
                if idle.len() == 1 { "tooth" } else { "teeth" },
                words::list(idle)
            ),
            "the runout exceeds the chip thickness, so the other teeth take the whole load",
            "check the runout's unit (a bare number is in mm), true the cutter, or raise the feed",
        );
    }
}

pub(super) fn at_angles(context: &mut Unsplit, case: &MillingCase, angles: &[Angle]) {
    let mut loads: Vec<(f64, Load)> = Vec::new();
    for &angle in angles {
        // Rounded, so that an angle converted from radians still makes a name that can be typed.
        let degrees = format!("{:.6}", angle.degrees()).parse().unwrap_or(angle.degrees()) + 0.0;
        if loads.iter().all(|(earlier, _)| *earlier != degrees) {
            loads.push((degrees, case.cut.at(angle, &case.coefficients)));
        }
    }
    for (degrees, load) in &loads {
        for (component, name, _, unit) in COMPONENTS {
            context.quantity(format!("at.{degrees}.{name}"), unit, load.component(component));
        }
    }
    context.show(load_table("at", "At the given angles", case, loads), Prominence::Summary);
}

pub(super) fn revolution(context: &mut Unsplit, case: &MillingCase, profile: &Profile, points: usize) {
    let angles = (0..points).map(|index| 360.0 * index as f64 / points as f64);
    let table = load_table("revolution", "Angle by angle", case, angles.zip(profile.sample(points)));
    context.show(table, Prominence::Folded);
}

fn load_table(id: &str, title: &str, case: &MillingCase, loads: impl IntoIterator<Item = (f64, Load)>) -> Table {
    let diameter = case.cut.cutter().diameter();
    let rows = loads.into_iter().map(|(angle, load)| -> Vec<Cell> {
        let (torque, power) =
            (load.torque(diameter), case.speed.map(|speed| load.power(speed.cutting_speed(diameter))));
        row![angle, load.fx, load.fy, load.fz, load.resultant(), torque, power.map(|power| power.kw()), load.chip_area]
    });
    let columns =
        ["angle [deg]", "Fx [N]", "Fy [N]", "Fz [N]", "resultant [N]", "torque [N·m]", "power [kW]", "chip area [mm²]"];
    Table::new(id, title, columns).with_rows(rows)
}
