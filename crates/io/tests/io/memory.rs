//! Files and ready tables in memory.

use cavaco_io::{Memory, Need, ReadError, ReadOptions, Table, TableBuilder, read_text_from};

fn read(source: &Memory, path: &str, options: &ReadOptions) -> Result<Table, ReadError> {
    Table::read(source, path.as_ref(), path, options)
}

fn lives() -> TableBuilder {
    Table::builder().labels("tool", ["1", "2", ""]).numbers("T", "s", [90.0, f64::NAN, 30.0])
}

#[test]
fn every_path_to_a_file_finds_it() {
    let source = Memory::new().with_file("traces\\a.csv", "x\n1\n");
    for path in ["traces/a.csv", "./traces//a.csv", "other/../traces/a.csv"] {
        assert_eq!(read(&source, path, &ReadOptions::default()).unwrap().names(), ["x"]);
    }
    for path in ["a.csv", "../traces/a.csv"] {
        assert!(read(&source, path, &ReadOptions::default()).unwrap_err().cause.contains("in memory"));
    }
}

#[test]
fn a_built_table_has_units_gaps_and_labels_that_stay_labels() {
    let table = lives().build().unwrap();
    let extract = table.extract(&[Need::numbers_or_labels("tool"), Need::numbers("T").in_unit("min")]).unwrap();
    assert_eq!(extract.fields[0].labels(), ["1"]);
    assert_eq!(extract.fields[1].numbers(), [1.5]);
    let reasons: Vec<&str> = extract.left_out.iter().map(|left| left.reason.as_str()).collect();
    assert_eq!(reasons, ["T is missing", "tool is missing"]);
}

#[test]
fn the_written_unit_outlasts_a_conversion() {
    let mut options = ReadOptions::default();
    options.units.push(("Ra".to_owned(), "nm".to_owned()));
    let table = Table::from_bytes("cuts.csv", b"ap [in],Ra1,Ra2,N\n1,2,3,4\n", &options).unwrap();
    let extract = table.extract(&[Need::numbers("ap"), Need::numbers("N").in_unit("rpm")]).unwrap();
    assert_eq!(extract.fields[0].unit(), "mm");
    assert_eq!(extract.fields[0].written_unit().unwrap().symbol(), "in");
    assert_eq!(extract.fields[1].written_unit(), None);
    assert_eq!(table.unit_of("ra").unwrap().symbol(), "nm");
    assert_eq!(table.unit_of("none"), None);
}

#[test]
fn columns_that_make_no_table_are_refused() {
    for (builder, cause) in [
        (Table::builder(), "no rows"),
        (lives().numbers("v", "", [1.0]), "`v` has 1 values, and the first column 3"),
        (lives().numbers("T", "", [1.0; 3]), "`T`, is empty or repeated"),
        (lives().numbers("v", "", [1.0, f64::INFINITY, 1.0]), "in row 2, `v` is infinite"),
    ] {
        let error = builder.build().unwrap_err();
        assert!(error.cause.contains(cause), "{error}");
    }
}

#[test]
fn the_digest_of_a_built_table_follows_its_content() {
    let digest = |unit, value| Table::builder().numbers("T", unit, [value]).build().unwrap().reading().sha256.clone();
    assert_eq!(digest("s", 1.0), digest("s", 1.0));
    assert_ne!(digest("s", 1.0), digest("s", 2.0));
    assert_ne!(digest("s", 1.0), digest("min", 1.0));
}

#[test]
fn a_ready_table_is_no_file() {
    let source = Memory::new().with_table("lives", lives().build().unwrap());
    let mut options = ReadOptions::default();
    options.range = Some("A1:B2".parse().unwrap());
    assert!(read(&source, "lives", &options).unwrap_err().cause.contains("--range is for files"));
    assert!(read_text_from(&source, "lives".as_ref()).unwrap_err().cause.contains("text is needed"));
}

#[test]
fn groups_come_in_order_of_first_appearance_and_keep_their_rows() {
    let table = Table::builder()
        .labels("tool", ["B", "A", "", "B", "A", "B"])
        .labels("part", ["x", "x", "x", "y", "x", "x"])
        .build()
        .unwrap();
    let (groups, keys) = table.group_by(&["tool".to_owned(), "part".to_owned()]).unwrap();
    let found: Vec<_> =
        groups.iter().map(|group| (group.labels.concat(), group.table.extract(&[]).unwrap().records)).collect();
    assert_eq!(found, [("Bx".to_owned(), vec![1, 6]), ("Ax".to_owned(), vec![2, 5]), ("By".to_owned(), vec![4])]);
    assert_eq!(keys.left_out[0].row, 3);
}
