//! What calamine does not tell of an ods: its merges, its formulas without a result, and, before
//! any memory is spent, how large its repeated rows and cells would grow.

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use super::archive::{Archive, attribute};
use super::{check_size, damaged};
use crate::ReadError;

#[derive(Default)]
pub(super) struct Outline {
    pub(super) merges: Vec<Dimensions>,
    uncalculated: Vec<Dimensions>,
}

impl Outline {
    pub(super) fn uncalculated(&self) -> impl Iterator<Item = (u32, u32)> {
        self.uncalculated.iter().flat_map(|&Dimensions { start, end }| {
            (start.0..=end.0).flat_map(move |row| (start.1..=end.1).map(move |column| (row, column)))
        })
    }
}

/// An outline for each sheet, in order.
pub(super) fn outlines(archive: &mut Archive) -> Result<Vec<Outline>, ReadError> {
    let mut scan = Scan::default();
    archive.walk("content.xml", |event| scan.visit(event))?;
    Ok(scan.done)
}

#[derive(Default)]
struct Scan {
    done: Vec<Outline>,
    outline: Outline,
    /// Charts and links hold tables too, which have no name.
    is_sheet: bool,
    row: u32,
    column: u32,
    row_repeats: u32,
    /// How many cells the open cell element stands for, if it holds something.
    copies: u64,
    /// The open cell's places, if it is a formula that has shown no result so far.
    without_result: Option<Dimensions>,
    has_text: bool,
    /// The rows and columns up to the sheet's farthest value.
    extent: (u64, u64),
    earlier_cells: u64,
    text_bytes: u64,
}

impl Scan {
    fn visit(&mut self, event: Event) -> Result<(), ReadError> {
        match event {
            Event::Start(element) => match element.name().as_ref() {
                "table:table" => (self.is_sheet, self.row) = (attribute(&element, "table:name")?.is_some(), 0),
                "table:table-row" => {
                    (self.column, self.row_repeats) = (0, count(&element, "table:number-rows-repeated")?);
                }
                "table:table-cell" | "table:covered-table-cell" => self.cell(&element)?,
                "text:s" => self.add_text(count(&element, "text:c")? as usize),
                _ => self.add_text(1),
            },
            Event::End(element) => match element.name().as_ref() {
                "table:table" => {
                    self.earlier_cells = self.cells();
                    self.extent = (0, 0);
                    self.done.extend(Some(std::mem::take(&mut self.outline)).filter(|_| self.is_sheet));
                }
                "table:table-row" => self.row = self.row.saturating_add(self.row_repeats),
                "table:table-cell" | "table:covered-table-cell" => {
                    self.copies = 0;
                    self.outline.uncalculated.extend(self.without_result.take());
                }
                // A formula whose result is the empty text may have no value, only an empty paragraph.
                "text:p" if !self.has_text => self.without_result = None,
                _ => {}
            },
            other => {
                self.has_text |= !other.trim().is_empty();
                self.add_text(other.len());
            }
        }
        check_size(self.cells(), self.text_bytes)
    }

    fn cell(&mut self, element: &BytesStart) -> Result<(), ReadError> {
        const VALUES: [&str; 5] = ["value", "string-value", "date-value", "time-value", "boolean-value"];
        let repeats = count(element, "table:number-columns-repeated")?;
        let start = (self.row, self.column);
        let block = |rows: u32, columns: u32| Dimensions {
            start,
            end: (start.0.saturating_add(rows.max(1) - 1), start.1.saturating_add(columns - 1)),
        };
        self.column = self.column.saturating_add(repeats);
        let (mut has_value, mut has_formula) = (false, false);
        for found in element.attributes() {
            let found = found.map_err(damaged)?;
            match found.key.as_ref() {
                "table:formula" => has_formula = true,
                "office:value-type" => has_value |= matches!(&*found.value, "string" | "error"),
                key => has_value |= key.strip_prefix("office:").is_some_and(|key| VALUES.contains(&key)),
            }
        }
        if !has_value && !has_formula {
            return Ok(());
        }
        let filled = block(self.row_repeats, repeats);
        self.extent = (u64::from(filled.end.0) + 1, self.extent.1.max(u64::from(filled.end.1) + 1));
        self.copies = u64::from(self.row_repeats) * u64::from(repeats);
        for name in ["table:formula", "office:string-value", "office:date-value", "office:time-value"] {
            self.add_text(attribute(element, name)?.map_or(0, |text| text.len()));
        }
        (self.without_result, self.has_text) = ((!has_value).then_some(filled), false);
        let spanned = count(element, "table:number-rows-spanned")?;
        self.outline.merges.extend((spanned > 1).then(|| block(spanned, repeats)));
        Ok(())
    }

    fn add_text(&mut self, bytes: usize) {
        self.text_bytes = self.text_bytes.saturating_add(self.copies.saturating_mul(bytes as u64));
    }

    /// calamine holds every sheet at once, each as a full rectangle.
    fn cells(&self) -> u64 {
        self.earlier_cells.saturating_add(self.extent.0.saturating_mul(self.extent.1))
    }
}

/// A count of rows, columns or spaces: one unless stated.
fn count(element: &BytesStart, name: &str) -> Result<u32, ReadError> {
    attribute(element, name)?.map_or(Ok(1), |text| text.parse().map(|count: u32| count.max(1)).map_err(damaged))
}
