//! One warning's case, and how it is checked.

use serde_json::Value;

use crate::support::Lab;

/// A kind of warning, with a phrase from each of its parts.
pub(super) struct Case {
    /// As JSON spells it.
    pub(super) kind: &'static str,
    pub(super) raised_by: Run,
    pub(super) symptom: &'static str,
    pub(super) cause: &'static str,
    pub(super) remedy: &'static str,
    /// Nearly the same input, with the fault mended or the remedy followed.
    pub(super) clean_twin: Run,
}

/// A command and the files that it reads.
pub(super) struct Run {
    line: String,
    files: Vec<(&'static str, Vec<u8>)>,
}

const STUDY: &str = "run trials.toml --out reports";

impl Run {
    pub(super) fn command(line: impl Into<String>) -> Self {
        Self { line: line.into(), files: Vec::new() }
    }

    /// A command that reads `trials.csv`.
    pub(super) fn on(line: impl Into<String>, trials: impl Into<Vec<u8>>) -> Self {
        Self::command(line).with("trials.csv", trials)
    }

    pub(super) fn study(text: String) -> Self {
        Self::command(STUDY).with("trials.toml", text)
    }

    pub(super) fn with(mut self, name: &'static str, content: impl Into<Vec<u8>>) -> Self {
        self.files.push((name, content.into()));
        self
    }

    fn warnings(&self, lab: &Lab) -> Vec<Value> {
        for (name, content) in &self.files {
            lab.write(name, content);
        }
        let results = if self.line == STUDY {
            lab.ok(STUDY);
            serde_json::from_str(&lab.read("reports/trials/results.json")).expect("JSON")
        } else {
            lab.json(&self.line)
        };
        let analyses = results["analyses"].as_array().expect("a list of analyses");
        analyses.iter().filter_map(|analysis| analysis["warnings"].as_array()).flatten().cloned().collect()
    }
}

impl Case {
    fn is_worded_as(&self, warning: &Value) -> bool {
        let says = |part: &str, phrase: &str| warning[part].as_str().is_some_and(|text| text.contains(phrase));
        says("symptom", self.symptom) && says("cause", self.cause) && says("remedy", self.remedy)
    }
}

/// Runs every case before it fails, so that one fault hides no other.
pub(super) fn check(cases: &[Case]) {
    let lab = Lab::new();
    let mut faults = Vec::new();
    for case in cases {
        let is_of_kind = |warning: &Value| warning["kind"] == case.kind;
        let raised = case.raised_by.warnings(&lab);
        if !raised.iter().any(|warning| is_of_kind(warning) && case.is_worded_as(warning)) {
            faults.push(format!("`{}` is missing, or says something else: {raised:#?}", case.kind));
        }
        if let Some(warning) = case.clean_twin.warnings(&lab).into_iter().find(is_of_kind) {
            faults.push(format!("the clean twin raises {warning:#}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
