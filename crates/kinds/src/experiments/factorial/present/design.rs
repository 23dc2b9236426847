//! The design that the runs form.

use cavaco_analysis::{Record, WarningKind, words};
use cavaco_regression::factorial::{Design, Layout};

use super::levels;
use crate::experiments::factorial::compute::experiment::FittedDesign;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const ROMAN: [&str; 8] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

pub(super) fn describe(record: &mut Record, fitted: &FittedDesign) {
    let design = fitted.fit.design();
    let factors = fitted.fit.factors();
    let name = name(design, factors.len());
    record.finding(format!("The {} runs form a {name}, {}.", fitted.fit.runs().len(), traits(design)));
    record.verdict("design", name);
    record.quantity("resolution", "", design.resolution);

    let mut spans = Vec::new();
    for (position, factor) in factors.iter().enumerate() {
        spans.push(format!("{} from {}", factor.name, levels::low_to_high(fitted, position)));
        if let Some(centre) = factor.rounded_centre() {
            let centre = words::amount(centre, fitted.field(position).unit());
            record.warn(
                WarningKind::Unbalanced,
                format!("the centre points of {} are at {centre}, not midway", factor.name),
                "they were taken to be midway, which is right if only the typed value was rounded",
                "if they were run at that value, fit the model with `regress`",
            );
        }
    }
    record.paragraph(format!("The levels coded −1 and +1: {}.", spans.join("; ")));
}

/// `run twice, with 4 centre points, in 2 blocks`.
fn traits(design: &Design) -> String {
    let mut traits = vec![match (design.fewest_replicates, design.most_replicates) {
        (1, 1) => "not replicated".to_owned(),
        (2, 2) => "run twice".to_owned(),
        (fewest, most) if fewest == most => format!("run {most} times"),
        (fewest, most) => format!("unbalanced, with {fewest} to {most} runs a corner"),
    }];
    if design.centre_points > 0 {
        traits.push(format!("with {}", words::count(design.centre_points, "centre point")));
    }
    if !design.blocks.is_empty() {
        traits.push(format!("in {} blocks", design.blocks.len()));
    }
    traits.join(", ")
}

fn name(design: &Design, factors: usize) -> String {
    let regular = match design.resolution {
        None => format!("full 2{} factorial", raised(factors)),
        Some(resolution) => {
            let halvings = raised(design.generators.len());
            format!("2{}⁻{halvings} fraction of resolution {}", raised(factors), roman(resolution))
        }
    };
    match design.layout {
        Layout::Full | Layout::Fractional => regular,
        Layout::Incomplete { missing_corners } => format!("{regular} less {}", words::count(missing_corners, "corner")),
        Layout::OrthogonalArray => format!("two-level orthogonal array of {factors} factors"),
        _ => format!("non-orthogonal two-level design of {factors} factors"),
    }
}

fn raised(number: usize) -> String {
    number.to_string().bytes().map(|digit| SUPERSCRIPTS[usize::from(digit - b'0')]).collect()
}

fn roman(number: usize) -> String {
    ROMAN.get(number - 1).map_or_else(|| number.to_string(), ToString::to_string)
}
