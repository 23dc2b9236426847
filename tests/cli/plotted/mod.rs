//! What the figures plot: their data, held against the files, closed forms and published values.

mod advice;
mod close;
mod coefficients;
mod cutting_tests;
mod designs;
mod detection;
mod dynamics;
mod economics;
mod factorial;
mod forces;
mod life_laws;
mod milling_lobes;
mod plot;
mod regression;
mod reliability;
mod sheet;
mod statistics;
mod tap_tests;
mod turning_lobes;
mod wear;
mod window;

use std::collections::BTreeSet;
use std::path::Path;

use crate::support::files_under;
use plot::{Report, STUDIES};

/// Whether a test of this folder names the figure, in full and in quotes.
fn is_tested(name: &str) -> bool {
    let sources = files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/plotted"));
    sources.values().any(|source| String::from_utf8_lossy(source).contains(&format!("\"{name}\"")))
}

#[test]
fn every_figure_of_the_bundled_studies_has_a_test() {
    let files = files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("data"));
    let studies: Vec<&str> = files.keys().filter_map(|path| path.strip_suffix("/study.toml")).collect();
    assert_eq!(studies, STUDIES);

    let mut untested = Vec::new();
    for study in STUDIES {
        let names = Report::bundled(study).figure_ids().map(|id| format!("{study}/{id}"));
        untested.extend(names.filter(|name| !is_tested(name)));
    }
    assert!(untested.is_empty(), "no test looks at {untested:?}");
}

/// The test of a small input gives its analysis the name of the kind, so that its figures are `kind.figure`.
#[test]
fn every_figure_that_a_kind_offers_is_bundled_or_has_a_test_of_its_own() {
    let mut bundled = BTreeSet::new();
    for report in STUDIES.map(Report::bundled) {
        for id in report.figure_ids() {
            let mut parts = id.split('.');
            let kind = report.kind_of(parts.next().expect("the analysis"));
            bundled.insert(format!("{kind}.{}", parts.next().expect("the figure")));
        }
    }
    let mut offered = BTreeSet::new();
    for command in cavaco_study::commands() {
        let help = command.get_after_help().expect("an example").to_string();
        let listed = help.lines().filter_map(|line| line.strip_prefix("Figures: ")).flat_map(|line| line.split(", "));
        offered.extend(listed.map(|figure| format!("{}.{figure}", command.get_name())));
    }
    assert!(bundled.is_subset(&offered), "not in the help: {:?}", bundled.difference(&offered));
    let untested: Vec<&String> = offered.difference(&bundled).filter(|name| !is_tested(name)).collect();
    assert!(untested.is_empty(), "no test looks at {untested:?}");
}
