//! The Pareto chart and the half-normal plot of the effects.

use cavaco_analysis::{Record, words};
use cavaco_regression::factorial::{Effect, ErrorEstimate};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use crate::experiments::factorial::compute::experiment::FittedDesign;

const MOST_BARS: usize = 24;
/// Of more effects than this, the half-normal plot names only the significant ones.
const MOST_NAMED: usize = 7;

pub(super) fn draw(record: &mut Record, design: &FittedDesign) {
    let effects: Vec<&Effect> = design.effects_by_size().collect();
    let error = design.fit.error_estimate().ok();
    record.figure(pareto(design, &effects, error, &record.level()));
    if let Some(error) = error
        && effects.len() > 2
    {
        record.figure(half_normal(design, &effects, error));
    }
}

fn size_axis(design: &FittedDesign) -> Axis {
    let name = format!("Size of the effect on {}", design.response().name());
    Axis::linear(words::heading(&name, design.response().unit())).including(0.0)
}

fn scaling_note(design: &FittedDesign) -> &'static str {
    if design.fit.design().is_balanced() { "" } else { " Effects are scaled to equal precision." }
}

fn pareto(design: &FittedDesign, effects: &[&Effect], error: Option<ErrorEstimate>, level: &str) -> Figure {
    let shown = &effects[..effects.len().min(MOST_BARS)];
    let bars_of_sign = |sign: f64| -> Vec<(f64, f64)> {
        let chosen = shown.iter().enumerate().filter(|(_, effect)| effect.standardised.signum() == sign);
        chosen.map(|(rank, effect)| (rank as f64, effect.standardised.abs())).collect()
    };
    let positive = bars_of_sign(1.0);
    let negative = bars_of_sign(-1.0);

    // An empty layer would still have a line in the legend.
    let mut panel = Panel::new(size_axis(design), Axis::categories("", shown.iter().map(|effect| &effect.term)));
    if !positive.is_empty() {
        panel = panel.layer(Layer::horizontal_bars(positive).label("positive effect"));
    }
    if !negative.is_empty() {
        panel = panel.layer(Layer::horizontal_bars(negative).series(1).label("negative effect"));
    }
    let mut reading = "";
    if let Some(error) = error {
        panel = panel.layer(Layer::vertical_rule(error.margin).ink().dashed().label(format!("significant at {level}")));
        reading = " A bar that passes the dashed line is larger than noise would make it.";
    }
    let is_cut_short = shown.len() < effects.len();
    let which = if is_cut_short { format!("The {MOST_BARS} largest effects") } else { "The effects".to_owned() };
    Figure::new("pareto", format!("{which}, largest first.{reading}{}", scaling_note(design))).panel(panel)
}

fn half_normal(design: &FittedDesign, effects: &[&Effect], error: ErrorEstimate) -> Figure {
    let point = |effect: &Effect| (effect.half_normal_score, effect.standardised.abs());
    let points_where = |significant: bool| -> Vec<(f64, f64)> {
        let chosen = effects.iter().copied().filter(|effect| effect.significant == Some(significant));
        chosen.map(point).collect()
    };
    let noise = points_where(false);
    let real = points_where(true);

    // The largest effect has the largest score.
    let reach = effects[0].half_normal_score;
    let noise_line = Layer::line([(0.0, 0.0), (reach, reach * error.standard_error)]);
    let mut panel = Panel::new(Axis::linear("Half-normal score").including(0.0), size_axis(design))
        .layer(noise_line.neutral().dashed().label("noise alone"));
    if !noise.is_empty() {
        panel = panel.layer(Layer::points(noise).hollow().label("not significant"));
    }
    if !real.is_empty() {
        panel = panel.layer(Layer::points(real).series(1).label("significant"));
    }
    let named = effects.iter().filter(|effect| effects.len() <= MOST_NAMED || effect.significant == Some(true));
    panel = panel.layer(Layer::labels(named.map(|effect| (point(effect), &effect.term))));
    let caption = format!(
        "Half-normal plot. Effects that are only noise follow the dashed line; real ones lie well above it.{}",
        scaling_note(design)
    );
    Figure::new("half-normal", caption).panel(panel)
}
