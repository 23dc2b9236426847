//! Lays the panels, the legend and the stamp out on the page.

use super::axis::AxisKind;
use super::canvas::{Align, Canvas, PAGE_WIDTH};
use super::field::Levels;
use super::geometry::Rect;
use super::layer::Direction::{self, Horizontal, Vertical};
use super::layer::Shape;
use super::legend::Legend;
use super::panel::PanelKind;
use super::plot::{Margins, Plan, Plot, Side, weight};
use super::ruler::title_size;
use super::scale::Scale;
use super::style::{GREY, INK};
use super::text::Block;
use super::{Figure, FigureError, Panel, paint, thin};

/// The blank border of the page.
const BORDER: f64 = 24.0;
const GUTTER: f64 = 26.0;
const INNER_WIDTH: f64 = PAGE_WIDTH - 2.0 * BORDER;
/// The bytes of SVG that the layers of a figure share.
const DATA_BYTES: usize = 230_000;

/// The grid of panels, and what they share.
struct Sheet<'a> {
    figure: &'a Figure,
    columns: usize,
    rows: usize,
    type_size: f64,
}

impl<'a> Sheet<'a> {
    fn new(figure: &'a Figure) -> Self {
        let count = figure.panels.len().max(1);
        let usual = match count {
            _ if figure.shared_x && !figure.shared_y && count <= 4 => 1,
            4 if figure.shared_y && !figure.shared_x => 4,
            1..=3 => count,
            4 => 2,
            5 | 6 | 9 => 3,
            _ => 4,
        };
        let columns = figure.columns.unwrap_or(usual).clamp(1, count.min(6));
        Self {
            figure,
            columns,
            rows: count.div_ceil(columns),
            type_size: [32.0, 29.0, 26.0, 24.0, 22.0, 20.0][columns - 1],
        }
    }

    fn usual_height(&self) -> f64 {
        let is_round = |panel: &Panel| panel.kind == PanelKind::Polar || panel.equal_scales;
        match (self.rows, self.columns) {
            (1, 1) if self.figure.panels.iter().any(is_round) => 1200.0,
            (1, 1) => 1000.0,
            (rows, columns) => 200.0 + rows as f64 * [400.0, 580.0, 480.0, 400.0, 340.0, 300.0][columns - 1],
        }
    }

    /// The least height of a frame: enough for a line of type for each category.
    fn least_frame_height(&self) -> f64 {
        let needed = |panel: &Panel| match &panel.y.kind {
            AxisKind::Categories(names) if self.figure.height.is_none() => {
                (names.len() as f64 * self.type_size * 1.15).min(2400.0)
            }
            _ => 0.0,
        };
        let least = if self.figure.height.is_some() { 160.0 } else { self.usual_height() / self.rows as f64 * 0.55 };
        self.figure.panels.iter().map(needed).fold(least, f64::max).round()
    }

    fn shares(&self, direction: Direction, first: &Panel, second: &Panel) -> bool {
        let asked = if direction == Horizontal { self.figure.shared_x } else { self.figure.shared_y };
        asked && first.kind == second.kind && first.axis(direction).kind == second.axis(direction).kind
    }

