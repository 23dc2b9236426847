//! A table from columns that a program already holds.

use cavaco_units::Unit;
use sha2::{Digest, Sha256};

use super::frame::{Cells, Frame};
use super::piece::{Piece, Texts};
use super::{Column, ColumnKind, Source, Table};
use crate::grid::Cell;
use crate::heading::Heading;
use crate::{ReadError, Reading, digest};

/// Makes a [`Table`] from columns of numbers and of labels. Its rows are counted from 1.
///
/// ```
/// use cavaco_io::{Need, Table};
///
/// let table = Table::builder()
///     .labels("tool", ["A", "B"])
///     .numbers("life", "s", [90.0, 150.0])
///     .build()?;
/// let extract = table.extract(&[Need::numbers("life").in_unit("min")])?;
/// assert_eq!(extract.fields[0].numbers(), [1.5, 2.5]);
/// # Ok::<(), cavaco_io::ReadError>(())
/// ```
#[derive(Debug, Default)]
pub struct TableBuilder {
    columns: Vec<Column>,
    cells: Vec<Cells>,
}

impl Table {
    /// Starts a table that comes from no file.
    pub fn builder() -> TableBuilder {
        TableBuilder::default()
    }
}

impl TableBuilder {
    /// Adds a column of numbers. An empty `unit` stands for none, and NaN for a missing value.
    pub fn numbers(self, name: &str, unit: &str, values: impl IntoIterator<Item = f64>) -> Self {
        let piece = Piece::new(values.into_iter().collect(), Texts::default());
        let kind = if piece.gaps() < piece.len() { ColumnKind::Number } else { ColumnKind::Empty };
        let unit = (!unit.trim().is_empty()).then(|| Unit::or_label(unit));
        let column = self.next_column(name, unit, kind);
        self.with(column, piece)
    }

    /// Adds a column of labels, which stay labels even if they are digits. An empty one, or `NA`, is missing.
    pub fn labels(self, name: &str, labels: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let labels: Vec<Cell> = labels.into_iter().map(|label| Cell::from_text(label.as_ref())).collect();
        let mut column = self.next_column(name, None, ColumnKind::Text);
        column.dash_is_level = labels.iter().any(|label| label.text() == "+");
        self.with(column, Piece::new(Vec::new(), labels.iter().map(Cell::text).collect()))
    }

    /// The table, if its columns have names of their own, are equally long, and hold no infinite number.
    pub fn build(self) -> Result<Table, ReadError> {
        let height = self.cells.first().map_or(0, Cells::len);
        for position in 0..self.columns.len() {
            self.check(position, height)?;
        }
        if height == 0 {
            return Err(ReadError::new("the table has no rows", "add a column with values"));
        }
        let reading = Reading {
            file: "table".to_owned(),
            sha256: self.digest(),
            format: "table in memory".to_owned(),
            data_rows: height,
            names_its_columns: true,
            ..Reading::default()
        };
        let source = Source { reading, cautions: Vec::new(), columns: self.columns };
        Ok(Table::new(source, Frame::new((1..=height as u32).collect(), self.cells)))
    }

    fn next_column(&self, name: &str, unit: Option<Unit>, kind: ColumnKind) -> Column {
        let heading = Heading { name: Cell::from_text(name).text().into_owned(), unit, aliases: Vec::new() };
        Column::typed(heading, self.columns.len(), kind)
    }

    fn with(mut self, column: Column, piece: Piece) -> Self {
        self.columns.push(column);
        self.cells.push(Cells::from(piece));
        self
    }

    fn check(&self, position: usize, height: usize) -> Result<(), ReadError> {
        let name = &self.columns[position].heading.name;
        let cells = &self.cells[position];
        let is_repeat = self.columns[..position].iter().any(|earlier| earlier.heading.name == *name);
        if name.is_empty() || is_repeat {
            let cause = format!("the name of column {}, `{name}`, is empty or repeated", position + 1);
            return Err(ReadError::new(cause, "give each column a name of its own"));
        }
        if cells.len() != height {
            let cause = format!("column `{name}` has {} values, and the first column {height}", cells.len());
            return Err(ReadError::new(cause, "give a value for every row: NaN or an empty label where there is none"));
        }
        if let Some(row) = cells.entries().position(|entry| entry.number.is_some_and(f64::is_infinite)) {
            let cause = format!("in row {}, `{name}` is infinite", row + 1);
            return Err(ReadError::new(cause, "correct the value, or give NaN for a missing one"));
        }
        Ok(())
    }

    /// There are no bytes of a file to name in a report, so the names, units and values stand in for them.
    fn digest(&self) -> String {
        let mut hasher = Sha256::new();
        for (column, cells) in self.columns.iter().zip(&self.cells) {
            hash_text(&mut hasher, &column.heading.name);
            hash_text(&mut hasher, column.unit().map_or("", Unit::symbol));
            for entry in cells.entries() {
                match entry.number {
                    Some(number) => hasher.update(number.to_le_bytes()),
                    None => hash_text(&mut hasher, entry.text.unwrap_or_default()),
                }
            }
        }
        digest::finish(hasher)
    }
}

/// The byte that ends it is in no UTF-8 text, so `ab`, `c` differs from `a`, `bc`.
fn hash_text(hasher: &mut Sha256, text: &str) {
    hasher.update(text);
    hasher.update([0xff]);
}
