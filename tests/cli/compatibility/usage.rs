//! The commands, flags, aliases and study keys of every release, from the lists in `tests/fixtures/usage/`.

use std::collections::BTreeSet;
use std::fs;

use cavaco_study::{Study, commands};
use clap::Command;

use super::{fixture, lab_with};
use crate::support::Lab;

/// Ends a line whose flag is an alias that studies never took.
const NOT_A_KEY: &str = " (not a key)";

/// A line of `kinds.txt`, together with its heading.
struct Usage {
    kind: String,
    /// Each is `--flag=value`, `--switch` or the data file.
    words: Vec<String>,
    is_also_keys: bool,
}

#[derive(Clone, Copy)]
enum Spelling {
    /// `header-row = "2"`
    HyphensAndText,
    /// `header_row = 2`
    UnderscoresAndNumbers,
}

impl Usage {
    fn new(heading: &str, line: &str) -> Self {
        let (kind, needed) = heading.split_once(' ').unwrap_or((heading, ""));
        let mut words: Vec<String> = line.trim_end_matches(NOT_A_KEY).split(' ').map(str::to_owned).collect();
        for word in needed.split_whitespace() {
            // The line's own value of a flag takes the place of the heading's.
            if !words.iter().any(|own| own.split('=').next() == word.split('=').next()) {
                words.push(word.to_owned());
            }
        }
        Self { kind: kind.to_owned(), words, is_also_keys: !line.ends_with(NOT_A_KEY) }
    }

    fn parse_as_flags(&self, commands: &[Command]) -> Result<(), String> {
        let command = commands.iter().find(|command| command.get_name() == self.kind).cloned();
        let command = command.ok_or("the command has gone")?.no_binary_name(true);
        let matches = command.try_get_matches_from(&self.words).map_err(|error| error.to_string())?;
        Study::from_command(&self.kind, &matches).map(drop).map_err(|error| error.to_string())
    }

    fn parse_as_keys(&self, lab: &Lab, spelling: Spelling) -> Result<(), String> {
        let keys: Vec<String> = self.words.iter().map(|word| as_key(word, spelling)).collect();
        lab.write("keys.toml", format!("format = 1\n[[analysis]]\nkind = '{}'\n{}", self.kind, keys.join("\n")));
        Study::open(&lab.path("keys.toml")).map(drop).map_err(|error| error.to_string())
    }
}

fn as_key(word: &str, spelling: Spelling) -> String {
    let Some(flag) = word.strip_prefix("--") else { return format!("data = '{word}'") };
    let (name, value) = flag.split_once('=').map_or((flag, None), |(name, value)| (name, Some(value)));
    let name = match spelling {
        Spelling::HyphensAndText => name.to_owned(),
        Spelling::UnderscoresAndNumbers => name.replace('-', "_"),
    };
    match (value, spelling) {
        (None, _) => format!("{name} = true"),
        (Some(number), Spelling::UnderscoresAndNumbers) if number.parse::<f64>().is_ok() => {
            format!("{name} = {number}")
        }
        (Some(text), _) => format!("{name} = '{text}'"),
    }
}

/// The folder of each release, from that of the fixtures.
fn releases() -> Vec<String> {
    let folders =
        fs::read_dir(fixture("usage")).expect("the pinned releases").flatten().filter(|entry| entry.path().is_dir());
    let releases: Vec<String> = folders.map(|entry| format!("usage/{}", entry.file_name().display())).collect();
    assert!(!releases.is_empty());
    releases
}

/// Without comments and blank lines.
fn lines_of(release: &str, file: &str) -> Vec<String> {
    let text = fs::read_to_string(fixture(release).join(file)).expect("a pinned file");
    text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(str::to_owned).collect()
}

fn usages() -> Vec<Usage> {
    let mut usages = Vec::new();
    let mut heading = String::new();
    for line in releases().iter().flat_map(|release| lines_of(release, "kinds.txt")) {
        match line.strip_prefix('[') {
            Some(rest) => heading = rest.trim_end_matches(']').to_owned(),
            None => usages.push(Usage::new(&heading, &line)),
        }
    }
    usages
}

#[track_caller]
fn assert_all_parse(usages: impl IntoIterator<Item = Usage>, parse: impl Fn(&Usage) -> Result<(), String>) {
    let mut refusals = Vec::new();
    for usage in usages {
        if let Err(error) = parse(&usage) {
            refusals.push(format!("{} {}: {error}", usage.kind, usage.words.join(" ")));
        }
    }
    assert!(refusals.is_empty(), "a release took these:\n{}", refusals.join("\n"));
}

#[test]
fn each_released_flag_of_a_kind_still_parses() {
    let commands = commands();
    assert_all_parse(usages(), |usage| usage.parse_as_flags(&commands));
}

#[test]
fn each_released_key_still_parses_in_both_spellings() {
    let lab = Lab::new();
    for spelling in [Spelling::HyphensAndText, Spelling::UnderscoresAndNumbers] {
        let keys = usages().into_iter().filter(|usage| usage.is_also_keys);
        assert_all_parse(keys, |usage| usage.parse_as_keys(&lab, spelling));
    }
}

#[test]
fn a_flag_a_value_or_a_figure_that_has_gone_would_be_noticed() {
    let lab = Lab::new();
    for (line, name) in [("--gone=2", "gone"), ("--direction=sideways", "sideways"), ("--figures=pie", "pie")] {
        let usage = Usage::new("drift trials.csv --response=a --along=b", line);
        assert!(usage.parse_as_flags(&commands()).unwrap_err().contains(name));
        assert!(usage.parse_as_keys(&lab, Spelling::HyphensAndText).unwrap_err().contains(name));
    }
}

/// The binary adds these flags to those of the library. It refuses an unknown flag before it comes to `--help`.
#[test]
fn each_released_kind_is_still_a_command_with_json_and_out() {
    let lab = Lab::new();
    let kinds: BTreeSet<String> = usages().into_iter().map(|usage| usage.kind).collect();
    for kind in kinds {
        lab.ok(&format!("{kind} --json --out report --help"));
    }
    lab.refuses("regress --gone --help", &["--gone"]);
}

#[test]
fn each_released_command_line_still_succeeds() {
    for release in releases() {
        let lab = lab_with(&release);
        for line in lines_of(&release, "commands.txt") {
            lab.ok(&line);
        }
    }
}
