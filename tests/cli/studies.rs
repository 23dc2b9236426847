//! Study files and claims, through `cavaco run` and `cavaco check`.

use serde_json::Value;

use crate::ROUGHNESS;
use crate::support::Lab;

const STUDY: &str = "data/kanenobu-rossi-2004";
/// Synthetic; the slope is 2.04 exactly.
const LINE: &str = "x [mm],y [N]\n1,3\n2,5.2\n3,7\n4,9.2\n";
const HEAD: &str = "format = 1\n[[analysis]]\nid = 'a'\nkind = 'regress'\ndata = 'line.csv'\nmodel = 'y ~ x'\n";

fn lab_with(study: &str) -> Lab {
    let lab = Lab::new();
    lab.write("s/line.csv", LINE).write("s/study.toml", study);
    lab
}

#[test]
fn the_thesis_effects_are_reproduced_and_its_intercept_is_explained() {
    let lab = Lab::new();
    lab.ok(&format!("run {STUDY} --out reports"));
    let results: Value = serde_json::from_str(&lab.read("reports/kanenobu-rossi-2004/results.json")).unwrap();
    let statuses = |prefix: &str| -> Vec<&Value> {
        let claims = results["claims"].as_array().unwrap().iter();
        claims
            .filter(|claim| claim["quantity"].as_str().unwrap().starts_with(prefix))
            .map(|claim| &claim["status"])
            .collect()
    };
    assert_eq!(statuses("roughness.effect."), ["reproduced"; 7]);
    assert_eq!(statuses("roughness.intercept"), ["differs, explained"]);
    assert!(lab.read("reports/kanenobu-rossi-2004/report.html").contains("Falha"));
    assert!(lab.ok(&format!("check {STUDY} --against reports")).stdout.contains("up to date"));
}

#[test]
fn changing_one_reading_fails_the_claims_that_rest_on_it() {
    let lab = Lab::new();
    lab.edit(ROUGHNESS, "4.84", "5.84");
    let ran = lab.run(&format!("check {STUDY}"));
    assert_eq!(ran.status, Some(1));
    for claim in ["roughness.effect.vf ", "roughness.intercept ", "roughness.run.5.measured "] {
        assert!(ran.stdout.contains(&format!("failed: {claim}")), "{}", ran.stdout);
    }
    assert!(!lab.path("reports").exists());
}

#[test]
fn stale_results_are_named_with_their_change() {
    let lab = lab_with(HEAD);
    assert_eq!(lab.run("check s --against reports").status, Some(1));
    lab.ok("run s");
    lab.edit("s/line.csv", "9.2", "9.4");
    let ran = lab.run("check s --against reports");
    assert_eq!(ran.status, Some(1));
    assert!(ran.stdout.contains("stale: a.coefficient.x moved from 2.04 to 2.1, by 0.06, or 2.9%"), "{}", ran.stdout);
}

#[test]
fn a_claim_holds_by_its_digits_its_tolerance_or_its_pin() {
    for (claim, status) in [
        ("printed = 2.0", 0),
        ("printed = 2.00", 1),
        ("printed = '2,04'", 0),
        ("printed = 2.00\ntolerance = 0.05", 0),
        ("printed = 2040\nunit = 'N/m'", 0),
        ("printed = 2.4\nexplanation = 'no pin'", 1),
        ("printed = 2.4\nrecomputed = 2.04\nexplanation = 'a dropped zero'", 0),
        ("printed = 2.4\nrecomputed = 2.05\nexplanation = 'a dropped zero'", 1),
        ("printed = 2.4\nrecomputed = 2.04", 2),
    ] {
        let ran = lab_with(&format!("{HEAD}[[claim]]\nquantity = 'a.coefficient.x'\n{claim}")).run("check s");
        assert_eq!(ran.status, Some(status), "{claim}\n{ran:?}");
    }
}

#[test]
fn slips_in_a_study_file_get_the_nearest_name() {
    for (study, phrases) in [
        (format!("{HEAD}wehre = 'x>1'"), &["analysis `a`", "did you mean `where`"][..]),
        (format!("titel = 'T'\n{HEAD}"), &["did you mean `title`"]),
        (HEAD.replace("regress", "regres"), &["did you mean `regress`"]),
        (HEAD.replace("model = 'y ~ x'", ""), &["required", "`model`"]),
        (format!("{HEAD}confidence = 'high'"), &["`confidence`", "high"]),
        (format!("{HEAD}[[claim]]\nquantity = 'a.r_square'\nprinted = 1"), &["did you mean `a.r_squared`"]),
        (format!("{HEAD}title = oops"), &["line 7"]),
        (format!("{HEAD}{}", &HEAD[10..]), &["repeated"]),
    ] {
        lab_with(&study).refuses("check s", phrases);
    }
}

#[test]
fn keys_take_lists_and_tables() {
    let keys = "where = ['x>1', 'x<=4']\nunit = { y = 'kN' }\nheader_row = 1\n";
    lab_with(&format!("{HEAD}{keys}[[claim]]\nquantity = 'a.coefficient.x'\nprinted = 2000.00\nunit = 'N/mm'"))
        .ok("check s");
}

#[test]
fn a_rerun_removes_its_own_stale_files_and_no_others() {
    let lab = lab_with(HEAD);
    lab.ok("run s");
    lab.write("reports/s/figures/mine.png", "mine").edit("s/study.toml", "'a'", "'b'");
    lab.ok("run s");
    assert_eq!(lab.read("reports/s/figures/mine.png"), "mine");
    assert!(!lab.path("reports/s/figures/a-fit.png").exists() && lab.path("reports/s/figures/b-fit.png").exists());

    lab.write("other/s/report.html", "mine").refuses("run s --out other", &["did not write it"]);
    assert_eq!(lab.read("other/s/report.html"), "mine");
}

#[test]
fn only_a_page_with_a_calculator_has_a_script() {
    let lab = lab_with(HEAD);
    lab.ok("run s");
    let page = lab.read("reports/s/report.html");
    assert_eq!(page.matches("<script").count(), 1);
    assert!(page.contains("script-src 'sha256-") && page.contains(r#"aria-label="Calculator" hidden"#));

    // Synthetic: 110 labels make too many coefficients for a calculator.
    let rows: Vec<String> = (0..220).map(|row| format!("tool{},{}", row / 2, row % 7)).collect();
    lab.write("s/line.csv", format!("x,y\n{}\n", rows.join("\n")));
    lab.write("s/study.toml", format!("{HEAD}figures = 'none'")).ok("run s");
    let page = lab.read("reports/s/report.html");
    assert!(!page.contains("<script") && !page.contains("script-src") && !page.contains("<form"));
}

#[test]
fn a_long_study_folds_its_later_findings_but_not_its_decision() {
    let many: String =
        (0..10).map(|copy| HEAD[10..].replace("'a'", &format!("'a{copy}'")) + "figures = []\n").collect();
    let decision =
        "[[analysis]]\nkind = 'advise'\ntitle = 'Decision'\nfrom = 'a0'\ntarget = 6\nsolve = 'x'\nfigures = []";
    let lab = lab_with(&format!("format = 1\n{many}{decision}"));
    lab.ok("run s");
    let page = lab.read("reports/s/report.html");
    let (open, _) = page.split_once("<summary>The other findings").unwrap();
    assert!(open.contains("<h3>Decision</h3>"));
}
