//! Text tables as people and programs lay them out. Each must equal its clean twin, or say why not.

use cavaco_io::{CautionKind, Need, ReadError, ReadOptions, Table};

fn read(text: &str) -> Result<Table, ReadError> {
    Table::from_bytes("t.csv", text.as_bytes(), &ReadOptions::default())
}

#[track_caller]
fn column(text: &str, name: &str) -> (String, Vec<f64>) {
    let extract = read(text).and_then(|table| table.extract(&[Need::readings(name)]));
    let field = extract.unwrap_or_else(|error| panic!("{error}\n{text}")).fields.remove(0);
    (field.unit().to_owned(), field.numbers().to_vec())
}

#[track_caller]
fn refusal(text: &str, name: &str) -> String {
    match read(text).and_then(|table| table.extract(&[Need::readings(name)])) {
        Ok(extract) => panic!("{text} was read as {:?}", extract.fields[0].numbers()),
        Err(error) => error.to_string(),
    }
}

#[test]
fn every_layout_gives_the_clean_values() {
    for text in [
        "f,Ra [um]\n1,1.5\n2,2.5\n3,5\n",
        "sep=;\nf;Ra (µm)\n1;1,5\n2;2,5\n3;5\n",
        "Ra [um]\n1,5\n2,5\n5\n",
        "Ra\n1,5 µm\n2,5 µm\n0,005 mm\n",
        "Ensaio 3, março\nRa/um\n1,5\n2,5\n5,0\n",
        "# f   Ra [um]\n1   1.5\n2\t2.5\n 3  5\n",
        "| f | Ra [um] |\n|---|---|\n| 1 | 1.5 |\n| 2 | 2.5 |\n| 3 | 5 |\n",
        "Trial 3,\n,\nOperator:,Ana\nSpeed:,150\nf,Ra\nmm/rev,um\n1,1.5\n\n2,2.5\n3,5\n",
        "Operator,Ana\nSpeed,150\n\ntool,Ra [um]\nA,1.5\nB,2.5\nC,5\n",
        "Operator,Ana\nSpeed,150\nf,Ra [um]\n1,1.5\n2,2.5\n3,5\n",
        ";;;\n;f;;Ra [um];\n;1;;1,5;\n;2;;2,5;\n;3;;5;\n;Média;;3;\n;;;\n;Obs.: ferramenta nova;;;\n",
        "tool,Ra [um]\nA,1.5\nB,2.5\nC,5\nMean,3\nSD,1.8\nSource: our lab\n",
        "tool;Ra [um]\nA;1,5\nB;2,5\nC;5\nMédia;3,0\n",
        "tool,Ra [um]\nA,1.5\nA,2.5\nMean,2\nB,5\n",
        "tool;Ra [um]\nA;1,5\nB;2,5\nC;5\nMédia geral;3,0\n",
        "f,Ra [um]\n1,1.5\n2,2.5\n3,5\nMean Ra,3\n",
        "coolant,Ra [um]\ndry,1.5\nmist,2.5\ntotal flood,5\n",
        "hardness;Ra [um]\nBaixa;1,5\nAlta;2,5\nMédia;5\n",
        "f,Ra [um],\n,1,2\n1,1,2\n2,2,3\n3,4,6\n",
        "Input,,Roughness [um],\nf,v,Ra,Rz\n1,9,1.5,7\n2,9,2.5,8\n3,9,5,9\n",
        "f,v,Roughness,\n,,Ra,Rz\n,,um,um\n1,9,1.5,7\n2,9,2.5,8\n3,9,5,9\n",
        "f,Ra [um]\n1,1.5\n\nf,Ra [um]\n2,2.5\n# pause\n3,5\n",
        "f,2004,Ra [um]\n1,7,1.5\n2,8,2.5\n3,9,5\n",
        "note,Ra [um]\n\"a;b\nc\",1.5\nd;e,2.5\nf;g,5\n",
        "f,Ra [um]\n1,1.5\n2,2.5\n3,5\n\nlimit,value\n1,2\n",
    ] {
        assert_eq!(column(text, "Ra"), ("µm".to_owned(), vec![1.5, 2.5, 5.0]), "{text}");
    }
}

#[test]
fn two_names_over_a_space_make_two_columns_and_one_name_makes_thousands() {
    assert_eq!(column("run v\n1 299\n2 300\n", "v").1, [299.0, 300.0]);
    assert_eq!(column("N [rpm]\n1 299\n2 300\n", "N").1, [1299.0, 2300.0]);
}

