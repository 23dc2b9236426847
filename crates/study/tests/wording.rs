//! Every message that names a flag reads well to someone who wrote keys.

use std::fs;
use std::path::{Path, PathBuf};

use cavaco_analysis::KeyWording;
use cavaco_study::{Inspection, Keys, Memory, Study, commands};
use clap::Command;

/// Stands for what a message fills in, which the source does not show.
const FILLED_IN: &str = "7";
/// Words that follow a flag in a message, and that no option should be given.
const PROSE: [&str; 12] = ["a", "and", "for", "if", "in", "is", "must", "needs", "or", "the", "to", "with"];

fn reworded(kind: &str, message: &str) -> String {
    let command = commands().into_iter().find(|command| command.get_name() == kind).expect("a kind");
    KeyWording::new(&command).text(message)
}

#[test]
fn a_flag_becomes_a_key_with_its_value() {
    for (kind, flags, keys) in [
        ("economics", "give it, as in --tool-change 2min", r#"give it, as in `tool-change = "2min"`"#),
        ("economics", "give --n and --c, or --from", "give `n` and `c`, or `from`"),
        ("advise", "or add --extrapolate.", "or add `extrapolate = true`."),
        ("advise", "use --limit with --bound mean", r#"use `limit` with `bound = "mean"`"#),
        ("advise", "set each with --fix NAME=VALUE", r#"set each with `fix = "NAME=VALUE"`"#),
        ("taylor", r#"pass --unit "T=min""#, r#"pass `unit = "T=min"`"#),
        ("taylor", r#"pass --missing "1/2" a\b""#, r#"pass `missing = "1/2\" a\\b"`"#),
        ("taylor", "pass --header-row 0; --life (minutes)", "pass `header-row = 0`; `life` (minutes)"),
        ("taylor", "--cutting-time `t c` is not a time", r#"`cutting-time = "t c"` is not a time"#),
        ("taylor", "as in --encoding windows-1251, or", r#"as in `encoding = "windows-1251"`, or"#),
        ("taylor", "(--decimal settles it) --record or --sheet", "(`decimal` settles it) `record` or `sheet`"),
        (
            "milling-lobes",
            "give --speeds, as in 5000..25000, or",
            r#"give `speeds`, as in `speeds = "5000..25000"`, or"#,
        ),
        ("modal", "give FILE --with SECOND,THIRD and", r#"give `data`, `with = "SECOND,THIRD"` and"#),
        ("modal", "in one file or --with others", "in one file or `with` others"),
        ("turning-lobes", "--from, a FILE with the receptance", "`from`, a `data` file with the receptance"),
    ] {
        assert_eq!(reworded(kind, flags), keys);
    }
}

#[test]
fn what_is_no_flag_of_the_kind_stays() {
    for message in [
        "choose another with --out, or --json",
        "give --tool-change 2min",
        "see `cavaco regress trials.csv --model y~x`",
        "The model of Ra is “with --model y~x”, from a--model.json.",
        "--models, --model_1 and --",
        "the choices are: FILE, PROFILE",
    ] {
        assert_eq!(reworded("regress", message), message);
    }
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    if path.is_file() {
        return vec![path.to_owned()];
    }
    fs::read_dir(path).expect("a readable folder").flatten().flat_map(|entry| files_under(&entry.path())).collect()
}

/// The string literals in the code of the libraries, less their unit tests, with each `{…}` filled in.
fn literals(code: &str) -> Vec<String> {
    let code = code.split("#[cfg(test)]").next().unwrap_or_default();
    let lines: Vec<&str> = code.lines().map(str::trim).filter(|line| !line.starts_with("//")).collect();
    // A backslash at the end of a line joins it to the next.
    let code = lines.join("\n").replace("'\"'", "").replace("\\\\", "").replace("\\\n", "").replace("\\\"", "\u{1}");
    code.split('"').skip(1).step_by(2).map(filled_in).collect()
}

fn filled_in(literal: &str) -> String {
    let mut message = String::new();
    for (position, part) in literal.split(['{', '}']).step_by(2).enumerate() {
        // What is glued to a flag, as in `--points{more}`, is a further clause or nothing.
        let follows_flag = message.rsplit(' ').next().is_some_and(|word| word.starts_with("--"));
        if position > 0 && !follows_flag {
            message.push_str(FILLED_IN);
        }
        message.push_str(part);
    }
    message.replace('\u{1}', "\"")
}

/// The flags that a message names outside backquotes, without their dashes.
fn flags_in(message: &str) -> Vec<&str> {
    let words = message.split('`').step_by(2).flat_map(|prose| prose.split([' ', '(', ')', ',', ';', '.', '=']));
    words.filter_map(|word| word.strip_prefix("--")).filter(|flag| flag.starts_with(char::is_lowercase)).collect()
}

fn has_flag(command: &Command, flag: &str) -> bool {
    command.get_arguments().any(|argument| argument.get_long_and_visible_aliases().unwrap_or_default().contains(&flag))
}

#[test]
fn every_message_in_the_code_becomes_one_of_keys_that_can_be_pasted() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let commands = commands();
    let mut checked = 0;
    let mut homeless = Vec::new();
    for name in ["analysis", "chatter", "forces", "io", "kinds", "process", "regression", "tool-life", "units"] {
        for file in files_under(&crates.join(name).join("src")) {
            let literals = literals(&fs::read_to_string(&file).unwrap());
            // An example is a whole command line, for the help.
            for message in literals.iter().filter(|literal| !literal.starts_with("cavaco ")) {
                let flags = flags_in(message);
                if flags.is_empty() || file.iter().any(|folder| folder == "wording") {
                    continue;
                }
                let kinds: Vec<_> =
                    commands.iter().filter(|kind| flags.iter().all(|flag| has_flag(kind, flag))).collect();
                if kinds.is_empty() {
                    homeless.push(format!("{}: {message}", file.display()));
                }
                for kind in kinds {
                    check(kind, message);
                }
                checked += 1;
            }
        }
    }
    assert!(homeless.is_empty(), "no kind has all the flags of: {homeless:#?}");
    assert!(checked > 200, "only {checked} messages were found");
}

fn check(kind: &Command, message: &str) {
    let reworded = KeyWording::new(kind).text(message);
    assert!(flags_in(&reworded).is_empty() && !reworded.contains("FILE"), "{reworded}");
    for line in reworded.split('`').skip(1).step_by(2).filter(|quoted| quoted.contains(" = ")) {
        let pasted: toml::Table = line.parse().unwrap_or_else(|error| panic!("{reworded}: {error}"));
        for (key, value) in pasted {
            assert!(has_flag(kind, &key), "{reworded}");
            assert!(value.as_str().is_none_or(|word| !PROSE.contains(&word)), "{reworded}");
        }
    }
}

#[test]
fn a_program_that_gives_keys_is_told_of_keys() {
    let source = Memory::new().with_file("lives.csv", "v [m/min],T\n355,7\n280,14\n224,26\n");
    let keys = Keys::new().with("data", "lives.csv").with("speed", "v").with("life", "T");
    let results = Study::from_keys("taylor", &keys, source.clone()).unwrap().run().unwrap();
    assert!(results.warnings()[0].remedy.ends_with(r#"pass `unit = "T=min"`"#));

    let error = Inspection::from_source(&source, "lives.csv".as_ref(), &Keys::new().with("sheet", 2)).err().unwrap();
    assert!(error.to_string().ends_with("leave out `sheet`"), "{error}");
}
