//! Doubts about wear, tool life and the best speed.

use super::case::{Case, Run};

/// Flank wear in mm that passes its limit at the last reading.
const WORN: [f64; 10] = [0.06, 0.09, 0.11, 0.15, 0.17, 0.21, 0.23, 0.27, 0.29, 0.33];
const CHIPPED: [f64; 16] =
    [0.06, 0.07, 0.07, 0.08, 0.09, 0.09, 0.10, 0.11, 0.28, 0.29, 0.29, 0.30, 0.31, 0.32, 0.32, 0.33];
const LIVES: &str = "150,60-52\n200,25-29\n250,12-14\n";

pub(super) fn cases() -> Vec<Case> {
    [wear_curves(), life_laws(), best_speeds()].into_iter().flatten().collect()
}

fn wear_curves() -> Vec<Case> {
    vec![
        Case {
            kind: "over-limit",
            raised_by: wear(&WORN.map(|land| land + 0.3)),
            symptom: "beyond 0.3 mm from the start",
            cause: "at the first reading",
            remedy: "check the limit and its unit",
            clean_twin: wear(&WORN),
        },
        Case {
            kind: "jump",
            raised_by: wear(&CHIPPED),
            symptom: "jumps by 0.17 mm at 18 min",
            cause: "may have chipped",
            remedy: "look at the edge",
            clean_twin: wear(&WORN),
        },
        Case {
            kind: "no-trend",
            raised_by: wear(&[0.11, 0.09, 0.12, 0.10, 0.11, 0.09]),
            symptom: "VB does not clearly rise",
            cause: "a flat line fits about as well",
            remedy: "cut for longer",
            clean_twin: wear(&WORN[..6]),
        },
        Case {
            kind: "extrapolation",
            raised_by: wear(&WORN[..5]),
            symptom: "beyond the last reading, at 10 min",
            cause: "wear often speeds up late",
            remedy: "run the tool up to the limit",
            clean_twin: wear(&WORN),
        },
    ]
}

fn life_laws() -> Vec<Case> {
    let taylor = |rows: &str| Run::on("taylor trials.csv --speed v --life T", format!("v [m/min],T [min]\n{rows}"));
    vec![
        Case {
            kind: "censored",
            raised_by: taylor(&LIVES.replace("52", "52+")),
            symptom: "taken out before they wore out: 1 edge",
            cause: "lower bounds",
            remedy: "run them to the limit",
            clean_twin: taylor(LIVES),
        },
        Case {
            kind: "life-rises-with-speed",
            raised_by: taylor("150,12-14\n200,25-29\n250,60-52\n"),
            symptom: "life does not fall with speed",
            cause: "outweighs wear",
            remedy: "test more edges",
            clean_twin: taylor(LIVES),
        },
        Case {
            kind: "wide-interval",
            raised_by: taylor("150,30-12\n180,25-11\n"),
            symptom: "n, C and v15 have no interval",
            cause: "the interval of x includes zero",
            remedy: "at speeds further apart",
            clean_twin: taylor(LIVES),
        },
    ]
}

fn best_speeds() -> Vec<Case> {
    let economics = |options: &str| Run::command(format!("economics --c 400 --tool-change 2 {options}"));
    vec![
        Case {
            kind: "no-optimum",
            raised_by: economics("--n 1.25"),
            symptom: "x is 0.8, so no speed is given",
            cause: "have no minimum",
            remedy: "check the constants",
            clean_twin: economics("--n 0.25"),
        },
        // π·0.05·1200 = 188.5 m/min, where the free optimum is 400/(3·2)^0.25 = 255.6.
        Case {
            kind: "constrained",
            raised_by: economics("--n 0.25 --diameter 50 --max-spindle-speed 1200"),
            symptom: "maximum production at 188.5 m/min",
            cause: "it would be 255.6 m/min",
            remedy: "work at the limit",
            clean_twin: economics("--n 0.25 --diameter 50 --max-spindle-speed 2000"),
        },
    ]
}

/// A reading every two minutes, against a limit of 0.3 mm.
fn wear(readings: &[f64]) -> Run {
    let rows: String = (1..).zip(readings).map(|(stop, land)| format!("{},{land:.2}\n", 2 * stop)).collect();
    Run::on("drift trials.csv --response VB --along t --limit 0.3", format!("t [min],VB [mm]\n{rows}"))
}
