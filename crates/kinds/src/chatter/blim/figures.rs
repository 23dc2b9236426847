//! b_lim against each factor, the ranking, and the scatter.

use cavaco_chatter::cutting_test::{Comparison, USUAL_SCATTER};
use cavaco_report::figure::{Axis, Figure, Layer, Marker, Panel, Point};

use super::factors::Role;
use super::machine::Machine;
use super::sheet::{MACHINE, Sheet};
use cavaco_analysis::Unsplit;

const MOST_PANELS: usize = 6;

fn limit_axis() -> Axis {
    Axis::linear("b_lim [mm]").including(0.0)
}

pub(super) fn draw(context: &mut Unsplit, sheet: &Sheet, machines: &[Machine], ranking: Option<&Comparison>) {
    let level = context.level();
    for (index, factor) in sheet.factors.iter().enumerate() {
        let id = match factor.role {
            Role::Position => "position".to_owned(),
            Role::Feed => "feed".to_owned(),
            Role::Speed => "speed".to_owned(),
            _ => format!("factor.{index}"),
        };
        let caption = format!(
            "b_lim against {}: geometric means with {level} intervals, over the single tests (hollow). Higher is more \
             stable. A line joins only levels tested on one plan; levels of separate lines cannot be compared.",
            factor.name
        );
        let panels: Vec<Panel> = machines.iter().filter_map(|machine| trend_panel(sheet, machine, index)).collect();
        for (page, panels) in (1..).zip(panels.chunks(MOST_PANELS)) {
            let id = if page == 1 { id.clone() } else { format!("{id}.{page}") };
            let figure = Figure::new(id, &caption).shared_y().columns(panels.len().min(3));
            context.figure(panels.iter().cloned().fold(figure, Figure::panel));
        }
    }
    if let Some(ranking) = ranking {
        context.figure(ranking_figure(sheet, ranking, &level));
    }
    scatter_figure(sheet, machines).into_iter().for_each(|figure| context.figure(figure));
}

/// The tests, with the means and their intervals over them.
fn layers(comparison: &Comparison, factor: usize, x: impl Fn(usize) -> f64, series: usize, label: &str) -> Vec<Layer> {
    let tests = |is_bound: bool| -> Vec<Point> {
        let chosen = comparison.tests().iter().filter(|test| test.is_lower_bound() == is_bound);
        chosen.map(|test| (x(test.level(factor)), test.width().mm())).collect()
    };
    let means = || comparison.limits().iter().map(|&(level, limit)| (x(level), limit.estimate()));
    let bars = means().filter_map(|(x, mean)| mean?.interval.map(|ends| (x, ends.lower, ends.upper)));
    // A level with only a bound breaks the line.
    let line = || means().map(|(x, mean)| (x, mean.map_or(f64::NAN, |mean| mean.value)));
    let marker = [Marker::Circle, Marker::Square, Marker::Diamond][series % 3];
    let mut layers = vec![Layer::points(tests(false)).hollow().small(), Layer::error_bars(bars)];
    layers.push(Layer::line(line()).label(label));
    layers.push(Layer::points(line()).label(label));
    let mut layers: Vec<Layer> = layers.into_iter().map(|layer| layer.series(series).marker(marker)).collect();
    let bounds = Some(tests(true)).filter(|bounds| !bounds.is_empty());
    layers.extend(
        bounds.map(|at| Layer::points(at).ink().marker(Marker::Triangle).label("never chattered: lower bound")),
    );
    layers
}

fn trend_panel(sheet: &Sheet, machine: &Machine, index: usize) -> Option<Panel> {
    let factor = &sheet.factors[index];
    let mut drawn = Vec::new();
    for series in &machine.series {
        let Some((_, trend)) = series.trends.iter().find(|(own, _)| *own == index) else { continue };
        let (colour, label) = match series.workpiece {
            Some((factor, level)) => (level, sheet.factors[factor].describe(level)),
            None => (0, "mean".to_owned()),
        };
        drawn.extend(layers(
            trend,
            index,
            |level| factor.values.get(level).copied().unwrap_or(level as f64),
            colour,
            &label,
        ));
    }
    let x = match factor.values.is_empty() {
        true => Axis::categories(factor.heading(), factor.labels.clone()),
        false => Axis::linear(factor.heading()),
    };
    (!drawn.is_empty()).then(|| Panel::new(x, limit_axis()).title(sheet.machine(machine.level).label).layers(drawn))
}

fn ranking_figure(sheet: &Sheet, comparison: &Comparison, level: &str) -> Figure {
    let (machines, ranking) = (&sheet.factors[MACHINE], comparison.ranking());
    let names = ranking.iter().map(|&(level, _)| machines.labels[level].clone());
    let place = |level: usize| ranking.iter().position(|(own, _)| *own == level).unwrap_or(0) as f64;
    let caption = format!(
        "Mean b_lim of each machine on the conditions that all share, with {level} intervals, the most stable first. \
         The table of ratios says which differences are within scatter."
    );
    let means = || ranking.iter().filter_map(|&(level, limit)| Some((place(level), limit.estimate()?)));
    let bars = means().filter_map(|(y, mean)| mean.interval.map(|ends| (y, ends.lower, ends.upper)));
    let bounds: Vec<Point> =
        ranking.iter().filter_map(|&(level, limit)| Some((limit.bound()?, place(level)))).collect();
    let panel = Panel::new(limit_axis(), Axis::categories(machines.heading(), names))
        .layer(Layer::horizontal_error_bars(bars))
        .layer(Layer::points(means().map(|(y, mean)| (mean.value, y))))
        .layers(
            (!bounds.is_empty()).then(|| Layer::points(bounds).ink().marker(Marker::Triangle).label("lower bound")),
        );
    Figure::new("ranking", caption).height(300 + 70 * ranking.len() as u32).panel(panel)
}

fn scatter_figure(sheet: &Sheet, machines: &[Machine]) -> Option<Figure> {
    let layer = |machine: &Machine| {
        let conditions = machine.conditions.each().iter();
        let points: Vec<Point> = conditions.filter_map(|it| Some((it.limit.reached(), 100.0 * it.scatter?))).collect();
        let label = Some(sheet.machine(machine.level).label).filter(|label| !label.is_empty());
        (!points.is_empty())
            .then(|| Layer::points(points).series(machine.level).label(label.unwrap_or("conditions".into())))
    };
    let layers: Vec<Layer> = machines.iter().filter_map(layer).collect();
    let caption = "Scatter of the repeats at each condition, beside the usual 15%. A few repeats give a rough value, so \
                   the points spread widely; a trend with b_lim would mean that scatter is not relative.";
    let panel = Panel::new(limit_axis(), Axis::linear("scatter of repeats [%]").including(0.0))
        .layer(Layer::horizontal_rule(100.0 * USUAL_SCATTER).dashed().label("usual"));
    (!layers.is_empty()).then(|| Figure::new("scatter", caption).panel(panel.layers(layers)))
}
