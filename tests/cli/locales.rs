//! The roughness study as other programs save it.

use crate::ROUGHNESS;
use crate::support::Lab;

#[test]
fn brazilian_excel_gives_the_effects_of_the_clean_file() {
    let lab = Lab::new();
    let clean = lab.read(ROUGHNESS);
    let rows: String = clean.lines().skip(1).map(|line| line.replace(',', ";").replace('.', ",") + "\r\n").collect();
    let text = format!(
        "Ensaio do peso dos parâmetros;;;;;;;;;\r\n;;;;;;;;;\r\nensaio;fresa;condição;vf;N;ap;Ra1;Ra2;Ra3;média\r\n;;;mm/min;rpm;mm;µm;µm;µm;µm\r\n{rows}"
    );
    // These characters have the same numbers in Windows-1252 as in Unicode.
    lab.write("ensaio.csv", text.chars().map(|c| c as u8).collect::<Vec<u8>>());
    let analyse = |file: &str| lab.analyse(&format!("factorial {file} --response Ra --factors vf,N,ap")).0;
    assert_eq!(analyse("ensaio.csv")["quantities"], analyse(ROUGHNESS)["quantities"]);

    let shown = lab.ok("inspect ensaio.csv").stdout;
    for fact in [
        "windows-1252",
        "semicolon",
        "decimal mark  comma",
        "header row    3",
        "unit row      4",
        "row 1, above the table",
    ] {
        assert!(shown.contains(fact), "`{fact}` is not in\n{shown}");
    }
    let ra = &lab.json("inspect ensaio.csv")["columns"][6];
    assert_eq!(
        (&ra["unit"], &ra["min"], &ra["max"], &ra["missing"]),
        (&"µm".into(), &0.78.into(), &4.84.into(), &0.into())
    );
}
