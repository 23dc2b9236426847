//! Study keys are the flags of their kind.

use serde_json::{Value, json};

use crate::support::Lab;

/// Synthetic: the line of least squares is y = 1 + 2.04·x.
const LINE: &str = "x,y\n1,3\n2,5.2\n3,7\n4,9.2\n";

/// A lab whose folder `s` holds a study of one analysis, with `keys`, of the file `data.csv`.
fn study_of(data: &str, kind: &str, keys: &str) -> Lab {
    let lab = Lab::new();
    lab.write("s/data.csv", data);
    lab.write("s/study.toml", format!("format = 1\n[[analysis]]\nkind = '{kind}'\ndata = 'data.csv'\n{keys}\n"));
    lab
}

/// The JSON of its analysis.
fn run(lab: &Lab) -> Value {
    lab.ok("run s --out out");
    serde_json::from_str::<Value>(&lab.read("out/s/results.json")).expect("JSON")["analyses"][0].take()
}

#[test]
fn the_alias_of_a_flag_is_a_key_too() {
    for (alias, flag, best) in [("maximize", "maximise", "9.16"), ("minimize", "minimise", "3.04")] {
        let with = |key| run(&study_of(LINE, "advise", &format!("model = 'y ~ x'\nfigures = []\n{key} = 'y'")));
        let by_alias = with(alias);
        assert_eq!(by_alias, with(flag));
        assert!(by_alias["findings"].to_string().contains(best), "{}", by_alias["findings"]);
    }
}

#[test]
fn record_is_another_name_of_sheet() {
    study_of(LINE, "regress", "model = 'y ~ x'\nrecord = 2").refuses("check s", &["a text file has no sheets"]);
}

#[test]
fn a_key_beside_its_alias_is_refused() {
    for (keys, message) in [
        ("maximise = 'y'\nmaximize = 'y'", "`maximise` and `maximize` are two names of one key"),
        ("record = 1\nsheet = 1", "`record` and `sheet` are two names of one key"),
        ("header-row = 1\nheader_row = 1", "`header-row` and `header_row` are two names of one key"),
    ] {
        study_of(LINE, "advise", &format!("model = 'y ~ x'\n{keys}")).refuses("check s", &[message]);
    }
}

#[test]
fn the_schema_has_each_alias_and_refuses_it_beside_its_key() {
    let schema: Value = serde_json::from_str(&Lab::new().ok("schema").stdout).unwrap();
    let advise = &schema["definitions"]["advise"];
    for (key, alias) in [("maximise", "maximize"), ("minimise", "minimize"), ("sheet", "record")] {
        assert!(advise["properties"][alias].is_object());
        assert_eq!(advise["properties"][alias], advise["properties"][key]);
        assert!(advise["allOf"].as_array().unwrap().contains(&json!({ "not": { "required": [key, alias] } })));
    }
}
