//! What `check` found, as text, Markdown and JUnit XML.

use std::path::Path;
use std::{fs, io};

use cavaco_study::Differences;

use crate::Status;

/// How many lines of one sort are listed for a study.
const LISTED: usize = 50;

/// How one study fared.
#[derive(Default)]
pub(crate) struct Verdict {
    pub(crate) name: String,
    /// Why it could not be checked.
    errors: Vec<String>,
    tally: String,
    /// A labelled line for each failed claim and stale result.
    failures: Vec<String>,
    notes: Vec<String>,
}

impl Verdict {
    pub(crate) fn new(name: &str, tally: Option<String>, failed: &[String], stored: Option<Differences>) -> Self {
        let (mut failures, mut notes) = (labelled("failed", failed, usize::MAX), Vec::new());
        if let Some(stored) = stored {
            failures.extend(labelled("stale", &stored.stale, LISTED));
            notes = labelled("note", &stored.added, LISTED);
            let advice = match stored.stale.len() {
                0 => "The stored results are up to date.",
                _ => "If the change is meant, store the new results with `cavaco run`.",
            };
            notes.push(advice.to_owned());
        }
        let tally = tally.unwrap_or_else(|| "it runs, and has no claims.".to_owned());
        Self { name: name.to_owned(), errors: Vec::new(), tally, failures, notes }
    }

    pub(crate) fn unchecked(name: String, errors: Vec<String>) -> Self {
        Self { name, errors, ..Self::default() }
    }

    pub(crate) fn status(&self) -> Status {
        match (self.errors.is_empty(), self.failures.is_empty()) {
            (false, _) => Status::BadInput,
            (true, false) => Status::Mismatch,
            (true, true) => Status::Done,
        }
    }

    fn lines(&self) -> impl Iterator<Item = &String> {
        self.errors.iter().chain(&self.failures).chain(&self.notes)
    }

    pub(crate) fn to_text(&self) -> String {
        format!("{}: {}\n", self.name, self.tally) + &self.lines().map(|line| format!("  {line}\n")).collect::<String>()
    }
}

fn labelled(label: &str, lines: &[String], most: usize) -> Vec<String> {
    let more = (lines.len() > most).then(|| format!("and {} more", lines.len() - most));
    lines.iter().take(most).map(|line| format!("{label}: {line}")).chain(more).collect()
}

fn count(verdicts: &[Verdict], status: Status) -> usize {
    verdicts.iter().filter(|verdict| verdict.status() == status).count()
}

/// Users' text goes only into code spans and blocks, where nothing is markup and nothing becomes a link.
pub(crate) fn markdown(verdicts: &[Verdict]) -> String {
    let name = |verdict: &Verdict| verdict.name.replace(|c: char| c.is_control() || "`|".contains(c), " ");
    let mut text =
        format!("# cavaco check\n\nStudies passed: {} of {}.\n\n", count(verdicts, Status::Done), verdicts.len());
    text += "| study | result | claims |\n|---|---|---|\n";
    for verdict in verdicts {
        let result = match verdict.status() {
            Status::Done => "passed",
            Status::Mismatch => "**failed**",
            Status::BadInput => "**not checked**",
        };
        text += &format!("| `{}` | {result} | {} |\n", name(verdict), verdict.tally);
    }
    for verdict in verdicts.iter().filter(|verdict| verdict.status() != Status::Done || verdict.notes.len() > 1) {
        text += &format!("\n## `{}`\n\n", name(verdict));
        let lines = verdict.lines().flat_map(|message| message.lines());
        text.extend(lines.map(|line| format!("    {}\n", line.replace(char::is_control, " "))));
    }
    text
}

/// One test case for each study, without times, so that the same input gives the same bytes.
pub(crate) fn junit(verdicts: &[Verdict]) -> String {
    let (failures, errors) = (count(verdicts, Status::Mismatch), count(verdicts, Status::BadInput));
    let totals = format!(r#"name="cavaco check" tests="{}" failures="{failures}" errors="{errors}""#, verdicts.len());
    let mut text =
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {totals}>\n  <testsuite {totals}>\n");
    for verdict in verdicts {
        text += &format!("    <testcase classname=\"cavaco\" name=\"{}\">\n", xml(&verdict.name));
        for (element, lines) in [("error", &verdict.errors), ("failure", &verdict.failures)] {
            if let Some(first) = lines.first().and_then(|message| message.lines().next()) {
                text +=
                    &format!("      <{element} message=\"{}\">{}</{element}>\n", xml(first), xml(&lines.join("\n")));
            }
        }
        let output: Vec<&str> = std::iter::once(&verdict.tally).chain(&verdict.notes).map(String::as_str).collect();
        text += &format!("      <system-out>{}</system-out>\n    </testcase>\n", xml(&output.join("\n")));
    }
    text + "  </testsuite>\n</testsuites>\n"
}

/// XML 1.0 has no way at all to hold most control characters.
fn xml(text: &str) -> String {
    text.replace(|c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// Writes the file aside and moves it into place, so that a reader never finds half of it.
pub(crate) fn write_whole(path: &Path, text: &str) -> io::Result<()> {
    // A link or a device such as /dev/stdout is written through, not replaced.
    if path.symlink_metadata().is_ok_and(|existing| !existing.is_file()) {
        return fs::write(path, text);
    }
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let aside = path.with_file_name(format!(".cavaco-new-{}", std::process::id()));
    fs::write(&aside, text).and_then(|()| fs::rename(&aside, path)).inspect_err(|_| drop(fs::remove_file(&aside)))
}
