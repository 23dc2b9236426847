//! b_lim against each factor, the ranking, and the scatter.

use cavaco_analysis::Record;
use cavaco_chatter::cutting_test::{Comparison, Condition, Limit, USUAL_SCATTER};
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel, Point};

use super::levels::{self, describe};
use crate::chatter::blim::compute::Limits;
use crate::chatter::blim::compute::factor::{Factor, Role};
use crate::chatter::blim::compute::machine::Machine;
use crate::chatter::blim::compute::ranking::Order;
use crate::chatter::blim::compute::sheet::Sheet;

/// More machines than this go on to a further figure.
const MOST_PANELS: usize = 6;
/// They tell the workpieces apart in print without colour.
const MARKERS: [Marker; 3] = [Marker::Circle, Marker::Square, Marker::Diamond];

pub(super) fn draw(limits: &Limits, record: &mut Record) {
    for factor in 0..limits.sheet.factors.len() {
        trends(limits, factor, record);
    }
    if let Some(order) = limits.ranking.as_ref().and_then(|ranking| ranking.order.as_ref()) {
        record.figure(ranking(order, limits.sheet.machines(), &record.level()));
    }
    if let Some(figure) = scatter(limits) {
        record.figure(figure);
    }
}

fn limit_axis() -> Axis {
    Axis::linear("b_lim [mm]").including(0.0)
}

/// `None` without points, so that the legend has no entry for nothing.
fn bounds(points: Vec<Point>, label: &str) -> Option<Layer> {
    (!points.is_empty()).then(|| Layer::points(points).ink().marker(Marker::Triangle).label(label))
}

/// b_lim against the factor at `index`, with a panel for each machine that has such a trend.
fn trends(limits: &Limits, index: usize, record: &mut Record) {
    let factor = &limits.sheet.factors[index];
    let id = match factor.role {
        Role::Position => "position".to_owned(),
        Role::Feed => "feed".to_owned(),
        Role::Speed => "speed".to_owned(),
        _ => format!("factor.{index}"),
    };
    let caption = format!(
        "b_lim against {}: geometric means with {} intervals, over the single tests (hollow). Higher is more \
         stable. A line joins only levels tested on one plan; levels of separate lines cannot be compared.",
        factor.name,
        record.level(),
    );
    let machines = limits.machines.iter();
    let panels =
        machines.filter_map(|(name, machine)| Some(trend_panel(machine, index, &limits.sheet)?.title(&name.label)));
    let panels: Vec<Panel> = panels.collect();
    for (page, panels) in (1..).zip(panels.chunks(MOST_PANELS)) {
        let id = if page == 1 { id.clone() } else { format!("{id}.{page}") };
        let figure = Figure::new(id, &caption).shared_y().columns(panels.len().min(3));
        record.figure(panels.iter().cloned().fold(figure, Figure::panel));
    }
}

fn trend_panel(machine: &Machine, index: usize, sheet: &Sheet) -> Option<Panel> {
    let factor = &sheet.factors[index];
    let mut layers = Vec::new();
    for workpiece in &machine.workpieces {
        let (colour, label) = match levels::of_workpiece(workpiece, sheet) {
            Some((workpieces, level)) => (level, describe(workpieces, level)),
            None => (0, "mean".to_owned()),
        };
        for comparison in workpiece.series.iter().filter_map(|series| series.against(index)) {
            layers.extend(trend_layers(comparison, factor, index, colour, &label));
        }
    }
    if layers.is_empty() {
        return None;
    }
    let axis = if factor.values.is_empty() {
        Axis::categories(levels::heading(factor), factor.labels.clone())
    } else {
        Axis::linear(levels::heading(factor))
    };
    Some(Panel::new(axis, limit_axis()).layers(layers))
}

/// The tests, with the means and their intervals over them.
fn trend_layers(comparison: &Comparison, factor: &Factor, index: usize, colour: usize, label: &str) -> Vec<Layer> {
    // Levels that are not amounts stand at their positions on an axis of categories.
    let place = |level: usize| factor.values.get(level).copied().unwrap_or(level as f64);
    let mut chattered = Vec::new();
    let mut never_chattered = Vec::new();
    for test in comparison.tests() {
        let point = (place(test.level(index)), test.width().mm());
        if test.is_lower_bound() {
            never_chattered.push(point);
        } else {
            chattered.push(point);
        }
    }
    let mut means = Vec::new();
    let mut intervals = Vec::new();
    for &(level, limit) in comparison.limits() {
        let mean = limit.estimate();
        // A level with only a bound breaks the line.
        means.push((place(level), mean.map_or(f64::NAN, |mean| mean.value)));
        if let Some(ends) = mean.and_then(|mean| mean.interval) {
            intervals.push((place(level), ends.lower, ends.upper));
        }
    }
    let own = [
        Layer::points(chattered).hollow().small(),
        Layer::error_bars(intervals),
        Layer::line(means.clone()).label(label),
        Layer::points(means).label(label),
    ];
    let coloured = own.map(|layer| layer.series(colour).marker(MARKERS[colour % MARKERS.len()]));
    coloured.into_iter().chain(bounds(never_chattered, "never chattered: lower bound")).collect()
}

fn ranking(order: &Order, machines: &Factor, level: &str) -> Figure {
    let mut means = Vec::new();
    let mut intervals = Vec::new();
    let mut never_chattered = Vec::new();
    for (place, &(_, limit)) in order.places.iter().enumerate() {
        let place = place as f64;
        match limit {
            Limit::AtLeast(bound) => never_chattered.push((bound, place)),
            Limit::Estimated(mean) => {
                means.push((mean.value, place));
                if let Some(ends) = mean.interval {
                    intervals.push((place, ends.lower, ends.upper));
                }
            }
        }
    }
    let names = order.places.iter().map(|&(machine, _)| machines.labels[machine].clone());
    let panel = Panel::new(limit_axis(), Axis::categories(levels::heading(machines), names))
        .layer(Layer::horizontal_error_bars(intervals))
        .layer(Layer::points(means))
        .layers(bounds(never_chattered, "lower bound"));
    let caption = format!(
        "Mean b_lim of each machine on the conditions that all share, with {level} intervals, the most stable first. \
         The table of ratios says which differences are within scatter."
    );
    Figure::new("ranking", caption).height(300 + 70 * order.places.len() as u32).panel(panel)
}

/// `None` if no condition was repeated.
fn scatter(limits: &Limits) -> Option<Figure> {
    let point = |condition: &Condition| Some((condition.limit.reached(), 100.0 * condition.scatter?));
    let mut layers = Vec::new();
    for (name, machine) in limits.machines.iter() {
        let points: Vec<Point> = machine.conditions.each().iter().filter_map(point).collect();
        let label = if name.label.is_empty() { "conditions" } else { &name.label };
        if !points.is_empty() {
            layers.push(Layer::points(points).series(machine.level).label(label));
        }
    }
    if layers.is_empty() {
        return None;
    }
    let panel = Panel::new(limit_axis(), Axis::linear("scatter of repeats [%]").including(0.0))
        .layer(Layer::horizontal_rule(100.0 * USUAL_SCATTER).dashed().label("usual"))
        .layers(layers);
    let caption = "Scatter of the repeats at each condition, beside the usual 15%. A few repeats give a rough value, so \
                   the points spread widely; a trend with b_lim would mean that scatter is not relative.";
    Some(Figure::new("scatter", caption).panel(panel))
}
