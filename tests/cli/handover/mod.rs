//! A model that passes from one analysis to another keeps the conditions under which it holds.

mod confirmed;
mod feeds;
mod forces;
mod life;
mod roughness;
mod stability;

use std::path::Path;

use serde_json::Value;

use crate::support::{Analysis, Lab, files_under};

/// The analyses of a study that ran.
struct Ran(Value);

/// A folder with the files of `tests/cli/handover/inputs`.
fn lab() -> Lab {
    let lab = Lab::new();
    for (name, bytes) in files_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/handover/inputs")) {
        lab.write(&name, bytes);
    }
    lab
}

fn run(lab: &Lab, study: &str) -> Ran {
    lab.ok(&format!("run {study} --out out"));
    Ran(serde_json::from_str(&lab.read(&format!("out/{study}/results.json"))).expect("JSON"))
}

/// Writes the study `s`, whose data lies one folder up, from the keys of each analysis as an inline table has them.
fn write_study(lab: &Lab, analyses: &[&str]) {
    let tables: String = analyses.iter().map(|keys| format!("{{ {keys}, figures = [] }},\n")).collect();
    lab.write(
        "s/study.toml",
        format!("format = 1\nsynthetic = true\nanalysis = [\n{}]\n", tables.replace("data = '", "data = '../")),
    );
}

fn study(lab: &Lab, analyses: &[&str]) -> Ran {
    write_study(lab, analyses);
    run(lab, "s")
}

#[track_caller]
fn refused(lab: &Lab, analyses: &[&str], phrases: &[&str]) {
    write_study(lab, analyses);
    lab.refuses("run s --out out", phrases);
}

impl Ran {
    #[track_caller]
    fn of(&self, id: &str) -> Analysis {
        let all = self.0["analyses"].as_array().expect("analyses");
        Analysis(all.iter().find(|analysis| analysis["id"] == id).expect("that analysis").clone())
    }
}

impl Analysis {
    /// The symptoms of its warnings of one kind, as one text.
    fn symptoms(&self, kind: &str) -> String {
        let warnings = self.0["warnings"].as_array().into_iter().flatten();
        warnings.filter(|warning| warning["kind"] == kind).map(|warning| warning["symptom"].to_string()).collect()
    }

    #[track_caller]
    fn assert_warns(&self, kind: &str, phrase: &str) {
        assert!(self.symptoms(kind).contains(phrase), "no {kind} with `{phrase}` in {:#}", self.0["warnings"]);
    }

    #[track_caller]
    fn assert_finds(&self, phrase: &str) {
        assert!(self.0["findings"].to_string().contains(phrase), "`{phrase}` is not in {:#}", self.0["findings"]);
    }

    #[track_caller]
    fn assert_near(&self, name: &str, expected: f64, share: f64) {
        self.assert(name, expected, share * expected.abs());
    }
}

/// The law behind `other-feed/lives.csv`, in min, with the feed in mm/rev. Its lives lie 2% to either side of it,
/// so their median is 0.02% lower.
fn true_life(speed: f64, feed: f64) -> f64 {
    30.0 * (200.0 / speed).powi(3) * (0.4 / feed).powf(1.5)
}

/// That 0.02%, and the rounding of the lives to three decimals.
const LAW_FITS_TO: f64 = 3e-4;
