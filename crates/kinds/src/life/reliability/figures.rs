//! Probability plots, survival, life against each predictor, and the cost of planned changes.

use cavaco_regression::censored::{LifeDistribution, Lifetime};
use cavaco_regression::{Estimate, Setting, VariableKind};
use cavaco_report::figure::{Axis, Layer, Marker, Panel};
use cavaco_tool_life::reliability::{ChangeCosts, plotting_positions};

use super::conditions::Condition;
use super::fitted::Fitted;
use super::lives::rate_unit;
use cavaco_analysis::words;
use cavaco_regression::spacing;

const STEPS: usize = 80;
const MOST_SERIES: usize = 8;
const PERCENT_TICKS: [f64; 12] = [0.001, 0.01, 0.1, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 80.0, 95.0, 99.0];

/// The id and caption of each figure, in the order of [`panels`].
pub(super) fn captions(level: &str) -> [(&'static str, String); 4] {
    let points = "Points are Kaplan–Meier or Turnbull estimates, which assume no distribution.";
    [
        ("probability", format!("Probability plot, with {level} confidence bands. {points} They follow the lines if the model holds. Many conditions are pooled as standardised residuals, with the band of the longest-lived one.")),
        ("survival", format!("The share of tools still cutting at each age, at up to {MOST_SERIES} conditions, with {level} confidence bands. {points}")),
        ("life", format!("Median life and B10 against each predictor, with {level} confidence bands. Any other predictors are held at their means or first levels, and the tools' lives are adjusted to match.")),
        ("cost", "Long-run cost against the age at which tools are changed. A marker shows the least cost, and a dotted line that of running every tool to failure.".to_owned()),
    ]
}

pub(super) fn panels(
    fitted: &Fitted,
    conditions: &[Condition],
    costs: Option<ChangeCosts>,
    legend: &mut Legend,
) -> [Vec<Panel>; 4] {
    let few = &conditions[..conditions.len().min(MOST_SERIES)];
    [
        probability(fitted, legend).into_iter().collect(),
        vec![survival(fitted, few, legend)],
        (0..fitted.sample.data.fields.len()).filter_map(|along| life_against(fitted, along)).collect(),
        costs.map(|costs| cost(fitted, few, costs, legend)).into_iter().collect(),
    ]
}

/// `(age, fraction failed)` of the tools tested at some settings.
fn observed(fitted: &Fitted, settings: &[Setting]) -> Vec<(f64, f64)> {
    let lives = weighted(fitted).zip(fitted.settings()).filter(|(_, own)| own == settings);
    positions(lives.map(|(life, _)| life))
}

fn weighted(fitted: &Fitted) -> impl Iterator<Item = (Lifetime, f64)> {
    fitted.sample.lives.iter().copied().zip(fitted.sample.weights.iter().copied())
}

fn positions(lives: impl Iterator<Item = (Lifetime, f64)>) -> Vec<(f64, f64)> {
    plotting_positions(&lives.collect::<Vec<_>>()).iter().map(|it| (it.age, it.failed)).collect()
}

/// Each life as a standardised residual, with its weight.
fn residuals(fitted: &Fitted) -> Option<Vec<(Lifetime, f64)>> {
    let residual = |((life, weight), settings): ((Lifetime, f64), Vec<Setting>)| {
        let own = fitted.model.at(&settings, fitted.confidence).ok()?;
        Some((life.map(|age| own.score(age)), weight))
    };
    weighted(fitted).zip(fitted.settings()).map(residual).collect()
}

/// The band, the line and the points of one distribution, from `least` failed to 99%. `place` takes
/// an age and a fraction failed to the plot.
fn curve(
    life: &LifeDistribution,
    least: f64,
    points: &[(f64, f64)],
    place: impl Fn(f64, f64) -> (f64, f64),
) -> [Layer; 3] {
    let odds = |fraction: f64| (fraction / (1.0 - fraction)).ln();
    let fractions = spacing::linear(odds(least), odds(0.99), STEPS).map(|odds| 1.0 / (1.0 + (-odds).exp()));
    let ages: Vec<(Estimate, f64)> = fractions.filter_map(|failed| Some((life.quantile(failed)?, failed))).collect();
    let ends = || ages.iter().filter_map(|(age, failed)| Some((age.interval?, *failed)));
    let outline = ends()
        .map(|(it, failed)| place(it.lower, failed))
        .chain(ends().rev().map(|(it, failed)| place(it.upper, failed)));
    [
        Layer::polygon(outline),
        Layer::line(ages.iter().map(|(age, failed)| place(age.value, *failed))),
        Layer::points(points.iter().map(|&(age, failed)| place(age, failed))),
    ]
}

/// The conditions drawn so far, so that each keeps its colour in every panel.
#[derive(Default)]
pub(super) struct Legend(Vec<String>);

impl Legend {
    fn style<const N: usize>(&mut self, layers: [Layer; N], condition: &Condition) -> [Layer; N] {
        let index = self.0.iter().position(|label| *label == condition.label).unwrap_or_else(|| {
            self.0.push(condition.label.clone());
            self.0.len() - 1
        });
        layers.map(|layer| layer.series(index).label(&condition.label))
    }
}

fn life_axis(fitted: &Fitted) -> Axis {
    let title = &fitted.sample.heading;
    if fitted.model.distribution().is_logarithmic() { Axis::log(title) } else { Axis::linear(title) }
}

fn probability(fitted: &Fitted, legend: &mut Legend) -> Option<Panel> {
    let family = fitted.model.distribution();
    let least = (0.4 / fitted.fit.observations()).clamp(1e-5, 0.02);
    let ticks = PERCENT_TICKS.map(|percent| (family.score(percent / 100.0), words::number(percent)));
    let height = Axis::linear(format!("tools failed [%], {family} scale")).ticks(ticks);
    let Some(tested) = fitted.tested().filter(|tested| tested.len() <= MOST_SERIES) else {
        let lives = fitted.settings().filter_map(|settings| fitted.model.at(&settings, fitted.confidence).ok());
        let longest = lives.max_by(|a, b| a.life_at_score(0.0).total_cmp(&b.life_at_score(0.0)))?;
        let points = positions(residuals(fitted)?.into_iter()).into_iter().map(|(z, failed)| (z, family.score(failed)));
        let [band, line, _] = curve(&longest, least, &[], |age, failed| (longest.score(age), family.score(failed)));
        return Some(Panel::new(Axis::linear("standardised residual"), height).layers([
            band,
            line,
            Layer::points(points),
        ]));
    };
    tested.into_iter().try_fold(Panel::new(life_axis(fitted), height), |panel, settings| {
        let condition = fitted.condition(settings).ok()?;
        let points = observed(fitted, &condition.settings);
        let layers = curve(&condition.life, least, &points, |age, failed| (age, family.score(failed)));
        Some(panel.layers(legend.style(layers, &condition)))
    })
}

fn survival(fitted: &Fitted, conditions: &[Condition], legend: &mut Legend) -> Panel {
    let longest = conditions.iter().filter_map(|it| it.life.quantile(0.99)).map(|age| age.value).fold(0.0, f64::max);
    let panel = Panel::new(
        Axis::linear(&fitted.sample.heading).range(0.0, 1.25 * longest),
        Axis::linear("tools still cutting [%]").range(0.0, 102.0),
    );
    conditions.iter().fold(panel, |panel, condition| {
        let points = observed(fitted, &condition.settings);
        let layers = curve(&condition.life, 1e-4, &points, |age, failed| (age, 100.0 * (1.0 - failed)));
        panel.layers(legend.style(layers, condition))
    })
}

fn life_against(fitted: &Fitted, along: usize) -> Option<Panel> {
    let (model, field) = (fitted.model.location(), &fitted.sample.data.fields[along]);
    let VariableKind::Numeric { min, max, .. } = model.variables()[along].kind else { return None };
    let at = |x: f64| {
        let mut settings = fitted.centre();
        settings[along] = Setting::Number(x);
        fitted.model.at(&settings, fitted.confidence).ok()
    };
    let is_logged = model.formula().term_names().contains(&format!("log({})", field.name()));
    let axis = if is_logged { Axis::log(field.heading()) } else { Axis::linear(field.heading()) };
    let mut panel = Panel::new(axis, life_axis(fitted));
    for (index, (name, failed)) in [("median", 0.5), ("B10", 0.1)].into_iter().enumerate() {
        let ages: Vec<_> =
            spacing::linear(min, max, STEPS).filter_map(|x| Some((x, at(x)?.quantile(failed)?))).collect();
        let band = Layer::band(ages.iter().filter_map(|(x, age)| age.interval.map(|it| (*x, it.lower, it.upper))));
        let line = Layer::line(ages.iter().map(|(x, age)| (*x, age.value)));
        panel = panel.layers([band, line].map(|layer| layer.series(index).label(name)));
    }
    let (mut marks, mut spans) = ([Vec::new(), Vec::new(), Vec::new()], Vec::new());
    for ((residual, _), &row) in residuals(fitted)?.into_iter().zip(&fitted.sample.rows) {
        let x = field.number(row)?;
        let held = at(x)?;
        match residual.map(|score| held.life_at_score(score)) {
            Lifetime::Exact(age) => marks[0].push((x, age)),
            Lifetime::Above(age) => marks[1].push((x, age)),
            Lifetime::Below(age) => marks[2].push((x, age)),
            Lifetime::Between(low, high) => spans.push((x, low, high)),
        }
    }
    let keys =
        [("failed", Marker::Circle), ("not failed by then", Marker::Triangle), ("failed before", Marker::DownTriangle)];
    let marks = marks.into_iter().zip(keys).filter(|(points, _)| !points.is_empty()).map(|(points, (name, marker))| {
        let layer = Layer::points(points).ink().marker(marker).label(name);
        if marker == Marker::Circle { layer } else { layer.hollow() }
    });
    Some(panel.layers(marks).layers((!spans.is_empty()).then(|| Layer::error_bars(spans).ink().label("failed within"))))
}

fn cost(fitted: &Fitted, conditions: &[Condition], costs: ChangeCosts, legend: &mut Legend) -> Panel {
    let unit = &fitted.sample.unit;
    let axes = (
        Axis::log(words::heading("age at the planned change", unit)),
        Axis::log(words::heading("cost", &rate_unit(unit))),
    );
    conditions.iter().fold(Panel::new(axes.0, axes.1), |panel, condition| {
        let (life, best) = (&condition.life, costs.best_change(&condition.life));
        let Some(last) = life.quantile(0.995).map(|age| age.value) else { return panel };
        let first = best.map_or(last / 10.0, |best| best.age.value / 3.0);
        let curve =
            spacing::linear(first.ln(), last.ln(), STEPS).map(f64::exp).map(|age| (age, costs.cost_rate(life, age)));
        let unplanned = Layer::line([first, last].map(|age| (age, costs.run_to_failure_rate(life))));
        let layers = [
            unplanned.thin().dotted(),
            Layer::line(curve),
            Layer::points(best.map(|best| (best.age.value, best.cost_rate))),
        ];
        panel.layers(legend.style(layers, condition))
    })
}
