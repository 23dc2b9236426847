//! Workbooks. All samples are synthetic, and the expected values are those written into them:
//! here by rust_xlsxwriter, and in `samples/` by `make.py`.

use cavaco_io::{CautionKind, Need, ReadOptions, Table};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet, XlsxError};

pub(crate) const XLS: &[u8] = include_bytes!("samples/trials.xls");
pub(crate) const ODS: &[u8] = include_bytes!("samples/trials.ods");
pub(crate) const XLSB: &[u8] = include_bytes!("samples/trials.xlsb");

/// A workbook whose first sheet has `x` and `y` in A1:B4, and whatever `more` adds.
pub(crate) fn xlsx(more: impl FnOnce(&mut Worksheet) -> Result<&mut Worksheet, XlsxError>) -> Vec<u8> {
    let mut book = Workbook::new();
    more(add_table(&mut book, "Trials", 3)).expect("valid cells");
    book.save_to_buffer().expect("a workbook")
}

fn add_table<'a>(book: &'a mut Workbook, name: &str, rows: u32) -> &'a mut Worksheet {
    let values = (1..=rows).map(|row| [row, 10 * row]);
    let sheet = book.add_worksheet().set_name(name).and_then(|sheet| sheet.write_row(0, 0, ["x", "y"]));
    sheet.and_then(|sheet| sheet.write_row_matrix(1, 0, values)).expect("valid cells")
}

/// Under a name that gives no hint of the format.
pub(crate) fn read(bytes: &[u8], set: impl FnOnce(&mut ReadOptions)) -> Result<Table, String> {
    let mut options = ReadOptions::default();
    set(&mut options);
    Table::from_bytes("data.csv", bytes, &options).map_err(|error| error.to_string())
}

pub(crate) fn numbers(table: &Table, name: &str) -> Result<Vec<f64>, String> {
    Ok(table.extract(&[Need::numbers(name)]).map_err(|error| error.to_string())?.fields[0].numbers().to_vec())
}

fn doubts_formulas(table: &Table) -> bool {
    table.cautions().iter().any(|caution| caution.kind == CautionKind::UncalculatedFormula)
}

#[test]
fn each_format_keeps_its_rows_and_fills_merged_groups() {
    for (bytes, format) in [(XLS, "xls workbook"), (ODS, "ods workbook"), (XLSB, "xlsb workbook")] {
        let table = read(bytes, |_| ()).unwrap();
        assert_eq!((table.reading().format.as_str(), table.reading().sheet.as_deref()), (format, Some("Trials")));
        let data = table.extract(&[Need::labels("tool"), Need::numbers("v")]).unwrap();
        assert_eq!(data.rows, [5, 6, 7, 8], "{format}");
        assert_eq!(data.fields[0].labels(), ["A", "A", "B", "B"], "{format}");
        assert_eq!(data.fields[1].numbers(), [100.5, 150.0, 200.0, 250.25], "{format}");
    }
}

#[test]
fn piece_counts_turned_into_a_date_are_never_a_serial_number() {
    let (date, format) = (ExcelDateTime::from_ymd(2007, 9, 8).unwrap(), Format::new().set_num_format("d-m-yy"));
    let new = xlsx(|sheet| sheet.write_with_format(2, 1, &date, &format));
    for (bytes, name, cell) in [(XLS, "pieces", "D6"), (ODS, "pieces", "D6"), (&new, "y", "B3")] {
        for need in [Need::numbers(name), Need::lives(name)] {
            let error = read(bytes, |_| ()).unwrap().extract(&[need]).unwrap_err().to_string();
            assert!(error.contains(&format!("(cell {cell}): `2007-09-08`")) && error.contains("8-9-7"), "{error}");
        }
    }
}

#[test]
fn a_formula_gives_its_stored_result_or_error() {
    let with = |result| read(&xlsx(|sheet| sheet.write(2, 1, Formula::new("=1/A9").set_result(result))), |_| ());
    assert_eq!(numbers(&with("2.5").unwrap(), "y").unwrap(), [10.0, 2.5, 30.0]);
    assert!(numbers(&with("#DIV/0!").unwrap(), "y").unwrap_err().contains("(cell B3): `#DIV/0!`"));
}

#[test]
fn a_formula_that_was_never_calculated_is_neither_blank_nor_zero() {
    let zero = xlsx(|sheet| sheet.write_formula(2, 1, "=A3*10"));
    let empty = xlsx(|sheet| sheet.set_formula_result_default("").write_formula(2, 1, "=A3*10"));
    for (bytes, name) in [(&zero[..], "y"), (&empty, "y"), (ODS, "double")] {
        let table = read(bytes, |_| ()).unwrap();
        assert!(numbers(&table, name).unwrap_err().contains("NOT_CALCULATED") && doubts_formulas(&table));
    }
    assert!(doubts_formulas(&read(XLS, |_| ()).unwrap()));
    assert!(!doubts_formulas(&read(&xlsx(|sheet| Ok(sheet)), |_| ()).unwrap()));
}

#[test]
fn hidden_rows_and_booleans_are_read() {
    let bytes = xlsx(|sheet| sheet.set_row_hidden(2)?.write(0, 2, "worn")?.write_column(1, 2, [true, false, true]));
    let data = read(&bytes, |_| ()).unwrap().extract(&[Need::labels("worn")]).unwrap();
    assert_eq!(data.fields[0].labels(), ["TRUE", "FALSE", "TRUE"]);
}

#[test]
fn a_sheet_is_chosen_by_name_position_or_likelihood() {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Notes").unwrap().write_column(0, 0, ["Synthetic", "Dry cutting"]).unwrap();
    add_table(&mut book, "Old", 9).set_hidden(true);
    add_table(&mut book, "Medições", 4);
    let only = read(&book.save_to_buffer().unwrap(), |_| ()).unwrap();
    assert_eq!((only.len(), only.cautions()), (4, &[][..]));

    add_table(&mut book, "Pilot", 2);
    book.add_worksheet().set_name("Blank").unwrap();
    let bytes = book.save_to_buffer().unwrap();
    let likeliest = read(&bytes, |_| ()).unwrap();
    assert_eq!(likeliest.reading().records, ["Notes", "Old", "Medições", "Pilot", "Blank"]);
    assert_eq!(likeliest.reading().sheet.as_deref(), Some("Medições"));
    let caution = &likeliest.cautions()[0];
    assert!(caution.symptom.contains("`Pilot`") && caution.remedy.contains("--sheet"), "{caution:?}");

    let sheet = |name: &str| read(&bytes, |options| options.sheet = Some(name.to_owned()));
    for (name, rows) in [("medicoes", 4), ("4", 2), ("Old", 9)] {
        assert_eq!((sheet(name).unwrap().len(), sheet(name).unwrap().cautions()), (rows, &[][..]));
    }
    assert!(sheet("Pilto").unwrap_err().contains("did you mean `Pilot`?"));
    assert!(sheet("6").unwrap_err().contains("no sheet `6`"));
    assert!(sheet("Blank").unwrap_err().contains("nothing in sheet `Blank`"));
}

#[test]
fn options_for_text_are_refused() {
    assert!(read(XLS, |options| options.encoding = Some("utf-8".to_owned())).unwrap_err().contains("out --encoding"));
    assert!(read(ODS, |options| options.separator = ";".parse().ok()).unwrap_err().contains("out --separator"));
}
