//! What a design cannot tell apart.

use cavaco_analysis::{Prominence, Record, WarningKind, words};
use cavaco_regression::factorial::{Alias, Design, FactorialFit};
use cavaco_report::{Table, row};

/// `blurred` are the main effects with aliases of low order.
pub(super) fn report(record: &mut Record, fit: &FactorialFit, blurred: &[String]) {
    if !fit.design().generators.is_empty() {
        describe_fraction(record, fit.design());
    }
    tabulate(record, fit);

    let mut warn = |terms: String, symptom: &str, cause: &str, remedy: &str| {
        if !terms.is_empty() {
            record.warn(WarningKind::Aliased, format!("{terms} {symptom}"), cause, remedy);
        }
    };
    warn(
        words::list(blurred),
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

fn chain(aliases: &[Alias]) -> String {
    aliases.iter().map(Alias::to_string).collect::<Vec<_>>().join(", ")
}

fn describe_fraction(record: &mut Record, design: &Design) {
    let generators = words::list(&design.generators);
    record.finding(format!("It sets {generators}, so each effect is estimated together with its aliases."));
    let relation = format!("I = {}", chain(&design.defining_relation).replace(", ", " = "));
    let rest = if design.lists_whole_defining_relation() { "" } else { " and their products" };
    record.paragraph(format!("Defining relation: {relation}{rest}."));
    record.verdict("defining_relation", relation);
}

fn tabulate(record: &mut Record, fit: &FactorialFit) {
    let title = format!("Alias structure, up to interactions of {} factors", fit.design().alias_order);
    let mut table = Table::new("aliases", title, ["effect", "aliased with", "partly aliased with"])
        .with_note("Each estimate is the sum of the effect and these, with their signs and weights.");
    for effect in fit.effects() {
        if !effect.aliases.is_empty() || !effect.partial_aliases.is_empty() {
            table.push(row![effect.term.as_str(), chain(&effect.aliases), chain(&effect.partial_aliases)]);
        }
    }
    if table.rows().is_empty() {
        record.paragraph("No estimated effect is aliased with another.");
    }
    record.show(table, Prominence::Summary);
}
