//! The map of what the limits allow, with the presets and the optimum.

use cavaco_regression::Setting;
use cavaco_regression::optimise::Band;
use cavaco_report::figure::{Axis, Figure, Grid, Layer, Marker, Panel};

use super::{Mark, Question};
use cavaco_analysis::Unsplit;
use cavaco_analysis::words;
use cavaco_regression::spacing;

const MOST_SLICES: usize = 6;
const GRID: usize = 61;
/// Shades a point at which a limit is undefined, since it is not known to be met there.
const FORBIDDEN: f64 = 1e30;

pub(super) fn draw(context: &mut Unsplit, question: &Question, marks: &[Mark], best: Option<&[Setting]>) {
    let Question { space, fixed, target, limits, assurance } = question;
    let solved = target.as_ref().map(|target| target.factor);
    let mut order: Vec<usize> = (0..fixed.len()).collect();
    order.sort_by_key(|&it| (Some(it) != solved, fixed[it].is_some(), !space.factors[it].levels.is_empty()));
    let axes: Vec<usize> = order.iter().copied().filter(|&it| space.factors[it].levels.is_empty()).take(2).collect();
    if axes.is_empty() || limits.is_empty() && axes.len() == 1 && solved.is_some() {
        return;
    }
    let points = || best.into_iter().chain(marks.iter().map(|mark| &mark.point[..]));
    let base = points().next().map_or_else(|| space.centred(fixed), <[_]>::to_vec);
    let third = order.into_iter().find(|it| !axes.contains(it) && fixed[*it].is_none());
    let mut panels = Vec::new();
    match third {
        None => panels.push(panel(question, &axes, &base, marks, best)),
        Some(third) => {
            for slice in slices(question, third, points().map(|point| point[third].clone())) {
                let (mut point, title) = (base.clone(), space.factors[third].at(&slice));
                point[third] = slice;
                panels.push(panel(question, &axes, &point, marks, best).title(title));
            }
        }
    }
    let shown: Vec<usize> = axes.iter().copied().chain(third).collect();
    let held = match space.describe(&base, &shown) {
        held if held.is_empty() => held,
        held => format!(", at {held}"),
    };
    let caption = match limits.is_empty() {
        true => format!("The fitted {} over the ranges{held}.", space.responses[main_response(question)].name()),
        false => format!(
            "The feasible domain{held}. Each limit shades what it forbids; the clear part meets each limit{assurance}."
        ),
    };
    let columns = if panels.len() == 4 { 2 } else { panels.len().min(3) };
    let figure = Figure::new("domain", caption).columns(columns).shared_y();
    context.figure(panels.into_iter().fold(figure, Figure::panel));
}

fn main_response(question: &Question) -> usize {
    question.target.as_ref().map_or(0, |target| target.response)
}

/// The values of the third factor that have something to mark, and then others across its range.
fn slices(question: &Question, third: usize, marked: impl Iterator<Item = Setting>) -> Vec<Setting> {
    let factor = &question.space.factors[third];
    let (mut slices, (low, high)) = (Vec::new(), factor.range);
    let mut add = |slice: Setting, most: usize| {
        if slices.len() < most && !slices.contains(&slice) {
            slices.push(slice);
        }
    };
    marked.for_each(|slice| add(slice, MOST_SLICES));
    match &factor.levels[..] {
        [] => [low, high, low.midpoint(high)].into_iter().for_each(|value| add(Setting::Number(value), 3)),
        levels => levels.iter().for_each(|level| add(Setting::Level(level.clone()), MOST_SLICES)),
    }
    let rank = |slice: &Setting| match slice {
        Setting::Number(value) => *value,
        Setting::Level(level) => factor.levels.iter().position(|known| known == level).unwrap_or(0) as f64,
    };
    slices.sort_by(|a, b| rank(a).total_cmp(&rank(b)));
    slices
}

/// A map over two factors; or, of one factor, the response against it.
fn panel(question: &Question, axes: &[usize], base: &[Setting], marks: &[Mark], best: Option<&[Setting]>) -> Panel {
    let Question { space, target, limits, .. } = question;
    let response = &space.responses[main_response(question)];
    let (band, heading) = (Band::mean(&response.linear.model), words::heading(response.name(), response.unit()));
    let fitted = |point: &[Setting]| band.at(&response.settings(point)).map_or(f64::NAN, |values| values[1]);
    let place = |values: [f64; 2]| {
        let mut point = base.to_vec();
        axes.iter().zip(values).for_each(|(&axis, value)| point[axis] = Setting::Number(value));
        point
    };
    let (across, up) = (&space.factors[axes[0]], axes.get(1).map(|&axis| &space.factors[axis]));
    let along = spacing::linear(across.range.0, across.range.1, 100);
    let curve: Vec<(f64, f64)> = along.map(|x| (x, fitted(&place([x, 0.0])))).collect();
    let heights = up.map_or_else(
        || {
            let (low, high) = spacing::extent(curve.iter().map(|point| point.1));
            let margin = 0.05 * (high - low).max(1e-3 * high.abs());
            (low - margin, high + margin)
        },
        |factor| factor.range,
    );
    let grid =
        |value: &dyn Fn(&[Setting]) -> f64| Grid::sample(across.range, heights, GRID, |x, y| value(&place([x, y])));
    let mut panel =
        Panel::new(Axis::linear(across.heading()), Axis::linear(up.map_or(heading.clone(), |it| it.heading())));
    if up.is_some() && limits.is_empty() {
        panel = panel.layer(Layer::contours(grid(&fitted), heading));
    }
    for (series, limit) in limits.iter().enumerate() {
        let excess = grid(&|point| limit.excess(space, point).map_or(FORBIDDEN, |excess| excess.min(FORBIDDEN)));
        panel = panel.layer(Layer::region(excess).series(series).label(limit.broken()));
    }
    if up.is_none() {
        panel = panel.layer(Layer::line(curve).ink());
    } else if let Some(target) = target {
        panel = panel.layer(Layer::iso_line(grid(&fitted), target.value).dashed().label(&target.text));
    }
    let locate = |point: &[Setting]| {
        let number = |axis: &usize| if let Setting::Number(value) = point[*axis] { value } else { f64::NAN };
        let is_here = (0..point.len()).all(|it| axes.contains(&it) || point[it] == base[it]);
        is_here.then(|| (number(&axes[0]), axes.get(1).map_or_else(|| fitted(point), number)))
    };
    if let Some(at) = best.and_then(locate) {
        panel = panel.layer(Layer::points([at]).alert().marker(Marker::Star).large().label("optimum"));
    }
    let here: Vec<((f64, f64), &str)> = marks.iter().filter_map(|it| Some((locate(&it.point)?, &*it.name))).collect();
    if let Some((_, name)) = here.first() {
        let kind = if name.is_empty() { "setting" } else { "preset" };
        panel = panel.layer(Layer::points(here.iter().map(|it| it.0)).ink().label(kind));
    }
    panel.layer(Layer::labels(here.into_iter().filter(|(_, name)| !name.is_empty())))
}
