//! The text of a new `study.toml`.

use std::path::Path;

use cavaco_analysis::outcome::Outcome;
use cavaco_analysis::{FORMAT, words};
use cavaco_io::{ReadOptions, Reading};
use cavaco_units::significant;
use toml::Value;

use super::columns::{Columns, Usage, Variable};
use super::guess::{Guess, Key};
use super::machining::{self, Sequel};

const LISTED_COLUMNS: usize = 60;

pub(super) struct Template<'a> {
    pub(super) columns: &'a Columns,
    pub(super) reading: &'a Reading,
    pub(super) options: &'a ReadOptions,
    pub(super) guess: Guess,
    /// Words among the numbers, to be declared as missing.
    pub(super) stray: Vec<String>,
    /// Why the first guess did not run, if this is a later one.
    pub(super) setback: Option<String>,
    /// Whether the file's first line declares its data synthetic.
    pub(super) is_synthetic: bool,
}

impl Template<'_> {
    /// The whole file. The sample claim needs the `outcome` of a run.
    pub(super) fn text(&self, outcome: Option<&Outcome>) -> String {
        let mut sections = vec![self.head(), self.column_list(), self.analysis(), self.sequel()];
        if let Some(outcome) = outcome {
            sections.push(self.claim(outcome));
        }
        sections.retain(|lines| !lines.is_empty());
        let paragraphs: Vec<String> = sections.iter().map(|lines| lines.join("\n") + "\n").collect();
        paragraphs.join("\n")
    }

    pub(super) fn summary(&self, outcome: &Outcome) -> String {
        let guess = format!("Guessed from {}, to be checked: {}", self.reading.place(), outcome.title);
        [Some(guess), self.setback_note(), self.stray_note()].into_iter().flatten().map(|line| line + "\n").collect()
    }

    fn head(&self) -> Vec<String> {
        let title = Path::new(&self.reading.file).file_stem().unwrap_or_default().to_string_lossy();
        let mut lines = vec![
            comment("The analysis below is a guess from the names and values of the columns: check it."),
            comment("`cavaco run` on this folder writes the report; `cavaco check` tests the claims."),
            format!("format = {FORMAT}"),
            assign("title", &*title),
            comment(&assign("source", "Authors, title, year")),
        ];
        if self.is_synthetic {
            lines.push(assign("synthetic", true));
        }
        lines
    }

    fn column_list(&self) -> Vec<String> {
        let rows = words::count(self.columns.rows, "row");
        let mut lines = vec![comment(&format!("The columns of {}, over {rows}:", self.reading.place()))];
        let variables = &self.columns.variables;
        for variable in variables.iter().take(LISTED_COLUMNS) {
            lines.push(comment(&self.describe(variable)));
        }
        if variables.len() > LISTED_COLUMNS {
            lines.push(comment("  and more: see `cavaco inspect`"));
        }
        lines
    }

    fn analysis(&self) -> Vec<String> {
        let kind = self.guess.kind;
        let mut lines = vec!["[[analysis]]".to_owned(), assign("id", kind)];
        if let Some(note) = self.setback_note() {
            lines.push(comment(&note));
        }
        lines.push(comment(&format!("{} `cavaco {kind} --help` lists more keys.", self.guess.reason)));
        lines.push(assign("kind", kind));
        lines.push(assign("data", self.reading.file.as_str()));
        for key in self.guess.keys.iter().chain(&self.reading_keys()) {
            if !key.comment.is_empty() {
                lines.push(comment(&key.comment));
            }
            let line = assign(key.name, key.value.clone());
            lines.push(if key.is_offered { comment(&line) } else { line });
        }
        lines
    }

    /// All in comments, since its values are only samples.
    fn sequel(&self) -> Vec<String> {
        let Some(Sequel { kind, keys }) = machining::sequel(self.columns, self.guess.kind, &self.reading.file) else {
            return Vec::new();
        };
        let advice =
            format!("To go on, take the # off the lines below and put in your own values: see `cavaco {kind} --help`.");
        let mut lines = vec![advice, "[[analysis]]".to_owned(), assign("id", kind), assign("kind", kind)];
        lines.extend(keys.into_iter().map(|key| assign(key.name, key.value)));
        lines.iter().map(|line| comment(line)).collect()
    }

    fn setback_note(&self) -> Option<String> {
        self.setback.as_ref().map(|cause| format!("A fuller guess did not run: {cause}"))
    }

    fn stray_note(&self) -> Option<String> {
        let listed = words::list(self.stray.iter().map(|word| format!("`{word}`")));
        (!listed.is_empty()).then(|| {
            format!("Found {listed} among the numbers, and declared as missing: the report lists what is left out.")
        })
    }

    fn describe(&self, variable: &Variable) -> String {
        let first = variable.first();
        let lowest = variable.parts.iter().filter_map(|part| part.min).reduce(f64::min);
        let highest = variable.parts.iter().filter_map(|part| part.max).reduce(f64::max);
        let mut facts = vec![match lowest.zip(highest) {
            Some((lowest, highest)) if lowest == highest => format!("always {}", significant(lowest, 6)),
            Some((lowest, highest)) => format!("{} to {}", significant(lowest, 6), significant(highest, 6)),
            None => format!("{:?}", first.kind).to_lowercase(),
        }];
        if variable.usage == Usage::Factor && variable.is_setting(self.columns.rows) {
            facts.push(words::count(variable.levels(), "level"));
        }
        if variable.has_readings() {
            facts.push(format!("the mean of {}", words::list(variable.parts.iter().map(|part| &part.name))));
        }
        let usage = match variable.usage {
            Usage::Response if self.guess.columns.first() == Some(&variable.name) => "; the response",
            _ if self.guess.columns.contains(&variable.name) => "",
            Usage::Counter => "; not used, as it seems to number runs or tools",
            Usage::Summary => "; not used, as it seems to be worked out from the readings",
            Usage::Measured => "; not used, but may be another response",
            Usage::Response | Usage::Factor | Usage::Other => "; not used",
        };
        let heading = words::heading(&variable.name, first.unit.as_deref().unwrap_or_default());
        format!("  {heading}: {}{usage}", facts.join(", "))
    }

    /// The overrides given, and the sheet, which must not change when another one grows.
    fn reading_keys(&self) -> Vec<Key> {
        let options = self.options;
        let text = |name, value: Option<String>| value.map(|value| Key::new(name, value, ""));
        let list = |name, items: Vec<String>, note: String| (!items.is_empty()).then(|| Key::new(name, items, note));
        let choices = words::list(self.reading.records.iter().map(|name| format!("`{name}`")));
        let sheets = if choices.is_empty() { choices } else { format!("The file has {choices}.") };
        let units = options.units.iter().map(|(column, unit)| format!("{column}={unit}")).collect();
        let keys = [
            self.reading.sheet.clone().or(options.sheet.clone()).map(|sheet| Key::new("sheet", sheet, sheets)),
            text("range", options.range.as_ref().map(ToString::to_string)),
            options.header_row.map(|row| Key::new("header-row", row, "")),
            text("separator", options.separator.map(|separator| separator.to_string())),
            text("decimal", options.decimal.map(|mark| mark.to_string())),
            text("encoding", options.encoding.clone()),
            list("unit", units, String::new()),
            list("missing", [&options.missing[..], &self.stray].concat(), self.stray_note().unwrap_or_default()),
        ];
        keys.into_iter().flatten().collect()
    }

    fn claim(&self, outcome: &Outcome) -> Vec<String> {
        let numbers = || outcome.quantities.iter().filter_map(|quantity| Some((&quantity.name, quantity.number()?)));
        let start = format!("{}.{}", outcome.id, self.guess.headline);
        let in_group = format!(".{}", self.guess.headline);
        // Without the headline, any number serves as a sample.
        let headline = numbers().find(|(name, _)| name.starts_with(&start) || name.ends_with(&in_group));
        let Some((name, value)) = headline.or(numbers().next()) else {
            return Vec::new();
        };
        let lines = [
            "A claim holds a number that you or others printed against a result. This one has today's value.",
            "To use it, take the # off the next four lines. The report names every result.",
            "[[claim]]",
            &assign("quantity", name.as_str()),
            &format!("printed = {}", printed(value)),
            &assign("where", "table 1"),
        ];
        lines.map(comment).into()
    }
}

/// Four digits, as a TOML number.
fn printed(value: f64) -> String {
    let size = value.abs().log10().floor();
    if (-4.0..4.0).contains(&size) { format!("{value:.*}", (3.0 - size) as usize) } else { format!("{value:.3e}") }
}

fn assign(key: &str, value: impl Into<Value>) -> String {
    format!("{key} = {}", value.into())
}

/// One line, whatever `text` holds: a line break would end the comment, and TOML forbids other controls.
fn comment(text: &str) -> String {
    format!("# {}", text.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'), " "))
}
