//! Each kind keeps its three parts apart, and the page treats all kinds alike.

use super::source::{SourceFile, Token, starts_with};

/// A module that every kind has, as a file or a folder.
struct Part {
    name: &'static str,
    must_not_name: &'static [&'static str],
}

const PARTS: [Part; 3] = [
    Part { name: "options", must_not_name: &["cavaco_report", "Record"] },
    Part { name: "compute", must_not_name: &["cavaco_report", "Record"] },
    Part { name: "present", must_not_name: &["Context"] },
];

/// The modules of `study` that make the page and the other outputs.
const PAGE: [&str; 2] = ["results", "page"];

/// The names of the kinds' commands, from the files of the crate `kinds`.
pub(super) fn names(files: &[SourceFile]) -> Vec<String> {
    let mut names = Vec::new();
    for file in files {
        let mut tails = (0..file.tokens.len()).map(|start| &file.tokens[start..]);
        let definition = tails.find(|tail| starts_with(tail, "const NAME"));
        if let Some(name) = definition.and_then(|tail| tail.iter().find_map(Token::string)) {
            names.push(name.to_owned());
        }
    }
    names
}

/// `files` are those of the crate `kinds`. The rules on words hold for code that kinds share, too.
pub(super) fn parts_out_of_place(files: &[SourceFile]) -> Vec<String> {
    let mut breaches = Vec::new();
    for file in files {
        let is_kind = !file.lines_with("const ENTRY").is_empty();
        for part in PARTS {
            let is_its_part = |other: &SourceFile| {
                other.module.strip_prefix(file.module.as_slice()).is_some_and(|rest| rest == [part.name])
            };
            if is_kind && !files.iter().any(is_its_part) {
                breaches.push(format!("{} is a kind without a module `{}`", file.name, part.name));
            }
            if file.is_part_of(part.name) {
                for word in part.must_not_name {
                    let rule = format!("is part of `{}`, which must not name {word}", part.name);
                    breaches.extend(file.breaches(file.lines_with(word), &rule));
                }
            }
        }
    }
    breaches
}

/// `files` are those of the crate `study`.
pub(super) fn named_by_the_page(files: &[SourceFile], kinds: &[String]) -> Vec<String> {
    // A quantity's name starts with its kind's, unless the user gives another id.
    let is_kind = |text: &str| kinds.iter().any(|kind| text.split('.').next() == Some(kind));
    let names_a_kind = |token: &&Token| token.text == "cavaco_kinds" || token.string().is_some_and(is_kind);
    let mut breaches = Vec::new();
    for file in files.iter().filter(|file| PAGE.iter().any(|module| file.is_part_of(module))) {
        let lines = file.tokens.iter().filter(names_a_kind).map(|token| token.line);
        breaches.extend(file.breaches(lines.collect(), "must not name a kind; let the outcome say what it needs"));
    }
    breaches
}

#[cfg(test)]
mod tests {
    use super::*;

    const KIND: &str = r#"
        pub(crate) const ENTRY: Entry = Entry::of::<Taylor>();
        impl Kind for Taylor { const NAME: &'static str = "taylor"; }
    "#;

    #[test]
    fn a_missing_part_is_caught() {
        let files = [
            SourceFile::sample("life/taylor/mod.rs", KIND),
            SourceFile::sample("life/taylor/options.rs", ""),
            SourceFile::sample("life/taylor/compute/mod.rs", ""),
            SourceFile::sample("life/drift/present.rs", ""),
        ];
        assert_eq!(parts_out_of_place(&files), ["life/taylor/mod.rs is a kind without a module `present`"]);
    }

    #[test]
    fn a_part_that_does_the_job_of_another_is_caught() {
        let code = "use cavaco_report::Table;\nuse cavaco_analysis::Record;\nuse cavaco_analysis::Context;";
        let files = ["a/options.rs", "a/compute/fit.rs", "a/present.rs"].map(|path| SourceFile::sample(path, code));
        let expected = [
            "a/options.rs:1 is part of `options`, which must not name cavaco_report",
            "a/options.rs:2 is part of `options`, which must not name Record",
            "a/compute/fit.rs:1 is part of `compute`, which must not name cavaco_report",
            "a/compute/fit.rs:2 is part of `compute`, which must not name Record",
            "a/present.rs:3 is part of `present`, which must not name Context",
        ];
        assert_eq!(parts_out_of_place(&files), expected);
    }

    #[test]
    fn a_page_that_names_a_kind_is_caught() {
        let kinds = names(&[SourceFile::sample("life/taylor/mod.rs", KIND)]);
        let caught = |path: &str, code: &str| named_by_the_page(&[SourceFile::sample(path, code)], &kinds).len();
        assert_eq!(caught("results/page.rs", r#"fn f() -> bool { kind == "taylor" }"#), 1);
        assert_eq!(caught("results/page.rs", r#"const EXPONENT: &str = "taylor.n";"#), 1);
        assert_eq!(caught("results/page.rs", "use cavaco_kinds::KINDS;"), 1);
        assert_eq!(caught("scaffold/guess.rs", r#"const GUESS: &str = "taylor";"#), 0);
    }
}
