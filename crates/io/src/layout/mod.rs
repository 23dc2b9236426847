//! Finding the table among titles, metadata, notes and summary rows.

mod footer;
mod header;
mod survey;

use survey::Survey;

use crate::grid::{Grid, Row};
use crate::heading::Heading;
use crate::{Caution, CautionKind, LeftOut, ReadError, ReadOptions, Separator};

/// What each row of a grid is.
#[derive(Debug, Default)]
pub(crate) struct Layout {
    /// Each column's place in the grid, and its heading.
    pub(crate) columns: Vec<(usize, Heading)>,
    /// Positions of the data rows in the grid.
    pub(crate) data: Vec<usize>,
    pub(crate) header_rows: Vec<u32>,
    pub(crate) unit_row: Option<u32>,
    pub(crate) skipped: Vec<LeftOut>,
    pub(crate) cautions: Vec<Caution>,
}

impl Layout {
    pub(crate) fn find(grid: &Grid, options: &ReadOptions) -> Result<Self, ReadError> {
        let rows = &grid.rows;
        if rows.is_empty() {
            let place = if options.range.is_some() { "the range" } else { "the file" };
            return Err(ReadError::new(
                format!("{place} is empty"),
                "check that the export worked and the name is right",
            ));
        }
        let given = options.header_row.filter(|number| *number > 0).map(|number| {
            rows.iter().position(|row| row.number == number).ok_or_else(|| {
                ReadError::new(
                    format!("row {number}, given as the header, is empty"),
                    "count rows from 1, blank ones too",
                )
            })
        });
        let given = given.transpose()?;
        let survey = Survey::new(rows, given.map_or(0, |header| header + 1), &options.missing);
        let zone = match (given, options.header_row) {
            (Some(names), _) => header::Zone::under(&survey, names),
            (None, Some(_)) => header::Zone::headerless(&survey),
            (None, None) => header::Zone::find(&survey),
        };
        let mut layout = Self {
            header_rows: zone.name_rows().map(|row| rows[row].number).collect(),
            unit_row: zone.units.map(|row| rows[row].number),
            ..Self::default()
        };
        let mut lookalike = None;
        for (position, row) in rows.iter().enumerate().filter(|(position, _)| !zone.holds(*position)) {
            if position < zone.data_start {
                layout.skipped.push(skipped(row, "above the table"));
            } else {
                layout.data.push(position);
            }
        }
        for (position, reason) in footer::non_data(&survey, &zone) {
            layout.skipped.push(skipped(&rows[position], reason));
            lookalike = lookalike.or((reason == footer::OTHER_TABLE).then_some(position));
        }
        layout.skipped.sort();
        layout
            .data
            .retain(|&position| layout.skipped.binary_search_by_key(&rows[position].number, |left| left.row).is_err());
        let above = (0..zone.data_start).find(|&position| !zone.holds(position) && survey.is_record(position));
        if let Some(position) = above.or(lookalike).filter(|_| given.is_none() || lookalike.is_some()) {
            layout.cautions.push(Caution::new(
                CautionKind::AssumedLayout,
                format!("row {} looks like part of another table and was not read", rows[position].number),
                "only one table is read from a file or sheet",
                "choose the cells with --range, as in --range A3:F20",
            ));
        }
        if layout.data.is_empty() {
            return Err(ReadError::new(
                "there are no rows of data under the header",
                "check the export; if the first row is data, pass --header-row 0",
            ));
        }
        if let (Some(separator), Some(names)) = (grid.separator, zone.names) {
            let width = zone.name_rows().map(|row| rows[row].cells.len()).max().unwrap_or(0);
            layout.check_widths(rows, width, rows[names].extent(), separator)?;
        }
        layout.columns = zone.headings(&survey, &layout.data, &mut layout.cautions);
        Ok(layout)
    }

    /// A row with more or fewer cells than the header may have its values in the wrong columns.
    fn check_widths(
        &mut self,
        rows: &[Row],
        width: usize,
        named: usize,
        separator: Separator,
    ) -> Result<(), ReadError> {
        let data = || self.data.iter().map(|&position| &rows[position]);
        let is_short = |row: &Row| row.cells.len() < named;
        let misfits: Vec<&Row> =
            data().filter(|row| row.extent() > width || separator == Separator::Spaces && is_short(row)).collect();
        if !misfits.is_empty() {
            let remedy = match separator {
                Separator::Comma => "decimal commas need quotes or another separator, so save the file with semicolons",
                Separator::Spaces => "write NA in empty cells and put quotes around names with spaces",
                _ => "name every column, and put quotes around cells that hold the separator",
            };
            let details =
                misfits.iter().map(|row| format!("row {}: {} cells: {}", row.number, row.extent(), row.excerpt()));
            return Err(ReadError::new(
                format!("the header has {width} cells, separated by {separator}, but not every row does"),
                format!("{remedy}; or pass --separator or --header-row if they were misjudged"),
            )
            .with_details(details));
        }
        if let Some(row) = data().find(|row| is_short(row)) {
            self.cautions.push(Caution::new(
                CautionKind::AssumedLayout,
                format!("row {} has {} cells, and the header {named}", row.number, row.cells.len()),
                "the last cells of short rows were taken to be empty; the file may be cut short",
                "check that the row's values stand in their columns",
            ));
        }
        Ok(())
    }
}

fn skipped(row: &Row, reason: &str) -> LeftOut {
    LeftOut { row: row.number, reason: format!("{reason}: {}", row.excerpt()) }
}
