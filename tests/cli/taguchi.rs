//! `cavaco taguchi`, on synthetic data.

use crate::support::Lab;

/// Readings of 9 and 11 have ȳ²/s² = 50; of 18 and 22 too; of 8 and 12, 12.5.
#[test]
fn readings_and_replicates_give_the_same_ratios() {
    let lab = Lab::new();
    lab.write("wide.csv", "a,b,D1,D2\n1,x,9,11\n2,x,18,22\n1,y,8,12\n2,y,16,24\n");
    lab.write("long.csv", "a,b,D\n1,x,9\n2,x,18\n1,y,8\n2,y,16\n1,x,11\n2,x,22\n1,y,12\n2,y,24\n");
    for file in ["wide", "long"] {
        let found = lab.analyse(&format!("taguchi {file}.csv --response D --factors a,b --goal nominal --out {file}"));
        found.assert("sn.level.b[x]", 10.0 * 50_f64.log10(), 1e-12);
        found.assert("sn.delta.b", 10.0 * 4_f64.log10(), 1e-12);
        found.assert("sn.anova.b.contribution", 100.0, 1e-10);
        found.assert("mean.rank.a", 1.0, 0.0);
        assert!(lab.ok(&format!("predict {file}/models/taguchi.json a=2 b=y")).stdout.contains("20"));
    }
}

#[test]
fn doubtful_designs_are_named() {
    let lab = Lab::new();
    lab.write("three.csv", "a,b,y\n1,1,3\n2,1,5\n1,2,4\n");
    let command = "taguchi three.csv --response y --factors a,b --goal";
    let found = lab.analyse(&format!("{command} larger"));
    assert!(found.warns("unbalanced") && found.warns("few-data"));
    lab.refuses(&format!("{command} nominal"), &["row 2", "two or more readings"]);
    lab.refuses(&format!("{command} larger --pool c"), &["`c`"]);
    lab.refuses(&format!("{command} larger --pool a,b"), &["no factor"]);
}
