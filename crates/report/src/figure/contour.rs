//! Level curves of a grid, by marching squares.

use std::collections::BTreeSet;

use super::geometry::{Path, between};
use super::{Grid, Point};

/// A place that neighbouring cells agree on: the two grid nodes it lies between, or one node twice.
type Key = (usize, usize);

#[derive(Clone, Copy)]
struct Stop {
    key: Key,
    point: Point,
}

/// Where a grid is above a level, in the grid's own units.
pub(super) struct Above {
    /// Closed outlines. Holes run the other way round.
    pub(super) rings: Vec<Path>,
    /// The parts of the outlines that are at the level, and not just at the end of the data.
    pub(super) curves: Vec<Path>,
}

/// Joins directed segments end to start, beginning with the curves that have a loose end.
fn chain(mut segments: Vec<(Stop, Stop)>) -> Vec<Path> {
    segments.sort_by_key(|segment| segment.0.key);
    let ends: BTreeSet<Key> = segments.iter().map(|segment| segment.1.key).collect();
    let loose = (0..segments.len()).filter(|&index| !ends.contains(&segments[index].0.key));
    let mut used = vec![false; segments.len()];
    let mut paths = Vec::new();
    for start in loose.chain(0..segments.len()) {
        if used[start] {
            continue;
        }
        let mut path = vec![segments[start].0.point];
        let mut next = Some(start);
        while let Some(index) = next {
            used[index] = true;
            let end = segments[index].1;
            path.push(end.point);
            let first = segments.partition_point(|segment| segment.0.key < end.key);
            next = (first..segments.len())
                .take_while(|&index| segments[index].0.key == end.key)
                .find(|&index| !used[index]);
        }
        paths.push(path);
    }
    paths
}

/// A grid ready for tracing.
pub(super) struct Surface {
    grid: Grid,
    /// For each cell, row by row, the lowest and highest of its corners; none if it is blank.
    cells: Vec<Option<(f64, f64)>>,
}

impl Surface {
    /// A coarse grid is interpolated, so that its curves are smooth; a fine one is sampled down
    /// to `most` cells a side.
    pub(super) fn new(source: &Grid, most: usize) -> Self {
        let positions = |nodes: usize| -> Vec<(usize, f64)> {
            let Some(cells) = nodes.checked_sub(1).filter(|&cells| cells > 0) else { return Vec::new() };
            let parts = (most.min(60) / cells).max(1);
            let starts = (0..cells).step_by(cells.div_ceil(most.max(1)));
            starts
                .flat_map(|cell| (0..parts).map(move |part| (cell, part as f64 / parts as f64)))
                .chain([(cells, 0.0)])
                .collect()
        };
        fn blend((index, fraction): (usize, f64), value: impl Fn(usize) -> f64) -> f64 {
            if fraction == 0.0 { value(index) } else { value(index) + (value(index + 1) - value(index)) * fraction }
        }
        let (columns, rows) = (positions(source.xs.len()), positions(source.ys.len()));
        let value = |column, row| blend(row, |row| blend(column, |column| source.value(column, row)));
        let grid = Grid::new(
            columns.iter().map(|&column| blend(column, |index| source.xs[index])),
            rows.iter().map(|&row| blend(row, |index| source.ys[index])),
            rows.iter().flat_map(|&row| columns.iter().map(move |&column| value(column, row))),
        );
        let mut cells = Vec::new();
        for (row, ys) in grid.ys.windows(2).enumerate() {
            for (column, xs) in grid.xs.windows(2).enumerate() {
                let [a, b, c, d] = corners(column, row).map(|(column, row)| grid.value(column, row));
                let known = (a + b + c + d + xs[0] + xs[1] + ys[0] + ys[1]).is_finite();
                cells.push(known.then(|| (a.min(b).min(c).min(d), a.max(b).max(c).max(d))));
            }
        }
        Self { grid, cells }
    }

    fn is_blank(&self, column: usize, row: usize) -> bool {
        let columns = self.grid.xs.len() - 1;
        column >= columns || row >= self.grid.ys.len() - 1 || self.cells[row * columns + column].is_none()
    }

    fn node(&self, (column, row): (usize, usize)) -> Stop {
        let index = row * self.grid.xs.len() + column;
        Stop { key: (index, index), point: (self.grid.xs[column], self.grid.ys[row]) }
    }

    fn crossing(&self, first: (usize, usize), second: (usize, usize), level: f64) -> Stop {
        let (first, second) = (first.min(second), first.max(second));
        let (start, end) = (self.grid.value(first.0, first.1), self.grid.value(second.0, second.1));
        let (from, to) = (self.node(first), self.node(second));
        Stop { key: (from.key.0, to.key.0), point: between(from.point, to.point, (level - start) / (end - start)) }
    }

    pub(super) fn above(&self, level: f64) -> Above {
        let (mut curves, mut borders) = (Vec::new(), Vec::new());
        let columns = self.grid.xs.len().saturating_sub(1);
        for (index, cell) in self.cells.iter().enumerate() {
            let Some((lowest, _)) = cell.filter(|cell| cell.1 > level) else { continue };
            let (column, row) = (index % columns, index / columns);
            let open = [
                self.is_blank(column, row.wrapping_sub(1)),
                self.is_blank(column + 1, row),
                self.is_blank(column, row + 1),
                self.is_blank(column.wrapping_sub(1), row),
            ];
            if lowest > level && open == [false; 4] {
                continue;
            }
            let nodes = corners(column, row);
            let values = nodes.map(|(column, row)| self.grid.value(column, row));
            // Walking round the cell: each crossing, and whether it leaves the area above the level.
            let mut crossings = Vec::new();
            for side in 0..4 {
                let next = (side + 1) % 4;
                let (starts_above, ends_above) = (values[side] > level, values[next] > level);
                let (mut from, mut to) = (self.node(nodes[side]), self.node(nodes[next]));
                if starts_above != ends_above {
                    let crossing = self.crossing(nodes[side], nodes[next], level);
                    crossings.push((crossing, starts_above));
                    *(if starts_above { &mut to } else { &mut from }) = crossing;
                }
                if open[side] && (starts_above || ends_above) {
                    borders.push((from, to));
                }
            }
            // At a saddle, the middle of the cell decides which corners are joined.
            let turn = if values.iter().sum::<f64>() / 4.0 > level { 1 } else { 3 };
            for (index, &(exit, _)) in crossings.iter().enumerate().filter(|(_, crossing)| crossing.1) {
                curves.push((exit, crossings[(index + turn) % crossings.len()].0));
            }
        }
        borders.extend(&curves);
        Above { rings: chain(borders), curves: chain(curves) }
    }
}

fn corners(column: usize, row: usize) -> [(usize, usize); 4] {
    [(column, row), (column + 1, row), (column + 1, row + 1), (column, row + 1)]
}
