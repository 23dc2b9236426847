//! The laws of each group in sentences, tables and figures.

mod doubts;
mod figures;
mod overall;
mod rivals;
mod steps;
mod tables;

use cavaco_analysis::{Groups, Record, words};

use super::compute::{Doubt, LifeTests};
use super::options::Taylor;

pub(super) fn present(options: &Taylor, groups: &Groups<LifeTests>, record: &mut Record) {
    record.each_group(groups, describe);
    let all: Vec<&LifeTests> = groups.values().collect();
    // The equations would mislead for an average of several cuts, and crowd the page for several groups.
    if let [only] = all[..]
        && let Some(fitted) = only.fitted()
        && !only.doubts.iter().any(|doubt| matches!(doubt, Doubt::CutIgnored(_)))
    {
        overall::equations(record, fitted.fit.law());
    }
    if let Some(figure) = figures::life(groups, &record.level()) {
        record.figure(figure);
    }
    tables::show(options, groups, record);
    doubts::warn(groups, record);
    record.method(if options.means_only {
        format!("Arithmetic means of the edges at each speed, for {}.", words::count(all.len(), "group"))
    } else {
        "ln T is regressed on ln v over every edge: by least squares, or by lognormal maximum likelihood if an edge is \
         censored. Intervals use Student's t, and Fieller's method for C and v15. Each interval between two speeds uses \
         their mean lives, as in Vilella's thesis. A law holds only over the tested speeds."
            .to_owned()
    });
}

fn describe(record: &mut Record, tests: &LifeTests) {
    let mut law = None;
    if let Some(overall) = &tests.overall {
        overall::quantities(record, overall);
        law = overall::sentence(overall);
    }
    if let Some((comparison, fitted)) = tests.rivals.as_ref().zip(tests.fitted()) {
        rivals::present(record, comparison, fitted.fit.edges());
        if let Some(misfit) = tests.misfit {
            rivals::warn_of_misfit(record, misfit);
        }
        // Where the cut varies, the ranking says more than the law of speed alone.
        law = rivals::sentence(comparison).or(law);
    }
    record.remarks("the law", "this cut", &tests.pooled);
    for level in &tests.levels {
        steps::level_quantities(record, level);
    }
    for step in &tests.steps {
        steps::step_quantities(record, step);
    }
    let sentences: Vec<String> = [law, tests.advice.and_then(steps::advice)].into_iter().flatten().collect();
    if !sentences.is_empty() {
        record.finding(sentences.join(" "));
    }
}
