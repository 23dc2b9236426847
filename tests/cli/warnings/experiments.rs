//! Doubts about regressions, designs and advice.

use super::case::{Case, Run};
use crate::ROUGHNESS;

const LINE: &str = r#"regress trials.csv --model "Ra ~ f""#;
const LOG_LINE: &str = r#"regress trials.csv --model "log(Ra) ~ f""#;
/// Ra is about 10·f, twice at each feed.
const STRAIGHT: &str =
    "f [mm],Ra [µm]\n0.10,1.02\n0.10,0.97\n0.15,1.53\n0.15,1.46\n0.20,2.04\n0.20,1.98\n0.25,2.47\n0.25,2.55\n";
/// Ra doubles with each step of the feed.
const DOUBLING: &str =
    "f [mm],Ra [µm]\n0.1,0.50\n0.1,0.52\n0.2,1.0\n0.2,1.06\n0.3,2.0\n0.3,2.1\n0.4,4.2\n0.4,3.9\n0.5,8.4\n0.5,7.9\n";
/// Feed rate and speed rise together, at one feed per tooth.
const IN_STEP: &str = "vf,N,Ra\n25,224,1.9\n31,280,2.3\n39,355,2.4\n50,450,2.8\n62,560,3.0\n78,710,3.5\n";
/// A 2² design whose corners average 1.9.
const CORNERS: &str = "f,v,Ra\n0.1,100,1.0\n0.3,100,3.0\n0.1,200,0.8\n0.3,200,2.8\n";

pub(super) fn cases() -> Vec<Case> {
    [residuals(), terms(), designs(), advice()].into_iter().flatten().collect()
}

fn residuals() -> Vec<Case> {
    vec![
        Case {
            kind: "outlier",
            raised_by: Run::on(LINE, STRAIGHT.replace("2.04", "3.04")),
            symptom: "do not explain row 6",
            cause: "a slip in typing",
            remedy: "check the run",
            clean_twin: Run::on(LINE, STRAIGHT),
        },
        Case {
            kind: "influential",
            raised_by: Run::on(LINE, format!("{STRAIGHT}0.60,5.6\n")),
            symptom: "depends heavily on row 10",
            cause: "far from the other runs",
            remedy: "add runs near it",
            clean_twin: Run::on(LINE, format!("{STRAIGHT}0.60,5.6\n0.55,5.2\n0.55,5.15\n0.60,5.65\n")),
        },
        Case {
            kind: "lack-of-fit",
            raised_by: Run::on(LINE, DOUBLING),
            symptom: "by more than replicates differ",
            cause: "a term is missing",
            remedy: "transform the response",
            clean_twin: Run::on(LOG_LINE, DOUBLING),
        },
        Case {
            kind: "transform",
            raised_by: Run::on(LINE, DOUBLING),
            symptom: "log(Ra) would fit better",
            cause: "multiply rather than add",
            remedy: "fit log(Ra)",
            clean_twin: Run::on(LOG_LINE, DOUBLING),
        },
        Case {
            kind: "few-data",
            raised_by: Run::on(LINE, "f,Ra\n0.1,1.0\n0.2,2.1\n"),
            symptom: "no standard errors",
            cause: "as many coefficients as there are runs",
            remedy: "add runs",
            clean_twin: Run::on(LINE, "f,Ra\n0.1,1.0\n0.2,2.1\n0.3,2.9\n"),
        },
    ]
}

