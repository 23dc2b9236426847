//! `cavaco economics`. Expected values are closed forms, to half a unit of their last digit.

use crate::support::Lab;

const TEXTBOOK: &str = "economics --n 0.125 --c 70 --tool-change 2min --rate 30 --edge-cost 3";
const SHOP: &str = "--tool-change 1.5min --rate 1660 --edge-cost 100";
const COUNTS: &str = r#"economics data/vilella-1988/piece-counts.csv --speed v --pieces "pieces per edge" --cutting-time "cutting time""#;

#[test]
fn without_a_part_there_are_speeds_and_ratios_but_no_cost() {
    let found = Lab::new().analyse(&format!("{TEXTBOOK} --out report"));
    found.assert("speed.max_production", 50.33, 0.005);
    found.assert("speed.min_cost", 42.32, 0.005);
    found.assert("speed_ratio", 4f64.powf(0.125), 1e-12);
    found.assert("life.min_cost", 56.0, 1e-9);
    assert!(found.quantity("cost.min_cost").is_null());
}

/// Vilella's base case, and rows of tables 3.1 and 3.2.
#[test]
fn a_sweep_varies_one_input_in_its_customary_unit() {
    let found = Lab::new().analyse(
        "economics --x 3.8 --k 1e10 --tool-change 30s --labour-rate 160 --machine-rate 1500 --edge-cost 100 \
         --diameter 50 --length 150 --feed 0.3 --sweep edge-cost=10,50 --sweep tool_change=60..300s:5 --out report",
    );
    found.assert("cost.min_cost", 13.1047, 0.00005);
    found.assert("sweep.edge_cost.10.cost.max_production", 8.96, 0.005);
    found.assert("sweep.tool_change.2.speed.min_cost", 207.0, 0.5);
    found.assert("sweep.tool_change.5.cost_ratio", 1.03, 0.005);
}

#[test]
fn an_envelope_is_capped_by_the_spindle() {
    let found = Lab::new().analyse(
        "economics --law 0.72,1440,chipping --law 0.23,420,wear --tool-change 0.518 --rate 8.88 --insert-cost 9.26 \
         --edges 2 --holder-cost 111.06 --holder-life 800 --diameter 23 --max-spindle-speed 3500 --out report",
    );
    found.assert("crossing.1", 235.5, 0.05);
    found.assert("speed.min_cost", 230.6, 0.05);
    found.assert("spindle_speed.max_production", 3500.0, 1e-9);
    found.assert("unlimited_speed.max_production", 370.0, 0.5);
    assert!(found.warns("constrained"));
}

#[test]
fn a_price_gives_a_speed_between_the_others_unless_nothing_pays() {
    let (lab, line) = (Lab::new(), format!("{TEXTBOOK} --time-in-cut 4 --at-speed 50 --idle 1"));
    let speed = lab.analyse(&format!("{line} --price 10")).value("speed.max_profit");
    assert!(42.4 < speed && speed < 50.3, "{speed}");
    let losing = lab.analyse(&format!("{line} --price 1"));
    assert!(losing.warns("no-optimum") && losing.quantity("speed.max_profit").is_null());
}

/// F1P1's edges give ln k = 26.447354 and x = 4.439951 in R.
#[test]
fn piece_counts_give_seeded_intervals_and_untested_speeds_are_flagged() {
    let (lab, line) = (Lab::new(), format!("{COUNTS} --where case=2,part=1 --by tool {SHOP}"));
    let found = lab.analyse(&line);
    let expected = ((26.447354 - (3.439951_f64 * 1.5).ln()) / 4.439951).exp();
    found.assert("F1P1.speed.max_production", expected, 0.001);
    let (lower, upper) = found.interval("F1P1.speed.max_production");
    assert!(lower < expected && expected < upper);
    assert!(found.warns("extrapolation"));
    assert_eq!(lab.analyse(&line).interval("F1P1.speed.max_production"), (lower, upper));
    assert_ne!(lab.analyse(&format!("{line} --seed 2")).interval("F1P1.speed.max_production"), (lower, upper));
}

#[test]
fn a_doubtful_exponent_leaves_the_interval_open_and_a_low_one_gives_no_speed() {
    let lab = Lab::new();
    let rows = "A,100,30\nA,100,14\nA,150,16\nA,150,7\nB,100,10\nB,100,11\nB,150,12\nB,150,13\n";
    lab.write("synthetic.csv", format!("tool,v [m/min],T [min]\n{rows}"));
    let found = lab.analyse(&format!("economics synthetic.csv --speed v --life T --by tool {SHOP} --out report"));
    assert!(found.warns("wide-interval") && found.value("A.share_without_optimum") > 0.025);
    assert!(found.value("A.speed.min_cost.lower") < found.value("A.speed.min_cost"));
    assert!(found.warns("no-optimum") && found.quantity("B.speed.min_cost").is_null());
}

#[test]
fn a_given_law_is_flagged_beyond_its_tests_or_any_usual_speed() {
    let lab = Lab::new();
    lab.analyse(&format!("{TEXTBOOK} --tested 30..45")).assert("supported_speed.max_production", 45.0, 0.0);
    assert!(!lab.analyse(TEXTBOOK).warns("extrapolation"));
    assert!(lab.analyse("economics --x 1.2 --k 1e6 --tool-change 1").warns("extrapolation"));
}

#[test]
fn inputs_that_describe_no_shop_are_refused() {
    let lab = Lab::new();
    for (extra, phrase) in [
        ("--labour-rate 10", "so are its parts"),
        ("--x 3 --k 1e9", "more than one way"),
        ("--price 9", "cutting time of a piece is not known"),
        ("--max-spindle-speed 3000", "--diameter"),
        ("--min-speed 90 --max-speed 60", "allow no speed"),
        ("--sweep rate=0,10", "sweep rate=0"),
        ("--sweep rat=1,2", "rate"),
        ("--sweep rate=1..2:99999999", "200"),
        ("--resamples 0", "200"),
        ("--speed v", "no file"),
    ] {
        lab.refuses(&format!("{TEXTBOOK} {extra}"), &[phrase]);
    }
    lab.refuses(&format!("economics {SHOP}"), &["no tool life law"]);
}
