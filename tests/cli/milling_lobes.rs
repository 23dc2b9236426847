//! `cavaco milling-lobes`. Limits are those of the benchmark, from a separate Chebyshev collocation.

use serde_json::Value;

use crate::support::{Analysis, Lab, Ran};

const CUT: &str = "milling-lobes --teeth 2 --kt 600MPa --kr 200MPa --direction down";
const MODE: &str = "922Hz,0.011,1.34005e6N/m";

fn benchmark(options: &str) -> String {
    format!("{CUT} --mode-x {MODE} {options}")
}

fn rows<'a>(result: &'a Analysis, name: &str) -> &'a [Value] {
    let mut tables = result.0["tables"].as_array().into_iter().flatten();
    let table = tables.find(|table| table["id"].as_str().is_some_and(|id| id.ends_with(&format!(".{name}"))));
    table.and_then(|table| table["rows"].as_array()).expect("the table")
}

/// The synthetic receptance of `MODE`.
fn receptance() -> String {
    let row = |step: u32| {
        let hz = f64::from(step) / 4.0;
        let (real, imaginary) = (1.0 - (hz / 922.0).powi(2), 0.022 * hz / 922.0);
        let scale = 1.0 / 1.34005e6 / (real * real + imaginary * imaginary);
        format!("{hz},{:e},{:e}\n", real * scale, -imaginary * scale)
    };
    format!("frequency [Hz],real [m/N],imaginary [m/N]\n{}", (2000..6000).map(row).collect::<String>())
}

#[test]
fn a_range_has_a_limit_at_each_speed_or_says_that_it_is_stable() {
    let options = "--immersion 1 --speeds 5000..25000 --points 401 --max-depth 3mm --diameter 10 --feed-per-tooth 0.1";
    let result = Lab::new().analyse(&benchmark(options));
    let lobes = rows(&result, "lobes");
    assert_eq!((lobes.len(), lobes[400][0].as_f64()), (401, Some(25000.0)));
    assert!(lobes[0][1].as_f64().is_some_and(|limit| (limit - 0.4086).abs() < 1e-4));
    assert_eq!(lobes[150][2], "flip");
    // At 22,000 rpm the limit is 3.115 mm.
    assert!(lobes[340][1].is_null() && lobes[340][2].as_str().is_some_and(|kind| kind.starts_with("stable up to 3")));
    let (speed, depth) = (result.value("best.1.speed"), result.value("best.1.depth"));
    assert!(lobes.iter().all(|row| row[0].as_f64().zip(row[1].as_f64()).is_none_or(|(n, a)| n * a <= speed * depth)));
    result.assert("best.1.removal_rate", depth * 10.0 * 0.1 * 2.0 * speed / 1000.0, 1e-9);
}

#[test]
fn a_cut_gets_a_verdict_whatever_the_depth_of_the_chart() {
    let lab = Lab::new();
    for (depth, verdict) in [(2.5, "stable"), (2.9, "chatter")] {
        let result = lab.analyse(&benchmark(&format!("--immersion 1 --max-depth 1 --speed 12500 --depth {depth}")));
        assert_eq!(result.quantity("verdict")["value"], verdict);
        result.assert("margin", 2.707 / depth - 1.0, 1e-3);
    }
}

#[test]
fn measured_cuts_are_scored() {
    let lab = Lab::new();
    lab.write("cuts.csv", "N [rpm],ap [mm],chatter\n12500,2,no\n16000,1,yes\n6000,0.2,yes\n10000,0.3,stable\n");
    let result = lab.analyse(&benchmark("cuts.csv --immersion 1"));
    result.assert("share_correct", 0.75, 0.0);
    assert!(result.warns("unsafe-limit"));
    lab.edit("cuts.csv", "no\n", "maybe\n");
    lab.refuses(&benchmark("cuts.csv --immersion 1"), &["row 2", "maybe"]);
}