fn terms() -> Vec<Case> {
    let model = |terms: &str| format!(r#"regress trials.csv --model "Ra ~ {terms}""#);
    let proportional = "vf,N,Ra\n25,250,1.9\n40,400,2.4\n50,500,2.8\n80,800,3.5\n";
    let factorial = format!("factorial {ROUGHNESS} --response Ra --factors vf,N,ap");
    vec![
        Case {
            kind: "collinear",
            raised_by: Run::on(model("vf + N"), IN_STEP),
            symptom: "inflation factor of vf and N",
            cause: "vary together",
            remedy: "drop one of them",
            clean_twin: Run::on(model("vf"), IN_STEP),
        },
        Case {
            kind: "aliased",
            raised_by: Run::on(model("vf + N"), proportional),
            symptom: "N is aliased",
            cause: "a combination of vf",
            remedy: "vary it by itself",
            clean_twin: Run::on(model("vf + N"), CORNERS.replace("f,v", "vf,N")),
        },
        Case {
            kind: "selection",
            raised_by: Run::on(model("vf + N") + " --reduce", IN_STEP),
            symptom: "flatter the reduced model",
            cause: "the same runs chose its terms",
            remedy: "confirm predictions with new runs",
            clean_twin: Run::on(model("vf + N"), IN_STEP),
        },
        // With two runs a corner, PRESS is four times the error: 1 − 4·(1 − 0.7967) = 0.19.
        Case {
            kind: "poor-prediction",
            raised_by: Run::command(&factorial),
            symptom: "R² is 0.80, but only 0.19",
            cause: "many terms for so few runs",
            remedy: "drop the terms that are not significant",
            clean_twin: Run::command(format!("{factorial} --order 1")),
        },
    ]
}

fn designs() -> Vec<Case> {
    let taguchi = "taguchi trials.csv --response Ra --factors f,v --goal smaller";
    vec![
        Case {
            kind: "curvature",
            raised_by: with_centre_points(1.4),
            symptom: "off by 0.5 at the centre",
            cause: "the response bends",
            remedy: "add axial runs",
            clean_twin: with_centre_points(1.9),
        },
        Case {
            kind: "unbalanced",
            raised_by: Run::on(taguchi, CORNERS.replace("0.3,200,2.8\n", "")),
            symptom: "not orthogonal: f with v",
            cause: "mix these factors' effects",
            remedy: "add the missing runs",
            clean_twin: Run::on(taguchi, CORNERS),
        },
        Case {
            kind: "ridge",
            raised_by: surface(0.0),
            symptom: "do not fix a single stationary point",
            cause: "curvature cannot be told from zero",
            remedy: "the ridge path",
            clean_twin: surface(1.0),
        },
    ]
}

fn advice() -> Vec<Case> {
    let advise = |question: &str| Run::command(format!(r#"advise {ROUGHNESS} --model "Ra ~ vf + N + ap" {question}"#));
    vec![
        Case {
            kind: "not-reachable",
            raised_by: advise("--solve vf --target 0.2 --fix N=500,ap=6"),
            symptom: "Ra = 0.2 µm is not reachable",
            cause: "25 to 78 mm/min",
            remedy: "change the target",
            clean_twin: advise("--solve vf --target 2 --fix N=500,ap=6"),
        },
        Case {
            kind: "infeasible",
            raised_by: advise("--maximise vf --limit Ra<=0.2"),
            symptom: "the feasible region is empty",
            cause: "Ra ≤ 0.2 µm cannot be met",
            remedy: "relax the limits",
            clean_twin: advise("--maximise vf --limit Ra<=2"),
        },
        Case {
            kind: "not-converged",
            raised_by: advise("--maximise vf/(Ra-2)"),
            symptom: "stopped on a slope",
            cause: "has a pole",
            remedy: "keep away from it",
            clean_twin: advise("--maximise vf/(Ra-2) --limit Ra>=2.5"),
        },
    ]
}

fn with_centre_points(mean: f64) -> Run {
    let centre = [-0.03, 0.0, 0.03].map(|noise| format!("0.2,150,{:.2}\n", mean + noise));
    Run::on("factorial trials.csv --response Ra --factors f,v", CORNERS.to_owned() + &centre.concat())
}

/// A 3² design whose roughness bends with the feed, and by `speed_curvature` with the speed.
fn surface(speed_curvature: f64) -> Run {
    let mut noise = [0.02, -0.03, 0.01, -0.01, 0.03, -0.02, 0.0, 0.02, -0.02].into_iter();
    let mut trials = "f,v,Ra\n".to_owned();
    for feed in [-1.0, 0.0, 1.0] {
        for (speed, noise) in [-1.0, 0.0, 1.0].into_iter().zip(&mut noise) {
            let roughness = 1.0 + feed * feed + speed_curvature * speed * speed + 0.1 * speed + noise;
            trials += &format!("{:.1},{},{roughness:.2}\n", 0.2 + 0.1 * feed, 150.0 + 50.0 * speed);
        }
    }
    Run::on("surface trials.csv --response Ra --factors f,v", trials)
}
