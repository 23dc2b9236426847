//! `cavaco window`. Optima are refined to about eight digits, which sets the tolerances of the closed forms.

use std::f64::consts::PI;

use crate::support::{Analysis, Lab};

const TURNING: &str = "window --operation turning --diameter 100 --speeds 200..1500";
const MILLING: &str = "window --operation milling --diameter 20 --teeth 4 --immersion 0.5 --direction down";
const STUDY: &str = "data/synthetic-window/study.toml";

fn last_of(lab: &Lab, study: &str) -> Analysis {
    lab.ok(&format!("run {study} --out out"));
    let name = study.rsplit('/').next().expect("a name");
    let results: serde_json::Value =
        serde_json::from_str(&lab.read(&format!("out/{name}/results.json"))).expect("JSON");
    Analysis(results["analyses"].as_array().and_then(|all| all.last()).expect("an analysis").clone())
}

/// Fc = 1700·f^0.75·3 = 2500 N fixes the feed, and then Fc·v = 0.8·10 kW the speed.
#[test]
fn force_and_power_meet_in_a_corner() {
    let limits = "--kc 1700 --mc 0.25 --max-force 2.5kN --machine-power 10 --efficiency 80%";
    let result = Lab::new().analyse(&format!("{TURNING} --feeds 0.1..0.6 --depth 3 {limits}"));
    result.assert("productive.feed_per_revolution", (2500.0_f64 / 5100.0).powf(1.0 / 0.75), 1e-7);
    result.assert("productive.cutting_speed", 192.0, 1e-5);
    result.assert("productive.torque", 125.0, 1e-5);
    assert_eq!(result.quantity("productive.binding")["value"], "max_force, max_power");
}

/// Taylor: T = (1/n − 1)·tft for production, and (1/n − 1)·(tft + 60·K/S) for cost.
#[test]
fn free_optima_are_taylors() {
    let shop = "--n 0.25 --c 400 --tool-change 2 --rate 60 --edge-cost 8 --max-depth 4";
    let result = Lab::new().analyse(&format!("{TURNING} --depths 1..5 --feed 0.2 {shop}"));
    result.assert("productive.life", 6.0, 1e-5);
    result.assert("cheapest.life", 30.0, 1e-4);
    result.assert("cheapest.cost", (1.0 + 10.0 / 30.0) / (400.0 / 30_f64.powf(0.25) * 0.8), 1e-9);
    assert_eq!(result.quantity("cheapest.binding")["value"], "max_depth");
}

/// Q = P/kc = 60 cm³/min. A tooth cuts a quarter of the time, so 40 min of feeding are 10 of the law's.
#[test]
fn milling_power_and_contact_time_have_closed_forms() {
    let limits = "--kc 2000 --machine-power 2 --efficiency 1 --n 0.25 --c 400 --contact-time";
    let line = format!("{MILLING} --speeds 1000..6000 --depths 1..4 --feed 0.1 {limits}");
    let lab = Lab::new();
    lab.analyse(&line).assert("productive.removal_rate", 60.0, 1e-6);
    lab.analyse(&format!("{line} --min-life 40")).assert("productive.cutting_speed", 400.0 / 10_f64.powf(0.25), 1e-5);
}

/// A life of 16 min allows 200 m/min, and 900 rpm is 90π m/min.
#[test]
fn an_empty_region_names_its_conflict() {
    let limits = "--n 0.25 --c 400 --min-life 16 --min-spindle-speed 900 --max-depth 3";
    let result = Lab::new().analyse(&format!("{TURNING} --depths 1..5 --feed 0.2 {limits}"));
    assert!(result.warns("infeasible"));
    assert_eq!(result.quantity("conflict")["value"], "min_life, min_speed");
    result.assert("relax.min_speed", 2000.0 / PI, 1e-4);
    result.assert("relax.min_life", (400.0 / (90.0 * PI)).powi(4), 1e-6);
}

/// The runs lie on Ra = 1 + 0.1·F + r, with F in in/min, each as far above it as another is below.
#[test]
fn a_saved_model_is_matched_converted_and_kept_in_range() {
    let lab = Lab::new();
    lab.write("ra.csv", "X [in/min],r [mm],Ra [um]\n2,0.4,1.61\n8,0.4,2.19\n2,0.8,1.99\n8,0.8,2.61\n");
    lab.ok("regress ra.csv --model Ra~X+r --out fit");
    let line = format!("{TURNING} --feeds 0.1..0.4 --depth 2 --roughness-file fit/models/regress.json");
    lab.refuses(&line, &["`X`", "`r`", "--map"]);
    lab.refuses(&format!("{line} --map X=depth --fix r=0.5"), &["no depth of cut"]);
    lab.refuses(&format!("{line} --map X=feed-rate --fix r=2"), &["--extrapolate"]);
    let line = format!("{line} --map X=feed-rate --fix r=0.5 --max-roughness");
    lab.analyse(&format!("{line} 2")).assert("productive.feed_rate", 127.0, 1e-5);
    lab.analyse(&format!("{line} 2.5")).assert("productive.feed_rate", 203.2, 1e-5);
    let beyond = lab.analyse(&format!("{line} 2.5 --extrapolate"));
    beyond.assert("productive.feed_rate", 254.0, 1e-5);
    assert!(beyond.warns("extrapolation"));
    // s = 0.02 on one degree of freedom, whose one-sided t is tan(0.45π); the leverage is 1/4 + (x₁² + x₂²)/4.
    let bounded = lab.analyse(&format!("{line} 2 --prediction-bound"));
    let coded = (bounded.value("productive.feed_rate") / 25.4 - 5.0) / 3.0;
    let allowance = (0.45 * PI).tan() * 0.02 * (1.25 + (coded * coded + 0.25) / 4.0).sqrt();
    bounded.assert("productive.roughness", 2.0 - allowance, 1e-6);
}

