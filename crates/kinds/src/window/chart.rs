//! The chart of the window.

use std::sync::Arc;

use cavaco_report::figure::{Axis, Figure, Grid, Layer, Marker, Panel};

use super::limit::{Limit, Origin};
use super::models::Models;
use super::report::Optimum;
use super::search::{Column, Plane};
use super::stability;
use cavaco_analysis::words;

/// The legend's name for what a limit forbids, and its series, which is the same on every chart.
fn shading(limit: &Limit) -> (String, Option<usize>) {
    let (gauge, sign) = (&limit.gauge, if limit.is_upper { ">" } else { "<" });
    let bound = words::amount(limit.bound, &gauge.unit);
    let name = format!("{} {sign} {bound}", gauge.name);
    match (limit.origin, gauge.key) {
        (Origin::Tested(_), _) => ("outside the models' ranges".to_owned(), None),
        (Origin::Machine, _) => (name, Some(6)),
        (Origin::Economics, _) => (name, Some(8)),
        (_, stability::KEY) if limit.bound < 100.0 => {
            (format!("chatter, with a {} margin", words::amount(100.0 - limit.bound, "%")), Some(0))
        }
        (_, stability::KEY) => ("chatter".to_owned(), Some(0)),
        (_, "life") => (name, Some(1)),
        (_, "roughness" | "roughness_bound") => (name, Some(2)),
        (_, "torque") => (name, Some(3)),
        (_, "force") => (name, Some(4)),
        (_, "power") => (name, Some(5)),
        _ => (name, Some(7)),
    }
}

/// Of several models' ends of the same range, only the tightest is drawn, and of equal ones the first.
fn hides((position, limit): (usize, &Limit), (other_position, other): (usize, &Limit)) -> bool {
    let are_tested = [limit, other].iter().all(|it| matches!(it.origin, Origin::Tested(_)));
    let looseness = |it: &Limit| if it.is_upper { it.bound } else { -it.bound };
    are_tested
        && (limit.gauge.key, limit.is_upper) == (other.gauge.key, other.is_upper)
        && (looseness(limit), position) < (looseness(other), other_position)
}

/// The middle of the largest box of allowed samples that is shaped like a word, if a word fits.
fn roomiest(columns: &[Arc<Column>]) -> Option<(f64, f64)> {
    let is_allowed = |column: &Column, row: usize| {
        column.even.get(row).is_some_and(|sample| sample.excess.iter().all(|&excess| excess <= 0.0))
    };
    let fits = |(column, row): (usize, usize), size: usize| {
        let reach = size * columns.len() / 50;
        let around = column.checked_sub(reach).and_then(|from| columns.get(from..=column + reach));
        let is_clear = |it: &Arc<Column>| row >= size && (row - size..=row + size).all(|row| is_allowed(it, row));
        around.is_some_and(|around| around.iter().all(is_clear))
    };
    let (mut best, mut size) = (None, 1);
    for (index, column) in columns.iter().enumerate() {
        for (row, sample) in column.even.iter().enumerate() {
            while fits((index, row), size) {
                (best, size) = (Some((sample.point.speed, sample.point.size)), size + 1);
            }
        }
    }
    best
}

pub(super) fn draw(models: &Models, plane: &Plane, optima: &[Optimum]) -> Figure {
    let columns: Vec<Arc<Column>> = plane.speeds.iter().map(|&speed| plane.column(speed)).collect();
    let mut drawn: Vec<(usize, &Limit)> = plane.limits.iter().enumerate().collect();
    drawn.retain(|&(index, limit)| !plane.limits.iter().enumerate().any(|other| hides(other, (index, limit))));
    drawn.sort_by_key(|(_, limit)| shading(limit).1);
    let regions = drawn.into_iter().filter_map(|(index, limit)| {
        let row = |row: usize| columns.iter().map(move |column| column.even[row].excess[index]);
        let values: Vec<f64> = (0..plane.sizes.len()).flat_map(row).collect();
        let (forbids, (name, series)) = (values.iter().any(|&excess| excess > 0.0), shading(limit));
        let region = Layer::region(Grid::new(plane.speeds.clone(), plane.sizes.clone(), values)).label(name).hollow();
        forbids.then(|| match series {
            Some(series) => region.series(series),
            None => region.neutral().dashed(),
        })
    });
    let ([speeds, sizes], (varied, held, value)) = (plane.ranges(), models.cut.varied_and_held());
    let up = Axis::linear(words::heading(varied.naming().1, "mm")).range(sizes.0, sizes.1);
    let mut panel = Panel::new(Axis::linear("spindle speed [rpm]").range(speeds.0, speeds.1), up).layers(regions);
    let held = format!("{} of {value}", held.naming().1);
    if optima.is_empty() {
        panel = panel.title(format!("No feasible point at a {held}"));
    } else {
        panel = panel.title(format!("At a {held}"));
        panel = panel.layer(Layer::boxed_labels(roomiest(&columns).map(|place| (place, "feasible"))));
    }
    for (index, Optimum { name, point, .. }) in optima.iter().enumerate().rev() {
        let label = format!("{name}: {}, {}", words::amount(point.speed, "rpm"), words::amount(point.size, "mm"));
        let mark = Layer::points([(point.speed, point.size)]).ink().label(label);
        panel = panel.layer(if index == 0 {
            mark.marker(Marker::Diamond)
        } else {
            mark.marker(Marker::Circle).hollow().large()
        });
    }
    let caption = format!(
        "The process window at a {held}. Each colour tints what one limit forbids, up to a line of that colour; \
         what stays white meets every limit. A limit that forbids nothing here is not drawn."
    );
    Figure::new("window", caption).panel(panel).height(1250)
}
