//! Life against speed, and predicted against measured life.

use cavaco_analysis::Groups;
use cavaco_regression::spacing;
use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_tool_life::laws::{Edge, RankedLaw};

use crate::life::taylor::compute::{FittedLaw, LifeTests};

/// The axis of life reaches this factor beyond the edges.
const MARGIN: f64 = 1.6;

fn censored_note<'a>(edges: impl IntoIterator<Item = &'a Edge>) -> &'static str {
    if edges.into_iter().any(|edge| edge.censored) {
        " A hollow marker is an edge taken out early: its life is longer than shown."
    } else {
        ""
    }
}

/// The worn-out edges, and the censored ones if there are any. `place` takes an edge and its position in the list.
fn markers(edges: &[Edge], place: impl Fn(usize, &Edge) -> (f64, f64)) -> (Layer, Option<Layer>) {
    let layer = |censored| {
        let chosen = edges.iter().enumerate().filter(|(_, edge)| edge.censored == censored);
        Layer::points(chosen.map(|(position, edge)| place(position, edge)))
    };
    (layer(false), edges.iter().any(|edge| edge.censored).then(|| layer(true).hollow()))
}

fn band(law: &FittedLaw) -> Layer {
    let curve = law.curve.iter();
    Layer::band(curve.filter_map(|(speed, life)| life.interval.map(|ends| (speed.m_per_min(), ends.lower, ends.upper))))
}

fn line(law: &FittedLaw) -> Layer {
    Layer::line(law.curve.iter().map(|(speed, life)| (speed.m_per_min(), life.value)))
}

/// `None` if no life is known in minutes.
pub(super) fn life(groups: &Groups<LifeTests>, level: &str) -> Option<Figure> {
    let mut all_edges: Vec<&Edge> = Vec::new();
    // The bands go behind everything else.
    let mut bands = Vec::new();
    let mut marks = Vec::new();
    let drawn = groups.iter().filter(|(_, tests)| !timed_edges(tests).is_empty());
    for (series, (name, tests)) in drawn.enumerate() {
        let label = |alone| if name.label.is_empty() { alone } else { name.label.as_str() };
        if let Some(law) = tests.fitted() {
            bands.push(band(law).series(series));
            marks.push(line(law).series(series).label(label("Taylor's law")));
        }
        let edges = timed_edges(tests);
        let (worn, censored) = markers(edges, |_, edge| (edge.speed.m_per_min(), edge.life.minutes()));
        marks.push(worn.series(series).label(label("worn-out edge")));
        if let Some(censored) = censored {
            marks.push(censored.series(series).label(format!("{} censored", name.label).trim()));
        }
        all_edges.extend(edges);
    }
    if all_edges.is_empty() {
        return None;
    }
    // A band from very few edges can span decades; the edges set the scale.
    let (shortest, longest) = spacing::extent(all_edges.iter().map(|edge| edge.life.minutes()));
    let lives = Axis::log("tool life T [min]").range(shortest / MARGIN, longest * MARGIN);
    let note = censored_note(all_edges);
    let caption = format!(
        "Life of every edge against cutting speed, on logarithmic axes. A line is the median life by Taylor's law, with \
         its {level} confidence band; the steeper it is, the more life a rise in speed costs.{note}"
    );
    let panel = Panel::new(Axis::log("cutting speed v [m/min]"), lives).layers(bands).layers(marks);
    Some(Figure::new("life", caption).panel(panel))
}

fn timed_edges(tests: &LifeTests) -> &[Edge] {
    tests.overall.as_ref().and_then(|overall| overall.timed.as_deref()).unwrap_or_default()
}

pub(super) fn predicted(edges: &[Edge], laws: &[&RankedLaw]) -> Figure {
    let note = censored_note(edges);
    let caption = format!(
        "Each law's life against the measured one, from the lowest AICc. A perfect law follows the dashed line.{note}"
    );
    let (shortest, longest) = spacing::extent(edges.iter().map(|edge| edge.life.minutes()));
    let mut figure = Figure::new("predicted", caption);
    for law in laws {
        let (worn, censored) =
            markers(edges, |position, edge| (edge.life.minutes(), law.predicted[position].minutes()));
        let panel = Panel::new(Axis::log("measured life [min]"), Axis::log("predicted life [min]"))
            .title(law.form.name())
            .layer(Layer::line([(shortest, shortest), (longest, longest)]).neutral().dashed())
            .layer(worn.series(0))
            .layers(censored.map(|layer| layer.series(0)));
        figure = figure.panel(panel);
    }
    figure.columns(2).shared_x().shared_y()
}
