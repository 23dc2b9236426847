//! The chart of the window.

use cavaco_analysis::words;
use cavaco_process::window::{Limit, Map, Optimum, Origin, Quantity, Side, Solution};
use cavaco_report::figure::{Axis, Figure, Grid, Layer, Marker, Panel};

use super::names::{Names, Naming, goal_name};
use crate::window::compute::Computed;

/// A box is shaped like a word if it is one fiftieth of the chart wide for each row of its height.
const COLUMNS_PER_WORD_ROW: usize = 50;

pub(super) fn draw(computed: &Computed, names: &Names) -> Figure {
    let Computed { plane, solution, .. } = computed;
    let across = Axis::linear("spindle speed [rpm]").range(plane.speeds().low, plane.speeds().high);
    let up = Axis::linear(words::heading(plane.varied().name(), "mm")).range(plane.sizes().low, plane.sizes().high);
    let mut panel = Panel::new(across, up).layers(regions(solution, names));
    let (held, value) = plane.held();
    let held = format!("{} of {value}", held.name());
    if solution.optima.is_empty() {
        panel = panel.title(format!("No feasible point at a {held}"));
    } else {
        let label = roomiest(&solution.map).map(|place| (place, "feasible"));
        panel = panel.title(format!("At a {held}")).layer(Layer::boxed_labels(label));
    }
    // The first is drawn last, so that it lies inside the ring of a second at the same place.
    for (position, optimum) in solution.optima.iter().enumerate().rev() {
        let mark = mark(optimum);
        let mark =
            if position == 0 { mark.marker(Marker::Diamond) } else { mark.marker(Marker::Circle).hollow().large() };
        panel = panel.layer(mark);
    }
    let caption = format!(
        "The process window at a {held}. Each colour tints what one limit forbids, up to a line of that colour; \
         what stays white meets every limit. A limit that forbids nothing here is not drawn."
    );
    Figure::new("window", caption).panel(panel).height(1250)
}

fn mark(optimum: &Optimum) -> Layer {
    let label = format!("{}: {}, {}", goal_name(optimum.goal), optimum.speed, optimum.size);
    Layer::points([(optimum.speed.rpm(), optimum.size.mm())]).ink().label(label)
}

/// What each limit forbids, in the order of the legend.
fn regions(solution: &Solution, names: &Names) -> Vec<Layer> {
    let Solution { limits, map, .. } = solution;
    let forbids = |position: &usize| map.excess[*position].iter().any(|&excess| excess > 0.0);
    let mut drawn: Vec<usize> =
        (0..limits.len()).filter(|&position| !is_hidden(limits, position)).filter(forbids).collect();
    drawn.sort_by_key(|&position| series(&limits[position]));
    let region = |position: usize| {
        let limit = &limits[position];
        let grid = Grid::new(map.speeds.clone(), map.sizes.clone(), map.excess[position].clone());
        let region = Layer::region(grid).label(forbidden(limit, names)).hollow();
        match series(limit) {
            Some(series) => region.series(series),
            None => region.neutral().dashed(),
        }
    };
    drawn.into_iter().map(region).collect()
}

/// The legend's name for what a limit forbids.
fn forbidden(limit: &Limit, names: &Names) -> String {
    let Naming { name, unit, .. } = names.of(limit.quantity);
    let sign = if limit.side == Side::AtMost { ">" } else { "<" };
    match (limit.origin, limit.quantity) {
        (Origin::Tested(_), _) => "outside the models' ranges".to_owned(),
        (_, Quantity::StabilityUsed) if limit.bound < 100.0 => {
            format!("chatter, with a {} margin", words::amount(100.0 - limit.bound, "%"))
        }
        (_, Quantity::StabilityUsed) => "chatter".to_owned(),
        _ => format!("{name} {sign} {}", words::amount(limit.bound, &unit)),
    }
}

/// A limit's colour is the same on every chart. The models' ranges have none.
fn series(limit: &Limit) -> Option<usize> {
    match (limit.origin, limit.quantity) {
        (Origin::Tested(_), _) => None,
        (Origin::Machine, _) => Some(6),
        (Origin::Economics, _) => Some(8),
        (_, Quantity::StabilityUsed) => Some(0),
        (_, Quantity::Life) => Some(1),
        (_, Quantity::Roughness | Quantity::RoughnessBound) => Some(2),
        (_, Quantity::Torque) => Some(3),
        (_, Quantity::Force) => Some(4),
        (_, Quantity::MotorPower) => Some(5),
        _ => Some(7),
    }
}

/// Of several models' ends of the same range, only the tightest is drawn, and of equal ones the first.
fn is_hidden(limits: &[Limit], position: usize) -> bool {
    let own = &limits[position];
    let is_tested = |limit: &Limit| matches!(limit.origin, Origin::Tested(_));
    let looseness = |limit: &Limit| if limit.side == Side::AtMost { limit.bound } else { -limit.bound };
    let hides = |(other_position, other): (usize, &Limit)| {
        let is_same_end = is_tested(other) && (other.quantity, other.side) == (own.quantity, own.side);
        is_same_end && (looseness(other), other_position) < (looseness(own), position)
    };
    is_tested(own) && limits.iter().enumerate().any(hides)
}

/// The middle of the largest box of allowed points that is shaped like a word, if a word fits.
fn roomiest(map: &Map) -> Option<(f64, f64)> {
    let fits = |column: usize, row: usize, half_height: usize| {
        let half_width = half_height * map.speeds.len() / COLUMNS_PER_WORD_ROW;
        let (Some(left), Some(bottom)) = (column.checked_sub(half_width), row.checked_sub(half_height)) else {
            return false;
        };
        (left..=column + half_width).all(|column| (bottom..=row + half_height).all(|row| map.allows(column, row)))
    };
    let mut best = None;
    let mut half_height = 1;
    for (column, &speed) in map.speeds.iter().enumerate() {
        for (row, &size) in map.sizes.iter().enumerate() {
            // Only a box larger than the largest so far is tried.
            while fits(column, row, half_height) {
                best = Some((speed, size));
                half_height += 1;
            }
        }
    }
    best
}