    /// The title of an axis that every panel shares, when it would otherwise stand more than once.
    fn common_title(&self, direction: Direction) -> Option<&'a str> {
        let first = self.figure.panels.first().filter(|panel| panel.kind == PanelKind::Cartesian)?;
        let title = &first.axis(direction).title;
        let same = |panel: &Panel| self.shares(direction, first, panel) && panel.axis(direction).title == *title;
        let repeats = if direction == Horizontal { self.columns } else { self.rows };
        (repeats > 1 && self.figure.panels.iter().all(same)).then_some(title)
    }

    fn side(&self, index: usize, direction: Direction, earlier: &[Plan]) -> Side {
        let panels = &self.figure.panels;
        let (panel, axis) = (&panels[index], panels[index].axis(direction));
        let scale = match earlier.iter().find(|plan| self.shares(direction, plan.panel, panel)) {
            Some(plan) => {
                if direction == Horizontal {
                    plan.x.scale
                } else {
                    plan.y.scale
                }
            }
            None => {
                let later = panels[index + 1..].iter().filter(|other| self.shares(direction, panel, other));
                Scale::new(axis, &[panel].into_iter().chain(later).collect::<Vec<_>>(), direction)
            }
        };
        // The panel below, or to the left, can speak for this one if their ticks line up.
        let neighbour = match direction {
            Horizontal => panels.get(index + self.columns),
            Vertical => (!index.is_multiple_of(self.columns)).then(|| &panels[index - 1]),
        };
        let neighbour =
            neighbour.filter(|other| self.shares(direction, panel, other) && panel.kind == PanelKind::Cartesian);
        let lines_up = |other: &Panel| {
            let both_shared = self.figure.shared_x && self.figure.shared_y && other.equal_scales == panel.equal_scales;
            other.axis(direction).ticks == axis.ticks && (both_shared || !(other.equal_scales || panel.equal_scales))
        };
        let repeated = neighbour.is_some_and(|other| other.axis(direction).title == axis.title);
        Side {
            scale,
            shows_labels: !neighbour.is_some_and(lines_up),
            shows_title: !repeated && self.common_title(direction).is_none(),
        }
    }

    fn plans(&self, levels: &'a [Levels]) -> Vec<Plan<'a>> {
        let panels = &self.figure.panels;
        let levels_of = |panel: &Panel| {
            panel.layers.iter().rev().find_map(|layer| match &layer.shape {
                Shape::Contours(_, title) => levels.iter().position(|levels| levels.title == *title),
                _ => None,
            })
        };
        let mut plans = Vec::new();
        for (index, panel) in panels.iter().enumerate() {
            // One colour bar serves the panels of a row that have the same levels.
            let mut rest_of_row = panels.iter().skip(index + 1).take(self.columns - 1 - index % self.columns);
            let own = levels_of(panel).filter(|&own| rest_of_row.all(|other| levels_of(other) != Some(own)));
            plans.push(Plan {
                panel,
                x: self.side(index, Horizontal, &plans),
                y: self.side(index, Vertical, &plans),
                colour_bar: own.map(|own| &levels[own]),
                type_size: self.type_size,
                column_width: INNER_WIDTH / self.columns as f64,
            });
        }
        plans
    }

    /// Fits frames of one size into an area, and tells where they end, which is lower if they need more room.
    ///
    /// Margins depend on the ticks, and ticks on the size of the frame, so margins are grown until they hold.
    fn arrange<'p>(&self, plans: &'p [Plan<'p>], area: Rect) -> (Vec<Plot<'p>>, f64) {
        let (mut by_column, mut by_row) = (vec![Margins::default(); self.columns], vec![Margins::default(); self.rows]);
        let mut passes_left = 12;
        loop {
            let across = by_column.iter().map(|margins| margins.left + margins.right + GUTTER).sum::<f64>() - GUTTER;
            let down =
                by_row.iter().map(|margins| margins.top + margins.bottom + GUTTER / 2.0).sum::<f64>() - GUTTER / 2.0;
            let width = ((area.width() - across) / self.columns as f64).floor().max(40.0);
            let height = ((area.height() - down) / self.rows as f64).floor().max(self.least_frame_height());
            let cell = |index: usize| {
                let (column, row) = (index % self.columns, index / self.columns);
                let left: f64 =
                    by_column[..column].iter().map(|margins| margins.left + width + margins.right + GUTTER).sum();
                let top: f64 =
                    by_row[..row].iter().map(|margins| margins.top + height + margins.bottom + GUTTER / 2.0).sum();
                Rect::new(area.left + left + by_column[column].left, area.top + top + by_row[row].top, width, height)
            };
            let plots: Vec<Plot> = plans.iter().enumerate().map(|(index, plan)| Plot::new(plan, cell(index))).collect();
            let mut settled = true;
            for (index, needed) in plots.iter().map(Plot::margins).enumerate() {
                let (column, row) = (&mut by_column[index % self.columns], &mut by_row[index / self.columns]);
                let sides = [
                    (&mut column.left, needed.left),
                    (&mut column.right, needed.right),
                    (&mut row.top, needed.top),
                    (&mut row.bottom, needed.bottom),
                ];
                for (margin, needed) in sides.into_iter().filter(|(margin, needed)| **margin < *needed) {
                    (*margin, settled) = (needed.ceil(), false);
                }
            }
            passes_left -= 1;
            if settled || passes_left == 0 {
                return (plots, area.bottom.max(area.top + down + height * self.rows as f64));
            }
        }
    }
}

pub(super) fn draw(figure: &Figure) -> Result<String, FigureError> {
    let sheet = Sheet::new(figure);
    let levels = Levels::of(&figure.panels);
    let plans = sheet.plans(&levels);
    let legend = Legend::new(&figure.panels, sheet.type_size.clamp(26.0, 30.0), INNER_WIDTH);
    let stamp = Block::fit(figure.stamp.as_deref().unwrap_or_default(), 24.0, INNER_WIDTH, 1);
    let height = figure.height.map_or(sheet.usual_height(), |height| f64::from(height.clamp(200, 16_000)));
    let common = |direction, length| {
        Block::fit(sheet.common_title(direction).unwrap_or_default(), title_size(sheet.type_size), length, 2)
    };
    let (x_title, y_title) = (common(Horizontal, INNER_WIDTH * 0.75), common(Vertical, height * 0.6));

    let below = (x_title.height_with(12.0) + stamp.height() + BORDER).ceil();
    let area = Rect {
        left: (BORDER + y_title.height_with(12.0)).ceil(),
        top: (BORDER + legend.height).ceil(),
        right: PAGE_WIDTH - BORDER,
        bottom: height - below,
    };
    let (plots, bottom) = sheet.arrange(&plans, area);
    let mut canvas = Canvas::new(bottom + below);

    let layers = figure.panels.iter().flat_map(|panel| &panel.layers);
    let allowance = thin::fair_share(layers.map(paint::demand).collect(), DATA_BYTES);
    for (index, plot) in plots.iter().enumerate() {
        let column = plots.iter().skip(index % sheet.columns).step_by(sheet.columns);
        let aligned = column.filter(|other| other.frame.left == plot.frame.left);
        plot.draw(&mut canvas, &levels, allowance, aligned.map(Plot::title_depth).fold(0.0, f64::max));
    }

    let frames = plots.iter().map(|plot| plot.frame).reduce(|all, frame| Rect {
        right: all.right.max(frame.right),
        bottom: frame.bottom,
        ..all
    });
    let (middle_x, middle_y) = frames.unwrap_or(area).centre();
    let centred = |width: f64| (middle_x - width / 2.0).min(PAGE_WIDTH - BORDER - width).max(BORDER);
    legend.draw(&mut canvas, (centred(legend.width), BORDER), weight(sheet.type_size));
    let x_title_middle = (centred(x_title.width) + x_title.width / 2.0, bottom + 12.0 + x_title.height() / 2.0);
    canvas.text(&x_title, x_title_middle, Align::Middle, INK);
    let y_title_middle = (BORDER + y_title.height() / 2.0, middle_y.max(area.top + y_title.width / 2.0));
    canvas.upright_text(&y_title, y_title_middle, Align::Middle, INK);
    canvas.text(&stamp, (PAGE_WIDTH - BORDER, bottom + below - BORDER / 2.0 - stamp.height() / 2.0), Align::End, GREY);
    canvas.finish()
}
