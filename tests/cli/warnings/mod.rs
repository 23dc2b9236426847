//! Every kind of warning: an input that raises it, what it says, and a twin that does not raise it.

mod case;
mod chatter;
mod experiments;
mod forces;
pub(crate) mod hammer;
mod life;
mod reading;

use std::collections::BTreeSet;
use std::path::Path;

use crate::support::files_under;

#[test]
fn each_doubt_about_a_file_is_raised() {
    case::check(&reading::cases());
}

#[test]
fn each_doubt_about_an_experiment_is_raised() {
    case::check(&experiments::cases());
}

#[test]
fn each_doubt_about_tool_life_is_raised() {
    case::check(&life::cases());
}

#[test]
fn each_doubt_about_forces_is_raised() {
    case::check(&forces::cases());
}

#[test]
fn each_doubt_about_chatter_is_raised() {
    case::check(&chatter::cases());
}

#[test]
fn every_kind_of_warning_has_a_case() {
    let mut declared = variants("analysis", "WarningKind");
    // This variant only wraps the kinds of caution.
    assert!(declared.remove("reading"));
    declared.extend(variants("io", "CautionKind"));

    let cases = [reading::cases(), experiments::cases(), life::cases(), forces::cases(), chatter::cases()];
    let raised: BTreeSet<String> = cases.iter().flatten().map(|case| case.kind.to_owned()).collect();
    let unmatched: Vec<&String> = declared.symmetric_difference(&raised).collect();
    assert!(unmatched.is_empty(), "these kinds have no case, or no longer exist: {unmatched:?}");
}

/// The variants of an enum as JSON spells them. A `match` could not list them, since the enums are non-exhaustive.
fn variants(package: &str, name: &str) -> BTreeSet<String> {
    let sources = files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("crates").join(package).join("src"));
    let code = String::from_utf8(sources.into_values().flatten().collect()).expect("UTF-8");
    let (_, rest) = code.split_once(&format!("pub enum {name} {{")).expect("the enum's declaration");
    let (body, _) = rest.split_once("\n}").expect("the enum's end");
    body.lines().map(str::trim).filter(|line| line.starts_with(char::is_uppercase)).map(kebab_case).collect()
}

/// From `RowsLeftOut,` to `rows-left-out`.
fn kebab_case(declaration: &str) -> String {
    let mut name = String::new();
    for letter in declaration.chars().take_while(char::is_ascii_alphanumeric) {
        if letter.is_uppercase() && !name.is_empty() {
            name.push('-');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
