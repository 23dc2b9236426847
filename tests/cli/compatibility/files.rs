//! Files at format 1, which every release must open. Expected values are closed forms of the fixtures' data.

use serde_json::{Value, json};

use super::lab_with;
use crate::support::Lab;

const RESULTS: &str = "reports/study/results.json";
const CHECK: &str = "check study --against reports";

fn lab() -> Lab {
    lab_with("format-1")
}

fn edit_results(lab: &Lab, edit: impl FnOnce(&mut Value)) {
    let mut results = serde_json::from_str(&lab.read(RESULTS)).expect("JSON");
    edit(&mut results);
    lab.write(RESULTS, results.to_string());
}

#[test]
fn the_study_and_its_results_check_clean() {
    let lab = lab();
    // So that what this release adds is a note, even while it bears the number of the one that wrote the fixture.
    edit_results(&lab, |results| results["cavaco"] = json!("0.0.0"));
    let found = lab.ok(CHECK).stdout;
    assert!(
        found.contains("2 reproduced, 1 different but explained, 0 failed") && found.contains("up to date"),
        "{found}"
    );
}

/// Every log life is ln 1.25 from its fitted value. Tolerances allow for the seven digits of Student's t.
#[test]
fn saved_models_predict_what_they_did() {
    let (lab, residual) = (lab(), 1.25f64.ln());
    let expect = |settings: &str, pointer: &str, expected: f64| {
        let found = lab.json(&format!("predict models/{settings}"))["predictions"][0].take();
        let value = found.pointer(pointer).and_then(Value::as_f64).unwrap_or_else(|| panic!("{pointer} in {found}"));
        assert!((value / expected - 1.0).abs() < 1e-6, "{settings}: {pointer} is not {expected} in {found}");
    };
    // A corner is the mean of its two runs; s² is 0.14/4 and t(0.975, 4) is 2.776445.
    expect("coded.json f=0.3 v=100", "/value", 3.2);
    expect("coded.json f=0.3 v=100", "/interval/upper", 3.2 + 2.776445 * (0.035f64 / 2.0).sqrt());
    // T = 160 (100/v)⁴; a corner's leverage is 3/8, s² is 8 residuals² over 5, and t(0.975, 5) is 2.570582.
    expect("labelled.json v=2.5m/s tool=B", "/value", 160.0 / 1.5f64.powi(4));
    expect("labelled.json v=100 tool=A", "/interval/upper", 80.0 * (2.570582 * residual * 0.6f64.sqrt()).exp());
    // The lognormal median is the geometric mean.
    expect("life.json v=150", "/value", 80.0 / 1.5f64.powi(4));
}

#[test]
fn a_newer_format_is_refused() {
    for (file, key, command) in [
        ("study/study.toml", "format = ", "check study"),
        (RESULTS, "\"format\": ", CHECK),
        ("models/coded.json", "\"format\": ", "predict models/coded.json f=0.2 v=150"),
        ("models/life.json", "\"format\": ", "predict models/life.json v=150"),
    ] {
        let lab = lab();
        lab.edit(file, &format!("{key}1"), &format!("{key}999"));
        lab.refuses(command, &["is in format 999", "install a newer cavaco"]);
    }
}

#[test]
fn what_a_later_release_adds_is_a_note_and_what_it_moves_is_stale() {
    let lab = lab();
    lab.ok("run study");
    edit_results(&lab, |results| {
        let finish = &mut results["analyses"][0];
        finish["quantities"].as_object_mut().unwrap().remove("finish.effect.v").unwrap();
        finish["tables"].as_array_mut().unwrap().pop().unwrap();
        finish["tables"][0]["columns"].as_array_mut().unwrap().pop().unwrap();
    });
    assert_eq!(lab.run(CHECK).stdout.matches("stale: ").count(), 3);
    edit_results(&lab, |results| results["cavaco"] = json!("0.0.0"));
    assert_eq!(lab.ok(CHECK).stdout.matches("note: ").count(), 3);
    edit_results(&lab, |results| results["analyses"][0]["quantities"]["finish.effect.f"]["value"] = json!(1.6));
    let ran = lab.run(CHECK);
    assert!(ran.status == Some(1) && ran.stdout.contains("stale: finish.effect.f moved from 1.6 to 1.7"), "{ran:?}");
}

#[test]
fn a_row_or_an_interval_that_a_later_release_adds_is_a_note() {
    let lab = lab();
    lab.ok("run study");
    edit_results(&lab, |results| {
        let finish = &mut results["analyses"][0];
        finish["quantities"]["finish.effect.v"].as_object_mut().unwrap().remove("interval").unwrap();
        finish["tables"][0]["rows"].as_array_mut().unwrap().remove(0);
    });
    assert_eq!(lab.run(CHECK).status, Some(1));
    edit_results(&lab, |results| results["cavaco"] = json!("0.0.0"));
    assert_eq!(lab.ok(CHECK).stdout.matches("note: ").count(), 2);
    // A row under another label is no addition.
    edit_results(&lab, |results| results["analyses"][0]["tables"][0]["rows"][0][0] = json!("another"));
    assert_eq!(lab.run(CHECK).status, Some(1));
}

#[test]
fn the_published_schema_is_current() {
    let published = include_str!("../../../docs/study.schema.json");
    assert!(Lab::new().ok("schema").stdout == published, "write it again: cavaco schema > docs/study.schema.json");
    let schema: Value = serde_json::from_str(published).unwrap();
    let regress = &schema["definitions"]["regress"];
    assert_eq!(regress["properties"]["reduce"]["type"], "boolean");
    assert!(regress["properties"]["header_row"].is_object() && regress["properties"]["header-row"].is_object());
    assert!(regress["additionalProperties"] == false && regress["allOf"].to_string().contains("model"));
}
