//! The fitted response against each predictor, over the data.

use cavaco_regression::{Confidence, Prediction, Setting, Transform};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use crate::experiments::linear::{Fitted, centre};
use cavaco_analysis::Unsplit;
use cavaco_analysis::model::setting_at;
use cavaco_analysis::words;
use cavaco_regression::spacing;

const STEPS: usize = 100;
const MOST_PANELS: usize = 9;
/// Levels of one categorical predictor that get a curve each.
const MOST_CURVES: usize = 6;

pub(super) fn draw(context: &mut Unsplit, fitted: Fitted) {
    let variables = fitted.fit.model().variables();
    let plot = Plot { fitted, confidence: context.confidence() };
    let (response, level) = (fitted.response().name(), context.level());
    let (panels, caption) = match variables {
        [] => return,
        [_] => (
            vec![plot.panel(0, None)],
            format!("{response} against {}, with the fit and its {level} intervals.", variables[0].name),
        ),
        [a, b]
            if a.levels().is_empty() != b.levels().is_empty() && a.levels().len() + b.levels().len() <= MOST_CURVES =>
        {
            let along = usize::from(b.levels().is_empty());
            let (x, series) = (&variables[along].name, &variables[1 - along].name);
            (
                vec![plot.panel(along, Some(1 - along))],
                format!("{response} against {x} for each {series}, with {level} confidence bands."),
            )
        }
        _ => {
            let held = words::list(variables.iter().zip(centre(variables)).map(|(variable, setting)| match setting {
                Setting::Number(value) => format!("{} = {}", variable.name, words::number(value)),
                Setting::Level(level) => format!("{} = {level}", variable.name),
            }));
            let caption = format!(
                "Fitted {response} against each predictor, with its {level} confidence interval and the others held at {held}. \
                 Each point is a run's residual added to the curve."
            );
            ((0..variables.len().min(MOST_PANELS)).map(|along| plot.panel(along, None)).collect(), caption)
        }
    };
    context.figure(panels.into_iter().fold(Figure::new("fit", caption), Figure::panel).shared_y());
}

struct Plot<'a> {
    fitted: Fitted<'a>,
    confidence: Confidence,
}

impl Plot<'_> {
    fn panel(&self, along: usize, split_by: Option<usize>) -> Panel {
        let variables = self.fitted.fit.model().variables();
        let title = self.fitted.data.fields[along + 1].heading();
        let axis = match variables[along].levels() {
            [] => Axis::linear(title),
            levels => Axis::categories(title, levels.iter().cloned()),
        };
        let panel = Panel::new(axis, Axis::linear(self.fitted.response().heading()));
        let all_runs = 0..self.fitted.data.rows.len();
        let Some(split_by) = split_by else {
            return panel.layers(self.layers(along, centre(variables), all_runs.collect(), None));
        };
        let labels = self.fitted.data.fields[split_by + 1].labels();
        variables[split_by].levels().iter().enumerate().fold(panel, |panel, (series, level)| {
            let mut held = centre(variables);
            held[split_by] = Setting::Level(level.clone());
            let runs = all_runs.clone().filter(|&run| labels[run] == *level).collect();
            let layers = self.layers(along, held, runs, Some(level));
            panel.layers(layers.into_iter().map(|layer| layer.series(series)))
        })
    }

    fn layers(&self, along: usize, mut held: Vec<Setting>, runs: Vec<usize>, series: Option<&str>) -> Vec<Layer> {
        let model = self.fitted.fit.model();
        let (field, levels) = (&self.fitted.data.fields[along + 1], model.variables()[along].levels());
        let position = |run: usize| match setting_at(field, run) {
            Setting::Number(value) => value,
            Setting::Level(label) => levels.iter().position(|level| *level == label).unwrap_or(0) as f64,
        };
        let xs: Vec<f64> = runs.iter().map(|&run| position(run)).collect();
        let (low, high) = spacing::extent(xs.iter().copied());
        let steps = if levels.is_empty() { STEPS } else { levels.len() - 1 };
        let grid = spacing::linear(low, high, steps).enumerate().map(|(step, x)| {
            held[along] = levels.get(step).map_or(Setting::Number(x), |level| Setting::Level(level.clone()));
            (x, model.predict(&held, self.confidence).ok())
        });
        let curve: Vec<(f64, Option<Prediction>)> = grid.collect();
        let mean = |step: usize| curve[step.min(steps)].1.as_ref().map_or(f64::NAN, |it| it.mean.value);
        let is_alone = series.is_some() || model.variables().len() == 1;
        let points = runs.iter().zip(xs).map(|(&run, x)| {
            let measured = self.fitted.response().numbers()[run];
            let predicted = model.to_original(self.fitted.fit.diagnostics()[run].fitted).unwrap_or(f64::NAN);
            let place = (x - low) / (high - low) * steps as f64;
            let on_curve = mean(place as usize) * (1.0 - place.fract()) + mean(place as usize + 1) * place.fract();
            // On a logarithmic scale a residual is a ratio.
            let is_ratio = matches!(model.response_transform(), Some(Transform::Log | Transform::Log10));
            let shifted = if is_ratio { on_curve * measured / predicted } else { on_curve + measured - predicted };
            (x, if is_alone { measured } else { shifted })
        });
        let spans = |interval: fn(&Prediction) -> Option<cavaco_regression::Interval>| {
            curve.iter().map(move |(x, at)| {
                at.as_ref().and_then(interval).map_or((*x, f64::NAN, f64::NAN), |it| (*x, it.lower, it.upper))
            })
        };
        let line = || curve.iter().enumerate().map(|(step, (x, _))| (*x, mean(step)));
        let label = |own: &str| series.unwrap_or(own).to_owned();
        let points = Layer::points(points).label(label("runs"));
        if !levels.is_empty() {
            let bars = Layer::error_bars(spans(|it| it.mean.interval)).label("fitted mean");
            return vec![points.neutral().hollow(), bars, Layer::points(line()).label("fitted mean")];
        }
        let mut layers =
            vec![Layer::band(spans(|it| it.mean.interval)).label(label("confidence interval of the mean"))];
        if model.variables().len() == 1 {
            let edge =
                |side: fn((f64, f64, f64)) -> (f64, f64)| Layer::line(spans(|it| it.single).map(side)).thin().dashed();
            layers.extend(
                [edge(|it| (it.0, it.1)), edge(|it| (it.0, it.2))]
                    .map(|edge| edge.label("prediction interval of a run")),
            );
        }
        layers.extend([Layer::line(line()).label(label("fit")), if series.is_some() { points } else { points.ink() }]);
        layers
    }
}
