//! What `check` tells a CI system, and how the command behaves in a pipeline.

use std::process::Stdio;

use crate::support::{Lab, Ran};

/// A study of a straight line through synthetic data, whose slope is 2.04 exactly.
pub(crate) fn write_line(lab: &Lab, name: &str, more: &str) {
    let study = "format = 1\n[[analysis]]\nid = 'a'\nkind = 'regress'\ndata = 'line.csv'\nmodel = 'y ~ x'\n";
    lab.write(&format!("{name}/line.csv"), "x [mm],y [N]\n1,3\n2,5.2\n3,7\n4,9.2\n");
    lab.write(&format!("{name}/study.toml"), format!("{study}figures = []\n{more}"));
}

#[test]
fn summaries_hold_passes_failures_and_errors() {
    let lab = Lab::new();
    ["good", "moved", "broken"].iter().for_each(|name| write_line(&lab, name, ""));
    lab.ok("run good moved broken");
    lab.edit("moved/line.csv", "9.2", "9.4");
    lab.edit("broken/study.toml", "y ~ x", "y ~ z");
    let ran = lab.run("check broken moved absent good --against reports --markdown ci/s.md --junit ci/j.xml");
    assert_eq!(ran.status, Some(2));
    let (markdown, junit) = (lab.read("ci/s.md"), lab.read("ci/j.xml"));
    for text in [&markdown, &junit] {
        assert!(text.contains("a.coefficient.x moved from 2.04 to 2.1, by 0.06, or 2.9%"), "{text}");
        assert!(text.contains("there is no study at absent"), "{text}");
    }
    for row in ["`good` | passed", "`moved` | **failed**", "`broken` | **not checked**", "passed: 1 of 4"] {
        assert!(markdown.contains(row), "{markdown}");
    }
    assert!(junit.contains(r#"tests="4" failures="1" errors="2""#) && junit.ends_with("</testsuites>\n"), "{junit}");

    let ran = lab.run("check good --markdown ci/s.md/inside --junit ci/j.xml");
    assert!(
        ran.status == Some(2) && ran.stderr.contains("cannot write") && lab.read("ci/j.xml").contains(r#"tests="1""#)
    );
}

#[test]
fn a_claim_whose_status_changed_is_stale() {
    let lab = Lab::new();
    write_line(&lab, "s", "[[claim]]\nquantity = 'a.coefficient.x'\nprinted = 2.04");
    lab.ok("run s");
    lab.edit("s/study.toml", "2.04", "2.4\nrecomputed = 2.04\nexplanation = 'a dropped zero'");
    let ran = lab.run("check s --against reports");
    let change = r#"the claim on a.coefficient.x changed from "reproduced" to "differs, explained""#;
    assert!(ran.status == Some(1) && ran.stdout.contains(change), "{ran:?}");
}

#[test]
fn rounding_and_last_digits_are_not_stale() {
    let lab = Lab::new();
    write_line(&lab, "s", "");
    // Moving a reading by a unit in its last place stands in for another machine's rounding of an exact fit.
    lab.write("s/line.csv", "x [mm],y [N]\n1,1100.1\n2,2200.2\n3,3300.3\n4,4400.4\n").ok("run s");
    lab.edit("s/line.csv", "3300.3", "3300.3000000000006");
    lab.ok("check s --against reports");
    lab.edit("s/line.csv", "3300.3000000000006", "3300.3001");
    assert_eq!(lab.run("check s --against reports").status, Some(1));

    // The slope is 0.001 ± 0.63, and moves by 10⁻⁵ of itself.
    lab.write("s/line.csv", "x [mm],y [N]\n1,1.001\n2,3.002\n3,3.003\n4,1.004\n").ok("run s");
    let mut results: serde_json::Value = serde_json::from_str(&lab.read("reports/s/results.json")).unwrap();
    results["analyses"][0]["quantities"]["a.coefficient.x"]["value"] = 0.00100001.into();
    lab.write("reports/s/results.json", results.to_string()).ok("check s --against reports");
    assert_eq!(lab.run("check s --against reports --tolerance 0").status, Some(1));
}

#[test]
fn many_studies_are_listed_in_the_order_given() {
    let lab = Lab::new();
    let names: Vec<String> = (0..30).map(|position| format!("s{}", position * 7 % 30)).collect();
    names.iter().for_each(|name| write_line(&lab, name, ""));
    let ran = Ran::of(lab.command(&format!("check {} s0", names.join(" "))).env("RAYON_NUM_THREADS", "3"));
    assert_eq!(ran.stdout.lines().map(|line| line.split(':').next().unwrap()).collect::<Vec<_>>(), names);
    assert!(ran.status == Some(2) && ran.stderr.contains("also called `s0`"), "{ran:?}");
}

#[test]
fn a_closed_pipe_is_no_error_and_loses_no_report() {
    let lab = Lab::new();
    write_line(&lab, "s", "");
    for line in ["run s", "check s --junit j.xml", "schema", "completions zsh"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let ran = Ran::of(lab.command(line).stdout(Stdio::from(writer)));
        assert!(ran.status == Some(0) && !ran.stderr.contains("error"), "{line}: {ran:?}");
    }
    assert!(lab.path("reports/s/report.html").exists() && lab.path("j.xml").exists());
}

#[test]
fn no_color_wins_over_forced_colour() {
    let lab = Lab::new();
    let is_coloured = |no_color: &str| {
        let mut command = lab.command("check absent");
        Ran::of(command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color)).stderr.contains('\u{1b}')
    };
    assert!(is_coloured("") && !is_coloured("1"));
}

#[test]
fn completions_know_the_kinds_and_their_options() {
    let lab = Lab::new();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = lab.ok(&format!("completions {shell}")).stdout;
        assert!(["milling-lobes", "header-row", "junit"].iter().all(|word| script.contains(word)), "{shell}");
    }
    lab.refuses("completions csh", &["bash"]);
}
