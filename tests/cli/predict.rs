//! `cavaco predict`.

use crate::ROUGHNESS;
use crate::support::Lab;

const MODEL: &str = "report/models/factorial.json";

fn lab_with_model() -> Lab {
    let lab = Lab::new();
    lab.ok(&format!("factorial {ROUGHNESS} --response Ra --factors vf,N,ap --figures none --out report"));
    lab
}

/// The full model predicts a corner by the mean of its two runs, with variance s²/2; s² is
/// 3.246533/8 and t(0.975, 8) is 2.306004.
#[test]
fn a_corner_is_predicted_by_its_mean() {
    let found = &lab_with_model().json(&format!("predict {MODEL} vf=78 n=224 ap=0.1cm"))["predictions"][0];
    let (mean, variance) = ((4.84 + 4.62 + 5.24 + 2.74 + 2.78 + 2.72) / 6.0, 3.246533f64 / 8.0);
    for (pointer, expected) in [
        ("/value", mean),
        ("/interval/upper", mean + 2.306004 * (variance / 2.0).sqrt()),
        ("/prediction_interval/lower", mean - 2.306004 * (variance * 1.5).sqrt()),
    ] {
        assert!((found.pointer(pointer).unwrap().as_f64().unwrap() - expected).abs() < 1e-6, "{pointer} in {found}");
    }
}

#[test]
fn rows_outside_the_tested_range_are_flagged() {
    let lab = lab_with_model();
    lab.write("new.csv", "ap [mm];vf [m/min];N [rpm]\n2;0,05;400\n2;0,1;400\n");
    let ran = lab.ok(&format!("predict {MODEL} --data new.csv"));
    let lines: Vec<&str> = ran.stdout.lines().collect();
    assert!(lines[1].starts_with("2,50,400,2,") && lines[1].ends_with(',') && lines[2].ends_with(",vf"), "{lines:?}");
    assert!(ran.stderr.contains("vf is outside the tested range of 25 to 78 mm/min, in row 3"));
}

#[test]
fn bad_settings_and_bad_models_are_refused() {
    let lab = lab_with_model();
    lab.refuses(&format!("predict {MODEL} vf=50 N=400"), &["`ap` is not given", "1 to 6 mm"]);
    lab.refuses(&format!("predict {MODEL} vf=50s N=400 ap=2"), &["`s` is a time"]);
    lab.refuses(&format!("predict {MODEL} feed=50"), &["no predictor `feed`"]);
    lab.refuses("predict report/results.json vf=50", &["not a saved model"]);
}
