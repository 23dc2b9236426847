//! Other people's workbooks: the test files of readxl and calamine, and Ming Luo's drilling data.
//!
//! The expected cells are as openpyxl and xlrd read them; for ods, as they stand in the file's XML.

use cavaco_io::{Need, ReadOptions, Table};

use crate::reference_data;

fn open(file: &str, sheet: Option<&str>, header_row: Option<u32>) -> Table {
    let mut options = ReadOptions::default();
    (options.sheet, options.header_row) = (sheet.map(str::to_owned), header_row);
    Table::open(&reference_data().join(file), file, &options).unwrap_or_else(|error| panic!("{error}"))
}

/// The names, then each row under its number in the sheet.
fn cells(table: &Table) -> Vec<String> {
    let needs: Vec<Need> = table.names().into_iter().map(|name| Need::text(name).optional()).collect();
    let data = table.extract(&needs).expect("text in every column");
    let rows = data.rows.iter().enumerate().map(|(position, row)| {
        format!("{row}:{}", data.fields.iter().map(|field| &*field.labels()[position]).collect::<Vec<_>>().join("|"))
    });
    std::iter::once(table.names().join("|")).chain(rows).collect()
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn small_workbooks_are_read_cell_for_cell() {
    let dates = "column1|column2 1:2021-01-01|15 2:2021-01-02|16 3:255:10:10|17";
    let merged = "column1|column2|column3 1:Row Merge||Not Merged 2:Column Merge|Chunk Merged|";
    let errors = "column1 1:#DIV/0! 2:#NAME? 3:#VALUE! 4:#NULL! 5:#REF! 6:#NUM! 7:#N/A";
    let times = "column1|column2 1:2021-01-01|15 2:2021-01-01 10:10:10|16 3:10:10:10|17 4:10:10:10.123|18";
    let blocks = "A1|B1|C1|E1|F1 3:A1|B3|C3|E3|F1 4:A1|B4|C3|E4|F1";
    let mut wrong = Vec::new();
    // Sheets of nothing but text or errors do not show whether they have a header, so some are told.
    for (file, sheet, header_row, expected) in [
        ("calamine/date.xlsx", None, None, dates),
        ("calamine/date.xls", None, None, dates),
        ("calamine/date.ods", None, None, times),
        ("calamine/errors.xlsx", None, Some(0), errors),
        ("calamine/header-row.xlsx", None, None, "Columns|Column A|Column B|Column C 10:put data here|1|2|3"),
        ("calamine/merge_cells.xlsx", None, Some(0), merged),
        ("calamine/merge_cells.xls", None, Some(0), merged),
        ("calamine/merged_cells.ods", None, Some(0), "column1|column2|column3 1:A|B|C 2:A|B|C 3:A||C"),
        ("calamine/merged_range.xlsx", Some("2"), None, blocks),
        ("calamine/number_rows_repeated.ods", None, None, "A|B 2:C|D 3:C|D 6:C|D 8:C|D"),
        ("readxl/geometry.xlsx", None, None, "B3|C3|D3 4:B4|C4|D4 5:B5|C5|D5 6:B6|C6|D6"),
        (
            "readxl/unnamed-duplicated-columns.xlsx",
            None,
            None,
            "column1|var2_1|column3|var2_2 2:1|a|1.1|aa 3:2|b|2.1|bb",
        ),
    ] {
        let found = cells(&open(&format!("tables/{file}"), sheet, header_row)).join(" ");
        wrong.extend((found != expected).then(|| format!("{file}: {found}")));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn a_table_is_found_between_notes() {
    for file in ["tables/readxl/deaths.xlsx", "tables/readxl/deaths.xls"] {
        let table = open(file, None, None);
        assert!(table.cautions().iter().any(|caution| caution.symptom.contains("`other`")));
        let rows = cells(&table);
        assert_eq!(rows[0], "Name|Profession|Age|Has kids|Date of birth|Date of death");
        assert_eq!(rows[1], "6:David Bowie|musician|69|TRUE|1947-01-08|2016-01-10");
        assert_eq!(rows[10..], ["15:George Michael|musician|53|FALSE|1963-06-25|2016-12-25"]);
        let rows = cells(&open(file, Some("other"), None));
        assert_eq!(rows[10..], ["15:Pat Summit|coach|64|TRUE|1952-06-14|2016-06-28"]);
    }
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn booleans_and_dates_among_numbers_are_refused() {
    let table = open("tables/readxl/type-me.xlsx", Some("numeric_coercion"), Some(1));
    let error = table.extract(&[Need::numbers("maybe numeric?")]).unwrap_err().to_string();
    assert!(error.contains("(cell A3): `TRUE`") && error.contains("(cell A5): `2014-12-23` is a date"), "{error}");
    assert!(!error.contains("123456"), "{error}");
}

/// The authors publish the same table in both forms.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn the_drilling_workbook_equals_its_csv() {
    let [book, text] = ["xlsx", "csv"].map(|form| open(&format!("wear/drilling/Ming_luo_data.{form}"), None, None));
    assert_eq!((book.len(), book.names()), (42, text.names()));
    for name in book.names() {
        let [found, expected] = [&book, &text].map(|table| table.extract(&[Need::numbers(name)]).unwrap());
        assert_eq!(found.fields[0].numbers(), expected.fields[0].numbers(), "{name}");
    }
    assert!(cells(&book)[42].starts_with("43:42|850|0.17|112|1087|720|942|192|2930|11.462|"));
}
