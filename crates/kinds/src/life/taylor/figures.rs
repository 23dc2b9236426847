//! Life against speed, and predicted against measured life.

use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_tool_life::laws::{Edge, RankedLaw, TaylorFit};
use cavaco_units::CuttingSpeed;

use super::Group;
use cavaco_analysis::GroupName;
use cavaco_regression::spacing;

const STEPS: usize = 40;
const CENSORED_NOTE: &str = " A hollow marker is an edge taken out early: its life is longer than shown.";

/// The worn-out edges, and the censored ones if there are any.
fn markers(edges: &[Edge], place: impl Fn(usize, &Edge) -> (f64, f64)) -> (Layer, Option<Layer>) {
    let layer = |censored| {
        let chosen = edges.iter().enumerate().filter(|(_, edge)| edge.censored == censored);
        Layer::points(chosen.map(|(i, edge)| place(i, edge)))
    };
    (layer(false), edges.iter().any(|edge| edge.censored).then(|| layer(true).hollow()))
}

/// The band and the line, over the tested speeds.
fn curve(fit: &TaylorFit) -> (Layer, Layer) {
    let (low, high) = fit.tested_speeds();
    let speeds = spacing::geometric(low.m_per_min(), high.m_per_min(), STEPS);
    let lives: Vec<_> = speeds.map(|v| (v, fit.life(CuttingSpeed::from_m_per_min(v)))).collect();
    let band = lives.iter().filter_map(|(v, life)| life.interval.map(|ends| (*v, ends.lower, ends.upper)));
    (Layer::band(band), Layer::line(lives.iter().map(|(v, life)| (*v, life.value))))
}

pub(super) fn life(groups: &[(GroupName, Group)], level: &str) -> Option<Figure> {
    let drawn: Vec<_> = groups.iter().filter(|(_, group)| !group.edges.is_empty()).collect();
    let edges = || drawn.iter().flat_map(|(_, group)| &group.edges);
    let lives = || edges().map(|edge| edge.life.minutes());
    // A band from very few edges can span decades; the edges set the scale.
    let axis = Axis::log("tool life T [min]").range(lives().reduce(f64::min)? / 1.6, lives().reduce(f64::max)? * 1.6);
    let (mut bands, mut marks) = (Vec::new(), Vec::new());
    for (series, (name, group)) in drawn.iter().enumerate() {
        let label = |alone| if name.label.is_empty() { alone } else { name.label.as_str() };
        if let Some((band, line)) = group.fit.as_ref().map(curve) {
            bands.push(band.series(series));
            marks.push(line.series(series).label(label("Taylor's law")));
        }
        let (worn, censored) = markers(&group.edges, |_, edge| (edge.speed.m_per_min(), edge.life.minutes()));
        marks.push(worn.series(series).label(label("worn-out edge")));
        marks.extend(censored.map(|layer| layer.series(series).label(format!("{} censored", name.label).trim())));
    }
    let note = if edges().any(|edge| edge.censored) { CENSORED_NOTE } else { "" };
    let caption = format!(
        "Life of every edge against cutting speed, on logarithmic axes. A line is the median life by Taylor's law, with \
         its {level} confidence band; the steeper it is, the more life a rise in speed costs.{note}"
    );
    let panel = Panel::new(Axis::log("cutting speed v [m/min]"), axis).layers(bands).layers(marks);
    Some(Figure::new("life", caption).panel(panel))
}

pub(super) fn predicted(edges: &[Edge], laws: &[&RankedLaw]) -> Figure {
    let lives = || edges.iter().map(|edge| edge.life.minutes());
    let ends = [lives().reduce(f64::min), lives().reduce(f64::max)];
    let panel = |law: &&RankedLaw| {
        let (worn, censored) = markers(edges, |i, edge| (edge.life.minutes(), law.predicted[i].minutes()));
        Panel::new(Axis::log("measured life [min]"), Axis::log("predicted life [min]"))
            .title(law.form.name())
            .layer(Layer::line(ends.into_iter().flatten().map(|life| (life, life))).neutral().dashed())
            .layers(std::iter::once(worn).chain(censored).map(|layer| layer.series(0)))
    };
    let note = if edges.iter().any(|edge| edge.censored) { CENSORED_NOTE } else { "" };
    let caption = format!(
        "Each law's life against the measured one, from the lowest AICc. A perfect law follows the dashed line.{note}"
    );
    laws.iter().map(panel).fold(Figure::new("predicted", caption), Figure::panel).columns(2).shared_x().shared_y()
}
