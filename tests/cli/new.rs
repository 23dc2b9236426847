//! `cavaco new`. Apart from the bundled study, the data is synthetic.

use crate::ROUGHNESS;
use crate::support::{Lab, files_under};

/// The study that `new` writes for `data`, once it has passed `check` with its sample claim switched on.
#[track_caller]
fn study_of(data: &str, flags: &str) -> String {
    let lab = Lab::new();
    let said = lab.write("trials.csv", data).ok(&format!("new study --from trials.csv {flags}")).stdout;
    assert!(said.ends_with("cavaco run study\n"), "{said}");
    assert_eq!(lab.read("study/trials.csv"), data);
    let text = lab.read("study/study.toml");
    let (analysis, claim) = text.split_once("# [[claim]]").expect("a sample claim");
    lab.write("study/study.toml", format!("{analysis}[[claim]]{}", claim.replace("\n# ", "\n")));
    assert!(lab.ok("check study").stdout.contains("1 reproduced"), "{text}");
    text
}

#[track_caller]
fn assert_lines(text: &str, lines: &[&str]) {
    lines.iter().for_each(|line| assert!(text.lines().any(|found| found == *line), "no `{line}` in\n{text}"));
}

#[test]
fn a_two_level_design_becomes_a_factorial() {
    let text = study_of(&Lab::new().read(ROUGHNESS), "");
    assert_lines(
        &text,
        &["kind = \"factorial\"", "response = \"Ra\"", r#"factors = ["cutter state", "vf", "N", "ap"]"#],
    );
    assert_lines(&text, &["#   vf [mm/min]: 25 to 78, 2 levels"]);
    let centred = "x1,x2,out\n-1,-1,1\n1,-1,4\n-1,1,2\n1,1,7\n0,0,3\n0,0,3.5\n";
    assert_lines(&study_of(centred, ""), &["response = \"out\"", r#"factors = ["x1", "x2"]"#]);
}

#[test]
fn other_runs_become_a_regression_with_failures_declared() {
    let text = study_of(&Lab::new().read("data/kanenobu-rossi-2004/range-finding.csv"), "");
    assert_lines(&text, &["model = \"Ra ~ vf + N + ap\"", "missing = [\"Falha\"]"]);
    assert!(text.contains("# Found `Falha` among the numbers"), "{text}");
    assert_lines(&study_of("x,z\n1,3.1\n2,4.8\n3,7.1\n", ""), &["model = \"z ~ x\""]);
    assert_lines(&study_of("hardness\n201\n204\n199\n", ""), &["model = \"hardness ~ 1\""]);
}

#[test]
fn overrides_are_kept() {
    let flags =
        "--separator semicolon --decimal comma --header-row 1 --range A1:B5 --encoding utf-8 --unit v=sfm --missing x";
    let text = study_of("v;life\n100;1.500\n200;900\n300;x\n400;300\n", flags);
    assert_lines(&text, &["separator = \"semicolon\"", "decimal = \"comma\"", "header-row = 1", "range = \"A1:B5\""]);
    assert_lines(&text, &["encoding = \"utf-8\"", "unit = [\"v=sfm\"]", "missing = [\"x\"]"]);
}

#[test]
fn awkward_text_stays_text() {
    let data = "\"feed \"\"f\"\" \\ `a` #\",Ra\n0.1,1.1\n0.2,\"broke\n[[claim]]\"\n0.3,2.9\n0.4,4.2\n0.5,5\n";
    assert!(study_of(data, "").contains("# Found `broke [[claim]]`"));
}

#[test]
fn a_mistyped_number_is_not_passed_off_as_missing() {
    let lab = Lab::new();
    lab.write("typo.csv", "v,Ra\n10,1.1\n20,2.O\n30,2.9\n40,4\n").write("words.csv", "a,b\nc,d\ne,f\n");
    lab.refuses("new deep/study --from typo.csv", &["cell B3"]);
    lab.refuses("new deep/study --from words.csv", &["no column holds"]);
    assert!(!lab.path("deep").exists());
}

#[test]
fn every_bundled_study_is_an_example() {
    let lab = Lab::new();
    let studies = files_under(&lab.path("data"));
    let names: Vec<&str> = studies.keys().filter_map(|path| path.strip_suffix("/study.toml")).collect();
    assert!(!names.is_empty());
    for name in names {
        lab.ok(&format!("new copies/{name} --example {name}"));
        assert!(files_under(&lab.path(&format!("copies/{name}"))) == files_under(&lab.path(&format!("data/{name}"))));
        lab.refuses("new other --example none", &[name]);
    }
    lab.refuses("new other", &["--from"]);
    lab.refuses("new other --example kanenobu-rossi-2004 --sheet 1", &["--sheet"]);
}

#[test]
fn no_file_is_replaced() {
    let lab = Lab::new();
    let before = files_under(&lab.write("mine/roughness-factorial.csv", "mine").path("mine"));
    lab.refuses(&format!("new mine --from {ROUGHNESS}"), &["roughness-factorial.csv exists"]);
    lab.refuses("new mine --example kanenobu-rossi-2004", &["roughness-factorial.csv exists"]);
    assert_eq!(files_under(&lab.path("mine")), before);

    lab.write("trials.csv", lab.read(ROUGHNESS)).ok("new . --from trials.csv");
    lab.refuses("new . --from trials.csv", &["study.toml exists"]);
}
