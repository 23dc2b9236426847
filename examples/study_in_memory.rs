//! A whole study without a disk: its text and a table go in; findings, quantities and the report's files come out.

use std::error::Error;

use cavaco::prelude::*;

const STUDY: &str = r#"
format = 1
title = "Tool life against speed"
source = "Ferraresi, Desgaste e vida das ferramentas de usinagem"

[[analysis]]
id = "life"
kind = "taylor"
data = "lives"
speed = "v"
life = "T"
"#;

fn main() -> Result<(), Box<dyn Error>> {
    let lives = Table::builder()
        .numbers("v", "m/min", [355.0, 280.0, 224.0, 180.0])
        .numbers("T", "min", [7.0, 14.0, 26.0, 50.0])
        .build()?;
    let source = Memory::new().with_table("lives", lives);
    let results = Study::from_text("ferraresi", STUDY, source)?.run()?;

    for finding in results.findings() {
        println!("{}", finding.sentence);
    }

    // v·T^n = C, by least squares on the logarithms.
    let exponent = results.value("life.n").ok_or("no exponent")?;
    let constant = results.quantity("life.c").ok_or("no constant")?;
    let speed = constant.value().ok_or("not a number")?;
    println!("n = {exponent:.4}, and C = {speed:.1} {}", constant.unit());
    assert!((exponent - 0.346875).abs() < 5e-7);
    assert!((speed - 697.333).abs() < 5e-4);

    for (path, bytes) in results.files()? {
        println!("{path}: {} bytes", bytes.len());
    }
    Ok(())
}

#[test]
fn the_law_is_that_of_ferraresi() -> Result<(), Box<dyn Error>> {
    main()
}
