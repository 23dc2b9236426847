//! `cavaco taylor`. Expected values were recomputed from the publications' data with other
//! software; each tolerance is half a unit of the last digit recorded.

use crate::support::Lab;

const COUNTS: &str =
    r#"taylor data/vilella-1988/piece-counts.csv --speed v --pieces "pieces per edge" --cutting-time "cutting time""#;

#[test]
fn ferraresis_lives_give_both_notations_and_a_model_to_predict_from() {
    let lab = Lab::new();
    let found = lab.analyse("taylor data/ferraresi/life-vs-speed.csv --speed v --life T --out report");
    found.assert("n", 0.346875, 5e-7);
    found.assert("c", 697.333, 5e-4);
    found.assert("v15", 272.574, 5e-4);
    assert!(!found.warns("extrapolation"));
    assert!(lab.ok("predict report/models/taylor.json v=272.574").stdout.contains("15 min"));
}

#[test]
fn vilellas_counts_give_the_fit_and_each_interval() {
    let found = Lab::new().analyse(&format!("{COUNTS} --where case=2,part=1 --by tool --tool-change 1.5min"));
    for (name, expected, tolerance) in [
        ("F1P1.ln_k", 26.4473535, 5e-8),
        ("F1P1.x", 4.439951, 5e-7),
        ("F4P1.ln_k", 33.961900, 5e-7),
        ("F4P1.x", 5.539554, 5e-7),
        ("F1P1.interval.150-180.x", 3.5779, 5e-5),
        ("F1P1.interval.150-180.measured.x", 3.966, 5e-4),
        ("F1P1.interval.150-180.k", 4.152e9, 5e5),
        ("F1P1.interval.150-180.best_speed", 334.3, 0.05),
        ("F1P1.interval.180-220.next_speed", 264.0, 1e-9),
    ] {
        found.assert(name, expected, tolerance);
    }
    let (lower, upper) = found.interval("F1P1.x");
    assert!((lower - 3.22592).abs() < 5e-6 && (upper - 5.65398).abs() < 5e-6);
    assert!(found.warns("extrapolation"));
}

#[test]
fn a_column_gives_each_interval_its_tool_change_time() {
    let found = Lab::new().analyse(&format!(r#"{COUNTS} --where case=2,part=1,tool=F3P2 --tool-change "tool change""#));
    found.assert("interval.200-240.best_speed", 413.2, 0.05);
    found.assert("interval.240-290.next_speed", 276.0, 0.05);
    assert_eq!(found.quantity("interval.240-290.next_step")["value"], "adopt");
}

#[test]
fn life_that_rises_with_speed_gives_no_best_speed() {
    let found = Lab::new().analyse(&format!("{COUNTS} --where case=1,part=1 --by tool --tool-change 90s"));
    found.assert("F3P2.interval.240-290.x", -1.48, 5e-3);
    found.assert("F4P1.interval.240-290.x", -0.745, 5e-4);
    assert!(found.quantity("F3P2.interval.240-290.best_speed").is_null());
    assert!(found.warns("life-rises-with-speed") && found.warns("no-optimum"));
    for (first, speed) in [
        ("F1P1.interval.150-180", 337.0),
        ("F2P2.interval.150-180", 162.0),
        ("F3P2.interval.200-240", 506.0),
        ("F4P1.interval.200-240", 281.0),
    ] {
        found.assert(&format!("{first}.best_speed"), speed, 0.5);
    }
}

/// Synthetic: doubling the speed quarters the pieces, so x = 3.
#[test]
fn each_group_gives_what_it_can() {
    let lab = Lab::new();
    let rows = "lone,100,60,8-10\nuntimed,100,,16\nuntimed,200,,4\nzero,100,60,16\nzero,200,30,4\nzero,200,30,0\nbad,100,60,-3\n";
    lab.write("counts.csv", format!("tool,v [m/min],time [s],z\n{rows}"));
    let found = lab.analyse("taylor counts.csv --speed v --pieces z --cutting-time time --by tool --tool-change 1");
    found.assert("lone.mean_pieces.100", 9.0, 0.0);
    found.assert("untimed.x_from_counts", 3.0, 1e-12);
    found.assert("zero.x", 3.0, 1e-12);
    assert!(
        ["lone.x", "untimed.k", "untimed.interval.100-200.best_speed"].iter().all(|it| found.quantity(it).is_null())
    );
    assert!(["not-computed", "rows-left-out", "group-failed"].iter().all(|kind| found.warns(kind)));
}

/// Synthetic; x is from R's `survreg`, which converges to about 1e-6.
#[test]
fn a_plus_sign_or_a_column_marks_a_censored_edge() {
    let lab = Lab::new();
    lab.write("lives.csv", "v [m/min],T [min],worn\n150,60+,yes\n150,60,no\n150,48,1\n200,22-30-17,1\n250,9-7-11,1\n");
    let found = lab.analyse("taylor lives.csv --speed v --life T --failed worn");
    found.assert("x", 3.867219, 1e-5);
    assert!(found.warns("censored") && found.quantity("mean_life.150").is_null());
}

/// Synthetic: straight wear curves that reach 0.3 mm at 40 and 5 min, so x = 3; the slowest tool never does.
#[test]
fn lives_come_from_an_earlier_drift_analysis() {
    let lab = Lab::new();
    let tools = [(100, 40.0, 10.0), (200, 5.5, 2.0), (200, 25.0 / 5.5, 2.0), (50, 320.0, 2.0)];
    let rows = tools.iter().enumerate().flat_map(|(tool, &(v, life, step))| {
        (1..=5).map(move |i| format!("{tool},{v},{},{}\n", step * f64::from(i), 0.3 * step * f64::from(i) / life))
    });
    lab.write("s/wear.csv", "tool,v [m/min],t [min],VB [mm]\n".to_owned() + &rows.collect::<String>());
    let drift = "id='wear'\nkind='drift'\ndata='wear.csv'\nresponse='VB'\nalong='t'\nby='tool'\nlimit=0.3\nspeed='v'";
    lab.write(
        "s/study.toml",
        format!("format=1\n[[analysis]]\n{drift}\n[[analysis]]\nid='life'\nkind='taylor'\nfrom='wear'"),
    );
    lab.ok("run s");
    let mut results: serde_json::Value = serde_json::from_str(&lab.read("reports/s/results.json")).unwrap();
    let found = crate::support::Analysis(results["analyses"][1].take());
    found.assert("x", 3.0, 1e-5);
    found.assert("censored", 1.0, 0.0);
}

#[test]
fn bad_options_are_refused() {
    let lab = Lab::new();
    lab.refuses("taylor data/ferraresi/life-vs-speed.csv --speed v", &["--life"]);
    lab.refuses(&format!("{COUNTS} --tool-change 0s"), &["--tool-change is not above zero"]);
    lab.refuses(&format!("{COUNTS} --nose-radius 0.8 --edge-angle 180"), &["edge angle"]);
}
