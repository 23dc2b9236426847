//! `cavaco advise`. Values for the thesis's data are from R's `lm`, `predict` and `uniroot`, to 10 digits;
//! an optimum is allowed 1e-5, since its limits are met to 1e-9 of their spread.

use crate::ROUGHNESS;
use crate::support::{Analysis, Lab};

fn advise(options: &str) -> String {
    format!(r#"advise {ROUGHNESS} --model "Ra ~ vf + N + ap" {options}"#)
}

#[test]
fn the_feed_for_a_target_comes_with_its_interval() {
    let found = Lab::new().analyse(&advise("--target 2.0 --solve vf --fix N=500,ap=6"));
    found.assert("solution.vf", 56.76544785, 1e-7);
    let (lower, upper) = found.interval("solution.vf");
    assert!((lower - 27.58277547).abs() < 1e-7 && (upper - 93.82996692).abs() < 1e-7, "{lower} {upper}");
    assert!(found.warns("wide-interval"));
}

#[test]
fn a_target_out_of_reach_is_a_result() {
    let found = Lab::new().analyse(&advise("--target 0.5um --solve vf --fix N=500,ap=0.6cm"));
    assert!(found.warns("not-reachable") && found.quantity("solution.vf").is_null());
    found.assert("reachable.lowest", 1.216851852, 1e-8);
    found.assert("reachable.highest", 2.523518519, 1e-8);
}

#[test]
fn predictions_stay_inside_the_tested_ranges_unless_asked() {
    let lab = Lab::new();
    let found = lab.analyse(&advise("--at vf=50,N=500,ap=6"));
    found.assert("predicted.Ra", 1.833204053, 1e-8);
    assert!((found.interval("predicted.Ra").1 - 2.440978109).abs() < 1e-8);
    assert!((found.interval("single.Ra").1 - 3.647828681).abs() < 1e-8);
    lab.refuses(&advise("--at vf=90,N=500,ap=6"), &["25 to 78 mm/min", "--extrapolate"]);
    assert!(lab.analyse(&advise("--at vf=90,N=500,ap=6 --extrapolate")).warns("extrapolation"));
}

#[test]
fn each_bound_gives_its_own_optimum() {
    let lab = Lab::new();
    for (options, feed) in [
        ("--limit Ra<=2", 68.33290816),
        ("--limit 2>=Ra --bound confidence", 43.38698411),
        ("--limit Ra<=3um --bound prediction", 47.02690355),
    ] {
        let found = lab.analyse(&advise(&format!("--maximize vf*ap {options}")));
        found.assert("optimum.vf", feed, 1e-5);
        found.assert("optimum.N", 710.0, 0.0);
        found.assert("objective", 6.0 * feed, 6e-5);
        assert!(found.quantity("binding")["value"].as_str().unwrap().starts_with("Ra ≤"));
    }
}

#[test]
fn an_empty_region_names_its_conflict_and_its_remedies() {
    let found = Lab::new().analyse(&advise("--maximise vf --limit Ra<=2 --limit N>=300 --limit vf>=78 --fix ap=6"));
    assert!(found.warns("infeasible") && found.quantity("objective").is_null());
    assert_eq!(found.quantity("conflict")["value"], "Ra ≤ 2 µm and vf ≥ 78 mm/min");
    found.assert("limit.3.relax_to", 68.33290816, 1e-5);
    // Ra rises by 1.306667 µm over the 53 mm/min tested.
    found.assert("limit.1.relax_by", (78.0 - 68.33290816) * 1.306667 / 53.0, 1e-6);
    assert!(found.quantity("limit.2.relax_by").is_null());
}

/// Synthetic and exact: Ra = k·f², with k = 32 for tool A and 16 for B, and P = 10·f·ap.
#[test]
fn models_of_several_sources_share_their_factors_and_labels() {
    let (lab, mut rows) = (Lab::new(), "tool,f,ap,Ra,P\n".to_owned());
    for (tool, k) in [("A", 32.0), ("B", 16.0)] {
        for (f, ap) in [(0.1, 1.0), (0.2, 3.0), (0.4, 1.0), (0.4, 3.0)] {
            rows += &format!("{tool},{f},{ap},{},{}\n", k * f * f, 10.0 * f * ap);
        }
    }
    let (finish, power) = ("log(Ra) ~ log(f) + tool", "P ~ f:ap");
    let fit = |id, model| format!("[[analysis]]\nid='{id}'\nkind='regress'\ndata='t.csv'\nmodel='{model}'\n");
    let advice = "[[analysis]]\nid='a'\nkind='advise'\nfrom=['r','p']\nmaximise='f^2*ap'\nlimit=['Ra<=1','P<=5']";
    lab.write("s/t.csv", rows);
    lab.write("s/study.toml", format!("format=1\ntitle='Synthetic'\n{}{}{advice}", fit("r", finish), fit("p", power)));
    lab.ok("run s --out out");
    let mut results: serde_json::Value = serde_json::from_str(&lab.read("out/s/results.json")).unwrap();
    let from_study = Analysis(results["analyses"][2].take());
    let both = format!(r#"advise s/t.csv --model "{finish}" --model "{power}""#);
    let files = "advise --model-file out/s/models/r.json --model-file out/s/models/p.json";
    let best = |models: &str| lab.analyse(&format!("{models} --maximise f^2*ap --limit Ra<=1 --limit P<=5"));
    for found in [from_study, best(&both), best(files)] {
        found.assert("optimum.f", 0.25, 1e-7);
        found.assert("optimum.ap", 2.0, 1e-6);
        assert_eq!(found.quantity("optimum.tool")["value"], "B");
        assert_eq!(found.quantity("binding")["value"], "Ra ≤ 1 and P ≤ 5");
    }
    lab.analyse(&format!("{both} --solve f --target Ra=2 --fix tool=a,ap=2")).assert("solution.f", 0.25, 1e-12);
    lab.refuses(&format!("{both} --solve f --target 2 --fix tool=A,ap=2"), &["Ra and P"]);
}

#[test]
fn each_preset_is_solved() {
    let presets = "--preset easy=N=500,ap=6 --preset hard=N=300";
    let found = Lab::new().analyse(&advise(&format!("--solve vf --target 2 --fix ap=4 {presets}")));
    found.assert("preset.easy.solution.vf", 56.76544785, 1e-7);
    found.assert("preset.hard.solution.vf", 46.37075775, 1e-7);
}

#[test]
fn unclear_questions_are_refused() {
    let lab = Lab::new();
    for (options, phrase) in [
        ("", "nothing is asked"),
        ("--solve vf --target 2 --fix N=500", "no value is given for ap"),
        ("--solve vf --target 2 --fix N=500,ap=2,vf=30", "both fixed and solved"),
        ("--solve vf --target NaN --fix N=500,ap=2", "NaN"),
        ("--maximise vf*depth", "`depth`"),
        ("--maximise vf*", "missing at its end"),
        ("--maximise log(-vf)", "no finite value"),
        ("--maximise vf --limit Ra=2", "not a limit"),
        ("--maximise vf --bound prediction", "--bound"),
        ("--maximise vf --within vf=30..200", "--extrapolate"),
        ("--limit Ra<=2 --bound prediction --confidence 0.4", "50%"),
    ] {
        lab.refuses(&advise(options), &[phrase]);
    }
}
