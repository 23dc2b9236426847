//! `cavaco plan`: each sheet is filled from a known model, and the command that it names recovers the model.

use crate::support::{Analysis, Lab};

const THREE: &str = "--factor v=100..200m/min --factor f=0.1..0.3mm --factor d=1..2mm";

/// `model` gets a row's cells after `run` and `standard_order`; the labels A, B and C count as 1, 2 and 3.
pub(crate) fn filled(lab: &Lab, plan: &str, model: impl Fn(&[f64]) -> f64) -> String {
    let ran = lab.ok(&format!("plan {plan} --response \"Ra [µm]\""));
    let number = |cell: &str| cell.parse().ok().or_else(|| "_ABC".find(cell).map(|it| it as f64)).expect("a setting");
    let fill = |line: &str| {
        let cells: Vec<f64> = line.trim_end_matches(',').split(',').skip(2).map(number).collect();
        format!("{line}{}\n", model(&cells))
    };
    let (header, rows) = ran.stdout.split_once('\n').expect("a header");
    lab.write("sheet.csv", format!("{header}\n{}", rows.lines().map(fill).collect::<String>()));
    ran.stderr.split_once("  cavaco ").expect("a command").1.trim().replace("FILE", "sheet.csv")
}

fn recovered(plan: &str, model: impl Fn(&[f64]) -> f64) -> Analysis {
    let lab = Lab::new();
    lab.analyse(&filled(&lab, plan, model))
}

/// The models are exact, so only rounding is left.
const EXACT: f64 = 1e-8;

#[test]
fn two_level_sheets_give_back_their_effects() {
    for blocks in ["--blocks 2", "--blocks 2 --replicates 2", "--blocks 4 --replicates 2"] {
        let found = recovered(&format!("factorial {THREE} --centre-points 2 {blocks}"), |x| {
            x[0] + 0.01 * x[1] + 5.0 * x[2] * x[3]
        });
        found.assert("effect.v", 1.0, EXACT);
        found.assert("effect.f:d", 0.5, EXACT);
        assert_eq!(found.quantity("natural.v")["unit"], "µm/(m/min)");
    }
    let half = recovered(&format!("factorial {THREE} --factor tool=A,B --runs 8"), |x| x[2] + 3.0 * x[3]);
    half.assert("resolution", 4.0, 0.0);
    half.assert("effect.tool", 3.0, EXACT);
}

#[test]
fn second_order_sheets_give_back_their_minimum() {
    let bowl = |x: &[f64]| 1.0 + ((x[0] - 160.0) / 50.0).powi(2) + 90.0 * (x[1] - 0.18).powi(2) + (x[2] - 1.4).powi(2);
    let designs = [
        (recovered(&format!("ccd {THREE}"), bowl), "central composite"),
        (recovered(&format!("ccd {THREE} --alpha 1 --blocks 2"), |x| bowl(&x[1..]) + x[0] - 1.5), "central composite"),
        (recovered(&format!("bbd {THREE}"), bowl), "Box–Behnken"),
    ];
    for (found, design) in designs {
        assert_eq!([&found.quantity("design")["value"], &found.quantity("nature")["value"]], [design, "minimum"]);
        for (name, value) in [("natural.v", 160.0), ("natural.f", 0.18), ("coded.d", -0.2), ("response", 1.0)] {
            found.assert(&format!("stationary.{name}"), value, EXACT);
        }
    }
}

#[test]
fn multi_level_sheets_give_back_their_best_setting() {
    let two = ["L4", "L8", "L12", "L16", "L32"].map(|design| (design, "B,A"));
    for (design, tools) in
        two.into_iter().chain(["full", "taguchi", "L9", "L18", "L27"].map(|design| (design, "B,A,C")))
    {
        let plan = format!("{design} --factor v=100..200m/min --factor f=0.1..0.3mm --factor tool={tools}");
        let found = recovered(&plan, |x| 9.0 - 0.01 * x[0] + 10.0 * x[1] + x[2]);
        found.assert("mean.delta.f", 2.0, EXACT);
        found.assert("best.level.v", 200.0, 0.0);
        found.assert("best.mean", 9.0, EXACT);
        assert!(found.quantity("best.level.tool")["value"] == "A" && !found.warns("unbalanced"), "{design}");
    }
}

#[test]
fn the_seed_fixes_the_order_and_no_file_is_overwritten() {
    let lab = Lab::new();
    let sheet = |seed: u8| lab.ok(&format!("plan bbd {THREE} --readings 2 --seed {seed}")).stdout;
    assert!(sheet(1) == sheet(1) && sheet(1) != sheet(2));
    assert!(sheet(1).starts_with("run,standard_order,v [m/min],f [mm],d [mm],y1,y2\n"));
    lab.ok(&format!("plan bbd {THREE} --readings 2 --out runs.csv"));
    lab.refuses(&format!("plan ccd {THREE} --out runs.csv"), &["runs.csv", "exists"]);
    assert_eq!(lab.read("runs.csv"), sheet(1));
}

#[test]
fn impossible_plans_are_refused() {
    let lab = Lab::new();
    for (options, phrase) in [
        ("ccd --factor a=1..20", "--alpha 1"),
        ("ccd --alpha NaN", "axial distance"),
        ("ccd --factor tool=A,B", "no centre"),
        ("bbd --runs 8", "does not apply"),
        ("factorial --runs 6", "power of two"),
        ("factorial --blocks 8", "main effects"),
        ("factorial --replicates 999999999999", "more than"),
        ("factorial --factor v=1..2", "taken"),
        ("factorial --factor a=2..1", "smaller first"),
        ("L4 --factor a=1..2", "no L4"),
        ("latin", "unknown design"),
    ] {
        lab.refuses(&format!("plan {options} {THREE}"), &[phrase]);
    }
}
