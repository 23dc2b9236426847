//! Other people's text tables.

use cavaco_io::{Need, ReadOptions, Table};

use crate::reference_data;

/// A column's count of values and their sum, by Python's csv module, told each file's dialect.
const SUMS: &[(&str, &str, usize, f64)] = &[
    ("tables/brazil/DadosExemploDBC.csv", "MassaFrescaDaRaiz", 140, 16.737),
    ("tables/brazil/Lalwani_Fx_dados.csv", "Força", 20, 638.79),
    ("tables/csvsniffer/file_preamble.csv", "Price", 83, 3970.63),
    ("tables/csvsniffer/file_header_multirow_2.csv", "Qty", 83, 452.0),
    ("tables/duckdb/decimal_separators.csv", "commas", 5, 15301.35),
    ("tables/duckdb/decimal_separators.csv", "periods", 5, 15301.35),
    ("tables/duckdb/decimal_separators_csv.csv", "commas", 1, 1.2345),
    ("tables/duckdb/duplicate_header_col.csv", "a_1", 2, 468.0),
    ("tables/duckdb/latin1.csv", "age", 12, 424.0),
    ("tables/duckdb/multi_column.csv", "money", 5, 10300400049.800001),
    ("tables/duckdb/multiple_skip_row.csv", "number", 1, 345.0),
    ("tables/duckdb/utf16.csv", "age", 20, 727.0),
    ("tables/duckdb/utf8bom.csv", "id", 2, 3.0),
    ("tables/fraunhofer/DX56_D_FZ2_WR00_43.TXT", "Breitenänderung", 5734, 2849.30312833),
    ("wear/drilling/Ming_luo_data.csv", "Surface roughness", 42, 70.1758),
    ("wear/lathe1/lathe1.txt", "Life", 20, 292.4),
    ("wear/nasa_milling/labels_with_tool_class.csv", "VB", 146, 49.29),
    ("wear/phm2010/c1_wear.csv", "flute_3", 315, 33955.37769731),
    ("forces/turning_vs_feed/Datos.csv", "Fz", 4, 1878.329),
];

fn open(name: &str) -> Table {
    Table::open(&reference_data().join(name), name, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}"))
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn numbers_are_read_by_value() {
    for &(file, column, count, sum) in SUMS {
        let extract = open(file).extract(&[Need::numbers(column)]).unwrap();
        let values = extract.fields[0].numbers();
        assert_eq!(values.len(), count, "{file}");
        assert!((values.iter().sum::<f64>() / sum - 1.0).abs() < 1e-9, "{file}");
    }
}

#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn a_column_that_mixes_decimal_marks_is_refused_at_the_odd_cell() {
    for (file, column, cell) in [("mixed_decimal.csv", "B", "cell B5"), ("mixed_format_fail.csv", "foo", "cell A4")] {
        let error = open(&format!("tables/duckdb/{file}")).extract(&[Need::numbers(column)]).unwrap_err().to_string();
        assert!(error.contains(cell) && error.contains("decimal mark"), "{error}");
    }
}

/// csv-spectrum gives each file's cells as JSON. Line ends inside a cell become `\n`.
#[test]
#[ignore = "needs CAVACO_REFERENCE_DATA"]
fn every_cell_of_csv_spectrum_is_read() {
    let answers = crate::support::files_under(&reference_data().join("tables/csv-spectrum/json"));
    assert_eq!(answers.len(), 11);
    for (name, json) in answers {
        let table = open(&format!("tables/csv-spectrum/csvs/{}.csv", name.trim_end_matches(".json")));
        let rows: Vec<serde_json::Map<_, _>> = serde_json::from_slice(&json).unwrap();
        for column in rows[0].keys() {
            let expected: Vec<String> =
                rows.iter().map(|row| row[column].as_str().unwrap().replace('\r', "")).collect();
            assert_eq!(table.extract(&[Need::text(column).optional()]).unwrap().fields[0].labels(), expected, "{name}");
        }
    }
}
