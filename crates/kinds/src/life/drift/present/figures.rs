//! Each tool's curve with its limits, and its diameter between resets.

use cavaco_analysis::{Groups, Record};
use cavaco_report::figure::{Axis, Figure, Layer, Panel};

use super::wording::microns;
use crate::life::drift::compute::{BandPoint, Chart, MOST_CHARTS, Offsets, Scales, Tool};
use crate::life::pages::page_id;

const PANELS_IN_A_FIGURE: usize = 16;
/// More readings than this are drawn paler, so that the curve shows through them.
const MANY_READINGS: usize = 100;

pub(super) fn draw(record: &mut Record, tools: &Groups<Tool>, scales: &Scales) {
    let mut curves = Vec::new();
    let mut diameters = Vec::new();
    for (name, tool) in tools.iter() {
        let Some(chart) = &tool.chart else { continue };
        curves.push(curve_panel(tool, chart, scales).title(&name.label));
        if let Some(offsets) = tool.plan() {
            diameters.push(offset_panel(offsets, chart, scales).title(&name.label));
        }
    }
    let has_undrawn = tools.values().any(|tool| tool.chart.is_none());
    let note = if has_undrawn { format!(" Only the first {MOST_CHARTS} tools are drawn.") } else { String::new() };

    let mut caption = format!("{} against {}. Life ends where the curve meets a limit.", scales.response, scales.along);
    if tools.values().any(|tool| tool.fit.scatter().is_some()) {
        caption += &format!(
            " The band is the {} interval of the curve, and its width along a limit is the interval of the life. Single \
             readings should fall between the dotted lines.",
            record.level()
        );
    }
    show(record, "curves", &format!("{caption}{note}"), &curves);
    let caption =
        "The mean diameter, from the middle of the shaded band. Each upright step is a reset of the tool offset.";
    show(record, "offsets", &format!("{caption}{note}"), &diameters);
}

fn show(record: &mut Record, id: &str, caption: &str, panels: &[Panel]) {
    for (page, panels) in panels.chunks(PANELS_IN_A_FIGURE).enumerate() {
        // As near to a square as they go.
        let columns = (panels.len() as f64).sqrt().ceil() as usize;
        let figure = Figure::new(page_id(id, page), caption).columns(columns);
        record.figure(panels.iter().cloned().fold(figure, Figure::panel));
    }
}

fn curve_panel(tool: &Tool, chart: &Chart, scales: &Scales) -> Panel {
    let mut layers = Vec::new();
    if tool.fit.scatter().is_some() {
        let band = Layer::band(chart.mean_band.iter().map(|point| (point.position, point.low, point.high)));
        layers.push(band.label("interval of the curve"));
        let edge = |end: fn(&BandPoint) -> f64| {
            let line = Layer::line(chart.reading_band.iter().map(|point| (point.position, end(point))));
            line.thin().dotted().label("interval of one reading")
        };
        layers.push(edge(|point| point.low));
        layers.push(edge(|point| point.high));
    }
    for at in &tool.at_limits {
        layers.push(Layer::horizontal_rule(at.limit).alert().thin().label("limit"));
    }
    let points = tool.fit.readings().points();
    let readings = Layer::points(points.iter().copied()).small().label("readings");
    layers.push(if points.len() > MANY_READINGS { readings.neutral() } else { readings.ink() });
    layers.push(Layer::line(chart.curve.iter().copied()).label("curve"));
    if !chart.extrapolated.is_empty() {
        layers.push(Layer::line(chart.extrapolated.iter().copied()).dashed().label("extrapolated"));
    }
    if !chart.lives.is_empty() {
        layers.push(Layer::points(chart.lives.iter().copied()).series(1).alert().label("life"));
    }
    Panel::new(Axis::linear(scales.along_heading()), Axis::linear(scales.response_heading())).layers(layers)
}

fn offset_panel(offsets: &Offsets, chart: &Chart, scales: &Scales) -> Panel {
    // The plan starts at one edge of the band.
    let edge = microns(offsets.plan.start);
    let diameter = Axis::linear("diameter from mid-band [µm]").range(-1.4 * edge, 1.4 * edge);
    Panel::new(Axis::linear(scales.along_heading()), diameter)
        .layer(Layer::horizontal_span(-edge.abs(), edge.abs()).label("band"))
        .layer(Layer::line(chart.diameter.iter().copied()).label("mean diameter"))
}
