//! A study of every kind, with the results and models that a release wrote. These tests show that nothing has moved.

use std::collections::BTreeSet;

use serde_json::Value;

use super::lab_with;
use crate::support::{Lab, files_under};

/// Folders of fixtures, each with a `study/`, its `reports/`, its `models/` and their `uses.json`.
const STORED: [&str; 1] = ["format-1/every-kind"];

const RESULTS: &str = "reports/study/results.json";

/// As in `cavaco check`: the last digits of a search differ between machines.
const TOLERANCE: f64 = 1e-6;

fn read_json(lab: &Lab, name: &str) -> Value {
    serde_json::from_str(&lab.read(name)).expect("JSON")
}

fn items(list: &Value) -> &[Value] {
    list.as_array().expect("a list")
}

/// Numbers agree within the tolerance or within `rounding`, and anything else must be equal.
fn agrees(stored: &Value, fresh: Option<&Value>, rounding: f64) -> bool {
    match (stored.as_f64(), fresh.and_then(Value::as_f64)) {
        (Some(stored), Some(fresh)) => (fresh - stored).abs() <= TOLERANCE * stored.abs() + rounding,
        _ => fresh == Some(stored),
    }
}

#[test]
fn the_first_release_has_results_of_all_18_kinds() {
    let results = read_json(&lab_with(STORED[0]), RESULTS);
    let kinds: BTreeSet<_> = items(&results["analyses"]).iter().map(|analysis| analysis["kind"].as_str()).collect();
    assert_eq!(kinds.len(), 18);
}

/// It compares by itself, so that it does not rest on `cavaco check` being right.
#[test]
fn each_stored_quantity_is_still_given_with_its_unit_and_value() {
    for folder in STORED {
        let lab = lab_with(folder);
        lab.ok("run study --out fresh");
        let stored = read_json(&lab, RESULTS);
        let fresh = read_json(&lab, "fresh/study/results.json");
        let mut changes = Vec::new();
        for (position, analysis) in items(&stored["analyses"]).iter().enumerate() {
            for (name, was) in analysis["quantities"].as_object().unwrap() {
                let is = &fresh["analyses"][position]["quantities"][name];
                // An estimate near zero has no digits of its own; its standard error gives the scale.
                let rounding = 1e-12 + TOLERANCE * was["standard_error"].as_f64().unwrap_or(0.0);
                if is["unit"] != was["unit"] || !agrees(&was["value"], is.get("value"), rounding) {
                    changes.push(format!("{name} was {was}, and is {is}"));
                }
            }
        }
        assert!(changes.is_empty(), "{folder}:\n{}", changes.join("\n"));
        for name in files_under(&lab.path("models")).keys() {
            assert!(lab.path(&format!("fresh/study/models/{name}")).is_file(), "{name} is no longer saved");
        }
    }
}

#[test]
fn the_stored_results_check_clean() {
    for folder in STORED {
        let lab = lab_with(folder);
        let verdict = lab.ok("check study --against reports").stdout;
        assert!(verdict.contains("up to date"), "{verdict}");
    }
}

#[test]
fn each_saved_model_opens_and_gives_what_it_gave() {
    for folder in STORED {
        let lab = lab_with(folder);
        let uses = read_json(&lab, "uses.json");
        for name in files_under(&lab.path("models")).keys() {
            assert!(uses.to_string().contains(&format!("predict models/{name}")), "nothing opens {name}");
        }
        for stored in items(&uses) {
            let command = stored["command"].as_str().unwrap();
            let printed = lab.json(command);
            for (pointer, was) in stored["gives"].as_object().unwrap() {
                let is = printed.pointer(pointer);
                assert!(agrees(was, is, 0.0), "{command}: {pointer} was {was}, and is {is:?}");
            }
        }
    }
}