/// The forces are 1800·h^0.75·b at κ = 60°; the width is checked by `turning-lobes` at the chosen speed.
#[test]
fn turning_takes_kienzle_and_lobes() {
    let (lab, sine) = (Lab::new(), 60_f64.to_radians().sin());
    let force = |feed: f64, depth: f64| 1800.0 * (feed * sine).powf(0.75) * depth / sine;
    let rows = [0.1, 0.2, 0.4].map(|feed| format!("{feed},2,{}\n", force(feed, 2.0))).concat();
    lab.write("lathe/forces.csv", format!("f [mm],ap [mm],Fc [N]\n{rows}"));
    let study = "format = 1\ntitle = 'Synthetic'\nanalysis = [\n\
        { id = 'law', kind = 'coefficients', operation = 'turning', data = 'forces.csv', edge-angle = 60, figures = [] },\n\
        { id = 'lobes', kind = 'turning-lobes', mode = '150Hz,0.03,2e7N/m', ks = 2000, speeds = '1000..2600', figures = [] },\n\
        { id = 'w', kind = 'window', operation = 'turning', diameter = 40, speeds = '1000..2600', depths = '0.2..5', \
          feed = 0.2, force = 'law', stability = 'lobes', margin = 0.2 }]";
    let result = last_of(lab.write("lathe/study.toml", study), "lathe");
    let (speed, depth) = (result.value("productive.speed"), result.value("productive.depth"));
    result.assert("productive.force", force(0.2, depth), 1e-6);
    let lobes = lab.analyse("turning-lobes --mode 150Hz,0.03,2e7N/m --ks 2000 --speeds 1000..2600");
    // Both searches stop within a millionth of the same peak's speed.
    lobes.assert("best.1.speed", speed, 1e-2);
    lobes.assert("best.1.limit", depth / sine / 0.8, 1e-3);
    lab.edit("lathe/study.toml", "force = 'law'", "force = 'law', edge-angle = 90");
    assert!(lab.run("run lathe --out out").stderr.contains("edge angle of 60°"));
    let milling = "operation = 'milling', teeth = 2, immersion = 1, diameter";
    lab.write(
        "lathe/study.toml",
        study.replace("force = 'law',", "").replace("operation = 'turning', diameter", milling),
    );
    assert!(lab.run("run lathe --out out").stderr.contains("is for turning"));
}

/// Against the generator's true laws, within about twice the error that its scatter leaves in each fit.
#[test]
fn the_bundled_study_runs_from_raw_files_to_a_window() {
    let lab = Lab::new();
    let result = last_of(&lab, "data/synthetic-window");
    for best in ["productive", "cheapest"] {
        let value = |name: &str| result.value(&format!("{best}.{name}"));
        let (speed, depth) = (value("cutting_speed"), value("depth"));
        let life = 40.0 * (speed / 200.0).powi(-3) * (depth / 4.0).powf(-0.35);
        let roughness = 27.0 * speed.powf(-0.35) * 0.1_f64.sqrt() * depth.powf(0.2);
        let force = 4.0 * depth * (170.0 + 25.0 * PI / 2.0) / (2.0 * PI);
        for (name, truth, share) in [("life", life, 0.06), ("roughness", roughness, 0.02), ("force", force, 0.02)] {
            result.assert(&format!("{best}.{name}"), truth, share * truth);
        }
        assert!(value("life") >= 15.0 && value("power") <= 2.2 && value("roughness_bound") <= 1.9);
        assert!(value("stability_used") <= 90.0);
    }
    lab.edit(STUDY, "diameter = \"16mm\"\nteeth = 4", "diameter = \"16mm\"\nteeth = 3");
    assert!(
        lab.run("run data/synthetic-window --out out").stderr.contains("it is for 4 teeth, and this cut has 3 teeth")
    );
}

#[test]
fn bad_options_are_refused() {
    let lab = Lab::new();
    for (options, phrase) in [
        ("--depths 1..5", "--feed"),
        ("--depths 0..5 --feed 0.2", "above zero"),
        ("--depths 1..5 --feed 0.2 --teeth 2", "turning has no teeth"),
        ("--depths 1..5 --feed 0.2 --machine-power 5", "force model"),
        ("--depths 1..5 --feed 0.2 --min-life 5", "law of tool life"),
        ("--depths 1..5 --feed 0.2 --max-roughness 2", "roughness model"),
        ("--depths 1..5 --feed 0.2 --kc 2000 --mc 1.5", "--mc"),
        ("--depths 1..5 --feed 0.2 --kc 2000 --machine-power 5 --efficiency 80", "efficiency"),
    ] {
        lab.refuses(&format!("{TURNING} {options}"), &[phrase]);
    }
}
