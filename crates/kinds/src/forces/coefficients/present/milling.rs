//! The six coefficients of milling.

use cavaco_analysis::outcome::interval_cells;
use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_forces::identify::{Identification, Implausible};
use cavaco_report::{Equation, Math, Table, row};
use cavaco_units::significant;

use super::line::warn_of_two_cuts;
use super::{figures, overlay, traces};
use crate::forces::coefficients::axes::FORCES;
use crate::forces::coefficients::compute::milling::{AxesDoubt, Milling, MillingFit};

struct Coefficient {
    symbol: &'static str,
    meaning: &'static str,
    unit: &'static str,
}

/// In the order of [`Identification::estimates`].
const COEFFICIENTS: [Coefficient; 6] = [
    Coefficient { symbol: "Ktc", meaning: "tangential, cutting", unit: "N/mm²" },
    Coefficient { symbol: "Krc", meaning: "radial, cutting", unit: "N/mm²" },
    Coefficient { symbol: "Kac", meaning: "axial, cutting", unit: "N/mm²" },
    Coefficient { symbol: "Kte", meaning: "tangential, edge", unit: "N/mm" },
    Coefficient { symbol: "Kre", meaning: "radial, edge", unit: "N/mm" },
    Coefficient { symbol: "Kae", meaning: "axial, edge", unit: "N/mm" },
];

pub(crate) fn milling(milling: &Milling, record: &mut Record) {
    record.each_group(&milling.fits, |record, fit| {
        record.finding(finding(fit));
        equations(&fit.identification, record);
        coefficients(&fit.identification, record);
        means(fit, record);
        straightness(fit, record);
        warn_of_two_cuts(fit.means.len(), record);
        if let Some(doubt) = &fit.axes_doubt {
            warn_of_axes(doubt, &fit.identification, record);
        }
        record.figure(figures::means(fit, &record.level()));
        if let Some(recorded) = &fit.traces {
            traces::traces(recorded, milling.conditions.speed, record);
            match &fit.overlays {
                Some(overlays) => overlay::overlays(overlays, record),
                None => overlay::warn_of_unknown_cutter(record),
            }
        }
    });
    if let Some(name) = &milling.converted_feeds {
        let teeth = milling.conditions.teeth;
        record
            .finding(format!("The feeds in `{name}` are for each revolution, and were divided by the {teeth} teeth."));
    }
    record.method(
        "The mean force over a revolution is a straight line in the feed per tooth, whatever the helix. Its slope gives the \
         cutting coefficients and its intercept the edge coefficients (Budak, Altintas and Armarego, 1996). Each interval \
         uses Student's t on the scatter between cuts, which may differ between the axes. x is the feed direction. The \
         coefficients hold for this tool, material and speed, over the tested feeds.",
    );
}

fn finding(fit: &MillingFit) -> String {
    if !fit.is_usable() {
        return "These coefficients cannot be used: Ktc is not above zero, which no real cut gives.".to_owned();
    }
    let [ktc, krc, ..] = fit.identification.estimates();
    format!(
        "Ktc is {} and Krc is {}, from {} at {} to {} per tooth.",
        words::estimate(ktc, "N/mm²"),
        words::estimate(krc, "N/mm²"),
        words::count(fit.means.len(), "cut"),
        words::number(fit.least_feed.mm()),
        words::amount(fit.greatest_feed.mm(), "mm"),
    )
}

fn equations(identification: &Identification, record: &mut Record) {
    let equation = |direction: &str, subscript: &str, cutting: f64, edge: f64| {
        let label = format!("{direction} force on 1 mm of depth, in N, with the chip thickness h in mm");
        let terms = [(cutting, vec![Math::variable("h")]), (edge, Vec::new())];
        Equation::sum(label, Math::variable("F").subscript(subscript), terms)
    };
    let [ktc, krc, kac, kte, kre, kae] = identification.coefficients().to_array();
    record.equation(equation("Tangential", "t", ktc, kte));
    record.equation(equation("Radial", "r", krc, kre));
    record.equation(equation("Axial", "a", kac, kae));
}

