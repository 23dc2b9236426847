//! One sheet's cells, held sparsely until their extent is known to be sane.

use std::collections::BTreeMap;

use calamine::{Data, Dimensions};

use super::{check_size, damaged, value};
use crate::grid::{Cell, Grid, MAX_COLUMNS};
use crate::options::column_letters;
use crate::{Caution, CautionKind, CellRange, ReadError};

/// Has the form of a spreadsheet error, so that no analysis can use the cell.
const UNCALCULATED: &str = "#FORMULA_NOT_CALCULATED!";

/// A row and a column, counted from 0.
type Place = (u32, u32);

#[derive(Default)]
pub(super) struct Sheet {
    /// Each row's cells by column. Of two in one column, the later holds.
    rows: BTreeMap<u32, Vec<(u32, Cell)>>,
    pub(super) merges: Vec<Dimensions>,
    /// The first formula whose stored result may be a mere placeholder.
    pub(super) doubtful_formula: Option<Place>,
    uncalculated_formula: Option<Place>,
    cells: u64,
    text_bytes: u64,
}

impl Sheet {
    pub(super) fn put(&mut self, place: Place, value: &Data) -> Result<(), ReadError> {
        self.insert(place, value::cell(value))
    }

    pub(super) fn put_uncalculated(&mut self, place: Place) -> Result<(), ReadError> {
        self.uncalculated_formula.get_or_insert(place);
        self.insert(place, Cell::from_text(UNCALCULATED))
    }

    fn insert(&mut self, (row, column): Place, cell: Cell) -> Result<(), ReadError> {
        match &cell {
            Cell::Blank => return Ok(()),
            _ if column as usize >= MAX_COLUMNS || row == u32::MAX => return Err(damaged("a cell lies off the sheet")),
            Cell::Text(text) => self.text_bytes += text.len() as u64,
            Cell::Number(_) => {}
        }
        self.cells += 1;
        self.rows.entry(row).or_default().push((column, cell));
        check_size(self.cells, self.text_bytes)
    }

    pub(super) fn cautions(&self) -> Vec<Caution> {
        let caution = |place: Option<Place>, symptom: &str, cause: &str| {
            let (row, column) = place?;
            Some(Caution::new(
                CautionKind::UncalculatedFormula,
                format!("the formula in cell {}{} {symptom}", column_letters(column as usize), row.saturating_add(1)),
                cause,
                "open the workbook in a spreadsheet program, recalculate it and save it",
            ))
        };
        let doubt = "the program that wrote the file may not have calculated its formulas";
        caution(self.uncalculated_formula, "has no stored result", "such cells cannot be used")
            .into_iter()
            .chain(caution(self.doubtful_formula, "is stored as empty or zero", doubt))
            .collect()
    }

    /// A merged cell's value holds for each of its rows. It is not copied across, where a blank
    /// tells the header that a name spans the column, nor into a row that holds nothing else.
    fn fill_merges(&mut self) -> Result<(), ReadError> {
        self.rows.values_mut().for_each(|cells| cells.sort_by_key(|(column, _)| *column));
        let tall = std::mem::take(&mut self.merges).into_iter().filter(|merge| merge.end.0 > merge.start.0);
        let anchor = |(row, column): Place| {
            let cells = self.rows.get(&row)?;
            let last = cells.partition_point(|(other, _)| *other <= column).checked_sub(1)?;
            Some(last).filter(|&last| cells[last].0 == column)
        };
        let anchored: Vec<_> = tall.filter_map(|merge| Some((merge, anchor(merge.start)?))).collect();
        for (Dimensions { start, end }, index) in anchored {
            let cell = self.rows[&start.0][index].1.clone();
            let covered: Vec<u32> = self.rows.range(start.0 + 1..=end.0).map(|(row, _)| *row).collect();
            covered.into_iter().try_for_each(|row| self.insert((row, start.1), cell.clone()))?;
        }
        Ok(())
    }

    /// The cells within `range`, in their true rows and columns.
    pub(super) fn into_grid(mut self, range: Option<&CellRange>) -> Result<Grid, ReadError> {
        self.fill_merges()?;
        if let Some(range) = range {
            self.rows.retain(|row, cells| {
                cells.retain(|(column, _)| range.columns.contains(&(*column as usize)));
                range.rows.contains(&(row + 1)) && !cells.is_empty()
            });
        }
        let extent = |cells: &[(u32, Cell)]| cells.iter().map(|(column, _)| *column as usize + 1).max().unwrap_or(0);
        let width = self.rows.values().map(|cells| extent(cells)).max().unwrap_or(0);
        check_size(self.rows.len() as u64 * width as u64, 0).map_err(|mut error| {
            error.remedy = format!("column {} is in use; choose the table with --range", column_letters(width - 1));
            error
        })?;
        let mut grid = Grid::new(None);
        for (row, filled) in self.rows {
            let mut cells = vec![Cell::Blank; extent(&filled)];
            filled.into_iter().for_each(|(column, cell)| cells[column as usize] = cell);
            grid.push(row + 1..=row + 1, cells)?;
        }
        Ok(grid)
    }
}
