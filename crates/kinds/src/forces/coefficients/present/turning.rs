//! Kienzle's law of turning.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_forces::kienzle::Kienzle;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_units::CuttingSpeed;

use super::line::{band_and_line, warn_of_two_cuts};
use crate::forces::coefficients::compute::turning::{FittedCut, Turning, TurningFit, USUAL_EDGE_ANGLE};

pub(crate) fn turning(turning: &Turning, record: &mut Record) {
    record.each_group(&turning.fits, |record, fit| {
        law(fit, record);
        record.figure(figure(fit, &record.level()));
        record.show(cuts_table(&fit.cuts), Prominence::Summary);
        if let Some(speed) = fit.cutting_speed {
            heaviest_cut(fit, speed, record);
        }
    });
    if turning.fits.values().any(|fit| fit.edge_angle.is_none()) {
        record.warn(
            WarningKind::Assumption,
            format!("the edge angle was taken as {}", words::amount(USUAL_EDGE_ANGLE.degrees(), "deg")),
            "kc1.1 depends on it; mc, and the forces and power at the same angle, do not",
            "give --edge-angle",
        );
    }
    if turning.fits.values().any(|fit| fit.cutting_speed.is_none()) {
        let remedy = "give --cutting-speed, or --speed and --diameter";
        record.warn(WarningKind::NotComputed, "the power is left out", "it needs the cutting speed", remedy);
    }
    record.method(
        "Least squares of ln kc on ln h, where kc = Fc/(f·ap) and h = f·sin κ (Kienzle, 1952). Intervals use Student's t and \
         assume equal relative scatter. kc1.1 is the line's height at h = 1 mm, usually beyond the tests; the law itself \
         holds over the tested feeds. The power is that at the tool, Fc·v, without the machine's losses.",
    );
}

fn law(fit: &TurningFit, record: &mut Record) {
    let law = &fit.law;
    let (least, greatest) = law.tested_feeds();
    record.finding(format!(
        "kc1.1 is {} and mc is {}, for feeds from {} to {greatest}.",
        words::estimate(law.unit_force(), "N/mm²"),
        words::estimate(law.exponent(), ""),
        words::number(least.mm()),
    ));
    record.equation(equation(law));
    record.headline("kc11", "N/mm²", law.unit_force());
    record.headline("mc", "", law.exponent());
    record.quantity("r_squared", "", law.r_squared());
    record.quantity("cuts", "", fit.cuts.len());
    record.quantity("feed.least", "mm", least.mm());
    record.quantity("feed.greatest", "mm", greatest.mm());
    warn_of_two_cuts(fit.cuts.len(), record);
    if !fit.is_exponent_plausible() {
        record.warn(
            WarningKind::PoorFit,
            format!("mc is {}, and metals mostly give 0.1 to 0.4", words::number(law.exponent().value)),
            "the column may hold the feed force or the passive force, or a zero offset",
            "check --force and the dynamometer's zero",
        );
    }
}

fn equation(law: &Kienzle) -> Equation {
    let thickness = Math::variable("h").pow(1.0 - law.exponent().value);
    let factors = [Math::Number(law.unit_force().value), Math::variable("b"), thickness];
    let label = "Cutting force in N, with the chip's width b and thickness h in mm";
    Equation::new(label, Math::variable("F").subscript("c"), Math::product(factors))
}

fn cuts_table(cuts: &[FittedCut]) -> Table {
    let columns = ["f [mm]", "ap [mm]", "Fc [N]", "fitted Fc [N]", "power [kW]", "lower [kW]", "upper [kW]"];
    let mut table = Table::new("cuts", "The cuts and the law", columns);
    for cut in cuts {
        let measured = cut.measured;
        let fitted = cut.force.map(|force| force.value);
        let power = cut.power.map(|power| power.value);
        let [lower, upper] = interval_cells(cut.power);
        table.push(row![measured.feed.mm(), measured.depth.mm(), measured.force, fitted, power, lower, upper]);
    }
    table
}

fn heaviest_cut(fit: &TurningFit, speed: CuttingSpeed, record: &mut Record) {
    let Some((cut, power)) = fit.heaviest() else { return };
    record.finding(format!(
        "At {speed}, the heaviest cut (feed {}, depth {}) needs {} at the tool.",
        cut.feed,
        cut.depth,
        words::estimate(power, "kW"),
    ));
    record.quantity("power", "kW", power);
}

fn figure(fit: &TurningFit, level: &str) -> Figure {
    // Over its depth, the force of every cut belongs on one curve.
    let over_depth =
        |FittedCut { measured, .. }: &FittedCut| (measured.feed.mm(), measured.force / measured.depth.mm());
    let force_axis = Axis::linear("Cutting force over depth [N/mm]").including(0.0);
    let force = Panel::new(Axis::linear("Feed [mm/rev]"), force_axis)
        .layers(band_and_line(&fit.force_curve))
        .layer(Layer::points(fit.cuts.iter().map(over_depth)));

    let over_area = |cut: &FittedCut| (cut.chip_thickness.mm(), cut.measured.specific_force());
    let specific = Panel::new(Axis::log("Chip thickness h [mm]"), Axis::log("Specific force kc [N/mm²]"))
        .layers(band_and_line(&fit.specific_curve))
        .layer(Layer::points(fit.cuts.iter().map(over_area)));

    let caption = format!(
        "The measured cuts and Kienzle's law, with its {level} band. On logarithmic scales the specific force is a line of \
         slope −mc that reaches kc1.1 at h = 1 mm."
    );
    Figure::new("kienzle", caption).columns(2).panel(force).panel(specific)
}