fn coefficients(identification: &Identification, record: &mut Record) {
    let columns = ["coefficient", "meaning", "value", "standard error", "lower", "upper", "unit"];
    let mut table = Table::new("coefficients", format!("Coefficients, with {} intervals", record.level()), columns);
    for (Coefficient { symbol, meaning, unit }, estimate) in COEFFICIENTS.into_iter().zip(identification.estimates()) {
        let [lower, upper] = interval_cells(estimate);
        table.push(row![symbol, meaning, estimate.value, estimate.standard_error, lower, upper, unit]);
        record.quantity(symbol.to_lowercase(), unit, estimate);
    }
    record.show(table, Prominence::Summary);
}

fn means(fit: &MillingFit, record: &mut Record) {
    let rows = fit.means.iter().map(|&(feed, [fx, fy, fz])| row![feed.mm(), fx, fy, fz]);
    let table = Table::new("means", "Mean forces in the model's axes", ["fz [mm]", "Fx [N]", "Fy [N]", "Fz [N]"]);
    record.show(table.with_rows(rows), Prominence::Page);
    record.quantity("cuts", "", fit.means.len());
    record.quantity("feed.least", "mm", fit.least_feed.mm());
    record.quantity("feed.greatest", "mm", fit.greatest_feed.mm());
}

fn straightness(fit: &MillingFit, record: &mut Record) {
    let mut poor = Vec::new();
    for (force, line) in FORCES.into_iter().zip(&fit.lines) {
        record.quantity(format!("r_squared.{}", force.to_lowercase()), "", line.r_squared);
        if let Some(r_squared) = line.poor_r_squared() {
            poor.push(format!("{force} (R² {})", significant(r_squared, 2)));
        }
    }
    if !poor.is_empty() {
        record.warn(
            WarningKind::PoorFit,
            format!("a straight line in the feed explains little of the mean {}", words::list(poor)),
            "the force bends or scatters, or hardly changes with feed in this engagement",
            "look at the figure of the means, and heed the intervals",
        );
    }
}

fn warn_of_axes(doubt: &AxesDoubt, identification: &Identification, record: &mut Record) {
    let [ktc, krc, kac, ..] = identification.coefficients().to_array().map(|value| words::amount(value, "N/mm²"));
    let symptom = match doubt.reason {
        Implausible::NegativeTangential => format!("Ktc is {ktc}, and must be positive"),
        Implausible::NegativeRadial => format!("Krc is negative, {krc}"),
        Implausible::NegativeAxial => format!("Kac is negative, {kac}"),
        _ => format!("Krc, {krc}, is above Ktc, which is rare with a sharp tool"),
    };
    let cause = match doubt.reason {
        Implausible::NegativeAxial => "z is reversed, unless the helix is left-handed",
        _ => "the dynamometer's axes are probably not the model's, in which x is the feed direction",
    };
    if let Some((likeliest, _)) = doubt.alternatives.first() {
        record.verdict("suggested_axes", likeliest.as_typed());
    }
    record.warn(WarningKind::AxesMismatch, symptom, cause, axes_remedy(doubt));
}

fn axes_remedy(doubt: &AxesDoubt) -> String {
    if doubt.alternatives.is_empty() {
        return "no swap or reversal of the axes mends it: check the entry and exit angles, and the feeds".to_owned();
    }
    let choices = doubt.alternatives.iter().map(|(axes, coefficients)| {
        let [ktc, krc, ..] = coefficients.to_array().map(words::number);
        format!("--axes {} (Ktc {ktc}, Krc {krc} N/mm²)", axes.as_typed())
    });
    format!("if it matches the set-up, use {}", choices.collect::<Vec<_>>().join(" or "))
}
