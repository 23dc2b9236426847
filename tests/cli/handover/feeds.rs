//! A feed knows its basis in flags, columns and saved models.

use super::{LAW_FITS_TO, lab, true_life};

const SLOT: &str = "--teeth 4 --depth 3mm --entry 0 --exit 180";
const FORCES: &str = "forces --diameter 10 --teeth 4 --helix 30 --depth 3 --immersion 1 --speed 4000 \
                      --coefficients 750,250,100,25,30,5";
const WINDOW: &str = "window --operation milling --diameter 20 --teeth 4 --immersion 1 --speeds 1000..6000";

/// The forces are those of Ktc 750, rounded to 0.01 N.
#[test]
fn coefficients_are_the_same_from_feeds_per_revolution_and_per_tooth() {
    let lab = lab();
    lab.analyse(&format!("coefficients feed-per-tooth.csv {SLOT}")).assert("ktc", 750.0, 0.02);
    let converted = lab.analyse(&format!("coefficients feed-per-rev.csv {SLOT}"));
    converted.assert("ktc", 750.0, 0.02);
    converted.assert("feed.greatest", 0.2, 1e-12);
    converted.assert_finds("divided by the 4 teeth");
    lab.analyse(&format!("coefficients feed-per-rev.csv {SLOT} --unit fz=mm/tooth")).assert("ktc", 187.5, 0.02);
}

#[test]
fn a_feed_called_fn_is_for_each_revolution() {
    let lab = lab();
    lab.edit("feed-per-rev.csv", "fz [mm/rev]", "fn [mm]");
    lab.analyse(&format!("coefficients feed-per-rev.csv {SLOT} --feed fn")).assert("ktc", 750.0, 0.02);
}

/// In a slot the mean tangential force is z·ap·(Ktc·fz/π + Kte/2).
#[test]
fn forces_take_a_feed_on_either_basis() {
    use std::f64::consts::PI;
    let power = |feed: f64| 12.0 * (750.0 * feed / PI + 12.5) * PI * 10.0 * 4000.0 / 6e7;
    let lab = lab();
    for (feed, per_tooth) in [("0.4mm/rev", 0.1), ("0.1", 0.1), ("0.1mm/tooth", 0.1), ("0.02ipr", 0.127)] {
        lab.analyse(&format!("{FORCES} --feed-per-tooth {feed}")).assert("mean.power", power(per_tooth), 1e-9);
    }
}

#[test]
fn a_window_takes_feeds_on_either_basis() {
    let lab = lab();
    for (sizes, per_tooth) in [
        ("--depths 1..4 --feed 0.4mm/rev", 0.1),
        ("--depths 1..4 --feed 0.02ipr", 0.127),
        ("--depth 4 --feeds 0.2..0.8mm/rev", 0.2),
        ("--depth 4 --feeds 0.2mm/rev..0.8", 0.2),
        ("--depth 4 --feeds 0.05..0.2", 0.2),
    ] {
        let result = lab.analyse(&format!("{WINDOW} {sizes}"));
        result.assert("productive.feed_per_tooth", per_tooth, 1e-12);
        result.assert("productive.feed_rate", 6000.0 * 4.0 * per_tooth, 1e-6);
    }
    lab.refuses(&format!("{WINDOW} --depth 4 --feeds 0.05mm/tooth..0.8mm/rev"), &["--feeds"]);
}

/// The removal rate is ap·ae·fz·z·N.
#[test]
fn milling_lobes_take_a_feed_per_revolution() {
    let result = lab().analyse(
        "milling-lobes --mode-x 922Hz,0.011,1.34e6N/m --teeth 2 --kt 600 --kr 200 --immersion 1 --diameter 10 \
         --speeds 12000,13000,14000 --feed-per-tooth 0.2mm/rev",
    );
    let rate = result.value("best.1.depth") * 10.0 * 0.2 * result.value("best.1.speed") / 1e3;
    result.assert("best.1.removal_rate", rate, 1e-9);
}

/// t_c = π·d·l/(1000·f·v) with f for each revolution, and T = (x − 1)·tft.
#[test]
fn economics_times_a_part_by_the_feed_per_revolution() {
    let lab = lab();
    let line = "economics --n 0.25 --c 400 --tool-change 2 --diameter 20 --length 100 --feed 0.1mm/tooth";
    lab.refuses(line, &["--teeth"]);
    let cutting_time = std::f64::consts::PI * 2000.0 / (400.0 * 400.0 / 6_f64.powf(0.25));
    lab.analyse(&format!("{line} --teeth 4")).assert("time.max_production", cutting_time * 4.0 / 3.0, 1e-12);
}

#[test]
fn a_saved_law_converts_a_feed_by_its_teeth_or_refuses_it() {
    let lab = lab();
    let fit = "taylor other-feed/lives.csv --speed v --feed f --life T --figures none";
    let life = |settings: &str| {
        let predicted = lab.json(&format!("predict fit/models/taylor.json {settings}"));
        predicted["predictions"][0]["value"].as_f64().expect("a life")
    };
    lab.write("points.csv", "v [m/min],f [mm/tooth]\n200,0.1\n");
    lab.ok(&format!("{fit} --out fit"));
    lab.refuses("predict fit/models/taylor.json v=200 f=0.1mm/tooth", &["number of teeth"]);
    lab.refuses("predict fit/models/taylor.json --data points.csv", &["number of teeth"]);
    assert!(!lab.run("predict fit/models/taylor.json --data points.csv").stderr.contains("--unit"));

    lab.ok(&format!("{fit} --teeth 4 --out fit"));
    for settings in ["v=200 f=0.1mm/tooth", "v=200 f=0.4mm/rev", "v=200 f=0.4", "--data points.csv"] {
        assert!((life(settings) / true_life(200.0, 0.4) - 1.0).abs() < LAW_FITS_TO, "{settings}");
    }
}