#[test]
fn marks_are_decided_per_column_from_the_whole_file() {
    assert_eq!(column("a;b\n1;6739.5362\n2;1.500\n", "b").1, [6739.5362, 1.5]);
    assert_eq!(column("a;b\n1,5;1.25\n2,5;2.5\n", "b").1, [1.25, 2.5]);
    assert_eq!(column("a;b\n1;1.299,99\n2;1.500\n3;−1 299\n", "b").1, [1299.99, 1500.0, -1299.0]);
    assert_eq!(column("a,b\n1,\"1,299.99\"\n2,\"1,500\"\n", "b").1, [1299.99, 1500.0]);
}

#[test]
fn an_assumed_mark_is_said_and_can_be_overridden() {
    let values = |text: &str, decimal: Option<&str>| {
        let mut options = ReadOptions::default();
        options.decimal = decimal.map(|mark| mark.parse().unwrap());
        let extract =
            Table::from_bytes("t", text.as_bytes(), &options).unwrap().extract(&[Need::numbers("N")]).unwrap();
        (extract.fields[0].numbers()[0], extract.cautions.iter().any(|it| it.kind == CautionKind::AssumedDecimalMark))
    };
    assert_eq!(values("a;N\n1;1.500\n2;2.250\n", None), (1.5, true));
    assert_eq!(values("a;N\n1;1.500\n2;2.250\n", Some("comma")), (1500.0, false));
    assert_eq!(values("a;N\n0,1;1.500\n0,2;900\n", None), (1500.0, true));
    assert_eq!(values("a,N\n1,1.500\n2,2.250\n", None), (1.5, false));
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    for (text, phrase) in [
        ("x,y\n1,5,2,5\n2,5,3,5\n", "decimal commas"),
        ("1,5\n2,5\n", "--separator none"),
        ("x;y\n1;5,5\n2;5.555\n3;4,5\n", "cell B3"),
        ("x,y\n1,\"2\n3,4\n5,6\n", "row 2"),
        ("x,y\n1,9\n2,08/09/2007\n3,7\n", "8-9-7"),
        ("x,y [mm]\n1,9\n2,3 s\n", "unit"),
        ("x,y\nA,Falha\nB,2\nC,3\n", "cell B2"),
        ("x,y\nA,1\nB,Falha\nC,3\nD,4\n", "cell B3"),
        ("x,y\nA,1\nB,3\nC,Falha\n", "cell B4"),
        ("x y z\n1 2 3\n4 5\n6 7 8\n", "write NA"),
        ("x,y\n", "no rows of data"),
    ] {
        let message = refusal(text, "y");
        assert!(message.contains(phrase), "{text}\n{message}");
    }
}

#[test]
fn one_pass_lists_twenty_bad_cells_and_counts_the_rest() {
    let rows: String =
        (0..60).map(|row| if row % 5 < 2 { format!("{row},bad\n") } else { format!("{row},1\n") }).collect();
    let message = refusal(&format!("x,y\n{rows}"), "y");
    assert!(message.contains("24 cells") && message.contains("and 4 more"), "{message}");
}

#[test]
fn unnamed_and_repeated_columns_get_names() {
    assert_eq!(read("1\t2.5\n2\t3.5\n").unwrap().names(), ["column1", "column2"]);
    assert_eq!(read(",a,a\n1,2,3\n4,5,6\n").unwrap().names(), ["column1", "a_1", "a_2"]);
}

#[test]
fn each_guess_has_its_override() {
    let mut options = ReadOptions::default();
    options.encoding = Some("windows-1251".to_owned());
    options.separator = "pipe".parse().ok();
    options.header_row = Some(2);
    options.range = "B2:C4".parse().ok();
    options.units = vec![("20".to_owned(), "in".to_owned())];
    let table = Table::from_bytes("t", b"x|y|z\n9|\xe4\xe0|20\n9|1|2\n9|3|4\n9|5|6\n", &options).unwrap();
    assert_eq!(table.names(), ["да", "20"]);
    assert_eq!(table.extract(&[Need::numbers("20")]).unwrap().fields[0].numbers(), [50.8, 101.6]);
}

#[test]
fn rows_are_chosen_and_grouped() {
    let table = read("tool,v,T\nA,100,9\nB,100,8\nA,150,4\nC,200,1\n,200,2\n").unwrap();
    let conditions = ["tool=a", "tool=B", "v<150"].map(|text| text.parse().unwrap());
    assert_eq!(table.filter(&conditions).unwrap().extract(&[Need::numbers("T")]).unwrap().rows, [2, 3]);
    let (groups, keys) = table.group_by(&["tool".to_owned()]).unwrap();
    let sizes: Vec<_> = groups.iter().map(|group| (group.labels[0].as_str(), group.table.len())).collect();
    assert_eq!((sizes, keys.left_out[0].row), (vec![("A", 2), ("B", 1), ("C", 1)], 6));
}
