//! Workbooks that are huge, damaged, locked or no workbooks at all.

use std::io::{Cursor, Read, Write};

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

use crate::workbooks::{ODS, XLS, XLSB, numbers, read, xlsx};

type Parts = Vec<(String, Vec<u8>)>;

fn zipped(parts: &Parts) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in parts {
        zip.start_file(name.as_str(), stored).expect("a new part");
        zip.write_all(bytes).expect("room in memory");
    }
    zip.finish().expect("an archive").into_inner()
}

fn unzipped(bytes: &[u8]) -> Parts {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).expect("an archive");
    let names: Vec<String> = zip.file_names().map(|name| name.expect("a name").into_owned()).collect();
    let part = |name: String| {
        let mut content = Vec::new();
        zip.by_name(&name).expect("a part").read_to_end(&mut content).expect("a sound part");
        (name, content)
    };
    names.into_iter().map(part).collect()
}

fn edited(bytes: &[u8], part: &str, old: &str, new: &str) -> Vec<u8> {
    let mut parts = unzipped(bytes);
    let (_, content) = parts.iter_mut().find(|(name, _)| name == part).expect("the part");
    let text = String::from_utf8_lossy(content);
    assert!(text.contains(old), "{text}");
    *content = text.replacen(old, new, 1).into_bytes();
    zipped(&parts)
}

#[track_caller]
fn assert_refused(bytes: &[u8], phrase: &str) {
    let error = read(bytes, |_| ()).map(|table| table.len()).expect_err("a refusal");
    assert!(error.contains(phrase), "{error}");
}

#[test]
fn a_far_cell_or_a_huge_merge_costs_nothing() {
    let far = xlsx(|sheet| sheet.write(1_048_575, 16_383, "end"));
    let merge = "</sheetData><mergeCells><mergeCell ref=\"B4:XFD1048576\"/></mergeCells>";
    let merged = edited(&xlsx(|sheet| Ok(sheet)), "xl/worksheets/sheet1.xml", "</sheetData>", merge);
    for bytes in [far, merged] {
        assert_eq!(numbers(&read(&bytes, |_| ()).unwrap(), "y").unwrap(), [10.0, 20.0, 30.0]);
    }
}

#[test]
fn too_many_cells_are_refused() {
    let wide = xlsx(|sheet| sheet.write_column(4, 0, 4..2000)?.write(0, 16_383, "stray"));
    assert_refused(&wide, "column XFD is in use");
    assert_eq!(read(&wide, |options| options.range = "A1:B4".parse().ok()).unwrap().len(), 3);
    assert_refused(include_bytes!("samples/corners.xls"), "20 million");

    let with_rows = |cell: &str| {
        let rows = format!("<table:table-row table:number-rows-repeated=\"1000000\">{cell}</table:table-row>");
        edited(ODS, "content.xml", "</table:table>", &format!("{rows}</table:table>"))
    };
    let repeated = "<table:table-cell table:number-columns-repeated=\"90\"";
    assert_eq!(read(&with_rows(&format!("{repeated}/>")), |_| ()).unwrap().len(), 4);
    assert_refused(&with_rows(&format!("{repeated} office:value=\"1\"/>")), "20 million");
    let long = format!("<table:table-cell office:string-value=\"{}\"/>", "a".repeat(1000));
    assert_refused(&with_rows(&long), "MB of text");
}

#[test]
fn other_files_are_called_what_they_are() {
    let archive = |name: &str| zipped(&vec![(name.to_owned(), b"<a/>".to_vec())]);
    assert_refused(&archive("word/document.xml"), "a text document, not a workbook");
    assert_refused(&archive("trials.csv"), "a zip archive, not a workbook");
    assert_refused(b"\xef\xbb\xbf\n<HTML><table><tr><td>1,5</td></tr></table>", "web page or XML");
    assert_refused(b"<?xml version=\"1.0\"?>\n<Workbook/>", "web page or XML");
}

#[test]
fn a_password_is_named_as_the_cause() {
    let entry = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry></manifest:manifest>";
    assert_refused(&edited(ODS, "META-INF/manifest.xml", "</manifest:manifest>", entry), "password");

    // A locked xlsx is a compound file with the stream `EncryptedPackage`. A name's length stands at byte 64.
    let wide = |name: &str| name.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let mut bytes = XLS.to_vec();
    let name = bytes.windows(16).position(|found| found == wide("Workbook")).unwrap();
    bytes[name..name + 32].copy_from_slice(&wide("EncryptedPackage"));
    bytes[name + 64] = 34;
    assert_refused(&bytes, "password");
}

#[test]
fn a_truncated_workbook_is_refused() {
    for bytes in [&xlsx(|sheet| Ok(sheet)), XLS, ODS, XLSB] {
        (4..bytes.len() - 600).step_by(97).for_each(|length| assert_refused(&bytes[..length], "damaged or cut short"));
    }
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    /// Parts are also garbled inside a sound archive, since a checksum would stop the damage short of the parser.
    #[test]
    fn a_garbled_workbook_never_panics(part: Index, changes in prop::collection::vec(any::<(Index, u8)>(), 1..6)) {
        let garble = |bytes: &mut [u8]| changes.iter().for_each(|(place, byte)| *place.get_mut(bytes) = *byte);
        for sound in [&xlsx(|sheet| Ok(sheet)), XLS, ODS, XLSB] {
            let mut copies = vec![sound.to_vec()];
            garble(&mut copies[0]);
            if sound != XLS {
                let mut parts = unzipped(sound);
                garble(&mut part.get_mut(&mut parts).1);
                copies.push(zipped(&parts));
            }
            for copy in copies {
                match read(&copy, |_| ()) {
                    Ok(table) => prop_assert!(table.overview().is_ok()),
                    Err(error) => prop_assert!(error.starts_with("data.csv: ") && error.contains("remedy: ")),
                }
            }
        }
    }
}
