//! Big files: polars must give what the cell-by-cell reader gives for the same bytes.

use std::sync::Mutex;

use cavaco_io::{Memory, Need, ReadOptions, Table};

static REPORTED: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// Synthetic, over a megabyte, with `odd` as one row in the middle.
fn record(odd: &str) -> String {
    let row = |row: u32| match row {
        4000 => format!("{odd}\r\n"),
        _ => format!(
            "{row},0625;-{},5{:0>90};{}{}\r\n",
            row * 7,
            row % 9,
            ["roughing", " aço "][row as usize % 2],
            "_".repeat(20)
        ),
    };
    format!("Long record\r\ntime;Fx;stage\r\ns;N;\r\n{}\r\nTotal;1,5;\r\n", (0..9000).map(row).collect::<String>())
}

#[test]
fn both_routes_agree_on_regular_and_irregular_rows() {
    let folder = tempfile::tempdir().unwrap();
    let mut options = ReadOptions::default();
    options.progress = Some(|name, _, _| REPORTED.lock().unwrap().push(name.to_owned()));
    for odd in ["1;2;x", "1;NA;", "1;NaN;x", "1;1.500;x", "1;inf;x", "1;Falha;x", "", "1;2"] {
        let (path, text) = (folder.path().join("long.csv"), record(odd));
        std::fs::write(&path, &text).unwrap();
        let outcome = |table: Table| {
            let extract = table.extract(&[Need::numbers("time"), Need::numbers("Fx"), Need::labels("stage")]);
            let values = extract
                .map(|it| (it.rows, it.records, it.fields[1].numbers().to_vec(), it.fields[2].labels().to_vec()));
            (table.reading().clone(), table.cautions().to_vec(), values)
        };
        let streamed = outcome(Table::open(&path, odd, &options).unwrap());
        assert!(
            streamed == outcome(Table::from_bytes(odd, text.as_bytes(), &options).unwrap()),
            "with the row `{odd}`"
        );
        let was_streamed = REPORTED.lock().unwrap().iter().any(|name| name == odd);
        assert_eq!(was_streamed, cfg!(feature = "polars"), "with the row `{odd}`");
    }
}

#[test]
fn rows_are_chosen_and_grouped_across_the_pieces_of_a_big_file_in_memory() {
    let source = Memory::new().with_file("long.csv", record("4000,0625;NA;roughing"));
    let table = Table::read(&source, "long.csv".as_ref(), "long.csv", &ReadOptions::default()).unwrap();
    let chosen = table.filter(&["time>100".parse().unwrap(), "time<8990".parse().unwrap()]).unwrap();
    let (groups, _) = chosen.group_by(&["stage".to_owned()]).unwrap();
    assert_eq!(groups.len(), 3);

    // The second label to appear is that of the odd records, under three lines of heading.
    let odd = groups[1].table.extract(&[Need::numbers("time")]).unwrap();
    let expected = || (101..8990).step_by(2);
    assert!(odd.fields[0].numbers().iter().copied().eq(expected().map(|record| f64::from(record) + 0.0625)));
    assert!(odd.rows.into_iter().eq(expected().map(|record| record + 4)));
    assert!(odd.records.into_iter().eq(expected().map(|record| record + 1)));

    let columns = chosen.overview().unwrap().columns;
    assert_eq!(columns[0].min, Some(100.0625));
    assert_eq!(columns[0].max, Some(8989.0625));
    assert_eq!(columns[1].missing, 1);
}

#[test]
fn a_file_beyond_the_limit_is_refused_unread() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(300 << 20).unwrap();
    let error = Table::open(file.path(), "huge.csv", &ReadOptions::default()).unwrap_err();
    assert!(error.cause.contains("256 MiB"), "{error}");
    assert_eq!(error.cause.contains("4 GiB"), cfg!(feature = "polars"), "{error}");
}
