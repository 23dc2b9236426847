//! Each format's sheets, through calamine.

use std::io::Cursor;

use calamine::{
    Data, DataRef, Ods, Range, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx, XlsxError,
};

use super::archive::Archive;
use super::sheet::Sheet;
use super::{Container, MAX_CELLS, MAX_UNPACKED_BYTES, damaged, locked, no_workbook, ods, too_many_cells};
use crate::ReadError;

type Bytes<'a> = Cursor<&'a [u8]>;

pub(super) enum Book<'a> {
    Xlsx {
        book: Box<Xlsx<Bytes<'a>>>,
        /// The program that wrote it left the formulas for the next one to calculate.
        awaits_calculation: bool,
    },
    Xlsb(Box<Xlsb<Bytes<'a>>>),
    Xls(Box<Xls<Bytes<'a>>>),
    Ods(Box<Ods<Bytes<'a>>>, Vec<ods::Outline>),
}

/// A sheet as its tab shows it.
pub(super) struct Tab {
    pub(super) name: String,
    pub(super) is_visible: bool,
    /// A chart on a sheet of its own has none.
    has_cells: bool,
}

impl<'a> Book<'a> {
    pub(super) fn open(container: Container, bytes: &'a [u8]) -> Result<Self, ReadError> {
        match container {
            Container::Zip => Self::from_zip(bytes),
            Container::Compound => Self::from_compound(bytes),
            Container::Markup => Err(ReadError::new(
                "the file is a web page or XML, whatever its name says",
                "open it in a spreadsheet program, and save it as xlsx or CSV",
            )),
        }
    }

    fn from_zip(bytes: &'a [u8]) -> Result<Self, ReadError> {
        let (mut archive, content) = (Archive::open(bytes, MAX_UNPACKED_BYTES)?, Cursor::new(bytes));
        if archive.mentions("META-INF/manifest.xml", "encryption-data") {
            Err(locked())
        } else if archive.mentions("mimetype", "opendocument.spreadsheet") {
            let outlines = ods::outlines(&mut archive)?;
            Ok(Self::Ods(Box::new(Ods::new(content).map_err(damaged)?), outlines))
        } else if archive.has("xl/workbook.bin") {
            Ok(Self::Xlsb(Box::new(Xlsb::new(content).map_err(damaged)?)))
        } else if archive.has("xl/workbook.xml") || archive.mentions("[Content_Types].xml", "sheet.main+xml") {
            let awaits_calculation = archive.mentions("xl/workbook.xml", "fullCalcOnLoad=\"1\"");
            Ok(Self::Xlsx { book: Box::new(Xlsx::new(content).map_err(damaged)?), awaits_calculation })
        } else if archive.has("word/document.xml") || archive.mentions("mimetype", "opendocument.text") {
            Err(no_workbook("a text document"))
        } else {
            Err(no_workbook("a zip archive"))
        }
    }

    fn from_compound(bytes: &'a [u8]) -> Result<Self, ReadError> {
        if let Err(XlsxError::Password) = Xlsx::new(Cursor::new(bytes)) {
            return Err(locked());
        }
        let mut options = XlsOptions::default();
        options.max_cells = MAX_CELLS as usize;
        match Xls::new_with_options(Cursor::new(bytes), options) {
            Ok(book) => Ok(Self::Xls(Box::new(book))),
            Err(XlsError::Password) => Err(locked()),
            Err(XlsError::CellLimitExceeded { .. }) => Err(too_many_cells()),
            // calamine does not export the type that would tell this case.
            Err(XlsError::Cfb(error)) if format!("{error:?}").starts_with("StreamNotFound") => {
                Err(no_workbook("another kind of Office document"))
            }
            Err(error) => Err(damaged(error)),
        }
    }

    pub(super) fn format(&self) -> &'static str {
        match self {
            Self::Xlsx { .. } => "xlsx",
            Self::Xlsb(_) => "xlsb",
            Self::Xls(_) => "xls",
            Self::Ods(..) => "ods",
        }
    }

    pub(super) fn tabs(&self) -> Vec<Tab> {
        let sheets = match self {
            Self::Xlsx { book, .. } => book.sheets_metadata(),
            Self::Xlsb(book) => book.sheets_metadata(),
            Self::Xls(book) => book.sheets_metadata(),
            Self::Ods(book, _) => book.sheets_metadata(),
        };
        let tab = |sheet: &calamine::Sheet| Tab {
            name: sheet.name.clone(),
            is_visible: sheet.visible == SheetVisible::Visible,
            has_cells: sheet.typ == SheetType::WorkSheet,
        };
        sheets.iter().map(tab).collect()
    }

    /// The cells of `tab`, which stands at `position` among the tabs.
    pub(super) fn sheet(&mut self, position: usize, tab: &Tab) -> Result<Sheet, ReadError> {
        let (mut sheet, name) = (Sheet::default(), tab.name.as_str());
        match self {
            _ if !tab.has_cells => {}
            Self::Xlsx { book, awaits_calculation } => {
                read_xlsx(book, name, *awaits_calculation, &mut sheet)?;
                sheet.merges = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
            }
            Self::Xlsb(book) => {
                sheet.merges = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
                let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
                while let Some(cell) = cells.next_cell().map_err(damaged)? {
                    sheet.put(cell.get_position(), &cell.get_value().clone().into())?;
                }
            }
            Self::Xls(book) => {
                let values = book.worksheet_range(name).map_err(damaged)?;
                used(&values).try_for_each(|(place, value)| sheet.put(place, value))?;
                sheet.merges = book.merge_cells_by_sheet_name(name).map_err(damaged)?;
                // The format has no way to say "not calculated", so writers store an empty text or zero.
                let formulas = book.worksheet_formula(name).map_err(damaged)?;
                let places: Vec<_> = used(&formulas).map(|(place, _)| place).collect();
                if places.iter().all(|place| values.get_value(*place).is_none_or(is_placeholder)) {
                    sheet.doubtful_formula = places.first().copied();
                }
            }
            Self::Ods(book, outlines) => {
                let values = book.worksheet_range(name).map_err(damaged)?;
                used(&values).try_for_each(|(place, value)| sheet.put(place, value))?;
                if let Some(outline) = outlines.get(position) {
                    sheet.merges.clone_from(&outline.merges);
                    outline.uncalculated().try_for_each(|place| sheet.put_uncalculated(place))?;
                }
            }
        }
        Ok(sheet)
    }
}

/// Cell by cell, because a range would fill the whole rectangle up to the farthest one.
fn read_xlsx(book: &mut Xlsx<Bytes>, name: &str, awaits_calculation: bool, sheet: &mut Sheet) -> Result<(), ReadError> {
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut placeholders, mut has_result) = (Vec::new(), false);
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            sheet.put_uncalculated(cell.pos)?;
            continue;
        }
        let value = Data::from(cell.value);
        sheet.put(cell.pos, &value)?;
        match cell.formula {
            Some(_) if is_placeholder(&value) => placeholders.push(cell.pos),
            Some(_) => has_result = true,
            None => {}
        }
    }
    // Libraries that write workbooks store zero for every formula, and ask for a calculation on opening.
    match (awaits_calculation, has_result) {
        (true, false) => placeholders.into_iter().try_for_each(|place| sheet.put_uncalculated(place))?,
        (true, true) => sheet.doubtful_formula = placeholders.first().copied(),
        (false, _) => {}
    }
    Ok(())
}

fn is_placeholder(value: &Data) -> bool {
    match value {
        Data::Float(number) => *number == 0.0,
        Data::String(text) => text.is_empty(),
        other => *other == Data::Empty,
    }
}

/// The cells that hold something, by their row and column in the sheet.
fn used<T: calamine::CellType>(range: &Range<T>) -> impl Iterator<Item = ((u32, u32), &T)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, value)| ((top + row as u32, left + column as u32), value))
}
