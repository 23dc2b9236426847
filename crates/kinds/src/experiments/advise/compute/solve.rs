//! The values of one factor that give a target.

use cavaco_analysis::Result;
use cavaco_regression::advice::Factor;
use cavaco_regression::optimise::{Band, Bound, Inversion, Solution};
use cavaco_regression::{Confidence, Setting, spacing};

use super::errors::explained;
use super::forecast::Forecast;
use super::question::{Question, StatedTarget};

/// Cases beyond these many get no curves.
const MOST_TRACED: usize = 12;
const STEPS: usize = 100;

/// The answer for one case.
pub(crate) struct Solved {
    pub(crate) inversion: Inversion,
    /// One at each solution.
    pub(crate) forecasts: Vec<Forecast>,
    /// The interval of some solution does not close inside the tested range.
    pub(crate) is_loose: bool,
    pub(crate) bands: Option<Bands>,
}

/// The response over the range of the factor.
pub(crate) struct Bands {
    pub(crate) mean: Vec<Section>,
    pub(crate) single_run: Vec<Section>,
}

/// A band at one value of the factor. NaN where the model has no prediction.
pub(crate) struct Section {
    pub(crate) x: f64,
    pub(crate) lower: f64,
    pub(crate) fitted: f64,
    pub(crate) upper: f64,
}

pub(super) fn each_case(question: &Question, target: &StatedTarget, confidence: Confidence) -> Result<Vec<Solved>> {
    let response = question.response(target.response);
    let mean_band = response.band(Bound::Confidence, confidence);
    let single_run_band = response.band(Bound::Prediction, confidence);
    let mut solved = Vec::new();
    for case in &question.cases {
        let inversion = target.solver.solve(target.value, &case.point).map_err(explained)?;
        let mut forecasts = Vec::new();
        for solution in &inversion.solutions {
            let mut point = case.point.clone();
            point[target.factor] = Setting::Number(solution.value);
            forecasts.push(Forecast::new(question, point, confidence)?);
        }
        let is_loose = inversion.solutions.iter().any(|solution| !closes(solution, question.factor(target.factor)));
        let bands = (solved.len() < MOST_TRACED).then(|| Bands {
            mean: trace(question, target, &mean_band, &case.point),
            single_run: trace(question, target, &single_run_band, &case.point),
        });
        solved.push(Solved { inversion, forecasts, is_loose, bands });
    }
    Ok(solved)
}

fn closes(solution: &Solution, factor: &Factor) -> bool {
    let was_tested = |end: Option<f64>| end.is_some_and(|end| factor.was_tested_at(end));
    was_tested(solution.lower) && was_tested(solution.upper)
}

fn trace(question: &Question, target: &StatedTarget, band: &Band, point: &[Setting]) -> Vec<Section> {
    let response = question.response(target.response);
    let (low, high) = question.factor(target.factor).range;
    let mut point = point.to_vec();
    let section = |x: f64| {
        point[target.factor] = Setting::Number(x);
        let [lower, fitted, upper] = band.at(&response.settings(&point)).unwrap_or([f64::NAN; 3]);
        Section { x, lower, fitted, upper }
    };
    spacing::linear(low, high, STEPS).map(section).collect()
}
