//! The manual is true: its commands run, its excerpts are what they print, and its links lead somewhere.

use std::collections::BTreeMap;
use std::path::Path;

use crate::support::{Lab, files_under};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Each page's text, by its path from the root.
fn pages() -> BTreeMap<String, String> {
    let docs = files_under(&root().join("docs")).into_keys().filter(|name| name.ends_with(".md"));
    let paths = docs.map(|name| format!("docs/{name}")).chain(["README.md".to_owned()]);
    paths
        .map(|path| {
            (path.clone(), std::fs::read_to_string(root().join(path)).expect("a readable page").replace('\r', ""))
        })
        .collect()
}

/// The fenced blocks, as the text after the opening fence and the body.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("\n```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
}

fn prose(page: &str) -> String {
    page.split("\n```").step_by(2).collect()
}

/// A line's words as a shell would split them, less any comment, and the file after an unquoted `>`.
fn split(line: &str) -> (Vec<String>, Option<String>) {
    let (mut words, mut word, mut quote, mut redirected) = (Vec::new(), None::<String>, None, None);
    for c in line.chars().chain([' ']) {
        match (quote, c) {
            (Some(open), _) if c == open => quote = None,
            (None, '"' | '\'') => (quote, word) = (Some(c), Some(word.unwrap_or_default())),
            (None, '#') if word.is_none() => break,
            (None, ' ') => words.extend(word.take()),
            (None, '>') if word.is_none() => redirected = Some(words.len()),
            (None, '>' | '<' | '|' | ';' | '&' | '$' | '*' | '(') => panic!("a shell would act on `{c}` in: {line}"),
            _ => word.get_or_insert_default().push(c),
        }
    }
    assert_eq!(quote, None, "an open quote in: {line}");
    let file = redirected.map(|position| words.remove(position));
    (words, file)
}

/// Runs a page from top to bottom, and gives the number of its commands. A block marked `toml FILE` or `csv FILE` is
/// saved as that file, and each line of one marked `text output` must be part of what the block of commands above it printed.
fn follow(name: &str, page: &str) -> usize {
    let lab = Lab::new();
    for (path, bytes) in files_under(&root().join("docs")) {
        lab.write(&format!("docs/{path}"), bytes);
    }
    let squeeze = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let (mut printed, mut commands) = (String::new(), 0);
    for (label, body) in blocks(page) {
        if let Some(file) = label.strip_prefix("toml ").or(label.strip_prefix("csv ")) {
            lab.write(file, body);
        } else if label == "text output" {
            for line in body.lines().map(squeeze) {
                assert!(squeeze(&printed).contains(&line), "{name}: `{line}` is not in\n{printed}");
            }
        } else if label == "sh" {
            printed.clear();
            for line in body.replace("\\\n", " ").lines().filter(|line| line.starts_with("cavaco ")) {
                let (words, file) = split(line);
                let ran = crate::support::Ran::of(lab.command("").args(&words[1..]));
                assert_eq!(ran.status, Some(0), "{name}: {line}\n{}{}", ran.stdout, ran.stderr);
                if let Some(file) = file {
                    lab.write(&file, &ran.stdout);
                }
                printed += &(ran.stdout + &ran.stderr);
                commands += 1;
            }
        }
    }
    commands
}

#[test]
fn every_command_runs_and_prints_what_is_shown() {
    let pages = pages();
    let commands: usize = std::thread::scope(|scope| {
        let runs: Vec<_> = pages.iter().map(|(name, page)| scope.spawn(|| follow(name, page))).collect();
        runs.into_iter().map(|run| run.join().expect("the page holds")).sum()
    });
    assert!(commands >= 30, "only {commands} commands were found");
}

#[test]
fn lines_are_split_as_a_shell_splits_them() {
    let (words, file) = split(r#"cavaco a  "b >c" 'd"'e > out.csv # note"#);
    assert_eq!(words, ["cavaco", "a", "b >c", "d\"e"]);
    assert_eq!(file.as_deref(), Some("out.csv"));
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let text = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    text.chars().filter(|c| c.is_alphanumeric() || matches!(c, '-' | '_')).collect()
}

#[test]
fn every_link_resolves_and_every_file_is_linked() {
    let mut unlinked: Vec<String> = files_under(&root().join("docs")).into_keys().collect();
    for (name, page) in pages() {
        let text = prose(&page);
        let targets = text.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, fragment) = target.split_once('#').unwrap_or((target, ""));
            let path = if file.is_empty() { root().join(&name) } else { root().join(&name).with_file_name(file) };
            assert!(path.exists(), "{name} links to {target}, which is not there");
            unlinked.retain(|other| root().join("docs").join(other) != path);
            if !fragment.is_empty() {
                let linked = prose(&std::fs::read_to_string(path).unwrap());
                let is_there = linked.lines().any(|line| line.starts_with('#') && anchor(line) == fragment);
                assert!(is_there, "{name} links to {target}, which has no such heading");
            }
        }
    }
    assert!(unlinked.is_empty(), "no page links to {unlinked:?}");
}