/// The limit goes as 1/K, so its band is exp(±1.96·0.1). A 2.5% point of 1000 draws has an error of 0.85%; three are allowed.
#[test]
fn the_band_follows_the_coefficients_at_any_thread_count() {
    let lab = Lab::new();
    let line = benchmark("--immersion 1 --speeds 16000 --uncertainty coefficients=10% --resamples 1000");
    let (lower, upper) = lab.analyse(&line).interval("at.16000.limit");
    assert!(((lower / 0.31853).ln() + 0.196).abs() < 0.026 && ((upper / 0.31853).ln() - 0.196).abs() < 0.026);
    let line =
        benchmark("--immersion 0.05 --speeds 9000..20000 --points 9 --uncertainty damping=10% --resamples 40 --json");
    let [one, three] = ["1", "3"].map(|threads| Ran::of(lab.command(&line).env("RAYON_NUM_THREADS", threads)).stdout);
    assert!(one.contains("lower [mm]") && one == three);
}

#[test]
fn the_zero_order_method_takes_a_receptance_and_warns_at_low_immersion() {
    let lab = Lab::new();
    lab.write("x.csv", receptance());
    let measured = format!("{CUT} --receptance-x x.csv --speeds 12500");
    let result = lab.analyse(&format!("{measured} --immersion 0.05 --method zero-order"));
    let both = lab.analyse(&benchmark("--immersion 0.05 --speeds 12500 --method both"));
    // Straight lines between samples miss by under 2e-4 of the receptance.
    result.assert("at.12500.limit", both.value("at.12500.zero_order_limit"), 1e-3);
    both.assert("at.12500.limit", 1.7846, 1e-4);
    assert!(result.warns("low-immersion") && !both.warns("low-immersion"));
    assert!(!lab.analyse(&format!("{measured} --immersion 1 --method zero-order")).warns("low-immersion"));
    let blind = lab.analyse(&format!("{measured} --immersion 1 --method zero-order --band 500..800"));
    assert_eq!(blind.quantity("at.12500.kind")["value"], "unknown");
    lab.refuses(&format!("{measured} --immersion 1"), &["zero-order"]);
}

#[test]
fn modes_and_coefficients_come_from_earlier_analyses() {
    let lab = Lab::new();
    let study = "data/synthetic-forces/study.toml";
    let lobes = "kind = 'milling-lobes'\nfrom-x = 'tap'\nfrom-y = 'tap'\nteeth = 2\nimmersion = 1\nspeeds = [16000]";
    let added = format!(
        "[[analysis]]\nid = 'tap'\nkind = 'modal'\ndata = 'x.csv'\nmodes = 1\n\
         [[analysis]]\nid = 'typed'\n{lobes}\nkt = 600\nkr = 200\n\
         [[analysis]]\nid = 'taken'\n{lobes}\ncoefficients-from = 'identified'\n"
    );
    lab.write("data/synthetic-forces/x.csv", receptance()).write(study, lab.read(study) + &added);
    lab.ok("run data/synthetic-forces --out out");
    let results: Value = serde_json::from_str(&lab.read("out/synthetic-forces/results.json")).expect("JSON");
    let [identified, typed, taken] = [0, 3, 4].map(|position| Analysis(results["analyses"][position].clone()));
    typed.assert("at.16000.limit", 0.063906, 1e-5);
    assert!(typed.interval("at.16000.limit").0 > 0.063);
    taken.assert("kr", identified.value("krc"), 0.0);
}

#[test]
fn bad_and_endless_requests_are_refused() {
    let lab = Lab::new();
    let endless = "--immersion 1 --speeds 500..900 --points 20000 --uncertainty damping=5% --resamples 2000";
    lab.refuses(&benchmark(endless), &["would take", "--resamples"]);
    lab.refuses(&benchmark("--immersion 1 --speeds 0.1..9000"), &["lowest speed"]);
    lab.refuses(&benchmark("--immersion 1"), &["--speeds"]);
    lab.refuses(&benchmark("--immersion 1 --speeds 9000 --max-depth 0"), &["--max-depth"]);
    lab.refuses(&format!("{CUT} --immersion 1 --speeds 9000"), &["--mode-x"]);
    lab.refuses(&format!("{CUT} --immersion 1 --speeds 9000 --mode-y {MODE},30deg"), &["direction"]);
}
