//! `cavaco regress`.

use crate::support::Lab;

const RANGE_FINDING: &str = "data/kanenobu-rossi-2004/range-finding.csv";

#[test]
fn a_cubic_is_recovered_with_its_units() {
    let lab = Lab::new();
    let rows = (1..=8).map(|x| format!("{x},{}\n", 2 - 3 * x + 5 * x * x + x * x * x));
    lab.write("cubic.csv", "x [mm],y [N]\n".to_owned() + &rows.collect::<String>());
    let found = lab.analyse(r#"regress cubic.csv --model "y ~ x + x^2 + x^3" --out report"#);
    for (term, coefficient) in [("intercept", 2.0), ("x", -3.0), ("x^2", 5.0), ("x^3", 1.0)] {
        found.assert(&format!("coefficient.{term}"), coefficient, 1e-12);
    }
    assert_eq!(found.quantity("coefficient.x^2")["unit"], "N/mm^2");
}

#[test]
fn inch_columns_become_metric() {
    let lab = Lab::new();
    lab.write("inch.csv", "depth (in),F/lbf\n1,10\n2,20\n3,30\n");
    lab.analyse(r#"regress inch.csv --model "F ~ 0 + depth""#).assert(
        "coefficient.depth",
        44.482216152605 / 25.4,
        1e-12,
    );
}

#[test]
fn a_failed_run_is_an_error_until_it_is_declared_and_then_it_is_listed() {
    let lab = Lab::new();
    let command = format!(r#"regress {RANGE_FINDING} --model "Ra ~ vf""#);
    lab.refuses(&command, &["row 9", "cell E9", "`Falha`", "--missing"]);
    let found = lab.analyse(&format!("{command} --missing Falha"));
    found.assert("observations", 8.0, 0.0);
    assert!(found.warns("rows-left-out"));
    assert_eq!(found.0["inputs"][0]["left_out"], serde_json::json!([{ "row": 9, "reason": "Ra is `Falha`" }]));
}

#[test]
fn an_aliased_term_is_named_and_costs_no_degree_of_freedom() {
    let lab = Lab::new();
    lab.write("sum.csv", "a,b,c,y\n1,0.1,1.1,3\n2,0.5,2.5,4\n3,0.2,3.2,7\n4,0.9,4.9,8\n5,0.3,5.3,12\n");
    let found = lab.analyse(r#"regress sum.csv --model "y ~ a + b + c" --out report"#);
    assert!(found.warns("aliased"));
    assert_eq!(found.quantity("aliased.c")["value"], "a and b");
    found.assert("residual.df", 2.0, 0.0);
}

#[test]
fn one_bad_group_does_not_stop_the_others() {
    let lab = Lab::new();
    lab.write("tools.csv", "tool,x,y\nA,1,2\nA,2,4\nB,1,5\nA,3,6\n,4,1\n");
    let found = lab.analyse(r#"regress tools.csv --model "y ~ x" --by tool"#);
    found.assert("A.coefficient.x", 2.0, 1e-12);
    assert!(found.warns("group-failed") && found.warns("rows-left-out"));
}

#[test]
fn bad_input_names_its_cause() {
    let lab = Lab::new();
    lab.write("small.csv", "x,k,y\n0,1,2\n1,1,3\n2,1,7\n").write("typos.csv", "x,y\n1,2\n2,3..1\n3,4\nfour,5\n5,7\n");
    for (arguments, phrases) in [
        (r#"small.csv --model "y ~ log(x)""#, &["log(x)", "row 2, column `x`: 0"][..]),
        (r#"small.csv --model "y ~ x + k""#, &["`k` has the same value"]),
        (r#"small.csv --model "y ~ x + x^2 + x^3""#, &["4 coefficient", "3 row"]),
        (r#"small.csv --model "y ~ x +""#, &["formula"]),
        (r#"small.csv --model "y ~ x" --where x=9"#, &["no row has `9`"]),
        (r#"typos.csv --model "y ~ x""#, &["2 cells", "cell B3", "cell A5"]),
    ] {
        lab.refuses(&format!("regress {arguments}"), phrases);
    }
}

/// Synthetic: Ra = 30·f²/√v, each run once at twice and once at half of that, whatever `idle` is.
#[test]
fn a_reduced_log_model_is_shown_as_a_power_law() {
    let lab = Lab::new();
    let rows = (0..16).map(|run: usize| {
        let (v, f) = ([4.0_f64, 400.0][run % 2], [0.1, 1.0][run / 2 % 2]);
        format!("{v},{f},{},{}\n", 1 + run / 4 % 2, 30.0 * f * f / v.sqrt() * [2.0, 0.5][run / 8])
    });
    lab.write("law.csv", "v,f,idle,Ra [µm]\n".to_owned() + &rows.collect::<String>());
    let found = lab.analyse(r#"regress law.csv --model "log10(Ra) ~ idle + log(v) + log10(f)" --reduce --out report"#);
    for (name, value) in
        [("constant", 30.0), ("exponent.v", -0.5), ("exponent.f", 2.0), ("mean_over_median", 1.25), ("mape", 75.0)]
    {
        found.assert(&format!("power_law.{name}"), value, 1e-10);
    }
    assert!(found.warns("selection") && found.quantity("reduction.1.term")["value"] == "idle");
}
