//! The figure of the fitted response against each predictor, over the data.

use cavaco_analysis::{Record, words};
use cavaco_regression::{Interval, Setting, Variable};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use crate::experiments::linear::compute::Fitted;
use crate::experiments::regress::compute::curves::{Curve, Curves, Node};

pub(super) fn draw(record: &mut Record, fitted: Fitted, curves: &Curves) {
    let variables = fitted.fit.model().variables();
    let response = fitted.response().name();
    let level = record.level();
    let figure = match curves {
        Curves::Single(curve) => {
            let caption = format!("{response} against {}, with the fit and its {level} intervals.", variables[0].name);
            Figure::new("fit", caption).panel(lone_curve(fitted, 0, curve))
        }
        Curves::ByLevel { along, split_by, curves } => {
            let x = &variables[*along].name;
            let split_by = &variables[*split_by];
            let caption = format!("{response} against {x} for each {}, with {level} confidence bands.", split_by.name);
            let mut panel = empty_panel(fitted, *along);
            for (series, (label, curve)) in split_by.levels().iter().zip(curves).enumerate() {
                let layers = [Layer::band(spans(curve)), Layer::line(means(curve)), runs(curve)];
                panel = panel.layers(layers.map(|layer| layer.label(label).series(series)));
            }
            Figure::new("fit", caption).panel(panel)
        }
        Curves::Partial { held, curves } => {
            let held = words::list(variables.iter().zip(held).map(|(variable, setting)| held_at(variable, setting)));
            let caption = format!(
                "Fitted {response} against each predictor, with its {level} confidence interval and the others held at \
                 {held}. Each point is a run's residual added to the curve."
            );
            let panels = curves.iter().enumerate().map(|(along, curve)| lone_curve(fitted, along, curve));
            panels.fold(Figure::new("fit", caption), Figure::panel)
        }
    };
    record.figure(figure.shared_y());
}

fn held_at(variable: &Variable, setting: &Setting) -> String {
    match setting {
        Setting::Number(value) => format!("{} = {}", variable.name, words::number(*value)),
        Setting::Level(level) => format!("{} = {level}", variable.name),
    }
}

fn empty_panel(fitted: Fitted, along: usize) -> Panel {
    let title = fitted.predictor(along).heading();
    let axis = match fitted.fit.model().variables()[along].levels() {
        [] => Axis::linear(title),
        levels => Axis::categories(title, levels.iter().cloned()),
    };
    Panel::new(axis, Axis::linear(fitted.response().heading()))
}

/// A panel with one curve, or with a mean at each level.
fn lone_curve(fitted: Fitted, along: usize, curve: &Curve) -> Panel {
    let variables = fitted.fit.model().variables();
    let mut panel = empty_panel(fitted, along);
    if !variables[along].levels().is_empty() {
        return panel
            .layer(runs(curve).label("runs").neutral().hollow())
            .layer(Layer::error_bars(spans(curve)).label("fitted mean"))
            .layer(Layer::points(means(curve)).label("fitted mean"));
    }
    panel = panel.layer(Layer::band(spans(curve)).label("confidence interval of the mean"));
    // Only beside the runs as they were measured does the interval of a run mean anything.
    if variables.len() == 1 {
        panel = panel.layer(single_run_edge(curve, |interval| interval.lower));
        panel = panel.layer(single_run_edge(curve, |interval| interval.upper));
    }
    panel.layer(Layer::line(means(curve)).label("fit")).layer(runs(curve).label("runs").ink())
}

fn runs(curve: &Curve) -> Layer {
    Layer::points(curve.runs.iter().copied())
}

fn means(curve: &Curve) -> impl Iterator<Item = (f64, f64)> {
    curve.nodes.iter().map(|node| (node.x, node.mean()))
}

/// The interval of the mean at each node, as a layer takes it. NaN leaves a gap.
fn spans(curve: &Curve) -> impl Iterator<Item = (f64, f64, f64)> {
    curve.nodes.iter().map(|node| match node.prediction.as_ref().and_then(|prediction| prediction.mean.interval) {
        Some(interval) => (node.x, interval.lower, interval.upper),
        None => (node.x, f64::NAN, f64::NAN),
    })
}

fn single_run_edge(curve: &Curve, end: fn(Interval) -> f64) -> Layer {
    let point = |node: &Node| {
        let interval = node.prediction.as_ref().and_then(|prediction| prediction.single);
        (node.x, interval.map_or(f64::NAN, end))
    };
    Layer::line(curve.nodes.iter().map(point)).thin().dashed().label("prediction interval of a run")
}
