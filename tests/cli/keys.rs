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

/// Pastes into the study the `key = value` that its errors or warnings offer.
fn follow_remedy(lab: &Lab, key: &str) -> String {
    let told = lab.run("run s --out out").stderr;
    assert!(!told.contains(" --"), "{told}");
    let offered = told.split('`').find(|quoted| quoted.starts_with(&format!("{key} = ")));
    let line = offered.unwrap_or_else(|| panic!("no `{key}` is offered in: {told}"));
    lab.write("s/study.toml", format!("{}{line}\n", lab.read("s/study.toml")));
    line.to_owned()
}

#[test]
fn a_remedy_for_a_missing_option_works_in_a_study() {
    let lab = Lab::new();
    lab.write("s/study.toml", "format = 1\n[[analysis]]\nkind = 'economics'\nfigures = []\nn = 0.125\nc = 70\n");
    assert_eq!(follow_remedy(&lab, "tool-change"), r#"tool-change = "2min""#);
    // The life for most pieces is (1/n − 1) tool changes, or 14 min, and 70/14^0.125 is 50.33.
    assert!(run(&lab)["findings"].to_string().contains("50.3"));
    lab.refuses("economics --n 0.125 --c 70", &["as in --tool-change 2min"]);
}

#[test]
fn remedies_for_reading_a_file_work_in_a_study() {
    let lives = "v [m/min],tool life\n355,7\n280,14\n250,Falha\n224,26\n180,50\n";
    let lab = study_of(lives, "taylor", "figures = []\nspeed = 'v'\nlife = 'tool life'");
    assert_eq!(follow_remedy(&lab, "missing"), r#"missing = "Falha""#);
    assert_eq!(follow_remedy(&lab, "unit"), r#"unit = "tool life=min""#);
    let analysis = run(&lab);
    assert!(!analysis["warnings"].to_string().contains("assumed-unit"));
    // Ferraresi's four lives.
    assert!((analysis["quantities"]["taylor.n"]["value"].as_f64().unwrap() - 0.346875).abs() < 5e-7);
    let page = lab.read("out/s/report.html");
    assert!(page.contains("`tool-change` adds the best speeds") && !page.contains("--tool-change"));
}

#[test]
fn a_remedy_that_is_a_switch_works_in_a_study() {
    let lab = study_of(LINE, "advise", "figures = []\nmodel = 'y ~ x'\nat = 'x=10'");
    assert_eq!(follow_remedy(&lab, "extrapolate"), "extrapolate = true");
    assert!(run(&lab)["findings"].to_string().contains("21.4"));
}

#[test]
fn the_users_own_text_stays_as_it_is() {
    let rows = LINE.lines().skip(1).map(|row| format!("{row},old --where x\n{row},a FILE here\n"));
    let data = format!("x,y,tool\n{}5,,a FILE here\n", rows.collect::<String>());
    let note = "Ran with --model y~x; give FILE";
    let keys = format!("figures = []\nmodel = 'y ~ x'\nby = 'tool'\ntitle = 'With --by tool'\nnote = '{note}'");
    let lab = study_of(&data, "regress", &keys);
    lab.write("s/no --unit.csv", &data).edit("s/study.toml", "data.csv", "no --unit.csv");
    let analysis = run(&lab);
    assert_eq!(analysis["title"], "With --by tool");
    for label in ["tool old --where x:", "tool a FILE here:"] {
        assert!(analysis["findings"].to_string().contains(label), "{}", analysis["findings"]);
    }
    assert!(analysis["warnings"].to_string().contains("of no --unit.csv left out"));
    assert!(lab.read("out/s/report.html").contains(note));

    // A row that cannot be split is quoted from a file that never became a table.
    study_of("x,y\n1,2\n2,3,see --where\n3,5\n4,6\n", "regress", "model = 'y ~ x'")
        .refuses("check s", &["2 | 3 | see --where", "pass `separator` or `header-row`"]);
}

#[test]
fn whoever_typed_a_command_is_told_of_no_key() {
    let lab = Lab::new();
    lab.write("other.json", "{}");
    let told = lab.run("predict other.json x=1").stderr;
    assert!(told.contains("no format number") && !told.contains("format = 1"), "{told}");
    // `new` tries its guess as a study.
    lab.write("bad.csv", "x,y\n1,3\n2,5.2\n3,7\n4,9.2\n5,11 or so\n6,13\n");
    lab.refuses("new s --from bad.csv", &["pass --missing"]);
}
