//! Probability plots, survival, life against each predictor, and the cost of planned changes.

use cavaco_analysis::{Groups, Record, words};
use cavaco_regression::censored::Lifetime;
use cavaco_regression::{Estimate, Setting};
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel};

use super::wording::{label, rate_unit};
use crate::life::pages::page_id;
use crate::life::reliability::compute::{
    AgainstPredictor, Charts, CostCurve, FailureCurve, Fitted, LifeScatter, MOST_SERIES, ProbabilityPlot, Sample,
};

const MOST_PANELS: usize = 6;
const PERCENT_TICKS: [f64; 12] = [0.001, 0.01, 0.1, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 80.0, 95.0, 99.0];
const POINTS: &str = "Points are Kaplan–Meier or Turnbull estimates, which assume no distribution.";

pub(super) fn draw(record: &mut Record, groups: &Groups<LifeScatter>) {
    let mut legend = Legend::default();
    let mut probability = Vec::new();
    let mut survival = Vec::new();
    let mut life = Vec::new();
    let mut cost = Vec::new();
    for (name, LifeScatter { fitted, charts, .. }) in groups.iter() {
        if let Some(plot) = &charts.probability {
            probability.push(probability_panel(fitted, plot, &mut legend).title(&name.label));
        }
        survival.push(survival_panel(&fitted.sample, charts, &mut legend).title(&name.label));
        for against in &charts.against {
            life.push(life_panel(fitted, against).title(&name.label));
        }
        if let Some(curves) = &charts.cost {
            cost.push(cost_panel(&fitted.sample, curves, &mut legend).title(&name.label));
        }
    }
    let bands = format!("with {} confidence bands", record.level());
    let caption = format!(
        "Probability plot, {bands}. {POINTS} They follow the lines if the model holds. Many conditions are pooled as \
         standardised residuals, with the band of the longest-lived one."
    );
    show(record, "probability", &caption, &probability);
    let caption =
        format!("The share of tools still cutting at each age, at up to {MOST_SERIES} conditions, {bands}. {POINTS}");
    show(record, "survival", &caption, &survival);
    let caption = format!(
        "Median life and B10 against each predictor, {bands}. Any other predictors are held at their means or first \
         levels, and the tools' lives are adjusted to match."
    );
    show(record, "life", &caption, &life);
    let caption = "Long-run cost against the age at which tools are changed. A marker shows the least cost, and a dotted \
                   line that of running every tool to failure.";
    show(record, "cost", caption, &cost);
}

fn show(record: &mut Record, id: &str, caption: &str, panels: &[Panel]) {
    for (page, panels) in panels.chunks(MOST_PANELS).enumerate() {
        record.figure(panels.iter().cloned().fold(Figure::new(page_id(id, page), caption), Figure::panel));
    }
}

/// The conditions drawn so far, so that each keeps its colour in every panel.
#[derive(Default)]
struct Legend {
    labels: Vec<String>,
}

impl Legend {
    fn style(&mut self, layers: [Layer; 3], sample: &Sample, settings: &[Setting]) -> [Layer; 3] {
        let label = label(sample, settings);
        let series = self.labels.iter().position(|known| *known == label).unwrap_or(self.labels.len());
        if series == self.labels.len() {
            self.labels.push(label.clone());
        }
        layers.map(|layer| layer.series(series).label(&label))
    }
}

/// The band, the line and the points of a curve. `height` takes a fraction failed to the vertical axis.
fn failure_layers(curve: &FailureCurve, height: impl Fn(f64) -> f64) -> [Layer; 3] {
    // The intervals lie along the ages, so the band is an outline: up their lower ends and back down the upper ones.
    let intervals = || curve.fitted.iter().filter_map(|(failed, age)| Some((height(*failed), age.interval?)));
    let up = intervals().map(|(height, ages)| (ages.lower, height));
    let down = intervals().rev().map(|(height, ages)| (ages.upper, height));
    [
        Layer::polygon(up.chain(down)),
        Layer::line(curve.fitted.iter().map(|(failed, age)| (age.value, height(*failed)))),
        Layer::points(curve.observed.iter().map(|position| (position.age, height(position.failed)))),
    ]
}

fn life_axis(fitted: &Fitted) -> Axis {
    let title = words::heading("life", &fitted.sample.unit);
    if fitted.model.distribution().is_logarithmic() { Axis::log(title) } else { Axis::linear(title) }
}

