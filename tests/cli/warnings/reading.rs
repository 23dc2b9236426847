//! Doubts about how a file was read, and about the rows that it gave.

use rust_xlsxwriter::{Formula, Workbook};

use super::case::{Case, Run};

const LINE: &str = r#"regress trials.csv --model "Ra ~ f""#;
const FINISH: &str = "f [mm],Ra [µm]\n0.1,1.02\n0.2,2.04\n0.3,2.95\n0.4,4.03\n";
const READINGS: &str = "f,Ra1,Ra2\n0.1,1.0,1.1\n0.2,2.0,2.1\n0.3,2.9,3.1\n0.4,4.1,4.0\n";
const TOOLS: &str = "tool,f,Ra\nCBN,0.1,1.0\nCBN,0.2,2.1\nCBN,0.3,2.9\nPCD,0.1,1.2\nPCD,0.2,2.3\n";
const FORCES: &str = "pass;F [kN]\n1;1.250\n2;1.480\n3;1.790\n4;2.010\n";
const LIVES: &str = "v [m/min],T [min]\n150,60-52\n200,25-29\n250,12-14\n";

pub(super) fn cases() -> Vec<Case> {
    [text(), cells(), rows()].into_iter().flatten().collect()
}

fn text() -> Vec<Case> {
    let force = r#"regress trials.csv --model "F ~ pass""#;
    // A title in Windows-1252 above a table in UTF-8.
    let mixed_encodings = [b"# Vers\xe3o 2\n", FINISH.as_bytes()].concat();
    vec![
        Case {
            kind: "assumed-encoding",
            raised_by: Run::on(LINE, mixed_encodings),
            symptom: "not valid UTF-8",
            cause: "Windows-1252",
            remedy: "save the file as UTF-8",
            clean_twin: Run::on(LINE, FINISH),
        },
        Case {
            kind: "assumed-decimal-mark",
            raised_by: Run::on(force, FORCES),
            symptom: "`1.250` in column `F` was read as 1.25, not 1250",
            cause: "nothing in the file settles the decimal mark",
            remedy: "to confirm it",
            clean_twin: Run::on(format!("{force} --decimal point"), FORCES),
        },
        Case {
            kind: "assumed-layout",
            raised_by: Run::on(LINE, format!("{FINISH}0.5\n")),
            symptom: "row 6 has 1 cell",
            cause: "cut short",
            remedy: "stand in their columns",
            clean_twin: Run::on(LINE, format!("{FINISH}0.5,5.01\n")),
        },
    ]
}

fn cells() -> Vec<Case> {
    let taylor = "taylor trials.csv --speed v --life T";
    let by_label = r#"regress trials.csv --model "Ra ~ tool""#;
    vec![
        Case {
            kind: "assumed-unit",
            raised_by: Run::on(taylor, LIVES.replace(" [m/min]", "")),
            symptom: "column `v` has no unit",
            cause: "taken to be in m/min",
            remedy: "`v [m/min]`",
            clean_twin: Run::on(taylor, LIVES),
        },
        Case {
            kind: "doubtful-labels",
            raised_by: Run::on(by_label, TOOLS.replace("CBN,0.3", "cbn,0.3")),
            symptom: "both `CBN` and `cbn`",
            cause: "different levels",
            remedy: "spell each level one way",
            clean_twin: Run::on(by_label, TOOLS),
        },
        Case {
            kind: "missing-readings",
            raised_by: Run::on(LINE, READINGS.replace("2.0,2.1", "2.0,")),
            symptom: "`Ra` are missing, in row 3",
            cause: "mean of the readings that it has",
            remedy: "fill them in",
            clean_twin: Run::on(LINE, READINGS),
        },
        Case {
            kind: "uncalculated-formula",
            raised_by: workbook("0"),
            symptom: "formula in cell B5",
            cause: "may not have calculated",
            remedy: "recalculate it",
            clean_twin: workbook("4.03"),
        },
    ]
}

fn rows() -> Vec<Case> {
    let by_tool = format!("{LINE} --by tool");
    vec![
        Case {
            kind: "rows-left-out",
            raised_by: Run::on(LINE, FINISH.replace("2.04", "")),
            symptom: "1 row of trials.csv left out: row 3",
            cause: "Ra is missing",
            remedy: "fill in the values",
            clean_twin: Run::on(LINE, FINISH),
        },
        Case {
            kind: "group-failed",
            raised_by: Run::on(&by_tool, TOOLS.replace("PCD,0.2,2.3\n", "")),
            symptom: "tool PCD could not be analysed",
            cause: "only 1 row",
            remedy: "more rows",
            clean_twin: Run::on(&by_tool, TOOLS),
        },
    ]
}

/// A workbook that ends in two formulas. A program that cannot calculate stores a zero for one that it adds.
fn workbook(stored_result: &str) -> Run {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["f [mm]", "Ra [µm]"]).expect("a header");
    sheet.write_column(1, 0, [0.1, 0.2, 0.3, 0.4]).expect("the feeds");
    sheet.write_column(1, 1, [1.02, 2.04]).expect("the readings");
    sheet.write_formula(3, 1, Formula::new("=AVERAGE(2.9,3)").set_result("2.95")).expect("a formula");
    sheet.write_formula(4, 1, Formula::new("=AVERAGE(4.01,4.05)").set_result(stored_result)).expect("a formula");
    let bytes = book.save_to_buffer().expect("a workbook");
    Run::command(LINE.replace(".csv", ".xlsx")).with("trials.xlsx", bytes)
}
