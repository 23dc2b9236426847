//! The design that the runs form, and what it cannot tell apart.

use cavaco_regression::factorial::{Alias, Design, Layout, Level};
use cavaco_report::{Table, row};

use super::Analysed;
use cavaco_analysis::Unsplit;
use cavaco_analysis::outcome::Prominence;
use cavaco_analysis::{WarningKind, words};

pub(super) fn describe(context: &mut Unsplit, analysed: &Analysed) {
    let (design, factors) = (analysed.fit.design(), analysed.fit.factors());
    let name = name(design, factors.len());
    let mut traits = vec![match (design.fewest_replicates, design.most_replicates) {
        (1, 1) => "not replicated".to_owned(),
        (2, 2) => "run twice".to_owned(),
        (fewest, most) if fewest == most => format!("run {most} times"),
        (fewest, most) => format!("unbalanced, with {fewest} to {most} runs a corner"),
    }];
    traits.extend(
        (design.centre_points > 0).then(|| format!("with {}", words::count(design.centre_points, "centre point"))),
    );
    traits.extend((!design.blocks.is_empty()).then(|| format!("in {} blocks", design.blocks.len())));
    context.finding(format!("The {} runs form a {name}, {}.", analysed.fit.runs().len(), traits.join(", ")));
    context.verdict("design", name);
    context.quantity("resolution", "", design.resolution);
    let levels = factors.iter().enumerate().map(|(position, factor)| {
        format!(
            "{} from {} to {}",
            factor.name,
            analysed.level(position, Level::Low),
            analysed.level_with_unit(position, Level::High)
        )
    });
    context.paragraph(format!("The levels coded −1 and +1: {}.", levels.collect::<Vec<_>>().join("; ")));
    for (position, factor) in factors.iter().enumerate() {
        if let Some(centre) = factor.rounded_centre() {
            context.warn(
                WarningKind::Unbalanced,
                format!(
                    "the centre points of {} are at {}, not midway",
                    factor.name,
                    words::amount(centre, analysed.field(position).unit())
                ),
                "they were taken to be midway, which is right if only the typed value was rounded",
                "if they were run at that value, fit the model with `regress`",
            );
        }
    }
}

fn name(design: &Design, factors: usize) -> String {
    let raised = |number: usize| -> String {
        number.to_string().bytes().filter_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'))).collect()
    };
    let regular = match design.resolution {
        None => format!("full 2{} factorial", raised(factors)),
        Some(resolution) => {
            let roman = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"].get(resolution - 1).map(ToString::to_string);
            let resolution = roman.unwrap_or_else(|| resolution.to_string());
            format!("2{}⁻{} fraction of resolution {resolution}", raised(factors), raised(design.generators.len()))
        }
    };
    match design.layout {
        Layout::Full | Layout::Fractional => regular,
        Layout::Incomplete { missing_corners } => format!("{regular} less {}", words::count(missing_corners, "corner")),
        Layout::OrthogonalArray => format!("two-level orthogonal array of {factors} factors"),
        _ => format!("non-orthogonal two-level design of {factors} factors"),
    }
}

fn chain(aliases: &[Alias]) -> String {
    aliases.iter().map(Alias::to_string).collect::<Vec<_>>().join(", ")
}

pub(super) fn report_aliases(context: &mut Unsplit, analysed: &Analysed) {
    let (fit, design) = (analysed.fit, analysed.fit.design());
    if !design.generators.is_empty() {
        let generators: Vec<String> = design.generators.iter().map(ToString::to_string).collect();
        let relation = format!("I = {}", chain(&design.defining_relation).replace(", ", " = "));
        let rest = if design.lists_whole_defining_relation() { "" } else { " and their products" };
        context.finding(format!(
            "It sets {}, so each effect is estimated together with its aliases.",
            words::list(generators)
        ));
        context.paragraph(format!("Defining relation: {relation}{rest}."));
        context.verdict("defining_relation", relation);
    }
    let tangled =
        fit.effects().iter().filter(|effect| !effect.aliases.is_empty() || !effect.partial_aliases.is_empty());
    let rows = tangled.map(|effect| row![&*effect.term, chain(&effect.aliases), chain(&effect.partial_aliases)]);
    let title = format!("Alias structure, up to interactions of {} factors", design.alias_order);
    let table = Table::new("aliases", title, ["effect", "aliased with", "partly aliased with"]).with_rows(rows);
    if table.rows().is_empty() {
        context.paragraph("No estimated effect is aliased with another.");
    }
    context.show(
        table.with_note("Each estimate is the sum of the effect and these, with their signs and weights."),
        Prominence::Summary,
    );

    let mut warn = |terms: String, symptom: &str, cause: &str, remedy: &str| {
        if !terms.is_empty() {
            context.warn(WarningKind::Aliased, format!("{terms} {symptom}"), cause, remedy);
        }
    };
    let main_effects = fit.effects().iter().filter(|effect| effect.factors.len() == 1);
    let is_low_order = |alias: &Alias| alias.order <= 2;
    let blurred = main_effects.filter(|effect| effect.aliases.iter().chain(&effect.partial_aliases).any(is_low_order));
    warn(
        words::list(blurred.map(|effect| &effect.term)),
        "cannot be told from other main effects or two-factor interactions",
        "the design has too few runs to separate them; the alias table lists which",
        "add the mirror image of the runs (a fold-over) before trusting a doubtful effect",
    );
    warn(
        words::list(fit.confounded_with_blocks().iter().map(|lost| &lost.term)),
        "cannot be estimated: confounded with the blocks",
        "the effect is constant within each block",
        "if it matters, add a replicate that is blocked another way",
    );
    warn(
        words::list(fit.inseparable().iter().map(|lost| &lost.term)),
        "cannot be estimated from these runs",
        "corners are missing, so the other estimates assume that it is zero",
        "run the missing corners",
    );
}
