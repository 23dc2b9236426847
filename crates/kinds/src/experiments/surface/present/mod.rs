//! The report of a response surface.

mod contours;
mod ridge;
mod shape;

use cavaco_analysis::{Groups, Record, words};
use cavaco_regression::Coding;
use cavaco_regression::surface::Design;
use cavaco_report::Math;
use cavaco_units::significant;

use super::compute::Analysed;
use crate::experiments::linear::present as linear;

pub(super) fn present(groups: &Groups<Analysed>, record: &mut Record) {
    record.each_group(groups, report);
    record.method(
        "Least squares in coded units, with the canonical analysis of Box and Wilson (1951). An axis counts as flat if \
         the interval of its eigenvalue includes zero (Bisgaard and Ankenman, 1996). The ridge path follows Draper \
         (1963). The equations and the saved model average over any blocks, and hold in the tested region only.",
    );
}

fn report(record: &mut Record, analysed: &Analysed) {
    let Analysed { data, surface, adequacy, residuals, .. } = analysed;
    let fitted = analysed.fitted();
    linear::describe_readings(record, data);
    describe_design(record, analysed);
    describe_codings(record, analysed);
    if analysed.is_reduced {
        linear::report_reduction(record, fitted, surface.steps());
    }
    linear::show_coded_equation(record, fitted, "In coded units", &surface.model().equation());
    if let Some(terms) = surface.model().natural_equation() {
        linear::show_natural_equation(record, fitted, &terms, |name| Math::variable(name));
    }
    contours::draw(record, analysed);
    ridge::draw(record, analysed);
    linear::draw_diagnostics(record, fitted, residuals);

    // Coded factors have no unit, so every coefficient has the response's.
    let unit = analysed.response().unit();
    let coefficients = analysed.coefficients.iter().map(|coefficient| (coefficient, unit.to_owned()));
    linear::report_coefficients(record, "Coded coefficients", coefficients);
    linear::report_summary(record, fitted, adequacy);
    linear::report_anova(record, fitted, adequacy);
    shape::report(record, analysed);
    ridge::report(record, analysed);
    linear::warn_if_saturated(record, adequacy);
    linear::report_diagnostics(record, fitted, residuals);
}

fn describe_design(record: &mut Record, analysed: &Analysed) {
    let mut detail = String::new();
    let name = match analysed.surface.design() {
        Design::CentralComposite { nearest, farthest } => {
            record.quantity("alpha", "", farthest);
            detail = axial_clause(nearest, farthest);
            "central composite"
        }
        Design::BoxBehnken => "Box–Behnken",
        Design::ThreeLevelFactorial => "three-level factorial",
        _ => "general second-order",
    };
    record.verdict("design", name);
    record.finding(format!("The {} runs form a {name} design{detail}.", analysed.data.rows.len()));
}

fn axial_clause(nearest: f64, farthest: f64) -> String {
    let near = significant(nearest, 3);
    let far = significant(farthest, 3);
    let distance = if near == far { far } else { format!("{near} to {far}") };
    let faces = if distance == "1" { " (face-centred)" } else { "" };
    format!(", with axial points at α = {distance}{faces}")
}

fn describe_codings(record: &mut Record, analysed: &Analysed) {
    let mut levels = Vec::new();
    for (field, &Coding { centre, half_range }) in analysed.data.fields[1..].iter().zip(analysed.surface.codings()) {
        let name = field.name();
        record.quantity(format!("coding.{name}.centre"), field.unit(), centre);
        record.quantity(format!("coding.{name}.half_range"), field.unit(), half_range);
        let low = words::number(centre - half_range);
        let high = words::amount(centre + half_range, field.unit());
        levels.push(format!("{name} from {low} to {high}"));
    }
    record.paragraph(format!("The levels coded −1 and +1: {}.", levels.join("; ")));
}
