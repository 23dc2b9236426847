//! The engine without a disk.

use std::collections::BTreeMap;
use std::path::Path;

use cavaco::prelude::*;
use cavaco::study::{Error, Inspection, Predictions};

use crate::support::{Lab, files_under};

/// Synthetic. The slope is 2, the intercept 1, and the residuals are 0.1, −0.2 and 0.1.
const LINE: &str = "x [mm],y [N]\n1,3.1\n2,4.8\n3,7.1\n";

fn line_keys() -> Keys {
    Keys::new().with("data", "line.csv").with("model", "y ~ x")
}

fn regress(keys: &Keys, source: Memory) -> Result<Results, Error> {
    Study::from_keys("regress", keys, source)?.run()
}

fn fitted_line() -> Results {
    regress(&line_keys(), Memory::new().with_file("line.csv", LINE)).expect("a fit")
}

fn holding(files: impl IntoIterator<Item = (String, Vec<u8>)>) -> Memory {
    files.into_iter().fold(Memory::new(), |memory, (name, bytes)| memory.with_file(&name, bytes))
}

fn refusal<T>(result: Result<T, Error>) -> String {
    result.err().expect("a refusal").to_string()
}

#[test]
fn each_bundled_study_gives_from_memory_the_results_that_it_gives_from_disk() {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("data");
    let folders = std::fs::read_dir(data).unwrap().map(|entry| entry.unwrap().path());
    let studies: Vec<_> = folders.filter(|folder| folder.join("study.toml").is_file()).collect();
    assert!(studies.len() >= 8);
    for folder in studies {
        let on_disk = Study::open(&folder).unwrap();
        let text = std::fs::read_to_string(folder.join("study.toml")).unwrap();
        let in_memory = Study::from_text(on_disk.name(), &text, holding(files_under(&folder))).unwrap();
        // The JSON holds every number, table, sentence and digest. Drawing is slow, and is compared below.
        let json = |study: &Study| study.run().unwrap().to_json();
        let (from_memory, from_disk) = rayon::join(|| json(&in_memory), || json(&on_disk));
        assert!(from_memory == from_disk, "{}", on_disk.name());
    }
}

#[test]
fn the_files_in_memory_are_those_that_the_command_writes() {
    let lab = Lab::new();
    lab.ok("run data/ferraresi --out reports");
    let mut written = files_under(&lab.path("reports/ferraresi"));
    written.remove(".cavaco-files");

    let source = holding(files_under(&lab.path("data/ferraresi")));
    let study = Study::from_text("ferraresi", &lab.read("data/ferraresi/study.toml"), source).unwrap();
    let files: BTreeMap<String, Vec<u8>> = study.run().unwrap().files().unwrap().into_iter().collect();
    assert!(files.keys().eq(written.keys()));
    assert!(files.keys().any(|name| name.ends_with(".png")));
    for (name, bytes) in files {
        assert!(bytes == written[&name], "{name}");
    }
}

