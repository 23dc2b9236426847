//! Each tool's curve with its limits, and its diameter between resets.

use cavaco_report::figure::{Axis, Figure, Layer, Panel};
use cavaco_tool_life::wear::{Crossing, Curve, Life, WearFit};

use super::offsets::{Offsets, microns};
use super::{Scales, Tool};
use cavaco_analysis::words;
use cavaco_analysis::{GroupName, Unsplit};
use cavaco_regression::spacing;

const STEPS: usize = 80;
const PANELS_IN_A_FIGURE: usize = 16;
const MOST_FIGURES: usize = 4;
/// An extrapolated life is drawn up to this many times the last reading.
const FURTHEST: f64 = 2.0;

pub(super) fn draw(context: &mut Unsplit, tools: &[(GroupName, Tool)], scales: &Scales) {
    let mut caption = format!("{} against {}. Life ends where the curve meets a limit.", scales.response, scales.along);
    if tools.iter().any(|(_, tool)| tool.fit.scatter().is_some()) {
        caption += &format!(
            " The band is the {} interval of the curve, and its width along a limit is the interval of the life. Single \
             readings should fall between the dotted lines.",
            context.level()
        );
    }
    show(context, "curves", &caption, tools, |tool| Some(curve_panel(tool, scales)));
    let caption =
        "The mean diameter, from the middle of the shaded band. Each upright step is a reset of the tool offset.";
    show(context, "offsets", caption, tools, |tool| Some(offset_panel(&tool.fit, tool.offsets.as_ref()?, scales)));
}

fn show(
    context: &mut Unsplit,
    id: &str,
    caption: &str,
    tools: &[(GroupName, Tool)],
    panel: impl Fn(&Tool) -> Option<Panel>,
) {
    let most = PANELS_IN_A_FIGURE * MOST_FIGURES;
    let note = if tools.len() > most { format!(" Only the first {most} tools are drawn.") } else { String::new() };
    let panels: Vec<Panel> =
        tools.iter().take(most).filter_map(|(name, tool)| Some(panel(tool)?.title(&name.label))).collect();
    for (number, panels) in (1..).zip(panels.chunks(PANELS_IN_A_FIGURE)) {
        let id = if number == 1 { id.to_owned() } else { format!("{id}.{number}") };
        let figure = Figure::new(id, format!("{caption}{note}")).columns((panels.len() as f64).sqrt().ceil() as usize);
        context.figure(panels.iter().cloned().fold(figure, Figure::panel));
    }
}

/// Positions at which to draw the curve, ends included.
fn positions(fit: &WearFit, from: f64, to: f64) -> Vec<f64> {
    if fit.curve() == Curve::Interpolation {
        let corners = fit.readings().points().iter().map(|(x, _)| *x).filter(|x| from < *x && *x < to);
        return [from].into_iter().chain(corners).chain([to]).collect();
    }
    spacing::linear(from, to, STEPS).collect()
}

fn curve_panel(Tool { fit, crossings, .. }: &Tool, scales: &Scales) -> Panel {
    let (first, last) = fit.readings().range();
    let drawn = |&(limit, crossing): &(f64, Crossing)| match crossing {
        Crossing::At(life) if life.value <= FURTHEST * last => Some((limit, life)),
        _ => None,
    };
    let lives: Vec<(f64, Life)> = crossings.iter().filter_map(drawn).collect();
    let end = lives.iter().map(|(_, life)| life.value).fold(last, f64::max);
    let line = |from, to| Layer::line(positions(fit, from, to).into_iter().map(|x| (x, fit.value(x))));
    let mut layers = Vec::new();
    if fit.scatter().is_some() {
        let spans = |band: fn(&WearFit, f64) -> Option<(f64, f64)>| -> Vec<(f64, f64, f64)> {
            positions(fit, first, end)
                .into_iter()
                .filter_map(|x| band(fit, x).map(|(low, high)| (x, low, high)))
                .collect()
        };
        let single = spans(WearFit::reading_band);
        let edges =
            [Layer::line(single.iter().map(|it| (it.0, it.1))), Layer::line(single.iter().map(|it| (it.0, it.2)))];
        layers.push(Layer::band(spans(WearFit::mean_band)).label("interval of the curve"));
        layers.extend(edges.map(|edge| edge.thin().dotted().label("interval of one reading")));
    }
    layers.extend(crossings.iter().map(|(limit, _)| Layer::horizontal_rule(*limit).alert().thin().label("limit")));
    let readings = Layer::points(fit.readings().points().iter().copied()).small().label("readings");
    layers.push(if fit.readings().points().len() > 100 { readings.neutral() } else { readings.ink() });
    layers.push(line(first, last).label("curve"));
    layers.extend((end > last).then(|| line(last, end).dashed().label("extrapolated")));
    if !lives.is_empty() {
        layers.push(
            Layer::points(lives.iter().map(|(limit, life)| (life.value, *limit))).series(1).alert().label("life"),
        );
    }
    let response = Axis::linear(words::heading(&scales.response, &scales.unit));
    Panel::new(Axis::linear(scales.along_heading()), response).layers(layers)
}

fn offset_panel(fit: &WearFit, Offsets { plan, growth }: &Offsets, scales: &Scales) -> Panel {
    let resets = plan.resets.iter().map(|reset| reset.position);
    let ends: Vec<f64> = [fit.readings().range().0].into_iter().chain(resets).chain([plan.end]).collect();
    let start = microns(plan.start);
    let teeth = ends.windows(2).flat_map(|run| {
        let diameter = |x| (x, start + microns(*growth) * (fit.value(x) - fit.value(run[0])));
        positions(fit, run[0], run[1]).into_iter().map(diameter)
    });
    let diameter = Axis::linear("diameter from mid-band [µm]").range(-1.4 * start, 1.4 * start);
    Panel::new(Axis::linear(scales.along_heading()), diameter)
        .layer(Layer::horizontal_span(-start.abs(), start.abs()).label("band"))
        .layer(Layer::line(teeth).label("mean diameter"))
}
