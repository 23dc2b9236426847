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

/// Whether the study still runs with every offered key and analysis switched on.
#[track_caller]
fn assert_offers_run(data: &str, expected: &str) {
    let lab = Lab::new();
    lab.write("trials.csv", data).ok("new study --from trials.csv");
    let text = lab.read("study/study.toml");
    let is_offer =
        |line: &&str| line.starts_with("[[") || line.split_once(" = ").is_some_and(|(key, _)| !key.contains(' '));
    let (analyses, _) = text.split_once("# [[claim]]").expect("a sample claim");
    let lines: Vec<&str> =
        analyses.lines().map(|line| line.strip_prefix("# ").filter(is_offer).unwrap_or(line)).collect();
    assert!(lines.contains(&expected), "no `{expected}` in\n{text}");
    lab.write("study/study.toml", lines.join("\n")).ok("check study");
}

#[test]
fn lives_and_piece_counts_become_taylor() {
    let lab = Lab::new();
    let lives = lab.read("data/ferraresi/life-vs-speed.csv");
    assert_lines(&study_of(&lives, ""), &["kind = \"taylor\"", "life = \"T\"", "speed = \"v\""]);
    assert_offers_run(&lives, "kind = \"economics\"");
    let counts = study_of(&lab.read("data/vilella-1988/piece-counts.csv"), "");
    assert_lines(&counts, &["pieces = \"pieces per edge\"", r#"by = ["case", "part", "tool"]"#]);
    let extended = study_of(&lab.read("data/synthetic-window/lives.csv"), "");
    assert_lines(&extended, &["feed = \"fz\"", "depth = \"ap\"", "synthetic = true"]);
    let stopped = "v [m/min],life [min],failed,failure mode\n100,60,no,flank\n100,75,yes,flank\n150,31,yes,notch\n\
        150,26,yes,flank\n200,12,yes,notch\n200,15,yes,notch\n";
    let censored = study_of(stopped, "");
    assert_lines(&censored, &["failed = \"failed\"", "# quantity = \"taylor.x\""]);
    assert!(!censored.contains("\nby = "), "{censored}");
    let temperatures = "v [m/min],T [°C]\n100,410\n150,480\n200,530\n";
    assert_lines(&study_of(temperatures, ""), &["kind = \"regress\""]);
}

#[test]
fn readings_along_pieces_or_time_become_drift() {
    let text = study_of(&Lab::new().read("data/vilella-1988/roughness-drift.csv"), "");
    assert_lines(&text, &["kind = \"drift\"", "along = \"piece\"", "by = [\"trial\"]"]);
    assert_offers_run("time [min],VB [mm]\n2,0.08\n4,0.15\n6,0.2\n8,0.28\n10,0.33\n", "limit = \"0.3mm\"");
}

#[test]
fn curved_designs_and_tap_tests_are_recognised() {
    let lab = Lab::new();
    assert_lines(&study_of(&lab.read("data/synthetic-window/roughness.csv"), ""), &["kind = \"surface\""]);
    assert_lines(&study_of(&lab.read("data/artioli-1975/tap-0deg.csv"), ""), &["kind = \"modal\""]);
}

#[test]
fn forces_lead_to_coefficients() {
    let turning = "f [mm/rev],ap [mm],Fc [N]\n0.1,2,605\n0.2,2,1020\n0.3,2,1375\n0.4,2,1712\n";
    assert_lines(&study_of(turning, ""), &["kind = \"coefficients\"", "operation = \"turning\""]);
    assert_offers_run(turning, "edge-angle = \"75deg\"");
    assert_offers_run(&Lab::new().read("data/synthetic-window/mean-forces.csv"), "kind = \"coefficients\"");
}
