//! What code must not do: touch files or the terminal in the wrong crate, or hide a value's type.

use super::source::SourceFile;

/// The crates that may open files or print. Any other, a new one too, may not.
pub(super) const ALLOWED_IN: [&str; 4] = ["io", "study", "cli", "xtask"];

/// Phrases that give away the use of a file or of the terminal.
const EFFECTS: [&str; 22] = [
    "fs ::",
    "std :: fs",
    "print !",
    "println !",
    "eprint !",
    "eprintln !",
    "dbg !",
    "stdin ( )",
    "stdout ( )",
    "stderr ( )",
    "io :: stdin",
    "io :: stdout",
    "io :: stderr",
    // A path reaches the disk by itself.
    ". exists ( )",
    ". is_file ( )",
    ". is_dir ( )",
    ". read_dir ( )",
    ". canonicalize ( )",
    ". metadata ( )",
    // So does what `cavaco_io` reads without being given a source.
    "Disk",
    "Table :: open",
    "cavaco_io :: read_text",
];

pub(super) fn files_and_printing(file: &SourceFile) -> Vec<String> {
    let lines = EFFECTS.iter().flat_map(|effect| file.lines_with(effect));
    file.breaches(lines.collect(), "must not open a file or print")
}

/// With `dyn Any`, the compiler cannot tell who takes what from whom.
pub(super) fn untyped_values(file: &SourceFile) -> Vec<String> {
    let lines = ["dyn Any", "+ Any", "any :: Any"].iter().flat_map(|phrase| file.lines_with(phrase));
    file.breaches(lines.collect(), "must not use `dyn Any`; give the value a type")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_and_printing_are_caught() {
        for code in [
            "use std::fs;",
            "use std::{fmt, fs::File};",
            "fn f() { fs::read(path); }",
            "fn f() { eprintln!(\"x\"); }",
            "fn f() { io::stdout().flush(); }",
            "fn f() -> bool { path.is_file() }",
            "fn f() { Table::read(&Disk, path, name, options); }",
            "fn f() { Table::open(path, name, options); }",
        ] {
            let file = SourceFile::sample("a.rs", &format!("\n{code}"));
            assert_eq!(files_and_printing(&file), ["a.rs:2 must not open a file or print"], "{code}");
        }
    }

    #[test]
    fn comments_strings_and_tests_are_not_code() {
        let code = r#"
            //! std::fs
            /// println!()
            fn f() { let refs = "dyn Any,
                std::fs"; } // dbg!()
            #[cfg(test)]
            mod tests { use std::fs; }
            use std::fs;
        "#;
        let file = SourceFile::sample("a.rs", code);
        assert_eq!(files_and_printing(&file), ["a.rs:8 must not open a file or print"]);
        assert!(untyped_values(&file).is_empty());
    }

    #[test]
    fn dyn_any_is_caught_however_it_is_spelt() {
        for code in ["type A = Box<dyn Any + Send>;", "type A = Box<dyn Send + Any>;", "use std::any::Any as Other;"] {
            assert_eq!(untyped_values(&SourceFile::sample("a.rs", code)).len(), 1, "{code}");
        }
    }
}
