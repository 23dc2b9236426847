//! The Pareto chart and the half-normal plot of the effects.

use cavaco_regression::factorial::Effect;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::Analysed;
use super::effects::by_size;
use cavaco_analysis::Unsplit;
use cavaco_analysis::words;

const MOST_BARS: usize = 24;

pub(super) fn draw(context: &mut Unsplit, analysed: &Analysed) {
    let effects = by_size(analysed);
    let size_axis = || {
        Axis::linear(words::heading(
            &format!("Size of the effect on {}", analysed.response().name()),
            analysed.response().unit(),
        ))
    };
    let error = analysed.fit.error_estimate().ok();
    let scaled = if analysed.fit.design().is_balanced() { "" } else { " Effects are scaled to equal precision." };

    let shown = &effects[..effects.len().min(MOST_BARS)];
    let bars = |sign: f64| {
        let chosen = shown.iter().enumerate().filter(move |(_, effect)| effect.standardised.signum() == sign);
        Some(chosen.map(|(rank, effect)| (rank as f64, effect.standardised.abs())).collect::<Vec<_>>())
            .filter(|bars| !bars.is_empty())
    };
    let limit = format!("significant at {}", context.level());
    let panel = Panel::new(size_axis().including(0.0), Axis::categories("", shown.iter().map(|effect| &effect.term)))
        .layers(bars(1.0).map(|bars| Layer::horizontal_bars(bars).label("positive effect")))
        .layers(bars(-1.0).map(|bars| Layer::horizontal_bars(bars).series(1).label("negative effect")))
        .layers(error.map(|error| Layer::vertical_rule(error.margin).ink().dashed().label(limit)));
    let which =
        if shown.len() < effects.len() { format!("The {MOST_BARS} largest effects") } else { "The effects".to_owned() };
    let reading =
        if error.is_some() { " A bar that passes the dashed line is larger than noise would make it." } else { "" };
    context.figure(Figure::new("pareto", format!("{which}, largest first.{reading}{scaled}")).panel(panel));

    let Some(error) = error.filter(|_| effects.len() > 2) else { return };
    let point = |effect: &&Effect| (effect.half_normal_score, effect.standardised.abs());
    let points = |significant| {
        Some(effects.iter().filter(|effect| effect.significant == Some(significant)).map(point).collect::<Vec<_>>())
            .filter(|it| !it.is_empty())
    };
    let named = effects.iter().filter(|effect| effects.len() <= 7 || effect.significant == Some(true));
    let reach = effects[0].half_normal_score;
    let panel = Panel::new(Axis::linear("Half-normal score").including(0.0), size_axis().including(0.0))
        .layer(Layer::line([(0.0, 0.0), (reach, reach * error.standard_error)]).neutral().dashed().label("noise alone"))
        .layers(points(false).map(|points| Layer::points(points).hollow().label("not significant")))
        .layers(points(true).map(|points| Layer::points(points).series(1).label("significant")))
        .layer(Layer::labels(named.map(|effect| (point(effect), &effect.term))));
    let caption = format!(
        "Half-normal plot. Effects that are only noise follow the dashed line; real ones lie well above it.{scaled}"
    );
    context.figure(Figure::new("half-normal", caption).panel(panel));
}
