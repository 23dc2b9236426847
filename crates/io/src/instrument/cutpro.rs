//! CutPro's `.frf`: frequency, real and imaginary part, with the labels after the first row's numbers.

use super::parts::{damaged, heading, number};
use crate::ReadError;
use crate::error::excerpt;
use crate::table::Numbers;

fn labels(text: &str) -> Option<Vec<&str>> {
    let mut words = text.lines().find(|line| !line.trim().is_empty())?.split_whitespace();
    let starts_with_numbers = words.by_ref().take(3).all(|word| number(word).is_some());
    let labels: Vec<&str> = words.collect();
    (starts_with_numbers && labels.first() == Some(&"Freq")).then_some(labels)
}

pub(super) fn is_cutpro(head: &str) -> bool {
    labels(head).is_some()
}

pub(super) fn read(text: &str) -> Result<Numbers, ReadError> {
    let labels = labels(text).unwrap_or_default();
    let unit_after = |label: &str| {
        let next = labels.iter().skip_while(|word| **word != label).nth(1).copied();
        next.filter(|word| !["Real", "Imag"].contains(word))
    };
    let headings = [
        heading("frequency", unit_after("Freq")),
        heading("real", unit_after("Real")),
        heading("imaginary", unit_after("Imag").or(unit_after("Real"))),
    ];
    let mut columns: Vec<_> = headings.into_iter().map(|heading| (heading, Vec::new())).collect();
    let mut lines = Vec::new();
    for (line, row) in text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()) {
        let mut words = line.split_whitespace();
        let fault = || damaged(format!("row {row} is not three numbers: {}", excerpt(line)));
        for (_, values) in &mut columns {
            values.push(words.next().and_then(number).ok_or_else(fault)?);
        }
        if words.next().is_some() && !lines.is_empty() {
            return Err(fault());
        }
        lines.push(row);
    }
    Ok(Numbers { columns, lines: Some(lines), ..Numbers::default() })
}
