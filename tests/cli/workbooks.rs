//! A workbook gives the result of its clean twin.

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use crate::ROUGHNESS;
use crate::support::Lab;

/// The roughness runs from C4 on, under a title, with a merged name over the readings and merged groups.
fn as_a_lab_keeps_it(clean: &str) -> Result<Vec<u8>, XlsxError> {
    let (mut book, plain) = (Workbook::new(), Format::new());
    book.add_worksheet().set_name("Notes")?.write(0, 0, "Kanenobu and Rossi, 2004")?;
    let sheet = book.add_worksheet().set_name("Rugosidade")?;
    sheet.merge_range(1, 2, 1, 10, "Roughness in end milling", &plain)?;
    let rows: Vec<Vec<&str>> = clean.lines().map(|line| line.split(',').take(9).collect()).collect();
    for (column, name) in (2..).zip(&rows[0][..6]) {
        sheet.merge_range(3, column, 4, column, name, &plain)?;
    }
    sheet.merge_range(3, 8, 3, 10, "Ra [µm]", &plain)?.write_row(4, 8, [1, 2, 3])?;
    for column in 0..9 {
        let (mut top, place) = (5, column as u16 + 2);
        for group in rows[1..].chunk_by(|a, b| (2..5).contains(&column) && a[column] == b[column]) {
            let (text, bottom) = (group[0][column], top + group.len() as u32 - 1);
            if bottom > top {
                sheet.merge_range(top, place, bottom, place, "", &plain)?;
            }
            match text.parse::<f64>() {
                // Every third row was typed as text, with a decimal comma.
                Ok(number) if top % 3 > 0 => sheet.write(top, place, number)?,
                _ => sheet.write(top, place, text.replace('.', ","))?,
            };
            top = bottom + 1;
        }
    }
    book.save_to_buffer()
}

#[test]
fn the_roughness_workbook_gives_exactly_the_results_of_the_clean_file() {
    let lab = Lab::new();
    lab.write("lab.xlsx", as_a_lab_keeps_it(&lab.read(ROUGHNESS)).unwrap());
    let analyse = |file: &str| lab.analyse(&format!("factorial {file} --response Ra --factors vf,N,ap"));
    let (clean, found) = (analyse(ROUGHNESS), analyse("lab.xlsx"));
    // As R's `lm` gives it, to half the last digit.
    found.assert("effect.vf", 1.30667, 5e-6);
    assert_eq!(found.0["quantities"], clean.0["quantities"]);
    assert_eq!(found.0["warnings"], clean.0["warnings"]);

    let shown = lab.ok("inspect lab.xlsx").stdout;
    assert!(
        ["xlsx workbook", "Notes", "Rugosidade (read)", "4 and 5"].iter().all(|fact| shown.contains(fact)),
        "{shown}"
    );
    lab.refuses("inspect lab.xlsx --sheet rugosidad", &["did you mean `Rugosidade`?"]);

    lab.ok("new study --from lab.xlsx");
    assert!(lab.read("study/study.toml").contains("\nsheet = \"Rugosidade\"\n"));
    lab.ok("check study");
}
