//! The evidence for a layout: which cells are values, and which columns hold them.

use std::ops::Range;

use crate::grid::{Cell, Row};
use crate::number::Numeral;
use crate::{DecimalMark, cells};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Blank,
    Missing,
    /// A number, a date or a list of lives.
    Value,
    Text,
}

pub(super) struct Survey<'a> {
    pub(super) rows: &'a [Row],
    shapes: Vec<Vec<Shape>>,
    /// The unbroken run of rows with the most values: surely part of the table.
    pub(super) run: Range<usize>,
    /// Columns that most rows of the run fill.
    pub(super) core: Vec<usize>,
    /// Those of them that hold values.
    pub(super) numeric: Vec<usize>,
}

impl<'a> Survey<'a> {
    /// Looks for the table in the rows from `start` on.
    pub(super) fn new(rows: &'a [Row], start: usize, missing: &[String]) -> Self {
        let shapes = rows.iter().map(|row| row.cells.iter().map(|cell| shape(cell, missing)).collect()).collect();
        let mut survey = Self { rows, shapes, run: start..rows.len(), core: Vec::new(), numeric: Vec::new() };
        let (mut from, mut values, mut most) = (start, 0, 0);
        for row in start..rows.len() {
            match survey.values(row) {
                0 => (from, values) = (row + 1, 0),
                more => values += more,
            }
            if values > most {
                (survey.run, most) = (from..row + 1, values);
            }
        }
        let mut tallies: Vec<[usize; 4]> = Vec::new();
        for shapes in &survey.shapes[survey.run.clone()] {
            tallies.resize(tallies.len().max(shapes.len()), [0; 4]);
            tallies.iter_mut().zip(shapes).for_each(|(tally, shape)| tally[*shape as usize] += 1);
        }
        let filled = |column: usize| tallies[column][1..].iter().sum::<usize>();
        let fullest = (0..tallies.len()).map(filled).max().unwrap_or(0);
        survey.core =
            (0..tallies.len()).filter(|&column| filled(column) > 0 && filled(column) * 2 >= fullest).collect();
        let holds_values = |column: &usize| {
            let [_, _, values, texts] = tallies[*column];
            values > 0 && values >= texts
        };
        survey.numeric = survey.core.iter().copied().filter(holds_values).collect();
        survey
    }

    pub(super) fn shape(&self, row: usize, column: usize) -> Shape {
        self.shapes.get(row).and_then(|shapes| shapes.get(column)).copied().unwrap_or(Shape::Blank)
    }

    pub(super) fn values(&self, row: usize) -> usize {
        self.shapes[row].iter().filter(|shape| **shape == Shape::Value).count()
    }

    pub(super) fn count(&self, row: usize, columns: &[usize], shape: Shape) -> usize {
        columns.iter().filter(|&&column| self.shape(row, column) == shape).count()
    }

    pub(super) fn fills_most(&self, row: usize) -> bool {
        self.count(row, &self.core, Shape::Blank) * 2 < self.core.len()
    }

    /// Whether the row starts like `Operator:` or `Note: tool broke`.
    pub(super) fn is_key(&self, row: usize) -> bool {
        self.rows[row].filled().next().is_some_and(|(column, cell)| {
            let text = cell.text();
            self.shape(row, column) == Shape::Text && (text.ends_with([':', '=']) || text.contains(": "))
        })
    }

    /// Whether the row has values where the table has them.
    pub(super) fn is_record(&self, row: usize) -> bool {
        let values = self.count(row, &self.numeric, Shape::Value);
        let sparse = values > 0 && self.count(row, &self.numeric, Shape::Text) == 0 && self.fills_most(row);
        (values * 2 > self.numeric.len() || sparse) && !self.is_key(row)
    }

    /// Whether the row has text over most of the table's columns, those with values above all.
    pub(super) fn is_names(&self, row: usize) -> bool {
        let texts = self.count(row, &self.core, Shape::Text);
        let over_values = self.count(row, &self.numeric, Shape::Text);
        let covers = texts * 2 >= self.core.len() && texts >= self.core.len().clamp(1, 2);
        let tops_values = self.numeric.is_empty()
            || over_values * 2 >= self.numeric.len() && over_values > self.count(row, &self.numeric, Shape::Value);
        covers && tops_values && !self.is_key(row)
    }

    pub(super) fn same_cells(&self, a: usize, b: usize) -> bool {
        self.rows[a].filled().eq(self.rows[b].filled())
    }
}

fn shape(cell: &Cell, missing: &[String]) -> Shape {
    match cell {
        Cell::Blank => Shape::Blank,
        Cell::Number(_) => Shape::Value,
        Cell::Text(text) if Numeral::parse(text).is_some() => Shape::Value,
        Cell::Text(text) if cells::is_missing(text, missing) || cells::is_spreadsheet_error(text) => Shape::Missing,
        Cell::Text(text) if cells::is_date(text) || cells::lives(text, DecimalMark::Point).is_some() => Shape::Value,
        Cell::Text(_) => Shape::Text,
    }
}
