//! Doubts about predicted forces and identified coefficients.

use super::case::{Case, Run};

/// Its mean tangential force is 922.69 N, which takes 0.348 kW at the tool.
const SLOT: &str =
    "forces --diameter 16 --teeth 6 --helix 30 --depth 6 --feed-per-tooth 0.055 --immersion 1 --speed 450";
const COEFFICIENTS: &str = "--coefficients 750,250,100,25,30,5";
const CUTTING_FORCES: &str = "f [mm/rev],ap [mm],Fc [N]\n0.1,2,600\n0.2,2,1010\n0.3,2,1380\n0.4,2,1700\n";
/// Feed forces, which grow far less with the feed, under the name of the cutting force.
const FEED_FORCES: &str = "f [mm/rev],ap [mm],Fc [N]\n0.1,2,300\n0.2,2,350\n0.3,2,380\n0.4,2,410\n";

pub(super) fn cases() -> Vec<Case> {
    [predictions(), identifications()].into_iter().flatten().collect()
}

fn predictions() -> Vec<Case> {
    let with_motor =
        |power: &str| Run::command(format!("{SLOT} {COEFFICIENTS} --efficiency 80% --machine-power {power}"));
    vec![
        Case {
            kind: "assumption",
            raised_by: Run::command(SLOT),
            symptom: "the coefficients are illustrative",
            cause: "none were given",
            remedy: "coefficients",
            clean_twin: Run::command(format!("{SLOT} {COEFFICIENTS}")),
        },
        Case {
            kind: "overload",
            raised_by: with_motor("400W"),
            symptom: "needs 0.4348 kW and the motor gives 0.4 kW",
            cause: "slow down or stall",
            remedy: "at most 92% of this axial depth",
            clean_twin: with_motor("1kW"),
        },
    ]
}

fn identifications() -> Vec<Case> {
    let turning = "coefficients trials.csv --operation turning --edge-angle 90";
    let at_speed = format!("{turning} --cutting-speed 200");
    vec![
        Case {
            kind: "not-computed",
            raised_by: Run::on(turning, CUTTING_FORCES),
            symptom: "the power is left out",
            cause: "it needs the cutting speed",
            remedy: "cutting-speed",
            clean_twin: Run::on(&at_speed, CUTTING_FORCES),
        },
        Case {
            kind: "poor-fit",
            raised_by: Run::on(&at_speed, FEED_FORCES),
            symptom: "metals mostly give 0.1 to 0.4",
            cause: "may hold the feed force",
            remedy: "the dynamometer's zero",
            clean_twin: Run::on(&at_speed, CUTTING_FORCES),
        },
        Case {
            kind: "doubtful-record",
            raised_by: traces("0.4..0.5"),
            symptom: "revolutions were averaged",
            cause: "the window is short",
            remedy: "cut for longer",
            clean_twin: traces("0.35..0.85"),
        },
    ]
}

/// The bundled traces, which cut steadily from 0.3 to 0.9 s.
fn traces(window: &str) -> Run {
    let cut = "--teeth 3 --depth 3 --entry 0 --exit 90 --speed 1500 --axes x=Fy,y=Fx,z=-Fz";
    Run::command(format!("coefficients data/synthetic-forces/cuts.csv {cut} --window {window}"))
}
