//! Workbooks: xlsx, xlsm, xlsb, xls and ods.

mod archive;
mod book;
mod choice;
mod guard;
mod ods;
mod sheet;
mod value;

use book::Book;

use crate::{ReadError, ReadOptions, Reading, Table};

const MAX_FILE_BYTES: usize = 200_000_000;
const MAX_UNPACKED_BYTES: u64 = 1_000_000_000;
/// A sheet as tall as Excel allows, and 19 columns wide.
const MAX_CELLS: u64 = 20_000_000;
/// One stored text can fill any number of cells, so the file's size does not bound this.
const MAX_TEXT_BYTES: u64 = 500_000_000;

/// What a spreadsheet program's file is on the outside.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Container {
    Zip,
    /// Microsoft's compound file: an xls, or a newer workbook under a password.
    Compound,
    /// HTML or XML, which many programs export under the name `.xls`.
    Markup,
}

impl Container {
    /// Goes by the content, since names mislead.
    pub(crate) fn of(bytes: &[u8]) -> Option<Self> {
        const MARKUP: [&str; 7] = ["<?xml", "<!doctype", "<html", "<table", "<meta", "<head>", "mime-version:"];
        // Leaving out all but visible ASCII sees through byte-order marks and UTF-16.
        let visible = bytes.iter().take(200).filter(|byte| byte.is_ascii_graphic());
        let start: String = visible.map(|byte| char::from(byte.to_ascii_lowercase())).collect();
        match bytes {
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Self::Zip),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Some(Self::Compound),
            _ => MARKUP.iter().any(|opening| start.starts_with(opening)).then_some(Self::Markup),
        }
    }
}

pub(crate) fn table(
    container: Container,
    bytes: &[u8],
    mut reading: Reading,
    options: &ReadOptions,
) -> Result<Table, ReadError> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(too_large(format!("the workbook is larger than {} MB", MAX_FILE_BYTES / 1_000_000)));
    }
    let mut book = guard::contained(|| Book::open(container, bytes))?;
    for (flag, is_given) in [("--encoding", options.encoding.is_some()), ("--separator", options.separator.is_some())] {
        if is_given {
            let cause = format!("{flag} is for text files, and this is a workbook");
            return Err(ReadError::new(cause, format!("leave out {flag}")));
        }
    }
    let chosen = guard::contained(|| choice::choose(&mut book, options))?;
    reading.format = format!("{} workbook", book.format());
    let names: Vec<String> = book.tabs().into_iter().map(|tab| tab.name).collect();
    if names.len() > 1 {
        reading.records_read.extend(names.iter().position(|name| *name == chosen.name).map(|position| position + 1));
        reading.records = names;
    }
    reading.sheet = Some(chosen.name.clone());
    Table::from_grid(chosen.grid, reading, chosen.cautions, options).map_err(|error| in_sheet(error, &chosen.name))
}

fn in_sheet(error: ReadError, name: &str) -> ReadError {
    error.in_file(&format!("sheet `{}`", crate::error::excerpt(name)))
}

fn too_large(cause: String) -> ReadError {
    ReadError::new(
        format!("{cause}, which is the limit"),
        "copy the table alone into a new workbook, or export it as CSV",
    )
}

fn too_many_cells() -> ReadError {
    too_large(format!("the cells in use span more than {} million places", MAX_CELLS / 1_000_000))
}

fn check_size(cells: u64, text_bytes: u64) -> Result<(), ReadError> {
    if cells > MAX_CELLS {
        return Err(too_many_cells());
    }
    if text_bytes > MAX_TEXT_BYTES {
        return Err(too_large(format!("the cells hold more than {} MB of text", MAX_TEXT_BYTES / 1_000_000)));
    }
    Ok(())
}

fn damaged(detail: impl ToString) -> ReadError {
    ReadError::new(
        format!("the workbook is damaged or cut short ({})", crate::error::excerpt(&detail.to_string())),
        "copy or download it again, or open it in a spreadsheet program and save a new copy",
    )
}

fn locked() -> ReadError {
    ReadError::new("the file is protected by a password", "open it and save a copy without the password")
}

fn no_workbook(what: &str) -> ReadError {
    ReadError::new(
        format!("the file is {what}, not a workbook"),
        "take the table out of it, and save that as xlsx or CSV",
    )
}