#[test]
fn keys_give_what_the_same_flags_give() {
    let lab = Lab::new();
    lab.write("line.csv", LINE);
    let printed =
        lab.ok(r#"regress line.csv --model "y ~ x" --confidence 0.9 --unit x=in,y=kN --synthetic --json"#).stdout;

    let typed = line_keys().with("confidence", 0.9).with("unit", ["x=in", "y=kN"]).with("synthetic", true);
    let json = r#"{"data": "line.csv", "model": "y ~ x", "confidence": 0.9, "unit": {"x": "in", "y": "kN"}, "synthetic": true}"#;
    for keys in [typed, serde_json::from_str(json).unwrap()] {
        assert_eq!(regress(&keys, Memory::new().with_file("line.csv", LINE)).unwrap().to_json(), printed);
    }
}

#[test]
fn a_quantity_has_its_unit_standard_error_and_interval() {
    let results = fitted_line();
    let slope = results.quantity("regress.coefficient.x").unwrap();
    // s² = 0.06 on one degree of freedom, Sxx = 2, and t is then the Cauchy quantile tan(0.475·π).
    let standard_error = 0.03_f64.sqrt();
    let half_width = (0.475 * std::f64::consts::PI).tan() * standard_error;
    assert!((slope.value().unwrap() - 2.0).abs() < 1e-12);
    assert!((slope.standard_error().unwrap() - standard_error).abs() < 1e-12);
    assert!((slope.interval().unwrap().upper - 2.0 - half_width).abs() < 1e-8);
    assert_eq!(slope.word(), None);
    assert_eq!(results.quantity("regress.coefficient.intercept").unwrap().unit(), "N");

    let finding = results.findings().next().unwrap();
    assert_eq!(finding.analysis, "regress");
    assert!(results.summary().contains(finding.sentence));
}

#[test]
fn a_verdict_is_a_word() {
    // Synthetic: a bowl, y = (x − 2.5)² + 1, with a little scatter.
    let bowl =
        Table::builder().numbers("x", "", [1.0, 2.0, 3.0, 4.0, 4.0]).numbers("y", "", [3.25, 1.25, 1.25, 3.24, 3.26]);
    let keys = Keys::new().with("data", "bowl").with("response", "y").with("factors", ["x"]);
    let source = Memory::new().with_table("bowl", bowl.build().unwrap());
    let results = Study::from_keys("surface", &keys, source).unwrap().run().unwrap();
    let verdict = results.quantities().find(|quantity| quantity.word() == Some("minimum")).unwrap();
    assert_eq!(verdict.value(), None);
}

#[test]
fn a_ready_table_gives_the_quantities_of_its_twin_in_text() {
    let text = "tool,x [in],y\nA,1,3.1\nB,1,9\nA,2,4.8\nA,,5\nA,3,7.1\nA,4,-999\n";
    let table = Table::builder()
        .labels("tool", ["A", "B", "A", "A", "A", "A"])
        .numbers("x", "in", [1.0, 1.0, 2.0, f64::NAN, 3.0, 4.0])
        .numbers("y", "", [3.1, 9.0, 4.8, 5.0, 7.1, -999.0]);
    let keys = line_keys().with("where", "tool=A").with("unit", "y=N").with("missing", "-999");
    let from_text = regress(&keys, Memory::new().with_file("line.csv", text)).unwrap();
    let from_table = regress(&keys, Memory::new().with_table("line.csv", table.build().unwrap())).unwrap();
    assert!(from_table.quantities().eq(from_text.quantities()));
    assert!((from_table.value("regress.coefficient.x").unwrap() - 2.0 / 25.4).abs() < 1e-12);
    assert!(from_table.warnings().iter().any(|warning| warning.symptom.contains("line.csv left out: row 4 and 6")));
}

#[test]
fn a_name_that_is_not_in_memory_is_an_error_even_if_the_disk_has_it() {
    let source = Memory::new().with_file("line.csv", LINE);
    let misspelt = refusal(regress(&line_keys().with("data", "lines.csv"), source.clone()));
    assert!(misspelt.contains("cannot read lines.csv: no file or table in memory has this name"), "{misspelt}");
    assert!(misspelt.contains("did you mean `line.csv`?"), "{misspelt}");

    let on_disk = concat!(env!("CARGO_MANIFEST_DIR"), "/data/ferraresi/life-vs-speed.csv");
    let keys = Keys::new().with("data", on_disk).with("model", "T ~ v");
    assert!(refusal(regress(&keys, source.clone())).contains("in memory"));

    let study = "format = 1\n[[analysis]]\nkind = 'regress'\ndata = 'line.csv'\nmodel = 'y ~ x'\n[[claim]]\nfile = 'printed.csv'";
    assert!(refusal(Study::from_text("line", study, source)).contains("claim 1: cannot read printed.csv"));
}

#[test]
fn a_saved_model_goes_from_one_run_to_the_next_in_memory() {
    let points = Table::builder().numbers("x", "cm", [0.15, 0.25]).build().unwrap();
    let source = holding(fitted_line().files().unwrap()).with_table("points", points);
    let model = Path::new("models/regress.json");
    let means = |predictions: Predictions| predictions.points().map(|point| point.mean.value).collect::<Vec<_>>();

    let at_one = means(Predictions::from_source_at(&source, model, &["x=2.5".to_owned()], "0.95").unwrap());
    assert!((at_one[0] - 6.0).abs() < 1e-12);
    let at_each =
        means(Predictions::from_source_over(&source, model, "points".as_ref(), &Keys::new(), "0.95").unwrap());
    assert!((at_each[0] - 4.0).abs() < 1e-12 && (at_each[1] - 6.0).abs() < 1e-12);

    let keys = Keys::new().with("model-file", "models/regress.json").with("solve", "x").with("target", 6);
    let advice = Study::from_keys("advise", &keys, source).unwrap().run().unwrap();
    assert!(
        advice.quantities().any(|found| found.name().ends_with(".x") && (found.value().unwrap() - 2.5).abs() < 1e-6)
    );
}

#[test]
fn a_file_in_memory_is_inspected_as_on_disk() {
    let lab = Lab::new();
    lab.write("line.csv", LINE);
    let source = Memory::new().with_file("line.csv", LINE);
    let inspection = Inspection::from_source(&source, "line.csv".as_ref(), &Keys::new().with("unit", "x=in")).unwrap();
    assert_eq!(inspection.to_json(), lab.ok("inspect line.csv --unit x=in --json").stdout);
}
