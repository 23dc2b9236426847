//! `cavaco blim`.

use crate::support::{Analysis, Lab};

const SHEET: &str = "blim data/artioli-1975/cutting-tests.csv --depth depth --edge-angle 45deg --by machine --factors position,feed,speed";

/// Many intervals are checked at once, so each is at 99.9%.
fn assert_truth(lab: &Lab, options: &str) -> Analysis {
    let found = lab.analyse(&format!("{SHEET} {options} --confidence 0.999"));
    let covers = |name: &str, truth: f64| {
        let (lower, upper) = found.interval(name);
        // The χ² interval of a deviation on 48 degrees of freedom spans a factor of 1.98 by itself.
        let widest = if name.ends_with("scatter") { 2.05 } else { 1.8 };
        assert!(lower < truth && truth < upper && upper / lower < widest, "{name}: {truth} against {lower} to {upper}");
    };
    for (machine, limit, feed, at_edge) in [("A", 1.7, 0.14, "no"), ("B", 1.72, 0.14, "no"), ("C", 2.5, 0.17, "yes")] {
        covers(&format!("{machine}.scatter"), 0.151);
        covers(&format!("{machine}.least_stable_speed.b_lim.workpiece=1"), limit);
        covers(&format!("{machine}.workpiece_ratio.workpiece=2"), (0.7f64 * 0.45 * 0.75 / (0.95 * 1.05)).cbrt());
        // The tachometer reads to 0.6%.
        found.assert(&format!("{machine}.least_stable_speed.workpiece=1"), 75.0, 0.5);
        found.assert(&format!("{machine}.most_stable_feed.workpiece=1"), feed, 0.0);
        assert_eq!(found.quantity(&format!("{machine}.most_stable_feed.at_edge.workpiece=1"))["value"], at_edge);
        assert_eq!(found.quantity(&format!("{machine}.weakest_position.workpiece=2.plan=1"))["value"], "2");
        assert_eq!(found.quantity(&format!("{machine}.weakest_position.workpiece=2.plan=2"))["value"], "5");
    }
    covers("ranking.ratio.B.A", 1.72 / 1.7);
    found
}

/// The truth is in the tables of xtask/src/synthetic/cutting_tests.rs.
#[test]
fn the_generators_truth_is_recovered_from_nominal_speeds_and_from_volts() {
    let lab = Lab::new();
    for options in ["", "--tachometer tachometer --diameter diameter"] {
        let found = assert_truth(&lab, options);
        found.assert("A.chatter_frequency.workpiece=1", 125.0, 1.0);
        found.assert("A.plans.workpiece=1", 2.0, 0.0);
        found.assert("ranking.conditions", 54.0, 0.0);
        found.assert("ranking.rank.C", 1.0, 0.0);
        assert_eq!(found.quantity("ranking.difference.B.A")["value"], "within scatter");
        assert_eq!(found.quantity("ranking.difference.C.A")["value"], "beyond scatter");
        assert!(found.quantity("A.anova.speed.p.workpiece=1.plan=1").is_null());
        assert!(found.warns("censored") && found.warns("edge-of-range"));
        assert_eq!(found.warns("assumption"), !options.is_empty());
    }
}

#[test]
fn every_way_of_writing_a_bound_gives_a_bound() {
    let lab = Lab::new();
    lab.write("a.csv", "speed [m/min],depth [mm]\n50,>4.5\n50,4.5+\n80,1\n80,1.21\n100,2\n100,2.2\n");
    lab.write("b.csv", "speed [m/min],width [mm],ok\n50,9,no\n50,9,0\n80,2,yes\n80,2.42,1\n100,4,1\n100,4.4,1\n");
    for line in ["blim a.csv --edge-angle 30deg --out out", "blim b.csv --width width --chattered ok"] {
        let found = lab.analyse(line);
        found.assert("b_lim_at_least.speed=50", 9.0, 1e-9);
        found.assert("b_lim.speed=80", 2.2, 1e-9);
        found.assert("least_stable_speed", 80.0, 0.0);
        assert!(found.quantity("b_lim.speed=50").is_null() && !found.warns("edge-of-range"));
    }
}

#[test]
fn speed_comes_from_rpm_and_one_diameter() {
    let lab = Lab::new();
    lab.write("t.csv", "N [rpm],width [mm]\n200,3\n400,2\n");
    let found = lab.analyse("blim t.csv --spindle-speed N --diameter 100mm");
    found.assert("least_stable_speed", 40.0 * std::f64::consts::PI, 0.005);
    assert!(found.warns("few-data") && found.warns("edge-of-range"));
}

#[test]
fn machines_without_a_shared_condition_are_not_ranked() {
    let lab = Lab::new();
    lab.write("t.csv", "machine,speed [m/min],width [mm]\nA,50,3\nA,50,3.2\nB,90,1\nB,90,2.5\n");
    let found = lab.analyse("blim t.csv");
    assert!(found.quantity("ranking.rank.A").is_null() && found.warns("not-computed") && found.warns("high-scatter"));
}

#[test]
fn the_blank_sheet_runs_once_it_is_filled() {
    let (lab, name) = (Lab::new(), "data/artioli-1975/blank-sheet.csv");
    let line = format!("blim {name} --edge-angle 30deg");
    lab.refuses(&line, &["no row holds a whole test"]);
    lab.write(name, lab.read(name).replace(",,,,,,\n", ",,,1.4,1.5,1.6,\n"));
    let found = lab.analyse(&line);
    found.assert("A.lowest_b_lim", 3.0, 1e-9);
    found.assert("A.plans.workpiece=1", 2.0, 0.0);
}

#[test]
fn bad_input_is_refused() {
    let lab = Lab::new();
    lab.write("t.csv", "depth [mm],low [mm],chattered\n>2,-1,yes\n3,2,maybe\n");
    lab.refuses("blim t.csv", &["--edge-angle"]);
    lab.refuses("blim t.csv --edge-angle 0", &["between 0° and 180°"]);
    lab.refuses("blim t.csv --edge-angle 45", &["contradicts", "`maybe`"]);
    lab.refuses("blim t.csv --width low", &["above zero"]);
    lab.refuses("blim t.csv --edge-angle 45 --factors speed", &["--tachometer"]);
}
