//! The fitted response along each predictor, and the runs beside it.

use cavaco_analysis::model::setting_at;
use cavaco_regression::{Confidence, Prediction, Setting, Transform, Variable, spacing};

use crate::experiments::linear::compute::{Fitted, centre};

const STEPS: usize = 100;
const MOST_PROFILES: usize = 9;
/// Levels of one categorical predictor that get a curve each.
const MOST_CURVES: usize = 6;

/// Predictors are given by their positions among the model's variables.
pub(crate) enum Curves {
    /// Of a model with one predictor.
    Single(Curve),
    /// Along a number, for each level of the one other predictor.
    ByLevel { along: usize, split_by: usize, curves: Vec<Curve> },
    /// Along each predictor in turn, with the others `held`.
    Partial { held: Vec<Setting>, curves: Vec<Curve> },
}

/// Along labels, x is the position of a level.
pub(crate) struct Curve {
    pub(crate) nodes: Vec<Node>,
    /// The x and the response of each run. On a partial curve, the response is its residual added to the curve.
    pub(crate) runs: Vec<(f64, f64)>,
}

pub(crate) struct Node {
    pub(crate) x: f64,
    pub(crate) prediction: Option<Prediction>,
}

impl Node {
    /// NaN where the model gives none.
    pub(crate) fn mean(&self) -> f64 {
        self.prediction.as_ref().map_or(f64::NAN, |prediction| prediction.mean.value)
    }
}

impl Curves {
    pub(super) fn of(fitted: Fitted, confidence: Confidence) -> Option<Self> {
        let variables = fitted.fit.model().variables();
        let tracer = Tracer { fitted, confidence };
        let all_runs: Vec<usize> = (0..fitted.data.rows.len()).collect();
        let held = centre(variables);
        let is_number = |variable: &Variable| variable.levels().is_empty();
        let has_few_levels = |variable: &Variable| (1..=MOST_CURVES).contains(&variable.levels().len());
        Some(match variables {
            [] => return None,
            [_] => Self::Single(tracer.curve(0, held, &all_runs)),
            [first, second] if is_number(first) && has_few_levels(second) => tracer.by_level(0, 1),
            [first, second] if is_number(second) && has_few_levels(first) => tracer.by_level(1, 0),
            _ => {
                let partial = |along| tracer.with_partial_residuals(tracer.curve(along, held.clone(), &all_runs));
                let curves = (0..variables.len().min(MOST_PROFILES)).map(partial).collect();
                Self::Partial { held, curves }
            }
        })
    }
}

struct Tracer<'a> {
    fitted: Fitted<'a>,
    confidence: Confidence,
}

impl Tracer<'_> {
    fn by_level(&self, along: usize, split_by: usize) -> Curves {
        let variables = self.fitted.fit.model().variables();
        let labels = self.fitted.predictor(split_by).labels();
        let mut curves = Vec::new();
        for level in variables[split_by].levels() {
            let mut held = centre(variables);
            held[split_by] = Setting::Level(level.clone());
            let runs: Vec<usize> = (0..labels.len()).filter(|&run| labels[run] == *level).collect();
            curves.push(self.curve(along, held, &runs));
        }
        Curves::ByLevel { along, split_by, curves }
    }

    /// Over the stretch that `runs` cover.
    fn curve(&self, along: usize, mut held: Vec<Setting>, runs: &[usize]) -> Curve {
        let model = self.fitted.fit.model();
        let levels = model.variables()[along].levels();
        let x_of = |run: usize| match setting_at(self.fitted.predictor(along), run) {
            Setting::Number(value) => value,
            Setting::Level(label) => levels.iter().position(|level| *level == label).unwrap_or(0) as f64,
        };
        let measured = self.fitted.response().numbers();
        let runs: Vec<(f64, f64)> = runs.iter().map(|&run| (x_of(run), measured[run])).collect();

        let (low, high) = extent_of(&runs);
        let steps = if levels.is_empty() { STEPS } else { levels.len() - 1 };
        let mut nodes = Vec::new();
        for (step, x) in spacing::linear(low, high, steps).enumerate() {
            held[along] = match levels.get(step) {
                Some(level) => Setting::Level(level.clone()),
                None => Setting::Number(x),
            };
            nodes.push(Node { x, prediction: model.predict(&held, self.confidence).ok() });
        }
        Curve { nodes, runs }
    }

    /// Moves each of all the runs to where it would lie if the other predictors were as on the curve.
    fn with_partial_residuals(&self, Curve { nodes, mut runs }: Curve) -> Curve {
        let model = self.fitted.fit.model();
        // On a logarithmic scale a residual is a ratio.
        let is_ratio = matches!(model.response_transform(), Some(Transform::Log | Transform::Log10));
        let (low, high) = extent_of(&runs);
        for ((x, response), observation) in runs.iter_mut().zip(self.fitted.fit.diagnostics()) {
            let measured = *response;
            let predicted = model.to_original(observation.fitted).unwrap_or(f64::NAN);
            let on_curve = interpolated(&nodes, (*x - low) / (high - low));
            *response = if is_ratio { on_curve * measured / predicted } else { on_curve + measured - predicted };
        }
        Curve { nodes, runs }
    }
}

fn extent_of(runs: &[(f64, f64)]) -> (f64, f64) {
    spacing::extent(runs.iter().map(|&(x, _)| x))
}

/// The mean at a share of the way from the first node to the last. It spares a prediction for each run.
fn interpolated(nodes: &[Node], share: f64) -> f64 {
    let last = nodes.len() - 1;
    let place = share * last as f64;
    let before = nodes[last.min(place as usize)].mean();
    let after = nodes[last.min(place as usize + 1)].mean();
    before * (1.0 - place.fract()) + after * place.fract()
}
