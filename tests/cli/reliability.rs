//! `cavaco reliability`.

use crate::support::Lab;

const COUNTS: &str = r#"reliability data/vilella-1988/piece-counts.csv --life "pieces per edge" --terms log(v)"#;

/// R's `survreg` on Vilella's table 6.11, to the six decimals printed.
#[test]
fn vilellas_edges_match_survreg_and_the_saved_model_predicts_their_median() {
    let lab = Lab::new();
    let found = lab.analyse(&format!(
        r#"{COUNTS} --cutting-time "cutting time" --where case=2,part=1,tool=F1P1 --at v=250 --reliability 90% --figures none --out out"#
    ));
    found.assert("coefficient.intercept", 28.997028, 1e-6);
    found.assert("coefficient.log(v)", -4.910665, 1e-6);
    found.assert("shape", 5.029578, 1e-6);
    found.assert("log_likelihood", -41.768181, 1e-6);
    let median = (28.997028 - 4.910665 * 250f64.ln()).exp() * 2f64.ln().powf(1.0 / 5.029578);
    found.assert("median_life.v=250", median, 1e-4);
    found.assert("life_at_reliability.v=250", found.value("b10.v=250"), 1e-9);
    assert!(found.warns("extrapolation"));

    let predicted = &lab.json("predict out/models/reliability.json v=250")["predictions"][0];
    assert!((predicted["value"].as_f64().unwrap() - median).abs() < 1e-4);
    assert!((predicted["interval"]["lower"].as_f64().unwrap() - found.interval("median_life.v=250").0).abs() < 1e-9);
    assert_eq!(predicted["outside_range"][0], "v");
}

#[test]
fn every_way_of_writing_the_same_lives_gives_the_same_fit() {
    let lab = Lab::new();
    lab.write("flag.csv", "T [min],failed\n10,sim\n14,YES\n14,1\n20,não\n20,false\n");
    lab.write("list.csv", "tool,T [s]\nA,600-840-840\nA,1200+\nA,>1200\n");
    lab.write("ends.csv", "T [min],end [s],n\n10,600,1\n14,840,2\n20,NA,2\nNA,60,0\n");
    let expected = lab.analyse("reliability flag.csv --life T --failed failed");
    expected.assert("failures", 3.0, 0.0);
    for options in ["list.csv", "ends.csv --life-upper end --weights n"] {
        lab.analyse(&format!("reliability {options} --life T")).assert("b10", expected.value("b10"), 1e-7);
    }
}

#[test]
fn a_bad_group_does_not_stop_the_others_and_cheap_failures_need_no_plan() {
    let lab = Lab::new();
    lab.write("lives.csv", "tool,pieces\nA,22-31-35-40\nB,40+\nB,45+\n");
    let found = lab.analyse("reliability lives.csv --life pieces --by tool --planned-cost 2 --failure-cost 2");
    assert!(found.warns("group-failed"));
    assert_eq!(found.quantity("A.policy")["value"], "run to failure");
    assert_eq!(found.quantity("A.b10")["unit"], "pieces");
    lab.refuses("reliability lives.csv --life pieces --terms tool", &["no limit on the effect of tool[B]"]);
}

#[test]
fn bad_cells_and_options_are_named() {
    let lab = Lab::new();
    lab.write("lives.csv", "T,failed,v\n10,yes,100\n14,maybe,100\n19,no,100\n");
    lab.refuses("reliability lives.csv --life T --failed failed", &["row 3, column `failed`: `maybe`"]);
    lab.refuses("reliability lives.csv --life T --terms log(v)", &["`v` has the same value"]);
    lab.refuses("reliability lives.csv --life v --life-upper T", &["above the upper end"]);
    lab.refuses("reliability lives.csv --life T --reliability 95", &["0.95 or 95%"]);
    lab.refuses("reliability lives.csv --life T --planned-cost 0 --failure-cost 1", &["above zero"]);
}