fn probability_panel(fitted: &Fitted, plot: &ProbabilityPlot, legend: &mut Legend) -> Panel {
    // On the scale of its own scores, a distribution is a straight line.
    let distribution = fitted.model.distribution();
    let height = |failed| distribution.score(failed);
    let ticks = PERCENT_TICKS.map(|percent| (height(percent / 100.0), words::number(percent)));
    let failed = Axis::linear(format!("tools failed [%], {distribution} scale")).ticks(ticks);
    match plot {
        ProbabilityPlot::Pooled(curve) => {
            Panel::new(Axis::linear("standardised residual"), failed).layers(failure_layers(curve, height))
        }
        ProbabilityPlot::Separate(curves) => {
            let mut panel = Panel::new(life_axis(fitted), failed);
            for curve in curves {
                panel = panel.layers(legend.style(failure_layers(curve, height), &fitted.sample, &curve.settings));
            }
            panel
        }
    }
}

fn survival_panel(sample: &Sample, charts: &Charts, legend: &mut Legend) -> Panel {
    let ages = Axis::linear(words::heading("life", &sample.unit)).range(0.0, 1.25 * charts.survival_end);
    let mut panel = Panel::new(ages, Axis::linear("tools still cutting [%]").range(0.0, 102.0));
    for curve in &charts.survival {
        let layers = failure_layers(curve, |failed| 100.0 * (1.0 - failed));
        panel = panel.layers(legend.style(layers, sample, &curve.settings));
    }
    panel
}

fn life_panel(fitted: &Fitted, against: &AgainstPredictor) -> Panel {
    let field = &fitted.sample.predictors()[against.predictor];
    let is_logged = fitted.model.location().formula().term_names().contains(&format!("log({})", field.name()));
    let axis = if is_logged { Axis::log(field.heading()) } else { Axis::linear(field.heading()) };
    Panel::new(axis, life_axis(fitted))
        .layers(banded(&against.median).map(|layer| layer.series(0).label("median")))
        .layers(banded(&against.b10).map(|layer| layer.series(1).label("B10")))
        .layers(tool_layers(&against.tools))
}

fn banded(curve: &[(f64, Estimate)]) -> [Layer; 2] {
    let band = curve.iter().filter_map(|(value, life)| life.interval.map(|ends| (*value, ends.lower, ends.upper)));
    [Layer::band(band), Layer::line(curve.iter().map(|(value, life)| (*value, life.value)))]
}

/// A layer for each way in which a life is known, if any is known that way.
fn tool_layers(tools: &[(f64, Lifetime)]) -> Vec<Layer> {
    let mut failed = Vec::new();
    let mut survived = Vec::new();
    let mut failed_before = Vec::new();
    let mut failed_within = Vec::new();
    for &(value, life) in tools {
        match life {
            Lifetime::Exact(age) => failed.push((value, age)),
            Lifetime::Above(age) => survived.push((value, age)),
            Lifetime::Below(age) => failed_before.push((value, age)),
            Lifetime::Between(low, high) => failed_within.push((value, low, high)),
        }
    }
    let mut layers = Vec::new();
    if !failed.is_empty() {
        layers.push(Layer::points(failed).ink().marker(Marker::Circle).label("failed"));
    }
    if !survived.is_empty() {
        layers.push(Layer::points(survived).ink().marker(Marker::Triangle).label("not failed by then").hollow());
    }
    if !failed_before.is_empty() {
        layers.push(Layer::points(failed_before).ink().marker(Marker::DownTriangle).label("failed before").hollow());
    }
    if !failed_within.is_empty() {
        layers.push(Layer::error_bars(failed_within).ink().label("failed within"));
    }
    layers
}

fn cost_panel(sample: &Sample, curves: &[CostCurve], legend: &mut Legend) -> Panel {
    let ages = Axis::log(words::heading("age at the planned change", &sample.unit));
    let mut panel = Panel::new(ages, Axis::log(words::heading("cost", &rate_unit(&sample.unit))));
    for curve in curves {
        let layers = [
            Layer::line(curve.ages.map(|age| (age, curve.run_to_failure_rate))).thin().dotted(),
            Layer::line(curve.rates.iter().copied()),
            Layer::points(curve.best.map(|best| (best.age.value, best.cost_rate))),
        ];
        panel = panel.layers(legend.style(layers, sample, &curve.settings));
    }
    panel
}
